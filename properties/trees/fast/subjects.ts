// The spec's operations as the fast trees answer them, so that the source lemmas run on those too.

import { type Implementation, NOT_OFFERED } from "../../../harness/index.js";
import type { Refiner } from "../../../harness/lemmas/engine/subjects.js";
import type { DfudsTree, OrdinalTree } from "../../../impl/index.js";
import { pred, rank, select } from "../../../spec/bits/index.js";
import { type Bits, iota } from "../../../spec/prelude/index.js";
import * as spec from "../../../spec/trees/index.js";
import { implementations as bitVectors, cached, PLAIN } from "../../bits/subjects.js";
import { DFUDS, LOUDS } from "./model.js";
import { type Builders, staticLouds, tinyDfuds, tinyDynamicLouds } from "./structures.js";
import { Translator } from "./translator.js";

/** The spec of trees, and the operations on bits that its lemmas mention. */
export type Operations = typeof spec & {
  rank(b: boolean, i: number, s: Bits): number;
  select(b: boolean, i: number, s: Bits): number;
  pred(b: boolean, s: Bits, y: number): number;
};

export const operations: Operations = { ...spec, rank, select, pred };

type Offered = Implementation<Operations>["operations"];

const heightAt = (tree: OrdinalTree, v: number): number =>
  1 + Math.max(0, ...iota(0, tree.degree(v)).map((i) => heightAt(tree, tree.child(v, i))));

const shapeOperations = <T extends OrdinalTree>(fast: Translator<T>): Offered => ({
  numberOfNodes: (t) => fast.ofTree(t).tree.nodeCount,
  height: (t) => heightAt(fast.ofTree(t).tree, 0),
  children: (t, p) => fast.atPath(t, p, (v, { tree }) => tree.degree(v)),
  validPosition: (t, p) => fast.follow(t, p) >= 0,
});

function loudsSubject({ name, operations: builders }: Refiner<Builders<OrdinalTree>>): Implementation<Operations> {
  const fast = new Translator(builders, LOUDS);
  const offered: Offered = {
    ...shapeOperations(fast),
    loTraversalSt: (f, t) => fast.numbered(t).map((node) => f(node)),
    loIndex: (s, p) => (s.length === 1 ? fast.atPath(s[0], p, (v) => v) : NOT_OFFERED),
    louds: (t) => fast.ofTree(t).bits,
    loudsPosition: (s, p) => (s.length === 1 ? fast.atPath(s[0], p, (v, { positions }) => positions[v]) : NOT_OFFERED),
    loudsChild: (B, at, i) =>
      i < spec.loudsChildren(B, at) ? fast.moved(B, at, (tree, v) => tree.child(v, i)) : NOT_OFFERED,
    loudsParent: (B, at) => fast.moved(B, at, (tree, v) => tree.parent(v)),
    loudsChildren: (B, at) => fast.atPosition(B, at, (v, { tree }) => tree.degree(v)),
    loudsSiblingIndex: (B, at) => (at > 0 ? fast.atPosition(B, at, (v, { tree }) => tree.childRank(v)) : NOT_OFFERED),
  };
  return { name, operations: offered };
}

function dfudsSubject({ name, operations: builders }: Refiner<Builders<DfudsTree>>): Implementation<Operations> {
  const fast = new Translator(builders, DFUDS);
  const numbered = cached((t: spec.Tree<unknown>) => fast.numbered(t));
  const offered: Offered = {
    ...shapeOperations(fast),
    poTraversalSt: (f, t) => numbered(t).map((node) => f(node)),
    poPosition: (t, p) => fast.atPath(t, p, (v) => v),
    dfuds: (t) => fast.ofTree(t).bits,
    dfudsPosition: (t, p) => fast.atPath(t, p, (v, { positions }) => positions[v]),
    dfudsChildren: (B, at) => fast.atPosition(B, at, (v, { tree }) => tree.degree(v)),
    dfudsChild: (B, at, i) => fast.moved(B, at, (tree, v) => tree.child(v, i)),
    dfudsParent: (B, at) => fast.moved(B, at, (tree, v) => tree.parent(v)),
    dfudsChildrank: (B, at) => fast.atPosition(B, at, (v, { tree }) => (v === 0 ? 0 : tree.childRank(v))),
    dfudsSubtreeSize: (B, at) => fast.atPosition(B, at, (v, { tree }) => tree.subtreeSize(v)),
    dfudsNextSibling: (B, at) => fast.moved(B, at, (tree, v) => tree.nextSibling(v)),
    dfudsPreviousSibling: (B, at) => fast.moved(B, at, (tree, v) => tree.previousSibling(v)),
  };
  return { name, operations: offered };
}

/** The lemmas that speak of rank and select themselves run on the bit vector under `LoudsTree`. */
export const loudsSubjects: readonly Implementation<Operations>[] = [
  ...[staticLouds, tinyDynamicLouds].map(loudsSubject),
  ...bitVectors.filter(({ name }) => name === PLAIN),
];

export const dfudsSubjects: readonly Implementation<Operations>[] = [dfudsSubject(tinyDfuds)];
