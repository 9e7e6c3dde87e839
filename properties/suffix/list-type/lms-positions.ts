// List_Type: single LMS positions, and the types between them.

import { atMost, differ, equal, iff, type Lemma, less, type Variables } from "../../../harness/index.js";
import { at, monus, upt } from "../../../spec/prelude/index.js";
import { absIsLms, listLessNs, type SuffixType, suffix, suffixType } from "../../../spec/suffix/index.js";
import type { Text } from "../../../spec/suffix/library.js";
import { positionBetween, positionIn, positionWhere } from "../generators.js";
import {
  type AtPosition,
  type AtPositions,
  letter,
  lmsPosition,
  longText,
  position,
  positionOfType,
  stretchOf,
  text,
  validText,
  withPosition,
  withRelatedPositions,
} from "../support/cases.js";
import {
  iAtMostJ,
  iIsL,
  iIsLms,
  iIsS,
  iPastEnd,
  jInside,
  jIsL,
  jIsS,
  nextInside,
  nextIsLms,
  nextIsNotLms,
  valid,
} from "../support/conditions.js";
import { isabelleTheory } from "../support/theory.js";

const { lemma } = isabelleTheory("sais/prop/List_Type");

type Stretch = AtPositions & { readonly k: number };

const beforeLms = withPosition(text, (T, i) => absIsLms(T, i + 1));

/** A cut `n`, and a position that is mostly LMS in the suffix there. */
const inSuffix = (offset: number): Variables<AtPosition & { readonly n: number }> =>
  longText
    .and(({ T }) => ({ n: positionIn(T) }))
    .and(({ T, n }) => ({ i: positionWhere(T, (i) => i <= 1 || absIsLms(T, i + n + offset)) }));

/** Whether no position from `from` up to, and without, `to` is LMS. */
const noLmsIn = (T: Text, from: number, to: number): boolean => !upt(from, to).some((k) => absIsLms(T, k));

/** Positions `i` and `j`, mostly with no LMS position after `i` up to `j`, and `j` of the given type. */
const upToType = (type: SuffixType): Variables<AtPositions> =>
  withRelatedPositions(
    text,
    (T) => (i, j) => i < j && suffixType(T, j) === type && suffixType(T, i) === "S" && noLmsIn(T, i + 1, j + 1),
  );

/** Positions `i ≤ k < j`, mostly with no LMS position from `i` up to `j`, and `k` of the given type. */
const aroundType = (type: SuffixType): Variables<Stretch> =>
  text
    .and(({ T }) => ({ k: positionWhere(T, (k) => suffixType(T, k) === type && !absIsLms(T, k)) }))
    .and(({ T, k }) => ({
      i: positionWhere(T, (i) => i <= k && noLmsIn(T, i, k)),
      j: positionWhere(T, (j) => k < j && noLmsIn(T, k, j)),
    }));

const noLmsAfterI = ({ T, i, j }: AtPositions): boolean => noLmsIn(T, i + 1, j + 1);
const noLmsFromI = ({ T, i, j }: AtPositions): boolean => noLmsIn(T, i, j);
const kFromI = ({ i, k }: Stretch): boolean => i <= k;
const kBeforeJ = ({ j, k }: Stretch): boolean => k < j;

