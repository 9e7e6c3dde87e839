// Abs_Induce_L_Verification: each invariant holds when the scan starts.

import type { Lemma } from "../../../../harness/index.js";
import { bucketStart } from "../../../../spec/suffix/sais/buckets.js";
import {
  lLocationsInv,
  lPermInv,
  lPredInv,
  lPrefixSortedInv,
  lSeenInv,
  lSuffixSortedInv,
  lUnchangedInv,
} from "../../../../spec/suffix/sais/induce-l-invariants.js";
import { nonEmptyTexts } from "../generators.js";
import { fullLength } from "../hypotheses.js";
import { startingAt } from "../loop-states.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  atStarts,
  before,
  distinctInv,
  indexInv,
  initial,
  lEmpty,
  locationsInv,
  pointerInv,
  precondition,
  unknownsInv,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_L_Verification", INVARIANT_FACTOR);

const anyArray = startingAt(bucketStart, nonEmptyTexts);

export const lEstablished: readonly Lemma[] = [
  lemma("l_distinct_inv_established", "The array that bucket insertion leaves has no repeat.", {
    forAll: before,
    assuming: { atStarts, ...initial },
    shows: distinctInv,
  }),
  lemma("l_distinct_inv_perm_established", "The L scan's precondition rules out repeats.", {
    forAll: before,
    assuming: { precondition },
    shows: distinctInv,
  }),
  lemma("l_unknowns_inv_established", "Empty L parts are empty from their pointers on.", {
    forAll: before,
    assuming: { atStarts, fullLength, lEmpty },
    shows: unknownsInv,
  }),
  lemma(
    "l_unknowns_inv_perm_established",
    "Under the L scan's precondition the L slots from the pointers on are empty.",
    {
      forAll: before,
      assuming: { precondition },
      shows: unknownsInv,
    },
  ),
  lemma("l_bucket_ptr_inv_established", "Pointers at the buckets' starts agree with an array that has no L position.", {
    forAll: before,
    assuming: { atStarts, ...initial },
    shows: pointerInv,
  }),
  lemma("l_bucket_ptr_inv_perm_established", "Under the L scan's precondition the pointers count what is placed.", {
    forAll: before,
    assuming: { precondition },
    shows: pointerInv,
  }),
  lemma("l_locations_inv_established", "With the pointers at the buckets' starts no slot can be misplaced.", {
    forAll: anyArray,
    assuming: { atStarts },
    shows: ({ alpha, T, B, SA }) => lLocationsInv(alpha, T, B, SA),
  }),
  lemma("l_locations_inv_perm_established", "Under the L scan's precondition no slot below a pointer is misplaced.", {
    forAll: before,
    assuming: { precondition },
    shows: locationsInv,
  }),
  lemma("l_unchanged_inv_established", "Before the first step the S slots are as they were.", {
    forAll: anyArray,
    shows: ({ alpha, T, SA }) => lUnchangedInv(alpha, T, SA, SA),
  }),
  lemma("l_index_inv_established", "What an LMS position induces belongs to the right of it.", {
    forAll: before,
    assuming: { atStarts, ...initial },
    shows: indexInv,
  }),
  lemma("l_index_inv_perm_established", "Under the L scan's precondition every slot induces to its right.", {
    forAll: before,
    assuming: { precondition },
    shows: indexInv,
  }),
  lemma("l_pred_inv_established", "The array that bucket insertion leaves has no L position to account for.", {
    forAll: before,
    assuming: initial,
    shows: ({ T, SA }) => lPredInv(T, SA, 0),
  }),
  lemma("l_pred_inv_perm_established", "Under the L scan's precondition no L position lacks its successor.", {
    forAll: before,
    assuming: { precondition },
    shows: ({ T, SA }) => lPredInv(T, SA, 0),
  }),
  lemma("l_seen_inv_established", "Before the first step no slot has anything to have induced.", {
    forAll: anyArray,
    shows: ({ T, SA }) => lSeenInv(T, SA, 0),
  }),
  lemma("l_perm_inv_established", "The L scan's precondition gives its whole invariant.", {
    forAll: before,
    assuming: { precondition },
    shows: ({ alpha, T, B, SA }) => lPermInv(alpha, T, B, SA, SA, 0),
  }),
  lemma("l_suffix_sorted_inv_established", "At the start of the L scan no bucket has received suffixes out of order.", {
    forAll: anyArray,
    assuming: { atStarts },
    shows: ({ alpha, T, B, SA }) => lSuffixSortedInv(alpha, T, B, SA),
  }),
  lemma(
    "l_prefix_sorted_inv_established",
    "At the start of the L scan no bucket has received LMS prefixes out of order.",
    {
      forAll: anyArray,
      assuming: { atStarts },
      shows: ({ alpha, T, B, SA }) => lPrefixSortedInv(alpha, T, B, SA),
    },
  ),
];
