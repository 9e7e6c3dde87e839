/** The answer where the node asked for does not exist. */
export const NO_NODE = -1;

/** A tree with ordered children. Nodes are numbered from 0, the root. A bad argument gets a `RangeError`. */
export interface OrdinalTree {
  readonly nodeCount: number;
  /** The bytes that the encoding and its indexes take. */
  readonly byteLength: number;
  /** How many children `v` has. */
  degree(v: number): number;
  /** Child `i` of `v`, from 0; -1 past the last. */
  child(v: number, i: number): number;
  /** -1 for the root. */
  parent(v: number): number;
  /** The `i` for which `v` is child `i` of its parent; -1 for the root. */
  childRank(v: number): number;
  /** -1 for the root and for a last child. */
  nextSibling(v: number): number;
  /** -1 for the root and for a first child. */
  previousSibling(v: number): number;
  /** The encoding, a 0 or 1 for each bit, as `fromBits` takes it. */
  toBits(): Uint8Array;
}
