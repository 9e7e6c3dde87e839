// Abs_Induce_L_Verification: a step that writes nothing keeps the invariants, and so does every step.

import type { Lemma } from "../../../../harness/index.js";
import { absInduceLStep } from "../../../../spec/suffix/sais/abs-induce.js";
import {
  lPermInv,
  lPredInv,
  lPrefixSortedInv,
  lSeenInv,
  lSuffixSortedInv,
} from "../../../../spec/suffix/sais/induce-l-invariants.js";
import { afterS, entryEmpty, entryFilled, entryZero, pastArray } from "../hypotheses.js";
import type { Moment } from "../loop-states.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  byPrefixBefore,
  bySuffixBefore,
  during,
  invariant,
  lStates,
  predInv,
  prefixSortedInv,
  seenInv,
  suffixSortedInv,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_L_Verification", INVARIANT_FACTOR);

const stepped = during.let(({ alpha, T, B, SA, i }) => {
  const [nextB, nextSA, nextI] = absInduceLStep([B, SA, i], [alpha, T]);
  return { nextB, nextSA, nextI };
});

const keptOnPassing = ({ alpha, T, B, SA0, SA, i }: Moment): boolean => lPermInv(alpha, T, B, SA0, SA, i + 1);

const idle = (moment: Moment): boolean =>
  pastArray(moment) || entryEmpty(moment) || entryZero(moment) || afterS(moment);

const bothKinds = { idle, writing: (moment: Moment): boolean => !idle(moment) };

export const lAnySteps: readonly Lemma[] = [
  lemma("l_pred_inv_maintained_no_update", "Passing a slot leaves each L position after its successor.", {
    forAll: during,
    assuming: { predInv },
    shows: ({ T, SA, i }) => lPredInv(T, SA, i + 1),
  }),
  lemma("l_seen_inv_maintained_no_update", "Passing a slot that induces nothing leaves nothing induced missing.", {
    forAll: lStates({ idle }),
    assuming: { idle, seenInv },
    covering: { pastArray, entryEmpty, entryZero, afterS },
    shows: ({ T, SA, i }) => lSeenInv(T, SA, i + 1),
  }),
  lemma("l_perm_inv_maintained_no_upd_1", "Passing on beyond the array keeps the whole invariant.", {
    forAll: lStates({ pastArray }),
    assuming: { pastArray, invariant },
    shows: keptOnPassing,
  }),
  lemma("l_perm_inv_maintained_no_upd_2", "Passing an empty slot keeps the whole invariant.", {
    forAll: lStates({ entryEmpty }),
    assuming: { entryEmpty, invariant },
    shows: keptOnPassing,
  }),
  lemma("l_perm_inv_maintained_no_upd_3", "Passing the slot that holds position 0 keeps the whole invariant.", {
    forAll: lStates({ entryZero }),
    assuming: { entryFilled, entryZero, invariant },
    shows: keptOnPassing,
  }),
  lemma("l_perm_inv_maintained_no_upd_4", "Passing a position that follows an S position keeps the whole invariant.", {
    forAll: lStates({ entryFilled, afterS }),
    assuming: { entryFilled, afterS, invariant },
    shows: keptOnPassing,
  }),
  lemma("abs_induce_l_perm_step", "Every L step keeps the whole invariant.", {
    forAll: stepped,
    assuming: { invariant },
    covering: bothKinds,
    shows: ({ alpha, T, nextB, SA0, nextSA, nextI }) => lPermInv(alpha, T, nextB, SA0, nextSA, nextI),
  }),
  lemma(
    "abs_induce_l_suffix_sorted_step",
    "From sorted LMS suffixes, every L step keeps each bucket sorted by suffix.",
    {
      forAll: stepped,
      assuming: { bySuffixBefore, suffixSortedInv, invariant },
      covering: bothKinds,
      shows: ({ alpha, T, nextB, nextSA }) => lSuffixSortedInv(alpha, T, nextB, nextSA),
    },
  ),
  lemma(
    "abs_induce_l_prefix_sorted_step",
    "From sorted LMS prefixes, every L step keeps each bucket sorted by LMS prefix.",
    {
      forAll: stepped,
      assuming: { byPrefixBefore, prefixSortedInv, invariant },
      covering: bothKinds,
      shows: ({ alpha, T, nextB, nextSA }) => lPrefixSortedInv(alpha, T, nextB, nextSA),
    },
  ),
];
