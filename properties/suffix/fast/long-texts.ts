// Texts too long for the spec, judged by certificate; and the certificate, judged by the spec.
import {
  allOf,
  anyOf,
  atMost,
  elementOf,
  equal,
  iff,
  type Lemma,
  listOf,
  naturals,
  oneOf,
  textsOf,
  theory,
  variables,
} from "../../../harness/index.js";
import { type DenseText, densely } from "../../../impl/suffix/alphabet.js";
import { inverseBwt } from "../../../impl/suffix/index.js";
import { levelOf } from "../../../impl/suffix/plain/induce.js";
import { reduce } from "../../../impl/suffix/plain/sais.js";
import { lmsPositions } from "../../../impl/suffix/plain/types.js";
import { seededWords } from "../../../oracles/seeded-random.js";
import { DEEPLY_RECURSIVE, textOf } from "../../../oracles/shapes/texts.js";
import { certifiesSuffixArray, suffixArrayFault } from "../../../oracles/suffix-certificate.js";
import { upt } from "../../../spec/prelude/index.js";
import { isSuffixArray } from "../../../spec/suffix/index.js";
import { refinement } from "./forms.js";
import { arraysFor, family } from "./generators.js";

const { lemma } = theory("certificate", {
  source: "Burkhardt, Kärkkäinen: Fast lightweight suffix array construction and checking",
});

const length = naturals({ from: 200, reach: 1500 });
const long = variables({ family, length }).let(({ family, length }) => ({ text: textOf(family, length) }));
/** Some 200 cases. */
const FEWER = 0.35;

/** How many times SA-IS calls itself on this text. */
function recursions(text: DenseText): number {
  const level = levelOf(text);
  const reduced = reduce(level, lmsPositions(level.types), new Int32Array(text.symbols.length));
  return reduced.alphabetSize < reduced.symbols.length ? 1 + recursions(reduced) : 0;
}

/** Random letters, the largest among them, and then the same again: the reduced text has a third as many letters. */
function drawnTwice(letters: number): Uint32Array {
  const next = seededWords(letters);
  return new Uint32Array(2 * letters).map((_, i) => (i === 0 ? letters - 1 : next() % letters)).copyWithin(letters, 0);
}

/** Whether the two suffixes agree for exactly this many symbols. */
const shareExactly = (text: Buffer, p: number, q: number, shared: number): boolean =>
  text.subarray(p, p + shared).equals(text.subarray(q, q + shared)) && text[p + shared] !== text[q + shared];

export const longTextLemmas: readonly Lemma[] = [
  lemma("agrees_with_spec", "The certificate accepts an array exactly when the spec calls it the suffix array.", {
    forAll: variables({ s: textsOf({ reach: 10 }) }).and(({ s }) => ({
      sa: anyOf(arraysFor(s), listOf(elementOf([-1, 0.5, ...upt(0, s.length + 1)]), { reach: s.length + 1 })),
    })),
    factor: 4,
    shows: ({ s, sa }) => iff(certifiesSuffixArray(s, sa), isSuffixArray(s, sa)),
  }),

  refinement("suffixArray.families", "The certificate accepts the suffix array of each family's texts.", {
    forAll: long,
    factor: 2 * FEWER,
    shows: ({ text }, { suffixArray }) => equal(suffixArrayFault(text, suffixArray(text)), undefined),
  }),
  refinement("suffixArray.deepRecursion", "Texts that make SA-IS recurse three times or more sort rightly.", {
    forAll: variables({ family: elementOf(DEEPLY_RECURSIVE), length })
      .let(({ family, length }) => ({ text: textOf(family, length) }))
      .let(({ text }) => ({ depth: recursions(densely(text)) })),
    covering: { "six times": ({ depth }) => depth >= 6 },
    factor: FEWER,
    shows: ({ text, depth }, { suffixArray }) =>
      allOf(atMost(3, depth), equal(suffixArrayFault(text, suffixArray(text)), undefined)),
  }),
  refinement("suffixArray.large", "The certificate accepts the suffix array of 140,000 symbols of each family.", {
    forAll: variables({ family }).let(({ family }) => ({ text: textOf(family, 140_000) })),
    shows: ({ text }, { suffixArray }) => equal(suffixArrayFault(text, suffixArray(text)), undefined),
  }),
  refinement(
    "suffixArray.largeAlphabet",
    "Alphabets on both sides of 8 and 16 bits sort rightly, also when they recur.",
    {
      forAll: variables({ letters: oneOf(256, 257, 65_536, 65_537, 200_003) }).let(({ letters }) => ({
        text: drawnTwice(letters),
      })),
      shows: ({ text }, { suffixArray }) => equal(suffixArrayFault(text, suffixArray(text)), undefined),
    },
  ),
  refinement("suffixArray.sparseAlphabet", "So do sparse alphabets, which are renumbered first.", {
    forAll: variables({ letters: oneOf(256, 257, 65_536, 65_537) }).let(({ letters }) => ({
      text: new Uint32Array(letters + 100).map((_, i) => ((i * 7919) % letters) * 65_535),
    })),
    shows: ({ text }, { suffixArray }) => equal(suffixArrayFault(text, suffixArray(text)), undefined),
  }),
  refinement(
    "lcpArray.families",
    "In each family's texts, neighbours in the suffix array share just their LCP entry.",
    {
      forAll: long.let(({ text }) => ({ bytes: Buffer.from(text) })),
      factor: FEWER,
      shows: ({ text, bytes }, { suffixArray, lcpArray }) => {
        const [sa, lcp] = [suffixArray(text), lcpArray(text)];
        const wrong = lcp.findIndex((shared, j) => j > 0 && !shareExactly(bytes, sa[j - 1], sa[j], shared));
        return equal([lcp[0], wrong], [0, -1]);
      },
    },
  ),
  refinement("bwt.families", "A long string of each family comes back from its transform.", {
    forAll: variables({ family, length: oneOf(4095, 4096, 4097, 10_000) }).let(({ family, length }) => ({
      text: Buffer.from(textOf(family, length)).toString("latin1"),
    })),
    shows: ({ text }, { bwt }) => inverseBwt(bwt(text)) === text,
  }),
  refinement("TextIndex.families", "In each family's texts, locate finds what a scan from left to right finds.", {
    forAll: long
      .and({ patternLength: naturals({ from: 1, reach: 100 }) })
      .let(({ text, length, patternLength }) => ({ X: text.subarray(length >> 1).subarray(0, patternLength) }))
      .let(({ text, length, X }) => ({ at: upt(0, length).filter((i) => X.every((c, k) => text[i + k] === c)) })),
    factor: FEWER,
    shows: ({ text, X, at }, { indexOf }) => equal<ArrayLike<number>>(indexOf(text).locate(X), at),
  }),
];
