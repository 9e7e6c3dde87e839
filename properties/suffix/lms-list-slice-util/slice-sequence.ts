// LMS_List_Slice_Util: a suffix as the list of its LMS slices, which keeps the order of suffixes.

import { List } from "immutable";
import { equal, forEvery, type Lemma, less } from "../../../harness/index.js";
import { at } from "../../../spec/prelude/index.js";
import { absFindNextLms, listLessNs, lmsSeq, lmsSlice, nslexordp, suffix } from "../../../spec/suffix/index.js";
import { distinct, membersOf, type Text, textSet } from "../../../spec/suffix/library.js";
import { lmsSet } from "../../../spec/suffix/list-type.js";
import {
  lmsSubstrSeq,
  lmsSubstrSeqId,
  lmsSubstrs,
  lmsSuffixes,
  suffixToId,
} from "../../../spec/suffix/lms-sequence.js";
import { lmsPosition, longText, position, text, twoLmsPositions, twoPositions } from "../support/cases.js";
import {
  different,
  iAtMostJ,
  iInside,
  iIsLms,
  iIsNotLms,
  iPastEnd,
  jInside,
  jIsLms,
  repeatedSlice,
  severalLms,
} from "../support/conditions.js";
import { endsWith, monotoneOn, positionsWhere } from "../support/logic.js";
import { isabelleTheory } from "../support/theory.js";
import {
  countsAnLms,
  entryOfSequence,
  isNonEmptySuffix,
  laterEntry,
  lmsNumber,
  nextLmsTimes,
  rivalLmsPositions,
  sameSlice,
  suffixesOrdered,
} from "./support.js";

const { lemma } = isabelleTheory("sais/prop/LMS_List_Slice_Util");

/** Lex' on lists of slices, which are themselves compared by lex'. */
const slicesLess = (xs: readonly Text[], ys: readonly Text[]): boolean => nslexordp(listLessNs, xs, ys);

