// The tree behind a dynamic bit vector. The source's `btree D A` is mirrored at the one instance that it uses.
import { type Bits, count, monus } from "../prelude/index.js";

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

/** The data of a node, `nat * nat` in the source. */
export type Counts = readonly [num: number, ones: number];

/** `Bleaf` (dynamic_redblack.v). */
export const bLeaf = (bits: Bits): DLeaf => ({ kind: "leaf", bits });

/** `Bnode` (dynamic_redblack.v). */
export function bNode(color: Color, left: DTree, [num, ones]: Counts, right: DTree): DNode {
  return { kind: "node", color, left, num, ones, right };
}

export const countsAt = (node: DNode): Counts => [node.num, node.ones];

/** `addD` (dynamic_redblack.v). */
export const addD = (d1: Counts, d2: Counts): Counts => [d1[0] + d2[0], d1[1] + d2[1]];

/** `subD` (dynamic_redblack.v): both subtractions stop at zero. */
export const subD = (d1: Counts, d2: Counts): Counts => [monus(d1[0], d2[0]), monus(d1[1], d2[1])];

/** `is_leaf` (dynamic_redblack.v). */
export const isBleaf = (t: DTree): t is DLeaf => t.kind === "leaf";

/** `is_red` (dynamic_redblack.v): a leaf is not red. */
export const isRed = (B: DTree): boolean => !isBleaf(B) && B.color === "Red";

/** `dflatten` (dynamic_redblack.v): the bits that a tree stands for. */
export function dflatten(B: DTree): Bits {
  return isBleaf(B) ? B.bits : dflatten(B.left).concat(dflatten(B.right));
}

/** `size_df` (dynamic_redblack.v). */
export const sizeDf = (t: DTree): number => dflatten(t).length;

/** `ones_df` (dynamic_redblack.v). */
export const onesDf = (t: DTree): number => count(true, dflatten(t));
