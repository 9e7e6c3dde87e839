// Queries, which trust the counts in the nodes and so are right only on well-formed trees.
import { rank, select } from "../bits/index.js";
import { count, monus, nth } from "../prelude/index.js";
import { type DTree, isBleaf } from "./dtree.js";

/** `dsize` (dynamic_redblack.v): the number of bits, added up along the right spine. */
export function dsize(B: DTree): number {
  return isBleaf(B) ? B.bits.length : B.num + dsize(B.right);
}

/** `dones` (dynamic_redblack.v): the number of ones, added up along the right spine. */
export function dones(B: DTree): number {
  return isBleaf(B) ? count(true, B.bits) : B.ones + dones(B.right);
}

/** `daccess` (dynamic_redblack.v): the bit at `i`; false past the end. */
export function daccess(B: DTree, i: number): boolean {
  if (isBleaf(B)) return nth(false, B.bits, i);
  return i < B.num ? daccess(B.left, i) : daccess(B.right, i - B.num);
}

/** `drank` (dynamic_redblack.v): the ones among the first `i` bits. */
export function drank(B: DTree, i: number): number {
  if (isBleaf(B)) return rank(true, i, B.bits);
  return i < B.num ? drank(B.left, i) : B.ones + drank(B.right, i - B.num);
}

/** `dselect_1` (dynamic_redblack.v): the position, from 1, of the `i`-th one. */
export function dselect1(B: DTree, i: number): number {
  if (isBleaf(B)) return select(true, i, B.bits);
  return i <= B.ones ? dselect1(B.left, i) : B.num + dselect1(B.right, i - B.ones);
}

/** `dselect_0` (dynamic_redblack.v): the position, from 1, of the `i`-th zero. */
export function dselect0(B: DTree, i: number): number {
  if (isBleaf(B)) return select(false, i, B.bits);
  const zeroes = monus(B.num, B.ones);
  return i <= zeroes ? dselect0(B.left, i) : B.num + dselect0(B.right, i - zeroes);
}
