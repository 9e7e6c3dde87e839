// Sections 3 and 5 of the rank paper: the one-pass construction is right, and takes the space that the paper says.

import type { Variables } from "../../../harness/index.js";
import { allOf, anyOf, atMost, bit, bits, equal, type Lemma, nat, variables } from "../../../harness/index.js";
import {
  bitlen,
  directorySizes,
  firstLevelDir,
  type NumberArray,
  type RankParam,
  rankDefaultParam,
  rankInit,
  rankInitGen,
  rankInitParam,
  rankLookup,
  rankLookupGen,
  secondLevelDir,
} from "../../../spec/bits/index.js";
import { at, type Bits, div, monus } from "../../../spec/prelude/index.js";
import { blockSize, positionIn, severalBigBlocks, wordValue } from "../generators.js";
import { RANK_PAPER, sequenceTheory } from "../subjects.js";

const { lemma } = sequenceTheory("jacobson", `${RANK_PAPER}, sections 3 and 5`);

/** The plainest instance of the array interface: every value is valid, and a read past the end throws. */
export const listArray: NumberArray<readonly number[], readonly number[]> = {
  empty: [],
  push: (array, n) => [...array, n],
  finalize: (array) => array,
  lookup: (i, array) => at(array, i),
};

/** Any block sizes. The generic functions leave the widths to the arrays. */
export const anyParameters: Variables<{ s: Bits; b: boolean; kp: number; sz2p: number; param: RankParam }> = variables({
  s: bits,
  b: bit,
  kp: blockSize,
  sz2p: blockSize,
}).let(({ s, kp, sz2p }) => ({ param: { kp, sz2p, nn: div(s.length, sz2p + 1), w1: 0, w2: 0 } }));

const input = variables({ s: severalBigBlocks, b: bit });

export const onePassLemmas: readonly Lemma[] = [
  lemma("rank_lookup_gen_ok_to_spec", "With any block sizes, a lookup in the one-pass directories gives the rank.", {
    forAll: anyParameters.and(({ s }) => ({ p: positionIn(s) })),
    assuming: { inRange: ({ p, s }) => p <= s.length },
    shows: ({ b, s, param, p }, { rank }) => {
      const directories = rankInitGen(b, s, param, listArray, listArray);
      return equal(rankLookupGen(b, s, param, listArray, listArray, directories, p), rank(b, p, s));
    },
  }),
  lemma("rank_init_gen_directories", "The one-pass directories are Jacobson's, with a 0 before each run of entries.", {
    forAll: anyParameters,
    shows: ({ b, s, kp, sz2p, param }) =>
      equal(rankInitGen(b, s, param, listArray, listArray), [
        [0, ...firstLevelDir(b, (kp + 1) * (sz2p + 1), s)],
        secondLevelDir(b, sz2p + 1, kp + 1, s).flatMap((part) => [0, ...part]),
      ]),
  }),
  lemma("rank_lookup_ok", "With packed words and the default parameters, a lookup gives the rank.", {
    forAll: input.and(({ s }) => ({ i: positionIn(s) })),
    assuming: { inRange: ({ i, s }) => i <= s.length },
    shows: ({ b, s, i }, { rank }) => equal(rankLookup(rankInit(b, s), i), rank(b, i, s)),
    factor: 0.6,
  }),
  lemma("rank_aux_space_dir1_exact", "The first directory has a word for each whole big block, and one more.", {
    forAll: input.let(({ s }) => ({ n: s.length, sz: bitlen(s.length) + 1 })),
    shows: ({ b, s, n, sz }) =>
      equal(rankInit(b, s).directories[0].length, (div(div(n, sz), sz) + 1) * (monus(bitlen(div(n, sz) * sz), 1) + 1)),
    factor: 0.5,
  }),
  lemma("rank_aux_space_dir2_exact", "The second directory has a word for each whole small block, and one more.", {
    forAll: input.let(({ s }) => ({ n: s.length, sz: bitlen(s.length) + 1 })),
    shows: ({ b, s, n, sz }) =>
      equal(rankInit(b, s).directories[1].length, (div(n, sz) + 1) * (monus(bitlen(bitlen(n) * sz), 1) + 1)),
    factor: 0.5,
  }),
  lemma("directory_sizes", "The formula for the directories' sizes gives those of the ones that are built.", {
    forAll: input,
    shows: ({ b, s }) => {
      const [dir1, dir2] = rankInit(b, s).directories;
      return equal(directorySizes(s.length), [dir1.length, dir2.length]);
    },
    factor: 0.5,
  }),
  lemma("space_bound", "Up to rounding, the directories take n / log n and 2 n log log n / log n bits.", {
    forAll: variables({ n: wordValue }).let(({ n }) => ({ log: Math.log2(n) })),
    assuming: { positiveLog: ({ n }) => n > 1 },
    shows: ({ n, log }) =>
      allOf(
        atMost(directorySizes(n)[0], n / log + log + 1),
        atMost(directorySizes(n)[1], (n / log + 1) * (2 * Math.log2(log + 2) + 1)),
      ),
  }),
  lemma("nonzero_word_size", "Making the widths positive changes only a width of 0.", {
    forAll: { n: anyOf(nat, wordValue) },
    covering: { zeroWidth: ({ n }) => rankDefaultParam(n).w1 === 0 },
    shows: ({ n }) => {
      const { w1, w2, ...blocks } = rankDefaultParam(n);
      return equal(rankInitParam(n), { ...blocks, w1: Math.max(1, w1), w2: Math.max(1, w2) });
    },
  }),
];
