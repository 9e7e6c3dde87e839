// Abs_Induce_S_Verification: lengths and indices, in any state.

import { equal, type Lemma, naturals, texts, variables } from "../../../../harness/index.js";
import { monus } from "../../../../spec/prelude/index.js";
import { absInduceS, absInduceSBase, absInduceSStep, type Input } from "../../../../spec/suffix/sais/abs-induce.js";
import { bucketEnd, bucketStart } from "../../../../spec/suffix/sais/buckets.js";
import type { LoopState } from "../../../../spec/suffix/sais/placement.js";
import { repeat } from "../../../../spec/suffix/sais/repeat.js";
import { alphabetMaps, anyState, bucketIn } from "../generators.js";
import { beforeBucketEnd, fromBucketStart } from "../hypotheses.js";
import { withSlot } from "../loop-states.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import { running } from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_S_Verification", INVARIANT_FACTOR);

const stepped = anyState.let(({ alpha, T, B, SA, i }) => ({ next: absInduceSStep([B, SA, i], [alpha, T]) }));

export const sShape: readonly Lemma[] = [
  lemma("abs_induce_s_step_B_length", "An S step keeps the number of pointers.", {
    forAll: stepped,
    shows: ({ B, next }) => equal(next[0].length, B.length),
  }),
  lemma("abs_induce_s_step_SA_length", "An S step keeps the array's length.", {
    forAll: stepped,
    shows: ({ SA, next }) => equal(next[1].length, SA.length),
  }),
  lemma("abs_induce_s_step_Suc", "An S step lowers a positive index by one.", {
    forAll: stepped,
    assuming: { running },
    shows: ({ i, next }) => equal(next[2], i - 1),
  }),
  lemma("abs_induce_s_step_0", "At index 0 an S step does nothing.", {
    forAll: anyState,
    shows: ({ alpha, T, B, SA }) => equal(absInduceSStep([B, SA, 0], [alpha, T]), [B, SA, 0]),
  }),
  lemma(
    "repeat_abs_induce_s_step_index",
    "Several S steps lower the index by their number, down to 0, and keep both lengths.",
    {
      forAll: anyState.and({ n: naturals({ reach: 12 }) }),
      shows: ({ alpha, T, B, SA, i, n }) => {
        const [lastB, lastSA, lastI] = repeat<LoopState, Input>(n, absInduceSStep, [B, SA, i], [alpha, T]);
        return equal([lastB.length, lastSA.length, lastI], [B.length, SA.length, monus(i, n)]);
      },
    },
  ),
  lemma("abs_induce_s_base_index", "The S scan ends at index 0.", {
    forAll: anyState,
    shows: ({ alpha, T, B, SA }) => equal(absInduceSBase(alpha, T, B, SA)[2], 0),
  }),
  lemma("abs_induce_s_length", "The S scan keeps the array's length.", {
    forAll: anyState,
    shows: ({ alpha, T, B, SA }) => equal(absInduceS(alpha, T, B, SA).length, SA.length),
  }),
  lemma("outside_another_bucket", "A slot in one bucket's stretch is in no other's.", {
    forAll: withSlot(variables({ alpha: alphabetMaps, T: texts })).and((text) => ({ c: bucketIn(text) })),
    assuming: { other: ({ b, c }) => b !== c, fromBucketStart, beforeBucketEnd },
    shows: ({ alpha, T, c, slot }) => !(bucketStart(alpha, T, c) <= slot && slot < bucketEnd(alpha, T, c)),
  }),
];
