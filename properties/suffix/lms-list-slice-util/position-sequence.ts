// LMS_List_Slice_Util: the LMS positions from a given position on, as a list.

import { Set as FiniteSet } from "immutable";
import { equal, type Lemma, less } from "../../../harness/index.js";
import { at, monus, same } from "../../../spec/prelude/index.js";
import { sorted } from "../../../spec/suffix/classical-order.js";
import { absFindNextLms, lmsSeq, strictSorted, suffix } from "../../../spec/suffix/index.js";
import { distinct } from "../../../spec/suffix/library.js";
import { lmsSet } from "../../../spec/suffix/list-type.js";
import { nthLms, nthLmsSeq } from "../../../spec/suffix/lms-sequence.js";
import { type AtPosition, lmsPosition, longText, position, text, twoLmsPositions } from "../support/cases.js";
import { different, iAtMostJ, iIsLms, iIsNotLms, jIsLms, severalLms } from "../support/conditions.js";
import { endsWith, positionsWhere, startsWith } from "../support/logic.js";
import { isabelleTheory } from "../support/theory.js";
import {
  countsAnLms,
  entryOfSequence,
  isNonEmptySuffix,
  kAfterI,
  kUpToNext,
  laterEntry,
  lmsAhead,
  lmsNumber,
  nextLmsTimes,
  withStop,
} from "./support.js";

const { lemma } = isabelleTheory("sais/prop/LMS_List_Slice_Util");

const laterLms = ({ T, i }: AtPosition): boolean => lmsSeq(T, i + 1).length > 0;

