// Suffix_Array_Properties: what follows from being a suffix array algorithm, on every list or on valid ones.
// A locale constrains an algorithm on all lists at once. Here `SA` is some algorithm's answer on the list at hand, and
// the locale's assumptions are hypotheses about it. Each conclusion covers that answer and the subject's own.

import { Set as FiniteSet } from "immutable";
import {
  allOf,
  type Claim,
  equal,
  forEvery,
  type Lemma,
  less,
  mapped,
  texts,
  type Variables,
  variables,
} from "../../harness/index.js";
import { at, index, same, upt } from "../../spec/prelude/index.js";
import { isSuffixArray, mapToNat, saNatWrapper, strictSorted, validList } from "../../spec/suffix/index.js";
import { BOT, butlast, distinct, hd, isPermutation, type Text, tl } from "../../spec/suffix/library.js";
import type { Saca } from "../../spec/suffix/suffix-array.js";
import { maybeValid, positionIn, wideTexts } from "./generators.js";
import { type Answered, type InText, risingOn, tabled, validText, withAnswer } from "./support/cases.js";
import { general, iInside, valid } from "./support/conditions.js";
import { strictMonoOn, suffixesAt } from "./support/logic.js";
import { isabelleTheory } from "./support/theory.js";

const { lemma } = isabelleTheory("spec/Suffix_Array_Properties");

const answered = withAnswer(variables({ T: wideTexts }));
const answeredAt = answered.and(({ T }) => ({ i: positionIn(T) }));

/** A list `s`, often without the sentinel, and an answer for `T`, which is `s` and the sentinel. */
const terminated = withAnswer(
  variables({ s: mapped(maybeValid, "list of natural", butlast) }).let(({ s }) => ({ T: [...s, BOT] })),
);

type Renamed = InText & { readonly s: Text; readonly alpha: (xs: Text, x: number) => number };

/** A list `s`, a renaming, and an answer for the valid list `T` that the wrapper makes of them. */
const wrapped = (earlier: Variables<Omit<Renamed, "T">>): Variables<Renamed & Answered> =>
  withAnswer(earlier.let(({ s, alpha }) => ({ T: [...s.map((x) => alpha(s, x) + 1), BOT] })));

const anyRenaming = wrapped(
  variables({ s: texts })
    .and(({ s }) => ({ table: risingOn(s) }))
    .let(({ table }) => ({ alpha: (_: Text, x: number): number => tabled(table)(x) })),
);
const renamedByRank = wrapped(variables({ s: wideTexts }).let(() => ({ alpha: mapToNat<number> })));

/** Two algorithms that are right on `T`. The first answers nothing elsewhere, so the wrapper must hand it `T`. */
const algorithms = ({ T, SA }: Answered, saca: Saca): readonly Saca[] => [(asked) => (same(asked, T) ? SA : []), saca];

const permutes = ({ T, SA }: Answered): boolean => isPermutation(SA, upt(0, T.length));
const sorts = ({ T, SA }: Answered): boolean => strictSorted(suffixesAt(T, SA));
const restricted = ({ T, SA }: Answered): boolean => !validList(T) || isSuffixArray(T, SA);
const keepsOrder = ({ s, alpha }: Renamed): boolean => strictMonoOn(s, (x) => alpha(s, x));

const sentinelThenArray = (s: Text, [first, ...xs]: readonly number[]): Claim =>
  allOf(equal(first, s.length), isPermutation(xs, upt(0, s.length)), strictSorted(suffixesAt(s, xs)));

