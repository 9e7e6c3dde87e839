// Hypotheses and situations that recur, under the names that reports show.
import { blackHeight } from "../../harness/lemmas/domains/dtree-edits.js";
import type { Color, DeletedDTree, DTree } from "../../spec/dynamic/index.js";
import { bNode, isBleaf, isRed, isRedblack, sizeDf, wfDtree, wfDtreePrime } from "../../spec/dynamic/index.js";
import type { Bounds, NodeParts } from "./generators.js";

export type Conditions<V> = Readonly<Record<string, (values: V) => boolean>>;

// Coq gives a lemma only those hypotheses of its section that its proof uses, and so do the lemmas here.

/** Of the section `dinsert`. */
export const insertionSection: Conditions<Bounds> = {
  Hlow: ({ low, high }) => 2 * low <= high,
  Hhigh: ({ high }) => 1 < high,
};

export const Hlow1 = ({ low }: Pick<Bounds, "low">): boolean => low >= 1;

/** Of the section `ddelete`. */
export const deletionSection: Conditions<Bounds> = {
  Hlow: ({ low, high }) => 2 * low <= high,
  Hlow1,
};

export const wf: Conditions<Bounds & { B: DTree }> = { wellFormed: ({ low, high, B }) => wfDtree(low, high, B) };

export const wfPrime: Conditions<Bounds & { B: DTree }> = {
  wellFormedOrOneLeaf: ({ low, high, B }) => wfDtreePrime(low, high, B),
};

export const nodeWellFormed = ({ low, high, c, l, d, r }: Bounds & NodeParts): boolean =>
  wfDtree(low, high, bNode(c, l, d, r));

export const inRange: Conditions<{ B: DTree; i: number }> = { inRange: ({ B, i }) => i < sizeDf(B) };

/** `exists n', is_redblack t Red n'`: only the height of the leftmost path can serve. */
export const redBlackAtSomeHeight = (t: DTree): boolean => isRedblack(t, "Red", blackHeight(t));

type Side = "left" | "right";

/** The colours down one side of a tree, as in "BRB". A leaf counts as black. */
function spine(t: DTree, side: Side): string {
  return (isRed(t) ? "R" : "B") + (isBleaf(t) ? "" : spine(t[side], side));
}

export const redUnderRed = (t: DTree, side: Side): boolean => spine(t, side).startsWith("RR");

/** The two rotations after an insertion into the tree `l` or `r`, under a black node or one of colour `c`. */
export function rotations(child: "l" | "r"): Conditions<{ l: DTree; r: DTree; c?: Color }> {
  return {
    "red under red on the left": (values) => values.c !== "Red" && redUnderRed(values[child], "left"),
    "red under red on the right only": (values) =>
      values.c !== "Red" && redUnderRed(values[child], "right") && !redUnderRed(values[child], "left"),
  };
}

/** What a deletion below a node hands up, and the node's other child. */
export interface Uneven {
  readonly shorter: DeletedDTree;
  readonly sibling: DTree;
}

/** The repairs after a deletion on one side, told apart by the colours down that side of the sibling. */
export function repairsUnder(parent: Color, side: Side): Conditions<Uneven> {
  const when =
    (colors: string) =>
    ({ shorter, sibling }: Uneven): boolean =>
      shorter.down && spine(sibling, side).startsWith(colors);
  const blackSibling = { "red nephew": when("BR"), "black nephew": when("BB") };
  if (parent === "Red") return blackSibling;
  return {
    ...blackSibling,
    "red sibling, black great-nephew": when("RBB"),
    "red sibling and great-nephew": when("RBR"),
  };
}
