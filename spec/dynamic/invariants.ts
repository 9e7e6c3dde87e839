// The two invariants, on counts and on colours, and the weaker forms that hold in the middle of an update.
import { monus } from "../prelude/index.js";
import { type Color, type DTree, isBleaf, onesDf, sizeDf } from "./dtree.js";
import { type DeletedDTree, dDown, dTree } from "./rebalance.js";

/** `wf_dtree` (dynamic_redblack.v): every count is right, and every leaf has from `low` to `high - 1` bits. */
export function wfDtree(low: number, high: number, B: DTree): boolean {
  if (isBleaf(B)) return low <= B.bits.length && B.bits.length < high;
  const { left, num, ones, right } = B;
  return num === sizeDf(left) && ones === onesDf(left) && wfDtree(low, high, left) && wfDtree(low, high, right);
}

/** `wf_dtree'` (dynamic_redblack.v): the same, but a tree of one leaf may be shorter than `low`. */
export function wfDtreePrime(low: number, high: number, t: DTree): boolean {
  return isBleaf(t) ? t.bits.length < high : wfDtree(low, high, t);
}

/** `is_redblack` (dynamic_redblack.v): red-black under a parent of colour `ctxt`, with `bh` black nodes on each path. */
export function isRedblack(B: DTree, ctxt: Color, bh: number): boolean {
  if (isBleaf(B)) return bh === 0;
  if (B.color === "Red") return ctxt === "Black" && isRedblack(B.left, "Red", bh) && isRedblack(B.right, "Red", bh);
  return bh > 0 && isRedblack(B.left, "Black", bh - 1) && isRedblack(B.right, "Black", bh - 1);
}

/** `nearly_redblack` (dynamic_redblack.v): red-black, except that a red root may have red children. */
export function nearlyRedblack(B: DTree, bh: number): boolean {
  if (isBleaf(B) || B.color === "Black") return isRedblack(B, "Black", bh);
  return isRedblack(B.left, "Black", bh) && isRedblack(B.right, "Black", bh);
}

/** `is_deleted_redblack` (dynamic_redblack.v): red-black at the old height, or one lower with a root that is not red. */
export function isDeletedRedblack(tr: DeletedDTree, c: Color, bh: number): boolean {
  return dDown(tr) ? isRedblack(dTree(tr), "Red", monus(bh, 1)) : isRedblack(dTree(tr), c, bh);
}
