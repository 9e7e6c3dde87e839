// Picks the arguments at which indices go wrong.
import type { Random } from "../../../oracles/seeded-random.js";

/** Both ends included; empty when the first is the greater. */
export type Range = readonly [low: number, high: number];

/** How many arguments to try, and the positions or nodes to try first. */
export interface Probing {
  readonly most: number;
  readonly random: Random;
  readonly near?: readonly number[];
}

/** The arguments with the first moved into the range. */
export const clamped = (group: readonly number[], [low, high]: Range): number[] | undefined =>
  low <= high ? group.with(0, Math.min(high, Math.max(low, group[0]))) : undefined;

/** The share of the arguments that is not left to chance. */
const AIMED = 0.8;

/** `first..last`, both included. */
export function upTo(last: number, first = 0): number[] {
  const values: number[] = [];
  for (let value = first; value <= last; value++) values.push(value);
  return values;
}

function* aimedValues([low, high]: Range, { most, near = [] }: Probing): Generator<number> {
  const around = (centre: number): number[] => [centre, centre - 1, centre + 1];
  yield* [low, high, high - 1, low + 1];
  yield* near.flatMap(around);
  for (let power = 2 ** Math.floor(Math.log2(high + 1)); power >= 4; power /= 2) {
    yield* around(power);
    // The start of the last block of this size.
    yield* around(high - (high % power));
  }
  const stride = 2 ** Math.max(3, Math.ceil(Math.log2((6 * (high - low)) / most)));
  for (let multiple = stride; multiple <= high; multiple += stride) yield* around(multiple);
}

/**
 * The whole range if it is small enough; otherwise its ends, block boundaries and random places.
 * As often as not they come shuffled and with a repeat, for structures that remember their last query.
 */
export function boundaryValues(range: Range, probing: Probing): number[] {
  const [low, high] = range;
  const { most, random } = probing;
  const values = high - low < most ? upTo(high, low) : sampled(range, probing);
  if (values.length < 2 || random.below(2) === 0) return values;
  const shuffled = random.shuffled(values);
  return [shuffled[0], ...shuffled];
}

function sampled(range: Range, probing: Probing): number[] {
  const [low, high] = range;
  const { most, random } = probing;
  const values = new Set<number>();
  const add = (value: number): unknown => low <= value && value <= high && values.add(value);
  for (const value of aimedValues(range, probing)) {
    if (values.size >= AIMED * most) break;
    add(value);
  }
  for (let left = most - values.size; left > 0; left--) {
    const [place, block] = [random.between(low, high), 2 ** random.between(5, 12)];
    add(left % 2 === 0 || block > place ? place : place - (place % block) + random.between(-1, 1));
  }
  return [...values].sort((a, b) => a - b);
}
