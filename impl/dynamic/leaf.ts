import { bitAt, maskBefore, popcount, selectInWord, WORD_BITS, wordOf } from "../bits/words.js";
import type { Part } from "./part.js";

/** Position `length` has a word too, so that no loop needs a special case at the end. */
const wordsHolding = (length: number): number => wordOf(length) + 1;

/** A run of bits packed in words. The array follows the length closely, and its bits past the length are 0. */
export class Leaf implements Part {
  length = 0;
  ones = 0;
  words: Uint32Array;

  /** An empty leaf with room to append `bits` bits. */
  constructor(bits: number) {
    this.words = new Uint32Array(wordsHolding(bits));
  }

  get width(): number {
    return this.length;
  }

  access(i: number): boolean {
    return bitAt(this.words, i);
  }

  /** Counts from the nearer end. */
  rank(i: number): number {
    const at = wordOf(i);
    const before = 2 * i < this.length ? this.onesIn(0, at) : this.ones - this.onesIn(at, wordsHolding(this.length));
    return before + popcount(this.words[at] & maskBefore(i));
  }

  select(bit: number, k: number): number {
    const { words } = this;
    const flip = bit - 1;
    let w = 0;
    for (let found = popcount(words[0] ^ flip); k >= found; found = popcount(words[++w] ^ flip)) k -= found;
    return w * WORD_BITS + selectInWord(words[w] ^ flip, k);
  }

  set(i: number, bit: number): number {
    const change = bit - Number(this.access(i));
    this.words[wordOf(i)] += change << i;
    this.ones += change;
    return change;
  }

  insert(i: number, bit: number): void {
    this.length++;
    this.ones += bit;
    this.fitWords();
    const { words } = this;
    const at = wordOf(i);
    for (let w = wordOf(this.length); w > at; w--) words[w] = (words[w] << 1) | (words[w - 1] >>> 31);
    const before = maskBefore(i);
    words[at] = (words[at] & before) | (bit << i) | ((words[at] & ~before) << 1);
  }

  delete(i: number): number {
    const { words } = this;
    const bit = Number(this.access(i));
    const at = wordOf(i);
    const last = wordOf(this.length);
    const before = maskBefore(i);
    const kept = words[at] & before;
    for (let w = at; w < last; w++) words[w] = (words[w] >>> 1) | (words[w + 1] << 31);
    words[last] >>>= 1;
    words[at] = kept | (words[at] & ~before);
    this.length--;
    this.ones -= bit;
    this.fitWords();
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
      this.length += taken;
      this.ones += popcount(piece);
      i += taken;
    }
    return this;
  }

  /** The ones in the words `from..to - 1`. */
  private onesIn(from: number, to: number): number {
    const { words } = this;
    let ones = 0;
    for (let w = from; w < to; w++) ones += popcount(words[w]);
    return ones;
  }

  /** Resizes to a sixteenth more than is needed, once the array is too short or has an eighth and a word to spare. */
  private fitWords(): void {
    const needed = wordsHolding(this.length);
    const spare = this.words.length - needed;
    if (spare >= 0 && spare <= (needed >>> 3) + 1) return;
    const words = new Uint32Array(needed + (needed >>> 4));
    words.set(this.words.subarray(0, needed));
    this.words = words;
  }
}

export function concatenated(leaves: readonly Leaf[]): Leaf {
  const all = new Leaf(leaves.reduce((bits, leaf) => bits + leaf.length, 0));
  for (const leaf of leaves) all.append(leaf.words, 0, leaf.length);
  return all;
}
