// Suffix_Util: the suffixes of a valid list, slices, and sorted suffixes under a renaming.

import { equal, iff, type Lemma, type Variables } from "../../harness/index.js";
import { monus, take, upt } from "../../spec/prelude/index.js";
import {
  listLess,
  listLessNs,
  listSlice,
  simpleSaca,
  strictSorted,
  suffix,
  validList,
} from "../../spec/suffix/index.js";
import { BOT, butlast, hd, type Text, textSet } from "../../spec/suffix/library.js";
import { minNs, strictSortedNs } from "../../spec/suffix/list-lexorder-ns.js";
import { genSuffixes } from "../../spec/suffix/simple-saca.js";
import { positionIn, selectionOf, shortTexts, steered } from "./generators.js";
import {
  type AtPositions,
  type InText,
  position,
  risingOn,
  tabled,
  text,
  twoPositions,
  validText,
  withLastPosition,
  withSameLetter,
} from "./support/cases.js";
import { different, iAtMostJ, iInside, jInside, nIsLast, suffixesAgreeAtFirst, valid } from "./support/conditions.js";
import { lessThan, splitAtRelated, startsWith, strictMonoOn, subset, suffixesAt } from "./support/logic.js";
import { isabelleTheory } from "./support/theory.js";

const { lemma } = isabelleTheory("order/Suffix_Util");

type Selection = InText & { readonly xs: readonly number[] };
type Renaming = InText & { readonly table: readonly number[] };
type Renamed = Selection & Renaming & { readonly alpha: (n: number) => number };

const validPosition = validText.and(({ T }) => ({ i: positionIn(T) }));
const validPositions = withSameLetter(validText);

const classicallyLess = ({ T, i, j }: AtPositions): boolean => listLess(suffix(T, i), suffix(T, j));
const lessUnderNs = ({ T, i, j }: AtPositions): boolean => listLessNs(suffix(T, i), suffix(T, j));

const firstMismatchIsLess = (xs: Text, ys: Text): boolean =>
  upt(0, Math.min(xs.length, ys.length)).some((n) => upt(0, n).every((k) => xs[k] === ys[k]) && xs[n] < ys[n]);

const risingEverywhere = text.and({ table: risingOn(upt(0, 6)) });
const risingOnSet = text
  .and(({ T }) => ({ A: steered(shortTexts, (random) => [...new Set(T), 1].filter(() => random.nextInt(0, 15) > 0)) }))
  .and(({ A }) => ({ table: risingOn(A) }));

/** Adds positions, that of the empty suffix among them, mostly in suffix order before or after the renaming. */
const inOrder = <V extends Renaming>(when: "before" | "after", earlier: Variables<V>): Variables<V & Renamed> =>
  earlier
    .let(({ table }) => ({ alpha: tabled(table) }))
    .and(({ T, alpha }) => ({
      xs: selectionOf(T, () => [T.length, ...simpleSaca(when === "before" ? T : T.map(alpha))]),
    }));

const strictMono = ({ table, alpha }: Renamed): boolean => strictMonoOn(upt(0, table.length + 1), alpha);
const monotoneOnLetters = {
  strictMonoOnA: ({ A, alpha }: Renamed & { readonly A: Text }): boolean => strictMonoOn(A, alpha),
  lettersInA: ({ T, A }: InText & { readonly A: Text }): boolean => subset(T, A),
};
const sortedBefore = ({ T, xs }: Renamed): boolean => strictSorted(suffixesAt(T, xs));
const sortedAfter = ({ T, xs, alpha }: Renamed): boolean => strictSorted(suffixesAt(T.map(alpha), xs));
const severalSuffixes = ({ xs }: Selection): boolean => xs.length >= 4;

