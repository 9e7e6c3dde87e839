// Abs_Induce_S_Verification: a step that writes nothing keeps the invariants that mention the index.

import type { Lemma } from "../../../../harness/index.js";
import { sPermInv, sPredInv, sSeenInv, sSucInv } from "../../../../spec/suffix/sais/induce-s-invariants.js";
import { valid } from "../../support/conditions.js";
import {
  afterL,
  enoughPointers,
  entryEmpty,
  entryZero,
  fullLength,
  fullLengthBefore,
  inArray,
  monotone,
  pastArray,
  sentinelAlone,
  twoOrMore,
} from "../hypotheses.js";
import type { Moment } from "../loop-states.js";
import { SLIPPERY } from "../slots.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  allParts,
  during,
  invariant,
  locationsInv,
  lPlacedBefore,
  pointerInv,
  predInv,
  running,
  seenInv,
  sStates,
  sucInv,
  unchangedInv,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_S_Verification", INVARIANT_FACTOR);

type Kept = (moment: Moment) => boolean;

const keepsSeen: Kept = ({ alpha, T, B, SA, i }) => sSeenInv(alpha, T, B, SA, i - 1);
const keepsPred: Kept = ({ alpha, T, B, SA, i }) => sPredInv(alpha, T, B, SA, i - 1);
const keepsSuc: Kept = ({ alpha, T, B, SA, i }) => sSucInv(alpha, T, B, SA, i - 1);
const keepsAll: Kept = ({ alpha, T, B, SA0, SA, i }) => sPermInv(alpha, T, B, SA0, SA, i - 1);

// The source's cases, each with the states that fall under it. Under the invariant only a slot past the end is empty.
const beyond = { running, pastArray };
const atEmpty = { running, entryEmpty };
const atZero = { running, inArray, entryZero };
const afterLarge = { running, inArray, afterL };
const [c1, c1Alt, c2, c3] = [beyond, atEmpty, atZero, afterLarge].map((wanted) => sStates(wanted));

const forLastSlot = {
  valid,
  twoOrMore,
  monotone,
  fullLengthBefore,
  fullLength,
  pointerInv,
  unchangedInv,
  seenInv,
  lPlacedBefore,
};

