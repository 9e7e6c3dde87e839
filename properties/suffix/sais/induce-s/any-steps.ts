// Abs_Induce_S_Verification: every step keeps the invariants, and so does the whole scan.

import type { Lemma } from "../../../../harness/index.js";
import { absInduceSBase, absInduceSStep } from "../../../../spec/suffix/sais/abs-induce.js";
import {
  sPermInv,
  sPermInvAlt,
  sPrefixSortedInv,
  sPrefixSortedInvAlt,
  sSortedInv,
  sSortedInvAlt,
} from "../../../../spec/suffix/sais/induce-s-invariants.js";
import type { Moment } from "../loop-states.js";
import { meets } from "../slots.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  before,
  bySliceBefore,
  bySuffixBefore,
  during,
  invariant,
  invariantAtStart,
  sliceSortedInv,
  suffixSortedInv,
  writes,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_S_Verification", INVARIANT_FACTOR);

const stepped = during
  .let(({ alpha, T, B, SA, i }) => ({ next: absInduceSStep([B, SA, i], [alpha, T]) }))
  .let(({ next }) => ({ nextB: next[0], nextSA: next[1], nextI: next[2] }));
const scanned = before
  .let(({ alpha, T, B, SA }) => ({ end: absInduceSBase(alpha, T, B, SA) }))
  .let(({ end }) => ({ lastB: end[0], lastSA: end[1], lastI: end[2] }));

const bothKinds = {
  writing: (moment: Moment): boolean => meets(moment, writes),
  idle: (moment: Moment): boolean => !meets(moment, writes),
};

export const sAnySteps: readonly Lemma[] = [
  lemma("abs_induce_s_perm_step", "Every S step keeps the whole invariant.", {
    forAll: stepped,
    assuming: { invariant },
    covering: bothKinds,
    shows: ({ alpha, T, SA0, nextB, nextSA, nextI }) => sPermInv(alpha, T, nextB, SA0, nextSA, nextI),
  }),
  lemma("abs_induce_s_perm_step_alt", "Every S step keeps the whole invariant, taken of the state as one value.", {
    forAll: stepped,
    assuming: { invariantOfState: ({ alpha, T, SA0, B, SA, i }) => sPermInvAlt(alpha, T, SA0, [B, SA, i]) },
    shows: ({ alpha, T, SA0, next }) => sPermInvAlt(alpha, T, SA0, next),
  }),
  lemma("abs_induce_s_perm_alt_maintained", "The S scan keeps the whole invariant, taken of the state as one value.", {
    forAll: scanned,
    assuming: { invariantOfState: ({ alpha, T, SA0, B, SA }) => sPermInvAlt(alpha, T, SA0, [B, SA, T.length]) },
    shows: ({ alpha, T, SA0, end }) => sPermInvAlt(alpha, T, SA0, end),
  }),
  lemma("abs_induce_s_perm_maintained", "The S scan ends with the whole invariant that it starts with.", {
    forAll: scanned,
    assuming: { invariantAtStart },
    shows: ({ alpha, T, SA0, lastB, lastSA, lastI }) => sPermInv(alpha, T, lastB, SA0, lastSA, lastI),
  }),
  lemma("abs_induce_s_sorted_step", "From sorted L suffixes, every S step keeps each bucket sorted by suffix.", {
    forAll: stepped,
    assuming: { bySuffixBefore, suffixSortedInv, invariant },
    covering: bothKinds,
    shows: ({ alpha, T, nextB, nextSA }) => sSortedInv(alpha, T, nextB, nextSA),
  }),
  lemma("abs_induce_s_sorted_step_alt", "Every S step keeps the whole invariant together with the order by suffix.", {
    forAll: stepped,
    assuming: { invariantOfState: ({ alpha, T, SA0, B, SA, i }) => sSortedInvAlt(alpha, T, SA0, [B, SA, i]) },
    shows: ({ alpha, T, SA0, next }) => sSortedInvAlt(alpha, T, SA0, next),
  }),
  lemma(
    "abs_induce_s_sorted_alt_maintained",
    "The S scan keeps the whole invariant together with the order by suffix.",
    {
      forAll: scanned,
      assuming: { invariantOfState: ({ alpha, T, SA0, B, SA }) => sSortedInvAlt(alpha, T, SA0, [B, SA, T.length]) },
      shows: ({ alpha, T, SA0, end }) => sSortedInvAlt(alpha, T, SA0, end),
    },
  ),
  lemma(
    "abs_induce_s_sorted_maintained",
    "From sorted L suffixes, the S scan ends with each S part sorted by suffix.",
    {
      forAll: scanned,
      assuming: { bySuffixBefore, suffixSortedInv, invariantAtStart },
      shows: ({ alpha, T, lastB, lastSA }) => sSortedInv(alpha, T, lastB, lastSA),
    },
  ),
  lemma(
    "abs_induce_s_prefix_sorted_step",
    "From sorted L slices, every S step keeps each bucket sorted by LMS slice.",
    {
      forAll: stepped,
      assuming: { bySliceBefore, sliceSortedInv, invariant },
      covering: bothKinds,
      shows: ({ alpha, T, nextB, nextSA }) => sPrefixSortedInv(alpha, T, nextB, nextSA),
    },
  ),
  lemma(
    "abs_induce_s_prefix_sorted_step_alt",
    "Every S step keeps the whole invariant together with the order by LMS slice.",
    {
      forAll: stepped,
      assuming: { invariantOfState: ({ alpha, T, SA0, B, SA, i }) => sPrefixSortedInvAlt(alpha, T, SA0, [B, SA, i]) },
      shows: ({ alpha, T, SA0, next }) => sPrefixSortedInvAlt(alpha, T, SA0, next),
    },
  ),
  lemma(
    "abs_induce_s_prefix_sorted_alt_maintained",
    "The S scan keeps the whole invariant together with the order by LMS slice.",
    {
      forAll: scanned,
      assuming: {
        invariantOfState: ({ alpha, T, SA0, B, SA }) => sPrefixSortedInvAlt(alpha, T, SA0, [B, SA, T.length]),
      },
      shows: ({ alpha, T, SA0, end }) => sPrefixSortedInvAlt(alpha, T, SA0, end),
    },
  ),
  lemma(
    "abs_induce_s_prefix_sorted_maintained",
    "From sorted L slices, the S scan ends with each S part sorted by LMS slice.",
    {
      forAll: scanned,
      assuming: { bySliceBefore, sliceSortedInv, invariantAtStart },
      shows: ({ alpha, T, lastB, lastSA }) => sPrefixSortedInv(alpha, T, lastB, lastSA),
    },
  ),
];
