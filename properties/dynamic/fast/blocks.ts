// Long leaves: their counts for blocks of 1,024 bits, and when they are rebuilt.

import { allOf, between, type Claim, equal, forEvery, iff, type Lemma, oneOf } from "../../../harness/index.js";
import type { Branch } from "../../../impl/dynamic/branch.js";
import { ROOT } from "../../../impl/dynamic/dynamic-bit-vector.js";
import type { DynamicBitVector } from "../../../impl/dynamic/index.js";
import type { Part } from "../../../impl/dynamic/part.js";
import { seededWords } from "../../../oracles/seeded-random.js";
import { type Bits, iota, replicate } from "../../../spec/prelude/index.js";
import { invariantsHold, refines } from "./vectors.js";

/** Every rank and select, against one pass over the list: the spec would take a pass for each. */
function answersAll(v: DynamicBitVector, s: Bits): Claim {
  let ones = 0;
  const firstWrong = s.findIndex((b, i) => {
    const right = v.access(i) === b && v.rank1(i) === ones && (b ? v.select1(ones) : v.select0(i - ones)) === i;
    ones += Number(b);
    return !right;
  });
  return equal([firstWrong, v.length, v.rank1(s.length)], [-1, s.length, ones]);
}

export const blockLemmas: readonly Lemma[] = [
  refines("DynamicBitVector.blocks", "Updates that carry a leaf over the end of a block and back keep every answer.", {
    forAll: {
      blocks: between(1, 4),
      short: oneOf(0, 1, 2, 3, 40, 500),
      eighthsOfOnes: oneOf(4, 8, 0, 1, 7),
      leafBits: oneOf(16_384, 2048, 3000),
      seed: between(1, 1000),
    },
    factor: 0.25,
    shows: ({ blocks, short, eighthsOfOnes, leafBits, seed }, { from }) => {
      const next = seededWords(seed);
      const s = Array.from({ length: 1024 * blocks - short }, () => next() % 8 < eighthsOfOnes);
      const sizes = { leafBits, fanout: 3 };
      const v = from(s, sizes);
      const anyIndex = (): number => Math.min(s.length - 1, next() % 2 ? next() % s.length : 1024 * (next() % 5));
      const after = (update: (i: number, b: boolean) => void): Claim =>
        allOf(
          forEvery(iota(0, short < 4 ? 4 : 48), () => {
            update(anyIndex(), next() % 2 === 1);
            return invariantsHold(v, sizes);
          }),
          answersAll(v, s),
        );
      return allOf(
        after((i, b) => {
          v.insert(i, b);
          s.splice(i, 0, b);
        }),
        after((i, b) => {
          v.set(i, b);
          s[i] = b;
        }),
        after((i) => {
          v.delete(i);
          s.splice(i, 1);
        }),
      );
    },
  }),
  refines(
    "DynamicBitVector.lazy",
    "An update builds new leaves only where one is too wide, or under two fifths full.",
    {
      forAll: { deleted: between(0, 65), inserted: between(0, 65) },
      covering: {
        "just wide enough": ({ deleted }) => deleted === 60,
        full: ({ deleted, inserted }) => deleted === inserted,
      },
      shows: ({ deleted, inserted }, { from }) => {
        const v = from(replicate(300, true), { leafBits: 100, fanout: 4 });
        const first = (): Part => (v[ROOT] as Branch).children[0];
        const before = first();
        for (let k = 0; k < deleted; k++) v.delete(0);
        for (let k = 0; k < inserted; k++) v.insert(0, true);
        return iff(first() === before, deleted <= 60 && inserted <= deleted);
      },
    },
  ),
];
