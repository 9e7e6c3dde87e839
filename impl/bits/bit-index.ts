// The tables behind constant-time rank and sampled select, built and read in plain TypeScript.
// The kernel in kernels/assembly/bits builds and reads the same tables.
import { copyBits, maskBefore, popcount, selectInWord, WORD_BITS, WORD_RANGE, wordOf } from "./words.js";

export const BLOCK_WORDS = 8;
export const ENTRY_WORDS = 2;
const BLOCK_BITS = BLOCK_WORDS * WORD_BITS;
const QUARTER_BITS = BLOCK_BITS / 4;

/** At most one sample of each bit value is kept for this many bits. */
const BITS_PER_SAMPLE = 512;

/** Where one bit value occurs. */
export interface Samples {
  readonly count: number;
  /** The positions of occurrences 0, 2^shift, 2 * 2^shift and so on, and then the length. */
  readonly positions: Uint32Array | Float64Array;
  readonly shift: number;
}

export interface RankTables {
  readonly length: number;
  /** The bits, padded with zeros to a whole block that reaches past the last position. */
  readonly words: Uint32Array;
  /**
   * Two words for each block of 256 bits. The first, and above it the low byte of the second, count the ones before the
   * block. The other three bytes count the ones in its first 64, 128 and 192 bits.
   */
  readonly directory: Uint32Array;
}

export interface BitIndex extends RankTables {
  /** For zeros, and for ones. */
  readonly samples: readonly Samples[];
}

export const blocksFor = (length: number): number => Math.floor(length / BLOCK_BITS) + 1;

export const mostSamples = (length: number): number => Math.ceil(length / BITS_PER_SAMPLE) + 1;

/** The densest sampling of `count` occurrences that fits the allowance, and how many positions it stores. */
export function samplingOf(count: number, length: number): { readonly shift: number; readonly stored: number } {
  for (let shift = 0; ; shift++) {
    const stored = Math.ceil(count / 2 ** shift) + 1;
    if (stored <= mostSamples(length)) return { shift, stored };
  }
}

/** How many of `bits` bits, `ones` of them 1, equal `bit`. */
export const occurrences = (bit: number, bits: number, ones: number): number => (bit === 1 ? ones : bits - ones);

function onesBeforeBlock(directory: Uint32Array, block: number): number {
  return directory[ENTRY_WORDS * block] + (directory[ENTRY_WORDS * block + 1] & 255) * WORD_RANGE;
}

function onesBeforeQuarter(directory: Uint32Array, block: number, quarter: number): number {
  return ((directory[ENTRY_WORDS * block + 1] & ~255) >>> (8 * quarter)) & 255;
}

/** The ones in `[0, i)`. */
export function rank({ words, directory }: RankTables, i: number): number {
  const at = wordOf(i);
  const block = at >>> 3;
  // A mask in place of a branch, which would be mispredicted half the time.
  const firstHalf = words[at & ~1] & -(at & 1);
  const inQuarter = popcount(firstHalf) + popcount(words[at] & maskBefore(i));
  return onesBeforeBlock(directory, block) + onesBeforeQuarter(directory, block, (at >>> 1) & 3) + inQuarter;
}

/** The position of the `bit` that has `k` others before it; -1 when there is none. */
export function select(index: BitIndex, bit: number, k: number): number {
  const { count, positions, shift } = index.samples[bit];
  if (k >= count) return -1;
  const sample = (k / (1 << shift)) >>> 0;
  return selectBetween(index, bit, k, wordOf(positions[sample]) >>> 3, wordOf(positions[sample + 1]) >>> 3);
}

/** Select, where the answer is known to lie in blocks `first..last`. Comparisons are used as numbers, not branched on. */
function selectBetween({ words, directory }: RankTables, bit: number, k: number, first: number, last: number): number {
  let block = first;
  for (let candidates = last - first + 1; candidates > 1; ) {
    const half = candidates >>> 1;
    const before = occurrences(bit, (block + half) * BLOCK_BITS, onesBeforeBlock(directory, block + half));
    block += half * +(before <= k);
    candidates -= half;
  }
  let rest = k - occurrences(bit, block * BLOCK_BITS, onesBeforeBlock(directory, block));

  let quarter = 0;
  for (let next = 1; next < 4; next++) {
    quarter += +(occurrences(bit, next * QUARTER_BITS, onesBeforeQuarter(directory, block, next)) <= rest);
  }
  rest -= occurrences(bit, quarter * QUARTER_BITS, onesBeforeQuarter(directory, block, quarter));

  const flip = bit - 1;
  const start = block * BLOCK_WORDS + 2 * quarter;
  const inFirstHalf = popcount(words[start] ^ flip);
  const half = +(inFirstHalf <= rest);
  return (start + half) * WORD_BITS + selectInWord(words[start + half] ^ flip, rest - half * inFirstHalf);
}

function buildDirectory(words: Uint32Array, blocks: number): Uint32Array {
  const directory = new Uint32Array(blocks * ENTRY_WORDS);
  let before = 0;
  for (let block = 0; block < blocks; block++) {
    let bytes = Math.floor(before / WORD_RANGE);
    let inBlock = 0;
    for (let quarter = 0; quarter < 4; quarter++) {
      const start = block * BLOCK_WORDS + 2 * quarter;
      bytes |= inBlock << (8 * quarter);
      inBlock += popcount(words[start]) + popcount(words[start + 1]);
    }
    directory[ENTRY_WORDS * block] = before;
    directory[ENTRY_WORDS * block + 1] = bytes;
    before += inBlock;
  }
  return directory;
}

function buildSamples(tables: RankTables, bit: number): Samples {
  const { length, directory } = tables;
  const count = occurrences(bit, length, rank(tables, length));
  const { shift, stored } = samplingOf(count, length);
  const positions = length < WORD_RANGE ? new Uint32Array(stored) : new Float64Array(stored);
  const lastBlock = blocksFor(length) - 1;
  let block = 0;
  for (let sample = 0; sample < stored - 1; sample++) {
    const k = sample * (1 << shift);
    while (
      block < lastBlock &&
      occurrences(bit, (block + 1) * BLOCK_BITS, onesBeforeBlock(directory, block + 1)) <= k
    ) {
      block++;
    }
    positions[sample] = selectBetween(tables, bit, k, block, block);
  }
  positions[stored - 1] = length;
  return { count, positions, shift };
}

/** Indexes a copy of the first `length` bits. */
export function buildIndex(source: Uint32Array, length: number): BitIndex {
  const blocks = blocksFor(length);
  const words = copyBits(source, length, new Uint32Array(blocks * BLOCK_WORDS));
  const directory = buildDirectory(words, blocks);
  const samples = [0, 1].map((bit) => buildSamples({ length, words, directory }, bit));
  return { length, words, directory, samples };
}
