// The spec's operations as the fast trees answer them, so that the source lemmas run on those too.
// The spec names a node by its path or by its position in the bits, and a fast tree by its number.
import type { Refiner } from "../../../harness/engine/subjects.js";
import { type Implementation, NOT_OFFERED } from "../../../harness/index.js";
import type { DfudsTree, OrdinalTree } from "../../../impl/index.js";
import { pred, rank, select } from "../../../spec/bits/index.js";
import { type Bits, iota } from "../../../spec/prelude/index.js";
import * as spec from "../../../spec/trees/index.js";
import { implementations as bitVectors, cached, PLAIN } from "../../bits/subjects.js";
import { asBits, type Builders, degreesOf, staticLouds, tinyDfuds, tinyDynamicLouds } from "./structures.js";

type AnyTree = spec.Tree<unknown>;
type Offer<T> = T | typeof NOT_OFFERED;

const { numberOfNodes, height, children, validPosition } = spec;
const shapeOperations = { numberOfNodes, height, children, validPosition };

export const loudsOperations = {
  ...shapeOperations,
  rank: rank<boolean>,
  select: select<boolean>,
  pred: pred<boolean>,
  loTraversalSt: spec.loTraversalSt<number, unknown>,
  loIndex: spec.loIndex,
  louds: spec.louds,
  loudsPosition: spec.loudsPosition,
  loudsChild: spec.loudsChild,
  loudsParent: spec.loudsParent,
  loudsChildren: spec.loudsChildren,
  loudsSiblingIndex: spec.loudsSiblingIndex,
};

export const dfudsOperations = {
  ...shapeOperations,
  poTraversalSt: spec.poTraversalSt as <B>(f: spec.Visitor<number, B>, t: spec.Tree<number>) => readonly B[],
  poPosition: spec.poPosition,
  dfuds: spec.dfuds,
  dfudsPosition: spec.dfudsPosition,
  dfudsChildren: spec.dfudsChildren,
  dfudsChild: spec.dfudsChild,
  dfudsParent: spec.dfudsParent,
  dfudsChildrank: spec.dfudsChildrank,
  dfudsSubtreeSize: spec.dfudsSubtreeSize,
  dfudsNextSibling: spec.dfudsNextSibling,
  dfudsPreviousSibling: spec.dfudsPreviousSibling,
};

/** How an encoding lays out its nodes. */
interface Layout {
  readonly prefixLength: number;
  /** The spec's position for the first bit. */
  readonly origin: number;
}

/** Judged by the spec, so that an implementation cannot escape a lemma by refusing its input. */
const isDegreeSequence = (B: Bits): boolean => spec.findClose([true, ...B], 1) === B.length + 1;

/** A fast tree with the bits that it holds and the position of each node. */
interface Held<T> {
  readonly tree: T;
  readonly bits: Bits;
  readonly positions: readonly number[];
}

/** Translates between the spec's ways to name a node and a fast tree's numbers. */
function translator<T extends OrdinalTree>({ fromBits, fromDegrees }: Builders<T>, { prefixLength, origin }: Layout) {
  const held = (tree: T, bits: Bits): Held<T> => {
    const starts = iota(prefixLength, bits.length - prefixLength).filter((i) => !bits[i - 1]);
    return { tree, bits, positions: starts.map((i) => i + origin) };
  };
  const ofTree = cached((t: AnyTree) => {
    const tree = fromDegrees(degreesOf(t));
    return held(tree, asBits(tree.toBits()));
  });
  const ofBits = cached((B: Bits) => (isDegreeSequence(B.slice(prefixLength)) ? held(fromBits(B), B) : undefined));
  const follow = (tree: T, p: spec.Path): number => p.reduce((v, i) => (v < 0 ? v : tree.child(v, i)), 0);

  function atPath<R>(t: AnyTree, p: spec.Path, answer: (v: number, held: Held<T>) => R): Offer<R> {
    return validPosition(t, p) ? answer(follow(ofTree(t).tree, p), ofTree(t)) : NOT_OFFERED;
  }

  function atPosition(B: Bits, position: number, answer: (v: number, held: Held<T>) => number): Offer<number> {
    const found = ofBits(B);
    return found?.positions.includes(position) ? answer(found.positions.indexOf(position), found) : NOT_OFFERED;
  }

  /** The position that a move leads to; 0 for no node, as the spec's DFUDS has it. */
  const moving = (B: Bits, position: number, move: (tree: T, v: number) => number): Offer<number> =>
    atPosition(B, position, (v, { tree, positions }) => positions[move(tree, v)] ?? 0);

  /** The nodes of `t`, each at the number that the fast tree gives it. */
  const numbered = cached((t: spec.Tree<number>) => {
    const order: spec.Tree<number>[] = [];
    const place = (node: spec.Tree<number>, v: number): void => {
      order[v] = node;
      for (const [i, child] of node.children.entries()) place(child, ofTree(t).tree.child(v, i));
    };
    place(t, 0);
    return order;
  });

  const heightAt = (tree: T, v: number): number =>
    1 + Math.max(0, ...iota(0, tree.degree(v)).map((i) => heightAt(tree, tree.child(v, i))));

  const shape: Implementation<typeof shapeOperations>["operations"] = {
    numberOfNodes: (t) => ofTree(t).tree.nodeCount,
    height: (t) => heightAt(ofTree(t).tree, 0),
    children: (t, p) => atPath(t, p, (v, { tree }) => tree.degree(v)),
    validPosition: (t, p) => follow(ofTree(t).tree, p) >= 0,
  };
  return { shape, ofTree, numbered, atPath, atPosition, moving };
}

