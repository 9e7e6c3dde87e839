// Input families for `bits` whose last word is partly filled.
import { lengthOf, type Sequence } from "../../../../oracles/references/repeats.js";
import type { Random } from "../../../../oracles/seeded-random.js";
import { randomBits, run } from "../../../../oracles/shapes/bits.js";
import type { Episode, InputFamily, Plan, Recipe, Step } from "../../family.js";
import { upTo } from "../../inputs/boundaries.js";
import { aroundPowers, withLimitLengths } from "../../inputs/input-family.js";
import { queried } from "../../inputs/queried.js";

const WORD = 64;
/** Libraries sample every so many occurrences, or keep a counter for so many bits. */
const GROUP_SIZES = [128, 512, 1024, 2048, 4096, 8192, 2 ** 16];
const SHORTFALLS = [1, 33, 64, 65, 96];
const FEW_PROBES = 60;

/** Long enough for the way of building that a library keeps for long inputs, where the reach allows. */
export const shortOfAGroup: InputFamily = {
  name: "short of a group",
  note: "A count just short of a sampling rate, and a long run of the other bit: padding read as data completes the group.",
  *recipes(plan) {
    const long = Math.min(2 ** 17, plan.reach.longest / 2);
    const most = Math.min(FEW_PROBES, plan.reach.probes);
    const recipe = (label: string, input: Sequence): Recipe => ({
      label,
      size: lengthOf(input),
      build: (random) => queried(plan, input, random, most),
    });
    for (const group of GROUP_SIZES.filter((size) => size <= long / 2)) {
      for (const count of SHORTFALLS.map((shortfall) => group - shortfall)) {
        for (const bit of [0, 1]) {
          const [few, many] = [run(bit, count), (length: number): Sequence => run(1 - bit, length - count)];
          const short = 3 * group + WORD / 2 + 1;
          yield recipe(`${bit}-${count}-first`, [...few, ...many(long + 1)]);
          yield recipe(`${bit}-${count}-last`, [...many(long + WORD / 2), ...few]);
          yield recipe(`${bit}-${count}-short`, [...few, ...many(short)]);
        }
      }
    }
  },
};

/** A `prefix` request whose buffer goes on to the end of a word, or of the word after. Undefined where none can be made. */
export function paddedStart({ ops, limits }: Plan, length: number, random: Random, density: number): Step | undefined {
  const op = ops.find(({ name }) => name === "prefix");
  const spare = Math.min(WORD - (length % WORD) + (random.below(4) === 0 ? WORD : 0), limits.maxLength - length);
  return op && spare > 0 ? { op, groups: [[...random.bits(spare, density)]] } : undefined;
}

/** The density of the bits, and of the padding. */
const CONTRASTS = { ones: [1, 1], zeros: [0, 1], "zero-padding": [1, 0], random: [0.5, 0.5] };

export const dirtyPadding: InputFamily = {
  name: "dirty padding",
  note: "The first bits of a longer buffer, whose other bits must not be counted or found.",
  *recipes(plan) {
    const { everyLength, longest, probes } = plan.reach;
    const lengths = [...upTo(Math.ceil(everyLength / 2)), ...aroundPowers(Math.min(longest, 2 ** 17), 2 ** 12)];
    for (const size of withLimitLengths(lengths, plan)) {
      for (const [name, [density, padding]] of Object.entries(CONTRASTS)) {
        const build = (random: Random): Episode[] => {
          const input = Number.isInteger(density) ? run(density, size) : randomBits(density)(size, random);
          const start = paddedStart(plan, size, random, padding);
          return start ? queried(plan, input, random, Math.min(FEW_PROBES, probes), start) : [];
        };
        yield { label: `${name}-${size}`, size, build };
      }
    }
  },
};
