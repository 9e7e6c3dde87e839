// Every named shape of text, at many lengths and in every width of symbol: these reach the kernel's special paths.
import {
  allOf,
  anyOf,
  type Claim,
  elementOf,
  equal,
  forEvery,
  type Lemma,
  oneOf,
  type Variables,
  variables,
} from "../../../harness/index.js";
import { Random } from "../../../oracles/seeded-random.js";
import { DRAWN_STRUCTURE, TEXT_SHAPES, widened } from "../../../oracles/shapes/texts.js";
import { suffixArrayFault } from "../../../oracles/suffix-certificate.js";
import { refuses } from "../../refusals.js";
import { sizesBetween, variants } from "../../shaped.js";
import { kernelRefinement, refinement } from "./forms.js";
import { family } from "./generators.js";

type Symbols = Uint8Array | Uint32Array;

/** A shape whose structure is drawn has more to show in another variant, and so comes up more often. */
const shape = anyOf(family, elementOf(DRAWN_STRUCTURE), elementOf(DRAWN_STRUCTURE));
const alphabet = oneOf(256, 256, 256, 256, 2 ** 9, 2 ** 16, 2 ** 32);

function shapedText(name: string, length: number, variant: number, letters: number): Symbols {
  const random = new Random(String(variant));
  const bytes = TEXT_SHAPES[name].make(length, random);
  return letters === 256 ? bytes : widened(bytes, letters, random);
}

const shaped = (shortest: number, longest: number): Variables<{ text: Symbols; variant: number }> =>
  variables({ shape, alphabet, variant: variants, length: sizesBetween(shortest, longest) }).let(
    ({ shape, length, variant, alphabet }) => ({ text: shapedText(shape, length, variant, alphabet) }),
  );

/** Kasai's order of work, so that long common prefixes cost no more than short ones. */
function firstWrongLcp(text: Symbols, sa: Int32Array, lcp: Int32Array): number | undefined {
  const slots = new Int32Array(sa.length);
  for (let j = 0; j < sa.length; j++) slots[sa[j]] = j;
  for (let p = 0, shared = 0; p < text.length; p++, shared = Math.max(0, shared - 1)) {
    const q = sa[slots[p] - 1] ?? text.length;
    while (q + shared < text.length && text[p + shared] === text[q + shared]) shared++;
    if (lcp[slots[p]] !== shared) return slots[p];
  }
  return undefined;
}

const sameSymbols = (left: ArrayLike<number>, right: ArrayLike<number>): Claim => {
  let agreeing = 0;
  while (agreeing < left.length && left[agreeing] === right[agreeing]) agreeing++;
  return equal({ agreeing, length: left.length }, { agreeing: right.length, length: right.length });
};

/** Neighbours exchanged at either end and within, and an entry that stands twice. */
function spoiled(sa: Int32Array, variant: number): Int32Array[] {
  const within = (variant * 7919) % (sa.length - 1);
  const exchanged = (j: number): Int32Array => sa.with(j, sa[j + 1]).with(j + 1, sa[j]);
  return [
    exchanged(0),
    exchanged(within),
    exchanged(sa.length - 2),
    sa.with(within, sa[variant % 2 ? within + 1 : sa.length - 1]),
  ];
}

export const shapedTextLemmas: readonly Lemma[] = [
  kernelRefinement("suffixArray.shapes", "The certificate accepts the kernel's suffix array of every shape of text.", {
    forAll: shaped(40, 8000),
    factor: 24,
    shows: ({ text }, { suffixArray }) => equal(suffixArrayFault(text, suffixArray(text)), undefined),
  }),
  kernelRefinement("suffixArray.longShapes", "It does so too where a text spans many of the kernel's blocks.", {
    forAll: shaped(8000, 100_000),
    factor: 0.6,
    shows: ({ text }, { suffixArray }) => equal(suffixArrayFault(text, suffixArray(text)), undefined),
  }),
  refinement("lcpArray.shapes", "In every shape of text, neighbouring suffixes share just their LCP entry.", {
    forAll: shaped(20, 8000),
    shows: ({ text }, { suffixArray, lcpArray }) =>
      equal(firstWrongLcp(text, suffixArray(text), lcpArray(text)), undefined),
  }),
  refinement(
    "bwt.shapes",
    "Every shape of text has the transform that its suffix array gives, and comes back from it.",
    {
      forAll: shaped(20, 8000),
      shows: ({ text }, { suffixArray, bwt, inverseBwt }) => {
        const [rows, transform] = [[text.length, ...suffixArray(text)], bwt(text)];
        const column = rows.filter((position) => position > 0).map((position) => text[position - 1]);
        return allOf(
          equal(transform.sentinelRow, rows.indexOf(0)),
          sameSymbols(transform.symbols as Symbols, column),
          sameSymbols(inverseBwt(transform) as Symbols, text),
        );
      },
    },
  ),
  refinement("lcpArray.refusesNearMiss", "For every shape of text, an array with one small flaw is refused.", {
    forAll: shaped(20, 8000),
    shows: ({ text, variant }, { suffixArray, lcpArray }) =>
      forEvery(
        spoiled(suffixArray(text), variant).entries(),
        ([, sa]) => refuses(() => lcpArray(text, sa), "RangeError: sa is not the suffix array of this text"),
        ([flaw]) => `flaw ${flaw + 1}`,
      ),
  }),
];
