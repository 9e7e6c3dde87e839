// LMS_List_Slice_Util: finding the next LMS position, once and repeatedly.

import { atMost, equal, type Lemma, less, naturals } from "../../../harness/index.js";
import { upt } from "../../../spec/prelude/index.js";
import { absFindNextLms, absIsLms, suffix } from "../../../spec/suffix/index.js";
import { positionBetween, positionIn, steered } from "../generators.js";
import { letter, lmsPosition, longText, position, text, withPosition } from "../support/cases.js";
import {
  iAtMostLength,
  iInside,
  iIsLms,
  iIsNotLms,
  iPastEnd,
  nextIsLms,
  nextIsNotLms,
  nonEmpty,
} from "../support/conditions.js";
import { isabelleTheory } from "../support/theory.js";
import { kAfterI, kBeforeNext, kUpToNext, lmsAhead, nextLmsTimes, noLmsAhead, withStop } from "./support.js";

const { lemma } = isabelleTheory("sais/prop/LMS_List_Slice_Util");

const steps = naturals({ reach: 4 });
const repeated = longText.and(({ T }) => ({ i: positionIn(T), k: steps }));

export const nextLmsLemmas: readonly Lemma[] = [
  lemma("filter_abs_is_lms_upt_0", "Starting at 0 or at 1 finds the same LMS positions.", {
    forAll: position,
    shows: ({ T, i }, { absIsLms }) =>
      equal(
        upt(0, i).filter((k) => absIsLms(T, k)),
        upt(1, i).filter((k) => absIsLms(T, k)),
      ),
  }),
  lemma("filter_abs_is_lms_upt_hd", "A range that starts at an LMS position lists it first.", {
    forAll: lmsPosition.and(({ T, i }) => ({ n: positionBetween(T, i + 1, T.length) })),
    assuming: { iIsLms, iBelowN: ({ i, n }) => i < n },
    shows: ({ T, i, n }, { absIsLms }) =>
      equal(
        upt(i, n).filter((k) => absIsLms(T, k)),
        [i, ...upt(i + 1, n).filter((k) => absIsLms(T, k))],
      ),
  }),
  lemma("abs_find_next_lms_le_length", "The search never answers past the length.", {
    forAll: position,
    covering: { iPastEnd },
    shows: ({ T, i }) => atMost(absFindNextLms(T, i), T.length),
  }),
  lemma("abs_find_next_lms_abs_is_lms", "If the very next position is LMS, the search stops there.", {
    forAll: position,
    assuming: { nextIsLms },
    shows: ({ T, i }) => equal(absFindNextLms(T, i), i + 1),
  }),
  lemma("Suc_not_lms_imp_abs_find_next_eq_Suc", "If the very next position is not LMS, the search can start there.", {
    forAll: position,
    assuming: { nextIsNotLms },
    covering: { lmsAhead },
    shows: ({ T, i }) => equal(absFindNextLms(T, i), absFindNextLms(T, i + 1)),
  }),
  lemma("abs_find_next_lms_lower_bound_1", "From inside the list, the search moves forward.", {
    forAll: position,
    assuming: { iInside },
    covering: { iIsLms },
    shows: ({ T, i }) => less(i, absFindNextLms(T, i)),
  }),
  lemma("abs_find_next_lms_lower_bound_2", "From the end or past it, the search answers at least the length.", {
    forAll: withPosition(text, (T, i) => i === T.length),
    assuming: { iPastEnd },
    shows: ({ T, i }) => atMost(T.length, absFindNextLms(T, i)),
  }),
  lemma("abs_find_next_lms_le_Suc", "A later start never gives an earlier answer.", {
    forAll: position,
    covering: { nextIsLms },
    shows: ({ T, i }) => atMost(absFindNextLms(T, i), absFindNextLms(T, i + 1)),
  }),
  lemma("no_lms_between_i_and_next", "The search skips no LMS position.", {
    forAll: withStop(position),
    assuming: { kAfterI, kBeforeNext },
    shows: ({ T, k }, { absIsLms }) => !absIsLms(T, k),
  }),
  lemma("abs_find_next_lms_less_length_abs_is_lms", "An answer inside the list is an LMS position.", {
    forAll: position,
    assuming: { lmsAhead },
    shows: ({ T, i }, { absIsLms }) => absIsLms(T, absFindNextLms(T, i)),
  }),
  lemma("abs_find_next_lms_strict_upper_imp_lower_bound", "An answer inside the list lies after the start.", {
    forAll: position,
    assuming: { lmsAhead },
    covering: { iIsLms },
    shows: ({ T, i }) => less(i, absFindNextLms(T, i)),
  }),
  lemma("abs_find_next_lms_suffix", "Searching from a position is searching its suffix from the start.", {
    forAll: position,
    assuming: { iAtMostLength },
    covering: { lmsAhead, noLmsAhead },
    shows: ({ T, i }) => equal(absFindNextLms(T, i), i + absFindNextLms(suffix(T, i), 0)),
  }),
  lemma("abs_find_next_lms_cons_Suc", "A new first letter shifts the start and the answer by one.", {
    forAll: position.and({ x: letter }),
    assuming: { iAtMostLength },
    covering: { lmsAhead, noLmsAhead },
    shows: ({ T, i, x }) => equal(absFindNextLms([x, ...T], i + 1), absFindNextLms(T, i) + 1),
  }),
  lemma("abs_find_next_lms_funpow_le", "From inside the list, one more search never moves back.", {
    forAll: repeated,
    assuming: { iInside },
    shows: ({ T, i, k }) => atMost(nextLmsTimes(T, k, i), nextLmsTimes(T, k + 1, i)),
  }),
  lemma("no_lms_between_i_and_next_funpow", "No LMS position lies between two consecutive answers.", {
    forAll: repeated
      .let(({ T, i, k }) => ({ from: nextLmsTimes(T, k, i), to: nextLmsTimes(T, k + 1, i) }))
      .and(({ T, from, to }) => ({ j: positionBetween(T, from + 1, to - 1) })),
    assuming: { moves: ({ from, to }) => from < to, after: ({ from, j }) => from < j, before: ({ j, to }) => j < to },
    covering: { severalSteps: ({ k }) => k >= 2 },
    shows: ({ T, j }, { absIsLms }) => !absIsLms(T, j),
  }),
  lemma("abs_find_next_lms_eq_Suc", "In a non-empty list the search never answers 0.", {
    forAll: position,
    assuming: { nonEmpty },
    shows: ({ T, i }) => less(0, absFindNextLms(T, i)),
  }),
  lemma("filter_no_lms1", "After an LMS position, none is listed before the next.", {
    forAll: withStop(lmsPosition),
    assuming: { iIsLms, kAfterI, kUpToNext },
    shows: ({ T, i, k }, { absIsLms }) =>
      equal(
        upt(i + 1, k).filter((j) => absIsLms(T, j)),
        [],
      ),
  }),
  lemma("filter_no_lms2", "From a position that is not LMS, none is listed before the next.", {
    forAll: withStop(position),
    assuming: { iIsNotLms, kAfterI, kUpToNext },
    shows: ({ T, i, k }, { absIsLms }) =>
      equal(
        upt(i, k).filter((j) => absIsLms(T, j)),
        [],
      ),
  }),
  lemma("abs_find_next_lms_funpow_all_lms", "If repeated searches end at an LMS position, each of them found one.", {
    forAll: repeated.and(({ k }) => ({ earlier: steered(steps, (random) => random.nextInt(0, k)) })),
    assuming: {
      endsAtLms: ({ T, i, k }) => absIsLms(T, nextLmsTimes(T, k + 1, i)),
      notLater: ({ k, earlier }) => earlier <= k,
    },
    covering: { strictlyEarlier: ({ k, earlier }) => earlier < k },
    shows: ({ T, i, earlier }, { absIsLms }) => absIsLms(T, nextLmsTimes(T, earlier + 1, i)),
  }),
];
