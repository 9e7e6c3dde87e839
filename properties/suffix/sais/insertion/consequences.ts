// Abs_Bucket_Insert_Verification: what the invariants say about a state in the middle of the loop.

import { atMost, below, equal, type Lemma, less, listOf } from "../../../../harness/index.js";
import { at } from "../../../../spec/prelude/index.js";
import { distinct } from "../../../../spec/suffix/library.js";
import { absIsLms } from "../../../../spec/suffix/list-type.js";
import { lmsPrefix } from "../../../../spec/suffix/lms-slice.js";
import { absBucketInsert } from "../../../../spec/suffix/sais/abs-induce.js";
import { bucketNumbers, lastBucket } from "../../../../spec/suffix/sais/alphabet.js";
import { bucketInsertWithGhost, numLmsTypes } from "../../../../spec/suffix/sais/bucket-insert-invariants.js";
import {
  bucketEnd,
  bucketStart,
  lmsBucket,
  lmsBucketSize,
  lmsBucketStart,
} from "../../../../spec/suffix/sais/buckets.js";
import { filledSlots, sortedBy } from "../../../../spec/suffix/sais/stretches.js";
import { listSlice, suffix } from "../../../../spec/suffix/suffix.js";
import { setOf, subset } from "../claims.js";
import { anyState, bucketIn, indicesInto } from "../generators.js";
import {
  type About,
  allLms,
  bucketExists,
  fullLength,
  monotone,
  severalAtBack,
  slotExists,
  slotFilled,
} from "../hypotheses.js";
import { withBucket, withBucketWhere, withFilledSlot } from "../loop-states.js";
import { SLIPPERY } from "../slots.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  bySuffixReversed,
  distinctInv,
  emptyBefore,
  insertions,
  locationsInv,
  onlyLmsToCome,
  pointerInv,
  sortedInv,
  stepping,
  throughout,
  unchangedInv,
  unknownsInv,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Bucket_Insert_Verification", 2 * INVARIANT_FACTOR);

// Every state of a true run meets these conclusions, so only one with a slip asks anything of the invariants.
const during = insertions(throughout, SLIPPERY);

const filledSlot = withFilledSlot(during);

const severalFilled: About<"T" | "SA"> = ({ T, SA }) => filledSlots(T, SA).length >= 3;

const laidOut = { monotone, fullLength, emptyBefore, locationsInv, unchangedInv };

