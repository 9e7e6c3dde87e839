import type { Selector } from "../bits/bit-kernel.js";
import { BitVector, UNCHECKED } from "../bits/bit-vector.js";
import { type BitSource, bitsFrom, lowestOne } from "../bits/words.js";
import { type Encoding, loudsOfBits, loudsOfDegrees } from "./encoding.js";
import { LoudsNavigation } from "./louds-navigation.js";
import { NO_NODE } from "./ordinal-tree.js";

/**
 * A fixed tree of up to 10^9 nodes, numbered in level order, in under 3 bits a node.
 * Its positions fit 31 bits, so it reads the tables in integers: a query is then short enough to overlap with the next.
 */
export class LoudsTree extends LoudsNavigation<BitVector> {
  readonly #words: Uint32Array;
  readonly #select0: Selector;
  readonly #select1: Selector;
  readonly #nodeCount: number = 0;

  private constructor({ words, length }: Encoding) {
    super(BitVector.fromWords(words, length));
    const unchecked = this.bits[UNCHECKED];
    this.#words = unchecked.words;
    this.#nodeCount = this.nodeCount | 0;
    [this.#select0, this.#select1] = unchecked.selectors;
  }

  /** From a LOUDS encoding without the `10` prefix. Bits that encode no tree get a `RangeError` with the position. */
  static fromBits(bits: BitSource): LoudsTree {
    return new LoudsTree(loudsOfBits(bits));
  }

  /** From each node's number of children, listed in pre-order. */
  static fromDegrees(degrees: ArrayLike<number>): LoudsTree {
    return new LoudsTree(loudsOfDegrees(degrees));
  }

  /** The usual case in one piece, and in integers throughout. */
  override child(v: number, i: number): number {
    const isUsual = typeof v === "number" && typeof i === "number" && (v | 0) === v && (i & 31) === i;
    if (!(isUsual && v > 0 && v < this.#nodeCount)) return super.child(v, i);
    const start = ((this.#select0(v - 1) | 0) + 1) | 0;
    const words = this.#words;
    const bits = (words[start >> 5] >>> start) | ((words[(start >> 5) + 1] << 1) << ~start);
    return ~bits << ~i === 0 ? (start + i + 1 - v) | 0 : NO_NODE;
  }

  get byteLength(): number {
    return Object.values(this.bits.space).reduce((total, bytes) => total + bytes);
  }

  protected override startOf(v: number): number {
    return v === 0 ? 0 : (this.#select0(v - 1) | 0) + 1;
  }

  /** The zero is nearly always within a word's length, which saves a select. */
  protected override endOf(start: number, v: number): number {
    const zeros = ~bitsFrom(this.#words, start);
    return zeros === 0 ? super.endOf(start, v) : start + lowestOne(zeros);
  }

  protected override edgeTo(v: number): number {
    return this.#select1(v - 1) | 0;
  }
}
