// Abs_Induce_L_Verification: a step that writes keeps each invariant, given a few of the others or all.

import type { Lemma } from "../../../../harness/index.js";
import { at, listUpdate } from "../../../../spec/prelude/index.js";
import { bucketStart } from "../../../../spec/suffix/sais/buckets.js";
import {
  lBucketPtrInv,
  lDistinctInv,
  lIndexInv,
  lLocationsInv,
  lPermInv,
  lPredInv,
  lPrefixSortedInv,
  lSeenInv,
  lSuffixSortedInv,
  lUnchangedInv,
  lUnknownsInv,
} from "../../../../spec/suffix/sais/induce-l-invariants.js";
import { sortedBy } from "../../../../spec/suffix/sais/stretches.js";
import { listSlice } from "../../../../spec/suffix/suffix.js";
import { positionIn } from "../../generators.js";
import { pieces } from "../generators.js";
import { bucketExists, enoughPointers, fullLength, monotone, severalAtFront } from "../hypotheses.js";
import { withBucketWhere } from "../loop-states.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  byPrefixBefore,
  bySuffixBefore,
  distinctInv,
  indexInv,
  invariant,
  type LWrite,
  locationsInv,
  pointerInv,
  predInv,
  prefixSortedInv,
  seenInv,
  suffixSortedInv,
  unchangedInv,
  unknownsInv,
  writes,
  writing,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_L_Verification", INVARIANT_FACTOR);

type Kept = (write: LWrite) => boolean;

const keepsUnknowns: Kept = ({ alpha, T, nextB, nextSA }) => lUnknownsInv(alpha, T, nextB, nextSA);
const keepsPointers: Kept = ({ alpha, T, nextB, nextSA }) => lBucketPtrInv(alpha, T, nextB, nextSA);
const keepsLocations: Kept = ({ alpha, T, nextB, nextSA }) => lLocationsInv(alpha, T, nextB, nextSA);
const keepsUnchanged: Kept = ({ alpha, T, SA0, nextSA }) => lUnchangedInv(alpha, T, SA0, nextSA);
const keepsIndex: Kept = ({ alpha, T, nextB, nextSA }) => lIndexInv(alpha, T, nextB, nextSA);
const keepsPred: Kept = ({ T, nextSA, i }) => lPredInv(T, nextSA, i + 1);
const keepsSeen: Kept = ({ T, nextSA, i }) => lSeenInv(T, nextSA, i + 1);

/** What makes the write go to a slot of its own. */
const sound = { ...writes, monotone, distinctInv, predInv, pointerInv };
const whole = { ...writes, invariant };

const anywhere = writing.and(({ SA }) => ({ slot: positionIn(SA) }));