export const sIdleSteps: readonly Lemma[] = [
  lemma("s_seen_inv_maintained_step_c1", "A step from past the array reaches only a slot that is rightly filled.", {
    forAll: c1,
    assuming: { ...beyond, ...forLastSlot },
    shows: keepsSeen,
  }),
  lemma(
    "s_seen_inv_maintained_perm_step_c1",
    "Under the whole invariant, a step from past the array leaves the next slot ready.",
    {
      forAll: c1,
      assuming: { ...beyond, invariant },
      shows: keepsSeen,
    },
  ),
  lemma("s_seen_inv_maintained_step_c1_alt", "A step over an empty slot reaches only a slot that is rightly filled.", {
    forAll: c1Alt,
    assuming: { ...atEmpty, ...forLastSlot },
    shows: keepsSeen,
  }),
  lemma(
    "s_seen_inv_maintained_perm_step_c1_alt",
    "Under the whole invariant, a step over an empty slot leaves the next slot ready.",
    {
      forAll: c1Alt,
      assuming: { ...atEmpty, invariant },
      shows: keepsSeen,
    },
  ),
  lemma("s_seen_inv_maintained_step_c2", "A step over position 0 reaches only a slot that is rightly filled.", {
    forAll: c2,
    assuming: { ...atZero, ...allParts },
    shows: keepsSeen,
  }),
  lemma(
    "s_seen_inv_maintained_perm_step_c2",
    "Under the whole invariant, a step over position 0 leaves the next slot ready.",
    {
      forAll: c2,
      assuming: { ...atZero, invariant },
      shows: keepsSeen,
    },
  ),
  lemma(
    "s_seen_inv_maintained_step_c3",
    "A step over a position that follows an L position reaches only a slot that is rightly filled.",
    {
      forAll: c3,
      assuming: { ...afterLarge, ...allParts },
      shows: keepsSeen,
    },
  ),
  lemma(
    "s_seen_inv_maintained_perm_step_c3",
    "Under the whole invariant, a step over a position that follows an L position leaves the next slot ready.",
    {
      forAll: c3,
      assuming: { ...afterLarge, invariant },
      shows: keepsSeen,
    },
  ),
  lemma("s_pred_inv_maintained_step_alt", "Lowering the index leaves each S position before its successor.", {
    forAll: during,
    assuming: { running, predInv },
    shows: keepsPred,
  }),
  lemma(
    "s_pred_inv_maintained_perm_step_alt",
    "Under the whole invariant, lowering the index keeps each successor among the passed slots.",
    {
      forAll: during,
      assuming: { running, invariant },
      shows: keepsPred,
    },
  ),
  lemma("s_suc_inv_maintained_step_c1", "A step from past the array leaves nothing induced unplaced.", {
    forAll: c1,
    assuming: beyond,
    shows: keepsSuc,
  }),
  lemma(
    "s_suc_inv_maintained_perm_step_c1",
    "Under the whole invariant, a step from past the array has nothing to place.",
    {
      forAll: c1,
      assuming: { ...beyond, invariant },
      shows: keepsSuc,
    },
  ),
  lemma("s_suc_inv_maintained_step_c1_alt", "A step over an empty slot leaves nothing induced unplaced.", {
    forAll: sStates({ running }, SLIPPERY),
    assuming: { ...atEmpty, ...sentinelAlone, enoughPointers, pointerInv, locationsInv, sucInv },
    shows: keepsSuc,
  }),
  lemma(
    "s_suc_inv_maintained_perm_step_c1_alt",
    "Under the whole invariant, a step over an empty slot has nothing to place.",
    {
      forAll: c1Alt,
      assuming: { ...atEmpty, invariant },
      shows: keepsSuc,
    },
  ),
  lemma("s_suc_inv_maintained_step_c2", "A step over position 0 leaves nothing induced unplaced.", {
    forAll: c2,
    assuming: { ...atZero, sucInv },
    shows: keepsSuc,
  }),
  lemma(
    "s_suc_inv_maintained_perm_step_c2",
    "Under the whole invariant, a step over position 0 has nothing to place.",
    {
      forAll: c2,
      assuming: { ...atZero, invariant },
      shows: keepsSuc,
    },
  ),
  lemma(
    "s_suc_inv_maintained_step_c3",
    "A step over a position that follows an L position leaves nothing induced unplaced.",
    {
      forAll: c3,
      assuming: { ...afterLarge, sucInv },
      shows: keepsSuc,
    },
  ),
  lemma(
    "s_suc_inv_maintained_perm_step_c3",
    "Under the whole invariant, a step over a position that follows an L position has nothing to place.",
    {
      forAll: c3,
      assuming: { ...afterLarge, invariant },
      shows: keepsSuc,
    },
  ),
  lemma("s_perm_inv_maintained_step_c1", "A step from past the array keeps the whole invariant.", {
    forAll: c1,
    assuming: { ...beyond, invariant },
    shows: keepsAll,
  }),
  lemma("s_perm_inv_maintained_step_c1_alt", "A step over an empty slot keeps the whole invariant.", {
    forAll: c1Alt,
    assuming: { ...atEmpty, invariant },
    shows: keepsAll,
  }),
  lemma("s_perm_inv_maintained_step_c2", "A step over position 0 keeps the whole invariant.", {
    forAll: c2,
    assuming: { ...atZero, invariant },
    shows: keepsAll,
  }),
  lemma(
    "s_perm_inv_maintained_step_c3",
    "A step over a position that follows an L position keeps the whole invariant.",
    {
      forAll: c3,
      assuming: { ...afterLarge, invariant },
      shows: keepsAll,
    },
  ),
];
