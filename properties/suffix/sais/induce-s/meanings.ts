// When each invariant of the S scan holds and when it fails, on states with and without slips.

import { iff, type Lemma } from "../../../../harness/index.js";
import { drop, take } from "../../../../spec/prelude/index.js";
import { distinct } from "../../../../spec/suffix/library.js";
import { lmsSlice } from "../../../../spec/suffix/lms-slice.js";
import { inLBucket, inSCurrentBucket, inSCurrentBuckets } from "../../../../spec/suffix/sais/buckets.js";
import {
  sPermInvAlt,
  sPredInv,
  sPrefixSortedInvAlt,
  sSeenInv,
  sSortedInvAlt,
  sSucInv,
} from "../../../../spec/suffix/sais/induce-s-invariants.js";
import { suffix } from "../../../../spec/suffix/suffix.js";
import { positionIn } from "../../generators.js";
import { usually } from "../generators.js";
import { monotone } from "../hypotheses.js";
import { withSlot } from "../loop-states.js";
import {
  EVERY_TEXT,
  holdsOwn,
  meanings,
  meets,
  pointersInBuckets,
  resized,
  risingInBuckets,
  SLIPPERY,
  type Slot,
  slotsFor,
  survey,
} from "../slots.js";
import {
  allParts,
  bySliceBefore,
  bySuffixBefore,
  distinctInv,
  invariant,
  locationsInv,
  pointerInv,
  sliceSortedInv,
  sStates,
  suffixSortedInv,
} from "./states.js";

const { lemma } = meanings;

const anyMoment = sStates({}, SLIPPERY).let(survey);
const anyIndex = anyMoment.and(({ T, i }) => ({ n: usually(i, positionIn(T), 0.5) }));
const everyState = resized(sStates({}, EVERY_TEXT));

const receivedSlots = (slots: readonly Slot[]): readonly Slot[] => slots.filter(({ belowPointer }) => !belowPointer);

/** Whether the slot is past its pointer, and holds an S position of its bucket. */
const holdsOwnS = (slot: Slot): boolean => !slot.belowPointer && holdsOwn(slot, "pure S", "LMS");

