// LMS_List_Slice_Util: the types along an LMS slice, and the type of the slice as a list of its own.

import { equal, type Lemma, type Variables } from "../../../harness/index.js";
import { upt } from "../../../spec/prelude/index.js";
import {
  absFindNextLms,
  absIsLms,
  listLessNs,
  lmsPrefix,
  lmsSlice,
  suffix,
  suffixType,
} from "../../../spec/suffix/index.js";
import { positionBetween } from "../generators.js";
import {
  type AtPosition,
  type AtPositions,
  position,
  positionOfType,
  sameHead,
  text,
  withOppositeTypes,
  withPosition,
} from "../support/cases.js";
import {
  different,
  iAtMostJ,
  iInside,
  iIsL,
  iIsLms,
  iIsS,
  jInside,
  jIsLms,
  jIsS,
  listsAgreeAtFirst,
  sameLetter,
  suffixesAgreeAtFirst,
  xsIsL,
  ysIsS,
} from "../support/conditions.js";
import { allOfType } from "../support/logic.js";
import { isabelleTheory } from "../support/theory.js";
import { kAfterI, kBeforeNext, lmsAhead, noLmsAhead, withStop } from "./support.js";

const { lemma } = isabelleTheory("sais/prop/LMS_List_Slice_Util");

const oneTypeToEnd = ({ T, i }: AtPosition): boolean => allOfType(T, i, T.length, suffixType(T, i));
const nextIsLength = ({ T, i }: AtPosition): boolean => absFindNextLms(T, i) === T.length;
const longTail = ({ T, i }: AtPosition): boolean => T.length - i >= 3;

/** Two positions, mostly in order, from where `wanted` holds inside the list. */
const inTail = (wanted: (start: AtPosition) => boolean): Variables<AtPositions> =>
  withPosition(text, (T, i) => i < T.length && wanted({ T, i })).and(({ T, i }) => ({
    j: positionBetween(T, i, T.length - 1),
  }));

const lAndS = withOppositeTypes(text, "L");

export const sliceTypeLemmas: readonly Lemma[] = [
  lemma("suffix_type_lms_slice_l_s", "The slice at an L position before an S position starts with type L too.", {
    forAll: withPosition(text, (T, i) => absIsLms(T, i + 1)),
    assuming: { iIsL, nextIsS: ({ T, i }) => suffixType(T, i + 1) === "S" },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(lmsSlice(T, i), 0), suffixType(T, i)),
  }),
  lemma("abs_find_next_lms_same_types", "Where the type no longer changes, the search finds no LMS position.", {
    forAll: inTail(oneTypeToEnd),
    assuming: { oneTypeToEnd, iAtMostJ },
    covering: { longTail },
    shows: ({ T, j }) => equal(absFindNextLms(T, j), T.length),
  }),
  lemma("lms_slice_same_types", "Where the type no longer changes, each slice is the whole suffix.", {
    forAll: inTail(oneTypeToEnd),
    assuming: { oneTypeToEnd, iAtMostJ },
    covering: { longTail },
    shows: ({ T, j }) => equal(lmsSlice(T, j), suffix(T, j)),
  }),
  lemma("all_l_types_up_to_next_lms", "From an L position, every type is L until the next LMS position.", {
    forAll: withStop(positionOfType("L")),
    assuming: { kFromI: ({ i, k }) => i <= k, kBeforeNext, iIsL },
    covering: { kAfterI },
    shows: ({ T, k }, { suffixType }) => equal(suffixType(T, k), "L"),
  }),
  lemma("abs_find_next_lms_eq_length", "A position with no LMS position after it has type S.", {
    forAll: withPosition(text, (T, i) => nextIsLength({ T, i })),
    assuming: { nextIsLength, iInside },
    covering: { longTail },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), "S"),
  }),
  lemma("abs_find_next_lms_eq_length_all_s_types", "Once no LMS position is ahead, every type is S.", {
    forAll: inTail(nextIsLength),
    assuming: { nextIsLength, iAtMostJ, jInside },
    covering: { longTail, different },
    shows: ({ T, j }, { suffixType }) => equal(suffixType(T, j), "S"),
  }),
  lemma("abs_find_next_lms_first_l_after_s_type", "From an S position, the types turn to L before the next LMS.", {
    forAll: positionOfType("S"),
    assuming: { lmsAhead, iIsS },
    shows: ({ T, i }, { suffixType }) =>
      upt(i + 1, absFindNextLms(T, i)).some(
        (j) => upt(i, j).every((k) => suffixType(T, k) === "S") && suffixType(T, j) === "L",
      ),
  }),
  lemma("lms_slice_type", "An LMS slice has the type of the suffix that it starts.", {
    aliases: ["Theorem 4"],
    forAll: position,
    assuming: { iInside },
    covering: { iIsS, iIsL, noLmsAhead },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(lmsSlice(T, i), 0), suffixType(T, i)),
  }),
  lemma("lms_slice_l_less_than_s_type_gen", "Of two lists with one head, that of type L has the smaller first slice.", {
    forAll: sameHead,
    assuming: { xsIsL, ysIsS },
    covering: { listsAgreeAtFirst },
    shows: ({ a, xs, ys }) => listLessNs(lmsSlice([a, ...xs], 0), lmsSlice([a, ...ys], 0)),
  }),
  lemma("lms_slice_l_less_than_s_type", "Of two positions with one letter, that of type L has the smaller slice.", {
    forAll: lAndS,
    assuming: { iInside, jInside, sameLetter, iIsL, jIsS },
    covering: { suffixesAgreeAtFirst },
    shows: ({ T, i, j }) => listLessNs(lmsSlice(T, i), lmsSlice(T, j)),
  }),
  lemma("lms_prefix_type", "An LMS prefix has the type of the suffix that it starts.", {
    forAll: position,
    assuming: { iInside },
    covering: { iIsS, iIsL, iIsLms },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(lmsPrefix(T, i), 0), suffixType(T, i)),
  }),
  lemma("lms_prefix_l_less_than_s_type_gen", "Of two lists with one head, that of type L has the smaller LMS prefix.", {
    forAll: sameHead,
    assuming: { xsIsL, ysIsS },
    covering: { listsAgreeAtFirst },
    shows: ({ a, xs, ys }) => listLessNs(lmsPrefix([a, ...xs], 0), lmsPrefix([a, ...ys], 0)),
  }),
  lemma("lms_prefix_l_less_than_s_type", "Of two positions with one letter, that of type L has the smaller prefix.", {
    forAll: lAndS,
    assuming: { iInside, jInside, sameLetter, iIsL, jIsS },
    covering: { suffixesAgreeAtFirst, jIsLms },
    shows: ({ T, i, j }) => listLessNs(lmsPrefix(T, i), lmsPrefix(T, j)),
  }),
];
