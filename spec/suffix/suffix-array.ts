// Suffix_Array: what a suffix array is, and how an algorithm for valid lists serves any list.
import { upt } from "../prelude/index.js";
import { type Ordered, strictSorted } from "./classical-order.js";
import { BOT, isPermutation, type Text, tl } from "./library.js";
import { suffix } from "./suffix.js";

/** A suffix array construction algorithm. */
export type Saca = (s: Text) => readonly number[];

/**
 * The paper's Definition 3: `sa` lists the positions of `s` in the classical order of their suffixes.
 * The locale `Suffix_Array_General` asks this of an algorithm on every list, `Suffix_Array_Restricted` on valid ones.
 */
export const isSuffixArray = <T extends Ordered>(s: readonly T[], sa: readonly number[]): boolean =>
  isPermutation(sa, upt(0, s.length)) && strictSorted(sa.map((i) => suffix(s, i)));

/** `sa_nat_wrapper`: rename the letters to positive numbers, add the sentinel, and drop its entry from the result. */
export const saNatWrapper = <T>(
  alpha: (xs: readonly T[], x: T) => number,
  sa: Saca,
  xs: readonly T[],
): readonly number[] => tl(sa([...xs.map((x) => alpha(xs, x) + 1), BOT]));
