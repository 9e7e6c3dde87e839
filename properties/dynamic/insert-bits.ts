// dynamic_redblack.v, section dinsert: insertion inserts the bit, and keeps counts and leaf sizes right.

import { bit, dtrees, equal, iff, type Lemma, upTo, type Variables } from "../../harness/index.js";
import { insert1, rank, select } from "../../spec/bits/index.js";
import {
  balance,
  balanceL,
  balanceR,
  bNode,
  dflatten,
  dins,
  dinsert,
  dinsLeaf,
  isBleaf,
  wfDtree,
  wfDtreePrime,
} from "../../spec/dynamic/index.js";
import type { Bits } from "../../spec/prelude/index.js";
import {
  anyBounds,
  anyHigh,
  anyNode,
  type Bounds,
  color,
  insertionBounds,
  leafBits,
  nodeWithin,
  positionIn,
  wellFormed,
  wellFormedPrime,
  withTree,
} from "./generators.js";
import { insertionSection, nodeWellFormed, rotations, wf, wfPrime } from "./hypotheses.js";
import { dynamicRedblack } from "./subjects.js";

const { lemma } = dynamicRedblack;

const countedNode = nodeWithin(anyBounds);
const intoLeaf = <V extends Pick<Bounds, "high">>(
  bounds: Variables<V>,
): Variables<V & { s: Bits; b: boolean; i: number }> =>
  bounds.and(({ high }) => ({ s: leafBits({ low: 0, high }) })).and(({ s }) => ({ b: bit, i: upTo(s.length + 2) }));
const intoTreeOrLeaf = withTree(insertionBounds, wellFormedPrime).and({ b: bit });
const thenQuery = intoTreeOrLeaf.and(({ B }) => ({ j: positionIn(B) }));