export const sliceSequenceLemmas: readonly Lemma[] = [
  lemma("lms_substr_seq_length", "There is one slice for each LMS position of the sequence.", {
    forAll: position,
    shows: ({ T, i }) => equal(lmsSubstrSeq(T, i).length, lmsSeq(T, i).length),
  }),
  lemma("inj_on_map_lms_slice_lms_seq", "Different sequences from LMS positions have different lists of slices.", {
    forAll: longText.let(({ T }) => ({ sequences: textSet([...lmsSet(T)].map((i) => lmsSeq(T, i))) })),
    covering: { repeatedSlice },
    shows: ({ T, sequences }) =>
      distinct(membersOf(sequences).map((positions) => positions.map((i) => lmsSlice(T, i)))),
  }),
  lemma("inj_on_lms_substr_seq", "Different LMS positions have different lists of slices.", {
    forAll: longText,
    covering: { repeatedSlice },
    shows: ({ T }) => distinct([...lmsSet(T)].map((i) => lmsSubstrSeq(T, i))),
  }),
  lemma("lms_substr_seq_nth", "Slice i after a position starts where i + 1 searches lead.", {
    forAll: entryOfSequence,
    assuming: { present: ({ T, i, k }) => i < lmsSubstrSeq(T, k + 1).length },
    covering: { laterEntry },
    shows: ({ T, i, k }) => equal(at(lmsSubstrSeq(T, k + 1), i), lmsSlice(T, nextLmsTimes(T, i + 1, k))),
  }),
  lemma("lms_substr_seq_nth_abs_is_lms", "Every slice of a sequence is one of the text's LMS substrings.", {
    forAll: entryOfSequence,
    assuming: { present: ({ T, i, k }) => i < lmsSubstrSeq(T, k).length },
    shows: ({ T, i, k }) => lmsSubstrs(T).has(List(at(lmsSubstrSeq(T, k), i))),
  }),
  lemma("suffix_lengths_neq", "An earlier suffix is longer than a later one inside the list.", {
    forAll: twoPositions,
    assuming: { iBeforeJ: ({ i, j }) => i < j, jInside },
    shows: ({ T, i, j }) => less(suffix(T, j).length, suffix(T, i).length),
  }),
  lemma("inj_on_suffix_to_id", "Different LMS suffixes are traced to different positions.", {
    forAll: longText,
    covering: { severalLms },
    shows: ({ T }) => distinct(membersOf(lmsSuffixes(T)).map((ys) => suffixToId(T, ys))),
  }),
  lemma("suffix_id_suffix", "A non-empty suffix is traced back to its position.", {
    forAll: position,
    assuming: { iInside },
    shows: ({ T, i }) => equal(suffixToId(T, suffix(T, i)), i),
  }),
  lemma("suffix_to_id_image", "Tracing back all the LMS suffixes gives all the LMS positions.", {
    forAll: text,
    shows: ({ T }, { absIsLms }) =>
      equal(
        lmsSuffixes(T).map((ys) => suffixToId(T, ys.toArray())),
        positionsWhere(T, (i) => absIsLms(T, i)),
      ),
  }),
  lemma("lms_subtrs_seq_id_suffix", "A suffix has the slices of its position, also past the end.", {
    forAll: position,
    covering: { iIsLms, iPastEnd },
    shows: ({ T, i }) => equal(lmsSubstrSeqId(T, suffix(T, i)), lmsSubstrSeq(T, i)),
  }),
  lemma("lms_substr_seq_id_nth_abs_is_lms", "Every slice of a suffix is one of the text's LMS substrings.", {
    forAll: entryOfSequence,
    assuming: { present: ({ T, i, k }) => i < lmsSubstrSeqId(T, suffix(T, k)).length },
    shows: ({ T, i, k }) => lmsSubstrs(T).has(List(at(lmsSubstrSeqId(T, suffix(T, k)), i))),
  }),
  lemma("inj_on_lms_substr_seq_o_suffix_to_id", "Different LMS suffixes have different lists of slices.", {
    forAll: longText,
    covering: { repeatedSlice },
    shows: ({ T }) => distinct(membersOf(lmsSuffixes(T)).map((ys) => lmsSubstrSeqId(T, ys))),
  }),
  lemma("list_less_ns_lms_substr_seq_suffix", "Of two LMS suffixes, that with the smaller list of slices is smaller.", {
    forAll: rivalLmsPositions,
    assuming: { iIsLms, jIsLms, ordered: ({ T, i, j }) => slicesLess(lmsSubstrSeq(T, i), lmsSubstrSeq(T, j)) },
    covering: { sameSlice },
    shows: ({ T, i, j }) => listLessNs(suffix(T, i), suffix(T, j)),
  }),
  lemma("monotone_on_lms_substr_seq_id", "Cutting into slices keeps the order of all the LMS suffixes.", {
    forAll: longText,
    covering: { repeatedSlice },
    shows: ({ T }) => monotoneOn(membersOf(lmsSuffixes(T)), listLessNs, slicesLess, (ys) => lmsSubstrSeqId(T, ys)),
  }),
  lemma("list_less_ns_suffix_lms_substr_seq", "The smaller of two LMS suffixes has the smaller list of slices.", {
    forAll: rivalLmsPositions,
    assuming: { iIsLms, jIsLms, suffixesOrdered },
    covering: { sameSlice },
    shows: ({ T, i, j }) => slicesLess(lmsSubstrSeq(T, i), lmsSubstrSeq(T, j)),
  }),
  lemma("lms_substr_seq_suf", "A list of slices ends with the list from any later start.", {
    forAll: twoLmsPositions,
    assuming: { iAtMostJ },
    covering: { different, iIsNotLms },
    shows: ({ T, i, j }) => endsWith(lmsSubstrSeq(T, i), lmsSubstrSeq(T, j)),
  }),
  lemma("lms_lms_substr_seq_is_suffix", "The slices from an LMS position are a non-empty suffix of all the slices.", {
    forAll: lmsPosition,
    assuming: { iIsLms },
    shows: ({ T, i }) => isNonEmptySuffix(lmsSubstrSeq(T, i), lmsSubstrSeq(T, absFindNextLms(T, 0))),
  }),
  lemma("lms_substr_seq_nth_suffix", "Dropping i of all the slices leaves those from LMS number i.", {
    forAll: lmsNumber,
    assuming: { countsAnLms },
    covering: { laterEntry },
    shows: ({ T, i }) =>
      equal(suffix(lmsSubstrSeq(T, absFindNextLms(T, 0)), i), lmsSubstrSeq(T, nextLmsTimes(T, i + 1, 0))),
  }),
  lemma("lms_substr_seq_o_suffix_to_id_range", "The slices of every LMS suffix are LMS substrings of the text.", {
    forAll: longText.let(({ T }) => ({ substrings: lmsSubstrs(T) })),
    shows: ({ T, substrings }) =>
      forEvery(membersOf(lmsSuffixes(T)), (ys) => textSet(lmsSubstrSeq(T, suffixToId(T, ys))).isSubset(substrings)),
  }),
];
