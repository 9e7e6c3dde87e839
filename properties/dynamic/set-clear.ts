// dynamic_redblack.v, section set_clear: changing one bit changes the counts above it and nothing else.
import { anyOf, dtrees, equal, iff, type Lemma, variables } from "../../harness/index.js";
import { bitClear, bitSet } from "../../spec/bits/index.js";
import {
  bclear,
  bset,
  daccess,
  dbitclear,
  dbitset,
  dflatten,
  isRedblack,
  onesDf,
  sizeDf,
  wfDtreePrime,
} from "../../spec/dynamic/index.js";
import { monus } from "../../spec/prelude/index.js";
import { anyBounds, color, heights, redBlack, wellFormed, wellFormedPrime, withTree } from "./generators.js";
import { inRange, wf, wfPrime } from "./hypotheses.js";
import { dynamicRedblack } from "./subjects.js";

const { lemma } = dynamicRedblack;

const inAnyTree = withTree(variables({}), () => dtrees);
const inTree = withTree(anyBounds, wellFormed);
const inTreeOrLeaf = withTree(anyBounds, wellFormedPrime);
const inColouredTree = withTree(variables({ c: color, n: heights }), ({ c, n }) => anyOf(redBlack(c, n), dtrees));

export const setClearLemmas: readonly Lemma[] = [
  lemma("dbitsetE", "Setting a bit in the tree sets it in the flat list.", {
    forAll: inTreeOrLeaf,
    assuming: wfPrime,
    shows: ({ B, i }, { dbitset }) => equal(dflatten(dbitset(B, i)), bitSet(dflatten(B), i)),
  }),
  lemma("dbitclearE", "Clearing a bit in the tree clears it in the flat list.", {
    forAll: inTreeOrLeaf,
    assuming: wfPrime,
    shows: ({ B, i }, { dbitclear }) => equal(dflatten(dbitclear(B, i)), bitClear(dflatten(B), i)),
  }),
  lemma("size_bset", "The recursive set keeps the number of bits of any tree.", {
    forAll: inAnyTree,
    shows: ({ B, i }) => equal(sizeDf(bset(B, i)[0]), sizeDf(B)),
  }),
  lemma("size_bclear", "The recursive clear keeps the number of bits of any tree.", {
    forAll: inAnyTree,
    shows: ({ B, i }) => equal(sizeDf(bclear(B, i)[0]), sizeDf(B)),
  }),
  lemma("size_dbitset", "Setting a bit keeps the number of bits.", {
    forAll: inAnyTree,
    shows: ({ B, i }, { dbitset }) => equal(sizeDf(dbitset(B, i)), sizeDf(B)),
  }),
  lemma("size_dbitclear", "Clearing a bit keeps the number of bits.", {
    forAll: inAnyTree,
    shows: ({ B, i }, { dbitclear }) => equal(sizeDf(dbitclear(B, i)), sizeDf(B)),
  }),
  lemma("is_redblack_dbitset", "Setting a bit neither makes nor breaks the red-black invariant.", {
    forAll: inColouredTree,
    shows: ({ B, i, c, n }) => iff(isRedblack(B, c, n), isRedblack(dbitset(B, i), c, n)),
  }),
  lemma("is_redblack_dbitclear", "Clearing a bit neither makes nor breaks the red-black invariant.", {
    forAll: inColouredTree,
    shows: ({ B, i, c, n }) => iff(isRedblack(B, c, n), isRedblack(dbitclear(B, i), c, n)),
  }),
  lemma("ones_dbitset", "Setting a bit adds a one exactly when it reports a flip.", {
    forAll: inTree,
    assuming: { ...wf, ...inRange },
    shows: ({ B, i }) => equal(onesDf(B) + Number(bset(B, i)[1]), onesDf(bset(B, i)[0])),
  }),
  lemma("flip_bit_bclear", "Clearing a bit reports a flip exactly when the bit was one.", {
    forAll: inTree,
    assuming: { ...wf, ...inRange },
    shows: ({ B, i }) => iff(bclear(B, i)[1], daccess(B, i)),
  }),
  lemma("ones_dbitclear", "Clearing a bit takes its old value from the number of ones.", {
    forAll: inTree,
    assuming: { ...wf, ...inRange },
    shows: ({ B, i }, { dbitclear, daccess }) =>
      equal(onesDf(dbitclear(B, i)), monus(onesDf(B), Number(daccess(B, i)))),
  }),
  lemma("wf_dbitset", "Setting a bit keeps every count right.", {
    forAll: inTreeOrLeaf,
    assuming: wfPrime,
    shows: ({ low, high, B, i }) => wfDtreePrime(low, high, dbitset(B, i)),
  }),
  lemma("wf_dbitclear", "Clearing a bit keeps every count right.", {
    forAll: inTreeOrLeaf,
    assuming: wfPrime,
    shows: ({ low, high, B, i }) => wfDtreePrime(low, high, dbitclear(B, i)),
  }),
];
