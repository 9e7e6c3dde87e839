// Input families for `bits`. `dyn` loads them too.
import { cycled, lengthOf, repeated, type Sequence } from "../../../../oracles/references/repeats.js";
import { Random } from "../../../../oracles/seeded-random.js";
import {
  BIT_SHAPES,
  type BitShape,
  evenlySpaced,
  type MakeBits,
  randomBits,
  run,
} from "../../../../oracles/shapes/bits.js";
import type { InputFamily, Plan, Recipe } from "../../family.js";
import { upTo } from "../../inputs/boundaries.js";
import {
  aroundPowers,
  irregular,
  offering,
  type Shape,
  seededRandom,
  shaped,
  shortAfterLong,
  withEssential,
} from "../../inputs/input-family.js";
import { queried } from "../../inputs/queried.js";
import { extended, wideCases } from "../../inputs/wide.js";
import { dirtyPadding, shortOfAGroup } from "./ragged-inputs.js";

/** All three lengths around a power of two are tried up to here for every shape, and further for the main ones. */
const FULL_SWEEP = 2 ** 13;
const MAIN_SWEEP = 2 ** 20;

const inReach =
  (make: MakeBits): Shape =>
  (length, random, { reach }) =>
    make(length, random, reach.longestRandom);

const ofDensity = (density: number): Shape => inReach(randomBits(density));
const [ones, zeros, clusters] = ["all ones", "all zeros", "clusters"].map((name) => inReach(BIT_SHAPES[name].make));

const mixed: Shape = (length, random, plan) =>
  (random.below(3) === 0 ? clusters : ofDensity(random.pick([0.5, 0.5, 0.1, 0.9, 0.01, 0.99])))(length, random, plan);

const sweep =
  (fullTo: number, turn = 0) =>
  ({ reach }: Plan): number[] =>
    aroundPowers(reach.longest, fullTo, turn);

const fixedInput = (plan: Plan, label: string, input: Sequence): Recipe => ({
  label,
  size: lengthOf(input),
  build: (random) => queried(plan, input, random),
});

export function* allBitStrings(longest: number): Generator<number[]> {
  for (const length of upTo(longest)) {
    for (let code = 0; code < 2 ** length; code++) yield upTo(length - 1).map((i) => (code >> i) & 1);
  }
}

const allSmall: InputFamily = {
  name: "all small",
  note: "Every short bit string, at every argument.",
  recipes: (plan) =>
    [...allBitStrings(plan.reach.exhaustive)].map((bits) => fixedInput(plan, bits.join("") || "empty", repeated(bits))),
};

/** Whole numbers of words and of blocks that are no power of two, and round decimal numbers. */
function blockMultiples({ reach }: Plan): number[] {
  const words = upTo(Math.floor(reach.everyLength / 4), 3).map((count) => 64 * count);
  const blocks = [63, 127, 255, 384, 448, 480, 496, 512, 1024, 2048].flatMap((n) => [n, 3 * n, 5 * n, 32 * n]);
  return [...words, ...blocks, 3 * 2 ** 16, 1000, 10_000, 100_000, 1_000_000].filter((n) => n <= reach.longest);
}

/** The rarer bit of a sparse input is few enough for select to be asked about each. */
const CLOSELY_ASKED: Readonly<Record<string, Shape>> = {
  even: ofDensity(0.5),
  clustered: clusters,
  sparse: ofDensity(0.008),
  dense: ofDensity(0.992),
};

const everyBoundary: InputFamily = {
  name: "every boundary",
  note: "Long mixed inputs, asked on both sides of every block boundary.",
  recipes: (plan) =>
    [2 ** 11, 2 ** 13, 2 ** 15 + 100, 2 ** 17 + 100, 2 ** 20].flatMap((size) =>
      Object.entries(size <= plan.reach.longest ? CLOSELY_ASKED : {}).map(([name, shape]) => ({
        label: `${name}-${size}`,
        size,
        build: (random: Random) => queried(plan, shape(size, random, plan), random, 32 * plan.reach.probes),
      })),
    ),
};

