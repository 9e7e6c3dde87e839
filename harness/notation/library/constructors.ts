// The constructors and fields of the spec's own sorts, with the way to take each apart.
import type { Color, DTree } from "../../../spec/dynamic/dtree.js";
import type { Bits } from "../../../spec/prelude/index.js";
import type { Forest, Tree } from "../../../spec/trees/tree.js";
import { INSTANT, nullary, op, type Row } from "./operation.js";

type Counts = readonly [number, number];

interface Deletion {
  readonly tree: DTree;
  readonly down: boolean;
  readonly deleted: Counts;
}

const node = (color: Color, left: DTree, [num, ones]: Counts, right: DTree): DTree => ({
  kind: "node",
  color,
  left,
  num,
  ones,
  right,
});

export const CONSTRUCTORS: readonly Row[] = [
  nullary("Red : color", "Red"),
  nullary("Black : color", "Black"),
  nullary("L_type : SL_types", "L"),
  nullary("S_type : SL_types", "S"),
  op("Node : a -> forest a -> tree a", (label: unknown, children: Forest<unknown>) => ({ label, children }), {
    split: ({ label, children }: Tree<unknown>) => [[label, children]],
    ...INSTANT,
  }),
  op("Bleaf : bitseq -> dtree", (bits: Bits) => ({ kind: "leaf", bits }), {
    split: (t: DTree) => (t.kind === "leaf" ? [[t.bits]] : []),
    ...INSTANT,
  }),
  op("Bnode : color -> dtree -> nat * nat -> dtree -> dtree", node, {
    split: (t: DTree) => (t.kind === "node" ? [[t.color, t.left, [t.num, t.ones], t.right]] : []),
  }),
  op(
    "MkD : dtree -> bool -> nat * nat -> deleted_dtree",
    (tree: DTree, down: boolean, deleted: Counts) => ({ tree, down, deleted }),
    { split: ({ tree, down, deleted }: Deletion) => [[tree, down, deleted]] },
  ),
  op("d_tree : deleted_dtree -> dtree", ({ tree }: Deletion) => tree),
  op("d_down : deleted_dtree -> bool", ({ down }: Deletion) => down),
  op("d_del : deleted_dtree -> nat * nat", ({ deleted }: Deletion) => deleted),
];