export const lmsPositionLemmas: readonly Lemma[] = [
  lemma("lms_type_list_less_ns", "A position is LMS exactly when its suffix is smaller than both its neighbours.", {
    forAll: position,
    shows: ({ T, i }, { absIsLms }) =>
      iff(
        absIsLms(T, i),
        i > 0 && listLessNs(suffix(T, i), suffix(T, i - 1)) && listLessNs(suffix(T, i), suffix(T, i + 1)),
      ),
  }),
  lemma("abs_is_lms_0", "Position 0 is never LMS.", {
    forAll: text,
    shows: ({ T }, { absIsLms }) => !absIsLms(T, 0),
  }),
  lemma("abs_is_lms_cons_suc", "A new first letter shifts the LMS test by one, except at position 0.", {
    forAll: position.and({ a: letter }),
    assuming: { positive: ({ i }) => i > 0 },
    shows: ({ T, i, a }, { absIsLms }) => iff(absIsLms([a, ...T], i + 1), absIsLms(T, i)),
  }),
  lemma("i_s_type_imp_Suc_i_not_lms", "The position after one of type S is not LMS.", {
    forAll: positionOfType("S"),
    assuming: { iIsS },
    shows: ({ T, i }, { absIsLms }) => !absIsLms(T, i + 1),
  }),
  lemma("suffix_type_same_imp_not_lms", "A position with the type of the one before it is not LMS.", {
    forAll: position,
    assuming: { sameType: ({ T, i }) => suffixType(T, i) === suffixType(T, i + 1) },
    covering: { iIsS, iIsL },
    shows: ({ T, i }, { absIsLms }) => !absIsLms(T, i + 1),
  }),
  lemma("abs_is_lms_consec", "No two neighbours are both LMS.", {
    forAll: position,
    assuming: { oneIsLms: ({ T, i }) => absIsLms(T, i) || absIsLms(T, i + 1) },
    covering: { iIsLms, nextIsLms },
    shows: ({ T, i }, { absIsLms }) => differ(absIsLms(T, i), absIsLms(T, i + 1)),
  }),
  lemma("abs_is_lms_gre_length", "No position at or past the end is LMS.", {
    forAll: withPosition(text, (T, i) => i === T.length),
    assuming: { iPastEnd },
    shows: ({ T, i }, { absIsLms }) => !absIsLms(T, i),
  }),
  lemma("abs_is_lms_suffix", "An LMS position of a suffix is one of the whole list.", {
    forAll: inSuffix(0),
    assuming: { lmsInSuffix: ({ T, n, i }) => absIsLms(suffix(T, n), i) },
    shows: ({ T, n, i }, { absIsLms }) => absIsLms(T, i + n),
  }),
  lemma("abs_is_lms_i_gr_0", "Past its first position, a suffix has the LMS positions of its list.", {
    forAll: inSuffix(0),
    assuming: { positive: ({ i }) => i > 0 },
    shows: ({ T, n, i }, { absIsLms }) => iff(absIsLms(suffix(T, n), i), absIsLms(T, i + n)),
  }),
  lemma("abs_is_lms_suffix_Suc", "At any successor position, a suffix and its list agree on the LMS test.", {
    forAll: inSuffix(1),
    shows: ({ T, n, i }, { absIsLms }) => iff(absIsLms(suffix(T, n), i + 1), absIsLms(T, i + n + 1)),
  }),
  lemma("abs_is_lms_imp_le_nth", "The letter at an LMS position is at most the next.", {
    forAll: lmsPosition,
    assuming: { iIsLms, nextInside },
    shows: ({ T, i }) => atMost(at(T, i), at(T, i + 1)),
  }),
  lemma("abs_is_lms_neq", "The letter at an LMS position is smaller than the one before.", {
    forAll: beforeLms,
    assuming: { nextIsLms },
    shows: ({ T, i }) => less(at(T, i + 1), at(T, i)),
  }),
  lemma("abs_is_lms_last", "The sentinel of a valid list of two letters or more stands at an LMS position.", {
    forAll: validText.free(({ T }) => ({ n: monus(T.length, 2) })),
    assuming: { valid, twoLetters: ({ T, n }) => T.length === n + 2 },
    shows: ({ T, n }, { absIsLms }) => absIsLms(T, n + 1),
  }),
  lemma("abs_is_lms_imp_less_length", "An LMS position lies inside the list.", {
    forAll: position,
    assuming: { iIsLms },
    shows: ({ T, i }) => less(i, T.length),
  }),
  lemma("s_type_and_not_lms_Suc", "An S position that is not LMS follows another S position.", {
    forAll: position,
    assuming: { nextIsNotLms, nextIsS: ({ T, i }) => suffixType(T, i + 1) === "S" },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), "S"),
  }),
  lemma("no_lms_imp_all_s_type", "Going left from an S position, every type is S until an LMS position is passed.", {
    forAll: upToType("S").and(({ T, i, j }) => ({ k: positionBetween(T, i, j) })),
    assuming: { jInside, iAtMostJ, noLmsAfterI, jIsS, kFromI, kAtMostJ: ({ j, k }) => k <= j },
    covering: { farFromJ: ({ j, k }) => j - k >= 2 },
    shows: ({ T, k }, { suffixType }) => equal(suffixType(T, k), "S"),
  }),
  lemma("first_l_type_after_s_type", "Between an S and a later L position there is a first L, with only S before it.", {
    forAll: upToType("L"),
    assuming: { jInside, iAtMostJ, noLmsAfterI, jIsL, iIsS },
    covering: { farApart: ({ i, j }) => j - i >= 3 },
    shows: ({ T, i, j }, { suffixType }) =>
      upt(i, j + 1).some((l) => upt(i, l).every((k) => suffixType(T, k) === "S") && suffixType(T, l) === "L"),
  }),
  lemma("no_lms_imp_and_s_imp_all_s_below", "In a stretch without LMS positions, only S comes before an S.", {
    forAll: aroundType("S").and(({ T, i, k }) => ({ earlier: positionBetween(T, i, k) })),
    assuming: {
      noLmsFromI,
      kIsS: ({ T, k }) => suffixType(T, k) === "S",
      kFromI,
      kBeforeJ,
      fromIToK: ({ i, k, earlier }) => i <= earlier && earlier <= k,
    },
    covering: { beforeK: ({ k, earlier }) => earlier < k },
    shows: ({ T, earlier }, { suffixType }) => equal(suffixType(T, earlier), "S"),
  }),
  lemma("no_lms_imp_and_l_imp_all_l_above", "In a stretch without LMS positions, only L comes after an L.", {
    forAll: aroundType("L").and(({ T, j, k }) => ({ later: positionBetween(T, k, j - 1) })),
    assuming: {
      noLmsFromI,
      kIsL: ({ T, k }) => suffixType(T, k) === "L",
      kFromI,
      kBeforeJ,
      fromKToJ: ({ j, k, later }) => k <= later && later < j,
    },
    covering: { afterK: ({ T, k, later }) => k < later && later < T.length },
    shows: ({ T, later }, { suffixType }) => equal(suffixType(T, later), "L"),
  }),
  lemma("lms_sublist_helper", "A stretch that starts with S, and in which no L follows an S, is all S.", {
    forAll: stretchOf("S").and(({ T, i, j }) => ({ k: positionBetween(T, i, j - 1) })),
    assuming: {
      noLAfterS: ({ T, i, j }) => !upt(i + 1, j).some((k) => suffixType(T, k - 1) === "S" && suffixType(T, k) === "L"),
      iIsS,
      kFromI,
      kBeforeJ,
    },
    covering: { afterI: ({ i, k }) => k - i >= 2 },
    shows: ({ T, k }, { suffixType }) => equal(suffixType(T, k), "S"),
  }),
];
