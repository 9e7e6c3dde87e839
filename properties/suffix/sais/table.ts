// The table regroups the arguments of the loops' steps, so those rows hold code of their own.
import { applyDefinition } from "../../../harness/explore/apply-definition.js";
import { equal, forEvery, type Lemma, theory } from "../../../harness/index.js";
import { absInduceLStep, absInduceSStep } from "../../../spec/suffix/sais/abs-induce.js";
import { identity } from "../../../spec/suffix/sais/alphabet.js";
import { bucketStart } from "../../../spec/suffix/sais/buckets.js";
import * as concrete from "../../../spec/suffix/sais/induce.js";
import type { LoopState } from "../../../spec/suffix/sais/placement.js";
import { orUnspecified } from "./claims.js";
import { anyState, typesOf } from "./generators.js";

const { lemma } = theory("sais", { source: "The table of definitions that eval and try read" });

export const tableLemmas: readonly Lemma[] = [
  lemma("table_rows", "Called by its source name, each step of a loop runs with the identity as its alphabet map.", {
    forAll: anyState.and(({ T }) => ({ ST: typesOf(T) })),
    factor: 0.25,
    shows: ({ T, ST, B, SA, i }) => {
      const state: LoopState = [B, SA, i];
      const rows: [name: string, args: unknown[], direct: () => unknown][] = [
        ["bucket_start", [T, i], () => bucketStart(identity, T, i)],
        ["bucket_insert_step", [state, T, SA], () => concrete.bucketInsertStep(state, [identity, T, SA])],
        ["abs_induce_l_step", [state, T], () => absInduceLStep(state, [identity, T])],
        ["abs_induce_s_step", [state, T], () => absInduceSStep(state, [identity, T])],
        ["induce_l_step_r0", [state, T], () => concrete.induceLStepR0(state, [identity, T])],
        ["induce_l_step", [state, T, ST], () => concrete.induceLStep(state, [identity, T, ST])],
        ["induce_s_step_r0", [state, T], () => concrete.induceSStepR0(state, [identity, T])],
        ["induce_s_step_r1", [state, T, ST], () => concrete.induceSStepR1(state, [identity, T, ST])],
        ["induce_s_step_r2", [state, T, ST], () => concrete.induceSStepR2(state, [identity, T, ST])],
        ["induce_s_step", [state, T, ST], () => concrete.induceSStep(state, [identity, T, ST])],
      ];
      return forEvery(
        rows,
        ([name, args, direct]) =>
          equal<unknown>(
            orUnspecified(() => applyDefinition(name, args)),
            orUnspecified(direct),
          ),
        ([name]) => name,
      );
    },
  }),
];
