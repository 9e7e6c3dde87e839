// Deletion: first for any way to delete from leaves, then for bits, where a shortest leaf borrows or merges.
import { match } from "ts-pattern";
import { access, deleteAt } from "../bits/index.js";
import { type Bits, monus } from "../prelude/index.js";
import { addD, bLeaf, bNode, type Color, type Counts, countsAt, type DTree, isBleaf } from "./dtree.js";
import { BLACK, LEAF, RED } from "./patterns.js";
import { dones, dsize } from "./queries.js";
import { balanceLPrime, balanceRPrime, type DeletedDTree, deletedDTree } from "./rebalance.js";
import { ltIndex, type Routing, rightIndex } from "./routing.js";

/** The variables of the section `delete`. */
export interface Deletion extends Routing {
  readonly deleteLeaf: (s: Bits, i: number) => readonly [Bits, Counts];
  readonly deleteFromLeaves: (c: Color, l: Bits, r: Bits, i: number) => DeletedDTree;
}

const TWO_LEAVES = { left: LEAF, right: LEAF } as const;

/** `bdel` (dynamic_redblack.v): descends to a pair of neighbouring leaves, rotating where there are three. */
export function bdel(section: Deletion, B: DTree, i: number): DeletedDTree {
  const { ltIndex, rightIndex, deleteLeaf, deleteFromLeaves } = section;
  if (isBleaf(B)) {
    const [leaf, ret] = deleteLeaf(B.bits, i);
    return deletedDTree(bLeaf(leaf), false, ret);
  }
  const d = countsAt(B);
  return match(B)
    .with(TWO_LEAVES, ({ color: c, left: l, right: r }) => deleteFromLeaves(c, l.bits, r.bits, i))
    .with({ ...BLACK, left: { ...RED, ...TWO_LEAVES }, right: LEAF }, ({ left: l, right: r }) => {
      const ld = countsAt(l);
      return ltIndex(i, d)
        ? balanceLPrime("Black", bdel(section, l, i), d, r)
        : balanceRPrime("Black", l.left, ld, deleteFromLeaves("Red", l.right.bits, r.bits, rightIndex(i, ld)));
    })
    .with({ ...BLACK, left: LEAF, right: { ...RED, ...TWO_LEAVES } }, ({ left: l, right: r }) => {
      const rd = countsAt(r);
      return ltIndex(rightIndex(i, d), rd)
        ? balanceLPrime("Black", deleteFromLeaves("Red", l.bits, r.left.bits, i), addD(d, rd), r.right)
        : balanceRPrime("Black", l, d, bdel(section, r, rightIndex(i, d)));
    })
    .otherwise(({ color: c, left: l, right: r }) =>
      ltIndex(i, d)
        ? balanceLPrime(c, bdel(section, l, i), d, r)
        : balanceRPrime(c, l, d, bdel(section, r, rightIndex(i, d))),
    );
}

/** `mkD` (dynamic_redblack.v): the counts of a tree. */
export const mkD = (l: DTree): Counts => [dsize(l), dones(l)];

/** `rbnode` (dynamic_redblack.v): a node whose counts are worked out. */
export const rbnode = (c: Color, l: DTree, r: DTree): DTree => bNode(c, l, mkD(l), r);

const countsOfBit = (s: Bits, i: number): Counts => [1, Number(access(s, i))];

/** `delete_from_leaves` (dynamic_redblack.v): a leaf of exactly `low` bits borrows one, or merges with its like. */
export function deleteFromLeaves(low: number, p: Color, l: Bits, r: Bits, i: number): DeletedDTree {
  const deleted = i < l.length ? countsOfBit(l, i) : countsOfBit(r, i - l.length);
  const merged = (s: Bits): DeletedDTree => deletedDTree(bLeaf(s), true, deleted);
  const apart = (sl: Bits, sr: Bits): DeletedDTree => deletedDTree(rbnode(p, bLeaf(sl), bLeaf(sr)), false, deleted);
  if (i < l.length) {
    if (low !== l.length) return apart(deleteAt(l, i), r);
    const refilled = [...deleteAt(l, i), access(r, 0)];
    return low === r.length ? merged([...refilled, ...deleteAt(r, 0)]) : apart(refilled, deleteAt(r, 0));
  }
  const rest = deleteAt(r, i - l.length);
  if (low !== r.length) return apart(l, rest);
  const last = monus(l.length, 1);
  return low === l.length ? merged([...l, ...rest]) : apart(deleteAt(l, last), [access(l, last), ...rest]);
}

/** `ddel` (dynamic_redblack.v): `bdel` for bits. */
export function ddel(low: number, B: DTree, i: number): DeletedDTree {
  const ofBits: Deletion = {
    ltIndex,
    rightIndex,
    deleteLeaf: (x, j) => [deleteAt(x, j), countsOfBit(x, j)],
    deleteFromLeaves: (p, l, r, j) => deleteFromLeaves(low, p, l, r, j),
  };
  return bdel(ofBits, B, i);
}

/** `ddelete` (dynamic_redblack.v): removes the bit at `i`. Past the end the bits stay, but leaves may still merge. */
export const ddelete = (low: number, B: DTree, i: number): DTree => ddel(low, B, i).tree;
