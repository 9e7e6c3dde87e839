// BitVector against the spec, in plain TypeScript and in the kernel.
import {
  allOf,
  below,
  between,
  bit,
  bits,
  type Claim,
  elementOf,
  equal,
  forEvery,
  type Lemma,
  listOf,
  oneOf,
  upTo,
  variables,
} from "../../../harness/index.js";
import { type BitVector, UNCHECKED } from "../../../impl/bits/bit-vector.js";
import { bitAt } from "../../../impl/bits/words.js";
import { pred, rank, selectBinarysearch, succ } from "../../../spec/bits/index.js";
import { type Bits, count, div, iota, replicate } from "../../../spec/prelude/index.js";
import { loansDuring, withoutKernelMemory } from "../../loans.js";
import { contentsOf } from "../subjects.js";
import { longBits, SOURCES, wordsWithLitter } from "./long-bits.js";
import { digit, kernelVectorRefinement, vectorRefinement as refinement } from "./vector-subjects.js";

/** A position from 1, where 0 and size + 1 mean that there is none, as the fast code gives it. */
const fromZero = (position: number, s: Bits): number => (position > s.length ? -1 : position - 1);

/** Select as the fast code numbers it, by the one form of the spec that is quick on thousands of bits. */
const selectFromZero = (b: boolean, k: number, s: Bits): number => fromZero(selectBinarysearch(b, k + 1, s), s);

const long = variables({ s: longBits, b: bit });
const medium = variables({ s: bits, b: bit });
const batchForm = oneOf("array", "Uint32Array");
const inForm = (form: string, queries: readonly number[]): ArrayLike<number> =>
  form === "array" ? queries : Uint32Array.from(queries);
const LONG = { factor: 0.5 } as const;

/** The vector's select gives each position of `b` in turn, and its rank numbers them. */
function findsAll(vector: BitVector, b: boolean, s: Bits): Claim {
  const positions = iota(0, s.length).filter((i) => s[i] === b);
  const numbers = iota(0, positions.length);
  return allOf(
    equal(numbers.map(vector[`select${digit(b)}`], vector), positions),
    equal(positions.map(vector[`rank${digit(b)}`], vector), numbers),
    equal<ArrayLike<number>>(vector[`select${digit(b)}Many`](numbers), positions),
    equal<ArrayLike<number>>(vector[`rank${digit(b)}Many`](positions), numbers),
  );
}

/** Bits of one period, and the words of as many periods as cover `length` bits. */
function periodic(ones: number, length: number): { period: Bits; words: Uint32Array } {
  const period = iota(0, 1056).map((i) => (i * 37) % 1056 < ones);
  const words = new Uint32Array(Math.ceil(length / 32) + 33);
  words.set(wordsWithLitter(period, 0));
  for (let filled = 33; filled < words.length; filled *= 2) words.copyWithin(filled, 0, filled);
  return { period, words };
}

