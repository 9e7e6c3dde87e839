// Measuring and altering dynamic trees, for their generators.
import { bLeaf, bNode, type Color, type DTree, isBleaf, onesDf, sizeDf } from "../../../spec/dynamic/index.js";

/** A node with the right counts. */
export const countedNode = (color: Color, left: DTree, right: DTree): DTree =>
  bNode(color, left, [sizeDf(left), onesDf(left)], right);

/** The same tree with every count put right. */
export function recounted(t: DTree): DTree {
  return isBleaf(t) ? t : countedNode(t.color, recounted(t.left), recounted(t.right));
}

/** The black nodes on the leftmost path: the only height at which the tree can be red-black. */
export function blackHeight(t: DTree): number {
  return isBleaf(t) ? 0 : Number(t.color === "Black") + blackHeight(t.left);
}

/** Trees that are simpler by one edit, boldest first. They may break either invariant. */
export function* smallerDtrees(t: DTree): Generator<DTree> {
  if (isBleaf(t)) {
    for (const i of t.bits.keys()) yield bLeaf(t.bits.toSpliced(i, 1));
    for (const i of t.bits.keys()) if (t.bits[i]) yield bLeaf(t.bits.with(i, false));
    return;
  }
  for (const child of [t.left, t.right]) {
    yield child;
    if (!isBleaf(child) && child.color === "Red") yield { ...child, color: "Black" };
  }
  if (t.num !== sizeDf(t.left)) yield { ...t, num: sizeDf(t.left) };
  if (t.ones !== onesDf(t.left)) yield { ...t, ones: onesDf(t.left) };
  for (const left of smallerDtrees(t.left)) yield { ...t, left };
  for (const right of smallerDtrees(t.right)) yield { ...t, right };
}
