// dynamic_redblack.v, sections delete and ddelete: deletion keeps a tree red-black.
import { bitsOf, equal, type Lemma, naturals, upTo, variables } from "../../harness/index.js";
import {
  balanceLPrime,
  balanceRPrime,
  bdel,
  bLeaf,
  bNode,
  type DTree,
  dDown,
  ddel,
  ddelete,
  deleteFromLeaves,
  isBleaf,
  isDeletedRedblack,
  isRedblack,
} from "../../spec/dynamic/index.js";
import { monus } from "../../spec/prelude/index.js";
import { anyLow, color, counts, deletedRedBlack, heights, redBlack, withTree } from "./generators.js";
import { type Conditions, redBlackAtSomeHeight, repairsUnder, type Uneven } from "./hypotheses.js";
import { withDeletion } from "./sections.js";
import { dtree, dynamicRedblack } from "./subjects.js";

const { lemma } = dynamicRedblack;

const height = variables({ n: heights });
const inContext = height.and({ c: color });
const underBlack = inContext.and(({ n }) => ({
  shorter: deletedRedBlack("Black", monus(n, 1)),
  sibling: redBlack("Black", monus(n, 1)),
  d: counts,
}));
const underRed = height.and(({ n }) => ({
  shorter: deletedRedBlack("Red", n),
  sibling: redBlack("Red", n),
  d: counts,
}));

const fitUnderBlack: Conditions<Uneven & { n: number }> = {
  positiveHeight: ({ n }) => 0 < n,
  shorterRedBlack: ({ shorter, n }) => isDeletedRedblack(shorter, "Black", n - 1),
  siblingRedBlack: ({ sibling, n }) => isRedblack(sibling, "Black", n - 1),
};
const fitUnderRed: Conditions<Uneven & { n: number }> = {
  shorterRedBlack: ({ shorter, n }) => isDeletedRedblack(shorter, "Red", n),
  siblingRedBlack: ({ sibling, n }) => isRedblack(sibling, "Red", n),
};

const colored = (t: DTree): number =>
  isBleaf(t) ? 0 : colored(t.left) + Number(t.color === "Red" || t.color === "Black") + colored(t.right);

export const deleteColorLemmas: readonly Lemma[] = [
  lemma("is_deleted_redblack_Red_Black", "A deletion's result that suits a red parent suits a black one.", {
    forAll: inContext.and(({ c, n }) => ({ B: deletedRedBlack(c, n) })),
    assuming: { underRed: ({ B, n }) => isDeletedRedblack(B, "Red", n) },
    shows: ({ B, n }) => isDeletedRedblack(B, "Black", n),
  }),
  lemma("balanceL'_Black_deleted_is_redblack", "A black node makes up for a shorter left tree, or sinks a level.", {
    forAll: underBlack,
    assuming: fitUnderBlack,
    covering: repairsUnder("Black", "left"),
    shows: ({ shorter, d, sibling, c, n }) => isDeletedRedblack(balanceLPrime("Black", shorter, d, sibling), c, n),
  }),
  lemma("balanceL'_Red_deleted_is_redblack", "A red node makes up for a shorter left tree.", {
    forAll: underRed,
    assuming: fitUnderRed,
    covering: repairsUnder("Red", "left"),
    shows: ({ shorter, d, sibling, n }) => isDeletedRedblack(balanceLPrime("Red", shorter, d, sibling), "Black", n),
  }),
  lemma("balanceR'_Black_deleted_is_redblack", "A black node makes up for a shorter right tree, or sinks a level.", {
    forAll: underBlack,
    assuming: fitUnderBlack,
    covering: repairsUnder("Black", "right"),
    shows: ({ sibling, d, shorter, c, n }) => isDeletedRedblack(balanceRPrime("Black", sibling, d, shorter), c, n),
  }),
  lemma("balanceR'_Red_deleted_is_redblack", "A red node makes up for a shorter right tree.", {
    forAll: underRed,
    assuming: fitUnderRed,
    covering: repairsUnder("Red", "right"),
    shows: ({ sibling, d, shorter, n }) => isDeletedRedblack(balanceRPrime("Red", sibling, d, shorter), "Black", n),
  }),
  lemma("bdel_is_deleted_redblack", "The generic deletion keeps the invariant if its step on two leaves does.", {
    forAll: withDeletion(inContext.and(({ c, n }) => ({ B: redBlack(c, n), i: naturals({ reach: 7 }) }))),
    assuming: {
      // Two leaves under a red node fit only a black parent at height 0; under a black node, any parent at height 1.
      Hdelete_from_leaves: ({ fromRed, fromBlack }) =>
        fromRed.every((result) => isDeletedRedblack(result, "Black", 0)) &&
        fromBlack.every((result) => isDeletedRedblack(result, "Red", 1) && isDeletedRedblack(result, "Black", 1)),
      redBlack: ({ B, c, n }) => isRedblack(B, c, n),
    },
    shows: ({ section, B, i, c, n }) => isDeletedRedblack(bdel(section, B, i), c, n),
  }),
  lemma("delete_from_leaves_deleted_redblack", "Deleting from two leaves keeps their height, or reports its fall.", {
    forAll: anyLow
      .and(({ low }) => ({ l: bitsOf({ reach: low + 2 }), r: bitsOf({ reach: low + 2 }) }))
      .and(({ l, r }) => ({ i: upTo(l.length + r.length + 1), c: color, parent: color, n: upTo(1), d: counts })),
    assuming: {
      redBlack: ({ c, l, d, r, parent, n }) => isRedblack(bNode(c, bLeaf(l), d, bLeaf(r)), parent, n),
    },
    covering: { "the leaves merge": ({ low, l, r }) => l.length === low && r.length === low },
    shows: ({ low, c, l, r, i, parent, n }) => isDeletedRedblack(deleteFromLeaves(low, c, l, r, i), parent, n),
  }),
  lemma("ddel_is_deleted_redblack", "The recursive deletion keeps the black height, or reports its fall.", {
    forAll: withTree(anyLow.and({ n: heights, c: color }), ({ c, n }) => redBlack(c, n)),
    assuming: { redBlack: ({ B, c, n }) => isRedblack(B, c, n) },
    covering: { "a tall tree sinks": ({ low, B, i, n }) => n > 1 && dDown(ddel(low, B, i)) },
    shows: ({ low, B, i, c, n }) => isDeletedRedblack(ddel(low, B, i), c, n),
  }),
  lemma("ddelete_is_redblack", "Deleting a bit keeps a tree red-black, even where its counts are wrong.", {
    forAll: withTree(anyLow.and({ n: heights }), ({ n }) => redBlack("Red", n)),
    assuming: { redBlack: ({ B, n }) => isRedblack(B, "Red", n) },
    shows: ({ low, B, i }) => redBlackAtSomeHeight(ddelete(low, B, i)),
  }),
  dtree.lemma("balanceL'_colors", "Making up for a shorter left tree keeps the nodes, each red or black.", {
    forAll: underBlack,
    covering: repairsUnder("Black", "left"),
    shows: ({ c, shorter, d, sibling }) =>
      equal(colored(balanceLPrime(c, shorter, d, sibling).tree), colored(shorter.tree) + 1 + colored(sibling)),
  }),
  dtree.lemma("balanceR'_colors", "So does making up for a shorter right tree.", {
    forAll: underBlack,
    covering: repairsUnder("Black", "right"),
    shows: ({ c, sibling, d, shorter }) =>
      equal(colored(balanceRPrime(c, sibling, d, shorter).tree), colored(sibling) + 1 + colored(shorter.tree)),
  }),
];
