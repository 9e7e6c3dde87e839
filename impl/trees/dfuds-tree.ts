import { type BitIndex, buildIndex, rank, select } from "../bits/bit-index.js";
import { type BitSource, bitAt } from "../bits/words.js";
import { checkBetween, checkIndex, checkNatural } from "../guards.js";
import { dfudsOfBits, dfudsOfDegrees, type Encoding, unpacked } from "./encoding.js";
import { NO_NODE, type OrdinalTree } from "./ordinal-tree.js";
import { RangeMinMaxTree } from "./range-min-max-tree.js";

export interface DfudsOptions {
  /** The bytes of the encoding under one leaf of the range min-max tree, from 1 to 4096. Default 64. */
  readonly blockBytes?: number;
}

const LARGEST_BLOCK = 4096;

/**
 * A fixed tree of up to 10^9 nodes, numbered in pre-order. Read as parentheses, the ones of a node stand for its
 * children from last to first, and the zero that matches each lies just before that child.
 */
export class DfudsTree implements OrdinalTree {
  readonly nodeCount: number;
  readonly #bits: BitIndex;
  readonly #excess: RangeMinMaxTree;

  private constructor({ words, length }: Encoding, { blockBytes = 64 }: DfudsOptions = {}) {
    checkBetween("blockBytes", blockBytes, 1, LARGEST_BLOCK);
    this.nodeCount = length / 2 - 1;
    this.#bits = buildIndex(words, length);
    this.#excess = new RangeMinMaxTree(this.#bits, blockBytes);
  }

  /** From a DFUDS encoding with its `110` prefix. Bits that encode no tree get a `RangeError` with the position. */
  static fromBits(bits: BitSource, options?: DfudsOptions): DfudsTree {
    return new DfudsTree(dfudsOfBits(bits), options);
  }

  /** From each node's number of children, listed in pre-order. */
  static fromDegrees(degrees: ArrayLike<number>, options?: DfudsOptions): DfudsTree {
    return new DfudsTree(dfudsOfDegrees(degrees), options);
  }

  get byteLength(): number {
    const { words, directory, samples } = this.#bits;
    const tables = [words, directory, ...samples.map(({ positions }) => positions), this.#excess];
    return tables.reduce((total, table) => total + table.byteLength, 0);
  }

  degree(v: number): number {
    checkIndex("node", v, this.nodeCount);
    return this.#endOf(v) - this.#startOf(v);
  }

  child(v: number, i: number): number {
    checkIndex("node", v, this.nodeCount);
    checkNatural("child index", i);
    const edge = this.#endOf(v) - 1 - i;
    return edge < this.#startOf(v) ? NO_NODE : this.#targetOf(edge);
  }

  parent(v: number): number {
    checkIndex("node", v, this.nodeCount);
    // The edge to the root lies in the prefix, which is node -1.
    return this.#nodeAt(this.#edgeTo(v));
  }

  childRank(v: number): number {
    checkIndex("node", v, this.nodeCount);
    if (v === 0) return NO_NODE;
    const edge = this.#edgeTo(v);
    return this.#endOf(this.#nodeAt(edge)) - 1 - edge;
  }

  nextSibling(v: number): number {
    checkIndex("node", v, this.nodeCount);
    return v === 0 ? NO_NODE : this.#siblingAt(this.#edgeTo(v) - 1);
  }

  previousSibling(v: number): number {
    checkIndex("node", v, this.nodeCount);
    return this.#siblingAt(this.#edgeTo(v) + 1);
  }

  /** The number of nodes in the subtree of `v`, itself included. They are numbered from `v` on. */
  subtreeSize(v: number): number {
    checkIndex("node", v, this.nodeCount);
    const start = this.#startOf(v);
    return (this.#excess.nextLower(start) - start + 1) / 2;
  }

  toBits(): Uint8Array {
    return unpacked(this.#bits.length, (i) => bitAt(this.#bits.words, i));
  }

  #startOf(v: number): number {
    return this.#endOf(v - 1) + 1;
  }

  /** The zero that ends the description of `v`. The prefix has one too. */
  #endOf(v: number): number {
    return select(this.#bits, 0, v + 1);
  }

  /** The node whose description holds `position`. */
  #nodeAt(position: number): number {
    return position - rank(this.#bits, position) - 1;
  }

  #edgeTo(v: number): number {
    return this.#excess.previousLower(this.#endOf(v - 1));
  }

  #targetOf(edge: number): number {
    return this.#nodeAt(this.#excess.nextLower(edge + 1));
  }

  #siblingAt(edge: number): number {
    return bitAt(this.#bits.words, edge) ? this.#targetOf(edge) : NO_NODE;
  }
}
