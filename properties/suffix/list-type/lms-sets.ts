// List_Type: the set and the list of LMS positions, and how many there can be.

import { Set as FiniteSet } from "immutable";
import { allOf, atMost, equal, iff, type Lemma, less } from "../../../harness/index.js";
import { div, monus, upt } from "../../../spec/prelude/index.js";
import { absIsLms, suffix } from "../../../spec/suffix/index.js";
import { distinct } from "../../../spec/suffix/library.js";
import { getLms, lmsSet } from "../../../spec/suffix/list-type.js";
import { positionBetween, positionIn, positionWhere } from "../generators.js";
import { type AtPosition, type InText, lmsPosition, text, withLastPosition } from "../support/cases.js";
import { nIsLast, nonEmpty, severalLms } from "../support/conditions.js";
import { positionsWhere } from "../support/logic.js";
import { isabelleTheory } from "../support/theory.js";

const { lemma } = isabelleTheory("sais/prop/List_Type");

const bound = text.and(({ T }) => ({ n: positionIn(T) }));
const boundPastEnd = text.and(({ T }) => ({ n: positionBetween(T, T.length, T.length) }));
const candidate = lmsPosition.and(({ T }) => ({ n: positionIn(T) }));

const nPastEnd = ({ T, n }: InText & { readonly n: number }): boolean => n >= T.length;
const listed = ({ T, i, n }: AtPosition & { readonly n: number }): boolean => getLms(T, n).includes(i);
const asManyAsFit = ({ T }: InText): boolean => T.length >= 6 && lmsSet(T).size === div(T.length, 2);

