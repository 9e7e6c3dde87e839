// List_Lexorder_NS: the order lex' (the paper's Definition 11), under which a proper prefix is greater.
import { type Set as FiniteSet, List } from "immutable";
import { same, take, upt } from "../prelude/index.js";
import { type Comparison, isLess, type Ordered, sortBy, sortedWrt } from "./classical-order.js";
import { commonPrefixLength, hd, membersOf, type Text, type TextSet, tl } from "./library.js";
import { elmRank } from "./rank.js";

/** A finite relation: a set of pairs, each held as a list of two items. */
export type Relation<T> = FiniteSet<List<T>>;

/** Whether `xs` is `ys` followed by at least one more item. */
const extendsProperly = <T>(xs: readonly T[], ys: readonly T[]): boolean =>
  ys.length < xs.length && same(take(ys.length, xs), ys);

/** Every pair of items that follow one same prefix, the first in `xs` and the second in `ys`. */
const pairsAfterSamePrefix = <T>(xs: readonly T[], ys: readonly T[]): readonly (readonly [T, T])[] =>
  upt(0, Math.min(commonPrefixLength(xs, ys) + 1, xs.length, ys.length)).map((n) => [xs[n], ys[n]]);

/** `nslexord`, an infinite set, as the test whether the pair of `x` and `y` belongs to it. */
export const nslexord = <T>(r: Relation<T>, x: readonly T[], y: readonly T[]): boolean =>
  extendsProperly(x, y) || pairsAfterSamePrefix(x, y).some((pair) => r.has(List(pair)));

/** `nslexordp`: lex' over any comparison, which need not be an order. */
export const nslexordp = <T>(cmp: Comparison<T>, xs: readonly T[], ys: readonly T[]): boolean =>
  pairsAfterSamePrefix(xs, ys).some(([b, c]) => cmp(b, c)) || extendsProperly(xs, ys);

/** `nslexordeqp`. */
export const nslexordeqp = <T>(cmp: Comparison<T>, xs: readonly T[], ys: readonly T[]): boolean =>
  nslexordp(cmp, xs, ys) || same(xs, ys);

/** `nslexordrec`: `nslexordp` by recursion. */
export function nslexordrec<T>(P: Comparison<T>, xs: readonly T[], ys: readonly T[]): boolean {
  if (xs.length === 0) return false;
  if (ys.length === 0) return true;
  return P(hd(xs), hd(ys)) || (same(hd(xs), hd(ys)) && nslexordrec(P, tl(xs), tl(ys)));
}

/** `list_less_ns`: lex'. The source asks for some length `n` of agreement; only the greatest can serve. */
export function listLessNs<T extends Ordered>(xs: readonly T[], ys: readonly T[]): boolean {
  const n = commonPrefixLength(xs, ys);
  return ys.length === n ? n < xs.length : xs.length !== n && isLess(xs[n], ys[n]);
}

/** `list_less_eq_ns`: lex' or equal. */
export function listLessEqNs<T extends Ordered>(xs: readonly T[], ys: readonly T[]): boolean {
  const n = commonPrefixLength(xs, ys);
  return ys.length === n || (xs.length !== n && isLess(xs[n], ys[n]));
}

/** `list_less_ns_ex`: lex' by the ways in which the lists split. */
export const listLessNsEx = <T extends Ordered>(xs: readonly T[], ys: readonly T[]): boolean =>
  pairsAfterSamePrefix(xs, ys).some(([b, c]) => isLess(b, c)) || extendsProperly(xs, ys);

/** `lt_ns`: lex' by recursion. */
export function ltNs<T extends Ordered>(xs: readonly T[], ys: readonly T[]): boolean {
  if (xs.length === 0) return false;
  if (ys.length === 0) return true;
  if (isLess(hd(xs), hd(ys))) return true;
  if (isLess(hd(ys), hd(xs))) return false;
  return ltNs(tl(xs), tl(ys));
}

/** `ordlistns.sorted`. */
export const sortedNs = (texts: readonly Text[]): boolean => sortedWrt(listLessEqNs, texts);

/** `ordlistns.strict_sorted`. */
export const strictSortedNs = (texts: readonly Text[]): boolean => sortedWrt(listLessNs, texts);

/** `ordlistns.Min`, unspecified on the empty set. */
export const minNs = (A: TextSet): Text => hd(sortBy(listLessNs, membersOf(A)));

/** `ordlistns.elem_rank`: how many members of `A` come before `x` under lex'. */
export const elemRankNs = (A: TextSet, x: Text): number =>
  elmRank((y, z) => listLessNs(y.toArray(), z.toArray()), A, List(x));
