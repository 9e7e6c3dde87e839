// What the sources define and state nothing about, and the child rank that they lack.

import { allOf, atMost, equal, forests, iff, type Lemma, listOf, nat, naturals, trees } from "../../harness/index.js";
import { binarysearch } from "../../spec/bits/index.js";
import { count, iota, nth, take } from "../../spec/prelude/index.js";
import {
  forestTraversal,
  labelOfNode,
  labelsOfForest,
  levelTraversal,
  loIndex,
  loTraversalPrime,
  louds,
  loudsChildrank,
  loudsPosition,
  poNodeList,
  qsize,
  subtree,
  validPositions,
} from "../../spec/trees/index.js";
import { padBseqR } from "../../spec/trees/position-order.js";
import { generation } from "../../spec/trees/relatives.js";
import { flatten, head, rcons } from "../../spec/trees/sequences.js";
import { anyPathInTree, edge, validEdge } from "./generators.js";
import { position } from "./siblings/positions.js";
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
  lemma(
    "LOUDS_childrankE",
    "LOUDS_childrank is the last step, from 1, of the node before in level order; 0 for the root.",
    {
      forAll: edge,
      assuming: validEdge,
      shows: ({ t, p, x }) => {
        const before = validPositions(t).find((q) => loIndex([t], q) + 1 === loIndex([t], rcons(p, x)));
        return equal(loudsChildrank(louds(t), loudsPosition([t], rcons(p, x))), (before?.at(-1) ?? -1) + 1);
      },
      factor: 0.3,
    },
  ),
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
  lemma("lo_traversal'_levels", "A traversal of n levels gives the first n levels, and no more.", {
    forAll: { s: forests, n: naturals({ reach: 5 }) },
    shows: ({ s, n }) => equal(loTraversalPrime(labelOfNode, n, s), flatten(take(n, forestTraversal(labelOfNode, s)))),
  }),
  lemma("pad_bseqR_nth", "A padded path has l steps: its own as far as they go, and then the default.", {
    forAll: { def: nat, l: naturals({ reach: 6 }), s: listOf(nat, { reach: 6 }) },
    shows: ({ def, l, s }) =>
      equal(
        padBseqR(def, l, s),
        iota(0, l).map((k) => nth(def, s, k)),
      ),
  }),
  lemma("generation_bound", "A generation holds the valid paths of its depth, and none if that is past the bound.", {
    forAll: position,
    covering: { within: ({ l, p }) => p.length <= l, past: ({ l, p }) => p.length > l },
    shows: ({ t, l, p }) =>
      equal(generation(t, l, p).size, validPositions(t).filter((q) => q.length === p.length && p.length <= l).length),
  }),
  lemma("binarysearch_probes", "A binary search from a to a + n asks for at most ⌈log (n + 1)⌉ + 1 values.", {
    forAll: { a: nat, n: naturals({ reach: 200 }), i: naturals({ reach: 200 }) },
    shows: ({ a, n, i }) => {
      const asked: number[] = [];
      binarysearch(i, (k) => asked.push(k) && k, 0, [a, a + n]);
      return atMost(asked.length, Math.ceil(Math.log2(n + 1)) + 1);
    },
  }),
];
