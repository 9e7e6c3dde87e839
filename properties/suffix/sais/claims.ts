// Conclusions about sets and orders that keep their sides for a counterexample.
import { Set as FiniteSet } from "immutable";
import { type Claim, equal } from "../../../harness/index.js";
import { related } from "../../../harness/lemmas/engine/claims.js";
import { Unspecified, upt } from "../../../spec/prelude/index.js";
import { isPermutation } from "../../../spec/suffix/library.js";
import type { Indices } from "../../../spec/suffix/sais/buckets.js";

export const setOf = (xs: Iterable<number>): FiniteSet<number> => FiniteSet(xs);

export const subset = (left: FiniteSet<number>, right: FiniteSet<number>): Claim =>
  related(left, "⊆", right, left.isSubset(right));

export const disjoint = (left: FiniteSet<number>, right: FiniteSet<number>): Claim =>
  equal(left.intersect(right), setOf([]));

/** The list holds each of the first `n` naturals once. */
export const permutes = (xs: Indices, n: number): Claim =>
  related(xs, "is a permutation of", upt(0, n), isPermutation(xs, upt(0, n)));

/** The value, or a mark that the logic leaves it open: two forms of a definition must agree on that too. */
export function orUnspecified<T>(compute: () => T): T | "Unspecified" {
  try {
    return compute();
  } catch (error) {
    if (error instanceof Unspecified) return "Unspecified";
    throw error;
  }
}
