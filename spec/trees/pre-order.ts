// Pre-order traversal, whole and up to a path (Qi, Formalizing the DFUDS representation in Coq, section 3).
import { nth, sum, take } from "../prelude/index.js";
import type { Visitor } from "./level-order.js";
import { behead, flatten } from "./sequences.js";
import { type Forest, numberOfNodes, type Path, type Tree } from "./tree.js";

/** `po_traversal_st` (DFUDS report). */
export function poTraversalSt<A, B>(f: Visitor<A, B>, t: Tree<A>): readonly B[] {
  return [f(t), ...flatten(t.children.map((child) => poTraversalSt(f, child)))];
}

/** `po_node_list` (DFUDS report, which uses it without defining it): the subtrees in pre-order. */
export function poNodeList<A>(t: Tree<A>): Forest<A> {
  return [t, ...flatten(t.children.map(poNodeList))];
}

/** `po_traversal_lt` (DFUDS report): the nodes that come before `p` in pre-order. */
export function poTraversalLt<A, B>(f: Visitor<A, B>, t: Tree<A>, p: Path): readonly B[] {
  if (p.length === 0) return [];
  const elders = take(p[0], t.children).map((child) => poTraversalSt(f, child));
  return [f(t), ...flatten(elders), ...poTraversalLt(f, nth(t, t.children, p[0]), behead(p))];
}

/** `po_position` (DFUDS report): the number, from 0, of the node at `p` in pre-order. */
export function poPosition<A>(t: Tree<A>, p: Path): number {
  if (p.length === 0) return 0;
  return 1 + sum(take(p[0], t.children).map(numberOfNodes)) + poPosition(nth(t, t.children, p[0]), behead(p));
}
