// LMS_List_Slice_Util: how LMS prefixes and slices sit inside their suffixes.

import { differ, equal, forEvery, type Lemma } from "../../../harness/index.js";
import { at, monus, upt } from "../../../spec/prelude/index.js";
import { absFindNextLms, listLessNs, listSlice, lmsPrefix, lmsSlice, suffix } from "../../../spec/suffix/index.js";
import { BOT, textSet } from "../../../spec/suffix/library.js";
import { minNs } from "../../../spec/suffix/list-lexorder-ns.js";
import { closestLms, lmsSliceButlast } from "../../../spec/suffix/lms-slice.js";
import {
  letter,
  lmsPosition,
  position,
  positionOfType,
  text,
  twoPositions,
  validText,
  withLastPosition,
  withPosition,
} from "../support/cases.js";
import {
  iAtMostLength,
  iInside,
  iIsL,
  iIsLms,
  iIsNotLms,
  iIsS,
  nextInside,
  nextIsLms,
  nextIsNotLms,
  nIsLast,
  valid,
} from "../support/conditions.js";
import { startsWith } from "../support/logic.js";
import { isabelleTheory } from "../support/theory.js";
import { lmsAhead, noLmsAhead } from "./support.js";

const { lemma } = isabelleTheory("sais/prop/LMS_List_Slice_Util");

const afterLastLms = withPosition(text, (T, i) => absFindNextLms(T, i) === T.length);