export const insertBitsLemmas: readonly Lemma[] = [
  lemma("dflatten_node", "A node's bits are its left tree's and then its right tree's.", {
    forAll: anyNode,
    shows: ({ c, l, d, r }) => equal(dflatten(bNode(c, l, d, r)), [...dflatten(l), ...dflatten(r)]),
  }),
  lemma("dflatten_balance", "Balancing on either side keeps the bits in order.", {
    forAll: anyNode,
    covering: rotations("r"),
    shows: ({ c, l, r, d }) => equal(dflatten(balance(c, l, r, d)), [...dflatten(l), ...dflatten(r)]),
  }),
  lemma("dflatten_balanceL", "Balancing the left side keeps the bits in order.", {
    forAll: anyNode,
    covering: rotations("l"),
    shows: ({ c, l, r, d }) => equal(dflatten(balanceL(c, l, r, d)), [...dflatten(l), ...dflatten(r)]),
  }),
  lemma("dflatten_balanceR", "Balancing the right side keeps the bits in order.", {
    forAll: anyNode,
    covering: rotations("r"),
    shows: ({ c, l, r, d }) => equal(dflatten(balanceR(c, l, r, d)), [...dflatten(l), ...dflatten(r)]),
  }),
  lemma("wf_dtree_dtree'", "A well-formed tree also meets the invariant that excuses a short lone leaf.", {
    forAll: anyBounds.and((bounds) => ({ B: wellFormed(bounds) })),
    assuming: wf,
    shows: ({ low, high, B }) => wfDtreePrime(low, high, B),
  }),
  lemma("wf_dtree'_dtree", "The weaker invariant gives the full one with a lower bound of zero.", {
    forAll: anyBounds.and((bounds) => ({ B: wellFormedPrime(bounds) })),
    assuming: wfPrime,
    shows: ({ high, B }) => wfDtree(0, high, B),
  }),
  lemma("wf_dtree'_node", "On a node the two forms of well-formedness agree.", {
    forAll: countedNode,
    shows: ({ low, high, c, l, d, r }) =>
      iff(wfDtreePrime(low, high, bNode(c, l, d, r)), wfDtree(low, high, bNode(c, l, d, r))),
  }),
  lemma("dins_leafE", "Inserting into a leaf inserts into its bits, whether or not it splits.", {
    forAll: intoLeaf(anyHigh),
    assuming: { fits: ({ s, high }) => s.length < high },
    covering: { "the leaf splits": ({ s, high }) => s.length + 1 === high },
    shows: ({ high, s, b, i }) => equal(dflatten(dinsLeaf(high, s, b, i)), insert1(s, b, i)),
  }),
  lemma("dinsE", "The recursive insertion inserts into the flat list.", {
    forAll: withTree(anyBounds, wellFormed).and({ b: bit }),
    assuming: wf,
    shows: ({ high, B, b, i }) => equal(dflatten(dins(high, B, b, i)), insert1(dflatten(B), b, i)),
  }),
  lemma("dinsertE", "Inserting into the tree inserts into the flat list.", {
    forAll: withTree(anyBounds, wellFormedPrime).and({ b: bit }),
    assuming: wfPrime,
    shows: ({ high, B, b, i }, { dinsert }) => equal(dflatten(dinsert(high, B, b, i)), insert1(dflatten(B), b, i)),
  }),
  lemma("balanceL_wf", "Rotating on the left keeps every count right.", {
    forAll: countedNode,
    assuming: { nodeWellFormed },
    covering: rotations("l"),
    shows: ({ low, high, c, l, r, d }) => wfDtree(low, high, balanceL(c, l, r, d)),
  }),
  lemma("balanceR_wf", "Rotating on the right keeps every count right.", {
    forAll: countedNode,
    assuming: { nodeWellFormed },
    covering: rotations("r"),
    shows: ({ low, high, c, l, r, d }) => wfDtree(low, high, balanceR(c, l, r, d)),
  }),
  lemma("dins_leaf_wf", "A leaf that is not too long grows, or splits into halves within the bounds.", {
    forAll: intoLeaf(insertionBounds),
    assuming: { ...insertionSection, fits: ({ s, high }) => s.length < high },
    covering: { "the leaf splits": ({ s, high }) => s.length + 1 === high },
    shows: ({ low, high, s, b, i }) => wfDtreePrime(low, high, dinsLeaf(high, s, b, i)),
  }),
  lemma("dins_wf", "The recursive insertion keeps a tree well-formed.", {
    forAll: withTree(insertionBounds, wellFormed).and({ b: bit }),
    assuming: { ...insertionSection, ...wf },
    shows: ({ low, high, B, b, i }) => wfDtree(low, high, dins(high, B, b, i)),
  }),
  lemma("recolor_node_wf", "A node's colour has no bearing on its being well-formed.", {
    forAll: countedNode.and({ other: color }),
    assuming: {
      wellFormed: ({ low, high, c, l, d, r }) => wfDtreePrime(low, high, bNode(c, l, d, r)),
    },
    shows: ({ low, high, other, l, d, r }) => wfDtreePrime(low, high, bNode(other, l, d, r)),
  }),
  lemma("dins_leaf_leaf", "Only a leaf can be a leaf after an insertion.", {
    forAll: withTree(anyHigh, () => dtrees).and({ b: bit }),
    assuming: { staysLeaf: ({ high, B, b, i }) => isBleaf(dins(high, B, b, i)) },
    shows: ({ B }) => isBleaf(B),
  }),
  lemma("dinsert_wf", "Insertion keeps counts right and leaves within their bounds.", {
    forAll: intoTreeOrLeaf,
    assuming: { ...insertionSection, ...wfPrime },
    shows: ({ low, high, B, b, i }) => wfDtreePrime(low, high, dinsert(high, B, b, i)),
  }),
  lemma("dinsert_rank", "Rank after an insertion is rank in the list with that bit inserted.", {
    forAll: thenQuery,
    assuming: { ...insertionSection, ...wfPrime },
    shows: ({ high, B, b, i, j }, { dinsert, drank }) =>
      equal(drank(dinsert(high, B, b, i), j), rank(true, j, insert1(dflatten(B), b, i))),
  }),
  lemma("dinsert_select1", "Selecting a one after an insertion selects in the list with that bit inserted.", {
    forAll: thenQuery,
    assuming: { ...insertionSection, ...wfPrime },
    shows: ({ high, B, b, i, j }, { dinsert, dselect1 }) =>
      equal(dselect1(dinsert(high, B, b, i), j), select(true, j, insert1(dflatten(B), b, i))),
  }),
  lemma("dinsert_select0", "Selecting a zero after an insertion selects in the list with that bit inserted.", {
    forAll: thenQuery,
    assuming: { ...insertionSection, ...wfPrime },
    shows: ({ high, B, b, i, j }, { dinsert, dselect0 }) =>
      equal(dselect0(dinsert(high, B, b, i), j), select(false, j, insert1(dflatten(B), b, i))),
  }),
];
