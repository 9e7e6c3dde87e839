// Navigation on DFUDS, which the report leaves out. The ones of a node stand for its children from last to first, and
// the zero that matches each lies just before that child. A node is its position, from 1; 0 is "no such node".
import { pred, succ } from "../bits/index.js";
import { type Bits, div, monus } from "../prelude/index.js";
import { DFUDS_ROOT, dfudsChildren } from "./dfuds.js";
import { enclose, findClose, findOpen, opensAt } from "./parentheses.js";

/** The one, in its parent's description, that stands for the node at `v`. */
const edgeTo = (B: Bits, v: number): number => findOpen(B, monus(v, 1));

/** The node that the one at position `edge` stands for. */
const targetOf = (B: Bits, edge: number): number => findClose(B, edge) + 1;

/** Child `i`, from 0, of the node at `v`. */
export const dfudsChild = (B: Bits, v: number, i: number): number =>
  i < dfudsChildren(B, v) ? targetOf(B, succ(false, B, v) - 1 - i) : 0;

/** The parent of the node at `v`. */
export const dfudsParent = (B: Bits, v: number): number => (v > DFUDS_ROOT ? pred(false, B, edgeTo(B, v)) + 1 : 0);

/** Which child of its parent, from 0, the node at `v` is; 0 for the root. */
export function dfudsChildrank(B: Bits, v: number): number {
  const edge = edgeTo(B, v);
  return monus(succ(false, B, edge), edge + 1);
}

/** The number of nodes in the subtree at `v`, which ends where the pair around its first parenthesis closes. */
export function dfudsSubtreeSize(B: Bits, v: number): number {
  if (!opensAt(B, v)) return 1;
  return div(monus(findClose(B, enclose(B, v)), v), 2) + 1;
}

/** The sibling to the right of the node at `v`. */
export function dfudsNextSibling(B: Bits, v: number): number {
  const edge = edgeTo(B, v) - 1;
  return v > DFUDS_ROOT && opensAt(B, edge) ? targetOf(B, edge) : 0;
}

/** The sibling to the left of the node at `v`. */
export function dfudsPreviousSibling(B: Bits, v: number): number {
  const edge = edgeTo(B, v) + 1;
  return opensAt(B, edge) ? targetOf(B, edge) : 0;
}
