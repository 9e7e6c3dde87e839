// Jacobson's two directories, and rank from them. A big block is `k` small blocks of `sz2` items.
import { div, drop, iota, mod, monus, nth, take } from "../prelude/index.js";
import { rank } from "./rank-select.js";

export type Directory = readonly number[];

/** `shape_dir` (tree_traversal.v): the whole blocks of `n` items; what is left over is dropped. */
export function shapeDir<T>(n: number, s: readonly T[]): readonly (readonly T[])[] {
  return iota(0, div(s.length, n)).map((x) => take(n, drop(x * n, s)));
}

/** `first_level_dir` (rank_select.v): the rank at the end of each whole block of `sz` items. */
export function firstLevelDir<T>(b: T, sz: number, s: readonly T[]): Directory {
  return iota(1, div(s.length, sz)).map((x) => rank(b, x * sz, s));
}

/** `second_level_dir` (rank_select.v): a directory for each big block less its last small one, and one for the rest. */
export function secondLevelDir<T>(b: T, sz2: number, k: number, s: readonly T[]): readonly Directory[] {
  const sz1 = k * sz2;
  const firsts = shapeDir(sz1, s).map((x) => take(monus(sz1, sz2), x));
  const last = drop(div(s.length, sz1) * sz1, s);
  return [...firsts, last].map((x) => firstLevelDir(b, sz2, x));
}

/** `second_level_dir_head` (rank_select.v): the part for the whole big blocks. */
export function secondLevelDirHead<T>(b: T, sz2: number, k: number, s: readonly T[]): readonly Directory[] {
  const sz1 = k * sz2;
  return shapeDir(sz1, s).map((x) => firstLevelDir(b, sz2, take(monus(sz1, sz2), x)));
}

/** `second_level_dir_tail` (rank_select.v): the part for the items after the last whole big block. */
export function secondLevelDirTail<T>(b: T, sz2: number, k: number, s: readonly T[]): Directory {
  const sz1 = k * sz2;
  return firstLevelDir(b, sz2, drop(div(s.length, sz1) * sz1, s));
}

/** `jacobson_rank` (rank_select.v): an entry of each directory, and a count inside one small block. */
export function jacobsonRank<T>(b: T, sz2: number, k: number, i: number, s: readonly T[]): number {
  const sz1 = k * sz2;
  const dir1 = firstLevelDir(b, sz1, s);
  const dir2 = secondLevelDir(b, sz2, k, s);
  const big = div(i, sz1);
  const small = div(mod(i, sz1), sz2);
  return (
    (sz1 <= i ? nth(0, dir1, monus(big, 1)) : 0) +
    (sz2 <= mod(i, sz1) ? nth(0, nth([], dir2, big), monus(small, 1)) : 0) +
    rank(b, mod(i, sz2), drop(big * sz1 + small * sz2, s))
  );
}