function loudsSubject({ name, operations }: Refiner<Builders<OrdinalTree>>): Implementation<typeof loudsOperations> {
  const { shape, ofTree, numbered, atPath, atPosition, moving } = translator(operations, {
    prefixLength: 0,
    origin: 0,
  });
  return {
    name,
    operations: {
      ...shape,
      loTraversalSt: (f, t) => numbered(t).map((node) => f(node)),
      loIndex: (s, p) => (s.length === 1 ? atPath(s[0], p, (v) => v) : NOT_OFFERED),
      louds: (t) => ofTree(t).bits,
      loudsPosition: (s, p) => (s.length === 1 ? atPath(s[0], p, (v, { positions }) => positions[v]) : NOT_OFFERED),
      loudsChild: (B, at, i) =>
        i < spec.loudsChildren(B, at) ? moving(B, at, (tree, v) => tree.child(v, i)) : NOT_OFFERED,
      loudsParent: (B, at) => moving(B, at, (tree, v) => tree.parent(v)),
      loudsChildren: (B, at) => atPosition(B, at, (v, { tree }) => tree.degree(v)),
      loudsSiblingIndex: (B, at) => (at > 0 ? atPosition(B, at, (v, { tree }) => tree.childRank(v)) : NOT_OFFERED),
    },
  };
}

function dfudsSubject({ name, operations }: Refiner<Builders<DfudsTree>>): Implementation<typeof dfudsOperations> {
  const { shape, ofTree, numbered, atPath, atPosition, moving } = translator(operations, {
    prefixLength: 3,
    origin: 1,
  });
  return {
    name,
    operations: {
      ...shape,
      poTraversalSt: (f, t) => numbered(t).map((node) => f(node)),
      poPosition: (t, p) => atPath(t, p, (v) => v),
      dfuds: (t) => ofTree(t).bits,
      dfudsPosition: (t, p) => atPath(t, p, (v, { positions }) => positions[v]),
      dfudsChildren: (B, at) => atPosition(B, at, (v, { tree }) => tree.degree(v)),
      dfudsChild: (B, at, i) => moving(B, at, (tree, v) => tree.child(v, i)),
      dfudsParent: (B, at) => moving(B, at, (tree, v) => tree.parent(v)),
      dfudsChildrank: (B, at) => atPosition(B, at, (v, { tree }) => Math.max(0, tree.childRank(v))),
      dfudsSubtreeSize: (B, at) => atPosition(B, at, (v, { tree }) => tree.subtreeSize(v)),
      dfudsNextSibling: (B, at) => moving(B, at, (tree, v) => tree.nextSibling(v)),
      dfudsPreviousSibling: (B, at) => moving(B, at, (tree, v) => tree.previousSibling(v)),
    },
  };
}

/** The lemmas that speak of rank and select themselves run on the bit vector under `LoudsTree`. */
export const loudsSubjects: readonly Implementation<typeof loudsOperations>[] = [
  ...[staticLouds, tinyDynamicLouds].map(loudsSubject),
  ...bitVectors.filter(({ name }) => name === PLAIN),
];

export const dfudsSubjects: readonly Implementation<typeof dfudsOperations>[] = [dfudsSubject(tinyDfuds)];