export const lmsSetLemmas: readonly Lemma[] = [
  lemma("set_abs_is_lms_suffix", "Shifted back, the LMS positions of a suffix are those of its list past the cut.", {
    forAll: bound,
    covering: { cutAtLms: ({ T, n }) => absIsLms(T, n) },
    shows: ({ T, n }, { absIsLms }) =>
      equal(
        positionsWhere(T, (i) => absIsLms(suffix(T, n), monus(i, n))),
        positionsWhere(T, (i) => absIsLms(T, i) && i > n),
      ),
  }),
  lemma("abs_is_lms_set_less_length", "A bound at or past the end excludes no LMS position.", {
    forAll: boundPastEnd,
    assuming: { nPastEnd },
    shows: ({ T, n }, { absIsLms }) =>
      equal(
        positionsWhere(T, (i) => absIsLms(T, i) && i < n),
        lmsSet(T),
      ),
  }),
  lemma("set_lms_gr_0", "Leaving out position 0 excludes no LMS position.", {
    forAll: text,
    shows: ({ T }, { absIsLms }) =>
      equal(
        positionsWhere(T, (i) => absIsLms(T, i) && 0 < i),
        lmsSet(T),
      ),
  }),
  lemma("set_lms_n_subset", "The LMS positions past a bound are among all the LMS positions.", {
    forAll: bound,
    shows: ({ T, n }, { absIsLms }) => positionsWhere(T, (i) => absIsLms(T, i) && i > n).isSubset(lmsSet(T)),
  }),
  lemma("set_lms_Suc_subset", "Raising the bound by one adds no LMS position.", {
    forAll: bound,
    shows: ({ T, n }, { absIsLms }) =>
      positionsWhere(T, (i) => absIsLms(T, i) && i > n + 1).isSubset(lmsSet(T).filter((i) => i > n)),
  }),
  lemma("set_lms_Suc_insert", "Raising the bound onto an LMS position removes just that position.", {
    forAll: text.and(({ T }) => ({ n: positionWhere(T, (n) => absIsLms(T, n + 1)) })),
    assuming: { lmsAfterBound: ({ T, n }) => absIsLms(T, n + 1) },
    shows: ({ T, n }, { absIsLms }) =>
      equal(
        positionsWhere(T, (i) => absIsLms(T, i) && i > n),
        positionsWhere(T, (i) => absIsLms(T, i) && i > n + 1).add(n + 1),
      ),
  }),
  lemma("lms_set_empty", "No LMS position lies past the last position.", {
    forAll: withLastPosition(text).and(({ T, n }) => ({ m: positionBetween(T, n, T.length) })),
    assuming: { nIsLast, mFromLast: ({ m, n }) => m >= n },
    shows: ({ T, m }, { absIsLms }) =>
      equal(
        positionsWhere(T, (i) => absIsLms(T, i) && i > m),
        FiniteSet(),
      ),
  }),
  lemma("get_lms_correct", "The recursion collects the LMS positions below its bound, in reverse.", {
    forAll: bound,
    covering: { severalLms },
    shows: ({ T, n }, { absIsLms }) =>
      equal(
        getLms(T, n),
        upt(0, n)
          .filter((i) => absIsLms(T, i))
          .toReversed(),
      ),
  }),
  lemma("get_lms_element_bound", "A collected position is positive and below the bound.", {
    forAll: candidate,
    assuming: { listed },
    shows: ({ i, n }) => allOf(less(i, n), less(0, i)),
  }),
  lemma("distinct_get_lms", "No position is collected twice.", {
    forAll: bound,
    covering: { severalLms },
    shows: ({ T, n }) => distinct(getLms(T, n)),
  }),
  lemma("get_lms_abs_is_lms", "A position is collected exactly when it is LMS and below the bound.", {
    forAll: candidate,
    shows: ({ T, i, n }, { absIsLms }) => iff(getLms(T, n).includes(i), absIsLms(T, i) && i < n),
  }),
  lemma("lms_le_length", "A collected position lies inside the list, whatever the bound.", {
    forAll: candidate,
    assuming: { listed },
    covering: { nPastEnd },
    shows: ({ T, i }) => less(i, T.length),
  }),
  lemma("get_lms_set", "As a set, the collected positions are the LMS positions below the bound.", {
    forAll: bound,
    covering: { severalLms },
    shows: ({ T, n }, { absIsLms }) =>
      equal(
        FiniteSet(getLms(T, n)),
        positionsWhere(T, (i) => absIsLms(T, i) && i < n),
      ),
  }),
  lemma("get_lms_set_n_gre_length", "With a bound at or past the end, every LMS position is collected.", {
    forAll: boundPastEnd,
    assuming: { nPastEnd },
    shows: ({ T, n }, { absIsLms }) =>
      equal(
        FiniteSet(getLms(T, n)),
        positionsWhere(T, (i) => absIsLms(T, i)),
      ),
  }),
  lemma("num_lms_bound_1", "At most half of the positions below a bound are LMS.", {
    forAll: bound,
    covering: { tight: ({ T, n }) => n >= 4 && getLms(T, n).length === div(n, 2) },
    shows: ({ T, n }) => atMost(getLms(T, n).length, div(n, 2)),
  }),
  lemma("num_lms_bound_2", "Whatever the bound, at most half the length of the list is collected.", {
    forAll: bound,
    covering: { asManyAsFit },
    shows: ({ T, n }) => atMost(getLms(T, n).length, div(T.length, 2)),
  }),
  lemma("card_abs_is_lms_bound", "A non-empty list has fewer LMS positions than letters.", {
    forAll: text,
    assuming: { nonEmpty },
    shows: ({ T }, { absIsLms }) => less(positionsWhere(T, (i) => absIsLms(T, i)).size, T.length),
  }),
  lemma("card_abs_is_lms_bound_length_div_2", "At most half of the positions of a list are LMS.", {
    forAll: text,
    covering: { asManyAsFit },
    shows: ({ T }, { absIsLms }) => atMost(positionsWhere(T, (i) => absIsLms(T, i)).size, div(T.length, 2)),
  }),
  lemma("length_filter_lms", "Keeping only the LMS positions of a non-empty list shortens it.", {
    forAll: text,
    assuming: { nonEmpty },
    shows: ({ T }, { absIsLms }) => less(upt(0, T.length).filter((i) => absIsLms(T, i)).length, T.length),
  }),
];
