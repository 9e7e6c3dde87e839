// Each public operation against the spec: on every short text, on integer alphabets, on typed arrays and on strings.

import {
  allOf,
  type Claim,
  equal,
  forEvery,
  type Lemma,
  oneOf,
  texts,
  upTo,
  variables,
} from "../../../harness/index.js";
import * as fast from "../../../impl/suffix/index.js";
import { iota } from "../../../spec/prelude/index.js";
import * as spec from "../../../spec/suffix/applications.js";
import { simpleSaca, suffix } from "../../../spec/suffix/index.js";
import type { Text } from "../../../spec/suffix/library.js";
import { withoutKernelMemory } from "../../loans.js";
import { columnOf, lettersOf, refinement, sortlessRefinement, terminated, transformOf } from "./forms.js";
import { everyShortText, integerTexts, LONGEST_BINARY, patternFor, strings } from "./generators.js";

const SHORT = "every binary text to length 12 and every ternary text to length 8";

const short = variables({ s: everyShortText });
const integers = variables({ s: integerTexts });

const KINDS = { Uint8Array, Uint16Array, Uint32Array, Int32Array, Float64Array };

/** A view into the middle of a longer array, as a Buffer often is. */
const typed = variables({ s: texts, kind: oneOf(...(Object.keys(KINDS) as (keyof typeof KINDS)[])) })
  .let(({ s }) => ({ bytes: s.map((letter) => letter % 256) }))
  .let(({ bytes, kind }) => ({ text: new KINDS[kind]([7, ...bytes, 7]).subarray(1, -1) }));

const units = variables({ text: strings }).let(({ text }) => ({ s: lettersOf(text) }));

/** One that may be absent, one that ends with the text, and one that runs past its end. */
const probesFor = (s: Text): readonly Text[] => [[1, 0], suffix(s, s.length >> 1), [...s.slice(-2), 0]];

const findsAll = (index: fast.TextIndex, pattern: fast.Text, expected: readonly number[]): Claim =>
  allOf(equal<ArrayLike<number>>(index.locate(pattern), expected), equal(index.count(pattern), expected.length));

const equalItems = equal<ArrayLike<number>>;

const exhaustive: readonly Lemma[] = [
  refinement("suffixArray.exhaustive", `The suffix array is the simple algorithm's on ${SHORT}.`, {
    forAll: short.let(({ s }) => ({ sa: simpleSaca(s) })),
    exhaustiveTo: LONGEST_BINARY,
    shows: ({ s, sa }, { suffixArray }) => equalItems(suffixArray(Uint8Array.from(s)), sa),
  }),
  refinement("lcpArray.exhaustive", `The LCP array is the spec's on ${SHORT}.`, {
    forAll: short.let(({ s }) => ({ lcp: spec.lcpArray(s, simpleSaca(s)) })),
    exhaustiveTo: LONGEST_BINARY,
    shows: ({ s, lcp }, { lcpArray }) => equalItems(lcpArray(s), lcp),
  }),
  refinement("bwt.exhaustive", `The transform is the spec's, and inverts, on ${SHORT}.`, {
    forAll: short.let(({ s }) => ({ L: spec.bwt(terminated(s)) })),
    exhaustiveTo: LONGEST_BINARY,
    shows: ({ s, L }, { bwt }) => {
      const transform = bwt(s);
      return allOf(equal(columnOf(transform), L), equal(lettersOf(fast.inverseBwt(transform)), s));
    },
  }),
  refinement("TextIndex.exhaustive", `Count and locate are the spec's for three patterns in ${SHORT}.`, {
    forAll: short.let(({ s }) => ({ probes: probesFor(s).map((X) => ({ X, at: spec.occurrences(s, X) })) })),
    exhaustiveTo: LONGEST_BINARY,
    shows: ({ s, probes }, { indexOf }) => {
      const index = indexOf(s);
      return forEvery(probes, ({ X, at }) => findsAll(index, X, at));
    },
  }),
];