export const sliceLemmas: readonly Lemma[] = [
  lemma("lms_lms_prefix", "The LMS prefix at an LMS position is its one letter.", {
    forAll: lmsPosition,
    assuming: { iIsLms },
    shows: ({ T, i }) => equal(lmsPrefix(T, i), [at(T, i)]),
  }),
  lemma("suffix_to_lms_prefix", "A suffix is its LMS prefix and then what follows the closest LMS position.", {
    forAll: position,
    assuming: { iInside },
    covering: { iIsLms, lmsAhead, noLmsAhead },
    shows: ({ T, i }) => equal(suffix(T, i), [...lmsPrefix(T, i), ...listSlice(T, closestLms(T, i) + 1, T.length)]),
  }),
  lemma("suffix_to_lms_slice", "A suffix is its LMS slice and then the slice from there to the end.", {
    forAll: position,
    assuming: { iInside },
    covering: { lmsAhead, noLmsAhead },
    shows: ({ T, i }) => equal(suffix(T, i), [...lmsSlice(T, i), ...listSlice(T, absFindNextLms(T, i) + 1, T.length)]),
  }),
  lemma(
    "suffix_to_lms_slice_app_suffix",
    "A suffix is its LMS slice and then the suffix after the next LMS position.",
    {
      forAll: position,
      assuming: { iInside },
      covering: { lmsAhead, noLmsAhead },
      shows: ({ T, i }) => equal(suffix(T, i), [...lmsSlice(T, i), ...suffix(T, absFindNextLms(T, i) + 1)]),
    },
  ),
  lemma("lms_slice_cons", "At an S position, the LMS slice is the letter and then the next position's slice.", {
    forAll: positionOfType("S"),
    assuming: { iInside, iIsS },
    shows: ({ T, i }) => equal(lmsSlice(T, i), [at(T, i), ...lmsSlice(T, i + 1)]),
  }),
  lemma("lms_slice_hd", "An LMS slice starts with the letter at its position.", {
    forAll: position,
    assuming: { iInside },
    shows: ({ T, i }) => startsWith(lmsSlice(T, i), [at(T, i)]),
  }),
  lemma("lms_slice_suffix", "The LMS slice at a position is the first slice of the suffix there.", {
    forAll: position,
    assuming: { iAtMostLength },
    shows: ({ T, i }) => equal(lmsSlice(suffix(T, i), 0), lmsSlice(T, i)),
  }),
  lemma("lms_slice_suffix_gen", "A suffix has the LMS slices of its list, shifted.", {
    forAll: twoPositions,
    assuming: { iAtMostLength, jInSuffix: ({ T, i, j }) => j <= monus(T.length, i) },
    shows: ({ T, i, j }) => equal(lmsSlice(suffix(T, i), j), lmsSlice(T, i + j)),
  }),
  lemma("lms_slice_cons_Suc", "A new first letter changes no other LMS slice.", {
    forAll: position.and({ x: letter }),
    assuming: { iAtMostLength },
    shows: ({ T, i, x }) => equal(lmsSlice([x, ...T], i + 1), lmsSlice(T, i)),
  }),
  lemma("lms_slice_to_butlast_app", "A slice that reaches an LMS position is its shortened form and that letter.", {
    forAll: position,
    assuming: { lmsAhead },
    shows: ({ T, i }) => equal(lmsSlice(T, i), [...lmsSliceButlast(T, i), at(T, absFindNextLms(T, i))]),
  }),
  lemma("lms_slice_eq_butlast", "With no LMS position ahead, the shortened slice is the whole slice.", {
    forAll: afterLastLms,
    assuming: { noLmsAhead },
    covering: { iInside },
    shows: ({ T, i }) => equal(lmsSlice(T, i), lmsSliceButlast(T, i)),
  }),
  lemma("lms_slice_eq_suffix", "With no LMS position ahead, the slice is the whole suffix.", {
    forAll: afterLastLms,
    assuming: { noLmsAhead },
    covering: { nextInside },
    shows: ({ T, i }) => equal(lmsSlice(T, i), suffix(T, i)),
  }),
  lemma("suffix_abs_find_next_lms", "A suffix is its shortened slice and then the next LMS suffix.", {
    forAll: position,
    assuming: { lmsAhead },
    shows: ({ T, i }) => equal(suffix(T, i), [...lmsSliceButlast(T, i), ...suffix(T, absFindNextLms(T, i))]),
  }),
  lemma("l_type_lms_prefix_cons", "At an L position, the LMS prefix is the letter and then the next prefix.", {
    forAll: positionOfType("L"),
    assuming: { iIsL, iInside },
    covering: { nextIsLms, nextIsNotLms },
    shows: ({ T, i }) => equal(lmsPrefix(T, i), [at(T, i), ...lmsPrefix(T, i + 1)]),
  }),
  lemma("not_lms_imp_next_eq_lms_prefix", "Away from LMS positions, the slice and the prefix are the same.", {
    forAll: position,
    assuming: { iIsNotLms },
    shows: ({ T, i }) => equal(lmsSlice(T, i), lmsPrefix(T, i)),
  }),
  lemma("lms_slice_last", "The last LMS slice of a valid list is the sentinel alone.", {
    forAll: withLastPosition(validText),
    assuming: { valid, nIsLast },
    shows: ({ T, n }) => equal(lmsSlice(T, n), [BOT]),
  }),
  lemma("Min_valid_lms_slice", "The last LMS slice of a valid list is the least under lex'.", {
    forAll: withLastPosition(validText),
    assuming: { valid, nIsLast },
    shows: ({ T, n }) => equal(minNs(textSet(T.map((_, i) => lmsSlice(T, i)))), lmsSlice(T, n)),
  }),
  lemma("unique_valid_lms_slice", "No other position of a valid list has the last position's slice.", {
    forAll: withLastPosition(validText),
    assuming: { valid, nIsLast },
    shows: ({ T, n }) => forEvery(upt(0, n), (i) => differ(lmsSlice(T, i), lmsSlice(T, n))),
  }),
  lemma("strict_Min_valid_lms_slice", "The last slice of a valid list is smaller than every other under lex'.", {
    forAll: withLastPosition(validText),
    assuming: { valid, nIsLast },
    shows: ({ T, n }) => forEvery(upt(0, n), (i) => listLessNs(lmsSlice(T, n), lmsSlice(T, i))),
  }),
];
