// Induce_S_Verification: the concrete S scan, with its guards dropped one by one, does what the abstract one does.

import { between, type Domain, equal, type Lemma, oneOf, vectorOf } from "../../../../harness/index.js";
import { monus } from "../../../../spec/prelude/index.js";
import type { SuffixType } from "../../../../spec/suffix/list-type.js";
import { absInduceS, absInduceSBase, absInduceSStep, type Input } from "../../../../spec/suffix/sais/abs-induce.js";
import type { Types } from "../../../../spec/suffix/sais/get-types.js";
import {
  induceS,
  induceSBase,
  induceSStep,
  induceSStepR0,
  induceSStepR1,
  induceSStepR2,
  type TypedInput,
} from "../../../../spec/suffix/sais/induce.js";
import type { LoopState } from "../../../../spec/suffix/sais/placement.js";
import { repeat } from "../../../../spec/suffix/sais/repeat.js";
import { positionIn } from "../../generators.js";
import { orUnspecified } from "../claims.js";
import { anyState, type MappedText, typesOf } from "../generators.js";
import { fullLength, inArray, typed } from "../hypotheses.js";
import { saisTheory } from "../theory.js";
import { before, during, invariant, preconditionAtStart } from "./states.js";

const { lemma } = saisTheory("sais/proof/Induce_S_Verification", 0.4);

const anyTyped = anyState.and(({ T }) => ({ ST: typesOf(T) }));
const typedDuring = during.and(({ T }) => ({ ST: typesOf(T) }));
const typedBefore = before.and(({ T }) => ({ ST: typesOf(T) }));

/** Tables of any content, since the lemma does not assume that they are right. */
const anyTable = ({ T }: MappedText): { ST: Domain<Types> } => ({
  ST: vectorOf(oneOf<SuffixType>("L", "S"), T.length + 1),
});

export const sConcrete: readonly Lemma[] = [
  lemma("abs_induce_s_step_to_r0", "The first concrete form of the S step is the abstract one.", {
    forAll: anyState,
    shows: ({ alpha, T, B, SA, i }) =>
      equal(induceSStepR0([B, SA, i], [alpha, T]), absInduceSStep([B, SA, i], [alpha, T])),
  }),
  lemma("induce_s_step_r0_to_r1", "An S step may read the type from the table.", {
    forAll: anyTyped,
    assuming: typed,
    shows: ({ alpha, T, ST, B, SA, i }) =>
      equal(induceSStepR1([B, SA, i], [alpha, T, ST]), induceSStepR0([B, SA, i], [alpha, T])),
  }),
  lemma("abs_induce_s_step_to_r1", "With the right table, the guarded S step does what the abstract one does.", {
    forAll: anyTyped,
    assuming: typed,
    shows: ({ alpha, T, ST, B, SA, i }) =>
      equal(induceSStepR1([B, SA, i], [alpha, T, ST]), absInduceSStep([B, SA, i], [alpha, T])),
  }),
  lemma("induce_s_step_r1_to_r2", "Under the invariant, an S step needs no test that its slot is filled.", {
    forAll: during.and(anyTable),
    assuming: { invariant },
    shows: ({ alpha, T, ST, B, SA, i }) =>
      equal(induceSStepR2([B, SA, i], [alpha, T, ST]), induceSStepR1([B, SA, i], [alpha, T, ST])),
  }),
  lemma(
    "abs_induce_s_step_to_r2",
    "Under the invariant, the S step without that test does what the abstract one does.",
    {
      forAll: typedDuring,
      assuming: { ...typed, invariant },
      shows: ({ alpha, T, ST, B, SA, i }) =>
        equal(induceSStepR2([B, SA, i], [alpha, T, ST]), absInduceSStep([B, SA, i], [alpha, T])),
    },
  ),
  lemma("induce_s_step_r2_to", "Inside the array, an S step needs no test that its slot exists.", {
    forAll: anyState.and(anyTable),
    assuming: { inArray },
    shows: ({ alpha, T, ST, B, SA, i }) =>
      equal(
        orUnspecified(() => induceSStep([B, SA, i], [alpha, T, ST])),
        orUnspecified(() => induceSStepR2([B, SA, i], [alpha, T, ST])),
      ),
  }),
  lemma(
    "abs_induce_s_step_to",
    "Under the invariant and inside the array, the concrete S step does what the abstract one does.",
    {
      forAll: typedDuring,
      assuming: { inArray, ...typed, invariant },
      shows: ({ alpha, T, ST, B, SA, i }) =>
        equal(induceSStep([B, SA, i], [alpha, T, ST]), absInduceSStep([B, SA, i], [alpha, T])),
    },
  ),
  lemma(
    "abs_induce_s_base_to'",
    "From a state inside the array with the invariant, both S scans pass through the same states.",
    {
      forAll: typedDuring.and(({ T }) => ({ m: positionIn(T) })),
      assuming: { inArray, ...typed, invariant },
      shows: ({ alpha, T, ST, B, SA, i, m }) =>
        equal(
          repeat<LoopState, TypedInput>(m, induceSStep, [B, SA, i], [alpha, T, ST]),
          repeat<LoopState, Input>(m, absInduceSStep, [B, SA, i], [alpha, T]),
        ),
    },
  ),
  lemma("repeat_abs_induce_step_gre_length", "An S step from past the array only lowers the index.", {
    forAll: anyState.and(({ T }) => ({ n: between(monus(T.length, 2), T.length + 1), m: positionIn(T) })),
    assuming: { fullLength, fromPastEnd: ({ T, n }) => T.length <= n + 1 },
    shows: ({ alpha, T, B, SA, n, m }) =>
      equal(
        repeat<LoopState, Input>(m + 1, absInduceSStep, [B, SA, n + 1], [alpha, T]),
        repeat<LoopState, Input>(m, absInduceSStep, [B, SA, n], [alpha, T]),
      ),
  }),
  lemma("abs_induce_s_base_to", "Under the precondition both S scans end in the same state.", {
    forAll: typedBefore,
    assuming: { ...typed, preconditionAtStart },
    shows: ({ alpha, T, ST, B, SA }) => equal(induceSBase(alpha, T, ST, B, SA), absInduceSBase(alpha, T, B, SA)),
  }),
  lemma("abs_induce_s_eq", "Under the precondition both S scans give the same array.", {
    forAll: typedBefore,
    assuming: { ...typed, preconditionAtStart },
    shows: ({ alpha, T, ST, B, SA }) => equal(absInduceS(alpha, T, B, SA), induceS(alpha, T, ST, B, SA)),
  }),
];
