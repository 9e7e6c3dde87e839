// LMS_List_Slice_Util: naming the slices by rank gives a shorter text whose suffixes are the LMS suffixes, in order.

import { List } from "immutable";
import { equal, type Lemma, texts } from "../../../harness/index.js";
import { at, upt } from "../../../spec/prelude/index.js";
import { sortBy } from "../../../spec/suffix/classical-order.js";
import { absIsLms, listLessNs, lms0Map, lmsMap, lmsSlice, suffix, validList } from "../../../spec/suffix/index.js";
import { distinct, membersOf, type Text, type TextSet, textSet } from "../../../spec/suffix/library.js";
import { strictSortedNs } from "../../../spec/suffix/list-lexorder-ns.js";
import { lmsSet } from "../../../spec/suffix/list-type.js";
import { lmsSubstrSeq, lmsSuffixes, nthLms, suffixToId } from "../../../spec/suffix/lms-sequence.js";
import { selectionOf } from "../generators.js";
import { lmsPosition, longText, text, validText, withPosition } from "../support/cases.js";
import { iIsLms, jIsLms, repeatedSlice, severalLms, valid } from "../support/conditions.js";
import { monotoneOn, positionsWhere, suffixesAt } from "../support/logic.js";
import { isabelleTheory } from "../support/theory.js";
import {
  countsAnLms,
  isNonEmptySuffix,
  laterEntry,
  lmsNumber,
  rivalLmsPositions,
  sameSlice,
  suffixesOrdered,
} from "./support.js";

const { lemma } = isabelleTheory("sais/prop/LMS_List_Slice_Util");

/** The suffixes of the reduced text at the first positions, one for each LMS suffix. */
const reducedSuffixes = (T: Text, reduced: Text): TextSet => textSet(suffixesAt(reduced, upt(0, lmsSuffixes(T).size)));

function reducedOrder(T: Text): readonly number[] {
  const reduced = lms0Map(T);
  return sortBy((a, b) => listLessNs(suffix(reduced, a), suffix(reduced, b)), upt(0, reduced.length));
}

