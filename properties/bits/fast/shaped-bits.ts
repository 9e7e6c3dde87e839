// Every named shape of bit sequence, up to billions of bits, against the reference that the lemmas tie to the spec.

import {
  allOf,
  type Claim,
  elementOf,
  equal,
  forEvery,
  type Lemma,
  oneOf,
  type Variables,
  variables,
} from "../../../harness/index.js";
import { buildInKernel } from "../../../impl/bits/bit-kernel.js";
import { type BitVector, UNCHECKED } from "../../../impl/bits/bit-vector.js";
import { type BitAnswers, referenceBits } from "../../../oracles/references/bits.js";
import { cycled, lengthOf, type Sequence, wordsIn } from "../../../oracles/references/repeats.js";
import { Random } from "../../../oracles/seeded-random.js";
import { BIT_SHAPES, evenlySpaced, run } from "../../../oracles/shapes/bits.js";
import { withStrictMemory } from "../../loans.js";
import { deepening, sizesBetween, variants } from "../../shaped.js";
import { kernelVectorRefinement, vectorRefinement as refinement } from "./vector-subjects.js";

const LONGEST_RANDOM = 4099;

/** Both sides of each joint between repeats and of each power of two, and some places at random. */
function placesIn(bits: Sequence, count: number, random: Random): number[] {
  const length = lengthOf(bits);
  let joint = 0;
  const joints = bits.map(({ unit, count }) => (joint += unit.length * count));
  const powers = Array.from({ length: 28 }, (_, k) => 2 ** (k + 6));
  const aimed = [0, ...joints.slice(0, 12), ...joints.slice(-12), ...powers].flatMap((i) => [i - 1, i, i + 1]);
  const drawn = Array.from({ length: count }, () => random.between(0, length));
  return [...aimed.filter((i) => 0 <= i && i <= length), ...drawn];
}

/** Rank at each place, and select of the occurrences on either side of it, singly and in a batch. */
function agrees(vector: BitVector, reference: BitAnswers, places: readonly number[]): Claim {
  return forEvery(["0", "1"] as const, (b) => {
    const [ranks, total] = [places.map((i) => reference.rank(+b, i)), reference.rank(+b, reference.length)];
    const ks = ranks.map((k, q) => Math.max(0, k - (q % 2)));
    const found = ks.map((k) => vector[`select${b}`](k));
    const isRight = (k: number, i: number): boolean =>
      k < total ? 0 <= i && i < vector.length && reference.access(i) === +b && reference.rank(+b, i) === k : i === -1;
    // Repeated, so that the batch repays a copy into the kernel.
    const many = Array.from({ length: Math.min(1000, vector.length / 4096) + ks.length }, (_, q) => q % ks.length);
    const each = (values: readonly number[]): number[] => many.map((q) => values[q]);
    return allOf(
      equal(places.map(vector[`rank${b}`], vector), ranks),
      forEvery(
        ks.keys(),
        (q) => isRight(ks[q], found[q]),
        (q) => `select${b}(${ks[q]}) = ${found[q]}`,
      ),
      equal<ArrayLike<number>>(vector[`rank${b}Many`](each(places)), each(ranks)),
      equal<ArrayLike<number>>(vector[`select${b}Many`](each(ks)), each(found)),
    );
  });
}

const shaped = (shortest: number, longest: number): Variables<{ bits: Sequence; places: number[] }> =>
  variables({ shape: elementOf(Object.keys(BIT_SHAPES)), variant: variants, size: sizesBetween(shortest, longest) })
    .let(({ shape, size, variant }) => ({
      bits: BIT_SHAPES[shape].make(size, new Random(String(variant)), LONGEST_RANDOM),
    }))
    .let(({ bits, variant }) => ({ places: placesIn(bits, 60, new Random(String(variant))) }));

/**
 * One value from end to end, but for a gap where its count reaches 2^31, and for the last 2^25 bits.
 * There the other is rare enough to be listed, or rarer still.
 */
function hugeBits(common: number, length: number): Sequence {
  const rare = 1 - common;
  const tail = [...evenlySpaced(rare, 2 ** 17 + 1, 256), ...cycled([rare, common, common], common ? 2 ** 21 : 2 ** 12)];
  const head = [...run(rare, 3), ...run(common, 2 ** 31), ...run(rare, 5000)];
  return [...head, ...run(common, length - lengthOf(head) - lengthOf(tail)), ...tail];
}

