// Edits that change a sequence's length.
import { type Bits, count, drop, nth, take } from "../prelude/index.js";

/** `insert` (insert_delete.v): `t` goes in before item `i`, or at the end when there is no such item. */
export function insert<T>(s: readonly T[], t: readonly T[], i: number): readonly T[] {
  return [...take(i, s), ...t, ...drop(i, s)];
}

/** `insert1` (insert_delete.v): inserts one item. */
export function insert1<T>(s: readonly T[], x: T, i: number): readonly T[] {
  return insert(s, [x], i);
}

/** `delete` (insert_delete.v; a reserved word here): leaves out item `i`, if there is one. */
export function deleteAt<T>(s: readonly T[], i: number): readonly T[] {
  return [...take(i, s), ...drop(i + 1, s)];
}

/** `delete_ret` (insert_delete.v): what is left, and the item that went or else the default. */
export function deleteRet<T>(x0: T, s: readonly T[], i: number): readonly [readonly T[], T] {
  return [[...take(i, s), ...drop(i + 1, s)], nth(x0, s, i)];
}

/** `count_one` (insert_delete.v): the number of ones. */
export function countOne(s: Bits): number {
  return count(true, s);
}

/** `access` (insert_delete.v): bit `i`; 0 past the end. */
export function access(s: Bits, i: number): boolean {
  return nth(false, s, i);
}