const byKindOfText: readonly Lemma[] = [
  refinement("suffixArray.integers", "Letters of up to 32 bits sort as the spec sorts them.", {
    forAll: integers,
    shows: ({ s }, { suffixArray }) => equalItems(suffixArray(s), simpleSaca(s)),
  }),
  refinement("lcpArray.integers", "The LCP array is the spec's for letters of up to 32 bits.", {
    forAll: integers,
    shows: ({ s }, { lcpArray }) => equalItems(lcpArray(s), spec.lcpArray(s, simpleSaca(s))),
  }),
  refinement("bwt.integers", "The transform is the spec's for letters of up to 32 bits.", {
    forAll: integers,
    shows: ({ s }, { bwt }) => equal(columnOf(bwt(s)), spec.bwt(terminated(s))),
  }),
  sortlessRefinement("inverseBwt.integers", "The spec's transform inverts, for letters of up to 32 bits.", {
    forAll: integers,
    shows: ({ s }, { inverseBwt }) => equalItems(inverseBwt(transformOf(spec.bwt(terminated(s)))), s),
  }),
  refinement("TextIndex.count", "Count gives the number of the spec's occurrences.", {
    forAll: integers.and(({ s }) => ({ X: patternFor(s) })),
    factor: 1.5,
    shows: ({ s, X }, { indexOf }) => equal(indexOf(s).count(X), spec.occurrences(s, X).length),
  }),
  refinement("TextIndex.locate", "Locate gives the spec's occurrences, from left to right.", {
    forAll: integers.and(({ s }) => ({ X: patternFor(s) })),
    factor: 1.5,
    covering: { absent: ({ s, X }) => spec.occurrences(s, X).length === 0, empty: ({ X }) => X.length === 0 },
    shows: ({ s, X }, { indexOf }) => equalItems(indexOf(s).locate(X), spec.occurrences(s, X)),
  }),
  sortlessRefinement("TextIndex.from.copies", "An index is untouched by later changes to its text, array or answers.", {
    forAll: typed.and(({ bytes }) => ({ X: patternFor(bytes) })),
    factor: 1.5,
    shows: ({ bytes, kind, X }, { indexOf }) => {
      const [text, sa] = [new KINDS[kind](bytes), Int32Array.from(simpleSaca(bytes))];
      const index = indexOf(text, sa);
      for (const array of [text, sa, index.locate([])]) array.fill(0);
      return findsAll(index, X, spec.occurrences(bytes, X));
    },
  }),

  refinement("suffixArray.typedArrays", "Every kind of typed array sorts alike, and is left as it was.", {
    forAll: typed,
    shows: ({ bytes, text }, { suffixArray }) =>
      allOf(equalItems(suffixArray(text), simpleSaca(bytes)), equalItems(text, bytes)),
  }),
  refinement(
    "bwt.typedArrays",
    "A transform and its inverse keep the width of an unsigned text, and else take 32 bits.",
    {
      forAll: typed.let(({ kind }) => ({ width: kind.startsWith("Uint") ? kind : "Uint32Array" })),
      shows: ({ bytes, text, width }, { bwt }) => {
        const [transform, back] = [bwt(text), fast.inverseBwt(bwt(text))];
        return allOf(
          equal([transform.symbols.constructor.name, back.constructor.name], [width, width]),
          equal(lettersOf(back), bytes),
        );
      },
    },
  ),

  refinement("suffixArray.strings", "A string's suffixes sort by UTF-16 code units, as `slice` and `<` have it.", {
    forAll: units,
    covering: { astral: ({ text }) => [...text].length < text.length },
    shows: ({ text, s }, { suffixArray }) => {
      const suffixes = Array.from(suffixArray(text), (i) => text.slice(i));
      return allOf(equalItems(suffixArray(text), simpleSaca(s)), equal(suffixes, suffixes.toSorted()));
    },
  }),
  refinement("lcpArray.strings", "A string's LCP array counts code units.", {
    forAll: units,
    shows: ({ text, s }, { lcpArray }) => equalItems(lcpArray(text), spec.lcpArray(s, simpleSaca(s))),
  }),
  refinement("suffixArray.noMemory", "Where the kernel gets no memory, the plain form gives the same answers.", {
    forAll: { s: texts },
    shows: ({ s }, { suffixArray, lcpArray, bwt }) =>
      withoutKernelMemory(() =>
        allOf(
          equalItems(suffixArray(s), simpleSaca(s)),
          equalItems(lcpArray(s), spec.lcpArray(s, simpleSaca(s))),
          equalItems(lettersOf(fast.inverseBwt(bwt(s))), s),
        ),
      ),
  }),
  refinement("suffixArray.everyBit", "Symbols that differ in any one of their 32 bits are told apart, in order.", {
    forAll: variables({ rest: oneOf(0, 2 ** 32 - 1, 0x12345678), turn: upTo(31) }).let(({ rest, turn }) => ({
      s: iota(0, 64).map((i) => (rest ^ (i % 2 === 0 ? 0 : 1 << (7 * (i >> 1) + turn))) >>> 0),
    })),
    shows: ({ s }, { suffixArray }) => equalItems(suffixArray(s), simpleSaca(s)),
  }),
  refinement("suffixArray.kept", "An answer stays as it is when another text is sorted.", {
    forAll: { s: texts, other: texts },
    shows: ({ s, other }, { suffixArray }) => {
      const [first, second] = [suffixArray(s), suffixArray(other)];
      return allOf(equalItems([...first], simpleSaca(s)), equalItems([...second], simpleSaca(other)));
    },
  }),
  refinement("bwt.strings", "A string's transform is a string of the same code units, and gives the string back.", {
    forAll: units,
    shows: ({ text, s }, { bwt }) =>
      allOf(equal(columnOf(bwt(text)), spec.bwt(terminated(s))), equal<unknown>(fast.inverseBwt(bwt(text)), text)),
  }),
  refinement("TextIndex.strings", "A string is searched by code units, so positions are those of `indexOf`.", {
    forAll: units.and(({ s }) => ({ X: patternFor(s) })),
    factor: 1.5,
    shows: ({ text, s, X }, { indexOf }) => findsAll(indexOf(text), String.fromCharCode(...X), spec.occurrences(s, X)),
  }),
];

// The exhaustive lemmas leave little for the others' small cases to find.
export const shortTextLemmas: readonly Lemma[] = [
  ...exhaustive,
  ...byKindOfText.map((lemma) => ({ ...lemma, factor: lemma.factor ?? 0.5 })),
];
