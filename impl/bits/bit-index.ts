// The tables behind constant-time rank and sampled select, built and read in plain TypeScript.
// The kernel in kernels/assembly/bits builds and reads the same tables.
import { LOW_RANGE, samplingOf } from "./sampling.js";
import { copyBits, lowestOne, maskBefore, popcount, selectInWord, WORD_RANGE, wordOf } from "./words.js";

const BLOCK_BITS = 256;
const BLOCK_WORDS = 8;
const ENTRY_WORDS = 2;

/** Where one bit value occurs. */
export interface Samples {
  readonly count: number;
  /** The positions of occurrences 0, 2^shift, 2 * 2^shift and so on, and then the length. */
  readonly positions: Uint32Array | Float64Array;
  readonly shift: number;
  /** The low 16 bits of every position where the value is rare, and otherwise nothing. */
  readonly lows: Uint16Array;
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

export const tableWords = (length: number): { readonly words: number; readonly directory: number } => ({
  words: BLOCK_WORDS * blocksFor(length),
  directory: ENTRY_WORDS * blocksFor(length),
});

/** How many of `bits` bits, `ones` of them 1, equal `bit`. */
export const occurrences = (bit: number, bits: number, ones: number): number => (bit === 1 ? ones : bits - ones);

/** The ones in `[0, i)`. */
export function rank({ words, directory }: RankTables, i: number): number {
  const at = wordOf(i);
  const entry = ENTRY_WORDS * (at >>> 3);
  const bytes = directory[entry + 1];
  const beforeQuarter = ((bytes & ~255) >>> ((at & 6) << 2)) & 255;
  // A mask in place of a branch, which would be mispredicted half the time.
  const inQuarter = popcount(words[at & ~1] & -(at & 1)) + popcount(words[at] & maskBefore(i));
  return (bytes & 255) * 2 ** 32 + directory[entry] + (beforeQuarter + inQuarter);
}

/**
 * `k` less the occurrences of `bit` before a block. Between two samples this is small, so it is exact although it is
 * worked out modulo 2^32; and its sign bit compares without a branch.
 */
function restAt(directory: Uint32Array, bit: number, k: number, block: number): number {
  const ones = directory[ENTRY_WORDS * block] | 0;
  return (k - (bit === 1 ? ones : (block << 8) - ones)) | 0;
}

/** The position of the `bit` that has `k` others before it. There must be one. */
export function select(index: BitIndex, bit: number, k: number): number {
  const { positions, shift, lows } = index.samples[bit];
  if (shift === 0) return positions[k];
  const sample = (k / (1 << shift)) >>> 0;
  const first = positions[sample];
  const next = positions[sample + 1];
  if (lows.length > 0 && next - first <= LOW_RANGE) return first + ((lows[k] - first) & 0xffff);
  let block = wordOf(first) >>> 3;
  for (let reach = (wordOf(next) >>> 3) - block; reach > 0; reach >>= 1) {
    const half = (reach + 1) >> 1;
    block += half & ~(restAt(index.directory, bit, k | 0, block + half) >> 31);
  }
  return selectInBlock(index, bit, restAt(index.directory, bit, k | 0, block), block);
}

/** The position of the `bit` that has `k` others before it in its block. */
function selectInBlock({ words, directory }: RankTables, bit: number, k: number, block: number): number {
  const ones = directory[ENTRY_WORDS * block + 1] & ~255;
  const counts = bit === 1 ? ones : ((0xc0804000 | 0) - ones) | 0;
  const quarter =
    3 + ((k - ((counts >>> 8) & 255)) >> 31) + ((k - ((counts >>> 16) & 255)) >> 31) + ((k - (counts >>> 24)) >> 31);
  const rest = k - ((counts >>> (quarter << 3)) & 255);

  const flip = bit - 1;
  const start = BLOCK_WORDS * block + 2 * quarter;
  const inFirstWord = popcount(words[start] ^ flip);
  const inSecond = ~(rest - inFirstWord) >> 31;
  const at = start - inSecond;
  return 32 * at + selectInWord(words[at] ^ flip, rest - (inFirstWord & inSecond));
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

function buildLows(words: Uint32Array, bit: number, listed: number): Uint16Array {
  const lows = new Uint16Array(listed);
  for (let at = 0, k = 0; k < listed; at++) {
    for (let left = words[at] ^ (bit - 1); left !== 0 && k < listed; left &= left - 1) {
      lows[k++] = 32 * at + lowestOne(left);
    }
  }
  return lows;
}

function buildSamples(tables: RankTables, bit: number): Samples {
  const { length, words, directory } = tables;
  const count = occurrences(bit, length, rank(tables, length));
  const { shift, stored, listed } = samplingOf(count, length);
  const positions = length < WORD_RANGE ? new Uint32Array(stored) : new Float64Array(stored);
  const lastBlock = blocksFor(length) - 1;
  let block = 0;
  for (let sample = 0; sample < stored - 1; sample++) {
    const k = sample * (1 << shift);
    while (block < lastBlock && restAt(directory, bit, k, block + 1) >= 0) block++;
    positions[sample] = selectInBlock(tables, bit, restAt(directory, bit, k, block), block);
  }
  positions[stored - 1] = length;
  return { count, positions, shift, lows: buildLows(words, bit, listed) };
}

/** Indexes a copy of the first `length` bits. */
export function buildIndex(source: Uint32Array, length: number): BitIndex {
  const blocks = blocksFor(length);
  const words = copyBits(source, length, new Uint32Array(blocks * BLOCK_WORDS));
  const directory = buildDirectory(words, blocks);
  const samples = [0, 1].map((bit) => buildSamples({ length, words, directory }, bit));
  return { length, words, directory, samples };
}
