// Abs_Induce_L_Verification: what the invariants say about a state in the middle of the scan.

import { allOf, atMost, between, equal, type Lemma, less, oneOf, upTo } from "../../../../harness/index.js";
import { at, listUpdate, monus, nth } from "../../../../spec/prelude/index.js";
import { distinct } from "../../../../spec/suffix/library.js";
import { listLessEqNs } from "../../../../spec/suffix/list-lexorder-ns.js";
import { absInduceL } from "../../../../spec/suffix/sais/abs-induce.js";
import { bucketEnd, bucketStart, lBucket, lBucketEnd, lmsBucketStart } from "../../../../spec/suffix/sais/buckets.js";
import {
  absInduceLSorted,
  lPrefixSortedPre,
  lSeenInv,
  lSuffixSortedPre,
  lUnchangedInv,
} from "../../../../spec/suffix/sais/induce-l-invariants.js";
import { listSlice } from "../../../../spec/suffix/suffix.js";
import { positionIn, positionWhere } from "../../generators.js";
import { setOf, subset } from "../claims.js";
import { nearly, pieces } from "../generators.js";
import {
  beforeBucketEnd,
  bucketExists,
  fromBucketStart,
  fullLength,
  lengthKept,
  monotone,
  severalAtFront,
  slotEmpty,
  slotExists,
  slotFilled,
} from "../hypotheses.js";
import { withBucket, withBucketWhere, withFilledSlot, withSlot } from "../loop-states.js";
import { SLIPPERY } from "../slots.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  byPrefixBefore,
  bySuffixBefore,
  distinctInv,
  lmsPlaced,
  lmsPlacedBefore,
  locationsInv,
  lStates,
  pointerInv,
  predInv,
  sEmpty,
  sEmptyBefore,
  seenInv,
  unchangedInv,
  unknownsInv,
  writes,
  writing,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_L_Verification", 2 * INVARIANT_FACTOR);

// Every state of a true run meets these conclusions, so only one with a slip asks anything of the invariants.
const during = lStates({}, SLIPPERY);

const oneBucket = withBucket(during);
const filled = withSlot(during, ({ T, SA }, k) => SA[k] < T.length);
const filledAndOther = withBucket(withFilledSlot(during));

const untouched = { lengthKept, fullLength, unchangedInv };
const laidOut = {
  slotExists,
  slotFilled,
  ...untouched,
  locationsInv,
  unknownsInv,
  pointerInv,
  sEmptyBefore,
  lmsPlacedBefore,
};

