// What the invariants and flags mean, said a second way. The source's lemmas would also hold of weaker definitions.

import {
  anyOf,
  bits,
  type Domain,
  dtrees,
  equal,
  forEvery,
  iff,
  type Lemma,
  nat,
  variables,
} from "../../harness/index.js";
import { recounted } from "../../harness/lemmas/domains/dtree-edits.js";
import {
  balance,
  balanceL,
  balanceR,
  bclear,
  bLeaf,
  bNode,
  bset,
  type Color,
  type DTree,
  ddel,
  drank,
  isBleaf,
  isDeletedRedblack,
  isRed,
  isRedblack,
  nearlyRedblack,
  sizeDf,
  wfDtree,
  wfDtreePrime,
} from "../../spec/dynamic/index.js";
import { count, monus, same } from "../../spec/prelude/index.js";
import {
  anyBounds,
  anyNode,
  color,
  deletedOf,
  heights,
  nearlyRedBlack,
  wellFormed,
  wellFormedPrime,
  withTree,
} from "./generators.js";
import { redUnderRed, rotations, wf } from "./hypotheses.js";
import { dtree } from "./subjects.js";

const { lemma } = dtree;

const leafLengths = (t: DTree): readonly number[] =>
  isBleaf(t) ? [t.bits.length] : [...leafLengths(t.left), ...leafLengths(t.right)];

/** The colours from the root to each leaf. */
const colorPaths = (t: DTree): readonly (readonly Color[])[] =>
  isBleaf(t) ? [[]] : [...colorPaths(t.left), ...colorPaths(t.right)].map((path) => [t.color, ...path]);

const noTwoReds = (path: readonly Color[]): boolean => path.every((c, k) => c === "Black" || path[k + 1] !== "Red");

const paintedBlack = (t: DTree): DTree => (isBleaf(t) ? t : { ...t, color: "Black" });

const nearHeight = (n: number): Domain<DTree> => anyOf(nearlyRedBlack(n), nearlyRedBlack(monus(n, 1)), dtrees);
const nearBounds = anyBounds.and((bounds) => ({ B: anyOf(wellFormedPrime(bounds), dtrees) }));
const inContext = variables({ n: heights, c: color });

export const meaningLemmas: readonly Lemma[] = [
  lemma("wf_dtree_meaning", "A tree is well-formed when recounting changes nothing and each leaf is within bounds.", {
    forAll: nearBounds,
    shows: ({ low, high, B }) =>
      iff(wfDtree(low, high, B), same(B, recounted(B)) && leafLengths(B).every((n) => low <= n && n < high)),
  }),
  lemma("wf_dtree'_meaning", "The weaker invariant drops the lower bound for a lone leaf, and only then.", {
    forAll: nearBounds,
    shows: ({ low, high, B }) => iff(wfDtreePrime(low, high, B), wfDtree(leafLengths(B).length > 1 ? low : 0, high, B)),
  }),
  lemma("is_redblack_meaning", "Red-black means n black nodes on each path, and no two reds in a row.", {
    forAll: inContext.and(({ n }) => ({ B: nearHeight(n) })),
    shows: ({ B, c, n }) =>
      iff(
        isRedblack(B, c, n),
        colorPaths(B).every((path) => count("Black", path) === n && noTwoReds([c, ...path])),
      ),
  }),
  lemma("nearly_redblack_meaning", "A tree is nearly red-black when painting its root black makes it red-black.", {
    forAll: variables({ n: heights }).and(({ n }) => ({ B: nearHeight(n) })),
    shows: ({ B, n }) => iff(nearlyRedblack(B, n), isRedblack(paintedBlack(B), "Red", n + Number(isRed(B)))),
  }),
  lemma("is_deleted_redblack_meaning", "A result that sank is one level lower, with a root that is not red.", {
    forAll: inContext.and(({ n }) => ({ tr: deletedOf(nearHeight(n)) })),
    shows: ({ tr, c, n }) =>
      iff(
        isDeletedRedblack(tr, c, n),
        isRedblack(tr.tree, c, monus(n, Number(tr.down))) && !(tr.down && isRed(tr.tree)),
      ),
  }),
  lemma("balance_meaning", "Two-sided balancing rotates on the left if it can, and else on the right.", {
    forAll: anyNode,
    covering: rotations("l"),
    shows: ({ c, l, r, d }) =>
      equal(balance(c, l, r, d), (redUnderRed(l, "left") || redUnderRed(l, "right") ? balanceL : balanceR)(c, l, r, d)),
  }),
  lemma("balance_colors", "A rotation leaves a red node over two black ones.", {
    forAll: anyNode,
    assuming: { rotates: ({ l, r }) => [l, r].some((t) => redUnderRed(t, "left") || redUnderRed(t, "right")) },
    covering: { onTheLeft: ({ l }) => redUnderRed(l, "right"), onTheRight: ({ r }) => redUnderRed(r, "left") },
    shows: ({ l, r, d }) =>
      forEvery(colorPaths(balance("Black", l, r, d)), (path) => equal(path.slice(0, 2), ["Red", "Black"])),
  }),
  lemma("drank_node", "At the count of a node's left bits, rank is that of its ones, whether or not they are right.", {
    forAll: anyNode,
    shows: ({ c, l, r, d }) => equal(drank(bNode(c, l, d, r), d[0]), d[1] + drank(r, 0)),
  }),
  lemma("ddel_leaf", "A lone leaf does not sink when it loses a bit.", {
    forAll: { low: nat, s: bits, i: nat },
    shows: ({ low, s, i }) => !ddel(low, bLeaf(s), i).down,
    factor: 0.3,
  }),
  lemma("balance_red", "Nothing rotates under a red node.", {
    forAll: anyNode,
    shows: ({ l, r, d }) =>
      equal([balanceL("Red", l, r, d), balanceR("Red", l, r, d)], [bNode("Red", l, d, r), bNode("Red", l, d, r)]),
  }),
  lemma("flips_past_the_end", "Past the end no bit changes, yet clearing reports a flip where setting reports none.", {
    forAll: withTree(anyBounds, wellFormed),
    assuming: { ...wf, pastTheEnd: ({ B, i }) => i >= sizeDf(B) },
    factor: 0.5,
    shows: ({ B, i }) =>
      equal(
        [bset(B, i), bclear(B, i)],
        [
          [B, false],
          [B, true],
        ],
      ),
  }),
];
