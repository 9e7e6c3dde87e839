// Seeded bits and queries for the rank and select benchmarks.
import { seededWords } from "../../../oracles/seeded-random.js";

const WORD_RANGE = 2 ** 32;

/** Words whose bits are 1 with probability `density`. `length` must be a multiple of 32. */
export function randomWords(length: number, density: number): Uint32Array {
  const next = seededWords(length);
  const words = new Uint32Array(length / 32);
  if (density === 0.5) return words.map(next);
  const gap = (): number => Math.floor(Math.log((next() + 1) / WORD_RANGE) / Math.log1p(-density));
  for (let i = gap(); i < length; i += 1 + gap()) words[i >>> 5] |= 1 << i;
  return words;
}

/** `count` numbers below `limit`. */
export function randomQueries(count: number, limit: number): Uint32Array {
  const next = seededWords(count + limit);
  return new Uint32Array(count).map(() => (next() / WORD_RANGE) * limit);
}
