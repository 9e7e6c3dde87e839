import type { Bits } from "../prelude/index.js";

export type Color = "Red" | "Black";

/** `dtree` (dynamic_redblack.v): a red-black tree whose leaves hold the bits. */
export type DTree = DLeaf | DNode;

export interface DLeaf {
  readonly kind: "leaf";
  readonly bits: Bits;
}

/** `num` and `ones` count the bits and the ones of the left subtree. */
export interface DNode {
  readonly kind: "node";
  readonly color: Color;
  readonly left: DTree;
  readonly num: number;
  readonly ones: number;
  readonly right: DTree;
}
