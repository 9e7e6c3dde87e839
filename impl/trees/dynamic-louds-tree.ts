import type { BitSource } from "../bits/words.js";
import { Branch } from "../dynamic/branch.js";
import { DynamicBitVector, ROOT } from "../dynamic/dynamic-bit-vector.js";
import type { Leaf } from "../dynamic/leaf.js";
import type { DynamicBitVectorOptions } from "../dynamic/options.js";
import type { Part } from "../dynamic/part.js";
import { checkPosition } from "../guards.js";
import { type Encoding, loudsOfBits, loudsOfDegrees } from "./encoding.js";
import { LoudsNavigation } from "./louds-navigation.js";

function bytesUnder(part: Part): number {
  if (part instanceof Branch) return part.children.reduce((total, child) => total + bytesUnder(child), 0);
  return (part as Leaf).words.byteLength;
}

/**
 * A LOUDS tree that gains and loses leaves, each operation in logarithmic time. Nodes are numbered in level order,
 * so an update moves the numbers of all later nodes by one. A refused update changes nothing.
 */
export class DynamicLoudsTree extends LoudsNavigation<DynamicBitVector> {
  private constructor({ words, length }: Encoding, options?: DynamicBitVectorOptions) {
    super(DynamicBitVector.fromWords(words, length, options));
  }

  /** From a LOUDS encoding without the `10` prefix: `"0"` is a lone root. */
  static fromBits(bits: BitSource, options?: DynamicBitVectorOptions): DynamicLoudsTree {
    return new DynamicLoudsTree(loudsOfBits(bits), options);
  }

  /** From each node's number of children, listed in pre-order. */
  static fromDegrees(degrees: ArrayLike<number>, options?: DynamicBitVectorOptions): DynamicLoudsTree {
    return new DynamicLoudsTree(loudsOfDegrees(degrees), options);
  }

  /** Counts the leaves' words, and not the objects that hold them. */
  get byteLength(): number {
    return bytesUnder(this.bits[ROOT]);
  }

  /** Makes a new leaf child `i` of `v`, for `i` in `0..degree(v)`, and gives its number. */
  insertLeaf(v: number, i: number): number {
    checkPosition("child index", i, this.degree(v));
    const edge = this.startOf(v) + i;
    const leaf = edge - v + 1;
    this.bits.insert(edge, 1);
    this.bits.insert(this.startOf(leaf), 0);
    return leaf;
  }

  /** Removes a leaf. The root always stays. */
  removeLeaf(v: number): void {
    const degree = this.degree(v);
    if (v === 0) throw new RangeError("node 0 is the root, which cannot be removed");
    if (degree > 0) throw new RangeError(`node ${v} is not a leaf: its degree is ${degree}`);
    this.bits.delete(this.startOf(v));
    this.bits.delete(this.edgeTo(v));
  }
}