const spacings = (bit: number, name: string): InputFamily => ({
  name,
  note: BIT_SHAPES[name].note,
  *recipes(plan) {
    const { longest, longestRandom } = plan.reach;
    const periods = aroundPowers(Math.min(longest / 8, longestRandom, 2 ** 16), 2 ** 9).slice(1);
    for (const period of [...periods, 6, 10, 100]) {
      // Enough occurrences for two samples at the widest usual rate, where the reach allows.
      const counts = new Set(
        [3, 70, 1100, 8200].map((count) => Math.min(count, Math.ceil(Math.min(longest, 2 ** 22) / 2 / period))),
      );
      for (const count of counts) yield fixedInput(plan, `${period}-${count}`, evenlySpaced(bit, period, count));
    }
  },
});

const pastWordWidth: InputFamily = {
  name: "past 32 bits",
  note: "Positions and counts that no longer fit a 32-bit integer.",
  *recipes(plan) {
    for (const k of plan.reach.huge ? [28, 31, 32] : []) {
      const n = 2 ** k;
      yield fixedInput(plan, `ones-${k}`, [...run(1, n + 64), ...run(0, 1)]);
      yield fixedInput(plan, `zeros-${k}`, [...run(1, 1), ...run(0, n + 63), ...run(1, 2)]);
      yield fixedInput(plan, `periodic-${k}`, cycled([1, 1, 0, 1, 0, 0, 1], n + 2 ** 16));
    }
  },
};

const mainSweep = sweep(MAIN_SWEEP);
const everyLength = ({ reach }: Plan): number[] => upTo(reach.everyLength);

const wholeSweep = (plan: Plan): number[] => [...everyLength(plan), ...mainSweep(plan)];

/** For the shapes that are not tried at the first turn of the usual sweep. */
const LENGTHS: Readonly<Record<string, (plan: Plan) => number[]>> = {
  "all ones": wholeSweep,
  "all zeros": wholeSweep,
  clusters: sweep(FULL_SWEEP, 1),
  "sparse ones": sweep(FULL_SWEEP, 1),
  "only the last 1": sweep(FULL_SWEEP, 2),
  "only the last 0": sweep(FULL_SWEEP, 2),
};

/** For the shapes that have more to vary than a size. */
const OWN_FAMILIES: Readonly<Record<string, readonly InputFamily[]>> = {
  "random bits": [
    shaped("every length", "Random bits with each possible last word.", everyLength, ofDensity(0.5)),
    shaped("word and block boundaries", "Random bits, of lengths around powers of two.", mainSweep, ofDensity(0.5)),
    shaped("whole blocks", "Lengths that are a whole number of words or blocks.", blockMultiples, ofDensity(0.6)),
  ],
  "evenly spaced ones": [spacings(1, "evenly spaced ones")],
  "evenly spaced zeros": [spacings(0, "evenly spaced zeros")],
};

/** One case for each size around a power of two. */
function swept(name: string, { note, make, stretch }: BitShape): InputFamily {
  if (!stretch) return shaped(name, note, LENGTHS[name] ?? sweep(FULL_SWEEP), inReach(make));
  const recipes = (plan: Plan): Recipe[] =>
    aroundPowers(plan.reach.longest / stretch, MAIN_SWEEP / 8).map((n) =>
      fixedInput(plan, String(n), make(n, new Random(`${name} ${n}`), plan.reach.longestRandom)),
    );
  return { name, note, recipes };
}

const SOURCES: readonly InputFamily[] = [
  allSmall,
  irregular(ofDensity(0.5)),
  ...Object.entries(BIT_SHAPES).flatMap(([name, shape]) => OWN_FAMILIES[name] ?? swept(name, shape)),
  everyBoundary,
  shortAfterLong({ ones: [ones, zeros], zeros: [zeros, ones], random: [ofDensity(0.5), ofDensity(0.5)] }),
  seededRandom("Random lengths and densities.", ({ reach }) => Math.min(reach.longest, 2 ** 22) / 4, mixed),
  pastWordWidth,
  shortOfAGroup,
  offering("prefix", dirtyPadding),
];

const WIDE = {
  "all ones": wideCases((power) => [power, power + 65], ones),
  "all zeros": wideCases((power) => [power + 1], zeros),
  "only the last 1": wideCases((power) => [power + 2], inReach(BIT_SHAPES["only the last 1"].make)),
  "word and block boundaries": wideCases((power) => [power + power / 256 + 1], ofDensity(0.5)),
};

export const BIT_INPUTS: readonly InputFamily[] = withEssential(
  ["all ones", "all zeros", "word and block boundaries", shortOfAGroup.name],
  extended(SOURCES, WIDE),
);