export const lWritingSteps: readonly Lemma[] = [
  lemma("l_distinct_inv_maintained", "Writing the induced L position, to whatever slot, repeats nothing.", {
    forAll: anywhere,
    assuming: { ...writes, distinctInv, predInv },
    shows: ({ T, SA, j, slot }) => lDistinctInv(T, listUpdate(SA, slot, j)),
  }),
  lemma(
    "l_distinct_inv_perm_maintained",
    "Under the whole invariant, writing the induced L position repeats nothing.",
    {
      forAll: anywhere,
      assuming: whole,
      shows: ({ T, SA, j, slot }) => lDistinctInv(T, listUpdate(SA, slot, j)),
    },
  ),
  lemma("l_unknowns_inv_maintained", "An L write leaves the L slots from the pointers on empty.", {
    forAll: writing,
    assuming: { enoughPointers, ...sound, unknownsInv },
    shows: keepsUnknowns,
  }),
  lemma("l_unknowns_inv_perm_maintained", "Under the whole invariant, an L write fills no slot beyond a pointer.", {
    forAll: writing,
    assuming: whole,
    shows: keepsUnknowns,
  }),
  lemma("l_bucket_ptr_inv_maintained", "After an L write the pointers still count what is placed.", {
    forAll: writing,
    assuming: { enoughPointers, fullLength, ...sound, unknownsInv },
    shows: keepsPointers,
  }),
  lemma(
    "l_bucket_ptr_inv_perm_maintained",
    "Under the whole invariant, an L write keeps the pointers in step with the array.",
    {
      forAll: writing,
      assuming: whole,
      shows: keepsPointers,
    },
  ),
  lemma("l_locations_inv_maintained", "An L write puts an L position in its own bucket.", {
    forAll: writing,
    assuming: { enoughPointers, ...sound, locationsInv },
    shows: keepsLocations,
  }),
  lemma("l_locations_inv_perm_maintained", "Under the whole invariant, an L write misplaces nothing.", {
    forAll: writing,
    assuming: whole,
    shows: keepsLocations,
  }),
  lemma("l_unchanged_inv_maintained", "An L write changes no S slot.", {
    forAll: writing,
    assuming: { enoughPointers, ...sound, unchangedInv },
    shows: keepsUnchanged,
  }),
  lemma("l_unchanged_inv_perm_maintained", "Under the whole invariant, an L write leaves the S slots as they were.", {
    forAll: writing,
    assuming: whole,
    shows: keepsUnchanged,
  }),
  lemma("l_index_inv_maintained", "After an L write every slot still induces to its right.", {
    forAll: writing,
    assuming: { enoughPointers, ...sound, indexInv, unknownsInv },
    shows: keepsIndex,
  }),
  lemma("l_index_inv_perm_maintained", "Under the whole invariant, what an L write places induces to its right.", {
    forAll: writing,
    assuming: whole,
    shows: keepsIndex,
  }),
  lemma("l_pred_inv_maintained", "The position that an L step writes has its successor in a slot that is passed.", {
    forAll: writing,
    assuming: { ...sound, indexInv, unknownsInv },
    shows: keepsPred,
  }),
  lemma(
    "l_pred_inv_perm_maintained",
    "Under the whole invariant, an L write leaves each L position after its successor.",
    {
      forAll: writing,
      assuming: whole,
      shows: keepsPred,
    },
  ),
  lemma("l_seen_inv_maintained", "After an L write all that the passed slots induce is in the array.", {
    forAll: writing,
    assuming: { fullLength, ...sound, seenInv, indexInv, unknownsInv },
    shows: keepsSeen,
  }),
  lemma("l_seen_inv_perm_maintained", "Under the whole invariant, an L write accounts for one more slot.", {
    forAll: writing,
    assuming: whole,
    shows: keepsSeen,
  }),
  lemma("l_perm_inv_maintained", "An L write keeps the whole invariant.", {
    forAll: writing,
    assuming: whole,
    shows: ({ alpha, T, nextB, SA0, nextSA, i }) => lPermInv(alpha, T, nextB, SA0, nextSA, i + 1),
  }),
  lemma(
    "l_sorted_inv_maintained_step",
    "An L write leaves what another bucket has received sorted, by whatever piece.",
    {
      forAll: withBucketWhere(writing.and({ f: pieces }), (v) => v.b !== v.k && severalAtFront(v)),
      assuming: {
        bucketExists,
        other: ({ b, k }) => b !== k,
        ...whole,
        wasSorted: ({ f, alpha, T, B, SA, b }) => sortedBy(f, T, listSlice(SA, bucketStart(alpha, T, b), at(B, b))),
      },
      covering: { severalAtFront },
      factor: 1,
      shows: ({ f, alpha, T, nextB, nextSA, b }) =>
        sortedBy(f, T, listSlice(nextSA, bucketStart(alpha, T, b), at(nextB, b))),
    },
  ),
  lemma(
    "l_suffix_sorted_inv_maintained_step",
    "From sorted LMS suffixes, an L write keeps each bucket sorted by suffix.",
    {
      forAll: writing,
      assuming: { bySuffixBefore, suffixSortedInv, ...whole },
      shows: ({ alpha, T, nextB, nextSA }) => lSuffixSortedInv(alpha, T, nextB, nextSA),
    },
  ),
  lemma(
    "l_prefix_sorted_inv_maintained_step",
    "From sorted LMS prefixes, an L write keeps each bucket sorted by LMS prefix.",
    {
      forAll: writing,
      assuming: { byPrefixBefore, prefixSortedInv, ...whole },
      shows: ({ alpha, T, nextB, nextSA }) => lPrefixSortedInv(alpha, T, nextB, nextSA),
    },
  ),
];
