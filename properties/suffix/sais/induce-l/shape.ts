// Abs_Induce_L_Verification: lengths and indices in any state, and the layout of the array that the scan starts from.

import {
  allOf,
  atMost,
  equal,
  forEvery,
  type Lemma,
  less,
  naturals,
  texts,
  variables,
} from "../../../../harness/index.js";
import { at, listUpdate, nth } from "../../../../spec/prelude/index.js";
import { BOT, distinct } from "../../../../spec/suffix/library.js";
import { absIsLms, lmsSet, suffixType } from "../../../../spec/suffix/list-type.js";
import { absInduceL, absInduceLBase, absInduceLStep, type Input } from "../../../../spec/suffix/sais/abs-induce.js";
import { bucketEnd, lBucketEnd, lBucketSize, lmsBucket, lmsBucketStart } from "../../../../spec/suffix/sais/buckets.js";
import { curLTypes, numLTypes } from "../../../../spec/suffix/sais/induce-l-invariants.js";
import type { LoopState } from "../../../../spec/suffix/sais/placement.js";
import { repeat } from "../../../../spec/suffix/sais/repeat.js";
import { filledSlots } from "../../../../spec/suffix/sais/stretches.js";
import { listSlice } from "../../../../spec/suffix/suffix.js";
import { positionWhere } from "../../generators.js";
import { setOf, subset } from "../claims.js";
import { alphabetMaps, anyState, type MappedText } from "../generators.js";
import {
  beforeBucketEnd,
  bucketExists,
  fullLength,
  monotone,
  severalLmsInBucket,
  slotEmpty,
  slotExists,
  slotFilled,
} from "../hypotheses.js";
import { withBucket, withBucketWhere, withFilledSlot, withSlot } from "../loop-states.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import { before, during, initial, type LWrite, lmsPlaced, pointerInv, unknownsInv } from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_L_Verification", INVARIANT_FACTOR);

const stepped = anyState.let(({ alpha, T, B, SA, i }) => ({ next: absInduceLStep([B, SA, i], [alpha, T]) }));

const repeated = anyState
  .and({ n: naturals({ reach: 12 }) })
  .let(({ alpha, T, B, SA, i, n }) => ({ next: repeat<LoopState, Input>(n, absInduceLStep, [B, SA, i], [alpha, T]) }));

const unplacedL = {
  inText: ({ T, j }: Unplaced) => j < T.length,
  large: ({ T, j }: Unplaced) => suffixType(T, j) === "L",
  unplaced: ({ SA, j }: Unplaced) => !SA.includes(j),
};

type Unplaced = Pick<LWrite, "T" | "SA" | "j">;

/** A position that is mostly of type L and not in the array, and a slot that is mostly empty. */
const placing = during.and(({ T, SA }) => ({
  j: positionWhere(T, (j) => suffixType(T, j) === "L" && !SA.includes(j)),
}));
const placingAt = placing.and(({ T, SA }) => ({ slot: positionWhere(SA, (k) => SA[k] === T.length) }));
const placingInOther = withBucket(placingAt);

const otherBucket = ({ alpha, T, j, b }: MappedText & { j: number; b: number }): boolean => alpha(nth(BOT, T, j)) !== b;

