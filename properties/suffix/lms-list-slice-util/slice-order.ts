// LMS_List_Slice_Util: what the order of LMS slices says about the order of suffixes.

import { iff, type Lemma, listOf, naturals } from "../../../harness/index.js";
import { index, monus, upt } from "../../../spec/prelude/index.js";
import { sortBy } from "../../../spec/suffix/classical-order.js";
import { absFindNextLms, absIsLms, listLessNs, lms0Map, lmsSeq, lmsSlice, suffix } from "../../../spec/suffix/index.js";
import { distinct, isPermutation, type Text } from "../../../spec/suffix/library.js";
import { sortedNs, strictSortedNs } from "../../../spec/suffix/list-lexorder-ns.js";
import { lms0Seq } from "../../../spec/suffix/lms-sequence.js";
import { positionIn, selectionOf, steered, withSwap } from "../generators.js";
import {
  type AtPositions,
  type InText,
  longText,
  text,
  twinPositions,
  twoLmsPositions,
  withSameLetter,
} from "../support/cases.js";
import { iInside, iIsLms, jInside, jIsLms, suffixesAgreeAtFirst } from "../support/conditions.js";
import { startsWith, suffixesAt } from "../support/logic.js";
import { isabelleTheory } from "../support/theory.js";
import { nextLmsTimes, sameSlice, suffixesOrdered } from "./support.js";

const { lemma } = isabelleTheory("sais/prop/LMS_List_Slice_Util");

type Repeated = AtPositions & { readonly n: number };
type Listed = InText & { readonly ys: readonly number[] };

const slicesAgree = ({ T, i, j, n }: Repeated): boolean =>
  upt(0, n).every((k) => sameSlice({ T, i: nextLmsTimes(T, k, i), j: nextLmsTimes(T, k, j) }));

const steps = naturals({ reach: 4 });

/** Two positions, and mostly the greatest small number of steps for which their slices agree. */
const agreeing = twinPositions.and(({ T, i, j }) => ({
  n: steered(steps, () => upt(1, 5).findLast((n) => slicesAgree({ T, i, j, n }))),
}));

const slicesAt = (T: Text, ys: readonly number[]): readonly Text[] => ys.map((y) => lmsSlice(T, y));

/** The positions in the order of their slices, with or without those whose slice came before. */
function bySlice(T: Text, positions: readonly number[], repeats: boolean): readonly number[] {
  const slices = slicesAt(T, positions);
  const kept = [...positions.keys()].filter((k) => repeats || index(slices[k], slices) === k);
  return sortBy((a, b) => listLessNs(slices[a], slices[b]), kept).map((k) => positions[k]);
}

const slicesOrdered = ({ T, i, j }: AtPositions): boolean => listLessNs(lmsSlice(T, i), lmsSlice(T, j));
const sliceIsPrefix = ({ T, i, j }: AtPositions): boolean => startsWith(lmsSlice(T, i), lmsSlice(T, j));
const slicesSorted = ({ T, ys }: Listed): boolean => sortedNs(slicesAt(T, ys));
const severalListed = ({ ys }: Listed): boolean => ys.length >= 3;

