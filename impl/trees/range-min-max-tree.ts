// Navarro and Sadakane, Fully functional static and dynamic succinct trees.
// The excess at `i` is the ones less the zeros among the first `i` bits.
import { type RankTables, rank } from "../bits/bit-index.js";
import { bitAt, popcount } from "../bits/words.js";

const BYTE_BITS = 8;

const NOT_FOUND = -1;

const excessOfBits = (bits: number, length: number): number => 2 * popcount(bits & ~(-1 << length)) - length;

const BYTE_EXCESS = Int8Array.from({ length: 256 }, (_, byte) => excessOfBits(byte, BYTE_BITS));

/** The least excess in a byte, both ends included. */
const BYTE_MINIMUM = BYTE_EXCESS.map((_, byte) =>
  Math.min(...Array.from({ length: BYTE_BITS + 1 }, (_, length) => excessOfBits(byte, length))),
);

const byteAt = (words: Uint32Array, i: number): number => (words[i >>> 5] >>> i) & 255;

const stepAt = (words: Uint32Array, i: number): number => (bitAt(words, i) ? 1 : -1);

/** The parity of the nodes that lie on that side of their sibling. */
const LEFT = 0;
const RIGHT = 1;

/**
 * Finds the nearest place where the excess of balanced parentheses is lower, in logarithmic time.
 * Matching and enclosing never look for a higher excess, so of the minima and maxima only the minima are stored.
 */
export class RangeMinMaxTree {
  readonly #bits: RankTables;
  readonly #blockBits: number;
  readonly #firstLeaf: number;
  /** A complete binary tree with its root at 1. A leaf holds the least excess in its block, both ends included. */
  readonly #minima: Int32Array;

  constructor(bits: RankTables, blockBytes: number) {
    this.#bits = bits;
    this.#blockBits = blockBytes * BYTE_BITS;
    this.#firstLeaf = 2 ** Math.ceil(Math.log2(Math.ceil(bits.length / this.#blockBits)));
    // Leaves past the last block keep 0, the excess at the end.
    const minima = new Int32Array(2 * this.#firstLeaf);
    let excess = 0;
    for (let i = 0; i < bits.length; i += BYTE_BITS) {
      const leaf = this.#firstLeaf + this.#blockOf(i);
      const byte = byteAt(bits.words, i);
      minima[leaf] = Math.min(i % this.#blockBits === 0 ? excess : minima[leaf], excess + BYTE_MINIMUM[byte]);
      excess += BYTE_EXCESS[byte];
    }
    for (let node = this.#firstLeaf - 1; node > 0; node--) {
      minima[node] = Math.min(minima[2 * node], minima[2 * node + 1]);
    }
    this.#minima = minima;
  }

  get byteLength(): number {
    return this.#minima.byteLength;
  }

  /** The first place after `i` with a lower excess. The excess at `i` must be positive. */
  nextLower(i: number): number {
    const near = this.#scanForward(i, 1);
    if (near !== NOT_FOUND) return near;
    const target = this.#excess(i) - 1;
    const start = this.#nearestBlock(this.#blockOf(i), RIGHT, target) * this.#blockBits;
    return this.#scanForward(start, this.#excess(start) - target);
  }

  /** The last place before `i` with a lower excess. The excess at `i` must be positive. */
  previousLower(i: number): number {
    const near = this.#scanBackward(i, 1);
    if (near !== NOT_FOUND) return near;
    const target = this.#excess(i) - 1;
    const end = (this.#nearestBlock(this.#blockOf(i - 1), LEFT, target) + 1) * this.#blockBits;
    return this.#scanBackward(end, this.#excess(end) - target);
  }

  #excess(i: number): number {
    return 2 * rank(this.#bits, i) - i;
  }

  #blockOf(i: number): number {
    return Math.floor(i / this.#blockBits);
  }

  /** The nearest block on one side of `block` in which the excess gets down to `target`. */
  #nearestBlock(block: number, side: number, target: number): number {
    let node = this.#firstLeaf + block;
    while ((node & 1) === side || this.#minima[node ^ 1] > target) node >>= 1;
    node ^= 1;
    while (node < this.#firstLeaf) {
      const nearer = 2 * node + 1 - side;
      node = this.#minima[nearer] > target ? nearer ^ 1 : nearer;
    }
    return node - this.#firstLeaf;
  }

  /** The first place in the block that starts at or before `from` where the excess has fallen by `fall`. */
  #scanForward(from: number, fall: number): number {
    const { words } = this.#bits;
    const end = (this.#blockOf(from) + 1) * this.#blockBits;
    for (let i = from, left = fall; i < end; ) {
      const byte = byteAt(words, i);
      if (i % BYTE_BITS === 0 && left + BYTE_MINIMUM[byte] > 0) {
        left += BYTE_EXCESS[byte];
        i += BYTE_BITS;
      } else {
        left += stepAt(words, i++);
        if (left === 0) return i;
      }
    }
    return NOT_FOUND;
  }

  /** The same towards the start of the block that ends at or after `from`. */
  #scanBackward(from: number, fall: number): number {
    const { words } = this.#bits;
    const start = this.#blockOf(from - 1) * this.#blockBits;
    for (let i = from, left = fall; i > start; ) {
      const byte = byteAt(words, (i - 1) & -BYTE_BITS);
      if (i % BYTE_BITS === 0 && left - BYTE_EXCESS[byte] + BYTE_MINIMUM[byte] > 0) {
        left -= BYTE_EXCESS[byte];
        i -= BYTE_BITS;
      } else {
        left -= stepAt(words, --i);
        if (left === 0) return i;
      }
    }
    return NOT_FOUND;
  }
}
