// Jacobson's rank on packed directories against the rank paper's.
import { allOf, bit, bits, equal, type Lemma, oneOf, refinements, upTo, variables } from "../../../harness/index.js";
import { type Bit, BitString, JacobsonRank } from "../../../impl/bits/index.js";
import { directorySizes, rankInit, rankLookup } from "../../../spec/bits/index.js";
import { argument, notABit, notNatural, outOfRange, outside, refuses } from "../../refusals.js";
import { severalBigBlocks } from "../generators.js";
import { contentsOf } from "../subjects.js";
import { longBits } from "./long-bits.js";

const refinement = refinements("impl/bits/jacobson-rank.ts", [
  { name: "JacobsonRank", operations: { build: (s: BitString, b?: Bit): JacobsonRank => new JacobsonRank(s, b) } },
]);

export const jacobsonRankLemmas: readonly Lemma[] = [
  refinement("JacobsonRank.rank", "rank is rank_lookup after rank_init.", {
    forAll: variables({ s: severalBigBlocks, b: bit }).and(({ s }) => ({ i: upTo(s.length) })),
    shows: ({ b, s, i }, { build }) => equal(build(BitString.from(s), b).rank(i), rankLookup(rankInit(b, s), i)),
    factor: 0.5,
  }),
  refinement("JacobsonRank.directories", "The directories are those of rank_init, bit for bit; the default bit is 1.", {
    forAll: { s: severalBigBlocks },
    shows: ({ s }, { build }) =>
      equal<unknown>(build(BitString.from(s)).directories.map(contentsOf), rankInit(true, s).directories),
    factor: 0.5,
  }),
  refinement("JacobsonRank.sizes", "The directories have the sizes that the formula gives.", {
    forAll: { s: longBits, b: bit },
    shows: ({ b, s }, { build }) => {
      const { length, directories } = build(BitString.from(s), b);
      return equal([length, directories[0].length, directories[1].length], [s.length, ...directorySizes(s.length)]);
    },
    factor: 0.5,
  }),
  refinement("JacobsonRank.refuses", "A bad position, bit or bit string is refused.", {
    forAll: variables({ s: bits, bad: notNatural }).and(({ s }) => ({ i: outside(s.length) })),
    shows: ({ s, bad, i }, { build }) =>
      allOf(
        refuses(() => build(BitString.from(s)).rank(argument(i)), outOfRange("position", i, s.length)),
        refuses(() => build(BitString.from(s), 2), notABit("bit", "2")),
        refuses(() => build(argument(bad)), `TypeError: bits must be a BitString, not ${bad}`),
      ),
    factor: 0.3,
  }),
  refinement("JacobsonRank.refusesLength", "A string of 2^32 bits or more is refused before any of it is read.", {
    forAll: { length: oneOf(2 ** 32, 2 ** 36) },
    shows: ({ length }, { build }) =>
      refuses(
        () => build(Object.create(BitString.prototype, { length: { value: length } })),
        outOfRange("length", String(length), 2 ** 32 - 1),
      ),
  }),
];
