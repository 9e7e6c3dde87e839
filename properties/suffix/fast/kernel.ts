// Each job of the suffix kernel, on every shape of text.

import {
  allOf,
  anyOf,
  between,
  type Claim,
  equal,
  forEvery,
  iff,
  type Lemma,
  oneOf,
  textsOf,
  variables,
  vectorOf,
} from "../../../harness/index.js";
import { bwt, inverseBwt, lcpArray } from "../../../impl/suffix/index.js";
import { Random } from "../../../oracles/seeded-random.js";
import { certifiesSuffixArray, suffixArrayFault } from "../../../oracles/suffix-certificate.js";
import { arraysFor } from "./generators.js";
import { alphabetOfEachWidth, type KernelOperations, kernelRefinement as refinement } from "./kernel-subject.js";
import { type ShapedText, sameItems, shaped, shapedText } from "./shaped-texts.js";

/** The spec and the certificate hold the plain form, in the other lemmas. */
const PLAIN = { kernel: false };

/** Arrays that are nearly `sa`, by what was done to them. */
function nearMisses(sa: Int32Array, random: Random): Record<string, Int32Array> {
  const [n, within] = [sa.length, random.below(sa.length - 1)];
  const exchanged = (j: number): Int32Array => sa.with(j, sa[j + 1]).with(j + 1, sa[j]);
  const near = (position: number): number => Math.min(n - 2, Math.max(0, sa.indexOf(position) - random.below(2)));
  const inFirstPile = random.bits(n).with(0, 0).with(1, 1);
  const piles = new Int32Array(n);
  piles.set(sa.filter((_, j) => inFirstPile[j] === 1));
  const rest = sa.filter((_, j) => inFirstPile[j] === 0);
  piles.set(rest, n - rest.length);
  return {
    "the first two exchanged": exchanged(0),
    "the last two exchanged": exchanged(n - 2),
    "two neighbours exchanged": exchanged(within),
    "the whole text exchanged with a neighbour": exchanged(near(0)),
    "a short suffix exchanged with a neighbour": exchanged(near(n - random.magnitude(Math.min(n, 40)))),
    "an entry repeated": sa.with(within, sa[within + 1]),
    "an entry repeated at a distance": sa.with(within, sa[(within + random.between(1, n - 1)) % n]),
    "an entry out of range": sa.with(random.pick([0, within, n - 1]), random.pick([n, n, -1, 2 ** 31 - 1])),
    "dealt into two piles": piles,
  };
}

function invertsIfPlainDoes(column: ShapedText["symbols"], sentinelRow: number, { invert }: KernelOperations): Claim {
  const inverted = invert(column, sentinelRow);
  try {
    return sameItems(inverted, inverseBwt({ symbols: column, sentinelRow }, PLAIN));
  } catch {
    return equal(inverted?.length, undefined);
  }
}

function transforms(text: ShapedText, variant: number, kernel: KernelOperations): Claim {
  const sa = kernel.sort(text);
  const [expected, found] = [
    bwt(text.symbols, sa, PLAIN),
    kernel.transform(text.symbols, variant % 2 ? sa : undefined),
  ];
  return allOf(
    equal(found?.sentinelRow, expected.sentinelRow),
    sameItems(found?.symbols, expected.symbols),
    sameItems(kernel.invert(expected.symbols, expected.sentinelRow), text.symbols),
    invertsIfPlainDoes(expected.symbols, 1 + (variant % sa.length), kernel),
  );
}

function findsLcp(text: ShapedText, { sort, passes }: KernelOperations): Claim {
  const [sa, lcp] = [sort(text), new Int32Array(text.symbols.length)];
  return allOf(passes(text, sa, lcp), sameItems(lcp, lcpArray(text.symbols, sa, PLAIN)), passes(text, sa));
}

/** The transform in the kernel takes no alphabet that is larger than the text. */
const dense = ({ symbols, alphabetSize }: ShapedText): ShapedText => ({
  symbols: alphabetSize > 256 ? symbols.map((symbol) => symbol % symbols.length) : symbols,
  alphabetSize,
});

export const kernelLemmas: readonly Lemma[] = [
  refinement("suffixArray.shapes", "The certificate accepts the kernel's suffix array of every shape of text.", {
    forAll: shaped(16, 8000),
    factor: 24,
    shows: ({ text }, { sort }) => equal(suffixArrayFault(text.symbols, sort(text)), undefined),
  }),
  refinement("suffixArray.longShapes", "It does so too where a text spans many of the kernel's blocks.", {
    forAll: shaped(8000, 60_000),
    factor: 0.6,
    shows: ({ text }, { sort }) => equal(suffixArrayFault(text.symbols, sort(text)), undefined),
  }),
  refinement("lcpArray.shapes", "The kernel passes the suffix array of every shape, with the plain form's LCP array.", {
    forAll: shaped(8, 24_000),
    factor: 2,
    shows: ({ text }, kernel) => findsLcp(text, kernel),
  }),
  refinement(
    "lcpArray.kernelVerdict",
    "On a short text, the kernel passes any array just where the certificate does.",
    {
      forAll: variables({
        s: textsOf({ minLength: 1, reach: 4, alphabets: [2, 3] }),
        alphabetSize: alphabetOfEachWidth,
      }).and(({ s }) => ({ sa: anyOf(arraysFor(s), vectorOf(between(-1, s.length), s.length)) })),
      factor: 2,
      shows: ({ s, alphabetSize, sa }, { passes }) =>
        iff(passes({ symbols: Uint32Array.from(s), alphabetSize }, Int32Array.from(sa)), certifiesSuffixArray(s, sa)),
    },
  ),
  refinement("lcpArray.refusesNearMiss", "For every shape of text, the kernel refuses an array with one flaw.", {
    forAll: shaped(8, 6000),
    factor: 2,
    shows: ({ text, variant }, { sort, passes }) =>
      forEvery(
        Object.entries(nearMisses(sort(text), new Random(String(variant)))),
        ([, sa]) => !passes(text, sa),
        ([flaw]) => flaw,
      ),
  }),
  refinement(
    "bwt.shapes",
    "For every shape of text, the kernel transforms, inverts and refuses as the plain form does.",
    {
      forAll: shaped(8, 8000),
      shows: ({ text, variant }, kernel) => transforms(dense(text), variant, kernel),
    },
  ),
  refinement("bwt.long", "So it does with 32-bit symbols, and where the inverse has more stretches than walkers.", {
    forAll: variables({ size: oneOf({ length: 270_000, letters: 256 }, { length: 150_000, letters: 66_000 }) }).let(
      ({ size }) => ({ text: shapedText("planted repeats", size.length, 1, size.letters) }),
    ),
    shows: ({ text }, kernel) => allOf(transforms(text, 1, kernel), findsLcp(text, kernel)),
  }),
  refinement("lcpArray.long", "Common prefixes pass 16 bits.", {
    forAll: { shape: oneOf("periodic", "long repeat") },
    shows: ({ shape }, kernel) => findsLcp(shapedText(shape, 140_000, 1, 256), kernel),
  }),
];
