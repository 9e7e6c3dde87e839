// Counting and finding occurrences in a sequence, in each of the forms that the source relates.
import { at, count, index, iota, same, take } from "../prelude/index.js";
import { binarysearch, least } from "./search.js";

/** `tacc` (tree_traversal.v): the item at position `k`, counted from 1. */
export function tacc<T>(s: readonly T[], k: number): T {
  return at(s, k - 1);
}

/** `Rank` (rank_select.v): the size of the set of positions up to `i`, counted from 1, that hold `b`. */
export function rankAsCardinal<T>(b: T, i: number, s: readonly T[]): number {
  return new Set(iota(1, s.length).filter((k) => k <= i && same(tacc(s, k), b))).size;
}

/** `rank` (rank_select.v): the occurrences of `b` among the first `i` items. */
export function rank<T>(b: T, i: number, s: readonly T[]): number {
  return count(b, take(i, s));
}

/** The property in `select_spec` (rank_select.v): `k` has rank `i`, or is size + 1 and no position has. */
export function answersSelect<T>(b: T, i: number, s: readonly T[], k: number): boolean {
  return (k <= s.length && rankAsCardinal(b, k, s) === i) || (k === s.length + 1 && count(b, s) < i);
}

/** `Select` (rank_select.v): the least position that answers. */
export function selectAsMinimum<T>(b: T, i: number, s: readonly T[]): number {
  return least((k) => answersSelect(b, i, s, k));
}

/** `select` (rank_select.v): the position, from 1, of the `i`-th `b`; 0 for `i = 0`; size + 1 when there are fewer. */
export function select<T>(b: T, i: number, s: readonly T[]): number {
  if (i === 0) return 0;
  if (s.length === 0) return 1;
  return 1 + select(b, same(s[0], b) ? i - 1 : i, s.slice(1));
}

/** `selecti` (rank_select.v): where `i` first stands in the list of all ranks. */
export function selecti<T>(b: T, i: number, s: readonly T[]): number {
  const ranks = iota(0, s.length + 1).map((k) => rank(b, k, s));
  return index(i, ranks);
}

/** `select_binarysearch` (rank_select.v): select by a binary search on rank. */
export function selectBinarysearch<T>(b: T, i: number, s: readonly T[]): number {
  return binarysearch(i, (p) => rank(b, p, s), s.length + 1, [0, s.length]);
}
