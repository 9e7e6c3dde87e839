import { differ, forEvery, type Lemma } from "../../harness/index.js";
import { upt } from "../../spec/prelude/index.js";
import { prefix, suffix } from "../../spec/suffix/index.js";
import { validText, withSameLetter } from "./support/cases.js";
import { different, iInside, jInside, suffixesAgreeAtFirst, valid } from "./support/conditions.js";
import { isabelleTheory } from "./support/theory.js";

const { lemma } = isabelleTheory("extra/Prefix_Util");

export const prefixUtilLemmas: readonly Lemma[] = [
  lemma("prefix_suffix_not_suffix", "In a valid list, no prefix of one suffix is another suffix.", {
    forAll: withSameLetter(validText),
    assuming: { valid, iInside, jInside, different },
    covering: { suffixesAgreeAtFirst },
    shows: ({ T, i, j }) => forEvery(upt(0, T.length + 1), (k) => differ(prefix(suffix(T, i), k), suffix(T, j))),
  }),
];