export const sMeanings: readonly Lemma[] = [
  lemma(
    "in_s_current_bucket_meaning",
    "A slot is in a bucket's current part exactly when it is in that bucket and not below its pointer.",
    {
      forAll: withSlot(anyMoment),
      assuming: { monotone, pointersInBuckets },
      shows: ({ alpha, T, B, b, slot, slots }) =>
        iff(
          inSCurrentBucket(alpha, T, B, b, slot),
          receivedSlots(slots).some((s) => s.index === slot && s.b === b),
        ),
    },
  ),
  lemma(
    "in_s_current_buckets_meaning",
    "A slot is in some current part exactly when it is not below its own pointer.",
    {
      forAll: anyMoment,
      assuming: { monotone, pointersInBuckets },
      shows: ({ alpha, T, B, i, slots }) =>
        iff(
          inSCurrentBuckets(alpha, T, B, i),
          receivedSlots(slots).some((slot) => slot.index === i),
        ),
    },
  ),
  lemma(
    "in_l_bucket_meaning",
    "A slot is in a bucket's L part exactly when it is meant for one of its L positions and the bucket is not past the greatest letter's.",
    {
      forAll: withSlot(anyMoment),
      shows: ({ alpha, T, b, slot, slots }) =>
        iff(
          inLBucket(alpha, T, b, slot),
          b <= alpha(Math.max(...T)) && slotsFor("L", slots).some((s) => s.index === slot && s.b === b),
        ),
    },
  ),
  lemma("s_distinct_inv_meaning", "Distinctness fails exactly when two slots past one pointer hold the same.", {
    forAll: anyMoment,
    assuming: { monotone, pointersInBuckets },
    shows: (v) => iff(distinctInv(v), distinct(receivedSlots(v.slots).map(({ b, holds }) => [b, holds]))),
  }),
  lemma(
    "s_bucket_ptr_inv_meaning",
    "The pointers are right exactly when the first is 0 and each is in its bucket with the L slots below it.",
    {
      forAll: anyMoment,
      assuming: { monotone },
      shows: (v) =>
        iff(
          pointerInv(v),
          v.B[0] === 0 && pointersInBuckets(v) && slotsFor("L", v.slots).every((slot) => slot.belowPointer),
        ),
    },
  ),
  lemma(
    "s_locations_inv_meaning",
    "s_locations_inv holds exactly when each slot from its pointer on has an S position of its bucket.",
    {
      forAll: anyMoment,
      assuming: { monotone, pointersInBuckets },
      shows: (v) => iff(locationsInv(v), receivedSlots(v.slots).every(holdsOwnS)),
    },
  ),
  lemma(
    "s_seen_inv_meaning",
    "s_seen_inv holds exactly when each slot from the index on has a position that belongs there.",
    {
      forAll: anyIndex,
      assuming: { monotone, pointersInBuckets },
      shows: ({ alpha, T, B, SA, n, slots }) =>
        iff(
          sSeenInv(alpha, T, B, SA, n),
          drop(n, slots).every((slot) => holdsOwnS(slot) || (slot.part === "L" && holdsOwn(slot, "L"))),
        ),
    },
  ),
  lemma(
    "s_pred_inv_meaning",
    "s_pred_inv holds exactly when each slot received, the sentinel's aside, has its successor's last slot after it and after the index.",
    {
      forAll: anyIndex,
      assuming: { monotone, pointersInBuckets },
      shows: ({ alpha, T, B, SA, n, slots }) =>
        iff(
          sPredInv(alpha, T, B, SA, n),
          receivedSlots(slots).every(
            (slot) => slot.b === 0 || SA.lastIndexOf(slot.holds + 1) > Math.max(slot.index, n),
          ),
        ),
    },
  ),
  lemma(
    "s_suc_inv_meaning",
    "s_suc_inv holds exactly when each S position that a slot after the index induces has been received to its left.",
    {
      forAll: anyIndex,
      assuming: { monotone, pointersInBuckets },
      shows: ({ alpha, T, B, SA, n, homes, slots }) =>
        iff(
          sSucInv(alpha, T, B, SA, n),
          drop(n + 1, slots)
            .filter(({ holds }) => (homes[holds - 1]?.part ?? "L") !== "L")
            .every((by) => take(by.index, slots).some((slot) => slot.holds === by.holds - 1 && holdsOwnS(slot))),
        ),
    },
  ),
  lemma("s_sorted_inv_meaning", "s_sorted_inv holds exactly when the suffixes rise from each pointer on.", {
    forAll: anyMoment,
    assuming: { monotone, pointersInBuckets },
    shows: (v) => iff(suffixSortedInv(v), risingInBuckets(suffix, v.T, receivedSlots(v.slots))),
  }),
  lemma(
    "s_prefix_sorted_inv_meaning",
    "s_prefix_sorted_inv holds exactly when the LMS slices rise from each pointer on.",
    {
      forAll: anyMoment,
      assuming: { monotone, pointersInBuckets },
      shows: (v) => iff(sliceSortedInv(v), risingInBuckets(lmsSlice, v.T, receivedSlots(v.slots))),
    },
  ),
  lemma("s_perm_inv_meaning", "The whole invariant of the S scan holds exactly when each of its parts does.", {
    forAll: everyState,
    shows: (v) => iff(sPermInvAlt(v.alpha, v.T, v.SA0, [v.B, v.SA, v.i]), meets(v, allParts)),
  }),
  lemma(
    "s_sorted_inv_alt_meaning",
    "s_sorted_inv_alt is the whole one together with the order of the suffixes in both parts.",
    {
      forAll: anyMoment,
      shows: (v) =>
        iff(
          sSortedInvAlt(v.alpha, v.T, v.SA0, [v.B, v.SA, v.i]),
          meets(v, { suffixSortedInv, bySuffixBefore, invariant }),
        ),
    },
  ),
  lemma(
    "s_prefix_sorted_inv_alt_meaning",
    "s_prefix_sorted_inv_alt is the whole one together with the order of the LMS slices in both parts.",
    {
      forAll: anyMoment,
      shows: (v) =>
        iff(
          sPrefixSortedInvAlt(v.alpha, v.T, v.SA0, [v.B, v.SA, v.i]),
          meets(v, { sliceSortedInv, bySliceBefore, invariant }),
        ),
    },
  ),
];
