import { distance } from "fastest-levenshtein";

const SUGGESTIONS = 3;
const LONGEST_COMPARED = 200;

/** The few candidates closest to a mistyped name, best first. `spellings` gives each one's other names. */
export function nearest(
  typed: string,
  candidates: Iterable<string>,
  spellings: (candidate: string) => readonly string[] = (candidate) => [candidate],
): string[] {
  const wanted = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  const scored = [...new Set(candidates)].map((name) => ({
    name,
    edits: Math.min(...spellings(name).map((spelling) => distance(wanted, spelling.toLowerCase()))),
  }));
  scored.sort((a, b) => a.edits - b.edits);
  const tolerated = Math.min(Math.max(2, wanted.length / 2), (scored[0]?.edits ?? 0) + 1);
  return scored
    .filter(({ edits }) => edits <= tolerated)
    .slice(0, SUGGESTIONS)
    .map(({ name }) => name);
}

/** The end of a message about an unknown name; empty when nothing is close. */
export const didYouMean = (names: readonly string[]): string =>
  names.length === 0 ? "" : `; did you mean ${names.join(", ")}?`;
