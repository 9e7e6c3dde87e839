import { distance } from "fastest-levenshtein";

const SUGGESTIONS = 3;
const LONGEST_COMPARED = 200;

/** Two neighbours that changed places count as one edit. */
function editsBetween(typed: string, name: string): number {
  const at = [...typed].findIndex((character, i) => character !== name[i]);
  const isSwapped = at >= 0 && typed[at] === name[at + 1] && typed[at + 1] === name[at];
  const edits = distance(typed, name);
  return isSwapped ? Math.min(edits, 1 + distance(typed.slice(at + 2), name.slice(at + 2))) : edits;
}

/** The few candidates closest to a mistyped name, best first. `spellings` gives each one's other names. */
export function nearest(
  typed: string,
  candidates: Iterable<string>,
  spellings: (candidate: string) => readonly string[] = (candidate) => [candidate],
): string[] {
  const wanted = typed.slice(0, LONGEST_COMPARED).toLowerCase();
  const scored = [...new Set(candidates)].map((name) => ({
    name,
    edits: Math.min(...spellings(name).map((spelling) => editsBetween(wanted, spelling.toLowerCase()))),
  }));
  scored.sort((a, b) => a.edits - b.edits);
  // Fewer than one edit in three characters: a very short name is near no other.
  const tolerated = Math.min(Math.floor(Math.max(0, wanted.length - 1) / 3), (scored[0]?.edits ?? 0) + 1);
  return scored
    .filter(({ edits }) => edits <= tolerated)
    .slice(0, SUGGESTIONS)
    .map(({ name }) => name);
}

/** The end of a message about an unknown name; empty when nothing is close. */
export const didYouMean = (names: readonly string[]): string =>
  names.length === 0 ? "" : `; did you mean ${names.join(", ")}?`;
