// Shapes of bit sequence, as repeated words: all but the random ones cost nothing at any length.
import { cycled, repeated, type Sequence, sliced } from "../references/repeats.js";
import type { Random } from "../seeded-random.js";
import type { NamedShape } from "./shape.js";

/** Random bits repeat after `longestRandom` of them. */
export type MakeBits = (size: number, random: Random, longestRandom?: number) => Sequence;

export interface BitShape extends NamedShape<Sequence> {
  readonly make: MakeBits;
  /** Set where the size is a count or a gap, and not the length: the length is then about this many times the size. */
  readonly stretch?: number;
}

export const run = (bit: number, length: number): Sequence => repeated([bit], length);

export const randomBits =
  (density: number): MakeBits =>
  (length, random, longestRandom = length) =>
    length === 0 ? [] : cycled(random.bits(Math.min(length, longestRandom), density), length);

/** Stretches of very different length and density, as in real data. */
const clusters: MakeBits = (length, random, longestRandom) => {
  const stretches: Sequence[] = [];
  for (let written = 0; written < length; ) {
    const size = Math.min(length - written, Math.ceil(length / 64) + random.magnitude(length / 3));
    const density = random.pick([0, 0, 1, 1, 0.5, 0.02, 0.98, 0.001]);
    stretches.push(Number.isInteger(density) ? run(density, size) : randomBits(density)(size, random, longestRandom));
    written += size;
  }
  return stretches.flat();
};

/** `count` occurrences of `bit`. For ones the period starts with the occurrence; for zeros it ends with it. */
export const evenlySpaced = (bit: number, period: number, count: number): Sequence =>
  repeated(new Uint8Array(period).fill(1 - bit).with(bit === 1 ? 0 : -1, bit), count);

/** The same shape about ones and about zeros. */
const forBothBits = (entryFor: (bit: number, word: string) => [string, BitShape]): Record<string, BitShape> =>
  Object.fromEntries([entryFor(1, "ones"), entryFor(0, "zeros")]);

export const BIT_SHAPES: Readonly<Record<string, BitShape>> = {
  ...forBothBits((bit, word) => [
    `all ${word}`,
    {
      note: `Only ${word}: full words, counters at their greatest, and padding that may be read as data.`,
      make: (length) => run(bit, length),
    },
  ]),
  "random bits": { note: "As many ones as zeros, with no pattern.", make: randomBits(0.5) },
  clusters: { note: "Dense and sparse stretches side by side.", make: clusters },
  ...forBothBits((bit, word) => [
    `sparse ${word}`,
    { note: "About one bit in 200 differs.", make: randomBits(bit ? 0.005 : 0.995) },
  ]),
  ...forBothBits((bit) => [
    `only the last ${bit}`,
    {
      note: `A single ${bit}, at the very end.`,
      make: (length) => sliced([...run(1 - bit, length - 1), ...run(bit, 1)], 0, length),
    },
  ]),
  ...forBothBits((bit) => [
    `only the first ${bit}`,
    {
      note: `A single ${bit}, at the very start.`,
      make: (length) => sliced([...run(bit, 1), ...run(1 - bit, length)], 0, length),
    },
  ]),
  ...forBothBits((bit, word) => [
    `run of ${word}`,
    {
      note: `A count of ${word} around a power of two, in one unaligned run.`,
      stretch: 1,
      make: (n) => [...run(1 - bit, 3), ...run(bit, n), ...run(1 - bit, 70)],
    },
  ]),
  ...forBothBits((bit, word) => [
    `count of ${word}`,
    {
      note: `A count of ${word} around a power of two, spread out.`,
      stretch: 4,
      make: (n) => repeated([1 - bit, bit, 1 - bit], n),
    },
  ]),
  ...forBothBits((bit, word) => [
    `gaps between ${word}`,
    {
      note: `Gaps of a length around a power of two, among few ${word}.`,
      stretch: 2,
      make: (n) => [1, 2, 3].flatMap((count) => [...run(bit, count), ...run(1 - bit, count < 3 ? n : 1)]),
    },
  ]),
  ...forBothBits((bit, word) => [
    `gap among dense ${word}`,
    {
      note: `One long gap in the midst of many ${word}.`,
      stretch: 2,
      make(n) {
        const dense = repeated([bit, bit, 1 - bit, bit], Math.min(n, 1500));
        return [...dense, ...run(bit, 1), ...run(1 - bit, n), ...dense];
      },
    },
  ]),
  ...forBothBits((bit, word) => [
    `evenly spaced ${word}`,
    {
      note: `Equal gaps between ${word}, so that samples of select fall on or beside block boundaries.`,
      make(length, random) {
        const period = 2 ** random.between(1, Math.min(16, Math.ceil(Math.log2(length + 4) / 1.25)));
        return sliced(evenlySpaced(bit, period + random.between(-1, 1), length), 0, length);
      },
    },
  ]),
};
