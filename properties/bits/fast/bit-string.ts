// The persistent bit string against the rank paper's list functions.
import {
  allOf,
  anyOf,
  below,
  bit,
  bits,
  type Claim,
  elementOf,
  equal,
  forEvery,
  type Lemma,
  listOf,
  naturals,
  oneOf,
  refinements,
  tupleOf,
  upTo,
  variables,
} from "../../../harness/index.js";
import { bitString } from "../../../harness/lemmas/values/show.js";
import { BitString } from "../../../impl/bits/index.js";
import { bappend, bcount, bnth, breverse, bsize, getword, wcons } from "../../../spec/bits/index.js";
import { type Bits, drop } from "../../../spec/prelude/index.js";
import { argument, notABit, notNatural, outOfRange, outside, refuses } from "../../refusals.js";
import { wordValue } from "../generators.js";
import { contentsOf } from "../subjects.js";
import { SOURCES, wordsWithLitter } from "./long-bits.js";

/** Ways to arrive at the same bits, which leave them at different places in a buffer and in either direction. */
const HISTORIES: Readonly<Record<string, (s: Bits) => BitString>> = {
  packed: (s) => BitString.from(s),
  consed: (s) => s.reduceRight((rest, x) => rest.cons(x), BitString.from([])),
  tail: (s) => BitString.from([true, ...s]).tail(),
  "reversed tail": (s) => HISTORIES.tail(breverse(s)).reverse(),
  "tail of consed": (s) => HISTORIES.consed([true, ...s]).tail(),
};

const history = elementOf(Object.keys(HISTORIES));

const refinement = refinements("impl/bits/bit-string.ts", [
  {
    name: "BitString",
    operations: {
      from: BitString.from,
      fromWords: BitString.fromWords,
      made: (how: string, s: Bits): BitString => HISTORIES[how](s),
    },
  },
]);

const holds = (string: BitString, s: Bits): Claim => equal(contentsOf(string), s);

const anyString = variables({ s: bits, how: history });
const fromPosition = anyString.and(({ s }) => ({ i: upTo(s.length) }));
const step = tupleOf(
  oneOf("cons 0", "cons 1", "cons word", "tail", "reverse"),
  anyOf(oneOf(0), naturals({ reach: 8 })),
);

type Version = readonly [BitString, Bits];

function after(operation: string, [string, s]: Version): Version {
  if (operation === "reverse") return [string.reverse(), breverse(s)];
  if (operation === "tail") return s.length > 0 ? [string.tail(), drop(1, s)] : [string, s];
  if (operation === "cons word") return [string.consWord(19, 0x5a5a5), wcons(19, 0x5a5a5, s)];
  return [string.cons(operation === "cons 1"), [operation === "cons 1", ...s]];
}

const HALF = { factor: 0.5 } as const;

