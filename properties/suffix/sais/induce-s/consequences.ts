// Abs_Induce_S_Verification: what the invariants say about a state in the middle of the scan.

import { atMost, between, equal, forEvery, type Lemma, less } from "../../../../harness/index.js";
import { at, monus } from "../../../../spec/prelude/index.js";
import { distinct } from "../../../../spec/suffix/library.js";
import { lastBucket } from "../../../../spec/suffix/sais/alphabet.js";
import {
  bucket,
  bucketEnd,
  bucketStart,
  lBucket,
  lBucketEnd,
  sBucket,
  sBucketStart,
} from "../../../../spec/suffix/sais/buckets.js";
import { sPrefixSortedPre, sSortedPre } from "../../../../spec/suffix/sais/induce-s-invariants.js";
import { listSlice } from "../../../../spec/suffix/suffix.js";
import { positionWhere } from "../../generators.js";
import { valid } from "../../support/conditions.js";
import { setOf, subset } from "../claims.js";
import { bucketIn } from "../generators.js";
import {
  type About,
  botToZero,
  bucketExists,
  fromBucketStart,
  fullLength,
  fullLengthBefore,
  monotone,
  slotExists,
  twoOrMore,
} from "../hypotheses.js";
import { withBucket, withSlot } from "../loop-states.js";
import { SLIPPERY } from "../slots.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  bySliceBefore,
  bySuffixBefore,
  distinctInv,
  locationsInv,
  lPlaced,
  lPlacedBefore,
  pointerInv,
  predInv,
  received,
  seenInv,
  sStates,
  stretchOf,
  unchangedInv,
  writes,
  writing,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_S_Verification", 2 * INVARIANT_FACTOR);

// Every state of a true run meets these conclusions, so only one with a slip asks anything of the invariants.
const during = sStates({}, SLIPPERY);

const oneBucket = withBucket(during);

const lPartsKept = { fullLengthBefore, fullLength, pointerInv, unchangedInv };

/** The invariants that bound the next write. */
const bounding = { valid, monotone, ...lPartsKept, distinctInv, locationsInv, seenInv, predInv, lPlacedBefore };

const bucketDone: About<"alpha" | "T" | "B" | "b"> = ({ alpha, T, B, b }) => at(B, b) === sBucketStart(alpha, T, b);

const passedSlot = during.and(({ SA, i }) => ({ slot: positionWhere(SA, (k) => i <= k) }));
const passed = {
  slotExists,
  behindScan: ({ i, slot }: { i: number; slot: number }): boolean => i <= slot,
  pointerInv,
  seenInv,
};

