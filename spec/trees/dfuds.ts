// The depth-first unary degree sequence (Qi, Formalizing the DFUDS representation in Coq). Positions count from 1.
import { succ } from "../bits/index.js";
import { type Bits, monus, nth, sum, take } from "../prelude/index.js";
import { childrenDescription } from "./louds.js";
import { poTraversalLt, poTraversalSt } from "./pre-order.js";
import { behead, flatten } from "./sequences.js";
import { numberOfNodes, type Path, type Tree } from "./tree.js";

const PREFIX: Bits = [true, true, false];

export const DFUDS_ROOT: number = PREFIX.length + 1;

/** `describe_node` (DFUDS report, section 2): the description that LOUDS uses too. */
export const describeNode = <A>(t: Tree<A>): Bits => childrenDescription(t);

/** `description_length` (DFUDS report, which uses it without defining it). */
export const descriptionLength = <A>(t: Tree<A>): number => t.children.length + 1;

/** `DFUDS'` (DFUDS report, section 2): the encoding without its prefix, by recursion on the tree. */
export function dfudsPrime<A>(t: Tree<A>): Bits {
  return [...describeNode(t), ...flatten(t.children.map(dfudsPrime))];
}

/** The direct `DFUDS` (DFUDS report, section 2). */
export const dfudsDirect = <A>(t: Tree<A>): Bits => [...PREFIX, ...dfudsPrime(t)];

/** `DFUDS_bits` (DFUDS report, section 2): how many bits a subtree takes. */
export const dfudsBits = <A>(t: Tree<A>): number => 2 * numberOfNodes(t) - 1;

/** The direct `DFUDS_position` (DFUDS report, section 2), with the prefix counted once and not at every level. */
export function dfudsDirectPosition<A>(t: Tree<A>, p: Path): number {
  if (p.length === 0) return DFUDS_ROOT;
  const elders = sum(take(p[0], t.children).map(dfudsBits));
  return descriptionLength(t) + elders + dfudsDirectPosition(nth(t, t.children, p[0]), behead(p));
}

/** `DFUDS_st` (DFUDS report, section 3): the nodes' descriptions in pre-order. */
export const dfudsSt = <A>(t: Tree<A>): readonly Bits[] => poTraversalSt(describeNode, t);

/** `DFUDS` (DFUDS report, section 3). */
export const dfuds = <A>(t: Tree<A>): Bits => [...PREFIX, ...flatten(dfudsSt(t))];

/** `DFUDS_lt` (DFUDS report, section 3): the descriptions of the nodes before `p`. */
export const dfudsLt = <A>(t: Tree<A>, p: Path): readonly Bits[] => poTraversalLt(describeNode, t, p);

/** `DFUDS_position` (DFUDS report, section 3): where the description of the node at `p` starts. */
export const dfudsPosition = <A>(t: Tree<A>, p: Path): number =>
  DFUDS_ROOT + sum(poTraversalLt(descriptionLength, t, p));

/** `DFUDS_children` (DFUDS report, section 2): the degree of the node at position `v`. */
export const dfudsChildren = (B: Bits, v: number): number => monus(succ(false, B, v), v);
