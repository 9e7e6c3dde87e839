// Setting and clearing a bit, which changes counts but no shape.
import { bitClear, bitSet } from "../bits/index.js";
import { monus, nth } from "../prelude/index.js";
import { bLeaf, type DTree, isBleaf } from "./dtree.js";

type Flipped = readonly [tree: DTree, flip: boolean];

/** `bset` (dynamic_redblack.v): the tree with bit `i` set, and whether the bit changed. */
export function bset(B: DTree, i: number): Flipped {
  if (isBleaf(B)) return [bLeaf(bitSet(B.bits, i)), !nth(true, B.bits, i)];
  if (i < B.num) {
    const [left, flip] = bset(B.left, i);
    return [{ ...B, left, ones: B.ones + Number(flip) }, flip];
  }
  const [right, flip] = bset(B.right, i - B.num);
  return [{ ...B, right }, flip];
}

/** `bclear` (dynamic_redblack.v): the tree with bit `i` cleared, and whether it changed; past the end that says true. */
export function bclear(B: DTree, i: number): Flipped {
  if (isBleaf(B)) return [bLeaf(bitClear(B.bits, i)), nth(true, B.bits, i)];
  if (i < B.num) {
    const [left, flip] = bclear(B.left, i);
    return [{ ...B, left, ones: monus(B.ones, Number(flip)) }, flip];
  }
  const [right, flip] = bclear(B.right, i - B.num);
  return [{ ...B, right }, flip];
}

/** `dbitset` (dynamic_redblack.v). */
export const dbitset = (B: DTree, i: number): DTree => bset(B, i)[0];

/** `dbitclear` (dynamic_redblack.v). */
export const dbitclear = (B: DTree, i: number): DTree => bclear(B, i)[0];