export const bitVectorLemmas: readonly Lemma[] = [
  refinement("BitVector.from", "A vector holds the bits that it was given, however they were written.", {
    forAll: { s: bits, form: elementOf(Object.keys(SOURCES)) },
    shows: ({ s, form }, { from }) => equal(contentsOf(from(SOURCES[form](s))), s),
  }),
  refinement(
    "BitVector.fromWords",
    "A vector keeps its own copy of the words, and ignores what lies past its length.",
    {
      forAll: { s: longBits, litter: oneOf(0, 40) },
      shows: ({ s, litter }, { fromWords }) => {
        const words = wordsWithLitter(s, litter);
        const vector = fromWords(words, s.length);
        words.fill(0x55555555);
        return allOf(equal(contentsOf(vector), s), equal(vector.select1(count(true, s)), -1));
      },
      ...LONG,
    },
  ),
  refinement("BitVector.rank", "rank1 and rank0 are the spec's rank.", {
    forAll: long.and(({ s }) => ({ i: upTo(s.length) })),
    shows: ({ b, i, s }, { from }) => equal(from(s)[`rank${digit(b)}`](i), rank(b, i, s)),
    ...LONG,
  }),
  refinement("BitVector.select", "select1 and select0 are the spec's select, counted from 0 and with -1 for none.", {
    forAll: long.and(({ b, s }) => ({ k: upTo(count(b, s) + 1) })),
    shows: ({ b, k, s }, { from }) => equal(from(s)[`select${digit(b)}`](k), selectFromZero(b, k, s)),
    ...LONG,
  }),
  refinement("BitVector.everywhere", "Singly and in a batch, every occurrence is selected and ranked rightly.", {
    forAll: long,
    shows: ({ b, s }, { from }) => findsAll(from(s), b, s),
    ...LONG,
  }),
  refinement("BitVector.gaps", "Select crosses a gap of any number of blocks, wherever in a block the gap ends.", {
    forAll: { b: bit, blocks: between(1, 20), offset: between(-1, 1) },
    exhaustiveTo: 0,
    shows: ({ b, blocks, offset }, { from }) => {
      const s = [...replicate(33, b), ...replicate(256 * blocks + offset - 33, !b), ...replicate(200, b)];
      return findsAll(from(s), b, s);
    },
  }),
  refinement("BitVector.pred", "pred1 and pred0 are the spec's pred, counted from 0 and with -1 for none.", {
    forAll: medium.and(({ s }) => ({ i: below(s.length) })),
    shows: ({ b, i, s }, { from }) => equal(from(s)[`pred${digit(b)}`](i), fromZero(pred(b, s, i + 1), s)),
  }),
  refinement("BitVector.succ", "succ1 and succ0 are the spec's succ, counted from 0 and with -1 for none.", {
    forAll: medium.and(({ s }) => ({ i: upTo(s.length) })),
    shows: ({ b, i, s }, { from }) => equal(from(s)[`succ${digit(b)}`](i), fromZero(succ(b, s, i + 1), s)),
  }),
  refinement("BitVector.rankMany", "A batch of ranks is the spec's rank of each, whatever was built since.", {
    forAll: long.and(({ s }) => ({ positions: listOf(upTo(s.length), { reach: 6 }), form: batchForm })),
    shows: ({ b, s, positions, form }, { from }) => {
      const vector = from(s);
      from(s.map((x) => !x));
      const expected = positions.map((i) => rank(b, i, s));
      return equal<ArrayLike<number>>(vector[`rank${digit(b)}Many`](inForm(form, positions)), expected);
    },
    ...LONG,
  }),
  refinement("BitVector.selectMany", "A batch of selects is the spec's select of each, whatever was built since.", {
    forAll: long.and(({ b, s }) => ({ ks: listOf(upTo(count(b, s) + 1), { reach: 3 }), form: batchForm })),
    shows: ({ b, s, ks, form }, { from }) => {
      const vector = from(s);
      from(s.map((x) => !x));
      const expected = ks.map((k) => selectFromZero(b, k, s));
      return equal<ArrayLike<number>>(vector[`select${digit(b)}Many`](inForm(form, ks)), expected);
    },
    ...LONG,
  }),
  refinement("BitVector.selectMany_huge", "An occurrence numbered 2^32 or more is absent, and does not wrap around.", {
    forAll: medium.and({ k: oneOf(2 ** 32 - 1, 2 ** 32, 2 ** 32 + 1, Number.MAX_SAFE_INTEGER) }),
    shows: ({ b, k, s }, { from }) => equal(from(s)[`select${digit(b)}Many`]([k])[0], selectFromZero(b, k, s)),
    factor: 0.3,
  }),
  refinement(
    "BitVector.large",
    "On millions of periodic bits, single queries and long batches agree with the spec on one period.",
    {
      // Shared memory and a memory of its own; ones that are listed, and ones that are sampled thickly or thinly.
      forAll: { periods: oneOf(700, 6000), ones: oneOf(1, 20, 500) },
      shows: ({ periods, ones }, { fromWords }) => {
        const { period, words } = periodic(ones, periods * 1056);
        const vector = fromWords(words, periods * 1056);
        fromWords(words.subarray(1), 1056);
        return forEvery([false, true], (b) => {
          const each = count(b, period);
          const inPeriod = iota(0, 1056).filter((i) => period[i] === b);
          const ks = iota(0, 4501).map((q) => (q * 104_729) % (periods * each));
          const positions = ks.map((k) => div(k, each) * 1056 + inPeriod[k % each]);
          const given = new Float64Array(ks.length);
          return allOf(
            vector[`select${digit(b)}Many`](ks, given) === given,
            equal<ArrayLike<number>>(given, positions),
            equal<ArrayLike<number>>(vector[`rank${digit(b)}Many`](positions), ks),
            equal(ks.map(vector[`select${digit(b)}`], vector), positions),
            equal<ArrayLike<number>>(vector[`select${digit(b)}Many`]([ks[1], periods * each]), [positions[1], -1]),
            equal(vector[`select${digit(b)}`](periods * each), -1),
          );
        });
      },
    },
  ),
  refinement("BitVector.unchecked", "The words and selectors that a tree reads are the vector's own.", {
    forAll: medium,
    shows: ({ b, s }, { from }) => {
      const { words, selectors } = from(s)[UNCHECKED];
      const positions = iota(0, s.length).filter((i) => s[i] === b);
      return allOf(
        equal(
          iota(0, s.length).map((i) => bitAt(words, i)),
          s,
        ),
        equal(
          positions.map((_, k) => selectors[Number(b)](k)),
          positions,
        ),
      );
    },
    factor: 0.3,
  }),
  refinement("BitVector.usesKernel", "The kernel serves even the smallest vector, unless it is declined.", {
    forAll: { s: bits },
    shows: ({ s }, { from, wantsKernel }) => equal(from(s).usesKernel, wantsKernel()),
    factor: 0.3,
  }),
  kernelVectorRefinement(
    "BitVector.loans",
    "A vector of up to a megabyte borrows the kernel's memory to be built, and for a batch of a query in 4,096 bits.",
    {
      forAll: { length: oneOf(8192, 2 ** 22, 2 ** 23), short: oneOf(0, 1), method: oneOf("rank1Many", "select0Many") },
      shows: ({ length, short, method }, { fromWords }) => {
        const built: BitVector[] = [];
        const toBuild = loansDuring(() => built.push(fromWords(new Uint32Array(length / 32), length)));
        const toAsk = loansDuring(() => built[0][method](new Uint32Array(length / 4096 - short)));
        return equal([toBuild, toAsk], length < 2 ** 23 ? [1, 1 - short] : [0, 0]);
      },
    },
  ),
  refinement("BitVector.noMemory", "Where the kernel gets no memory, the plain form gives the same answers.", {
    forAll: medium,
    shows: ({ b, s }, { from }) => {
      const vector = withoutKernelMemory(() => from(s));
      return allOf(!vector.usesKernel, findsAll(vector, b, s));
    },
    factor: 0.3,
  }),
];
