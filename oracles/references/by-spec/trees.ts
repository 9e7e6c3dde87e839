// The questions about trees and parentheses, put to the spec.
import { select } from "../../../spec/bits/index.js";
import { type Bits, index } from "../../../spec/prelude/index.js";
import * as spec from "../../../spec/trees/index.js";
import { backwardSearch, excessAt, forwardSearch, opensAt, parenthesesOf } from "../../../spec/trees/parentheses.js";
import { ancestors, commonAncestor, lsibling, rsibling } from "../../../spec/trees/relatives.js";
import type { ParenthesisAnswers } from "../parentheses.js";
import type { Items } from "../repeats.js";
import type { TreeAnswers, TreeEncoding } from "../trees.js";
import { asBits, asItems, fromZero } from "./bits.js";

function treeOf(degrees: Items): spec.Tree<number> {
  let read = 0;
  const next = (): spec.Tree<number> => spec.treeNode(read, Array.from({ length: degrees[read++] }, next));
  return next();
}

interface Navigation {
  encode(t: spec.Tree<number>): Bits;
  position(t: spec.Tree<number>, p: spec.Path): number;
  children(B: Bits, v: number): number;
  child(B: Bits, v: number, i: number): number;
  parent(B: Bits, v: number): number;
}

/** The openings of the pairs from `first` on, as far as they stand side by side. */
const pairsFrom = (B: Bits, first: number): number[] =>
  opensAt(B, first) ? [first, ...pairsFrom(B, spec.findClose(B, first) + 1)] : [];

const NAVIGATION: Readonly<Record<TreeEncoding, Navigation>> = {
  louds: {
    encode: spec.louds,
    position: (t, p) => spec.loudsPosition([t], p),
    children: spec.loudsChildren,
    child: spec.loudsChild,
    parent: spec.loudsParent,
  },
  dfuds: {
    encode: spec.dfuds,
    position: spec.dfudsPosition,
    children: spec.dfudsChildren,
    child: spec.dfudsChild,
    parent: spec.dfudsParent,
  },
  bp: {
    encode: parenthesesOf,
    position: (t, p) => select(true, spec.poPosition(t, p) + 1, parenthesesOf(t)),
    children: (B, v) => pairsFrom(B, v + 1).length,
    child: (B, v, i) => pairsFrom(B, v + 1)[i],
    parent: spec.enclose,
  },
};

/** The spec names a node by where its description starts in the bits; here it is the place of that among them all. */
export function specTree(encoding: TreeEncoding, degrees: Items): TreeAnswers {
  const t = treeOf(degrees);
  const { encode, position, children, child, parent } = NAVIGATION[encoding];
  const B = encode(t);
  const nodes = spec
    .validPositions(t)
    .map((path) => ({ path, at: position(t, path) }))
    .sort((u, v) => u.at - v.at);
  const [paths, positions] = [nodes.map(({ path }) => path), nodes.map(({ at }) => at)];
  const l = spec.height(t);
  return {
    bits: asItems(B),
    degree: (v) => children(B, positions[v]),
    child: (v, i) => (i < children(B, positions[v]) ? index(child(B, positions[v], i), positions) : -1),
    parent: (v) => (v > 0 ? index(parent(B, positions[v]), positions) : -1),
    size: (v) => spec.numberOfNodes(spec.subtree(t, paths[v])),
    depth: (v) => ancestors(t, l, paths[v]).size,
    childRank: (v) => lsibling(t, l, paths[v]).size,
    sibling(v, step) {
      const onSide = (step > 0 ? rsibling : lsibling)(t, l, paths[v]).map((path) => index(path.toArray(), paths));
      return onSide.minBy((u) => Math.abs(u - v)) ?? -1;
    },
    lca: (u, v) => index(commonAncestor(paths[u], paths[v]), paths),
  };
}

export function specParentheses(items: Items): ParenthesisAnswers {
  const B = asBits(items);
  return {
    match: (i) => fromZero((opensAt(B, i + 1) ? spec.findClose : spec.findOpen)(B, i + 1), B),
    enclose: (i) => fromZero(spec.enclose(B, i + 1), B),
    excess: (i) => excessAt(B, i + 1),
    forward: (i, d) => fromZero(forwardSearch(B, i + 1, excessAt(B, i + 1) + d), B),
    backward: (i, d) => fromZero(backwardSearch(B, i + 1, excessAt(B, i + 1) + d), B),
  };
}
