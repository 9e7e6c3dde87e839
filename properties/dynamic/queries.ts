// dynamic_redblack.v, section dtree: on a well-formed tree each query answers as the flat list would.
import { bits, equal, type Lemma } from "../../harness/index.js";
import { access, rank, select } from "../../spec/bits/index.js";
import { dflatten, onesDf, sizeDf } from "../../spec/dynamic/index.js";
import { count } from "../../spec/prelude/index.js";
import { anyBounds, wellFormed, withTree } from "./generators.js";
import { wf } from "./hypotheses.js";
import { dynamicRedblack } from "./subjects.js";

const { lemma } = dynamicRedblack;

const tree = anyBounds.and((bounds) => ({ B: wellFormed(bounds) }));
const query = withTree(anyBounds, wellFormed);

export const queryLemmas: readonly Lemma[] = [
  lemma("daccessE", "Reading a bit through the tree gives the bit of the flat list.", {
    forAll: query,
    assuming: wf,
    shows: ({ B, i }, { daccess }) => equal(daccess(B, i), access(dflatten(B), i)),
  }),
  lemma("drankE", "Rank through the tree counts the ones of the flat list.", {
    forAll: query,
    assuming: wf,
    shows: ({ B, i }, { drank }) => equal(drank(B, i), rank(true, i, dflatten(B))),
  }),
  lemma("dselect_1E", "Selecting a one through the tree finds its position in the flat list.", {
    forAll: query,
    assuming: wf,
    shows: ({ B, i }, { dselect1 }) => equal(dselect1(B, i), select(true, i, dflatten(B))),
  }),
  lemma("count_mem_false_true", "The zeros and the ones of a list add up to its length.", {
    forAll: { s: bits },
    shows: ({ s }) => equal(count(false, s) + count(true, s), s.length),
  }),
  lemma("dselect_0E", "Selecting a zero through the tree finds its position in the flat list.", {
    forAll: query,
    assuming: wf,
    shows: ({ B, i }, { dselect0 }) => equal(dselect0(B, i), select(false, i, dflatten(B))),
  }),
  lemma("dsizeE", "The sizes on the right spine add up to the number of bits.", {
    forAll: tree,
    assuming: wf,
    shows: ({ B }, { dsize }) => equal(dsize(B), sizeDf(B)),
  }),
  lemma("donesE", "The counts of ones on the right spine add up to the number of ones.", {
    forAll: tree,
    assuming: wf,
    shows: ({ B }, { dones }) => equal(dones(B), onesDf(B)),
  }),
  lemma("drank_all", "Rank at the tree's size counts all its ones.", {
    forAll: tree,
    assuming: wf,
    shows: ({ B }, { drank, dsize }) => equal(drank(B, dsize(B)), onesDf(B)),
  }),
];
