// What the public operations refuse, and the words in which they do.
import {
  allOf,
  below,
  type Claim,
  elementOf,
  equal,
  forEvery,
  type Lemma,
  listOf,
  oneOf,
  textsOf,
  upTo,
  variables,
} from "../../../harness/index.js";
import { symbolsOf } from "../../../impl/suffix/text.js";
import { same } from "../../../spec/prelude/index.js";
import * as spec from "../../../spec/suffix/applications.js";
import { isSuffixArray, simpleSaca, validList } from "../../../spec/suffix/index.js";
import { BOT, type Text } from "../../../spec/suffix/library.js";
import { argument, notNatural, outOfRange, outside, refuses } from "../../refusals.js";
import { refinement, sortlessRefinement, terminated, transformOf } from "./forms.js";
import { arraysFor } from "./generators.js";

const LONGEST_TEXT = 2 ** 30;
const LARGEST_SYMBOL = 2 ** 32 - 1;

/** Errors are slow to make. */
const FEWER = 0.4;

const text = variables({ s: textsOf({ reach: 8 }) });
const position = text.and(({ s }) => ({ i: below(s.length) }));
const notAnArray = oneOf("undefined", "null", "0.5", "1n");

const notArrayLike = (name: string, value: string): string => `TypeError: ${name} must be array-like, not ${value}`;

const notInAlphabet = (symbol: string | number, i: number, role: string, largest: number): string =>
  `RangeError: symbol ${symbol} at position ${i} of the ${role} is outside the alphabet 0..${largest}`;

const allRefuse = (calls: readonly (() => unknown)[], error: string): Claim =>
  forEvery(calls.keys(), (i) => refuses(calls[i], error));

/** Each operation that takes a suffix array, ready to be called. */
const callsOf = <A, B>(operations: readonly ((s: A, sa: B) => unknown)[], s: A, sa: B): (() => unknown)[] =>
  operations.map((operation) => () => operation(s, sa));

function isTransform(L: Text): boolean {
  const s = spec.inverseBwt(L);
  return validList(s) && same(spec.bwt(s), L);
}