export const suffixUtilLemmas: readonly Lemma[] = [
  lemma("valid_suffix", "Every non-empty suffix of a valid list is valid.", {
    forAll: validPosition,
    assuming: { valid, iInside },
    shows: ({ T, i }) => validList(suffix(T, i)),
  }),
  lemma("last_suffix_index", "In a valid list, only the last suffix starts with the sentinel.", {
    forAll: validPosition,
    assuming: { valid, iInside },
    shows: ({ T, i }) => iff(hd(suffix(T, i)) === BOT, i === T.length - 1),
  }),
  lemma("suffix_has_no_prefix_suffix", "No suffix of a valid list starts with another of its suffixes.", {
    forAll: validPositions,
    assuming: { valid, iInside, jInside, different },
    covering: { suffixesAgreeAtFirst },
    shows: ({ T, i, j }) => !startsWith(suffix(T, i), suffix(T, j)),
  }),
  lemma("suffix_less_ex", "Classically ordered suffixes of a valid list split at a smaller and a greater letter.", {
    forAll: validPositions,
    assuming: { valid, iInside, jInside, classicallyLess },
    covering: { suffixesAgreeAtFirst },
    shows: ({ T, i, j }) => splitAtRelated(suffix(T, i), suffix(T, j), lessThan),
  }),
  lemma("suffix_less_nth", "Classically ordered suffixes of a valid list first differ at an index that both have.", {
    forAll: validPositions,
    assuming: { valid, iInside, jInside, classicallyLess },
    covering: { suffixesAgreeAtFirst },
    shows: ({ T, i, j }) => firstMismatchIsLess(suffix(T, i), suffix(T, j)),
  }),
  lemma("suffix_less_butlast", "Ordered suffixes of a valid list stay ordered without the sentinel.", {
    forAll: validPositions,
    assuming: { valid, iInside, jInside, classicallyLess },
    covering: { suffixesAgreeAtFirst },
    shows: ({ T, i, j }) => listLess(butlast(suffix(T, i)), butlast(suffix(T, j))),
  }),
  lemma("suffix_less_ns_ex", "Suffixes of a valid list in lex' order split at a smaller and a greater letter.", {
    forAll: validPositions,
    assuming: { valid, iInside, jInside, lessUnderNs },
    covering: { suffixesAgreeAtFirst },
    shows: ({ T, i, j }) => splitAtRelated(suffix(T, i), suffix(T, j), lessThan),
  }),
  lemma("suffix_less_ns_nth", "Suffixes of a valid list in lex' order first differ at an index that both have.", {
    forAll: validPositions,
    assuming: { valid, iInside, jInside, lessUnderNs },
    covering: { suffixesAgreeAtFirst },
    shows: ({ T, i, j }) => firstMismatchIsLess(suffix(T, i), suffix(T, j)),
  }),
  lemma("list_slice_to_suffix", "A slice is a prefix of the suffix at its start.", {
    forAll: twoPositions,
    shows: ({ T, i, j }) => equal(listSlice(T, i, j), take(monus(j, i), suffix(T, i))),
  }),
  lemma("suffix_eq_list_slice", "A suffix is the slice that runs to the end.", {
    forAll: position,
    shows: ({ T, i }) => equal(suffix(T, i), listSlice(T, i, T.length)),
  }),
  lemma("list_slice_suffix", "A slice is the slice from 0 of the suffix at its start.", {
    forAll: twoPositions,
    shows: ({ T, i, j }) => equal(listSlice(T, i, j), listSlice(suffix(T, i), 0, monus(j, i))),
  }),
  lemma("suffix_to_list_slice_app", "A suffix splits into two slices at any later position.", {
    forAll: twoPositions,
    assuming: { iAtMostJ },
    shows: ({ T, i, j }) => equal(suffix(T, i), [...listSlice(T, i, j), ...listSlice(T, j, T.length)]),
  }),
  lemma("ordlist_strict_mono_strict_sorted_1", "Suffixes sorted after a rising renaming were sorted before it.", {
    forAll: inOrder("after", risingEverywhere),
    assuming: { strictMono, sortedAfter },
    covering: { severalSuffixes },
    shows: ({ T, xs }) => strictSorted(suffixesAt(T, xs)),
  }),
  lemma("ordlist_strict_mono_on_strict_sorted_1", "A renaming that rises on the text's letters creates no order.", {
    forAll: inOrder("after", risingOnSet),
    assuming: { ...monotoneOnLetters, sortedAfter },
    covering: { severalSuffixes },
    shows: ({ T, xs }) => strictSorted(suffixesAt(T, xs)),
  }),
  lemma("ordlist_strict_mono_strict_sorted_2", "Sorted suffixes stay sorted under a rising renaming.", {
    forAll: inOrder("before", risingEverywhere),
    assuming: { strictMono, sortedBefore },
    covering: { severalSuffixes },
    shows: ({ T, xs, alpha }) => strictSorted(suffixesAt(T.map(alpha), xs)),
  }),
  lemma(
    "ordlist_strict_mono_on_strict_sorted_2",
    "A renaming that rises on the text's letters keeps suffixes sorted.",
    {
      forAll: inOrder("before", risingOnSet),
      assuming: { ...monotoneOnLetters, sortedBefore },
      covering: { severalSuffixes },
      shows: ({ T, xs, alpha }) => strictSorted(suffixesAt(T.map(alpha), xs)),
    },
  ),
  lemma(
    "valid_list_ordlist_ordlistns_strict_sorted_eq",
    "Suffixes of a valid list are sorted by both orders or neither.",
    {
      forAll: validText.and(({ T }) => ({ xs: selectionOf(T, () => simpleSaca(T)) })),
      assuming: { valid, inside: ({ T, xs }) => xs.every((x) => x < T.length) },
      covering: { severalSuffixes },
      shows: ({ T, xs }) => iff(strictSortedNs(suffixesAt(T, xs)), strictSorted(suffixesAt(T, xs))),
    },
  ),
  lemma("Min_valid_suffix", "The last suffix of a valid list is its least under lex'.", {
    forAll: withLastPosition(validText),
    assuming: { valid, nIsLast },
    shows: ({ T, n }) => equal(minNs(textSet(genSuffixes(T))), suffix(T, n)),
  }),
];
