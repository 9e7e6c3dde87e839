// The constructors of the spec's own sorts, with the way to take each apart.
import { bLeaf, bNode, type DeletedDTree, type DTree } from "../../../spec/dynamic/index.js";
import { deletedDTree } from "../../../spec/dynamic/rebalance.js";
import type { Forest, Tree } from "../../../spec/trees/index.js";
import { INSTANT, nullary, op, type Row } from "./operation.js";

export const CONSTRUCTORS: readonly Row[] = [
  nullary("Red : color", "Red"),
  nullary("Black : color", "Black"),
  nullary("L_type : SL_types", "L"),
  nullary("S_type : SL_types", "S"),
  op("Node : a -> forest a -> tree a", (label: unknown, children: Forest<unknown>) => ({ label, children }), {
    split: ({ label, children }: Tree<unknown>) => [[label, children]],
    ...INSTANT,
  }),
  op("Bleaf : bitseq -> dtree", bLeaf, { split: (t: DTree) => (t.kind === "leaf" ? [[t.bits]] : []), ...INSTANT }),
  op("Bnode : color -> dtree -> nat * nat -> dtree -> dtree", bNode, {
    split: (t: DTree) => (t.kind === "node" ? [[t.color, t.left, [t.num, t.ones], t.right]] : []),
  }),
  op("MkD : dtree -> bool -> nat * nat -> deleted_dtree", deletedDTree, {
    split: ({ tree, down, deleted }: DeletedDTree) => [[tree, down, deleted]],
  }),
];
