import { InputError } from "../../support/input-error.js";
import { didYouMean, nearest } from "../../support/nearest.js";
import { abbreviated } from "../values/show.js";
import { type Lemma, nameOf, theoryOf } from "./lemma.js";

/** "Theorem 6", "theorem_6" and "theorem6" are one alias. */
const loosely = (alias: string): string => alias.toLowerCase().replace(/[\s_-]/g, "");

/** Matches `*` greedily from the left, which needs no backtracking. */
function matchesGlob(pattern: string, text: string): boolean {
  const [first, ...pieces] = pattern.split("*");
  const last = pieces.pop() ?? "";
  let position = first.length;
  for (const piece of pieces) {
    const found = text.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return text.startsWith(first) && text.endsWith(last) && position <= text.length - last.length;
}

/** The readings of a pattern, strictest first. The first that matches anything is taken. */
function readings(pattern: string): ((lemma: Lemma) => boolean)[] {
  if (pattern.includes("*")) return [({ id }) => matchesGlob(pattern, id) || matchesGlob(pattern, nameOf(id))];
  return [
    ({ id }) => id === pattern,
    ({ id, area }) => [theoryOf(id), nameOf(id), area].includes(pattern),
    ({ aliases }) => aliases.some((alias) => loosely(alias) === loosely(pattern)),
    ({ id }) => pattern !== "" && id.includes(pattern),
  ];
}

function matching(lemmas: readonly Lemma[], pattern: string): Lemma[] {
  for (const reading of readings(pattern)) {
    const found = lemmas.filter(reading);
    if (found.length > 0) return found;
  }
  const names = lemmas.flatMap(({ id, aliases }) => [id, theoryOf(id), ...aliases]);
  const close = nearest(pattern, names, (name) => [name, nameOf(name)]);
  throw new InputError(`no lemma matches "${abbreviated(pattern, 80)}"${didYouMean(close)}`);
}

/** The lemmas that any pattern names, in the catalogue's order; all of them when there is no pattern. */
export function selectLemmas(lemmas: readonly Lemma[], patterns: readonly string[]): readonly Lemma[] {
  if (patterns.length === 0) return lemmas;
  const chosen = new Set(patterns.flatMap((pattern) => matching(lemmas, pattern)));
  return lemmas.filter((lemma) => chosen.has(lemma));
}
