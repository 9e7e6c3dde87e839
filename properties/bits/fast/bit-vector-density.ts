// BitVector keeps more of each position as a bit value gets rarer. These lemmas cross every such step.

import {
  allOf,
  anyOf,
  between,
  bit,
  type Domain,
  equal,
  type Lemma,
  listOf,
  mapped,
  naturals,
  oneOf,
  tupleOf,
  variables,
} from "../../../harness/index.js";
import { count, div, iota } from "../../../spec/prelude/index.js";
import { withStrictMemory } from "../../loans.js";
import { longBits } from "./long-bits.js";
import { digit, kernelVectorRefinement, vectorRefinement as refinement } from "./vector-subjects.js";

const gap = anyOf(
  naturals({ reach: 100 }),
  mapped(tupleOf(oneOf(2 ** 13, 2 ** 15, 2 ** 16, 2 ** 17), between(-3, 1)), "long gap", ([size, off]) => size + off),
);

/** Ascending numbers, in clusters with long gaps between them. */
const scattered: Domain<readonly number[]> = mapped(listOf(gap, { reach: 40 }), "positions", (gaps) => {
  let position = -1;
  return gaps.map((skipped) => (position += skipped + 1));
});

/** Too long to hold as a list: the words of `length` bits that have `b` at `positions` alone. */
function wordsWith(b: boolean, positions: readonly number[], length: number): Uint32Array {
  const words = new Uint32Array(div(length, 32) + 1).fill(b ? 0 : -1);
  for (const i of positions) words[div(i, 32)] ^= 1 << i;
  return words;
}

/** The bytes that select keeps for `occurrences` among `length` bits, up to 2^22 of them. */
function selectBytes(occurrences: number, length: number): number {
  const meanGap = length / occurrences;
  const samples = (oneIn: number): number => Math.ceil(occurrences / oneIn);
  if (occurrences === 0 || meanGap >= 2 ** 13) return 4 * occurrences + 4;
  if (meanGap >= 64) return 2 * occurrences + 4 * samples(2 ** (15 - Math.ceil(Math.log2(meanGap)))) + 4;
  return 4 * Math.max(...[128, 256, 512].map(samples).filter((n) => n <= Math.ceil(length / 512))) + 4;
}

const rare = variables({ b: bit, positions: scattered, after: gap }).let(({ positions, after }) => ({
  length: (positions.at(-1) ?? -1) + 1 + after,
}));

export const densityLemmas: readonly Lemma[] = [
  refinement("BitVector.rare", "Select finds rare occurrences, in clusters and across gaps of about 2^16 bits.", {
    forAll: rare,
    shows: ({ b, positions, length }, { fromWords }) => {
      const vector = fromWords(wordsWith(b, positions, length), length);
      fromWords(wordsWith(b, [7, 9], 256), 256);
      // Enough queries that the batch goes to the kernel.
      const ks = iota(0, positions.length + 1 + div(length, 4096)).map((q) => q % (positions.length + 1));
      const expected = ks.map((k) => positions[k] ?? -1);
      return allOf(
        equal(ks.map(vector[`select${digit(b)}`], vector), expected),
        equal<ArrayLike<number>>(vector[`select${digit(b)}Many`](ks), expected),
        equal(vector.space[`select${digit(b)}`], selectBytes(positions.length, length)),
      );
    },
    factor: 0.5,
  }),
  refinement("BitVector.lowBits_edge", "Two occurrences 2^16 apart share their low bits, and are still told apart.", {
    forAll: { b: bit, start: oneOf(0, 1, 2 ** 16 - 1), apart: between(2 ** 16 - 2, 2 ** 16 + 1), after: oneOf(0, 1) },
    exhaustiveTo: 0,
    shows: ({ b, start, apart, after }, { fromWords }) => {
      // With so few occurrences, a sample stands at every fourth.
      const positions = [0, 1, 2, apart, ...iota(apart + 1 + after, 20)].map((i) => start + i);
      const length = start + 100_000;
      const vector = fromWords(wordsWith(b, positions, length), length);
      const ks = iota(0, 2 * positions.length).map((q) => q % positions.length);
      const expected = [...positions, ...positions];
      return allOf(
        equal(ks.map(vector[`select${digit(b)}`], vector), expected),
        equal<ArrayLike<number>>(vector[`select${digit(b)}Many`](ks), expected),
      );
    },
  }),
  refinement("BitVector.space", "The directory takes a quarter of the bits, and select what its density calls for.", {
    forAll: { s: longBits },
    shows: ({ s }, { from }) => {
      const blocks = div(s.length, 256) + 1;
      return equal(from(s).space, {
        bits: 32 * blocks,
        rank: 8 * blocks,
        select0: selectBytes(count(false, s), s.length),
        select1: selectBytes(count(true, s), s.length),
      });
    },
    factor: 0.5,
  }),
  refinement("BitVector.space_long", "On 2^24 bits, occurrences are listed from a mean gap of 24^4 / 4096 = 81.", {
    forAll: { occurrences: oneOf(div(2 ** 24, 81), div(2 ** 24, 81) + 1) },
    shows: ({ occurrences }, { fromWords }) => {
      const positions = iota(0, occurrences).map((k) => k * 80);
      const { space } = fromWords(wordsWith(true, positions, 2 ** 24), 2 ** 24);
      return equal(space.select1 > 2 * occurrences, 81 * occurrences <= 2 ** 24);
    },
  }),
  kernelVectorRefinement(
    "BitVector.fullList",
    "The longest list of occurrences fits the memory that the kernel asks for.",
    {
      forAll: { b: bit, occurrences: oneOf(70, 4000, 90_000) },
      shows: ({ b, occurrences }, { fromWords }) =>
        withStrictMemory(occurrences, () => {
          const length = 64 * occurrences;
          const positions = iota(0, occurrences).map((k) => k * 64);
          const vector = fromWords(wordsWith(b, positions, length), length);
          return allOf(
            vector.space[`select${digit(b)}`] > 2 * occurrences,
            equal<ArrayLike<number>>(vector[`select${digit(b)}Many`](iota(0, occurrences)), positions),
          );
        }),
    },
  ),
];