export const lConsequences: readonly Lemma[] = [
  lemma("l_unchanged_inv_trans", "S slots that survive two changes of the array survive both together.", {
    forAll: during.and(({ alpha, T, B, SA }) => ({
      SA2: nearly(oneOf(absInduceL(alpha, T, B, SA), SA), T.length, 0.5),
    })),
    assuming: { unchangedInv, unchangedAgain: ({ alpha, T, SA, SA2 }) => lUnchangedInv(alpha, T, SA, SA2) },
    shows: ({ alpha, T, SA0, SA2 }) => lUnchangedInv(alpha, T, SA0, SA2),
  }),
  lemma("l_locations_list_slice", "Below a pointer stand only L positions of its bucket.", {
    forAll: withBucketWhere(during, severalAtFront),
    assuming: { bucketExists, locationsInv },
    covering: { severalAtFront },
    shows: ({ alpha, T, B, SA, b }) =>
      subset(setOf(listSlice(SA, bucketStart(alpha, T, b), at(B, b))), lBucket(alpha, T, b)),
  }),
  lemma("abs_induce_l_sorted_nth", "In a sorted array the piece of a filled slot is at most that of a later one.", {
    forAll: withFilledSlot(during.and({ f: pieces })).and(({ T, SA, slot }) => ({
      earlier: positionWhere(SA, (k) => k < slot && SA[k] < T.length),
    })),
    assuming: {
      slotExists,
      slotFilled,
      inOrder: ({ earlier, slot }) => earlier < slot,
      earlierFilled: ({ T, SA, earlier }) => SA[earlier] < T.length,
      arraySorted: ({ f, T, SA }) => absInduceLSorted(f, T, SA),
    },
    shows: ({ f, T, SA, earlier, slot }) => listLessEqNs(f(T, SA[earlier]), f(T, SA[slot])),
  }),
  lemma("l_distinct_pred_inv_helper", "The position that an L step is about to write is not yet in the array.", {
    forAll: writing,
    assuming: { ...writes, distinctInv, predInv },
    shows: ({ SA, j }) => !SA.includes(j),
  }),
  lemma("l_distinct_slice", "No position stands twice below a pointer.", {
    forAll: withBucketWhere(during, severalAtFront),
    assuming: { fullLength, bucketExists, distinctInv, locationsInv },
    covering: { severalAtFront },
    shows: ({ alpha, T, B, SA, b }) => distinct(listSlice(SA, bucketStart(alpha, T, b), at(B, b))),
  }),
  lemma("l_bucket_ptr_inv_imp_le_l_bucket_end", "A pointer never passes the end of its L part.", {
    forAll: oneBucket,
    assuming: { bucketExists, pointerInv },
    shows: ({ alpha, T, B, b }) => atMost(at(B, b), lBucketEnd(alpha, T, b)),
  }),
  lemma("l_bucket_ptr_inv_imp_ge_bucket_start", "In the L scan a pointer never falls below its bucket's start.", {
    forAll: oneBucket,
    assuming: { bucketExists, pointerInv },
    factor: 2,
    shows: ({ alpha, T, B, b }) => atMost(bucketStart(alpha, T, b), at(B, b)),
  }),
  lemma("l_bucket_ptr_inv_le_bucket_pointers", "The pointers stand in the order of their buckets.", {
    forAll: oneBucket.and(({ b }) => ({ a: upTo(b) })),
    assuming: { earlier: ({ a, b }) => a < b, bucketExists, pointerInv },
    factor: 2,
    shows: ({ B, a, b }) => atMost(at(B, a), at(B, b)),
  }),
  lemma("unchanged_slice", "A slice of a bucket's S part is as it was before the L scan.", {
    forAll: oneBucket.and(({ alpha, T, b }) => {
      const nearby = between(monus(lBucketEnd(alpha, T, b), 1), bucketEnd(alpha, T, b) + 1);
      return { from: nearby, to: nearby };
    }),
    assuming: {
      bucketExists,
      pastLPart: ({ alpha, T, b, from }) => lBucketEnd(alpha, T, b) <= from,
      inBucket: ({ alpha, T, b, to }) => to <= bucketEnd(alpha, T, b),
      ...untouched,
    },
    covering: { someSlot: ({ from, to }) => from < to },
    shows: ({ SA0, SA, from, to }) => equal(listSlice(SA0, from, to), listSlice(SA, from, to)),
  }),
  lemma("lms_init_unchanged", "The LMS positions stay in their slots during the L scan.", {
    forAll: during,
    assuming: { ...untouched, lmsPlacedBefore },
    shows: lmsPlaced,
  }),
  lemma("s_init_unchanged", "The pure S slots stay empty during the L scan.", {
    forAll: during,
    assuming: { ...untouched, sEmptyBefore },
    shows: sEmpty,
  }),
  lemma("l_suffix_sorted_pre_maintained", "LMS parts sorted by suffix stay so during the L scan.", {
    forAll: during,
    assuming: { ...untouched, bySuffixBefore },
    shows: ({ alpha, T, SA }) => lSuffixSortedPre(alpha, T, SA),
  }),
  lemma("l_prefix_sorted_pre_maintained", "LMS parts sorted by LMS prefix stay so during the L scan.", {
    forAll: during,
    assuming: { ...untouched, byPrefixBefore },
    shows: ({ alpha, T, SA }) => lPrefixSortedPre(alpha, T, SA),
  }),
  lemma("unknown_range_values", "From a pointer to its bucket's LMS part the slots are empty.", {
    forAll: withSlot(during, ({ T, SA }, k) => SA[k] >= T.length),
    assuming: {
      bucketExists,
      fromPointer: ({ B, b, slot }) => at(B, b) <= slot,
      beforeLmsPart: ({ alpha, T, b, slot }) => slot < lmsBucketStart(alpha, T, b),
      ...untouched,
      unknownsInv,
      sEmptyBefore,
      lmsPlacedBefore,
    },
    shows: ({ T, SA, slot }) => equal(at(SA, slot), T.length),
  }),
  lemma("same_bucket_same_hd", "A filled slot in a bucket's stretch holds a position of that bucket.", {
    forAll: filled,
    assuming: { bucketExists, fromBucketStart, beforeBucketEnd, ...laidOut },
    shows: ({ alpha, T, SA, b, slot }) => equal(alpha(T[SA[slot]]), b),
  }),
  lemma("same_hd_same_bucket", "A filled slot lies in the stretch of its position's bucket.", {
    forAll: withFilledSlot(during),
    assuming: { monotone, ...laidOut },
    shows: ({ alpha, T, SA, slot }) =>
      allOf(
        atMost(bucketStart(alpha, T, alpha(T[SA[slot]])), slot),
        less(slot, bucketEnd(alpha, T, alpha(T[SA[slot]]))),
      ),
  }),
  lemma("less_bucket_less_hd", "A filled slot before a bucket's start holds a position of an earlier bucket.", {
    forAll: filledAndOther,
    assuming: { beforeStart: ({ alpha, T, b, slot }) => slot < bucketStart(alpha, T, b), monotone, ...laidOut },
    shows: ({ alpha, T, SA, b, slot }) => less(alpha(T[SA[slot]]), b),
  }),
  lemma("gr_bucket_gr_hd", "A filled slot past a bucket's end holds a position of a later bucket.", {
    forAll: filledAndOther,
    assuming: { pastEnd: ({ alpha, T, b, slot }) => bucketEnd(alpha, T, b) <= slot, monotone, ...laidOut },
    shows: ({ alpha, T, SA, b, slot }) => less(b, alpha(T[SA[slot]])),
  }),
  lemma("l_seen_inv_upd", "Filling an empty slot ahead of the scan loses nothing that the scan has induced.", {
    forAll: during.and(({ T, SA, i }) => ({
      slot: positionWhere(SA, (k) => i <= k && SA[k] === T.length),
      x: positionIn(T),
    })),
    assuming: { ahead: ({ i, slot }) => i <= slot, slotEmpty, seenInv },
    shows: ({ T, SA, i, slot, x }) => lSeenInv(T, listUpdate(SA, slot, x), i),
  }),
  lemma("l_seen_inv_Suc", "The scan may pass a slot whose preceding position is in the array.", {
    forAll: during.and(({ T }) => ({ n: positionIn(T) })),
    assuming: {
      precedingPlaced: ({ SA, n }) => SA.includes(nth(0, SA, n) - 1),
      seenSoFar: ({ T, SA, n }) => lSeenInv(T, SA, n),
    },
    shows: ({ T, SA, n }) => lSeenInv(T, SA, n + 1),
  }),
];