export const sliceOrderLemmas: readonly Lemma[] = [
  lemma("lms_slice_eq_suffix_less", "Suffixes with equal slices compare as the next LMS suffixes do.", {
    forAll: twinPositions,
    assuming: { sameSlice },
    covering: { differentInside: ({ T, i, j }) => i !== j && Math.max(i, j) < T.length },
    shows: ({ T, i, j }) =>
      iff(
        listLessNs(suffix(T, i), suffix(T, j)),
        listLessNs(suffix(T, absFindNextLms(T, i)), suffix(T, absFindNextLms(T, j))),
      ),
  }),
  lemma("lms_slice_eq_suffix_less_funpow'", "While their slices agree, two suffixes keep their order at each step.", {
    forAll: agreeing.and(({ n }) => ({ k: steered(steps, (random) => monus(n, random.nextInt(1, 2))) })),
    assuming: { slicesAgree, kBelowN: ({ k, n }) => k < n },
    covering: { differentForSteps: ({ T, i, j, k }) => i !== j && k >= 2 && nextLmsTimes(T, k, i) < T.length },
    shows: ({ T, i, j, k }) =>
      iff(
        listLessNs(suffix(T, i), suffix(T, j)),
        listLessNs(suffix(T, nextLmsTimes(T, k, i)), suffix(T, nextLmsTimes(T, k, j))),
      ),
  }),
  lemma("lms_slice_eq_suffix_less_funpow", "After n equal slices, the suffixes reached compare as the first two do.", {
    forAll: agreeing,
    assuming: { slicesAgree },
    covering: { differentForSteps: ({ T, i, j, n }) => i !== j && n >= 2 && nextLmsTimes(T, n, i) < T.length },
    shows: ({ T, i, j, n }) =>
      iff(
        listLessNs(suffix(T, i), suffix(T, j)),
        listLessNs(suffix(T, nextLmsTimes(T, n, i)), suffix(T, nextLmsTimes(T, n, j))),
      ),
  }),
  lemma("less_lms_slice_imp_suffix", "A smaller LMS slice means a smaller suffix, both under lex'.", {
    aliases: ["Theorem 9"],
    forAll: withSameLetter(longText),
    assuming: { iInside, jInside, slicesOrdered },
    covering: { suffixesAgreeAtFirst, sliceIsPrefix },
    shows: ({ T, i, j }) => listLessNs(suffix(T, i), suffix(T, j)),
  }),
  lemma("lms_slice_list_less_ns_suffix", "At LMS positions, a smaller slice means a smaller suffix.", {
    forAll: twoLmsPositions,
    assuming: { iIsLms, jIsLms, slicesOrdered },
    covering: { suffixesAgreeAtFirst, sliceIsPrefix },
    shows: ({ T, i, j }) => listLessNs(suffix(T, i), suffix(T, j)),
  }),
  lemma("less_suffix_imp_lms_slice", "A smaller suffix has a smaller slice, unless the slices are equal.", {
    forAll: withSameLetter(longText),
    assuming: { iInside, jInside, differentSlices: (pair) => !sameSlice(pair), suffixesOrdered },
    covering: { suffixesAgreeAtFirst, sliceIsPrefix },
    shows: ({ T, i, j }) => listLessNs(lmsSlice(T, i), lmsSlice(T, j)),
  }),
  lemma("ordlistns_lms_slice_imp_suffix_strict_sorted", "LMS positions in strict slice order are in suffix order.", {
    forAll: longText.and(({ T }) => ({ ys: selectionOf(T, () => bySlice(T, lmsSeq(T, 0), false)) })),
    assuming: {
      allLms: ({ T, ys }) => ys.every((y) => absIsLms(T, y)),
      slicesStrictlySorted: ({ T, ys }) => strictSortedNs(slicesAt(T, ys)),
    },
    covering: { severalListed },
    shows: ({ T, ys }) => strictSortedNs(suffixesAt(T, ys)),
  }),
  lemma("sorted_distinct_lms_substr", "Positions sorted by slices that all differ are sorted by suffix.", {
    forAll: text.and(({ T }) => ({ ys: selectionOf(T, () => bySlice(T, upt(0, T.length), false)) })),
    assuming: {
      slicesSorted,
      slicesDistinct: ({ T, ys }) => distinct(slicesAt(T, ys)),
      inside: ({ T, ys }) => ys.every((y) => y < T.length),
    },
    covering: { severalListed },
    shows: ({ T, ys }) => sortedNs(suffixesAt(T, ys)),
  }),
  lemma("sorted_distinct_lms_substr_perm", "If no name repeats, sorting the LMS positions by slice sorts them fully.", {
    forAll: longText.and(({ T }) => ({
      ys: steered(listOf(positionIn(T), { reach: 4 }), (random) => {
        const inOrder = bySlice(T, lms0Seq(T), true);
        return random.nextInt(0, 5) === 0 ? withSwap(inOrder, random) : inOrder;
      }),
    })),
    assuming: {
      slicesSorted,
      namesDistinct: ({ T }) => distinct(lms0Map(T)),
      allLmsPositions: ({ T, ys }) => isPermutation(ys, lms0Seq(T)),
    },
    covering: { severalListed },
    shows: ({ T, ys }) => sortedNs(suffixesAt(T, ys)),
  }),
];
