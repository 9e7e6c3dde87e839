// A single rank, where what counts is the number of instructions. The tables are those of bit-index.ts.
import { tableWords } from "./bit-index.js";
import { popcount } from "./words.js";

/** Three reads of a table take half the instructions of `popcount`. */
const ONES_IN_11_BITS = new Uint8Array(2 ** 11).map((_, bits) => popcount(bits));

/** The positions below this suit `nearRank`: they are small integers, and the quarter after theirs has an entry. */
export const nearRankEnd = (length: number): number =>
  Math.min(length + 1, 32 * (tableWords(length).words - 1), 2 ** 31 - 64) | 0;

/** The ones in `[0, i)`. It counts within one word, from the nearer end of its quarter. */
export function nearRank(words: Uint32Array, directory: Uint32Array, i: number): number {
  const edge = ((i + 32) | 0) >> 6;
  const entry = (edge >> 2) << 1;
  const backwards = (i << 26) >> 31;
  const bits = words[i >> 5] & ~((-1 << i) ^ backwards);
  const between = ONES_IN_11_BITS[bits & 2047] + ONES_IN_11_BITS[(bits >>> 11) & 2047] + ONES_IN_11_BITS[bits >>> 22];
  return (
    ((directory[entry] | 0) + ((directory[entry | 1] >>> (edge << 3)) & 255) + (between ^ backwards) - backwards) | 0
  );
}
