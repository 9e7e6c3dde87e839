// Balancing after a deletion: a subtree that lost a black level gets it back from its sibling, or passes the loss up.
import { match, P } from "ts-pattern";
import { addD, bNode, type Color, type Counts, countsAt, type DTree, subD } from "./dtree.js";
import { BLACK, LEAF_OR_BLACK, RED } from "./patterns.js";

/** `deleted_dtree` (dynamic_redblack.v): what one step of a deletion hands to the step above. */
export interface DeletedDTree {
  readonly tree: DTree;
  /** Whether the black height fell by one. */
  readonly down: boolean;
  /** The counts of what was deleted. */
  readonly deleted: Counts;
}

/** `MkD` (dynamic_redblack.v). */
export const deletedDTree = (tree: DTree, down: boolean, deleted: Counts): DeletedDTree => ({ tree, down, deleted });

/** `d_tree` (dynamic_redblack.v), which the source applies silently wherever a tree is expected. */
export const dTree = (tr: DeletedDTree): DTree => tr.tree;

/** `d_down` (dynamic_redblack.v). */
export const dDown = (tr: DeletedDTree): boolean => tr.down;

/** `d_del` (dynamic_redblack.v). */
export const dDel = (tr: DeletedDTree): Counts => tr.deleted;

/** `balanceL'` (dynamic_redblack.v): joins `r` to a left tree that lost a bit; `before` counts that tree as it was. */
export function balanceLPrime(col: Color, shorter: DeletedDTree, before: Counts, r: DTree): DeletedDTree {
  const { tree: l, deleted } = shorter;
  const d = subD(before, deleted);
  const stay = (tr: DTree): DeletedDTree => deletedDTree(tr, false, deleted);
  const down = (tr: DTree): DeletedDTree => deletedDTree(tr, true, deleted);
  if (!shorter.down) return stay(bNode(col, l, d, r));
  return match([col, r])
    .with([P._, { ...BLACK, left: RED }], ([, r]) => {
      const [rl, rd, rld] = [r.left, countsAt(r), countsAt(r.left)];
      const right = bNode("Black", rl.right, subD(rd, rld), r.right);
      return stay(bNode(col, bNode("Black", l, d, rl.left), addD(rld, d), right));
    })
    .with(["Red", { ...BLACK, left: LEAF_OR_BLACK }], ([, r]) =>
      stay(bNode("Black", bNode("Red", l, d, r.left), addD(d, countsAt(r)), r.right)),
    )
    .with(["Black", { ...RED, left: { ...BLACK, left: LEAF_OR_BLACK } }], ([, r]) => {
      const [rl, rd, rld] = [r.left, countsAt(r), countsAt(r.left)];
      const left = bNode("Black", bNode("Red", l, d, rl.left), addD(d, rld), rl.right);
      return stay(bNode("Black", left, addD(d, rd), r.right));
    })
    .with(["Black", { ...RED, left: { ...BLACK, left: RED } }], ([, r]) => {
      const [rl, rll] = [r.left, r.left.left];
      const [rd, rld, rlld] = [countsAt(r), countsAt(rl), countsAt(rll)];
      const right = bNode("Red", bNode("Black", rll.right, subD(rld, rlld), rl.right), subD(rd, rlld), r.right);
      return stay(bNode("Black", bNode("Black", l, d, rll.left), addD(rlld, d), right));
    })
    .with(["Black", { ...BLACK, left: LEAF_OR_BLACK }], ([, r]) =>
      down(bNode("Black", bNode("Red", l, d, r.left), addD(d, countsAt(r)), r.right)),
    )
    .otherwise(() => stay(bNode(col, l, d, r)));
}

/** `balanceR'` (dynamic_redblack.v): joins `l`, which `d` counts, to a right tree that lost a bit. */
export function balanceRPrime(col: Color, l: DTree, d: Counts, shorter: DeletedDTree): DeletedDTree {
  const { tree: r, deleted } = shorter;
  const stay = (tr: DTree): DeletedDTree => deletedDTree(tr, false, deleted);
  const down = (tr: DTree): DeletedDTree => deletedDTree(tr, true, deleted);
  if (!shorter.down) return stay(bNode(col, l, d, r));
  return match([col, l])
    .with([P._, { ...BLACK, right: RED }], ([, l]) => {
      const [lr, ld] = [l.right, countsAt(l)];
      const kept = addD(ld, countsAt(lr));
      return stay(bNode(col, bNode("Black", l.left, ld, lr.left), kept, bNode("Black", lr.right, subD(d, kept), r)));
    })
    .with(["Red", { ...BLACK, right: LEAF_OR_BLACK }], ([, l]) =>
      stay(bNode("Black", l.left, countsAt(l), bNode("Red", l.right, subD(d, countsAt(l)), r))),
    )
    .with(["Black", { ...RED, right: { ...BLACK, right: LEAF_OR_BLACK } }], ([, l]) => {
      const [lr, ld, lrd] = [l.right, countsAt(l), countsAt(l.right)];
      const right = bNode("Black", lr.left, lrd, bNode("Red", lr.right, subD(d, addD(ld, lrd)), r));
      return stay(bNode("Black", l.left, ld, right));
    })
    .with(["Black", { ...RED, right: { ...BLACK, right: RED } }], ([, l]) => {
      const [lr, lrr] = [l.right, l.right.right];
      const [ld, lrd] = [countsAt(l), countsAt(lr)];
      const kept = addD(addD(ld, lrd), countsAt(lrr));
      const left = bNode("Red", l.left, ld, bNode("Black", lr.left, lrd, lrr.left));
      return stay(bNode("Black", left, kept, bNode("Black", lrr.right, subD(d, kept), r)));
    })
    .with(["Black", { ...BLACK, right: LEAF_OR_BLACK }], ([, l]) =>
      down(bNode("Black", l.left, countsAt(l), bNode("Red", l.right, subD(d, countsAt(l)), r))),
    )
    .otherwise(() => stay(bNode(col, l, d, r)));
}
