import type { Random } from "fast-check";
import { customDomain, type Domain, type Recipes } from "./domain.js";

const WORD_BITS = 32;

function* towards(low: number, value: number): Generator<number> {
  for (let step = value - low; step > 0; step = Math.floor(step / 2)) yield value - step;
}

function* upwards(low: number, high: number): Generator<number> {
  for (let value = low; value <= high; value++) yield value;
}

/** Mostly uniform, but often at either end or beside a word boundary, where indices go wrong. */
function drawBetween(random: Random, low: number, high: number): number {
  const uniform = random.nextInt(low, high);
  if (high - low < 8) return uniform;
  const nearby = (centre: number): number => Math.min(high, Math.max(low, centre + random.nextInt(-1, 1)));
  const style = random.nextInt(0, 9);
  if (style === 0) return nearby(low + 1);
  if (style === 1) return nearby(high - 1);
  if (style === 2 && high >= WORD_BITS) return nearby(Math.round(uniform / WORD_BITS) * WORD_BITS);
  return uniform;
}

/** The integers `low..high`. The exhaustive tester tries them all for each value of the variables before. */
export function between(low: number, high: number): Domain<number> {
  const clamp = (value: number): number => Math.min(high, Math.max(low, value));
  const range: Recipes<number, number> = {
    description: `${low}..${high}`,
    largestSize: low <= high ? 0 : -1,
    ofSize: (size) => (size === 0 ? upwards(low, high) : []),
    draw: (random) => drawBetween(random, low, high),
    shrink: (value) => towards(low, value),
    // An index follows its item when the list loses a piece in front of it.
    refit: (value, lost) => [...new Set([clamp(value), clamp(value - lost), clamp(value - Math.min(lost, 1))])],
    sizeOf: () => 0,
    build: (value) => value,
    recipeOf: (value) => value,
  };
  return range;
}

export const upTo = (high: number): Domain<number> => between(0, high);

export const below = (limit: number): Domain<number> => between(0, limit - 1);

export interface NaturalsOptions {
  /** The least value. Default 0. */
  readonly from?: number;
  /** How far past `from` random values go in a default run. Default 70. */
  readonly reach?: number;
}

/** The naturals without end; a number's size is its distance from the least. */
export function naturals({ from = 0, reach = 70 }: NaturalsOptions = {}): Domain<number> {
  return customDomain<number>({
    description: from === 0 ? "natural" : `natural from ${from}`,
    whole: from === 0,
    ofSize: (size) => [from + size],
    draw: (random, scale) =>
      drawBetween(random, from, from + (random.nextBoolean() ? Math.min(reach, 7) : reach * scale)),
    shrink: (value) => towards(from, value),
    refit: (value, lost) => [...new Set([Math.max(from, value), Math.max(from, value - lost)])],
    sizeOf: (value) => value - from,
  });
}

export const nat: Domain<number> = naturals();
