// Tree navigation from explicit child lists, in linear time and without recursion.
import type { Items } from "./repeats.js";

export type TreeEncoding = "louds" | "dfuds" | "bp";

/** Nodes count from 0, in level order for LOUDS and in pre-order for the others. -1 stands for none. */
export interface TreeAnswers {
  /** LOUDS without a prefix; DFUDS with its `110`. */
  readonly bits: Uint8Array;
  degree(v: number): number;
  child(v: number, i: number): number;
  parent(v: number): number;
  /** The nodes in the subtree. */
  size(v: number): number;
  depth(v: number): number;
  /** Of any node but the root. */
  childRank(v: number): number;
  /** The sibling `step` places to the right. */
  sibling(v: number, step: 1 | -1): number;
  lca(u: number, v: number): number;
}

export const ENCODING_PREFIX: Readonly<Record<TreeEncoding, readonly number[]>> = {
  louds: [],
  dfuds: [1, 1, 0],
  bp: [],
};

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
  const [depths, childRanks, numbers] = [0, 1, 2].map(() => new Uint32Array(n));
  for (let v = 1; v < n; v++) {
    childRanks[v] = children[parents[v]].push(v) - 1;
    depths[v] = depths[parents[v]] + 1;
  }
  for (let v = n - 1; v > 0; v--) sizes[parents[v]] += sizes[v];

  const order = encoding === "louds" ? levelOrder(children) : [...parents.keys()];
  for (const [number, v] of order.entries()) numbers[v] = number;
  const numberOf = (v = -1): number => (v < 0 ? -1 : numbers[v]);
  const lca = (u: number, v: number): number => {
    let ancestor = Math.min(u, v);
    while (ancestor + sizes[ancestor] <= Math.max(u, v)) ancestor = parents[ancestor];
    return ancestor;
  };
  return {
    bits:
      encoding === "bp"
        ? parentheses(depths)
        : unary(
            ENCODING_PREFIX[encoding],
            order.map((v) => degrees[v]),
          ),
    degree: (v) => degrees[order[v]],
    child: (v, i) => numberOf(children[order[v]][i]),
    parent: (v) => numberOf(parents[order[v]]),
    size: (v) => sizes[order[v]],
    depth: (v) => depths[order[v]],
    childRank: (v) => childRanks[order[v]],
    sibling: (v, step) => (v === 0 ? -1 : numberOf(children[parents[order[v]]][childRanks[order[v]] + step])),
    lca: (u, v) => numbers[lca(order[u], order[v])],
  };
}

function unary(prefix: readonly number[], degrees: readonly number[]): Uint8Array {
  const bits = new Uint8Array(prefix.length + 2 * degrees.length - 1);
  bits.set(prefix);
  let written = prefix.length;
  for (const degree of degrees) {
    bits.fill(1, written, written + degree);
    written += degree + 1;
  }
  return bits;
}

/** Before a node opens, all the earlier nodes have opened, and all but its ancestors have closed. */
function parentheses(depths: Uint32Array): Uint8Array {
  const bits = new Uint8Array(2 * depths.length);
  for (const [v, depth] of depths.entries()) bits[2 * v - depth] = 1;
  return bits;
}

function levelOrder(children: readonly (readonly number[])[]): number[] {
  const queue = [0];
  for (const v of queue) for (const child of children[v]) queue.push(child);
  return queue;
}