export const insertionConsequences: readonly Lemma[] = [
  lemma("abs_bucket_insert_length", "Insertion keeps the array's length.", {
    forAll: anyState.and(({ T }) => ({ xs: listOf(below(T.length)) })),
    shows: ({ alpha, T, B, SA, xs }) => equal(absBucketInsert(alpha, T, B, SA, xs).length, SA.length),
  }),
  lemma("abs_bucket_insert_equiv", "Keeping a record of what is inserted does not change the array.", {
    forAll: anyState.and(({ T }) => ({ gs: indicesInto(T), xs: listOf(below(T.length)) })),
    shows: ({ alpha, T, B, SA, gs, xs }) =>
      equal(absBucketInsert(alpha, T, B, SA, xs), bucketInsertWithGhost(alpha, T, B, SA, gs, xs)[0]),
  }),
  lemma("num_lms_types_upper_bound", "An array holds no more of a bucket's LMS positions than there are.", {
    forAll: withBucket(anyState),
    shows: ({ alpha, T, SA, b }) => atMost(numLmsTypes(alpha, T, SA, b), lmsBucketSize(alpha, T, b)),
  }),
  lemma("lms_bucket_ptr_lower_bound", "A pointer never falls below its bucket's LMS part.", {
    forAll: withBucket(during),
    assuming: { bucketExists, pointerInv },
    shows: ({ alpha, T, B, b }) => atMost(lmsBucketStart(alpha, T, b), at(B, b)),
  }),
  lemma("lms_bucket_ptr_upper_bound", "During insertion a pointer never passes its bucket's end.", {
    forAll: withBucket(during),
    assuming: { bucketExists, pointerInv },
    factor: 2,
    shows: ({ alpha, T, B, b }) => atMost(at(B, b), bucketEnd(alpha, T, b)),
  }),
  lemma("lms_distinct_bucket_ptr_lower_bound", "The bucket of the next position to insert has an LMS slot left.", {
    forAll: stepping,
    assuming: { monotone, onlyLmsToCome, distinctInv, pointerInv },
    shows: ({ alpha, T, B, b }) => less(lmsBucketStart(alpha, T, b), at(B, b)),
  }),
  lemma("lms_next_insert_at_unknown", "The next insertion goes to a slot that exists and is empty.", {
    forAll: stepping,
    assuming: { monotone, fullLength, onlyLmsToCome, distinctInv, pointerInv, unknownsInv },
    shows: ({ T, SA, k }) => k < SA.length && equal(SA[k], T.length),
  }),
  lemma("lms_distinct_slice", "No position stands twice from a pointer to its bucket's end.", {
    forAll: withBucketWhere(during, severalAtBack),
    assuming: { fullLength, bucketExists, distinctInv, pointerInv, locationsInv },
    covering: { severalAtBack },
    factor: 1,
    shows: ({ alpha, T, B, SA, b }) => distinct(listSlice(SA, at(B, b), bucketEnd(alpha, T, b))),
  }),
  lemma("lms_slice_subset_lms_bucket", "From a pointer to its bucket's end stand only that bucket's LMS positions.", {
    forAll: withBucketWhere(during, severalAtBack),
    assuming: { fullLength, bucketExists, locationsInv },
    covering: { severalAtBack },
    factor: 1,
    shows: ({ alpha, T, B, SA, b }) =>
      subset(setOf(listSlice(SA, at(B, b), bucketEnd(alpha, T, b))), lmsBucket(alpha, T, b)),
  }),
  lemma("lms_val_location", "A filled slot lies between some pointer and its bucket's end.", {
    forAll: filledSlot,
    assuming: { slotExists, slotFilled, ...laidOut },
    shows: ({ alpha, T, B, slot }) =>
      bucketNumbers(alpha, T).some((b) => at(B, b) <= slot && slot < bucketEnd(alpha, T, b)),
  }),
  lemma("lms_val_imp_abs_is_lms", "During insertion a filled slot holds an LMS position.", {
    forAll: filledSlot,
    assuming: { slotExists, slotFilled, ...laidOut },
    shows: ({ T, SA, slot }) => absIsLms(T, SA[slot]),
  }),
  lemma("lms_lms_prefix_sorted", "During insertion the filled slots are sorted by LMS prefix.", {
    forAll: during,
    assuming: { allLms, ...laidOut, pointerInv },
    covering: { severalFilled },
    factor: 1,
    shows: ({ T, SA }) => sortedBy(lmsPrefix, T, filledSlots(T, SA)),
  }),
  lemma(
    "lms_suffix_sorted",
    "While the LMS suffixes are inserted greatest first, the filled slots are sorted by suffix.",
    {
      forAll: during,
      assuming: { allLms, bySuffixReversed, ...laidOut, pointerInv, sortedInv },
      covering: { severalFilled },
      factor: 1,
      shows: ({ T, SA }) => sortedBy(suffix, T, filledSlots(T, SA)),
    },
  ),
  lemma("next_index_outside", "The next insertion goes to no other bucket's stretch.", {
    forAll: stepping.and((text) => ({ c: bucketIn(text) })),
    assuming: {
      other: ({ b, c }) => b !== c,
      otherExists: ({ alpha, T, c }) => c <= lastBucket(alpha, T),
      monotone,
      onlyLmsToCome,
      distinctInv,
      pointerInv,
    },
    shows: ({ alpha, T, k, c }) => k < bucketStart(alpha, T, c) || bucketEnd(alpha, T, c) <= k,
  }),
];