export const refusalLemmas: readonly Lemma[] = [
  refinement("suffixArray.refusesSymbol", "A symbol that is no 32-bit natural is refused, with its position.", {
    forAll: position.and({ symbol: outside(LARGEST_SYMBOL) }),
    factor: FEWER,
    shows: ({ s, i, symbol }, { suffixArray, lcpArray, bwt, indexOf }) =>
      allRefuse(
        [suffixArray, lcpArray, bwt, indexOf].map((operation) => () => operation(s.with(i, argument(symbol)))),
        notInAlphabet(symbol, i, "text", LARGEST_SYMBOL),
      ),
  }),
  refinement("suffixArray.alphabetSize", "With a stated alphabet, the first symbol outside it is refused.", {
    forAll: text
      .and({ size: oneOf(1, 2, 3, 4, 12, 2 ** 32) })
      .let(({ s, size }) => ({ i: s.findIndex((symbol) => symbol >= size) })),
    covering: { inside: ({ i }) => i < 0, outside: ({ i }) => i >= 0 },
    shows: ({ s, size, i }, { suffixArray }) =>
      i < 0
        ? equal<ArrayLike<number>>(suffixArray(s, size), simpleSaca(s))
        : refuses(() => suffixArray(s, size), notInAlphabet(s[i], i, "text", size - 1)),
  }),
  refinement("suffixArray.refusesAlphabetSize", "An alphabet's size must be a whole number from 1 to 2^32.", {
    forAll: { size: oneOf("0", "-1", "0.5", "NaN", '"1"', "null", String(2 ** 32 + 1)) },
    shows: ({ size }, { suffixArray }) =>
      refuses(
        () => suffixArray([0], argument(size)),
        `RangeError: alphabetSize ${size} is not an integer from 1 to ${2 ** 32}`,
      ),
  }),
  refinement("suffixArray.refusesNonText", "What is neither a string nor array-like is refused.", {
    forAll: { value: notAnArray },
    shows: ({ value }, { suffixArray }) => refuses(() => suffixArray(argument(value)), notArrayLike("the text", value)),
  }),
  refinement("suffixArray.refusesLength", "A text past 2^30 symbols is refused before any of it is read.", {
    forAll: { length: oneOf(LONGEST_TEXT + 1, 2 ** 32, 2 ** 50) },
    shows: ({ length }, { suffixArray }) =>
      allOf(
        refuses(
          () => suffixArray({ length }),
          `RangeError: the text has ${length} symbols; the limit is ${LONGEST_TEXT}`,
        ),
        refuses(() => symbolsOf({ length: LONGEST_TEXT }), notInAlphabet("undefined", 0, "text", LARGEST_SYMBOL)),
      ),
  }),

  sortlessRefinement("lcpArray.refusesWrongArray", "An array of positions is taken only if it is the suffix array.", {
    forAll: text.and(({ s }) => ({ sa: arraysFor(s) })).let(({ s, sa }) => ({ right: isSuffixArray(s, sa) })),
    covering: { right: ({ right }) => right, wrong: ({ right }) => !right },
    factor: 2,
    shows: ({ s, sa, right }, { lcpArray, bwt, indexOf }) =>
      right
        ? equal<ArrayLike<number>>(lcpArray(s, sa), spec.lcpArray(s, sa))
        : allRefuse(callsOf([lcpArray, bwt, indexOf], s, sa), "RangeError: sa is not the suffix array of this text"),
  }),
  sortlessRefinement("lcpArray.refusesEntry", "An entry that is no position of the text is refused by its value.", {
    forAll: position.and(({ s }) => ({ entry: outside(s.length - 1) })),
    factor: FEWER,
    shows: ({ s, i, entry }, { lcpArray, bwt, indexOf }) =>
      allRefuse(
        callsOf([lcpArray, bwt, indexOf], s, simpleSaca(s).with(i, argument(entry))),
        outOfRange("sa entry", entry, s.length - 1),
      ),
  }),
  sortlessRefinement("lcpArray.refusesTypedEntry", "So it is in an Int32Array, which is taken without a copy.", {
    forAll: position.and(({ s }) => ({ entry: oneOf(-1, s.length, -(2 ** 31), 2 ** 31 - 1) })),
    factor: FEWER,
    shows: ({ s, i, entry }, { lcpArray, bwt, indexOf }) =>
      allRefuse(
        callsOf([lcpArray, bwt, indexOf], s, Int32Array.from(simpleSaca(s)).with(i, entry)),
        outOfRange("sa entry", String(entry), s.length - 1),
      ),
  }),
  sortlessRefinement("lcpArray.refusesLength", "An array of another length than the text is refused.", {
    forAll: text.and({ sa: listOf(below(3), { reach: 8 }) }),
    assuming: { differs: ({ s, sa }) => sa.length !== s.length },
    factor: FEWER,
    shows: ({ s, sa }, { lcpArray, bwt, indexOf }) =>
      allRefuse(
        callsOf([lcpArray, bwt, indexOf], s, sa),
        `RangeError: sa has length ${sa.length}, but the text has length ${s.length}`,
      ),
  }),
  sortlessRefinement("lcpArray.refusesNonArray", "The suffix array may not be left out, or be no array.", {
    forAll: { value: notAnArray },
    shows: ({ value }, { lcpArray }) => refuses(() => lcpArray([0], argument(value)), notArrayLike("sa", value)),
  }),

  sortlessRefinement(
    "inverseBwt.refusesNonTransform",
    "Any column inverts as in the spec, or is refused as no transform.",
    {
      forAll: text
        .and(({ s }) => ({ row: upTo(s.length) }))
        .let(({ s, row }) => ({ L: terminated(s).slice(0, -1).toSpliced(row, 0, BOT) }))
        .let(({ L }) => ({ inverts: isTransform(L) })),
      covering: { inverts: ({ inverts }) => inverts, refused: ({ inverts }) => !inverts },
      shows: ({ L, inverts }, { inverseBwt }) =>
        inverts
          ? equal(terminated(Array.from(inverseBwt(transformOf(L)))), spec.inverseBwt(L))
          : refuses(
              () => inverseBwt(transformOf(L)),
              "RangeError: these symbols and sentinelRow are the transform of no text",
            ),
    },
  ),
  sortlessRefinement("inverseBwt.refusesRow", "The sentinel's row must lie in 0..n.", {
    forAll: text.and(({ s }) => ({ row: outside(s.length) })),
    factor: FEWER,
    shows: ({ s, row }, { inverseBwt }) =>
      refuses(() => inverseBwt({ symbols: s, sentinelRow: argument(row) }), outOfRange("sentinelRow", row, s.length)),
  }),
  sortlessRefinement("inverseBwt.refusesNonColumn", "What has no symbols is refused as a transform.", {
    forAll: { value: notAnArray },
    shows: ({ value }, { inverseBwt }) =>
      refuses(() => inverseBwt(argument(value)), notArrayLike("the transform's symbols", "undefined")),
  }),

  refinement("TextIndex.refusesSymbol", "A pattern's symbols are checked as a text's are.", {
    forAll: position.and({ symbol: notNatural }),
    factor: FEWER,
    shows: ({ s, i, symbol }, { indexOf }) =>
      refuses(() => indexOf(s).count(s.with(i, argument(symbol))), notInAlphabet(symbol, i, "pattern", LARGEST_SYMBOL)),
  }),
  refinement("TextIndex.refusesMixedUnits", "A string is not searched for numbers, nor numbers for a string.", {
    forAll: { query: elementOf(["count", "locate"] as const) },
    shows: ({ query }, { indexOf }) =>
      allOf(
        refuses(() => indexOf("a")[query]([97]), "TypeError: the pattern must be a string, as the text is"),
        refuses(() => indexOf([97])[query]("a"), "TypeError: the pattern must be an array of numbers, as the text is"),
      ),
  }),
];
