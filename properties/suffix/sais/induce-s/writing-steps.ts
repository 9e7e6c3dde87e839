// Abs_Induce_S_Verification: a step that writes keeps each invariant, given the others one by one or as a whole.

import { type Lemma, validTextsOf } from "../../../../harness/index.js";
import { sortedWrt } from "../../../../spec/suffix/classical-order.js";
import { lastBucket } from "../../../../spec/suffix/sais/alphabet.js";
import {
  sBucketPtrInv,
  sDistinctInv,
  sLocationsInv,
  sPermInv,
  sPredInv,
  sPrefixSortedInv,
  sSeenInv,
  sSortedInv,
  sSucInv,
  sUnchangedInv,
} from "../../../../spec/suffix/sais/induce-s-invariants.js";
import { severalAtBack } from "../hypotheses.js";
import { bucketWhere } from "../loop-states.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  allParts,
  bySliceBefore,
  bySuffixBefore,
  invariant,
  mostParts,
  received,
  relations,
  type SWrite,
  sliceSortedInv,
  suffixSortedInv,
  writes,
  writing,
  writingWith,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_S_Verification", INVARIANT_FACTOR);

type Kept = (write: SWrite) => boolean;

const keepsDistinct: Kept = ({ alpha, T, nextB, nextSA }) => sDistinctInv(alpha, T, nextB, nextSA);
const keepsPointers: Kept = ({ alpha, T, nextB }) => sBucketPtrInv(alpha, T, nextB);
const keepsLocations: Kept = ({ alpha, T, nextB, nextSA }) => sLocationsInv(alpha, T, nextB, nextSA);
const keepsUnchanged: Kept = ({ alpha, T, nextB, SA0, nextSA }) => sUnchangedInv(alpha, T, nextB, SA0, nextSA);
const keepsSeen: Kept = ({ alpha, T, nextB, nextSA, i }) => sSeenInv(alpha, T, nextB, nextSA, i - 1);
const keepsPred: Kept = ({ alpha, T, nextB, nextSA, i }) => sPredInv(alpha, T, nextB, nextSA, i - 1);
const keepsSuc: Kept = ({ alpha, T, nextB, nextSA, i }) => sSucInv(alpha, T, nextB, nextSA, i - 1);

const fromMost = { ...writes, ...mostParts };
const fromAll = { ...writes, ...allParts };
const whole = { ...writes, invariant };

// The greatest letter has no S position, so two buckets receive some only from three letters on.
const writingAmongBuckets = writingWith({ texts: validTextsOf({ minLength: 1, reach: 18, alphabets: [3, 4, 5] }) });

export const sWritingSteps: readonly Lemma[] = [
  lemma("s_distinct_inv_maintained_step", "An S write gives no bucket a position twice.", {
    forAll: writing,
    assuming: fromMost,
    shows: keepsDistinct,
  }),
  lemma("s_distinct_inv_maintained_perm_step", "Under the whole invariant, an S write repeats nothing in a bucket.", {
    forAll: writing,
    assuming: whole,
    shows: keepsDistinct,
  }),
  lemma("s_bucket_ptr_inv_maintained_step", "An S write keeps each pointer within its S part.", {
    forAll: writing,
    assuming: fromMost,
    shows: keepsPointers,
  }),
  lemma(
    "s_bucket_ptr_inv_maintained_perm_step",
    "Under the whole invariant, an S write moves no pointer out of its S part.",
    {
      forAll: writing,
      assuming: whole,
      shows: keepsPointers,
    },
  ),
  lemma("s_locations_inv_maintained_step", "An S write puts an S position in its own bucket.", {
    forAll: writing,
    assuming: fromMost,
    shows: keepsLocations,
  }),
  lemma("s_locations_inv_maintained_perm_step", "Under the whole invariant, an S write misplaces nothing.", {
    forAll: writing,
    assuming: whole,
    shows: keepsLocations,
  }),
  lemma("s_unchanged_inv_maintained_step", "An S write changes no slot below the pointers.", {
    forAll: writing,
    assuming: fromMost,
    shows: keepsUnchanged,
  }),
  lemma(
    "s_unchanged_inv_maintained_perm_step",
    "Under the whole invariant, an S write leaves the slots below the pointers as they were.",
    {
      forAll: writing,
      assuming: whole,
      shows: keepsUnchanged,
    },
  ),
  lemma("s_seen_inv_maintained_step_c4", "After an S write the next slot holds a position in its right part.", {
    forAll: writing,
    assuming: fromAll,
    shows: keepsSeen,
  }),
  lemma("s_seen_inv_maintained_perm_step_c4", "Under the whole invariant, an S write leaves the next slot ready.", {
    forAll: writing,
    assuming: whole,
    shows: keepsSeen,
  }),
  lemma(
    "s_pred_inv_maintained_step",
    "The position that an S step writes has its successor in a slot that is passed.",
    {
      forAll: writing,
      assuming: fromAll,
      shows: keepsPred,
    },
  ),
  lemma(
    "s_pred_inv_maintained_perm_step",
    "Under the whole invariant, an S write leaves each S position before its successor.",
    {
      forAll: writing,
      assuming: whole,
      shows: keepsPred,
    },
  ),
  lemma("s_suc_inv_maintained_step_c4", "After an S write all that the passed slots induce is placed.", {
    forAll: writing,
    assuming: fromAll,
    shows: keepsSuc,
  }),
  lemma("s_suc_inv_maintained_perm_step_c4", "Under the whole invariant, an S write accounts for one more slot.", {
    forAll: writing,
    assuming: whole,
    shows: keepsSuc,
  }),
  lemma("s_perm_inv_maintained_step_c4", "An S write keeps the whole invariant.", {
    forAll: writing,
    assuming: whole,
    shows: ({ alpha, T, nextB, SA0, nextSA, i }) => sPermInv(alpha, T, nextB, SA0, nextSA, i - 1),
  }),
  lemma(
    "s_sorted_maintained_unchanged_step",
    "An S write leaves what another bucket has received sorted, by whatever relation.",
    {
      forAll: writingAmongBuckets.and((v) => ({
        c: bucketWhere(v, (c) => c !== v.b && severalAtBack({ ...v, b: c })),
        R: relations,
      })),
      assuming: {
        other: ({ b, c }) => b !== c,
        otherExists: ({ alpha, T, c }) => c <= lastBucket(alpha, T),
        wasSorted: ({ alpha, T, B, SA, c, R }) => sortedWrt(R, received(alpha, T, B, SA, c)),
        ...whole,
      },
      covering: { severalAtBack: (v) => severalAtBack({ ...v, b: v.c }) },
      factor: 1,
      shows: ({ alpha, T, nextB, nextSA, c, R }) => sortedWrt(R, received(alpha, T, nextB, nextSA, c)),
    },
  ),
  lemma("s_sorted_inv_maintained_step", "From sorted L suffixes, an S write keeps each bucket sorted by suffix.", {
    forAll: writing,
    assuming: { bySuffixBefore, suffixSortedInv, ...whole },
    shows: ({ alpha, T, nextB, nextSA }) => sSortedInv(alpha, T, nextB, nextSA),
  }),
  lemma(
    "s_prefix_sorted_inv_maintained_step",
    "From sorted L slices, an S write keeps each bucket sorted by LMS slice.",
    {
      forAll: writing,
      assuming: { bySliceBefore, sliceSortedInv, ...whole },
      shows: ({ alpha, T, nextB, nextSA }) => sPrefixSortedInv(alpha, T, nextB, nextSA),
    },
  ),
];
