// Induce_L_Verification: the concrete L scan does what the abstract one does.

import { equal, type Lemma } from "../../../../harness/index.js";
import { absInduceL, absInduceLBase, absInduceLStep, type Input } from "../../../../spec/suffix/sais/abs-induce.js";
import {
  induceL,
  induceLBase,
  induceLStep,
  induceLStepR0,
  type TypedInput,
} from "../../../../spec/suffix/sais/induce.js";
import type { LoopState } from "../../../../spec/suffix/sais/placement.js";
import { repeat } from "../../../../spec/suffix/sais/repeat.js";
import { orUnspecified } from "../claims.js";
import { anyState, typesOf } from "../generators.js";
import { fullLength, inArray, typed } from "../hypotheses.js";
import { saisTheory } from "../theory.js";

const { lemma } = saisTheory("sais/proof/Induce_L_Verification", 0.4);

const anyTyped = anyState.and(({ T }) => ({ ST: typesOf(T) }));

export const lConcrete: readonly Lemma[] = [
  lemma("abs_induce_l_step_to_r0", "Inside the array, an L step needs no test that its slot exists.", {
    forAll: anyState,
    assuming: { inArray },
    shows: ({ alpha, T, B, SA, i }) =>
      equal(absInduceLStep([B, SA, i], [alpha, T]), induceLStepR0([B, SA, i], [alpha, T])),
  }),
  lemma("induce_l_step_r0_to", "An L step may read the type from the table.", {
    forAll: anyTyped,
    assuming: typed,
    shows: ({ alpha, T, ST, B, SA, i }) =>
      equal(
        orUnspecified(() => induceLStepR0([B, SA, i], [alpha, T])),
        orUnspecified(() => induceLStep([B, SA, i], [alpha, T, ST])),
      ),
  }),
  lemma("abs_induce_l_step_to", "Inside the array, the concrete L step does what the abstract one does.", {
    forAll: anyTyped,
    assuming: { inArray, ...typed },
    shows: ({ alpha, T, ST, B, SA, i }) =>
      equal(absInduceLStep([B, SA, i], [alpha, T]), induceLStep([B, SA, i], [alpha, T, ST])),
  }),
  lemma("repeat_abs_induce_l_step_to", "Both L scans pass through the same states while they stay inside the array.", {
    forAll: anyTyped,
    assuming: { fewEnough: ({ SA, i }) => i <= SA.length, ...typed },
    shows: ({ alpha, T, ST, B, SA, i }) =>
      equal(
        repeat<LoopState, Input>(i, absInduceLStep, [B, SA, 0], [alpha, T]),
        repeat<LoopState, TypedInput>(i, induceLStep, [B, SA, 0], [alpha, T, ST]),
      ),
  }),
  lemma("abs_induce_l_base_to", "Both L scans end in the same state.", {
    forAll: anyTyped,
    assuming: { fullLength, ...typed },
    shows: ({ alpha, T, ST, B, SA }) => equal(absInduceLBase(alpha, T, B, SA), induceLBase(alpha, T, ST, B, SA)),
  }),
  lemma("abs_induce_l_eq", "Both L scans give the same array.", {
    forAll: anyTyped,
    assuming: { fullLength, ...typed },
    shows: ({ alpha, T, ST, B, SA }) => equal(absInduceL(alpha, T, B, SA), induceL(alpha, T, ST, B, SA)),
  }),
];
