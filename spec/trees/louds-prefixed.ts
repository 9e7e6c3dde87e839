// LOUDS as the slides give it (Affeldt, Garrigue, Qi, Tanaka, 2018): after the bits 10 of a virtual root.
import { type Bits, monus } from "../prelude/index.js";
import { louds, loudsChild } from "./louds.js";
import { behead, rcons } from "./sequences.js";
import { type Path, type Tree, validPositions } from "./tree.js";

const ROOT_POSITION = 2;

/** The slides' `LOUDS`. */
export const loudsPrefixed = <A>(t: Tree<A>): Bits => [true, false, ...louds(t)];

/** Level order on paths: the shorter first, then from left to right. */
function precedes(q: Path, p: Path): boolean {
  if (q.length !== p.length) return q.length < p.length;
  return q.length > 0 && (q[0] === p[0] ? precedes(behead(q), behead(p)) : q[0] < p[0]);
}

/** `count_smaller` (slides, which give it in words): the nodes before `p` in level order. */
export const countSmaller = <A>(t: Tree<A>, p: Path): number => validPositions(t).filter((q) => precedes(q, p)).length;

/** The slides' first `LOUDS_position`: the zeros before the node, the ones before it, and the virtual root. */
export const loudsPrefixedPosition = <A>(t: Tree<A>, p: Path): number =>
  countSmaller(t, p) + monus(countSmaller(t, rcons(p, 0)), 1) + ROOT_POSITION;

/** `LOUDS_subtree` (slides): the position reached by following `p` on the bits. */
export const loudsSubtree = (B: Bits, p: Path): number => p.reduce((v, i) => loudsChild(B, v, i), ROOT_POSITION);
