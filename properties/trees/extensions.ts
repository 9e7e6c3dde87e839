// What the sources define and state nothing about, and the child rank that they lack.
import { allOf, equal, forests, iff, type Lemma, trees } from "../../harness/index.js";
import { count } from "../../spec/prelude/index.js";
import {
  forestTraversal,
  labelOfNode,
  labelsOfForest,
  levelTraversal,
  louds,
  loudsChildrank,
  loudsPosition,
  poNodeList,
  qsize,
  subtree,
  validPositions,
} from "../../spec/trees/index.js";
import { flatten, head, rcons } from "../../spec/trees/sequences.js";
import { anyPathInTree, edge, validEdge } from "./generators.js";
import { extensions, pitfalls } from "./theories.js";

const { lemma } = extensions;

export const extensionLemmas: readonly Lemma[] = [
  lemma("LOUDS_sibling_indexE", "The distance from a node's one back to the zero before it gives its last step.", {
    forAll: edge,
    assuming: validEdge,
    shows: ({ t, p, x }, { louds, loudsSiblingIndex, loudsPosition }) =>
      equal(loudsSiblingIndex(louds(t), loudsPosition([t], rcons(p, x))), x),
  }),
  pitfalls.falseVariant("LOUDS_childrank", "LOUDS_childrank gives a node's index among its siblings.", {
    forAll: edge,
    assuming: validEdge,
    shows: ({ t, p, x }) => equal(loudsChildrank(louds(t), loudsPosition([t], rcons(p, x))), x),
  }),
  lemma("valid_positionsP", "The list of valid paths holds each valid path once, and no other.", {
    forAll: anyPathInTree,
    shows: ({ t, p }, { validPosition }) => iff(count(p, validPositions(t)) === 1, validPosition(t, p)),
  }),
  lemma("valid_positions_order", "The valid paths, as listed, lead to the nodes in pre-order.", {
    forAll: { t: trees },
    shows: ({ t }) =>
      equal(
        validPositions(t).map((p) => subtree(t, p)),
        poNodeList(t),
      ),
  }),
  lemma("heightE", "The height is the number of levels.", {
    forAll: { t: trees },
    shows: ({ t }, { height }) => equal(height(t), levelTraversal(labelOfNode, t).length),
  }),
  lemma("forest_levels", "A forest's labels are its first level, and its queue size counts all its levels.", {
    forAll: { s: forests },
    shows: ({ s }) =>
      allOf(
        equal(labelsOfForest(s), head([], forestTraversal(labelOfNode, s))),
        equal(qsize(s), flatten(forestTraversal(labelOfNode, s)).length),
      ),
  }),
];
