// Simple_SACA_Verification: sorting the suffixes gives the suffix array. Fast code takes the algorithm's place.

import { allOf, equal, type Lemma, variables } from "../../harness/index.js";
import { at, monus, upt } from "../../spec/prelude/index.js";
import { sort } from "../../spec/suffix/classical-order.js";
import { strictSorted, suffix } from "../../spec/suffix/index.js";
import { distinct, isPermutation } from "../../spec/suffix/library.js";
import { genSuffixes } from "../../spec/suffix/simple-saca.js";
import { shortTexts, wideTexts } from "./generators.js";
import { position, text } from "./support/cases.js";
import { iAtMostLength, iInside } from "./support/conditions.js";
import { suffixesAt } from "./support/logic.js";
import { isabelleTheory } from "./support/theory.js";

const { lemma } = isabelleTheory("simple/Simple_SACA_Verification");

const wideText = variables({ T: wideTexts });

export const simpleSacaLemmas: readonly Lemma[] = [
  lemma("suf_length_app", "Appending a list lengthens each non-empty suffix by its length.", {
    forAll: position.and({ ys: shortTexts }),
    assuming: { iInside },
    shows: ({ T, i, ys }) => equal(suffix([...T, ...ys], i).length, suffix(T, i).length + ys.length),
  }),
  lemma("map_suf_app", "Appending a list adds its length to those of the first suffixes.", {
    forAll: position.and({ ys: shortTexts }),
    assuming: { iAtMostLength },
    shows: ({ T, i, ys }) =>
      equal(
        upt(0, i).map((k) => suffix([...T, ...ys], k).length),
        upt(0, i).map((k) => ys.length + suffix(T, k).length),
      ),
  }),
  lemma("distinct_map_length_gen_suffixes", "The suffixes of a list all have different lengths.", {
    forAll: text,
    shows: ({ T }) => distinct(genSuffixes(T).map((ys) => ys.length)),
  }),
  lemma("distinct_simple_saca", "The algorithm lists no position twice.", {
    forAll: wideText,
    shows: ({ T }, { saca }) => distinct(saca(T)),
  }),
  lemma("suf_suffix_id_suf", "A non-empty suffix is found again from its length.", {
    forAll: position,
    assuming: { iInside },
    shows: ({ T, i }) => equal(suffix(T, monus(T.length, suffix(T, i).length)), suffix(T, i)),
  }),
  lemma("suf_sort_suf_nth", "Each of the sorted suffixes is found again from its length.", {
    forAll: position.let(({ T }) => ({ inOrder: sort(genSuffixes(T)) })),
    assuming: { iInside },
    shows: ({ T, i, inOrder }) => equal(suffix(T, monus(T.length, at(inOrder, i).length)), at(inOrder, i)),
  }),
  lemma("map_suf_simple_saca", "The suffixes at the algorithm's positions are all the suffixes, sorted.", {
    forAll: wideText,
    shows: ({ T }, { saca }) => equal(suffixesAt(T, saca(T)), sort(genSuffixes(T))),
  }),
  lemma("interpretation:simple_saca:Suffix_Array_General", "The algorithm gives the suffix array of every list.", {
    forAll: wideText,
    shows: ({ T }, { saca }) => allOf(isPermutation(saca(T), upt(0, T.length)), strictSorted(suffixesAt(T, saca(T)))),
  }),
];
