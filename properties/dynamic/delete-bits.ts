// dynamic_redblack.v, sections delete and ddelete: deletion removes the bit, and keeps counts and leaf sizes right.
import {
  anyOf,
  type Domain,
  dtrees,
  equal,
  type Lemma,
  less,
  upTo,
  type Variables,
  variables,
} from "../../harness/index.js";
import { deleteAt } from "../../spec/bits/index.js";
import {
  addD,
  balanceLPrime,
  balanceRPrime,
  bNode,
  type Color,
  type Counts,
  type DeletedDTree,
  type DTree,
  daccess,
  dDel,
  ddel,
  ddelete,
  deleteFromLeaves,
  dflatten,
  dsize,
  dTree,
  isRedblack,
  mkD,
  onesDf,
  sizeDf,
  subD,
  wfDtree,
  wfDtreePrime,
} from "../../spec/dynamic/index.js";
import { type Bits, count, monus, same } from "../../spec/prelude/index.js";
import {
  anyBounds,
  anyDeleted,
  type Bounds,
  color,
  counts,
  countsNear,
  deletedOf,
  deletionBounds,
  heights,
  leafBits,
  nodeWithin,
  positiveBounds,
  treesWith,
  wellFormed,
  wellFormedPrime,
  withTree,
} from "./generators.js";
import {
  type Conditions,
  deletionSection,
  Hlow1,
  inRange,
  nodeWellFormed,
  repairsUnder,
  type Uneven,
  wf,
  wfPrime,
} from "./hypotheses.js";
import { dynamicRedblack } from "./subjects.js";

const { lemma } = dynamicRedblack;

const anyUneven = variables({ c: color, shorter: anyDeleted, sibling: dtrees, d: counts });
const wellFormedUneven = anyBounds.and((bounds) => ({
  c: color,
  shorter: deletedOf(wellFormed(bounds)),
  sibling: wellFormed(bounds),
}));
const twoLeaves = (within: Variables<Bounds>): Variables<TwoLeaves> =>
  within
    .and((bounds) => ({ l: leafBits(bounds), r: leafBits(bounds) }))
    .and(({ l, r }) => ({ i: upTo(l.length + r.length + 1) }));
const fromTree = withTree(positiveBounds, wellFormed);
const fromValidTree = (prime: boolean): Variables<Bounds & { n: number; B: DTree; i: number }> =>
  withTree(deletionBounds.and({ n: heights }), ({ low, high, n }) =>
    treesWith({ wellFormed: { low, high, prime }, redBlack: { context: "Black", height: n } }),
  );

type TwoLeaves = Bounds & { readonly l: Bits; readonly r: Bits; readonly i: number };

const withinLeaves = ({ l, r, i }: TwoLeaves): boolean => i < l.length + r.length;
const leavesFit: Conditions<TwoLeaves> = {
  leftFits: ({ low, high, l }) => low <= l.length && l.length < high,
  rightFits: ({ low, high, r }) => low <= r.length && r.length < high,
};
const leafRepairs: Conditions<TwoLeaves> = {
  "the left leaf borrows": ({ low, l, r, i }) => i < l.length && l.length === low && r.length > low,
  "the right leaf borrows": ({ low, l, r, i }) => i >= l.length && r.length === low && l.length > low,
  "the leaves merge": ({ low, l, r }) => l.length === low && r.length === low,
};
const bothWellFormed: Conditions<Bounds & Uneven> = {
  shorterWellFormed: ({ low, high, shorter }) => wfDtree(low, high, dTree(shorter)),
  siblingWellFormed: ({ low, high, sibling }) => wfDtree(low, high, sibling),
};

/** Subtraction stops at zero, so a tree left with no ones may have been counted with fewer than it lost. */
function countsBefore(shorter: DeletedDTree): Domain<Counts> {
  const left = mkD(dTree(shorter));
  const exact = addD(left, dDel(shorter));
  return left[1] > 0 || exact[1] === 0 ? countsNear(exact) : anyOf(countsNear(exact), countsNear([exact[0], 0]));
}

