// List_Type: the type of a suffix, and how it follows from the next letters.

import { atMost, equal, iff, type Lemma, less } from "../../../harness/index.js";
import { at, same } from "../../../spec/prelude/index.js";
import { listLessNs, listType, suffix, suffixType } from "../../../spec/suffix/index.js";
import { BOT, hd } from "../../../spec/suffix/library.js";
import { wideTexts } from "../generators.js";
import {
  headed,
  letter,
  position,
  positionOfType,
  text,
  twoHeaded,
  twoPositions,
  validText,
  withLastPosition,
  withPosition,
} from "../support/cases.js";
import { iInside, iIsL, iIsS, longRun, nextInside, nIsLast, oneRun, valid } from "../support/conditions.js";
import { allAre, lessThan, runThen } from "../support/logic.js";
import { isabelleTheory } from "../support/theory.js";

const { lemma } = isabelleTheory("sais/prop/List_Type");

const lastPosition = withPosition(text, (T, i) => i === T.length - 1);
const rising = withPosition(text, (T, i) => T[i] < T[i + 1]);
const falling = withPosition(text, (T, i) => T[i] > T[i + 1]);

export const suffixTypeLemmas: readonly Lemma[] = [
  lemma("suffix_type_list_type_eq", "The type at a position is the list type of the suffix there.", {
    forAll: position,
    covering: { iIsS, iIsL },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), listType(lessThan, suffix(T, i))),
  }),
  lemma("suffix_type_cons_suc", "A new first letter changes no other type.", {
    forAll: position.and({ a: letter }),
    covering: { iIsS, iIsL },
    shows: ({ T, i, a }, { suffixType }) => equal(suffixType([a, ...T], i + 1), suffixType(T, i)),
  }),
  lemma("suffix_type_cons_same", "Doubling the first letter keeps the first type.", {
    forAll: headed,
    shows: ({ x, xs }, { suffixType }) => equal(suffixType([x, x, ...xs], 0), suffixType([x, ...xs], 0)),
  }),
  lemma("suffix_type_suffix", "The type at a position is the first type of the suffix there.", {
    forAll: position,
    covering: { iIsS, iIsL },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), suffixType(suffix(T, i), 0)),
  }),
  lemma("suffix_type_suffix_gen", "A suffix has the types of its list, shifted.", {
    forAll: twoPositions,
    shows: ({ T, i, j }, { suffixType }) => equal(suffixType(suffix(T, j), i), suffixType(T, i + j)),
  }),
  lemma("suffix_is_bot", "A suffix that is the sentinel alone has type S.", {
    forAll: withPosition(validText, (T, i) => i === T.length - 1),
    assuming: { sentinelAlone: ({ T, i }) => same(suffix(T, i), [BOT]) },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), "S"),
  }),
  lemma("suffix_is_singleton", "A suffix of one letter has type S.", {
    forAll: lastPosition,
    assuming: { oneLetter: ({ T, i }) => suffix(T, i).length === 1 },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), "S"),
  }),
  lemma("suffix_type_last", "The last position has type S, sentinel or not.", {
    forAll: withLastPosition(text),
    assuming: { nIsLast },
    shows: ({ T, n }, { suffixType }) => equal(suffixType(T, n), "S"),
  }),
  lemma("nth_less_imp_s_type", "A letter smaller than the next has type S.", {
    forAll: rising,
    assuming: { nextInside, rises: ({ T, i }) => at(T, i) < at(T, i + 1) },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), "S"),
  }),
  lemma("sl_type_hd_less", "A suffix with a smaller head than the next suffix has type S.", {
    forAll: rising,
    assuming: { nextInside, rises: ({ T, i }) => hd(suffix(T, i)) < hd(suffix(T, i + 1)) },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), "S"),
  }),
  lemma("suffix_type_cons_less", "A list that starts with a rise has first type S.", {
    forAll: twoHeaded,
    assuming: { rises: ({ x, y }) => x < y },
    shows: ({ x, y, xs }, { suffixType }) => equal(suffixType([x, y, ...xs], 0), "S"),
  }),
  lemma("suffix_type_s_bound", "A position of type S lies inside the list.", {
    forAll: position,
    assuming: { iIsS },
    shows: ({ T, i }) => less(i, T.length),
  }),
  lemma("s_type_letter_le_Suc", "A letter of type S is at most the next.", {
    forAll: positionOfType("S"),
    assuming: { nextInside, iIsS },
    shows: ({ T, i }) => atMost(at(T, i), at(T, i + 1)),
  }),
  lemma("s_type_ex", "A list with first type S is one run, or a run and then a greater letter.", {
    forAll: headed,
    assuming: { typeS: ({ x, xs }) => suffixType([x, ...xs], 0) === "S" },
    covering: { oneRun, longRun },
    shows: ({ x, xs }) => allAre(x, xs) || runThen(x, xs, (b) => x < b),
  }),
  lemma("suffix_is_nil", "An empty suffix has type L.", {
    forAll: withPosition(text, (T, i) => i === T.length),
    assuming: { empty: ({ T, i }) => suffix(T, i).length === 0 },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), "L"),
  }),
  lemma("l_type_list_less_ns", "Type L means that the next suffix is smaller under lex', or that this one is empty.", {
    forAll: position,
    shows: ({ T, i }, { suffixType }) =>
      iff(suffixType(T, i) === "L", listLessNs(suffix(T, i + 1), suffix(T, i)) || suffix(T, i).length === 0),
  }),
  lemma("nth_gr_imp_l_type", "A letter greater than the next has type L.", {
    forAll: falling,
    assuming: { nextInside, falls: ({ T, i }) => at(T, i) > at(T, i + 1) },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), "L"),
  }),
  lemma("sl_type_hd_greater", "A suffix with a greater head than the next suffix has type L.", {
    forAll: falling,
    assuming: { nextInside, falls: ({ T, i }) => hd(suffix(T, i)) > hd(suffix(T, i + 1)) },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), "L"),
  }),
  lemma("suffix_type_cons_greater", "A list that starts with a fall has first type L.", {
    forAll: twoHeaded,
    assuming: { falls: ({ x, y }) => x > y },
    shows: ({ x, y, xs }, { suffixType }) => equal(suffixType([x, y, ...xs], 0), "L"),
  }),
  lemma("l_type_letter_gre_Suc", "A letter of type L has a next letter, which is at most it.", {
    forAll: positionOfType("L"),
    assuming: { iInside, iIsL },
    shows: ({ T, i }) => atMost(at(T, i + 1), at(T, i)),
  }),
  lemma("l_type_ex", "A non-empty list with first type L is a run and then a smaller letter.", {
    forAll: headed,
    assuming: { typeL: ({ x, xs }) => suffixType([x, ...xs], 0) === "L" },
    covering: { longRun },
    shows: ({ x, xs }) => runThen(x, xs, (b) => x > b),
  }),
  lemma("suffix_max_hd_is_l_type", "In a valid list of two letters or more, the greatest letter always has type L.", {
    forAll: withPosition(validText, (T, i) => T[i] === Math.max(...T)),
    assuming: {
      valid,
      iInside,
      twoLetters: ({ T }) => T.length > 1,
      greatest: ({ T, i }) => hd(suffix(T, i)) === Math.max(...T),
    },
    covering: { inRun: ({ T, i }) => T[i] === T[i + 1] },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), "L"),
  }),
  lemma("length_abs_get_suffix_types", "The scan from the right gives one type for each letter.", {
    forAll: text,
    shows: ({ T }, { absGetSuffixTypes }) => equal(absGetSuffixTypes(T).length, T.length),
  }),
  lemma("abs_get_suffix_types_correct_nth", "The scan from the right gives the type of a position.", {
    forAll: position.let(({ T, i }) => ({ type: suffixType(T, i) })),
    assuming: { iInside },
    shows: ({ T, i, type }, { absGetSuffixTypes }) => equal(at(absGetSuffixTypes(T), i), type),
  }),
  lemma("get_suffix_types_correct", "The scan from the right gives the types of all the positions.", {
    forAll: { T: wideTexts },
    shows: ({ T }, { absGetSuffixTypes }) =>
      equal(
        absGetSuffixTypes(T),
        T.map((_, i) => suffixType(T, i)),
      ),
  }),
];