export const reducedTextLemmas: readonly Lemma[] = [
  lemma("inj_on_lms_map", "Different LMS suffixes are reduced to different lists.", {
    forAll: longText,
    covering: { repeatedSlice },
    shows: ({ T }) => distinct(membersOf(lmsSuffixes(T)).map((ys) => lmsMap(T, ys))),
  }),
  lemma("lms_map_length", "A reduced list has one name for each slice, whichever list stands for the suffix.", {
    forAll: text.and({ ys: texts }),
    covering: { longerThanText: ({ T, ys }) => ys.length > T.length },
    shows: ({ T, ys }) => equal(lmsMap(T, ys).length, lmsSubstrSeq(T, suffixToId(T, ys)).length),
  }),
  lemma("lms_map_nth_suffix", "Suffix i of the reduced text is the reduction of LMS suffix number i.", {
    forAll: lmsNumber,
    assuming: { countsAnLms },
    covering: { laterEntry },
    shows: ({ T, i }, { lms0Map }) => equal(suffix(lms0Map(T), i), lmsMap(T, suffix(T, nthLms(T, i)))),
  }),
  lemma("lms_lms_map_is_suffix", "A reduced LMS suffix is a non-empty suffix of the reduced text.", {
    forAll: lmsPosition,
    assuming: { iIsLms },
    shows: ({ T, i }, { lms0Map }) => isNonEmptySuffix(lmsMap(T, suffix(T, i)), lms0Map(T)),
  }),
  lemma("length_reduced_seq", "The reduced text has one letter for each LMS suffix.", {
    forAll: longText,
    covering: { repeatedSlice },
    shows: ({ T }, { lms0Map }) => equal(lms0Map(T).length, lmsSuffixes(T).size),
  }),
  lemma("lms_lms_map_in_suffixes", "Each reduced LMS suffix belongs to the set of the reduced text's suffixes.", {
    forAll: lmsPosition,
    assuming: { iIsLms },
    shows: ({ T, i }, { lms0Map }) => reducedSuffixes(T, lms0Map(T)).has(List(lmsMap(T, suffix(T, i)))),
  }),
  lemma("card_lms_suffixes", "There are as many LMS suffixes as LMS positions.", {
    forAll: text,
    shows: ({ T }, { absIsLms }) => equal(lmsSuffixes(T).size, positionsWhere(T, (i) => absIsLms(T, i)).size),
  }),
  lemma("lms_map_image", "The reduced LMS suffixes are exactly the non-empty suffixes of the reduced text.", {
    forAll: longText,
    covering: { repeatedSlice },
    shows: ({ T }, { lms0Map }) =>
      equal(textSet(membersOf(lmsSuffixes(T)).map((ys) => lmsMap(T, ys))), reducedSuffixes(T, lms0Map(T))),
  }),
  lemma("monotone_on_lms_map", "Reducing keeps the lex' order of all the LMS suffixes.", {
    forAll: longText,
    covering: { repeatedSlice },
    shows: ({ T }) => monotoneOn<Text, Text>(membersOf(lmsSuffixes(T)), listLessNs, listLessNs, (ys) => lmsMap(T, ys)),
  }),
  lemma("list_less_ns_lms_map_suffix", "Of two LMS suffixes, that with the smaller reduction is smaller.", {
    forAll: rivalLmsPositions,
    assuming: {
      iIsLms,
      jIsLms,
      ordered: ({ T, i, j }) => listLessNs(lmsMap(T, suffix(T, i)), lmsMap(T, suffix(T, j))),
    },
    covering: { sameSlice },
    shows: ({ T, i, j }) => listLessNs(suffix(T, i), suffix(T, j)),
  }),
  lemma("list_less_ns_suffix_lms_map", "The smaller of two LMS suffixes has the smaller reduction.", {
    forAll: rivalLmsPositions,
    assuming: { iIsLms, jIsLms, suffixesOrdered },
    covering: { sameSlice },
    shows: ({ T, i, j }) => listLessNs(lmsMap(T, suffix(T, i)), lmsMap(T, suffix(T, j))),
  }),
  lemma("sorted_reduced_seq_imp_lms", "Sorted suffixes of the reduced text lead back to sorted LMS suffixes.", {
    forAll: longText.and(({ T }) => ({ ys: selectionOf(T, () => reducedOrder(T)) })),
    assuming: {
      reducedSorted: ({ T, ys }) => strictSortedNs(suffixesAt(lms0Map(T), ys)),
      countLms: ({ T, ys }) => Math.max(-1, ...ys) < lmsSet(T).size,
    },
    covering: { severalWithRepeats: ({ T, ys }) => ys.length >= 3 && repeatedSlice({ T }) },
    shows: ({ T, ys }, { lms0Seq }) =>
      strictSortedNs(
        suffixesAt(
          T,
          ys.map((y) => at(lms0Seq(T), y)),
        ),
      ),
  }),
  lemma("distinct_lms0_map", "If no name repeats in the reduced text, no LMS substring repeats.", {
    forAll: longText,
    assuming: { namesDistinct: ({ T }) => distinct(lms0Map(T)) },
    covering: { severalLms },
    shows: ({ T }, { lms0Seq }) => distinct(lms0Seq(T).map((i) => lmsSlice(T, i))),
  }),
  lemma("valid_list_lms_map", "An LMS suffix of a valid list of two letters or more reduces to a valid list.", {
    forAll: withPosition(validText, absIsLms),
    assuming: { twoLetters: ({ T }) => T.length >= 2, valid, iIsLms },
    covering: { repeatedSlice },
    shows: ({ T, i }) => validList(lmsMap(T, suffix(T, i))),
  }),
];