/** Every repair, under a parent of the colour that it needs. */
function everyRepair(side: "left" | "right"): Conditions<Uneven & { c: Color }> {
  const situations = (["Red", "Black"] as const).flatMap((parent) =>
    Object.entries(repairsUnder(parent, side)).map(([name, reached]) => [
      `${parent.toLowerCase()} parent, ${name}`,
      (values: Uneven & { c: Color }) => values.c === parent && reached(values),
    ]),
  );
  return Object.fromEntries(situations);
}

export const deleteBitsLemmas: readonly Lemma[] = [
  lemma("balanceL'_d_delE", "Repairing the left side hands on the counts of the deleted bit.", {
    forAll: anyUneven,
    covering: everyRepair("left"),
    shows: ({ c, shorter, d, sibling }) => equal(dDel(balanceLPrime(c, shorter, d, sibling)), dDel(shorter)),
  }),
  lemma("balanceR'_d_delE", "Repairing the right side hands on the counts of the deleted bit.", {
    forAll: anyUneven,
    covering: everyRepair("right"),
    shows: ({ c, sibling, d, shorter }) => equal(dDel(balanceRPrime(c, sibling, d, shorter)), dDel(shorter)),
  }),
  lemma("balanceL'E", "Repairing the left side keeps the bits in order.", {
    forAll: anyUneven,
    covering: everyRepair("left"),
    shows: ({ c, shorter, d, sibling }) =>
      equal(dflatten(dTree(balanceLPrime(c, shorter, d, sibling))), dflatten(dTree(shorter)).concat(dflatten(sibling))),
  }),
  lemma("balanceR'E", "Repairing the right side keeps the bits in order.", {
    forAll: anyUneven,
    covering: everyRepair("right"),
    shows: ({ c, sibling, d, shorter }) =>
      equal(dflatten(dTree(balanceRPrime(c, sibling, d, shorter))), dflatten(sibling).concat(dflatten(dTree(shorter)))),
  }),
  lemma("delete_from_leavesE", "Deleting from two leaves deletes from their joined bits.", {
    forAll: twoLeaves(anyBounds).and({ c: color }),
    assuming: leavesFit,
    covering: leafRepairs,
    shows: ({ low, c, l, r, i }) =>
      equal(dflatten(dTree(deleteFromLeaves(low, c, l, r, i))), deleteAt([...l, ...r], i)),
  }),
  lemma("ddel_cat", "Deleting under a node changes only the side that holds the position.", {
    forAll: nodeWithin(positiveBounds).and(({ l, r }) => ({ i: upTo(sizeDf(l) + sizeDf(r) + 1) })),
    assuming: { Hlow1, nodeWellFormed },
    covering: { "on the left": ({ i, d }) => i < d[0], "on the right": ({ i, d }) => i >= d[0] },
    shows: ({ low, c, l, d, r, i }) =>
      equal(
        dflatten(dTree(ddel(low, bNode(c, l, d, r), i))),
        i < d[0]
          ? dflatten(dTree(ddel(low, l, i))).concat(dflatten(r))
          : dflatten(l).concat(dflatten(dTree(ddel(low, r, i - d[0])))),
      ),
  }),
  lemma("ddelE", "The recursive deletion deletes from the flat list, whatever the colours.", {
    forAll: fromTree,
    assuming: { Hlow1, ...wf },
    shows: ({ low, B, i }) => equal(dflatten(dTree(ddel(low, B, i))), deleteAt(dflatten(B), i)),
  }),
  lemma("ddeleteE", "Deleting from the tree deletes from the flat list.", {
    forAll: withTree(positiveBounds, wellFormedPrime),
    assuming: { Hlow1, ...wfPrime },
    shows: ({ low, B, i }, { ddelete }) => equal(dflatten(ddelete(low, B, i)), deleteAt(dflatten(B), i)),
  }),
  lemma("balanceL'_wf", "Repairing the left side keeps counts right, given those from before the deletion.", {
    forAll: wellFormedUneven.and(({ shorter }) => ({ d: countsBefore(shorter) })),
    assuming: {
      ...bothWellFormed,
      countedBefore: ({ d, shorter }) => same(subD(d, dDel(shorter)), mkD(dTree(shorter))),
    },
    covering: { ...everyRepair("left"), "the subtraction stops at zero": ({ d, shorter }) => d[1] < dDel(shorter)[1] },
    shows: ({ low, high, c, shorter, d, sibling }) => wfDtree(low, high, dTree(balanceLPrime(c, shorter, d, sibling))),
  }),
  lemma("balanceR'_wf", "Repairing the right side keeps counts right, given those of the left tree.", {
    forAll: wellFormedUneven.and(({ sibling }) => ({ d: countsNear(mkD(sibling)) })),
    assuming: { ...bothWellFormed, counted: ({ d, sibling }) => same(d, mkD(sibling)) },
    covering: everyRepair("right"),
    shows: ({ low, high, c, sibling, d, shorter }) => wfDtree(low, high, dTree(balanceRPrime(c, sibling, d, shorter))),
  }),
  lemma("delete_from_leaves_wf", "Borrowing and merging keep leaves within their bounds.", {
    forAll: twoLeaves(deletionBounds).and({ c: color }),
    assuming: { ...deletionSection, withinLeaves, ...leavesFit },
    covering: leafRepairs,
    shows: ({ low, high, c, l, r, i }) => wfDtree(low, high, dTree(deleteFromLeaves(low, c, l, r, i))),
  }),
  lemma("ddel_d_delE", "A deletion reports one bit, and its value; it does so even past the end.", {
    forAll: fromTree,
    assuming: { Hlow1, ...wf },
    shows: ({ low, B, i }) => equal(dDel(ddel(low, B, i)), [1, Number(daccess(B, i))]),
  }),
  lemma("dsize_gt0", "With a positive lower bound, a well-formed tree holds a bit.", {
    // These trees include the empty leaf, which only the hypotheses rule out.
    forAll: positiveBounds.and((bounds) => ({ B: wellFormedPrime(bounds) })),
    assuming: { Hlow1, ...wf },
    shows: ({ B }) => less(0, dflatten(B).length),
  }),
  lemma("delete_from_leaves_d_delE", "Two leaves lose exactly the counts that the deletion reports.", {
    forAll: twoLeaves(positiveBounds).let(({ low, l, r, i }) => ({ result: deleteFromLeaves(low, "Red", l, r, i) })),
    assuming: { Hlow1, withinLeaves, ...leavesFit },
    covering: leafRepairs,
    shows: ({ l, r, result }) =>
      equal(
        [sizeDf(dTree(result)), onesDf(dTree(result))],
        [monus([...l, ...r].length, dDel(result)[0]), monus(count(true, [...l, ...r]), dDel(result)[1])],
      ),
  }),
  lemma("ddel_wf", "Deleting a bit from a red-black tree of positive height keeps it well-formed.", {
    forAll: fromValidTree(false),
    assuming: {
      ...deletionSection,
      positiveHeight: ({ n }) => 0 < n,
      inRange: ({ B, i }) => i < dsize(B),
      redBlack: ({ B, n }) => isRedblack(B, "Black", n),
      ...wf,
    },
    shows: ({ low, high, B, i }) => wfDtree(low, high, dTree(ddel(low, B, i))),
  }),
  lemma("ddelete_wf", "Deleting a bit from a red-black tree keeps counts right and leaves within their bounds.", {
    forAll: fromValidTree(true),
    assuming: { ...deletionSection, redBlack: ({ B, n }) => isRedblack(B, "Black", n), ...inRange, ...wfPrime },
    shows: ({ low, high, B, i }) => wfDtreePrime(low, high, ddelete(low, B, i)),
  }),
];
