// Ties the reference that judges long texts in `conform` to the spec.
import { elementOf, equal, type Lemma, textsOf, theory, upTo } from "../../harness/index.js";
import { specText } from "../../oracles/references/by-spec.js";
import { referenceText } from "../../oracles/references/suffixes.js";
import { TEXT_SHAPES, textOf } from "../../oracles/shapes/texts.js";
import { suffixArrayFault } from "../../oracles/suffix-certificate.js";

const { lemma } = theory("oracles", { source: "succinct-spec: oracles/references" });

const ARRAYS = { sa: "suffix array", lcp: "LCP array", bwt: "Burrows-Wheeler transform" };

export const suffixReferenceLemmas: readonly Lemma[] = [
  ...(["sa", "lcp", "bwt"] as const).map((array) =>
    lemma(`text_${array}`, `The reference gives the spec's ${ARRAYS[array]} of a text with a sentinel added.`, {
      forAll: { s: textsOf({ reach: 30 }) },
      shows: ({ s }) => equal(referenceText(s)[array](), specText(s)[array]()),
    }),
  ),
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
