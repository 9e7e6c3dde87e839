// The whole algorithm, abstract and concrete: it ends, it sorts valid lists, and lifted it sorts every list.

import { equal, iff, type Lemma, less, mapped, oneOf, variables } from "../../../harness/index.js";
import { same, upt } from "../../../spec/prelude/index.js";
import { strictSorted } from "../../../spec/suffix/classical-order.js";
import { distinct, type Text } from "../../../spec/suffix/library.js";
import { strictSortedNs } from "../../../spec/suffix/list-lexorder-ns.js";
import { absGetSuffixTypes } from "../../../spec/suffix/list-type.js";
import { lms0Seq, lms0Suffix, lmsMap } from "../../../spec/suffix/lms-sequence.js";
import { lmsSlice } from "../../../spec/suffix/lms-slice.js";
import { mapToNat } from "../../../spec/suffix/rank.js";
import { absSaInduce } from "../../../spec/suffix/sais/abs-induce.js";
import { absExtractLms, absRenameMapping, absSais, renameString } from "../../../spec/suffix/sais/abs-sais.js";
import { identity } from "../../../spec/suffix/sais/alphabet.js";
import { extractLms, renameMapping, type Types } from "../../../spec/suffix/sais/get-types.js";
import { saInduce } from "../../../spec/suffix/sais/induce.js";
import { lift, saisR0 } from "../../../spec/suffix/sais/sais.js";
import { simpleSaca } from "../../../spec/suffix/simple-saca.js";
import { suffix } from "../../../spec/suffix/suffix.js";
import { isSuffixArray, saNatWrapper } from "../../../spec/suffix/suffix-array.js";
import { maybeValid } from "../generators.js";
import { valid } from "../support/conditions.js";
import { orUnspecified, permutes, setOf, subset } from "./claims.js";
import { lmsOrders, lmsPositions, nearly, orderedLists, recursingTexts, sortedPositions } from "./generators.js";
import { allLms, distinctLms, twoOrMore } from "./hypotheses.js";
import { slicesSorted } from "./reduction.js";
import { saisTheory } from "./theory.js";

const restricted = saisTheory("sais/abs-proof/Abs_SAIS_Verification_With_Valid_Precondition", 0.4);
const general = saisTheory("sais/abs-proof/Abs_SAIS_Verification", 0.4);
const concrete = saisTheory("sais/proof/SAIS_Verification", 0.4);
const equivalence = saisTheory("SACA_Equiv", 0.4);

/** The text on which `abs_sais` would call itself. */
export function absReduced(T: Text): Text {
  const bySlice = absExtractLms(T, absSaInduce(identity, T, lmsPositions(T)));
  return renameString(lmsPositions(T), absRenameMapping(T, bySlice));
}

/** The text on which a concrete form would call itself. */
function reduced(T: Text, ST: Types): Text {
  const inTextOrder = extractLms(ST, upt(0, T.length));
  return renameString(inTextOrder, renameMapping(T, ST, extractLms(ST, saInduce(identity, T, ST, inTextOrder))));
}

function recursions(T: Text): number {
  const shorter = absReduced(T);
  return distinct(shorter) ? 0 : 1 + recursions(shorter);
}

const onValidLists = {
  forAll: variables({ T: recursingTexts }).let(({ T }) => ({ depth: recursions(T) })),
  assuming: { valid },
  factor: 0.3,
  covering: {
    noRecursion: ({ depth }: { depth: number }): boolean => depth === 0,
    oneRecursion: ({ depth }: { depth: number }): boolean => depth === 1,
    threeRecursions: ({ depth }: { depth: number }): boolean => depth >= 3,
  },
};

/** The source speaks of whole algorithms. One list and one answer for it, right or wrong, is a point of that statement. */
const answers = variables({ s: orderedLists }).and(({ s }) => ({ sa: nearly(oneOf(simpleSaca(s)), s.length, 0.5) }));