export const suffixArrayPropertyLemmas: readonly Lemma[] = [
  lemma("sa_length", "A suffix array is as long as its list.", {
    forAll: answered,
    assuming: { general },
    shows: ({ T, SA }, { saca }) => forEvery([SA, saca(T)], (array) => equal(array.length, T.length)),
  }),
  lemma("sa_distinct", "A suffix array lists no position twice.", {
    forAll: answered,
    assuming: { general },
    shows: ({ T, SA }, { saca }) => forEvery([SA, saca(T)], distinct),
  }),
  lemma("sa_set_upt", "The entries of a suffix array are exactly the positions of its list.", {
    forAll: answered,
    assuming: { general },
    shows: ({ T, SA }, { saca }) => forEvery([SA, saca(T)], (array) => equal(FiniteSet(array), FiniteSet(T.keys()))),
  }),
  lemma("sa_nth_ex", "Every entry of a suffix array is a position of its list.", {
    forAll: answeredAt,
    assuming: { general, iInside },
    shows: ({ T, SA, i }, { saca }) => forEvery([SA, saca(T)], (array) => upt(0, T.length).includes(at(array, i))),
  }),
  lemma("ex_sa_nth", "Every position of a list stands somewhere in its suffix array.", {
    forAll: answeredAt,
    assuming: { general, iInside },
    shows: ({ T, SA, i }, { saca }) => forEvery([SA, saca(T)], (array) => less(index(i, array), T.length)),
  }),
  lemma("Suffix_Array_General_determinism", "Any two suffix array algorithms give the same answers.", {
    forAll: answered,
    assuming: { general },
    shows: ({ T, SA }, { saca }) => equal(SA, saca(T)),
  }),
  lemma("valid_list_bot_min", "The suffix array of a valid list starts with the sentinel's position.", {
    forAll: terminated,
    assuming: { valid, permutes, sorts },
    shows: ({ s, T, SA }, { saca }) => forEvery([SA, saca(T)], (array) => equal(hd(array), s.length)),
  }),
  lemma("valid_list_bot_perm", "After the sentinel's position come all the other positions.", {
    forAll: terminated,
    assuming: { valid, permutes, sorts },
    shows: ({ s, T, SA }, { saca }) =>
      forEvery([SA, saca(T)], (array) => allOf(equal(hd(array), s.length), isPermutation(tl(array), upt(0, s.length)))),
  }),
  lemma("valid_list_bot_perm_sort", "After the sentinel's position comes the suffix array of the list without it.", {
    forAll: terminated,
    assuming: { valid, permutes, sorts },
    shows: ({ s, T, SA }, { saca }) => forEvery([SA, saca(T)], (array) => sentinelThenArray(s, array)),
  }),
  lemma(
    "Suffix_Array_Restricted_valid_list_bot_perm_sort",
    "An algorithm for valid lists also sorts the suffixes of the part before the sentinel.",
    {
      forAll: terminated,
      assuming: { valid, restricted },
      shows: ({ s, T, SA }, { saca }) => forEvery([SA, saca(T)], (array) => sentinelThenArray(s, array)),
    },
  ),
  lemma("Suffix_Array_Restricted_wrapper_permutation", "A wrapped algorithm lists each position of any list once.", {
    forAll: anyRenaming,
    assuming: { keepsOrder, restricted },
    shows: ({ s, alpha, T, SA }, { saca }) =>
      forEvery(algorithms({ T, SA }, saca), (f) => isPermutation(saNatWrapper(alpha, f, s), upt(0, s.length))),
  }),
  lemma("Suffix_Array_Restricted_wrapper_sorted", "A wrapped algorithm puts the suffixes of any list in order.", {
    forAll: anyRenaming,
    assuming: { keepsOrder, restricted },
    shows: ({ s, alpha, T, SA }, { saca }) =>
      forEvery(algorithms({ T, SA }, saca), (f) => strictSorted(suffixesAt(s, saNatWrapper(alpha, f, s)))),
  }),
  lemma("Suffix_Array_General_imp_Restrict", "An algorithm for every list is one for valid lists.", {
    forAll: withAnswer(validText),
    assuming: { general, valid },
    shows: ({ T, SA }, { saca }) =>
      forEvery([SA, saca(T)], (array) =>
        allOf(isPermutation(array, upt(0, T.length)), strictSorted(suffixesAt(T, array))),
      ),
  }),
  lemma("Suffix_Array_Restricted_imp_General", "Wrapped with ranks, an algorithm for valid lists serves every list.", {
    aliases: ["Theorem 16"],
    forAll: renamedByRank,
    assuming: { restricted },
    shows: ({ s, T, SA }, { saca }) =>
      forEvery(algorithms({ T, SA }, saca), (f) => isSuffixArray(s, saNatWrapper(mapToNat, f, s))),
  }),
  lemma("Suffix_Array_General_Restrict_determinism", "A wrapped algorithm agrees with any algorithm for every list.", {
    forAll: renamedByRank,
    assuming: { restricted },
    shows: ({ s, T, SA }, { saca }) =>
      forEvery(algorithms({ T, SA }, saca), (f) => equal(saNatWrapper(mapToNat, f, s), saca(s))),
  }),
];