export const positionSequenceLemmas: readonly Lemma[] = [
  lemma("lms_seq_distinct", "The sequence lists no position twice.", {
    forAll: position,
    covering: { severalLms },
    shows: ({ T, i }) => distinct(lmsSeq(T, i)),
  }),
  lemma("lms_seq_sorted", "The sequence never falls.", {
    forAll: position,
    covering: { severalLms },
    shows: ({ T, i }) => sorted(lmsSeq(T, i)),
  }),
  lemma("lms_seq_strict_sorted", "The sequence always rises.", {
    forAll: position,
    covering: { severalLms },
    shows: ({ T, i }) => strictSorted(lmsSeq(T, i)),
  }),
  lemma("lms_seq_abs_is_lms_hd", "The sequence from an LMS position starts with that position.", {
    forAll: lmsPosition,
    assuming: { iIsLms },
    shows: ({ T, i }) => startsWith(lmsSeq(T, i), [i]),
  }),
  lemma("length_lms_seq", "The sequence from an LMS position counts the LMS positions from there on.", {
    forAll: lmsPosition,
    assuming: { iIsLms },
    shows: ({ T, i }, { absIsLms }) =>
      equal(lmsSeq(T, i).length, positionsWhere(T, (j) => absIsLms(T, j) && i <= j).size),
  }),
  lemma("length_lms_seq_less", "A later LMS position has a shorter sequence.", {
    forAll: twoLmsPositions,
    assuming: { iIsLms, jIsLms, iBeforeJ: ({ i, j }) => i < j },
    shows: ({ T, i, j }) => less(lmsSeq(T, j).length, lmsSeq(T, i).length),
  }),
  lemma("lms_seq_nth_0", "The first LMS position after a position is the one that the search finds.", {
    forAll: position,
    assuming: { laterLms },
    shows: ({ T, i }) => equal(at(lmsSeq(T, i + 1), 0), absFindNextLms(T, i)),
  }),
  lemma("lms_seq_eq_cons_lms", "From an LMS position, the rest of the sequence starts anywhere up to the next.", {
    forAll: withStop(lmsPosition),
    assuming: { iIsLms, kAfterI, kUpToNext },
    shows: ({ T, i, k }) => equal(lmsSeq(T, i), [i, ...lmsSeq(T, k)]),
  }),
  lemma("lms_seq_not_lms", "Moving the start up to the next LMS position, from one that is not, changes nothing.", {
    forAll: withStop(position),
    assuming: { iIsNotLms, kAfterI, kUpToNext },
    covering: { lmsAhead },
    shows: ({ T, i, k }) => equal(lmsSeq(T, i), lmsSeq(T, k)),
  }),
  lemma("lms_seq_eq_cons", "A non-empty sequence is the next LMS position and then the sequence after it.", {
    forAll: position,
    assuming: { laterLms },
    shows: ({ T, i }) => equal(lmsSeq(T, i + 1), [absFindNextLms(T, i), ...lmsSeq(T, absFindNextLms(T, i) + 1)]),
  }),
  lemma("lms_seq_nth_abs_is_lms", "Every entry of the sequence is an LMS position.", {
    forAll: entryOfSequence,
    assuming: { present: ({ T, i, k }) => i < lmsSeq(T, k).length },
    shows: ({ T, i, k }, { absIsLms }) => absIsLms(T, at(lmsSeq(T, k), i)),
  }),
  lemma("lms_seq_0", "The sequences from 0 and from 1 are the same.", {
    forAll: text,
    shows: ({ T }) => equal(lmsSeq(T, 0), lmsSeq(T, 1)),
  }),
  lemma("lms_seq_nth", "Entry i of the sequence after a position is reached by i + 1 searches.", {
    forAll: entryOfSequence,
    assuming: { present: ({ T, i, k }) => i < lmsSeq(T, k + 1).length },
    covering: { laterEntry },
    shows: ({ T, i, k }) => equal(at(lmsSeq(T, k + 1), i), nextLmsTimes(T, i + 1, k)),
  }),
  lemma("inj_on_lms_seq", "Different LMS positions have different sequences.", {
    forAll: longText,
    covering: { severalLms },
    shows: ({ T }) => distinct([...lmsSet(T)].map((i) => lmsSeq(T, i))),
  }),
  lemma("list_app_imp_suffix", "The second part of a joined list is its suffix at the first part's length.", {
    forAll: position.free(({ T, i }) => ({ ys: T.slice(0, i), zs: T.slice(i) })),
    assuming: { joined: ({ T, ys, zs }) => same(T, [...ys, ...zs]) },
    shows: ({ T, ys, zs }) => equal(suffix(T, ys.length), zs),
  }),
  lemma("lms_seq_0_zeroth_lms", "The sequence from 0 is the sequence from the first LMS position.", {
    forAll: text,
    shows: ({ T }, { lms0Seq }) => equal(lmsSeq(T, 0), lms0Seq(T)),
  }),
  lemma("lms_seq_set", "As a set, the sequence is the LMS positions from its start on.", {
    forAll: position,
    covering: { iIsLms },
    shows: ({ T, i }, { absIsLms }) =>
      equal(
        FiniteSet(lmsSeq(T, i)),
        positionsWhere(T, (k) => absIsLms(T, k) && i <= k),
      ),
  }),
  lemma("lms_seq_last_eq_length", "From the last entry of a sequence, the search finds nothing.", {
    forAll: position.free(({ T, i }) => ({ n: monus(lmsSeq(T, i).length, 1) })),
    assuming: { nIsLastEntry: ({ T, i, n }) => lmsSeq(T, i).length === n + 1 },
    shows: ({ T, i, n }) => equal(absFindNextLms(T, at(lmsSeq(T, i), n)), T.length),
  }),
  lemma("lms0_seq_has_all_lms", "The sequence from the first LMS position holds them all.", {
    forAll: text,
    shows: ({ T }, { absIsLms, lms0Seq }) =>
      equal(
        FiniteSet(lms0Seq(T)),
        positionsWhere(T, (i) => absIsLms(T, i)),
      ),
  }),
  lemma("lms0_seq_length", "The whole sequence has one entry for each LMS position.", {
    forAll: text,
    shows: ({ T }, { absIsLms, lms0Seq }) => equal(lms0Seq(T).length, positionsWhere(T, (i) => absIsLms(T, i)).size),
  }),
  lemma("lms0_seq_nth", "Entry i of the whole sequence is the LMS position of number i.", {
    forAll: lmsNumber,
    assuming: { countsAnLms },
    covering: { laterEntry },
    shows: ({ T, i }, { lms0Seq }) => equal(at(lms0Seq(T), i), nthLms(T, i)),
  }),
  lemma("lms_seq_Suc1", "The sequence from an LMS position is that position and the sequence from the one after.", {
    forAll: lmsPosition,
    assuming: { iIsLms },
    shows: ({ T, i }) => equal(lmsSeq(T, i), [i, ...lmsSeq(T, i + 1)]),
  }),
  lemma("lms_seq_Suc2", "Stepping over a position that is not LMS leaves the sequence as it is.", {
    forAll: position,
    assuming: { iIsNotLms },
    covering: { laterLms },
    shows: ({ T, i }) => equal(lmsSeq(T, i), lmsSeq(T, i + 1)),
  }),
  lemma("lms_seq_suf", "A sequence ends with the sequence from any later start.", {
    forAll: twoLmsPositions,
    assuming: { iAtMostJ },
    covering: { different, iIsNotLms },
    shows: ({ T, i, j }) => endsWith(lmsSeq(T, i), lmsSeq(T, j)),
  }),
  lemma("lms_lms_seq_is_suffix", "The sequence from an LMS position is a non-empty suffix of the whole sequence.", {
    forAll: lmsPosition,
    assuming: { iIsLms },
    shows: ({ T, i }, { lms0Seq }) => isNonEmptySuffix(lmsSeq(T, i), lms0Seq(T)),
  }),
  lemma("nth_lms", "Each number below the count of LMS positions names one.", {
    forAll: lmsNumber,
    assuming: { countsAnLms },
    covering: { laterEntry },
    shows: ({ T, i }, { absIsLms }) => absIsLms(T, nthLms(T, i)),
  }),
  lemma("card_abs_find_next_lms_funpow", "The LMS position of number i has i others before it.", {
    forAll: lmsNumber.let(({ T, i }) => ({ found: nthLms(T, i) })),
    assuming: { countsAnLms },
    covering: { laterEntry },
    shows: ({ T, i, found }, { absIsLms }) => equal(positionsWhere(T, (k) => absIsLms(T, k) && k < found).size, i),
  }),
  lemma("lms_seq_nth_suffix", "Dropping i entries of the whole sequence gives the sequence from LMS number i.", {
    forAll: lmsNumber,
    assuming: { countsAnLms },
    covering: { laterEntry },
    shows: ({ T, i }, { lms0Seq }) => equal(suffix(lms0Seq(T), i), nthLmsSeq(T, i)),
  }),
];