export const algorithmLemmas: readonly Lemma[] = [
  restricted.lemma("termination:abs_sais", "The abstract algorithm only ever calls itself on a shorter text.", {
    forAll: { T: maybeValid },
    assuming: { twoOrMore },
    shows: ({ T }) => less(absReduced(T).length, T.length),
  }),
  restricted.lemma(
    "abs_sais_reduced_string",
    "Naming the LMS positions in the order of their slices gives the reduced text.",
    {
      forAll: variables({ T: maybeValid }).and(({ T }) => ({
        LMS: nearly(
          mapped(lmsOrders(T), "positions", (order) => sortedPositions(lmsSlice, T, order)),
          T.length,
        ),
      })),
      assuming: { distinctLms, allLms, slicesSorted },
      shows: ({ T, LMS }) => equal(renameString(lms0Seq(T), absRenameMapping(T, LMS)), lmsMap(T, lms0Suffix(T))),
    },
  ),
  restricted.lemma("abs_sais_permutation", "On a valid list the abstract algorithm gives each position once.", {
    aliases: ["Theorem 10"],
    ...onValidLists,
    shows: ({ T }, { absSais }) => permutes(absSais(T), T.length),
  }),
  restricted.lemma("abs_sais_subset_idx", "On a valid list the abstract algorithm gives only positions of the list.", {
    ...onValidLists,
    shows: ({ T }, { absSais }) => subset(setOf(absSais(T)), setOf(upt(0, T.length))),
  }),
  restricted.lemma("abs_sais_sorted_alt", "The abstract algorithm sorts a valid list's suffixes strictly by lex'.", {
    ...onValidLists,
    shows: ({ T }, { absSais }) => strictSortedNs(absSais(T).map((i) => suffix(T, i))),
  }),
  restricted.lemma(
    "abs_sais_sorted",
    "The abstract algorithm sorts a valid list's suffixes strictly by the classical order.",
    {
      aliases: ["Theorem 11"],
      ...onValidLists,
      shows: ({ T }, { absSais }) => strictSorted(absSais(T).map((i) => suffix(T, i))),
    },
  ),
  restricted.lemma(
    "interpretation:abs_sais:Suffix_Array_Restricted",
    "The abstract algorithm gives the suffix array of a valid list.",
    {
      aliases: ["Theorem 12"],
      ...onValidLists,
      shows: ({ T }, { absSais }) => isSuffixArray(T, absSais(T)),
    },
  ),

  general.lemma(
    "interpretation:abs_sais_gen:Suffix_Array_General",
    "Lifted, the abstract algorithm gives the suffix array of any list.",
    {
      forAll: { s: orderedLists },
      shows: ({ s }, { absSais }) => isSuffixArray(s, saNatWrapper(mapToNat, absSais, s)),
    },
  ),
  general.lemma(
    "abs_sais_gen_is_Suffix_Array_General",
    "An answer is the suffix array exactly when the lifted abstract algorithm gives it.",
    {
      forAll: answers,
      shows: ({ s, sa }, { absSais }) => iff(isSuffixArray(s, sa), same(sa, saNatWrapper(mapToNat, absSais, s))),
    },
  ),

  concrete.lemma("termination:sais_r0", "The first concrete form only ever calls itself on a shorter text.", {
    forAll: { T: maybeValid },
    assuming: { twoOrMore },
    shows: ({ T }) => less(reduced(T, absGetSuffixTypes(T)).length, T.length),
  }),
  concrete.lemma("abs_sais_to_r0", "On a valid list the abstract algorithm and the first concrete form agree.", {
    ...onValidLists,
    shows: ({ T }, { absSais }) => equal(absSais(T), saisR0(T)),
  }),
  concrete.lemma("termination:sais_r1", "SA-IS only ever calls itself on a shorter text.", {
    aliases: ["Theorem 14"],
    forAll: { T: maybeValid },
    assuming: { twoOrMore },
    shows: ({ T }, { getSuffixTypes }) => less(reduced(T, getSuffixTypes(T)).length, T.length),
  }),
  concrete.lemma("abs_sais_r0_to_r1", "The two concrete forms agree on every list, valid or not.", {
    forAll: { T: maybeValid },
    shows: ({ T }, { sais }) =>
      equal(
        orUnspecified(() => sais(T)),
        orUnspecified(() => saisR0(T)),
      ),
  }),
  concrete.lemma("abs_sais_to_r1", "On a valid list SA-IS gives what the abstract algorithm does.", {
    aliases: ["Theorem 13"],
    ...onValidLists,
    shows: ({ T }, { sais }) => equal(sais(T), absSais(T)),
  }),
  concrete.lemma("interpretation:sais:Suffix_Array_Restricted", "SA-IS gives the suffix array of a valid list.", {
    aliases: ["Theorem 15"],
    ...onValidLists,
    factor: 1,
    shows: ({ T }, { sais }) => isSuffixArray(T, sais(T)),
  }),
  concrete.lemma(
    "interpretation:abs_sais_ref_gen:Suffix_Array_General",
    "Lifted, SA-IS gives the suffix array of any list over any order.",
    {
      aliases: ["Corollary 17"],
      forAll: { s: orderedLists },
      shows: ({ s }, { sais }) => isSuffixArray(s, lift(sais, s)),
    },
  ),
  concrete.lemma(
    "sais_gen_is_Suffix_Array_General",
    "An answer is the suffix array exactly when lifted SA-IS gives it.",
    {
      forAll: answers,
      shows: ({ s, sa }, { sais }) => iff(isSuffixArray(s, sa), same(sa, lift(sais, s))),
    },
  ),

  equivalence.lemma("Suffix_Array_General_imp_suffix_array", "A suffix array is what the simple algorithm gives.", {
    forAll: answers,
    assuming: { right: ({ s, sa }) => isSuffixArray(s, sa) },
    shows: ({ s, sa }) => equal(sa, simpleSaca(s)),
  }),
  equivalence.lemma(
    "Suffix_Array_General_equiv_spec",
    "An answer is the suffix array exactly when the simple algorithm gives it.",
    {
      forAll: answers,
      shows: ({ s, sa }) => iff(isSuffixArray(s, sa), same(sa, simpleSaca(s))),
    },
  ),
  equivalence.lemma(
    "abs_sais_equiv_simple_saca",
    "The lifted abstract algorithm agrees with the simple one on every list.",
    {
      forAll: { s: orderedLists },
      shows: ({ s }, { absSais }) => equal(lift(absSais, s), simpleSaca(s)),
    },
  ),
  equivalence.lemma("sais_equiv_simple_saca", "Lifted SA-IS agrees with the simple algorithm on every list.", {
    forAll: { s: orderedLists },
    shows: ({ s }, { sais }) => equal(lift(sais, s), simpleSaca(s)),
  }),
];