export const lShape: readonly Lemma[] = [
  lemma("abs_induce_l_step_B_length", "An L step keeps the number of pointers.", {
    forAll: stepped,
    shows: ({ B, next }) => equal(next[0].length, B.length),
  }),
  lemma("abs_induce_l_step_SA_length", "An L step keeps the array's length.", {
    forAll: stepped,
    shows: ({ SA, next }) => equal(next[1].length, SA.length),
  }),
  lemma("abs_induce_l_step_Suc", "An L step raises the index by one.", {
    forAll: stepped,
    shows: ({ i, next }) => equal(next[2], i + 1),
  }),
  lemma("repeat_abs_induce_l_step_index", "Several L steps raise the index by their number.", {
    forAll: repeated,
    shows: ({ i, n, next }) => equal(next[2], n + i),
  }),
  lemma("abs_induce_l_step_lengths", "An L step keeps the lengths of both arrays.", {
    forAll: stepped,
    shows: ({ B, SA, next }) => equal([next[0].length, next[1].length], [B.length, SA.length]),
  }),
  lemma("repeat_abs_induce_l_step_lengths", "Several L steps keep the lengths of both arrays.", {
    forAll: repeated,
    shows: ({ B, SA, next }) => equal([next[0].length, next[1].length], [B.length, SA.length]),
  }),
  lemma("abs_induce_l_index", "The L scan ends with its index at the text's length.", {
    forAll: anyState,
    shows: ({ alpha, T, B, SA }) => equal(absInduceLBase(alpha, T, B, SA)[2], T.length),
  }),
  lemma("abs_induce_l_length", "The L scan keeps the array's length.", {
    forAll: anyState,
    shows: ({ alpha, T, B, SA }) => equal(absInduceL(alpha, T, B, SA).length, SA.length),
  }),

  lemma("lms_init_nth", "Each LMS slot starts with an LMS position of its bucket.", {
    forAll: withSlot(before, (moment, k) => moment.SA[k] < moment.T.length),
    assuming: {
      bucketExists,
      inLmsPart: ({ alpha, T, b, slot }) => lmsBucketStart(alpha, T, b) <= slot,
      beforeBucketEnd,
      fullLength,
      lmsPlaced,
    },
    shows: ({ alpha, T, SA, b, slot }) => absIsLms(T, SA[slot]) && equal(alpha(T[SA[slot]]), b),
  }),
  lemma("lms_init_imp_distinct_bucket", "No LMS part starts with a repeat.", {
    forAll: withBucketWhere(before, severalLmsInBucket),
    assuming: { bucketExists, fullLength, lmsPlaced },
    covering: { severalLmsInBucket },
    shows: ({ alpha, T, SA, b }) => distinct(listSlice(SA, lmsBucketStart(alpha, T, b), bucketEnd(alpha, T, b))),
  }),
  lemma("lms_init_imp_all_lms_in_SA", "The scan starts with every LMS position in the array.", {
    forAll: before,
    assuming: { monotone, lmsPlaced },
    shows: ({ T, SA }) => subset(lmsSet(T), setOf(SA)),
  }),
  lemma("init_imp_lms_range", "At the start a filled slot lies in the LMS part of its position's bucket.", {
    forAll: withFilledSlot(before),
    assuming: { slotExists, slotFilled, ...initial },
    shows: ({ alpha, T, SA, slot }) =>
      allOf(
        atMost(lmsBucketStart(alpha, T, alpha(T[SA[slot]])), slot),
        less(slot, bucketEnd(alpha, T, alpha(T[SA[slot]]))),
      ),
  }),
  lemma("init_imp_only_lms_types", "At the start the array holds only LMS positions.", {
    forAll: before,
    assuming: initial,
    shows: ({ T, SA }) => forEvery(filledSlots(T, SA), (x) => absIsLms(T, x)),
  }),
  lemma("init_imp_only_s_types", "At the start the array holds only S positions.", {
    forAll: before,
    assuming: initial,
    shows: ({ T, SA }) => forEvery(filledSlots(T, SA), (x) => equal(suffixType(T, x), "S")),
  }),
  lemma("abs_is_lms_imp_in_lms_bucket", "An LMS position is among the LMS positions of its letter's bucket.", {
    forAll: variables({ alpha: alphabetMaps, T: texts }).and(({ T }) => ({
      i: positionWhere(T, (i) => absIsLms(T, i)),
    })),
    assuming: { lms: ({ T, i }) => absIsLms(T, i) },
    shows: ({ alpha, T, i }) => lmsBucket(alpha, T, alpha(T[i])).has(i),
  }),

  lemma("num_l_types_le_l_bucket_size", "An array holds no more of a bucket's L positions than there are.", {
    forAll: withBucket(anyState),
    shows: ({ alpha, T, SA, b }) => atMost(numLTypes(alpha, T, SA, b), lBucketSize(alpha, T, b)),
  }),
  lemma("num_l_types_less_l_bucket_size", "An array that lacks an L position holds fewer than all of that bucket's.", {
    forAll: placing,
    assuming: unplacedL,
    shows: ({ alpha, T, SA, j }) => less(numLTypes(alpha, T, SA, alpha(T[j])), lBucketSize(alpha, T, alpha(T[j]))),
  }),
  lemma("l_bucket_ptr_inv_imp_less_l_bucket_end", "The pointer of a missing L position is still inside the L part.", {
    forAll: placing,
    assuming: { ...unplacedL, monotone, pointerInv },
    shows: ({ alpha, T, B, j }) => less(at(B, alpha(T[j])), lBucketEnd(alpha, T, alpha(T[j]))),
  }),
  lemma("bucket_size_imp_less_length", "The pointer of a missing L position is inside the array.", {
    forAll: placing,
    assuming: { ...unplacedL, monotone, pointerInv },
    shows: ({ alpha, T, B, j }) => less(at(B, alpha(T[j])), T.length),
  }),
  lemma("l_unknowns_l_bucket_ptr_inv_helper", "The pointer of a missing L position stands at an empty slot.", {
    forAll: placing,
    assuming: { ...unplacedL, monotone, unknownsInv, pointerInv },
    shows: ({ alpha, T, B, SA, j }) => equal(at(SA, at(B, alpha(T[j]))), T.length),
  }),
  lemma(
    "cur_l_types_update_1",
    "Writing a missing L position to an empty slot adds just it to its bucket's placed ones.",
    {
      forAll: placingAt,
      assuming: { slotExists, slotEmpty, ...unplacedL },
      shows: ({ alpha, T, SA, j, slot }) =>
        equal(curLTypes(alpha, T, listUpdate(SA, slot, j), alpha(T[j])), curLTypes(alpha, T, SA, alpha(T[j])).add(j)),
    },
  ),
  lemma("cur_l_types_update_2", "Writing to an empty slot leaves another bucket's placed positions alone.", {
    forAll: placingInOther,
    assuming: { slotEmpty, otherBucket },
    shows: ({ alpha, T, SA, j, slot, b }) =>
      equal(curLTypes(alpha, T, listUpdate(SA, slot, j), b), curLTypes(alpha, T, SA, b)),
  }),
  lemma("num_l_types_update_1", "Writing a missing L position to an empty slot raises its bucket's count by one.", {
    forAll: placingAt,
    assuming: { slotExists, slotEmpty, ...unplacedL },
    shows: ({ alpha, T, SA, j, slot }) =>
      equal(numLTypes(alpha, T, listUpdate(SA, slot, j), alpha(T[j])), numLTypes(alpha, T, SA, alpha(T[j])) + 1),
  }),
  lemma("num_l_types_update_2", "Writing to an empty slot leaves another bucket's count alone.", {
    forAll: placingInOther,
    assuming: { slotEmpty, otherBucket },
    shows: ({ alpha, T, SA, j, slot, b }) =>
      equal(numLTypes(alpha, T, listUpdate(SA, slot, j), b), numLTypes(alpha, T, SA, b)),
  }),
];
