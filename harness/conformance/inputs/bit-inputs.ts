// Input families for `bits`. `dyn` loads them too.
import { cycled, lengthOf, repeated, type Sequence, sliced } from "../../../oracles/references/repeats.js";
import { upTo } from "../models/boundaries.js";
import type { Random } from "../random.js";
import {
  aroundPowers,
  type InputFamily,
  irregular,
  type Plan,
  queried,
  type Recipe,
  type Shape,
  seededRandom,
  shaped,
  shortAfterLong,
  withEssential,
} from "./input-family.js";

/** All three lengths around a power of two are tried up to here for every shape, and further for the main ones. */
const FULL_SWEEP = 2 ** 13;
const MAIN_SWEEP = 2 ** 20;

export const run = (bit: number, length: number): Sequence => repeated([bit], length);

const ones: Shape = (length) => run(1, length);
const zeros: Shape = (length) => run(0, length);

const randomBits =
  (density: number): Shape =>
  (length, random, { reach }) =>
    length === 0 ? [] : cycled(random.bits(Math.min(length, reach.longestRandom), density), length);

/** Stretches of very different length and density, as in real data. */
const clusters: Shape = (length, random, plan) => {
  const stretches: Sequence[] = [];
  for (let written = 0; written < length; ) {
    const stretch = Math.min(length - written, Math.ceil(length / 64) + random.magnitude(length / 3));
    const density = random.pick([0, 0, 1, 1, 0.5, 0.02, 0.98, 0.001]);
    stretches.push(Number.isInteger(density) ? run(density, stretch) : randomBits(density)(stretch, random, plan));
    written += stretch;
  }
  return stretches.flat();
};

const mixed: Shape = (length, random, plan) =>
  (random.below(3) === 0 ? clusters : randomBits(random.pick([0.5, 0.5, 0.1, 0.9, 0.01, 0.99])))(length, random, plan);

const sweep =
  (fullTo: number, turn = 0) =>
  ({ reach }: Plan): number[] =>
    aroundPowers(reach.longest, fullTo, turn);

const fixedInput = (plan: Plan, label: string, input: Sequence): Recipe => ({
  label,
  size: lengthOf(input),
  build: (random) => queried(plan, input, random),
});

/** The same family about ones and about zeros. */
const forBothBits = (familyFor: (bit: number, word: string) => InputFamily): InputFamily[] => [
  familyFor(1, "ones"),
  familyFor(0, "zeros"),
];

/** One case for each number around a power of two, up to a share of the reach. */
function swept(name: string, note: string, share: number, inputFor: (n: number) => Sequence): InputFamily {
  const recipes = (plan: Plan): Recipe[] =>
    aroundPowers(plan.reach.longest * share, MAIN_SWEEP / 8).map((n) => fixedInput(plan, String(n), inputFor(n)));
  return { name, note, recipes };
}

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
  even: randomBits(0.5),
  clustered: clusters,
  sparse: randomBits(0.008),
  dense: randomBits(0.992),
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

const evenlySpaced = (bit: number, word: string): InputFamily => ({
  name: `evenly spaced ${word}`,
  note: `Equal gaps between ${word}, so that samples of select fall on or beside block boundaries.`,
  *recipes(plan) {
    const { longest, longestRandom } = plan.reach;
    const periods = aroundPowers(Math.min(longest / 8, longestRandom, 2 ** 16), 2 ** 9).slice(1);
    for (const period of [...periods, 6, 10, 100]) {
      // For ones the period starts with the occurrence; for zeros it ends with it.
      const unit = new Uint8Array(period).fill(1 - bit).with(bit === 1 ? 0 : -1, bit);
      // Enough occurrences for two samples at the widest usual rate, where the reach allows.
      const counts = new Set(
        [3, 70, 1100, 8200].map((count) => Math.min(count, Math.ceil(Math.min(longest, 2 ** 22) / 2 / period))),
      );
      for (const count of counts) yield fixedInput(plan, `${period}-${count}`, repeated(unit, count));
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

const SOURCES: readonly InputFamily[] = [
  allSmall,
  irregular(randomBits(0.5)),
  ...forBothBits((bit, word) =>
    shaped(
      `all ${word}`,
      `Only ${word}: full words, counters at their greatest, and padding that may be read as data.`,
      (plan) => [...everyLength(plan), ...mainSweep(plan)],
      (length) => run(bit, length),
    ),
  ),
  shaped("every length", "Random bits with each possible last word.", everyLength, randomBits(0.5)),
  shaped("word and block boundaries", "Random bits, of lengths around powers of two.", mainSweep, randomBits(0.5)),
  shaped("whole blocks", "Lengths that are a whole number of words or blocks.", blockMultiples, randomBits(0.6)),
  shaped("clusters", "Dense and sparse stretches side by side.", sweep(FULL_SWEEP, 1), clusters),
  ...forBothBits((bit, word) =>
    shaped(`sparse ${word}`, "About one bit in 200 differs.", sweep(FULL_SWEEP, bit), randomBits(bit ? 0.005 : 0.995)),
  ),
  ...forBothBits((bit) =>
    shaped(`only the last ${bit}`, `A single ${bit}, at the very end.`, sweep(FULL_SWEEP, 2), (length) =>
      sliced([...run(1 - bit, length - 1), ...run(bit, 1)], 0, length),
    ),
  ),
  ...forBothBits((bit) =>
    shaped(`only the first ${bit}`, `A single ${bit}, at the very start.`, sweep(FULL_SWEEP), (length) =>
      sliced([...run(bit, 1), ...run(1 - bit, length)], 0, length),
    ),
  ),
  ...forBothBits((bit, word) =>
    swept(`run of ${word}`, `A count of ${word} around a power of two, in one unaligned run.`, 1, (n) => [
      ...run(1 - bit, 3),
      ...run(bit, n),
      ...run(1 - bit, 70),
    ]),
  ),
  ...forBothBits((bit, word) =>
    swept(`count of ${word}`, `A count of ${word} around a power of two, spread out.`, 1 / 4, (n) =>
      repeated([1 - bit, bit, 1 - bit], n),
    ),
  ),
  ...forBothBits((bit, word) =>
    swept(`gaps between ${word}`, `Gaps of a length around a power of two, among few ${word}.`, 1 / 2, (n) =>
      [1, 2, 3].flatMap((count) => [...run(bit, count), ...run(1 - bit, count < 3 ? n : 1)]),
    ),
  ),
  ...forBothBits((bit, word) =>
    swept(`gap among dense ${word}`, `One long gap in the midst of many ${word}.`, 1 / 2, (n) => {
      const dense = repeated([bit, bit, 1 - bit, bit], Math.min(n, 1500));
      return [...dense, ...run(bit, 1), ...run(1 - bit, n), ...dense];
    }),
  ),
  ...forBothBits(evenlySpaced),
  everyBoundary,
  shortAfterLong({ ones: [ones, zeros], zeros: [zeros, ones], random: [randomBits(0.5), randomBits(0.5)] }),
  seededRandom("Random lengths and densities.", ({ reach }) => Math.min(reach.longest, 2 ** 22) / 4, mixed),
  pastWordWidth,
];

export const BIT_INPUTS: readonly InputFamily[] = withEssential(
  ["all ones", "all zeros", "word and block boundaries"],
  SOURCES,
);
