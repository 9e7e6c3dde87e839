// Bits as parentheses, a one opening and a zero closing. Positions count from 1, as those of `select` do.
// After Munro and Raman, Succinct representation of balanced parentheses and static trees; not in the formal sources.
import { type Bits, count, iota, monus, take } from "../prelude/index.js";
import type { Tree } from "./tree.js";

/** Whether position `i` holds an opening parenthesis. */
export const opensAt = (B: Bits, i: number): boolean => B[i - 1] === true;

/** A tree as one pair of parentheses around those of its children. */
export const parenthesesOf = <A>(t: Tree<A>): Bits => [true, ...t.children.flatMap(parenthesesOf), false];

/** The openings less the closings among the first `i` parentheses. */
export const excessAt = (B: Bits, i: number): number => count(true, take(i, B)) - count(false, take(i, B));

/** The first position after `i` whose excess is `e`; size + 1 when there is none. */
export const forwardSearch = (B: Bits, i: number, e: number): number =>
  iota(1, B.length).find((j) => j > i && excessAt(B, j) === e) ?? B.length + 1;

/** The last position before `i` whose excess is `e`; 0 when there is none. */
export const backwardSearch = (B: Bits, i: number, e: number): number =>
  iota(1, B.length).findLast((j) => j < i && excessAt(B, j) === e) ?? 0;

/** No prefix closes more than it opens, and the whole closes all that it opens. */
export function balanced(B: Bits): boolean {
  return iota(0, B.length).every((i) => excessAt(B, i) >= 0) && excessAt(B, B.length) === 0;
}

function closing(B: Bits, j: number, nested: number): number {
  if (j > B.length) return B.length + 1;
  if (opensAt(B, j)) return closing(B, j + 1, nested + 1);
  return nested === 0 ? j : closing(B, j + 1, nested - 1);
}

function opening(B: Bits, i: number, nested: number): number {
  if (i === 0) return 0;
  if (!opensAt(B, i)) return opening(B, i - 1, nested + 1);
  return nested === 0 ? i : opening(B, i - 1, nested - 1);
}

/** The first closing parenthesis after `i` that nothing after `i` opened; size + 1 when there is none. */
export const findClose = (B: Bits, i: number): number => closing(B, i + 1, 0);

/** The last opening parenthesis before `j` that nothing before `j` closes; 0 when there is none. */
export const findOpen = (B: Bits, j: number): number => opening(B, Math.min(monus(j, 1), B.length), 0);

/** Where the nearest pair around the pair of position `i` opens; 0 when there is none. */
export const enclose = (B: Bits, i: number): number => findOpen(B, opensAt(B, i) ? i : findOpen(B, i));