const ofLengths = (...lengths: number[]): { common: number; length: number }[] =>
  lengths.flatMap((length) => [1, 0].map((common) => ({ common, length })));

/** Each takes a second and 600 MB, so the default run has the first alone. */
const PAST_31_BITS = ofLengths(2 ** 31 + 2 ** 25 + 2 ** 22);
const AROUND_32_BITS = ofLengths(2 ** 32 - 1, 2 ** 32 + 2 ** 24);

export const shapedBitLemmas: readonly Lemma[] = [
  refinement("BitVector.shapes", "On every shape of bits, rank and select are the reference's.", {
    forAll: shaped(200, 2 ** 19),
    factor: 2,
    shows: ({ bits, places }, { fromWords }) =>
      withStrictMemory(lengthOf(bits), () =>
        agrees(fromWords(wordsIn(bits), lengthOf(bits)), referenceBits(bits), places),
      ),
  }),
  kernelVectorRefinement("BitVector.longShapes", "They are so too where the kernel keeps a vector in its own memory.", {
    forAll: shaped(2 ** 22, 2 ** 23),
    factor: 0.6,
    shows: ({ bits, places }, { fromWords }) =>
      withStrictMemory(lengthOf(bits), () =>
        agrees(fromWords(wordsIn(bits), lengthOf(bits)), referenceBits(bits), places),
      ),
  }),
  kernelVectorRefinement(
    "BitVector.huge",
    "Positions and counts pass 2^31, and in a deep run 2^32, without wrapping.",
    {
      forAll: { vector: deepening(PAST_31_BITS.slice(0, 1), [...PAST_31_BITS.slice(1), ...AROUND_32_BITS]) },
      shows: ({ vector: { common, length } }, { fromWords }) => {
        const bits = hugeBits(common, length);
        const late = Array.from({ length: 600 }, (_, q) => length - Math.floor(1.031 ** q));
        const places = [...placesIn(bits, 200, new Random("huge")), ...late];
        return agrees(fromWords(wordsIn(bits), length), referenceBits(bits), places);
      },
    },
  ),
  kernelVectorRefinement(
    "BitVector.lastOccurrence",
    "In a batch, every k from the count on is absent, however large.",
    {
      forAll: { length: deepening([2 ** 10], [2 ** 32 - 1]) },
      shows: ({ length }, { fromWords }) => {
        const vector = fromWords(new Uint32Array(Math.ceil(length / 32)), length);
        return equal<ArrayLike<number>>(vector.select0Many([length - 1, length, 2 ** 32]), [length - 1, -1, -1]);
      },
    },
  ),
  kernelVectorRefinement("BitVector.overread", "Select ignores what it reads past the directory.", {
    forAll: { gap: oneOf(0, 300, 600, 2 ** 22), ones: oneOf(2 ** 20 + 255, 2 ** 20 + 300), phase: oneOf(0, 1) },
    shows: ({ gap, ones, phase }, { fromWords }) => {
      const length = 2 ** 23 - 1;
      const first = length - gap - ones;
      const vector = fromWords(wordsIn([...run(0, first), ...run(1, ones), ...run(0, gap)]), length);
      // The zeros' samples follow the directory. Here they read as counts that are too low and too high in turn.
      const { buffer, byteOffset } = vector[UNCHECKED].words;
      const after = new Uint32Array(buffer, byteOffset + vector.space.bits + vector.space.rank, 2 ** 12);
      after.set(after.map((_, i) => (((i >> 1) + phase) % 2) * 2 ** 30));
      const ks = Array.from({ length: 800 }, (_, q) => ones - 1 - q);
      const positions = ks.map((k) => first + k);
      return allOf(
        equal(ks.map(vector.select1, vector), positions),
        equal<ArrayLike<number>>(vector.select1Many(ks), positions),
      );
    },
  }),
  kernelVectorRefinement("BitVector.kernelReach", "The kernel declines 2^32 bits or more, before it reads any.", {
    forAll: { length: oneOf(2 ** 32, 2 ** 32 + 1, 2 ** 36) },
    shows: ({ length }, { from }) =>
      allOf(from("01").usesKernel, buildInKernel(new Uint32Array(0), length) === undefined),
  }),
];
