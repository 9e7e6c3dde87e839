import { bitAt, maskBefore, popcount, selectInWord, WORD_BITS, wordOf } from "../bits/words.js";
import type { Part } from "./part.js";
import { onesIn, shiftDown, shiftUp } from "./word-runs.js";

/** Position `length` has a word too, so that no loop needs a special case at the end. */
const wordsHolding = (length: number): number => wordOf(length) + 1;

// The shifts by 5 and 10 below divide by a word and a block.
const BLOCK_WORDS = 32;
const BLOCK_BITS = 1024;

/** Room for so many words of bits, and a count for each block of them but the first. */
const arrayFor = (words: number): Uint32Array => new Uint32Array(words + Math.floor((words - 1) / BLOCK_WORDS));

/**
 * A run of bits packed in words. The array follows the length closely, and its bits past the length are 0.
 * From its end backwards it also holds the ones before block 1, 2 and so on: an array of their own would take far more.
 */
export class Leaf implements Part {
  length = 0;
  ones = 0;
  words: Uint32Array;

  /** An empty leaf with room to append `bits` bits. */
  constructor(bits: number) {
    this.words = arrayFor(wordsHolding(bits));
  }

  get width(): number {
    return this.length;
  }

  /** How many of `words` are for bits. */
  get capacity(): number {
    const { length } = this.words;
    return length - (((length - 1) / (BLOCK_WORDS + 1)) >>> 0);
  }

  access(i: number): boolean {
    return bitAt(this.words, i);
  }

  /** The ones before a block, or all of them where there is no such block. */
  onesBefore(block: number): number {
    if (block === 0) return 0;
    return block * BLOCK_BITS > this.length ? this.ones : this.words[this.words.length - block] | 0;
  }

  /** Counts from the nearer end of the block. */
  rank(i: number): number {
    const at = i >> 5;
    const block = (i + BLOCK_BITS / 2) >> 10;
    const edge = Math.min(block * BLOCK_WORDS, (this.length >> 5) + 1);
    const between = onesIn(this.words, Math.min(at, edge), Math.max(at, edge));
    return this.onesBefore(block) + (edge > at ? -between : between) + popcount(this.words[at] & maskBefore(i));
  }

  select(bit: number, k: number): number {
    const { words } = this;
    const flip = bit - 1;
    let block = 0;
    let rest = k;
    // A binary search by sign bits, since a branch would be mispredicted half the time.
    for (let reach = this.length >> 10; reach > 0; reach >>= 1) {
      const half = (reach + 1) >> 1;
      const ones = words[words.length - block - half] | 0;
      const left = k - ((((block + half) << 10) & flip) + (ones ^ flip) - flip);
      const stays = left >> 31;
      block += half & ~stays;
      rest = (rest & stays) | (left & ~stays);
    }
    let w = block * BLOCK_WORDS;
    for (let found = popcount(words[w] ^ flip); rest >= found; found = popcount(words[++w] ^ flip)) rest -= found;
    return (w << 5) + selectInWord(words[w] ^ flip, rest);
  }

  set(i: number, bit: number): number {
    const { words } = this;
    const change = bit - Number(this.access(i));
    words[i >> 5] += change << i;
    for (let block = this.length >> 10; block > i >> 10; block--) words[words.length - block] += change;
    this.ones += change;
    return change;
  }

  insert(i: number, bit: number): void {
    this.fitWords(this.length + 1);
    const { words } = this;
    const at = i >> 5;
    const before = maskBefore(i);
    const word = words[at];
    words[at] = (word & before) | (bit << i) | ((word & ~before) << 1);
    shiftUp(words, at + 1, (this.length + 1) >> 5, word | 0);
    // Each later block has taken its first bit from the one before.
    for (let block = this.length >> 10; block > i >> 10; block--) {
      words[words.length - block] += bit - (words[block * BLOCK_WORDS] & 1);
    }
    this.grow(1, bit);
  }

  delete(i: number): number {
    const { words } = this;
    const at = i >> 5;
    const word = words[at];
    const bit = (word >>> i) & 1;
    for (let block = this.length >> 10; block > i >> 10; block--) {
      words[words.length - block] += (words[block * BLOCK_WORDS] & 1) - bit;
    }
    const before = maskBefore(i);
    const next = shiftDown(words, this.length >> 5, at + 1);
    words[at] = (word & before) | ((word >>> 1) & ~before) | (next << 31);
    this.length--;
    this.ones -= bit;
    this.fitWords(this.length);
    return bit;
  }

  slice(from: number, to: number): Leaf {
    return new Leaf(to - from).append(this.words, from, to);
  }

  joined(next: Leaf): Leaf {
    return concatenated([this, next]);
  }

  /** Adds the bits `from..to - 1` of `source`, in pieces that cross a word boundary on neither side. */
  append(source: Uint32Array, from: number, to: number): this {
    for (let i = from; i < to; ) {
      const taken = Math.min(to - i, WORD_BITS - Math.max(i & 31, this.length & 31));
      const piece = (source[wordOf(i)] >>> i) & (-1 >>> (WORD_BITS - taken));
      this.words[wordOf(this.length)] |= piece << this.length;
      this.grow(taken, popcount(piece));
      i += taken;
    }
    return this;
  }

  /** Notes bits that were added. They reach at most to the start of a new block. */
  private grow(bits: number, ones: number): void {
    this.length += bits;
    this.ones += ones;
    if (this.length % BLOCK_BITS === 0) this.words[this.words.length - this.length / BLOCK_BITS] = this.ones;
  }

  /** Resizes to a sixteenth more than `length` needs, once the array is too short or has an eighth and a word to spare. */
  private fitWords(length: number): void {
    const needed = wordsHolding(length);
    const spare = this.capacity - needed;
    if (spare >= 0 && spare <= (needed >>> 3) + 1) return;
    const words = arrayFor(needed + (needed >>> 4));
    const counts = this.length >> 10;
    words.set(this.words.subarray(0, wordsHolding(this.length)));
    words.set(this.words.subarray(this.words.length - counts), words.length - counts);
    this.words = words;
  }
}

export function concatenated(leaves: readonly Leaf[]): Leaf {
  const all = new Leaf(leaves.reduce((bits, leaf) => bits + leaf.length, 0));
  for (const leaf of leaves) all.append(leaf.words, 0, leaf.length);
  return all;
}
