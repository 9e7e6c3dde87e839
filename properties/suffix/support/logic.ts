// The quantified formulas that statements use, each decided by trying everything that could matter.

import { Set as FiniteSet } from "immutable";
import { type Claim, forEvery } from "../../../harness/index.js";
import { drop, same, take, upt } from "../../../spec/prelude/index.js";
import type { Comparison } from "../../../spec/suffix/classical-order.js";
import { type SuffixType, suffix, suffixType } from "../../../spec/suffix/index.js";
import type { Text } from "../../../spec/suffix/library.js";

/** How far past a text's end a set of positions is still searched. */
const MARGIN = 3;

export const lessThan: Comparison<number> = (a, b) => a < b;

/** The set of the positions that pass the test, for a test that fails well past the end of `T`. */
export const positionsWhere = (T: Text, test: (i: number) => boolean): FiniteSet<number> =>
  FiniteSet(upt(0, T.length + MARGIN).filter(test));

export const subset = <T>(xs: readonly T[], A: readonly T[]): boolean => xs.every((x) => A.includes(x));

/** Whether `xs` is `start` followed by some list. */
export const startsWith = <T>(xs: readonly T[], start: readonly T[]): boolean => same(take(start.length, xs), start);

/** Whether `xs` is some list followed by `end`. */
export const endsWith = <T>(xs: readonly T[], end: readonly T[]): boolean =>
  upt(0, xs.length + 1).some((n) => same(drop(n, xs), end));

/** Whether the lists split into one same prefix, two related items, and any rest. */
export const splitAtRelated = (xs: Text, ys: Text, related: Comparison<number>): boolean =>
  upt(0, Math.min(xs.length, ys.length)).some((n) => related(xs[n], ys[n]) && same(take(n, xs), take(n, ys)));

/** Whether `x # xs` is a run of `x`, then a letter that passes the test, then any rest. */
export const runThen = (x: number, xs: Text, test: (next: number) => boolean): boolean =>
  xs.some((next, n) => test(next) && allAre(x, take(n, xs)));

export const allAre = (x: number, xs: Text): boolean => xs.every((y) => y === x);

/** Whether each position from `from` up to, and without, `to` has the type. */
export const allOfType = (T: Text, from: number, to: number, type: SuffixType): boolean =>
  upt(from, to).every((k) => suffixType(T, k) === type);

export const strictMonoOn = (A: readonly number[], f: (n: number) => number): boolean =>
  A.every((a) => A.every((b) => a >= b || f(a) < f(b)));

/** `monotone_on`, as a claim about each related pair of the members. */
export function monotoneOn<A, B>(
  members: readonly A[],
  orda: Comparison<A>,
  ordb: Comparison<B>,
  f: (x: A) => B,
): Claim {
  const images = new Map(members.map((x) => [x, f(x)]));
  const pairs = members.flatMap((x) => members.filter((y) => orda(x, y)).map((y) => [x, y]));
  return forEvery(pairs, ([x, y]) => ordb(images.get(x) as B, images.get(y) as B));
}

export const suffixesAt = (T: Text, positions: readonly number[]): readonly Text[] =>
  positions.map((i) => suffix(T, i));
