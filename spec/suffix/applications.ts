// What the suffix array paper builds on suffix arrays: pattern search, the LCP array and the Burrows-Wheeler transform.
// The Isabelle entry defines none of them, so these are the plain textbook definitions.
import { at, drop, mod, same, take, upt } from "../prelude/index.js";
import { sort } from "./classical-order.js";
import { BOT, commonPrefixLength, funpow, hd, last, type Text } from "./library.js";
import { prefix, suffix } from "./suffix.js";

/** Whether the suffix of `s` at `i` starts with the pattern `X`. */
export const occursAt = (s: Text, X: Text, i: number): boolean => same(prefix(suffix(s, i), X.length), X);

/** The positions of `s` at which `X` starts, in order. The empty pattern starts at each of them. */
export const occurrences = (s: Text, X: Text): readonly number[] => upt(0, s.length).filter((i) => occursAt(s, X, i));

/** The slots of `sa` whose suffixes start with `X`. In a suffix array they are consecutive. */
export const matchingSlots = (s: Text, sa: readonly number[], X: Text): readonly number[] =>
  upt(0, sa.length).filter((j) => occursAt(s, X, sa[j]));

/** For each slot, the length of the prefix that its suffix shares with the one in the slot before; 0 for the first. */
export const lcpArray = (s: Text, sa: readonly number[]): readonly number[] =>
  sa.map((i, j) => (j === 0 ? 0 : commonPrefixLength(suffix(s, sa[j - 1]), suffix(s, i))));

/** `s` with each of its prefixes moved to the end, the empty one first. */
export const rotations = (s: Text): readonly Text[] => s.map((_, i) => [...drop(i, s), ...take(i, s)]);

/** The Burrows-Wheeler transform: the last letters of the sorted rotations. */
export const bwt = (s: Text): Text => sort(rotations(s)).map(last);

/** The letter before each suffix of `sa`, going round at the start. For a valid list this is the transform. */
export const bwtFromSa = (s: Text, sa: readonly number[]): Text =>
  sa.map((i) => at(s, mod(i + s.length - 1, s.length)));

/**
 * The valid list whose transform is `L`. Putting `L` in front of the rows and sorting them, once for each letter,
 * rebuilds the sorted rotations; the list is the one that ends in the sentinel. Unspecified where none does.
 */
export function inverseBwt(L: Text): Text {
  const widened = (rows: readonly Text[]): readonly Text[] => sort(rows.map((row, j) => [L[j], ...row]));
  const emptyRows = L.map((): Text => []);
  return hd(funpow(widened, L.length, emptyRows).filter((row) => last(row) === BOT));
}