export const sConsequences: readonly Lemma[] = [
  lemma("l_types_init_nth", "Each L slot holds an L position of its bucket when the S scan starts.", {
    forAll: withSlot(during),
    assuming: {
      bucketExists,
      fromBucketStart,
      inLPart: ({ alpha, T, b, slot }) => slot < lBucketEnd(alpha, T, b),
      fullLength,
      lPlaced,
    },
    shows: ({ alpha, T, SA, b, slot }) => lBucket(alpha, T, b).has(at(SA, slot)),
  }),
  lemma("s_locations_inv_in_list_slice", "Whatever a bucket has received is one of its S positions.", {
    forAll: oneBucket,
    assuming: { bucketExists, locationsInv },
    shows: ({ alpha, T, B, SA, b }) => forEvery(received(alpha, T, B, SA, b), (x) => sBucket(alpha, T, b).has(x)),
  }),
  lemma("s_locations_inv_subset_s_bucket", "What a bucket has received is a subset of its S positions.", {
    forAll: oneBucket,
    assuming: { bucketExists, locationsInv },
    shows: ({ alpha, T, B, SA, b }) => subset(setOf(received(alpha, T, B, SA, b)), sBucket(alpha, T, b)),
  }),
  lemma("s_current_bucket_pairwise_distinct", "What two buckets have received has no repeat, even taken together.", {
    forAll: oneBucket.and((text) => ({ c: bucketIn(text) })),
    assuming: {
      bucketExists,
      otherExists: ({ alpha, T, c }) => c <= lastBucket(alpha, T),
      other: ({ b, c }) => b !== c,
      distinctInv,
      locationsInv,
    },
    shows: ({ alpha, T, B, SA, b, c }) => distinct([...received(alpha, T, B, SA, b), ...received(alpha, T, B, SA, c)]),
  }),
  lemma("s_unchanged_list_slice", "A slice of a bucket below its pointer is as it was before the S scan.", {
    forAll: oneBucket.and(({ alpha, T, b }) => {
      const nearby = between(monus(bucketStart(alpha, T, b), 1), bucketEnd(alpha, T, b));
      return { from: nearby, to: nearby };
    }),
    assuming: {
      bucketExists,
      inBucket: ({ alpha, T, b, from }) => bucketStart(alpha, T, b) <= from,
      belowPointer: ({ B, b, to }) => to <= at(B, b),
      fullLengthBefore,
      fullLength,
      unchangedInv,
    },
    covering: { someSlot: ({ from, to }) => from < to },
    shows: ({ SA0, SA, from, to }) => equal(listSlice(SA, from, to), listSlice(SA0, from, to)),
  }),
  lemma("l_types_init_maintained", "The L positions stay in their parts during the S scan.", {
    forAll: during,
    assuming: { ...lPartsKept, lPlacedBefore },
    shows: lPlaced,
  }),
  lemma("s_sorted_pre_maintained", "L parts sorted by suffix stay so during the S scan.", {
    forAll: during,
    assuming: { ...lPartsKept, bySuffixBefore },
    shows: ({ alpha, T, SA }) => sSortedPre(alpha, T, SA),
  }),
  lemma("s_prefix_sorted_pre_maintained", "L parts sorted by LMS slice stay so during the S scan.", {
    forAll: during,
    assuming: { ...lPartsKept, bySliceBefore },
    shows: ({ alpha, T, SA }) => sPrefixSortedPre(alpha, T, SA),
  }),
  lemma("s_next_item_not_seen", "The position that an S step is about to write is new to its bucket.", {
    forAll: writing,
    assuming: { ...writes, botToZero, ...bounding },
    shows: ({ alpha, T, B, SA, b, j }) => !received(alpha, T, B, SA, b).includes(j),
  }),
  lemma("s_bucket_ptr_strict_lower_bound", "The bucket that an S step is about to write to has an S slot left.", {
    forAll: writing,
    assuming: { ...writes, botToZero, ...bounding },
    shows: ({ alpha, T, B, b }) => less(sBucketStart(alpha, T, b), at(B, b)),
  }),
  lemma("s_B_val", "A pointer that the S scan has gone below stands at the start of its S part.", {
    forAll: oneBucket,
    assuming: { bucketExists, overtaken: ({ B, b, i }) => i < at(B, b), twoOrMore, ...bounding },
    shows: ({ alpha, T, B, b }) => equal(at(B, b), sBucketStart(alpha, T, b)),
  }),
  lemma(
    "s_bucket_eq_list_slice",
    "An S part whose pointer has reached its start holds just its bucket's S positions.",
    {
      forAll: oneBucket,
      assuming: { bucketExists, bucketDone, fullLength, distinctInv, locationsInv },
      shows: ({ alpha, T, SA, b }) =>
        equal(setOf(listSlice(SA, sBucketStart(alpha, T, b), bucketEnd(alpha, T, b))), sBucket(alpha, T, b)),
    },
  ),
  lemma("bucket_eq_list_slice", "A bucket whose pointer has reached the S part's start holds just its positions.", {
    forAll: oneBucket,
    assuming: { bucketExists, bucketDone, ...lPartsKept, distinctInv, locationsInv, lPlacedBefore },
    shows: ({ alpha, T, SA, b }) => equal(setOf(stretchOf(alpha, T, SA, b)), bucket(alpha, T, b)),
  }),
  lemma("s_index_lower_bound", "A slot that the S scan has reached is not before its position's bucket.", {
    forAll: passedSlot,
    assuming: passed,
    shows: ({ alpha, T, SA, slot }) => atMost(bucketStart(alpha, T, alpha(at(T, SA[slot]))), slot),
  }),
  lemma("s_index_upper_bound", "A slot that the S scan has reached is not after its position's bucket.", {
    forAll: passedSlot,
    assuming: passed,
    shows: ({ alpha, T, SA, slot }) => less(slot, bucketEnd(alpha, T, alpha(at(T, SA[slot])))),
  }),
];
