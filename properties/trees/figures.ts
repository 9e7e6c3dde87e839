// The worked examples of the sources, and the misprinted form of one.
import { allOf, equal, type Lemma } from "../../harness/index.js";
import type { Bits } from "../../spec/prelude/index.js";
import { labelOfNode, loTraversalCat, loudsLt, loudsPrefixed, treeNode } from "../../spec/trees/index.js";
import type { NumberedTree } from "./generators.js";
import { loudsTheory, paper, pitfalls } from "./theories.js";

const node = (label: number, ...children: NumberedTree[]): NumberedTree => treeNode(label, children);

const bitsIn = (digits: string): Bits => [...digits].map((digit) => digit === "1");

/** Figure 2 of the paper. */
const t = node(1, node(2, node(5), node(6)), node(3), node(4, node(7), node(8, node(10)), node(9)));

const small = node(1, node(2, node(4)), node(3));

export const figureLemmas: readonly Lemma[] = [
  loudsTheory.lemma("LOUDS_t", "The ten-node example under an extra root has the 21 bits of Figure 2.", {
    forAll: {},
    shows: (_, { louds }) => equal(louds(node(0, t)), bitsIn("101110110011100001000")),
  }),
  pitfalls.falseVariant("LOUDS_t_20_bits", "The ten-node example under an extra root has these 20 bits.", {
    forAll: {},
    shows: () => equal(loudsPrefixed(t), bitsIn("10110110011100001000")),
  }),
  paper.lemma("figure_2", "The example's labels count up in level order, and node 8 starts at position 17.", {
    forAll: {},
    shows: (_, { loTraversalSt, loudsPosition }) =>
      allOf(
        equal(loTraversalSt(labelOfNode, t), [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]),
        equal(loudsPosition([node(0, t)], [0, 2, 1]), 17),
      ),
  }),
  paper.lemma("four_nodes", "The four-node example has the traversals and partial encodings given for it.", {
    source: "Coq: affeldt-aist/succinct, the unnamed goals of tree_traversal.v and louds.v",
    forAll: {},
    shows: (_, { loTraversalSt, loIndex }) =>
      allOf(
        equal(loTraversalSt(labelOfNode, small), [1, 2, 3, 4]),
        equal(loTraversalCat(labelOfNode, small), [1, 2, 3, 4]),
        equal(loIndex([small], [1]), 2),
        equal(loudsLt([small], [0]), bitsIn("110")),
        equal(loudsLt([small], [1]), bitsIn("11010")),
        equal(loudsLt([small], [0, 1]), bitsIn("1101000")),
        equal(loudsLt([small], [0, 0, 0]), bitsIn("1101000")),
      ),
  }),
];
