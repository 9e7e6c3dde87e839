// Ties the reference that judges long texts in `conform` to the spec.
import { allOf, elementOf, equal, type Lemma, listOf, textsOf, theory, upTo } from "../../harness/index.js";
import { specText, specUnbwt } from "../../oracles/references/by-spec/texts.js";
import { referenceText, referenceUnbwt } from "../../oracles/references/suffixes.js";
import { TEXT_SHAPES, textOf } from "../../oracles/shapes/texts.js";
import { suffixArrayFault } from "../../oracles/suffix-certificate.js";

const { lemma } = theory("oracles", { source: "succinct-spec: oracles/references" });

const ARRAYS = { sa: "suffix array", lcp: "LCP array", bwt: "Burrows-Wheeler transform", isa: "inverse suffix array" };

export const suffixReferenceLemmas: readonly Lemma[] = [
  ...(["sa", "lcp", "bwt", "isa"] as const).map((array) =>
    lemma(`text_${array}`, `The reference gives the spec's ${ARRAYS[array]} of a text with a sentinel added.`, {
      forAll: { s: textsOf({ reach: 30 }) },
      shows: ({ s }) => equal(referenceText(s)[array](), specText(s)[array]()),
    }),
  ),
  lemma("text_occurrences", "The reference finds a pattern where the spec does.", {
    forAll: { s: listOf(upTo(1), { reach: 40 }), X: listOf(upTo(1), { minLength: 1, reach: 6 }) },
    covering: {
      overlapping: ({ s, X }) =>
        specText(s)
          .occurrences(X)
          .some((i, k, all) => all[k + 1] < i + X.length),
    },
    shows: ({ s, X }) => equal(referenceText(s).occurrences(X), specText(s).occurrences(X)),
  }),
  lemma("text_unbwt", "The reference and the spec both turn a text's transform back into the text.", {
    forAll: { s: textsOf({ reach: 12 }) },
    factor: 0.5,
    shows: ({ s }) => {
      const L = Array.from(specText(s).bwt());
      return allOf(equal(referenceUnbwt(L), [...s]), equal(specUnbwt(L), [...s]));
    },
  }),
  lemma(
    "text_sa_certified",
    "On texts too long for the spec, the reference's suffix array passes the certificate check.",
    {
      forAll: { family: elementOf(Object.keys(TEXT_SHAPES)), n: upTo(900) },
      factor: 0.5,
      shows: ({ family, n }) => {
        const text = textOf(family, n);
        return equal(suffixArrayFault(text, Array.from(referenceText(text).sa()).slice(1)), undefined);
      },
    },
  ),
];
