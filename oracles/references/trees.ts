// Tree navigation from explicit child lists, in linear time and without recursion.
import type { Items } from "./repeats.js";

export type TreeEncoding = "louds" | "dfuds";

/** Nodes count from 0, in level order for LOUDS and in pre-order for DFUDS. */
export interface TreeAnswers {
  /** LOUDS without a prefix; DFUDS with its `110`. */
  readonly bits: Uint8Array;
  degree(v: number): number;
  child(v: number, i: number): number;
  /** Of any node but the root. */
  parent(v: number): number;
  /** The nodes in the subtree. */
  size(v: number): number;
}

export const ENCODING_PREFIX: Readonly<Record<TreeEncoding, readonly number[]>> = { louds: [], dfuds: [1, 1, 0] };

/** Each node's parent, from the child counts in pre-order. The root's is -1. */
export function parentsOf(degrees: Items): Int32Array {
  const parents = new Int32Array(degrees.length);
  const openPlaces = [-1];
  for (let v = 0; v < degrees.length; v++) {
    parents[v] = openPlaces.pop() as number;
    for (let i = 0; i < degrees[v]; i++) openPlaces.push(v);
  }
  return parents;
}

/** The child counts in pre-order, from each node's parent, where node 0 is the root and siblings keep their order. */
export function degreesFromParents(parents: ArrayLike<number>): number[] {
  const children = Array.from(parents, (): number[] => []);
  for (let v = parents.length - 1; v > 0; v--) children[parents[v]].push(v);
  const degrees: number[] = [];
  for (const pending = [0]; pending.length > 0; ) {
    const v = pending.pop() as number;
    degrees.push(children[v].length);
    for (const child of children[v]) pending.push(child);
  }
  return degrees;
}

/** The answers for the tree that has these child counts in pre-order. */
export function referenceTree(encoding: TreeEncoding, degrees: Items): TreeAnswers {
  const n = degrees.length;
  const parents = parentsOf(degrees);
  const children = Array.from(parents, (): number[] => []);
  const sizes = new Uint32Array(n).fill(1);
  for (let v = 1; v < n; v++) children[parents[v]].push(v);
  for (let v = n - 1; v > 0; v--) sizes[parents[v]] += sizes[v];

  const order = encoding === "dfuds" ? [...parents.keys()] : levelOrder(children);
  const numbers = new Uint32Array(n);
  const prefix = ENCODING_PREFIX[encoding];
  const bits = new Uint8Array(prefix.length + 2 * n - 1);
  bits.set(prefix);
  let written = prefix.length;
  for (const [number, v] of order.entries()) {
    numbers[v] = number;
    bits.fill(1, written, written + degrees[v]);
    written += degrees[v] + 1;
  }
  return {
    bits,
    degree: (v) => degrees[order[v]],
    child: (v, i) => numbers[children[order[v]][i]],
    parent: (v) => numbers[parents[order[v]]],
    size: (v) => sizes[order[v]],
  };
}

function levelOrder(children: readonly (readonly number[])[]): number[] {
  const queue = [0];
  for (const v of queue) for (const child of children[v]) queue.push(child);
  return queue;
}