export const bitStringLemmas: readonly Lemma[] = [
  refinement("BitString.from", "A string holds the bits that it was given, however they were written.", {
    forAll: { s: bits, form: elementOf(Object.keys(SOURCES)) },
    shows: ({ s, form }, { from }) => holds(from(SOURCES[form](s)), s),
    ...HALF,
  }),
  refinement(
    "BitString.fromWords",
    "A string keeps its own copy of the words, and ignores what lies past its length.",
    {
      forAll: { s: bits, litter: oneOf(0, 40) },
      shows: ({ s, litter }, { fromWords }) => {
        const words = wordsWithLitter(s, litter);
        const string = fromWords(words, s.length);
        words.fill(0x55555555);
        return holds(string.reverse().cons(false), [false, ...breverse(s)]);
      },
      ...HALF,
    },
  ),
  refinement("BitString.access", "length and access are bsize and bnth.", {
    forAll: anyString.and(({ s }) => ({ i: below(s.length) })),
    shows: ({ s, how, i }, { made }) => equal([made(how, s).length, made(how, s).access(i)], [bsize(s), bnth(i, s)]),
    ...HALF,
  }),
  refinement("BitString.word", "word is getword.", {
    forAll: fromPosition.and(({ s, i }) => ({ w: upTo(Math.min(32, s.length - i)) })),
    shows: ({ s, how, i, w }, { made }) => equal(made(how, s).word(i, w), getword(i, w, s)),
  }),
  refinement("BitString.count", "count is bcount.", {
    forAll: fromPosition.and(({ s, i }) => ({ l: upTo(s.length - i), b: bit })),
    shows: ({ s, how, b, i, l }, { made }) => equal(made(how, s).count(b, i, l), bcount(b, i, l, s)),
  }),
  refinement("BitString.reverse", "reverse is breverse.", {
    forAll: anyString,
    shows: ({ s, how }, { made }) => holds(made(how, s).reverse(), breverse(s)),
    ...HALF,
  }),
  refinement("BitString.tail", "tail drops the first bit.", {
    forAll: anyString,
    assuming: { nonEmpty: ({ s }) => s.length > 0 },
    shows: ({ s, how }, { made }) => holds(made(how, s).tail(), drop(1, s)),
    ...HALF,
  }),
  refinement("BitString.cons", "Two conses onto one string disturb neither it nor each other.", {
    forAll: anyString.and({ b: bit }),
    shows: ({ s, how, b }, { made }) => {
      const string = made(how, s);
      const [first, second] = [string.cons(b), string.cons(!b)];
      return allOf(holds(first, [b, ...s]), holds(second, [!b, ...s]), holds(string, s));
    },
    ...HALF,
  }),
  refinement("BitString.consWord", "consWord is wcons.", {
    forAll: anyString.and({ w: upTo(32), m: wordValue }),
    shows: ({ s, how, w, m }, { made }) => holds(made(how, s).consWord(w, m), wcons(w, m, s)),
  }),
  refinement("BitString.concat", "concat is bappend, also of a string with itself.", {
    forAll: anyString.and({ t: bits, howT: history }),
    shows: ({ s, how, t, howT }, { made }) => {
      const string = made(how, s);
      return allOf(holds(string.concat(made(howT, t)), bappend(s, t)), holds(string.concat(string), bappend(s, s)));
    },
    ...HALF,
  }),
  refinement("BitString.toString", "A string prints as its digits.", {
    forAll: anyString,
    shows: ({ s, how }, { made }) => equal(String(made(how, s)), bitString(s)),
    ...HALF,
  }),
  refinement("BitString.persistent", "Whichever earlier versions are built upon, every version keeps its bits.", {
    forAll: { steps: listOf(step) },
    shows: ({ steps }, { from }) => {
      const versions: Version[] = [[from([]), []]];
      for (const [operation, back] of steps) versions.unshift(after(operation, versions[back % versions.length]));
      return forEvery(versions.keys(), (age) => holds(...versions[age]));
    },
    ...HALF,
  }),
  refinement("BitString.refuses_range", "Reads refuse an index, a position, a length or a width that does not fit.", {
    forAll: fromPosition.and({ bad: notNatural }),
    shows: ({ s, how, i, bad }, { made }) => {
      const [string, n, left] = [made(how, s), s.length, s.length - i];
      return allOf(
        refuses(() => string.access(argument(bad)), outOfRange("index", bad, n - 1)),
        refuses(() => string.access(n), outOfRange("index", String(n), n - 1)),
        refuses(() => string.count(true, argument(bad), 0), outOfRange("position", bad, n)),
        refuses(() => string.word(n + 1, 0), outOfRange("position", String(n + 1), n)),
        refuses(() => string.count(true, i, left + 1), outOfRange("length", String(left + 1), left)),
        refuses(() => string.word(i, argument(bad)), outOfRange("width", bad, 32)),
      );
    },
    factor: 0.3,
  }),
  refinement(
    "BitString.refuses_value",
    "What is no bit, word or bit string is refused, as is the empty string's tail.",
    {
      forAll: { bad: notNatural, wide: outside(32) },
      shows: ({ bad, wide }, { from }) =>
        allOf(
          refuses(() => from("1").cons(argument(bad)), notABit("bit", bad)),
          refuses(() => from("1").count(argument(bad), 0, 1), notABit("bit", bad)),
          refuses(() => from("1").consWord(argument(wide), 0), outOfRange("width", wide, 32)),
          refuses(() => from("1").consWord(1, argument(bad)), outOfRange("value", bad, Number.MAX_SAFE_INTEGER)),
          refuses(() => from("1").concat(argument(bad)), `TypeError: rest must be a BitString, not ${bad}`),
          refuses(() => from("").tail(), "RangeError: an empty bit string has no tail"),
        ),
    },
  ),
];
