// The bit structures, on sequences spliced from the named shapes.
import { BitString, BitVector, DynamicBitVector, JacobsonRank } from "../../impl/index.js";
import { lengthOf, type Sequence, sliced, wordsIn } from "../../oracles/references/repeats.js";
import type { Random } from "../../oracles/seeded-random.js";
import { BIT_SHAPES, randomBits, run } from "../../oracles/shapes/bits.js";
import { answerOf, type Exercise, type Note, written } from "./exercise.js";
import { banded, placesTo } from "./sizes.js";

interface Packed {
  readonly words: Uint32Array;
  readonly length: number;
}

const LONGEST_RANDOM = 2 ** 18 + 3;

function piece(size: number, random: Random): Sequence {
  const rarity = 1 / random.magnitude(20_000);
  const { make } =
    random.below(3) > 0
      ? random.pick(Object.values(BIT_SHAPES))
      : { make: randomBits(random.pick([rarity, 1 - rarity])) };
  return sliced(make(size, random, LONGEST_RANDOM), 0, size);
}

function splicedBits(length: number, random: Random): Sequence {
  let bits: Sequence = [];
  while (lengthOf(bits) < length) {
    const left = length - lengthOf(bits);
    bits = [...bits, ...piece(random.pick([left, random.between(1, left), random.magnitude(left)]), random)];
  }
  return bits;
}

/** Ones follow, which are no part of it. */
const packed = (bits: Sequence): Packed => ({ words: wordsIn([...bits, ...run(1, 40)]), length: lengthOf(bits) });

const spliced = (length: number, random: Random): Packed => packed(splicedBits(length, random));

const numbers = (values: readonly (number | boolean)[]): string | Uint8Array =>
  written(Float64Array.from(values, Number));

function askVector(vector: BitVector, random: Random, note: Note): void {
  const count = Math.min(6000, random.between(1, 40 + (vector.length >> 6)));
  const positions = placesTo(vector.length, count, random);
  const indices = positions.slice(0, 50).filter((i) => i < vector.length);
  note(written([vector.space, vector.usesKernel]));
  for (const b of ["0", "1"] as const) {
    const ks = placesTo(vector[`rank${b}`](vector.length) + 1, count, random);
    note(written(vector[`rank${b}Many`](positions)));
    note(written(vector[`select${b}Many`](Uint32Array.from(ks))));
    note(numbers([...positions.map((i) => vector[`rank${b}`](i)), ...ks.map((k) => vector[`select${b}`](k))]));
    note(numbers(indices.flatMap((i) => [vector.access(i), vector[`pred${b}`](i), vector[`succ${b}`](i)])));
    note(
      answerOf(() =>
        vector[`rank${b}Many`](
          Uint32Array.from(positions).with(random.below(count), random.pick([vector.length + 1, 2 ** 32 - 1])),
        ),
      ),
    );
  }
}

const VECTOR_BANDS = [
  { longest: 600, inputs: 1000 },
  { longest: 10_000, inputs: 600 },
  { longest: 300_000, inputs: 100 },
  { longest: 5_000_000, inputs: 25 },
  { longest: 80_000_000, inputs: 8 },
];

/** One value nearly throughout, so that its count passes 2^31 or 2^32 as the positions do. */
function huge(length: number, common: number, random: Random): Packed {
  const tail = splicedBits(2 ** 27, random);
  return packed([...run(1 - common, 3), ...run(common, length - 3 - lengthOf(tail)), ...tail]);
}

export function vectorExercises(round: number, kernel: boolean): Exercise[] {
  const name = `${kernel ? "kernel" : "plain"} BitVector`;
  const ask = ({ words, length }: Packed, random: Random, note: Note): void =>
    askVector(BitVector.fromWords(words, length, { kernel }), random, note);
  // Each takes seconds, so there is one of ones and one of zeros. The kernel ends at 2^32 bits.
  const hugeBands = round > 2 ? [] : [{ longest: (kernel ? 2 ** 31 : 2 ** 32) + 2 ** 28, inputs: 1, exact: true }];
  return [
    ...banded(name, round, VECTOR_BANDS, spliced, ask),
    ...banded(name, round, hugeBands, (length, random) => huge(length, round % 2, random), ask),
  ];
}

function askString({ words, length }: Packed, random: Random, note: Note): void {
  const strings = [BitString.fromWords(words, length)];
  for (let step = 0; step < 40; step++) {
    const [s, width] = [random.pick([...strings.slice(-1), random.pick(strings)]), random.between(0, 32)];
    const next = random.pick([
      () => s.reverse(),
      () => (s.length > 0 ? s.tail() : s),
      () => s.cons(random.below(2) === 1),
      () => s.consWord(width, random.below(2 ** 33)),
      () => (s.length < 2 * length ? s.concat(random.pick(strings)) : s),
    ]);
    strings.push(next());
  }
  for (const s of strings) {
    const from = random.between(0, s.length);
    const size = random.between(0, s.length - from);
    note(numbers([s.length, s.count(0, from, size), s.count(1, 0, s.length), s.word(from, Math.min(32, size))]));
  }
  const jacobson = new JacobsonRank(strings[0], random.below(2) === 1);
  note(numbers(placesTo(length, 60, random).map((i) => jacobson.rank(i))));
}

const STRING_BANDS = [
  { longest: 200, inputs: 800 },
  { longest: 20_000, inputs: 100 },
];

export const bitStringExercises = (round: number): Exercise[] =>
  banded("BitString", round, STRING_BANDS, spliced, askString);

/** Runs of one update around one place, so that nodes fill up and drain. */
function askDynamic({ words, length }: Packed, random: Random, note: Note): void {
  const sizes = {
    leafBits: Math.ceil(length / 2000) + random.magnitude(length + 40),
    fanout: 2 + random.magnitude(70),
  };
  const vector = DynamicBitVector.fromWords(words, length, random.below(3) === 0 ? undefined : sizes);
  for (let burst = 0; burst < 12; burst++) {
    const [update, at, density] = [random.below(3), random.pick([0, 1, random.fraction()]), random.pick([0, 1, 0.5])];
    for (let steps = random.magnitude(Math.min(40_000, 2 * length + 40)); steps > 0; steps--) {
      const [place, bit] = [burst % 3 === 0 ? random.fraction() : at, random.fraction() < density];
      if (update === 0 || vector.length === 0) vector.insert(Math.floor(place * vector.length), bit);
      else if (update === 1) vector.delete(Math.floor(place * (vector.length - 1)));
      else vector.set(Math.floor(place * (vector.length - 1)), bit);
    }
    const ask = (i: number): number[] => [
      vector.rank1(i),
      vector.rank0(i),
      vector.select1(i >> 1),
      vector.select0(i >> 1),
    ];
    note(numbers(placesTo(vector.length, Math.min(200, vector.length), random).flatMap(ask)));
  }
  note(written(vector.toWords()));
}

const DYNAMIC_BANDS = [
  { longest: 100, inputs: 600 },
  { longest: 3000, inputs: 150 },
  { longest: 70_000, inputs: 25 },
  { longest: 1_500_000, inputs: 8 },
];

export const dynamicExercises = (round: number): Exercise[] =>
  banded("DynamicBitVector", round, DYNAMIC_BANDS, spliced, askDynamic);
