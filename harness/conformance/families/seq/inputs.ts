// Input families for `seq`: those of texts that bear on alphabets, and the shapes that decide a wavelet tree's own.
import { repeated } from "../../../../oracles/references/repeats.js";
import type { Random } from "../../../../oracles/seeded-random.js";
import type { InputFamily, Plan, Recipe } from "../../family.js";
import { upTo } from "../../inputs/boundaries.js";
import { aroundPowers, IRREGULAR, type Shape, shaped } from "../../inputs/input-family.js";
import { queried } from "../../inputs/queried.js";
import { extended, wideCases } from "../../inputs/wide.js";
import { withRuns } from "../../protocol/sequence-words.js";
import { TEXT_INPUTS } from "../text/inputs.js";

const FROM_TEXTS = [
  "all small",
  IRREGULAR,
  "ends of the alphabet",
  "each byte",
  "textbook words",
  "one letter",
  "two letters in turn",
  "ascending",
  "descending",
  "all 256 bytes",
  "bytes 0 and 255",
  "random DNA",
  "runs",
  "least symbol only",
  "whole alphabet",
  "short after long",
  "random",
];

/** Symbols counted from the least allowed, and stopping at the greatest. */
const fromLeast =
  (offsetAt: (i: number, length: number, random: Random) => number): Shape =>
  (length, random, { limits: { minSymbol, maxSymbol } }) =>
    withRuns(upTo(length - 1).map((i) => Math.min(maxSymbol, minSymbol + offsetAt(i, length, random))));

const halving = fromLeast((_, __, random) => Math.floor(-Math.log2(1 - random.fraction())));
const oneRare = fromLeast((i, length) => (i === length - 2 ? 0 : 1));
const fourLetters = fromLeast((_, __, random) => random.below(4));

/** Each symbol as frequent as the two before it together, which gives the longest codes for the length. */
const fibonacciCounts: Shape = (length, random, plan) => {
  const symbols: number[] = [];
  for (let [c, count, next] = [0, 1, 1]; symbols.length < length; [c, count, next] = [c + 1, next, count + next]) {
    for (let left = Math.min(count, length - symbols.length); left > 0; left--) symbols.push(c);
  }
  const shuffled = random.shuffled(symbols);
  return fromLeast((i) => shuffled[i])(length, random, plan);
};

const alphabetSizes: InputFamily = {
  name: "alphabet sizes",
  note: "The number of symbols, or the greatest, beside a power of two: where a wavelet tree gains a level.",
  *recipes(plan) {
    const { minSymbol, maxSymbol } = plan.limits;
    const recipe = (label: string, size: number, symbolAt: (i: number, random: Random) => number): Recipe => ({
      label,
      size,
      build: (random) =>
        queried(plan, repeated(random.shuffled(upTo(size - 1).map((i) => symbolAt(i, random)))), random),
    });
    for (const letters of aroundPowers(Math.max(plan.reach.longest, ...plan.reach.wide) / 2).filter(
      (n) => minSymbol + n - 1 <= maxSymbol,
    )) {
      for (const times of letters < 300 ? [1, 5] : [1])
        yield recipe(`${letters}-letters-${times}`, times * letters, (i) => minSymbol + (i % letters));
    }
    for (const top of aroundPowers(2 ** 32).filter((c) => minSymbol <= c && c <= maxSymbol)) {
      const symbolAt = (i: number, random: Random): number =>
        [top, minSymbol][i] ?? random.pick([top, Math.max(minSymbol, top - 1), random.between(minSymbol, top)]);
      for (const size of [1, 2, 70]) yield recipe(`up-to-${top}-${size}`, size, symbolAt);
    }
  },
};

const sweep = ({ reach }: Plan): number[] => aroundPowers(reach.longest, 2 ** 12);
const past = (power: number): number[] => [power + 3];

export const SEQUENCE_INPUTS: readonly InputFamily[] = extended(
  [
    ...TEXT_INPUTS.filter(({ name }) => FROM_TEXTS.includes(name)),
    alphabetSizes,
    shaped(
      "every length",
      "Four symbols, with each possible last word on each level.",
      (plan) => [...upTo(plan.reach.everyLength), ...sweep(plan)],
      fourLetters,
    ),
    shaped(
      "halving counts",
      "Each symbol half as frequent as the one before: a lopsided Huffman shape.",
      sweep,
      halving,
    ),
    shaped("Fibonacci counts", "The deepest Huffman shape for the length.", sweep, fibonacciCounts),
    shaped("one rare symbol", "One occurrence, near the end of a long run of another symbol.", sweep, oneRare),
  ],
  {
    "every length": wideCases(past, fourLetters),
    "Fibonacci counts": wideCases(past, fibonacciCounts),
    "one rare symbol": wideCases(past, oneRare),
  },
);
