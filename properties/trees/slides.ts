// The slides' first attempt, on the encoding with the prefix 10. Their second attempt became louds.v.
import { equal, type Lemma, trees } from "../../harness/index.js";
import { replicate } from "../../spec/prelude/index.js";
import {
  countSmaller,
  loudsLt,
  loudsPrefixed,
  loudsPrefixedPosition,
  loudsSubtree,
  numberOfNodes,
  treeNode,
} from "../../spec/trees/index.js";
import { rcons } from "../../spec/trees/sequences.js";
import { edge, nodeOrGap, validEdge, validPath } from "./generators.js";
import { pitfalls, slides } from "./theories.js";

const { lemma } = slides;

export const slideLemmas: readonly Lemma[] = [
  lemma("size_LOUDS", "With the prefix, a tree of n nodes takes 2n + 1 bits.", {
    forAll: { t: trees },
    shows: ({ t }, { numberOfNodes }) => equal(loudsPrefixed(t).length, 2 * numberOfNodes(t) + 1),
  }),
  pitfalls.falseVariant("size_LOUDS_2n_plus_2", "With the prefix, a tree of n nodes takes 2n + 2 bits.", {
    forAll: { t: trees },
    shows: ({ t }) => equal(loudsPrefixed(t).length, 2 * numberOfNodes(t) + 2),
  }),
  lemma("virtual_root", "The prefix is the description of an extra root.", {
    forAll: { t: trees },
    shows: ({ t }, { louds }) => equal(loudsPrefixed(t), louds(treeNode(0, [t]))),
  }),
  lemma("LOUDS_lt_ok", "After the prefix comes the encoding along the leftmost path of full height.", {
    forAll: { t: trees },
    shows: ({ t }, { height }) => equal(loudsPrefixed(t), [true, false, ...loudsLt([t], replicate(height(t), 0))]),
  }),
  lemma("count_smallerE", "Counting the smaller paths gives a node's number in level order.", {
    forAll: nodeOrGap,
    assuming: validPath,
    shows: ({ t, p }, { loIndex }) => equal(countSmaller(t, p), loIndex([t], p)),
  }),
  lemma("LOUDS_positionE", "Following a path on the bits ends at the position found by counting nodes.", {
    forAll: nodeOrGap,
    assuming: validPath,
    shows: ({ t, p }) => equal(loudsPrefixedPosition(t, p), loudsSubtree(loudsPrefixed(t), p)),
  }),
  lemma("LOUDS_parentE", "The parent formula is right on the encoding with the prefix.", {
    forAll: edge,
    assuming: validEdge,
    shows: ({ t, p, x }, { loudsParent }) =>
      equal(loudsParent(loudsPrefixed(t), loudsPrefixedPosition(t, rcons(p, x))), loudsPrefixedPosition(t, p)),
  }),
  lemma("LOUDS_childrenE", "The degree formula is right on the encoding with the prefix.", {
    forAll: nodeOrGap,
    assuming: validPath,
    shows: ({ t, p }, { children, loudsChildren }) =>
      equal(children(t, p), loudsChildren(loudsPrefixed(t), loudsPrefixedPosition(t, p))),
  }),
];
