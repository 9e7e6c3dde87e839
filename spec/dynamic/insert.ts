// Insertion: first for any way to insert into a leaf, then for bits.
import { insert1 } from "../bits/index.js";
import { type Bits, count, div, drop, take } from "../prelude/index.js";
import { balanceL, balanceR } from "./balance.js";
import { bLeaf, bNode, type Counts, countsAt, type DTree, isBleaf } from "./dtree.js";
import { ltIndex, type Routing, rightIndex } from "./routing.js";

/** The variables of the section `insert`. */
export interface Insertion extends Routing {
  readonly binsLeaf: (s: Bits, b: boolean, i: number) => DTree;
  readonly insD: (d: Counts, b: boolean) => Counts;
}

/** `bins` (dynamic_redblack.v): inserts in a leaf and balances on the way back up. */
export function bins(section: Insertion, B: DTree, b: boolean, i: number): DTree {
  if (isBleaf(B)) return section.binsLeaf(B.bits, b, i);
  const { color: c, left: l, right: r } = B;
  const d = countsAt(B);
  return section.ltIndex(i, d)
    ? balanceL(c, bins(section, l, b, i), r, section.insD(d, b))
    : balanceR(c, l, bins(section, r, b, section.rightIndex(i, d)), d);
}

/** `binsert` (dynamic_redblack.v): `bins`, with the root painted black. */
export function binsert(section: Insertion, B: DTree, b: boolean, i: number): DTree {
  const t = bins(section, B, b, i);
  return isBleaf(t) ? t : bNode("Black", t.left, countsAt(t), t.right);
}

/** `dins_leaf` (dynamic_redblack.v): a leaf that reaches exactly `high` bits splits in half under a red node. */
export function dinsLeaf(high: number, s: Bits, b: boolean, i: number): DTree {
  const longer = insert1(s, b, i);
  if (s.length + 1 !== high) return bLeaf(longer);
  const n = div(longer.length, 2);
  const [sl, sr] = [take(n, longer), drop(n, longer)];
  return bNode("Red", bLeaf(sl), [n, count(true, sl)], bLeaf(sr));
}

/** `insD` (dynamic_redblack.v): the counts with one more bit. */
export const insD = (d: Counts, b: boolean): Counts => [d[0] + 1, d[1] + Number(b)];

function ofBits(high: number): Insertion {
  return { binsLeaf: (s, b, i) => dinsLeaf(high, s, b, i), ltIndex, rightIndex, insD };
}

/** `dins` (dynamic_redblack.v). */
export const dins = (high: number, B: DTree, b: boolean, i: number): DTree => bins(ofBits(high), B, b, i);

/** `dinsert` (dynamic_redblack.v): puts `b` before position `i`, or last when `i` is past the end. */
export const dinsert = (high: number, B: DTree, b: boolean, i: number): DTree => binsert(ofBits(high), B, b, i);
