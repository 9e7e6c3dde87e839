import { BitVector } from "../bits/bit-vector.js";
import type { BitSource } from "../bits/words.js";
import { type Encoding, loudsOfBits, loudsOfDegrees } from "./encoding.js";
import { LoudsNavigation } from "./louds-navigation.js";

/** A fixed tree of up to 10^9 nodes, numbered in level order, in under 3 bits a node. */
export class LoudsTree extends LoudsNavigation<BitVector> {
  private constructor({ words, length }: Encoding) {
    super(BitVector.fromWords(words, length));
  }

  /** From a LOUDS encoding without the `10` prefix. Bits that encode no tree get a `RangeError` with the position. */
  static fromBits(bits: BitSource): LoudsTree {
    return new LoudsTree(loudsOfBits(bits));
  }

  /** From each node's number of children, listed in pre-order. */
  static fromDegrees(degrees: ArrayLike<number>): LoudsTree {
    return new LoudsTree(loudsOfDegrees(degrees));
  }

  get byteLength(): number {
    return Object.values(this.bits.space).reduce((total, bytes) => total + bytes);
  }

  /** The zero is nearly always in the same word, which saves a select. */
  protected override endOf(start: number): number {
    return this.bits.succ0(start);
  }
}
