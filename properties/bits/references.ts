// Ties the reference that judges long bit vectors in `conform` to the spec.
import {
  allOf,
  bit,
  equal,
  forEvery,
  type Lemma,
  listOf,
  mapped,
  theory,
  tupleOf,
  upTo,
  variables,
} from "../../harness/index.js";
import { referenceBits } from "../../oracles/references/bits.js";
import { specBits, specSymbols } from "../../oracles/references/by-spec/bits.js";
import { bitsIn, repeated, type Sequence, sliced } from "../../oracles/references/repeats.js";
import { referenceSymbols, type SymbolAnswers } from "../../oracles/references/symbols.js";
import { drop, iota, replicate, take } from "../../spec/prelude/index.js";

const { lemma } = theory("oracles", { source: "succinct-spec: oracles/references" });

const word = tupleOf<[readonly boolean[], number]>(listOf(bit, { minLength: 1, reach: 5 }), upTo(4));
const words = mapped(
  listOf(word, { reach: 4 }),
  "repeated words",
  (list): Sequence => list.flatMap(([unit, count]) => repeated(unit.map(Number), count)),
);

/** The words, and the bits that they stand for. */
const sequence = variables({ words }).let(({ words }) => ({
  s: words.flatMap(({ unit, count }) => replicate(count, [...unit]).flat()),
}));

export const bitsReferenceLemmas: readonly Lemma[] = [
  lemma("bits_rank", "The reference reads and counts repeated words as the spec does the bits written out.", {
    forAll: sequence.and({ b: upTo(1) }),
    shows: ({ words, s, b }) => {
      const [reference, spec] = [referenceBits(words), specBits(s)];
      return allOf(
        equal(reference.length, s.length),
        forEvery(iota(0, s.length), (i) => equal(reference.access(i), spec.access(i))),
        forEvery(iota(0, s.length + 1), (i) => equal(reference.rank(b, i), spec.rank(b, i))),
      );
    },
  }),
  lemma("bits_select", "The reference finds each occurrence in repeated words where the spec does.", {
    forAll: sequence.and({ b: upTo(1) }),
    shows: ({ words, s, b }) => {
      const [reference, spec] = [referenceBits(words), specBits(s)];
      return forEvery(iota(0, spec.rank(b, s.length)), (k) => equal(reference.select(b, k), spec.select(b, k)));
    },
  }),
  lemma("bits_neighbours", "The reference finds the nearest bit on either side where the spec's pred and succ do.", {
    forAll: sequence.and({ b: upTo(1) }),
    shows: ({ words, s, b }) => {
      const [reference, spec] = [referenceBits(words), specBits(s)];
      return forEvery(iota(0, s.length), (i) =>
        allOf(equal(reference.pred(b, i), spec.pred(b, i)), equal(reference.succ(b, i), spec.succ(b, i))),
      );
    },
  }),
  lemma("bits_positions", "The reference lists the positions that the spec's select gives in turn.", {
    forAll: sequence.and({ b: upTo(1) }),
    shows: ({ words, s, b }) => equal(referenceBits(words).positions(b), specBits(s).positions(b)),
  }),
  lemma("bits_word", "The reference reads a word of bits as the spec cuts it out.", {
    forAll: sequence.and(({ s }) => ({ i: upTo(s.length), w: upTo(64) })),
    shows: ({ words, s, i, w }) => equal(referenceBits(words).word(i, w), specBits(s).word(i, w)),
  }),
  lemma("symbols_rank_select", "The reference ranks and selects a symbol, present or not, as the spec does.", {
    forAll: { s: listOf(upTo(4), { reach: 30 }), c: upTo(5) },
    shows: ({ s, c }) => {
      const [reference, spec] = [referenceSymbols(s), specSymbols(s)];
      const selected = ({ rank, select }: SymbolAnswers): number[] =>
        iota(0, rank(c, s.length)).map((k) => select(c, k));
      return allOf(
        forEvery(iota(0, s.length + 1), (i) => equal(reference.rank(c, i), spec.rank(c, i))),
        equal(selected(reference), selected(spec)),
      );
    },
  }),
  lemma("repeats_slice", "Cutting repeated words and writing them out gives that piece of the bits.", {
    forAll: sequence.and(({ s }) => ({ from: upTo(s.length + 1), to: upTo(s.length + 1) })),
    shows: ({ words, s, from, to }) => equal([...bitsIn(sliced(words, from, to))], drop(from, take(to, s))),
  }),
];
