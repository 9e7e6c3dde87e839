// Section 2 of the rank paper, and the figures that the papers work out.
import { allOf, bit, equal, type Lemma, oneOf } from "../../../harness/index.js";
import {
  bcount,
  directorySizes,
  firstLevelDir,
  jacobsonRank,
  rankInitParam,
  secondLevelDir,
} from "../../../spec/bits/index.js";
import { at, type Bits, div, iota } from "../../../spec/prelude/index.js";
import { bitsAt } from "../generators.js";
import { RANK_PAPER, sequenceTheory } from "../subjects.js";
import { anyParameters } from "./one-pass.js";

const { lemma } = sequenceTheory("jacobson", RANK_PAPER);

/** The 58 bits of Figure 1, in both the rank paper and the tree paper. */
const FIGURE: Bits = [..."1001010011100100110100001111010010011001010001000101010110"].map((digit) => digit === "1");

export const figureLemmas: readonly Lemma[] = [
  lemma("Rank_set", "Rank is the number of matching indices below i, counted from 0.", {
    forAll: bitsAt.and({ b: bit }),
    shows: ({ b, i, s }, { rank }) => equal(iota(0, s.length).filter((k) => k < i && s[k] === b).length, rank(b, i, s)),
  }),
  lemma("second_level_entry", "Read flat, entry i of the second directory counts from its big block's start.", {
    forAll: anyParameters.let(({ kp, sz2p }) => ({ k: kp + 1, sz2: sz2p + 1 })),
    shows: ({ b, s, k, sz2 }) => {
      // The last entry of each big block is not kept.
      const kept = iota(0, div(s.length, sz2)).filter((i) => i % k !== k - 1);
      const counts = kept.map((i) => bcount(b, div(i, k) * k * sz2, ((i % k) + 1) * sz2, s));
      return equal(secondLevelDir(b, sz2, k, s).flat(), counts);
    },
  }),
  lemma("figure_1_rank", "In Figure 1, the ranks at 4, 36 and 58 are 2, 17 and 26.", {
    walk: false,
    forAll: { example: oneOf([4, 2], [36, 17], [58, 26]) },
    shows: ({ example: [i, ones] }, { rank }) =>
      allOf(equal(rank(true, i, FIGURE), ones), equal(jacobsonRank(true, 4, 4, i, FIGURE), ones)),
  }),
  lemma("figure_1_lookup", "In Figure 1, the rank at 36 is found as 15 + 2 + 0, and that at 58 as 21 + 4 + 1.", {
    walk: false,
    forAll: {
      example: oneOf(
        { big: 2, small: 1, rest: 0, parts: [15, 2, 0] },
        { big: 3, small: 2, rest: 2, parts: [21, 4, 1] },
      ),
    },
    shows: ({ example: { big, small, rest, parts } }) =>
      equal<readonly number[]>(
        [
          at(firstLevelDir(true, 16, FIGURE), big - 1),
          at(at(secondLevelDir(true, 4, 4, FIGURE), big), small - 1),
          bcount(true, 16 * big + 4 * small, rest, FIGURE),
        ],
        parts,
      ),
  }),
  lemma("figure_1_select", "In Figure 1, ones 2, 17 and 26 are at 4, 36 and 57, and there is no 27th.", {
    source: "Affeldt, Garrigue, Qi and Tanaka: Proving tree algorithms for succinct data structures, section 2",
    walk: false,
    forAll: { example: oneOf([2, 4], [17, 36], [26, 57], [27, 59]) },
    shows: ({ example: [i, position] }, { select }) => equal(select(true, i, FIGURE), position),
  }),
  lemma("figure_4_gap", "Near 537 Mbit the directories fall from 17.3 and 179 Mbit to 16.8 and 173.", {
    // The blocks grow at 2^29 bits, and the first directory's words 15 bits later.
    walk: false,
    forAll: {
      example: oneOf(
        { n: 2 ** 29 - 1, sizes: [30, 30, 29], megabits: ["17.3", "179"] },
        { n: 2 ** 29 + 15, sizes: [31, 31, 30], megabits: ["16.8", "173"] },
      ),
    },
    shows: ({ example: { n, sizes, megabits } }) => {
      const { kp, sz2p, w1 } = rankInitParam(n);
      const taken = directorySizes(n).map((size) => (size / 1e6).toPrecision(3));
      return allOf(equal<readonly number[]>([kp + 1, sz2p + 1, w1], sizes), equal<readonly string[]>(taken, megabits));
    },
  }),
];
