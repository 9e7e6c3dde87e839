// Ranks: names for the members of a set that keep their order (the paper's Definition 13).
import type { Set as FiniteSet } from "immutable";
import { index } from "../prelude/index.js";
import { type Comparison, isLess, type Ordered } from "./classical-order.js";

/** `elm_rank` (Sorting_Util): how many members of `A` come before `x`. */
export const elmRank = <T>(ord: Comparison<T>, A: FiniteSet<T>, x: T): number => A.count((y) => ord(y, x));

/** `map_to_nat` (Fun_Util): how many different items of `xs` are smaller than `x`. */
export const mapToNat = <T extends Ordered>(xs: readonly T[], x: T): number =>
  xs.filter((y, i) => isLess(y, x) && index(y, xs) === i).length;
