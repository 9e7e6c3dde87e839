import type { RankSelect } from "../bits/rank-select.js";
import { type BitSource, checkWords, packBits, wordsFor } from "../bits/words.js";
import { type Bit, bitValue, checkIndex, checkNatural, checkPosition } from "../guards.js";
import { Branch } from "./branch.js";
import { concatenated, Leaf } from "./leaf.js";
import { type DynamicBitVectorOptions, type NodeSizes, nodeSizes } from "./options.js";
import { divided, type Part } from "./part.js";

/** The key under which the lemmas reach the tree, to check its invariants. The package does not export it. */
export const ROOT: unique symbol = Symbol("root");

const leavesOf = (part: Part): Leaf[] => (part instanceof Branch ? part.children.flatMap(leavesOf) : [part as Leaf]);

/**
 * A sequence of bits that can grow, shrink and change: a B+ tree over word-packed leaves.
 * Each query and update takes logarithmic time. Positions count from 0, and a refused update changes nothing.
 */
export class DynamicBitVector implements RankSelect {
  readonly #sizes: NodeSizes;
  #root: Part = new Leaf(0);

  /** An empty vector. */
  constructor(options: DynamicBitVectorOptions = {}) {
    this.#sizes = nodeSizes(options);
  }

  /** From a string of `0` and `1`, or an array-like of booleans or of 0 and 1, in linear time. */
  static from(bits: BitSource, options?: DynamicBitVectorOptions): DynamicBitVector {
    return DynamicBitVector.fromWords(packBits(bits), bits.length, options);
  }

  /** From a copy of the first `length` bits of `words`, least significant bit first. */
  static fromWords(words: Uint32Array, length: number, options?: DynamicBitVectorOptions): DynamicBitVector {
    checkWords(words, length);
    const vector = new DynamicBitVector(options);
    vector.#root = new Leaf(length).append(words, 0, length);
    vector.#addLevels();
    return vector;
  }

  get length(): number {
    return this.#root.length;
  }

  get [ROOT](): Part {
    return this.#root;
  }

  access(i: number): boolean {
    checkIndex("index", i, this.length);
    return this.#root.access(i);
  }

  rank1(i: number): number {
    checkPosition("position", i, this.length);
    return this.#root.rank(i);
  }

  rank0(i: number): number {
    // In this order, -0 gives 0.
    return 0 - this.rank1(i) + i;
  }

  select1(k: number): number {
    return this.#select(1, k);
  }

  select0(k: number): number {
    return this.#select(0, k);
  }

  /** Puts a bit before position `i`, for `i` in `0..length`. */
  insert(i: number, bit: Bit): void {
    checkPosition("position", i, this.length);
    this.#root.insert(i, bitValue("bit", bit));
    this.#addLevels();
  }

  /** Removes bit `i`, and gives it. */
  delete(i: number): boolean {
    checkIndex("index", i, this.length);
    const root = this.#root;
    const bit = root.delete(i);
    if (root instanceof Branch && root.width === 1) this.#root = root.children[0];
    return bit === 1;
  }

  /** Overwrites bit `i`. */
  set(i: number, bit: Bit): void {
    checkIndex("index", i, this.length);
    this.#root.set(i, bitValue("bit", bit));
  }

  /** A copy of the bits, as `fromWords` takes them. Spare bits of the last word are 0. */
  toWords(): Uint32Array {
    return concatenated(leavesOf(this.#root)).words.slice(0, wordsFor(this.length));
  }

  /** The bits as `0` and `1`. */
  toString(): string {
    const digits = (leaf: Leaf): string =>
      Array.from({ length: leaf.length }, (_, i) => Number(leaf.access(i))).join("");
    return leavesOf(this.#root).map(digits).join("");
  }

  #select(bit: number, k: number): number {
    checkNatural("occurrence", k);
    const { length, ones } = this.#root;
    return k < (bit === 1 ? ones : length - ones) ? this.#root.select(bit, k) : -1;
  }

  #widest(part: Part): number {
    return part instanceof Branch ? this.#sizes.fanout : this.#sizes.leafBits;
  }

  /** Divides a root that is too wide under a new one, until the root fits. */
  #addLevels(): void {
    while (this.#root.width > this.#widest(this.#root)) {
      const widest = this.#widest(this.#root);
      this.#root = new Branch(divided(this.#root, widest), widest);
    }
  }
}
