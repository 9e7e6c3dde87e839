// The classical lexicographic order (the paper's Definition 1), and sorting by it.
import { same } from "../prelude/index.js";
import { commonPrefixLength } from "./library.js";

/** A value of Isabelle's class `linorder`. Lists belong to it by the classical order. */
export type Ordered = number | string | boolean | readonly Ordered[];

export type Comparison<T> = (x: T, y: T) => boolean;

/** `<` on two values of one type. */
export const isLess = <T extends Ordered>(x: T, y: T): boolean =>
  Array.isArray(x) ? listLess(x, y as readonly Ordered[]) : x < y;

/** `≤` on two values of one type. */
export const isAtMost = <T extends Ordered>(x: T, y: T): boolean => isLess(x, y) || same(x, y);

/** `<` on lists: a proper prefix is smaller, and otherwise the first mismatch decides. */
export function listLess<T extends Ordered>(xs: readonly T[], ys: readonly T[]): boolean {
  const n = commonPrefixLength(xs, ys);
  return n !== ys.length && (n === xs.length || isLess(xs[n], ys[n]));
}

/** `sorted_wrt`: each item is related to every later one. */
export const sortedWrt = <T>(related: Comparison<T>, xs: readonly T[]): boolean =>
  xs.every((x, i) => xs.slice(i + 1).every((y) => related(x, y)));

export const sorted = <T extends Ordered>(xs: readonly T[]): boolean => sortedWrt(isAtMost, xs);

/** `strict_sorted` (Sorting_Util). */
export const strictSorted = <T extends Ordered>(xs: readonly T[]): boolean => sortedWrt(isLess, xs);

/** The items in the order of a strict linear comparison. */
export const sortBy = <T>(less: Comparison<T>, xs: readonly T[]): readonly T[] =>
  xs.toSorted((x, y) => Number(less(y, x)) - Number(less(x, y)));

export const sort = <T extends Ordered>(xs: readonly T[]): readonly T[] => sortBy(isLess, xs);
