// Counting and finding occurrences in a sequence.
import { count, same, take } from "../prelude/index.js";

/** `rank` (rank_select.v): the occurrences of `b` among the first `i` items. */
export function rank<T>(b: T, i: number, s: readonly T[]): number {
  return count(b, take(i, s));
}

/** `select` (rank_select.v): the position, from 1, of the `i`-th `b`; 0 for `i = 0`; size + 1 when there are fewer. */
export function select<T>(b: T, i: number, s: readonly T[]): number {
  if (i === 0) return 0;
  if (s.length === 0) return 1;
  return 1 + select(b, same(s[0], b) ? i - 1 : i, s.slice(1));
}
