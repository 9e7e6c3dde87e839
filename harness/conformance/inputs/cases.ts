// The cases of a run, shortest first, so that the first failure of a fault is already small.

import { Random } from "../../../oracles/seeded-random.js";
import { type Episode, isWithinLimits } from "../episode.js";
import type { Family } from "../result.js";
import { BIT_INPUTS } from "./bit-inputs.js";
import { DYNAMIC_INPUTS } from "./dynamic-inputs.js";
import type { InputFamily, Plan, Reach } from "./input-family.js";
import { TEXT_INPUTS } from "./text-inputs.js";
import { TREE_INPUTS } from "./tree-inputs.js";

export interface Case {
  /** Such as `bits/all-ones/65`. */
  readonly id: string;
  readonly source: InputFamily;
  /** Its place in its input family. */
  readonly index: number;
  readonly size: number;
  episodes(): readonly Episode[];
}

export const INPUTS: Readonly<Record<Family, readonly InputFamily[]>> = {
  bits: BIT_INPUTS,
  dyn: DYNAMIC_INPUTS,
  louds: TREE_INPUTS,
  dfuds: TREE_INPUTS,
  text: TEXT_INPUTS,
};

export type Reaches = Readonly<Record<Family, Reach>>;

type Row = [longest: number, exhaustive: number, everyLength: number, randomCases: number, probes: number];

function reaches(longestRandom: number, rows: Record<"bits" | "dyn" | "trees" | "text", Row>): Reaches {
  const reach = ([longest, exhaustive, everyLength, randomCases, probes]: Row): Reach => ({
    longest,
    exhaustive,
    everyLength,
    randomCases,
    probes,
    longestRandom,
  });
  const trees = reach(rows.trees);
  return { bits: reach(rows.bits), dyn: reach(rows.dyn), louds: trees, dfuds: trees, text: reach(rows.text) };
}

export const DEFAULT_REACH: Reaches = reaches(2 ** 18 + 3, {
  bits: [2 ** 20, 9, 260, 200, 400],
  dyn: [2 ** 13, 6, 70, 40, 200],
  trees: [2 ** 12, 9, 140, 150, 1100],
  text: [10 ** 5, 12, 256, 1200, 1],
});

export const DEEP_REACH: Reaches = reaches(2 ** 20 + 7, {
  bits: [2 ** 25, 12, 1100, 800, 600],
  dyn: [2 ** 16, 8, 260, 200, 400],
  trees: [2 ** 17, 11, 520, 500, 4200],
  text: [2 ** 19, 14, 1024, 3000, 1],
});

/** Small enough to keep in a repository. */
export const VECTOR_REACH: Reaches = reaches(2 ** 9 + 9, {
  bits: [2 ** 17, 5, 16, 20, 16],
  dyn: [2 ** 9, 3, 8, 5, 8],
  trees: [2 ** 8, 6, 34, 20, 16],
  text: [2 ** 9, 7, 32, 60, 1],
});

export function casesOf(plan: Plan, seed: number, sources = INPUTS[plan.family]): Case[] {
  const { family, limits } = plan;
  const cases = sources.flatMap((source) =>
    Array.from(source.recipes(plan), ({ label, size, build }, index) => {
      const id = `${family}/${source.name.toLowerCase().replaceAll(" ", "-")}/${label}`;
      const episodes = (): Episode[] =>
        build(new Random(source.seeded ? `${id} ${seed}` : id)).filter((episode) => isWithinLimits(plan, episode));
      return { id, source, index, size, episodes };
    }),
  );
  const longest = plan.reach.huge ? limits.maxLength : Math.min(limits.maxLength, 32 * plan.reach.longest + 1);
  const distinct = new Map(cases.map((testCase) => [testCase.id, testCase]));
  return [...distinct.values()]
    .filter(({ size }) => limits.minLength <= size && size <= longest)
    .sort((a, b) => a.size - b.size);
}
