// The cases of a run, shortest first, so that the first failure of a fault is already small.
import { Random } from "../../../oracles/seeded-random.js";
import { isWithinLimits } from "../episode.js";
import type { Episode, InputFamily, Plan } from "../family.js";

export interface Case {
  /** Such as `bits/all-ones/65`. */
  readonly id: string;
  readonly source: InputFamily;
  /** Its place in its input family. */
  readonly index: number;
  readonly size: number;
  episodes(): readonly Episode[];
}

export function casesOf(plan: Plan, seed: number, sources = plan.family.inputs): Case[] {
  const { family, limits } = plan;
  const cases = sources.flatMap((source) =>
    Array.from(source.recipes(plan), ({ label, size, build }, index) => {
      const id = `${family.name}/${source.name.toLowerCase().replaceAll(" ", "-")}/${label}`;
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
