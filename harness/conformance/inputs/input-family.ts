// Cases come in named input families, each aimed at one way of going wrong.
import type { Sequence } from "../../../oracles/references/repeats.js";
import type { Random } from "../../../oracles/seeded-random.js";
import type { Episode, InputFamily, Plan, Profile, Reach, Recipe, Subject } from "../family.js";
import { upTo } from "./boundaries.js";
import { queried } from "./queried.js";

type Row = [longest: number, exhaustive: number, everyLength: number, randomCases: number, probes: number];

export function reaching(usual: Row, deep: Row, vectors: Row, wide: readonly number[] = []): Record<Profile, Reach> {
  const reach = ([longest, exhaustive, everyLength, randomCases, probes]: Row, longestRandom: number): Reach => ({
    longest,
    exhaustive,
    everyLength,
    randomCases,
    probes,
    longestRandom,
    wide,
  });
  return {
    default: reach(usual, 2 ** 18 + 3),
    deep: reach(deep, 2 ** 20 + 7),
    vectors: { ...reach(vectors, 2 ** 9 + 9), wide: [] },
  };
}

export type Shape = (length: number, random: Random, plan: Plan) => Sequence;

/** 2^k-1, 2^k and 2^k+1 up to `longest`. Past `fullTo` only one of the three, a different one for each k. */
export function aroundPowers(longest: number, fullTo = longest, turn = 0): number[] {
  const top = Math.floor(Math.log2(longest));
  const sweep = upTo(top, 1).flatMap((k) => {
    const three = [2 ** k - 1, 2 ** k, 2 ** k + 1];
    return 2 ** k <= fullTo ? three : [three[(2 + top - k + turn) % 3]];
  });
  return [...new Set(sweep)];
}

/** The lengths given, and those at the adapter's declared limits. */
export function withLimitLengths(lengths: readonly number[], { limits, reach }: Plan): number[] {
  const { minLength, maxLength } = limits;
  const highest = maxLength <= reach.longest ? [maxLength - 1, maxLength] : [];
  const lowest = minLength <= 32 * reach.longest ? [minLength, minLength + 1] : [];
  return [...new Set([...lengths, ...lowest, ...highest])].sort((a, b) => a - b);
}

export const withinLimits = (length: number, { limits }: Subject): number =>
  Math.min(limits.maxLength, Math.max(limits.minLength, length));

/** One case for each length. */
export function shaped(name: string, note: string, lengths: (plan: Plan) => number[], shape: Shape): InputFamily {
  const recipe = (plan: Plan, size: number): Recipe => ({
    label: size,
    size,
    build: (random) => queried(plan, shape(size, random, plan), random),
  });
  return { name, note, recipes: (plan) => withLimitLengths(lengths(plan), plan).map((size) => recipe(plan, size)) };
}

/** Seeded cases, of lengths spread evenly over the orders of magnitude up to `longest`. */
export function seededRandom(note: string, longest: (plan: Plan) => number, shape: Shape): InputFamily {
  const recipes = (plan: Plan): Recipe[] =>
    // There are few inputs under a tight limit, and the small cases cover them.
    upTo(Math.min(plan.reach.randomCases, 4 * plan.limits.maxLength), 1).map((label) => {
      const size = withinLimits(Math.round(8 * (longest(plan) / 8) ** ((label / plan.reach.randomCases) ** 2)), plan);
      const length = (random: Random): number => withinLimits(random.between(Math.ceil(size / 2), size), plan);
      return { label, size, build: (random) => queried(plan, shape(length(random), random, plan), random) };
    });
  return { name: "random", note, seeded: true, recipes };
}

/** The input family, but with no case unless one of these operations is offered. */
export const offering = (names: string, source: InputFamily): InputFamily => ({
  ...source,
  recipes: (plan) => (plan.ops.some(({ name }) => names.split(" ").includes(name)) ? source.recipes(plan) : []),
});

export const withEssential = (names: readonly string[], sources: readonly InputFamily[]): InputFamily[] =>
  sources.map((source) => ({ ...source, essential: names.includes(source.name) }));

export const IRREGULAR = "irregular";

/** Plain inputs of modest length, on which the conventions give different answers. */
export const irregular = (shape: Shape): InputFamily => ({
  name: IRREGULAR,
  note: "Modest inputs with no pattern, on which each convention gives its own answers.",
  recipes: (plan) =>
    [7, 10, 14, 19, 23, 29, 40, 64, 100].map((label) => {
      const size = withinLimits(label, plan);
      return { label, size, build: (random) => queried(plan, shape(size, random, plan), random) };
    }),
});

/** Pairs of loads, the second no longer than the first. `contrasts` gives the shapes of the two. */
export function shortAfterLong(contrasts: Readonly<Record<string, readonly [Shape, Shape]>>): InputFamily {
  function* recipes(plan: Plan): Generator<Recipe> {
    for (const long of [8, 70, 600, 5000, 70_000].filter(
      (length) => length <= Math.min(plan.reach.longest, 10 * plan.limits.maxLength),
    )) {
      const shorts = long > 5000 ? [37, long - 700] : [0, 1, 5, 33, 64, long >> 1, long - 1, long];
      for (const short of shorts.filter((length) => length <= long)) {
        for (const [name, shapes] of Object.entries(contrasts)) {
          const lengths = [long, short].map((length) => withinLimits(length, plan));
          const build = (random: Random): Episode[] =>
            shapes.flatMap((shape, i) =>
              queried(plan, shape(lengths[i], random, plan), random, i === 0 ? 8 : undefined),
            );
          yield { label: `${name}-${long}-${short}`, size: lengths[0], build };
        }
      }
    }
  }
  return { name: "short after long", note: "State left over from an earlier, longer input.", recipes };
}
