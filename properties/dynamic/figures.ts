// The worked examples that close dynamic_redblack.v, and the paper's base cases of deletion.
import { bitsOf, equal, type Lemma, naturals, upTo, variables } from "../../harness/index.js";
import { deleteAt } from "../../spec/bits/index.js";
import { bLeaf, bNode, type DTree, ddelete, dinsert, rbnode } from "../../spec/dynamic/index.js";
import { type Bits, drop, take } from "../../spec/prelude/index.js";
import { color } from "./generators.js";
import { dtree } from "./subjects.js";

const { lemma } = dtree;

const leaf = (digits: string): DTree => bLeaf([...digits].map((digit) => digit === "1"));

const t = bNode("Black", leaf("100"), [3, 1], bNode("Red", leaf("101"), [3, 2], leaf("1111")));
const example = { source: "Coq: affeldt-aist/succinct, dynamic_redblack.v, section example", forAll: {} };

const shortestFirst = variables({ low: naturals({ from: 1, reach: 4 }), c: color }).and(({ low }) => ({
  l: bitsOf({ minLength: low, maxLength: low }),
  i: upTo(low - 1),
}));

const shortest = ({ low, l }: { low: number; l: Bits }): boolean => l.length === low;
const inFirst = ({ i, l }: { i: number; l: Bits }): boolean => i < l.length;

export const figureLemmas: readonly Lemma[] = [
  lemma("drank_t", "The ten bits of the example hold seven ones.", {
    ...example,
    shows: (_, { drank }) => equal(drank(t, 10), 7),
  }),
  lemma("dselect1_t", "The seventh one of the example is its tenth bit.", {
    ...example,
    shows: (_, { dselect1 }) => equal(dselect1(t, 7), 10),
  }),
  lemma("dselect0_t", "The third zero of the example is its fifth bit.", {
    ...example,
    shows: (_, { dselect0 }) => equal(dselect0(t, 3), 5),
  }),
  lemma("dinsert_t", "Inserting into the example's full leaf splits it and rotates the tree.", {
    ...example,
    shows: () =>
      equal<DTree>(
        dinsert(5, t, false, 9),
        bNode(
          "Black",
          bNode("Black", leaf("100"), [3, 1], leaf("101")),
          [6, 3],
          bNode("Black", leaf("11"), [2, 2], leaf("101")),
        ),
      ),
  }),
  lemma("ddelete_t", "Deleting from the example's first leaf rotates the tree and merges two leaves.", {
    ...example,
    shows: () => equal<DTree>(ddelete(3, t, 2), bNode("Black", leaf("10101"), [5, 3], leaf("1111"))),
  }),
  lemma("borrow", "A shortest leaf that loses a bit takes the first bit of a longer sibling.", {
    aliases: ["Figure 5"],
    forAll: shortestFirst.and(({ low }) => ({ r: bitsOf({ minLength: low + 1, reach: 4 }) })),
    assuming: { shortest, inFirst, longerSibling: ({ low, r }) => r.length > low },
    shows: ({ low, c, l, r, i }) =>
      equal(
        ddelete(low, rbnode(c, bLeaf(l), bLeaf(r)), i),
        rbnode(c, bLeaf([...deleteAt(l, i), ...take(1, r)]), bLeaf(drop(1, r))),
      ),
  }),
  lemma("merge", "A shortest leaf that loses a bit merges with a sibling as short.", {
    aliases: ["Figure 5"],
    forAll: shortestFirst.and(({ low }) => ({ r: bitsOf({ minLength: low, maxLength: low }) })),
    assuming: { shortest, inFirst, shortestSibling: ({ low, r }) => r.length === low },
    shows: ({ low, c, l, r, i }) =>
      equal<DTree>(ddelete(low, rbnode(c, bLeaf(l), bLeaf(r)), i), bLeaf([...deleteAt(l, i), ...r])),
  }),
];
