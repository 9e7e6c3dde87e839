// What the suffix array theories use of Isabelle's own library, beyond the prelude.
import { Set as FiniteSet, List } from "immutable";
import { at, count, replicate, same } from "../prelude/index.js";

/** A list over the alphabet of the naturals. Every finite list over a linear order is a renaming of one. */
export type Text = readonly number[];

/** A finite set of lists. Its members are immutable lists, so that they compare by value. */
export type TextSet = FiniteSet<List<number>>;

/** `bot`: the least letter, and the sentinel. It does not depend on the text. */
export const BOT = 0;

/** `hd`, unspecified on the empty list. */
export const hd = <T>(xs: readonly T[]): T => at(xs, 0);

export const tl = <T>(xs: readonly T[]): readonly T[] => xs.slice(1);

/** `last`, unspecified on the empty list. */
export const last = <T>(xs: readonly T[]): T => at(xs, xs.length - 1);

export const butlast = <T>(xs: readonly T[]): readonly T[] => xs.slice(0, -1);

export const distinct = <T>(xs: readonly T[]): boolean => xs.every((x) => count(x, xs) === 1);

/** `xs <~~> ys`: the same items, equally often. */
export const isPermutation = <T>(xs: readonly T[], ys: readonly T[]): boolean =>
  xs.length === ys.length && xs.every((x) => count(x, xs) === count(x, ys));

/** `(f ^^ n) x`: `f` applied `n` times. */
export const funpow = <T>(f: (x: T) => T, n: number, x: T): T => replicate(n, f).reduce((y, step) => step(y), x);

/** `set`, for a list of lists. */
export const textSet = (texts: Iterable<Text>): TextSet => FiniteSet(Array.from(texts, (text) => List(text)));

/** The members of a set of lists, in no particular order. */
export const membersOf = (texts: TextSet): readonly Text[] => Array.from(texts, (text) => text.toArray());

/** The length of the longest list that both lists start with. */
export function commonPrefixLength<T>(xs: readonly T[], ys: readonly T[]): number {
  let length = 0;
  // A loop, since every comparison of suffixes ends up here.
  while (length < xs.length && same(xs[length], ys[length])) length++;
  return length;
}
