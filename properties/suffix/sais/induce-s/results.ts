// Abs_Induce_S_Verification: what the array holds when the scan ends.

import { equal, type Lemma } from "../../../../harness/index.js";
import { at, upt } from "../../../../spec/prelude/index.js";
import { distinct } from "../../../../spec/suffix/library.js";
import { lmsSlice } from "../../../../spec/suffix/lms-slice.js";
import { absInduceS, absInduceSBase } from "../../../../spec/suffix/sais/abs-induce.js";
import { bucket, type Indices, sBucketStart } from "../../../../spec/suffix/sais/buckets.js";
import { sPermInv, sPrefixSortedPre, sSortedPre } from "../../../../spec/suffix/sais/induce-s-invariants.js";
import { sortedBy } from "../../../../spec/suffix/sais/stretches.js";
import { suffix } from "../../../../spec/suffix/suffix.js";
import { permutes, setOf, subset } from "../claims.js";
import { bucketExists } from "../hypotheses.js";
import { type Moment, withBucket } from "../loop-states.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  after,
  before,
  bySliceBefore,
  bySuffixBefore,
  invariantAtStart,
  invariantAtZero,
  preconditionAtStart,
  sliceSortedInv,
  stretchOf,
  suffixSortedInv,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_S_Verification", INVARIANT_FACTOR);

const oneBucket = withBucket(after);

const scanned = before.let(({ alpha, T, B, SA }) => {
  const [lastB, lastSA, lastI] = absInduceSBase(alpha, T, B, SA);
  return { lastB, lastSA, lastI };
});

const invariantAtEnd = ({
  alpha,
  T,
  lastB,
  SA,
  lastSA,
  lastI,
}: Moment & { lastB: Indices; lastSA: Indices; lastI: number }): boolean =>
  sPermInv(alpha, T, lastB, SA, lastSA, lastI);

export const sResults: readonly Lemma[] = [
  lemma("s_perm_inv_0_B_val", "At index 0 each pointer stands at the start of its S part.", {
    forAll: oneBucket,
    assuming: { bucketExists, invariantAtZero },
    shows: ({ alpha, T, B, b }) => equal(at(B, b), sBucketStart(alpha, T, b)),
  }),
  lemma("s_perm_inv_0_list_slice_bucket", "At index 0 each bucket's stretch holds just its positions.", {
    forAll: oneBucket,
    assuming: { bucketExists, invariantAtZero },
    shows: ({ alpha, T, SA, b }) => equal(setOf(stretchOf(alpha, T, SA, b)), bucket(alpha, T, b)),
  }),
  lemma("s_perm_inv_0_distinct_list_slice", "At index 0 no bucket's stretch has a repeat.", {
    forAll: oneBucket,
    assuming: { bucketExists, invariantAtZero },
    shows: ({ alpha, T, SA, b }) => distinct(stretchOf(alpha, T, SA, b)),
  }),
  lemma("abs_induce_s_base_distinct", "An S scan that ends with the whole invariant leaves no repeat.", {
    forAll: scanned,
    assuming: { invariantAtEnd },
    shows: ({ lastSA }) => distinct(lastSA),
  }),
  lemma("abs_induce_s_base_subset_upt", "An S scan that ends with the whole invariant leaves no slot empty.", {
    forAll: scanned,
    assuming: { invariantAtEnd },
    shows: ({ T, lastSA }) => subset(setOf(lastSA), setOf(upt(0, T.length))),
  }),
  lemma("abs_induce_s_base_eq_upt", "An S scan that ends with the whole invariant has placed every position.", {
    forAll: scanned,
    assuming: { invariantAtEnd },
    shows: ({ T, lastSA }) => equal(setOf(lastSA), setOf(upt(0, T.length))),
  }),
  lemma(
    "abs_induce_s_base_perm",
    "An S scan that ends with the whole invariant leaves a permutation of the positions.",
    {
      forAll: scanned,
      assuming: { invariantAtEnd },
      shows: ({ T, lastSA }) => permutes(lastSA, T.length),
    },
  ),
  lemma("abs_induce_s_perm", "Under its precondition the S scan gives each position once.", {
    forAll: before,
    assuming: { preconditionAtStart },
    shows: ({ alpha, T, B, SA }) => permutes(absInduceS(alpha, T, B, SA), T.length),
  }),
  lemma("s_sorted_bucket", "At index 0 a bucket whose two parts are sorted by suffix is sorted as a whole.", {
    forAll: oneBucket,
    assuming: { bucketExists, bySuffixBefore, suffixSortedInv, invariantAtZero },
    shows: ({ alpha, T, SA, b }) => sortedBy(suffix, T, stretchOf(alpha, T, SA, b)),
  }),
  lemma(
    "abs_induce_s_base_sorted",
    "From its invariants and sorted L suffixes, the S scan sorts the whole array by suffix.",
    {
      forAll: scanned,
      assuming: { bySuffixBefore, suffixSortedInv, invariantAtStart },
      shows: ({ T, lastSA }) => sortedBy(suffix, T, lastSA),
    },
  ),
  lemma(
    "abs_induce_s_sorted",
    "From its precondition and sorted L suffixes, the S scan sorts all positions by suffix.",
    {
      forAll: before,
      assuming: { bySuffix: ({ alpha, T, SA }) => sSortedPre(alpha, T, SA), preconditionAtStart },
      shows: ({ alpha, T, B, SA }) => sortedBy(suffix, T, absInduceS(alpha, T, B, SA)),
    },
  ),
  lemma("s_prefix_sorted_bucket", "At index 0 a bucket whose two parts are sorted by LMS slice is sorted as a whole.", {
    forAll: oneBucket,
    assuming: { bucketExists, bySliceBefore, sliceSortedInv, invariantAtZero },
    shows: ({ alpha, T, SA, b }) => sortedBy(lmsSlice, T, stretchOf(alpha, T, SA, b)),
  }),
  lemma(
    "abs_induce_s_base_prefix_sorted",
    "From its invariants and sorted L slices, the S scan sorts the whole array by LMS slice.",
    {
      forAll: scanned,
      assuming: { bySliceBefore, sliceSortedInv, invariantAtStart },
      shows: ({ T, lastSA }) => sortedBy(lmsSlice, T, lastSA),
    },
  ),
  lemma(
    "abs_induce_s_prefix_sorted",
    "From its precondition and sorted L slices, the S scan sorts all positions by LMS slice.",
    {
      forAll: before,
      assuming: { bySlice: ({ alpha, T, SA }) => sPrefixSortedPre(alpha, T, SA), preconditionAtStart },
      shows: ({ alpha, T, B, SA }) => sortedBy(lmsSlice, T, absInduceS(alpha, T, B, SA)),
    },
  ),
];
