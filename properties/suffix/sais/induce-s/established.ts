// Abs_Induce_S_Verification: each invariant holds when the scan starts.

import { between, type Lemma } from "../../../../harness/index.js";
import { monus } from "../../../../spec/prelude/index.js";
import { sortedWrt } from "../../../../spec/suffix/classical-order.js";
import { bucketEnd } from "../../../../spec/suffix/sais/buckets.js";
import {
  sBucketPtrInv,
  sDistinctInv,
  sPermInv,
  sPredInv,
  sPrefixSortedInv,
  sSeenInv,
  sSortedInv,
  sSucInv,
  sUnchangedInv,
} from "../../../../spec/suffix/sais/induce-s-invariants.js";
import { positionIn } from "../../generators.js";
import { nonEmptyTexts } from "../generators.js";
import { bucketExists, fullLength, sentinelAlone } from "../hypotheses.js";
import { startingAt, withBucket } from "../loop-states.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  atEnds,
  before,
  locationsInv,
  pastText,
  ready,
  received,
  relations,
  sentinelFirst,
  sStates,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_S_Verification", INVARIANT_FACTOR);

const anyArray = startingAt((alpha, T, b) => (b === 0 ? 0 : bucketEnd(alpha, T, b)), nonEmptyTexts);
const anyIndex = anyArray.and(({ T }) => ({ i: between(monus(T.length, 1), T.length + 2) }));

const prepared = { ...sentinelAlone, atEnds };

export const sEstablished: readonly Lemma[] = [
  lemma("s_distinct_inv_established", "At the start of the S scan no bucket has received a position twice.", {
    forAll: anyArray,
    assuming: prepared,
    shows: ({ alpha, T, B, SA }) => sDistinctInv(alpha, T, B, SA),
  }),
  lemma("s_bucket_ptr_inv_established", "The S scan's first pointers lie within the S parts.", {
    forAll: anyArray,
    assuming: prepared,
    shows: ({ alpha, T, B }) => sBucketPtrInv(alpha, T, B),
  }),
  lemma(
    "s_locations_inv_established",
    "At the start only the sentinel's slot is past a pointer, and it is rightly filled.",
    {
      forAll: before,
      assuming: { ...prepared, sentinelFirst },
      shows: locationsInv,
    },
  ),
  lemma("s_unchanged_inv_established", "Before the first S step the array is as it was below the pointers.", {
    forAll: anyArray,
    shows: ({ alpha, T, B, SA }) => sUnchangedInv(alpha, T, B, SA, SA),
  }),
  lemma("s_seen_inv_established", "While the index is past the array, no slot has been reached.", {
    forAll: anyIndex,
    assuming: { fullLength, pastText },
    shows: ({ alpha, T, B, SA, i }) => sSeenInv(alpha, T, B, SA, i),
  }),
  lemma("s_pred_inv_established", "At the start of the S scan no position placed needs a successor.", {
    forAll: anyArray.and(({ T }) => ({ i: positionIn(T) })),
    assuming: { atEnds },
    shows: ({ alpha, T, B, SA, i }) => sPredInv(alpha, T, B, SA, i),
  }),
  lemma("s_suc_inv_established", "While the index is past the array, no slot has anything to have induced.", {
    forAll: anyIndex,
    assuming: { fullLength, pastText },
    shows: ({ alpha, T, B, SA, i }) => sSucInv(alpha, T, B, SA, i),
  }),
  lemma("s_perm_inv_established", "The parts of the S scan's precondition give its whole invariant.", {
    forAll: sStates({ pastText }),
    assuming: ready,
    shows: ({ alpha, T, B, SA, i }) => sPermInv(alpha, T, B, SA, SA, i),
  }),
  lemma("s_sorted_established", "At the start of the S scan what a bucket has received is sorted by any relation.", {
    forAll: withBucket(anyArray).and({ R: relations }),
    assuming: { bucketExists, ...prepared },
    shows: ({ alpha, T, B, SA, b, R }) => sortedWrt(R, received(alpha, T, B, SA, b)),
  }),
  lemma("s_sorted_inv_established", "At the start of the S scan no bucket has received suffixes out of order.", {
    forAll: anyArray,
    assuming: prepared,
    shows: ({ alpha, T, B, SA }) => sSortedInv(alpha, T, B, SA),
  }),
  lemma(
    "s_prefix_sorted_inv_established",
    "At the start of the S scan no bucket has received LMS slices out of order.",
    {
      forAll: anyArray,
      assuming: prepared,
      shows: ({ alpha, T, B, SA }) => sPrefixSortedInv(alpha, T, B, SA),
    },
  ),
];
