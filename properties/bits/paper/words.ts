// Sections 4 and 5.2 of the rank paper: bit strings, words, and arrays of words.
import {
  allOf,
  anyOf,
  below,
  between,
  bit,
  bits,
  equal,
  forEvery,
  type Lemma,
  listOf,
  mapped,
  naturals,
  tupleOf,
  upTo,
  variables,
} from "../../../harness/index.js";
import {
  bappend,
  bcount,
  bitlen,
  bnth,
  breverse,
  bsize,
  bword,
  getword,
  wbitrev,
  wcons,
  wnth,
  wordArray,
} from "../../../spec/bits/index.js";
import { iota, monus, replicate, sum } from "../../../spec/prelude/index.js";
import { refuses } from "../../refusals.js";
import { bitsAt, positionIn, wordValue } from "../generators.js";
import { RANK_PAPER, sequenceTheory } from "../subjects.js";

const { lemma } = sequenceTheory("jacobson", `${RANK_PAPER}, sections 4 and 5.2`);

const width = upTo(40);
const nearPowerOfTwo = mapped(tupleOf(upTo(45), between(-1, 1)), "natural", ([power, step]) => 2 ** power + step);

export const wordLemmas: readonly Lemma[] = [
  lemma("bcount_rank", "The count in a slice is the difference of the ranks at its ends.", {
    forAll: bitsAt.and(({ s }) => ({ l: positionIn(s), b: bit })),
    shows: ({ b, i, l, s }, { rank }) => equal(bcount(b, i, l, s), rank(b, i + l, s) - rank(b, i, s)),
  }),
  lemma("bnth_breverse", "A reversed string is read from the other end, and is 0 past it.", {
    forAll: bitsAt,
    covering: { inside: ({ i, s }) => i < s.length, pastEnd: ({ i, s }) => i >= s.length },
    shows: ({ i, s }) => equal(bnth(i, breverse(s)), i < bsize(s) ? s[s.length - 1 - i] : false),
  }),
  lemma("bnth_bappend", "An appended string is read on from the end of the first.", {
    forAll: variables({ s: bits, t: bits }).and(({ s, t }) => ({ i: positionIn(s, t) })),
    covering: { inFirst: ({ i, s }) => i < s.length, inSecond: ({ i, s }) => i >= s.length },
    shows: ({ i, s, t }) => equal(bnth(i, bappend(s, t)), i < bsize(s) ? bnth(i, s) : bnth(i - bsize(s), t)),
  }),
  lemma("bitlen_log", "The number of binary digits of n is the ceiling of log2(n + 1).", {
    forAll: { n: anyOf(wordValue, nearPowerOfTwo) },
    shows: ({ n }) => equal(bitlen(n), Math.ceil(Math.log2(n + 1))),
  }),
  lemma("bword_size", "A word has the width that was asked for, whatever its value.", {
    forAll: { u: width, n: wordValue },
    shows: ({ u, n }) => equal(bsize(bword(u, n)), u),
  }),
  lemma("getword_sum", "Bit j of a word is worth 2^j, and bits past the end are 0.", {
    forAll: bitsAt.and({ w: width }),
    shows: ({ i, w, s }) => equal(getword(i, w, s), sum(iota(0, w).map((j) => Number(bnth(i + j, s)) * 2 ** j))),
  }),
  lemma("getword_limit", "A word is read exactly up to 53 bits of value, and refused past them.", {
    forAll: { extra: upTo(8) },
    shows: ({ extra }) =>
      allOf(
        equal(getword(0, 53 + extra, replicate(53, true)), Number.MAX_SAFE_INTEGER),
        refuses(
          () => getword(0, 54 + extra, [...replicate(53 + extra, false), true]),
          "TooLarge: a word's value is past the limit of 2^53 - 1",
        ),
      ),
  }),
  lemma("getword_bword", "A word read back is the number modulo 2^u.", {
    forAll: { u: width, n: wordValue },
    shows: ({ u, n }) => equal(getword(0, u, bword(u, n)), n % 2 ** u),
  }),
  lemma("wbitrev_bit", "Bit j of a reversed word is bit w - 1 - j of the number.", {
    forAll: variables({ w: width, n: wordValue }).and(({ w }) => ({ j: below(w) })),
    shows: ({ w, n, j }) => equal(Math.floor(wbitrev(w, n) / 2 ** j) % 2, Math.floor(n / 2 ** (w - 1 - j)) % 2),
  }),
  lemma("wbitrevK", "Reversing a word twice leaves its low bits.", {
    forAll: { w: width, n: wordValue },
    shows: ({ w, n }) => equal(wbitrev(w, wbitrev(w, n)), n % 2 ** w),
  }),
  lemma("wnth_wcons", "A consed word is word 0, and moves the others up by one.", {
    forAll: { w: naturals({ reach: 12 }), m: wordValue, s: bits, i: naturals({ reach: 4 }) },
    covering: { first: ({ i }) => i === 0, later: ({ i }) => i > 0 },
    shows: ({ w, m, s, i }) => equal(wnth(w, i, wcons(w, m, s)), i === 0 ? m % 2 ** w : wnth(w, monus(i, 1), s)),
  }),
  lemma("lookup_push", "A finalized word array gives back each value that was pushed, if all of them fit.", {
    forAll: variables({ w: between(1, 12) }).and(({ w }) => ({ values: listOf(upTo(2 ** w), { reach: 10 }) })),
    assuming: { valid: ({ w, values }) => values.every((n) => n < 2 ** w) },
    shows: ({ w, values }) => {
      const { empty, push, finalize, lookup } = wordArray(w);
      const array = finalize(values.reduce(push, empty));
      return forEvery(values.keys(), (i) => equal(lookup(i, array), values[i]));
    },
  }),
];
