// What a fast tree must answer, read off the spec's tree and one of its traversals.
import type { OrdinalTree } from "../../../impl/index.js";
import { type Bits, iota } from "../../../spec/prelude/index.js";
import { dfuds, type Forest, loTraversalSt, louds, poNodeList, type Tree } from "../../../spec/trees/index.js";

/** An encoding, and the order in which it numbers the nodes. */
export interface Representation {
  readonly prefix: Bits;
  /** The spec's position for the first bit. */
  readonly firstPosition: number;
  encode(t: Tree<unknown>): Bits;
  nodesOf(t: Tree<unknown>): Forest<unknown>;
}

export const LOUDS: Representation = {
  prefix: [],
  firstPosition: 0,
  encode: louds,
  nodesOf: (t) => loTraversalSt((node) => node, t),
};

export const DFUDS: Representation = {
  prefix: [true, true, false],
  firstPosition: 1,
  encode: dfuds,
  nodesOf: poNodeList,
};

export const NODE_QUERIES = ["degree", "parent", "childRank", "nextSibling", "previousSibling"] as const;

export type Model = Pick<OrdinalTree, (typeof NODE_QUERIES)[number] | "child" | "nodeCount">;

/** Nodes are told apart by identity, so no subtree of `t` may be shared. */
export function modelOf(t: Tree<unknown>, { nodesOf }: Representation): Model {
  const nodes = nodesOf(t);
  const numbers = new Map(nodes.map((node, v) => [node, v]));
  const parents = new Map(nodes.flatMap((node, v) => node.children.map((child) => [child, v])));
  const child = (v: number, i: number): number => numbers.get(nodes[v]?.children[i]) ?? -1;
  const parent = (v: number): number => parents.get(nodes[v]) ?? -1;
  const childRank = (v: number): number => nodes[parent(v)]?.children.indexOf(nodes[v]) ?? -1;
  return {
    nodeCount: nodes.length,
    degree: (v) => nodes[v].children.length,
    child,
    parent,
    childRank,
    nextSibling: (v) => child(parent(v), childRank(v) + 1),
    previousSibling: (v) => child(parent(v), childRank(v) - 1),
  };
}

/** A query's answer at each node. */
export const atEachNode = <R>(tree: Model, query: (v: number) => R): readonly R[] => iota(0, tree.nodeCount).map(query);

/** An index this far on would be the same one in a shift by 5 bits, or in 32-bit arithmetic. */
const WRAPS = [32, 2 ** 32];

/** Each node's children, and the answers for the two indices after the last, and for some far past it. */
export const childLists = (tree: Model): readonly (readonly number[])[] =>
  atEachNode(tree, (v) => [...iota(0, tree.degree(v) + 2), ...WRAPS].map((i) => tree.child(v, i)));
