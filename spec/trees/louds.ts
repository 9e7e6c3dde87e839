// The level-order unary degree sequence, and navigation on its bits. Positions count from 0.
import { pred, rank, select, succ } from "../bits/index.js";
import { type Bits, monus, replicate } from "../prelude/index.js";
import { loTraversalSt } from "./level-order.js";
import { loTraversalLt } from "./level-order-to-path.js";
import { flatten, rcons } from "./sequences.js";
import type { Forest, Path, Tree } from "./tree.js";

/** `node_description` (louds.v): a one for each tree, then a zero. */
export const nodeDescription = <A>(s: Forest<A>): Bits => rcons(replicate(s.length, true), false);

/** `children_description` (louds.v): a node's degree in unary. */
export const childrenDescription = <A>(t: Tree<A>): Bits => nodeDescription(t.children);

/** `LOUDS` (louds.v): the nodes' descriptions in level order, with no prefix. */
export const louds = <A>(t: Tree<A>): Bits => flatten(loTraversalSt(childrenDescription, t));

/** `LOUDS_lt` (louds.v): the encoding of the nodes before `p`. */
export const loudsLt = <A>(s: Forest<A>, p: Path): Bits => flatten(loTraversalLt(childrenDescription, s, p));

/** `LOUDS_position` (louds.v): where the description of the node at `p` starts. */
export const loudsPosition = <A>(s: Forest<A>, p: Path): number => loudsLt(s, p).length;

/** `LOUDS_child` (louds.v): the position of child `t`, from 0, of the node at position `v`. */
export const loudsChild = (B: Bits, v: number, t: number): number => select(false, rank(true, v + t, B) + 1, B);

/** `LOUDS_parent` (louds.v): the position of the parent of the node at position `v`. */
export function loudsParent(B: Bits, v: number): number {
  const j = select(true, rank(false, v, B), B);
  return pred(false, B, j);
}

/** `LOUDS_children` (louds.v): the degree of the node at position `v`. */
export const loudsChildren = (B: Bits, v: number): number => monus(succ(false, B, v + 1), v + 1);

/** `LOUDS_childrank` (louds.v). Despite its name it is not the index among siblings: see `loudsSiblingIndex`. */
export function loudsChildrank(B: Bits, v: number): number {
  const j = select(true, rank(false, monus(v, 1), B), B);
  return monus(j, pred(false, B, j));
}

/** Which child of its parent, from 0, the node at position `v` is. Not in the sources. */
export function loudsSiblingIndex(B: Bits, v: number): number {
  const j = select(true, rank(false, v, B), B);
  return monus(j, pred(false, B, j) + 1);
}
