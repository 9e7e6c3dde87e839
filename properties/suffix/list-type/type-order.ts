// List_Type: runs share a type, and among suffixes with one first letter, L comes before S.

import { allOf, differ, equal, forEvery, iff, type Lemma, less, naturals, variables } from "../../../harness/index.js";
import { at, index, replicate, upt } from "../../../spec/prelude/index.js";
import { sorted } from "../../../spec/suffix/classical-order.js";
import { listLessNs, listSlice, suffix, suffixType } from "../../../spec/suffix/index.js";
import { hd, type Text } from "../../../spec/suffix/library.js";
import { ssOrderLess } from "../../../spec/suffix/list-type.js";
import { positionWhere, shortTexts } from "../generators.js";
import {
  type AtPosition,
  type AtPositions,
  letter,
  listPair,
  position,
  sameHead,
  stretchOf,
  text,
  validText,
  withAnswer,
  withOppositeTypes,
  withPosition,
} from "../support/cases.js";
import {
  different,
  equalLists,
  general,
  iInside,
  iIsL,
  iIsS,
  jInside,
  jIsL,
  lettersDecide,
  listsAgreeAtFirst,
  nextInside,
  properPrefix,
  sameLetter,
  suffixesAgreeAtFirst,
  valid,
  xsIsL,
  ysIsS,
} from "../support/conditions.js";
import { allAre, allOfType } from "../support/logic.js";
import { isabelleTheory } from "../support/theory.js";

const { lemma } = isabelleTheory("sais/prop/List_Type");

const inRun = withPosition(text, (T, i) => T[i] === T[i + 1]);

/** A position, and a length `n` that mostly stays inside the run there. */
const run = inRun.and(({ T, i }) => ({ n: positionWhere(T, (n) => n > 1 && allAre(T[i], listSlice(T, i, i + n))) }));

/** Two indices into the suffix array, mostly of an L suffix and an S suffix in one bucket. */
const bucketMates = withAnswer(validText)
  .and(({ T, SA }) => ({
    i: positionWhere(T, (i) => SA.some((_, j) => isLThenS(T, SA[i], SA[j]))),
  }))
  .and(({ T, SA, i }) => ({ j: positionWhere(T, (j) => isLThenS(T, SA[i], SA[j])) }));

const isLThenS = (T: Text, p: number, q: number): boolean =>
  T[p] === T[q] && suffixType(T, p) === "L" && suffixType(T, q) === "S";

const runFits = ({ T, i, n }: AtPosition & { readonly n: number }): boolean => i + n <= T.length;
const jAtMostLength = ({ T, j }: AtPositions): boolean => j <= T.length;
const longStretch = ({ i, j }: AtPositions): boolean => j - i >= 3;

export const typeOrderLemmas: readonly Lemma[] = [
  lemma("sl_type_hd_equal", "Neighbours with the same letter have the same type.", {
    aliases: ["Theorem 2"],
    forAll: inRun,
    assuming: { nextInside, sameHeads: ({ T, i }) => hd(suffix(T, i)) === hd(suffix(T, i + 1)) },
    covering: { iIsS, iIsL },
    shows: ({ T, i }, { suffixType }) => equal(suffixType(T, i), suffixType(T, i + 1)),
  }),
  lemma("sl_type_prefix_equal", "Consecutive suffixes with one head all have one type.", {
    forAll: run,
    assuming: {
      runFits,
      sameHeads: ({ T, i, n }) => upt(0, n).every((j) => hd(suffix(T, i + j)) === hd(suffix(T, i))),
    },
    covering: { longRun: ({ n }) => n >= 3, iIsS, iIsL },
    shows: ({ T, i, n }, { suffixType }) => forEvery(upt(0, n), (j) => equal(suffixType(T, i + j), suffixType(T, i))),
  }),
  lemma("sl_type_prefix_equal_nth", "The run at the start of a suffix has one type throughout.", {
    forAll: run,
    assuming: { runFits, isRun: ({ T, i, n }) => upt(0, n).every((j) => at(suffix(T, i), j) === at(suffix(T, i), 0)) },
    covering: { longRun: ({ n }) => n >= 3, iIsS, iIsL },
    shows: ({ T, i, n }, { suffixType }) => forEvery(upt(0, n), (j) => equal(suffixType(T, i + j), suffixType(T, i))),
  }),
  lemma("sl_type_prefix_replicate", "Copies of one letter in front of a list all have the type of the first.", {
    forAll: variables({ n: naturals({ reach: 9 }), a: letter, as: shortTexts }).let(({ n, a, as }) => ({
      T: [...replicate(n, a), ...as],
    })),
    shows: ({ T, n }, { suffixType }) => forEvery(upt(0, n), (i) => equal(suffixType(T, i), suffixType(T, 0))),
  }),
  lemma("suffix_type_neq", "Neighbours of different types hold different letters.", {
    forAll: position,
    assuming: { typeChanges: ({ T, i }) => suffixType(T, i) !== suffixType(T, i + 1), nextInside },
    shows: ({ T, i }) => differ(at(T, i), at(T, i + 1)),
  }),
  lemma("l_less_than_s_type_general", "Of two lists with one first letter, that of type L is smaller under lex'.", {
    aliases: ["Theorem 3"],
    forAll: sameHead,
    assuming: { xsIsL, ysIsS },
    covering: { listsAgreeAtFirst },
    shows: ({ a, xs, ys }) => listLessNs([a, ...xs], [a, ...ys]),
  }),
  lemma("l_less_than_s_type_suffix", "Of two suffixes with one first letter, that of type L is smaller under lex'.", {
    forAll: withOppositeTypes(text, "S"),
    assuming: { iInside, jInside, sameLetter, iIsS, jIsL },
    covering: { suffixesAgreeAtFirst },
    shows: ({ T, i, j }) => listLessNs(suffix(T, j), suffix(T, i)),
  }),
  lemma("l_less_than_s_type", "In a valid list, an L suffix is smaller than an S suffix with the same head.", {
    aliases: ["Theorem 1"],
    forAll: withOppositeTypes(validText, "S"),
    assuming: {
      valid,
      iInside,
      jInside,
      sameHeads: ({ T, i, j }) => hd(suffix(T, i)) === hd(suffix(T, j)),
      iIsS,
      jIsL,
    },
    covering: { suffixesAgreeAtFirst },
    shows: ({ T, i, j }) => listLessNs(suffix(T, j), suffix(T, i)),
  }),
  lemma("same_hd_s_after_l", "In a bucket of the suffix array, every L suffix stands before every S suffix.", {
    forAll: bucketMates,
    assuming: {
      general,
      valid,
      iInside,
      jInside,
      different,
      lAtI: ({ T, SA, i }) => suffixType(T, at(SA, i)) === "L",
      sAtJ: ({ T, SA, j }) => suffixType(T, at(SA, j)) === "S",
      sameHeads: ({ T, SA, i, j }) => hd(suffix(T, at(SA, i))) === hd(suffix(T, at(SA, j))),
    },
    // The same two suffixes, looked up in the subject's own array.
    shows: ({ T, SA, i, j }, { saca }) => allOf(less(i, j), less(index(SA[i], saca(T)), index(SA[j], saca(T)))),
  }),
  lemma("ss_order_less_equiv_list_less_ns", "Comparing by letter and then by type is the same as lex'.", {
    forAll: listPair,
    covering: {
      lettersDecide,
      properPrefix,
      equalLists,
      typesDecide: ({ xs, ys }) => listsAgreeAtFirst({ xs, ys }) && suffixType(xs, 1) !== suffixType(ys, 1),
    },
    shows: ({ xs, ys }) => iff(ssOrderLess(xs, ys), listLessNs(xs, ys)),
  }),
  lemma("sorted_letters_s_types", "The letters of a stretch of type S never fall.", {
    forAll: stretchOf("S"),
    assuming: { allS: ({ T, i, j }) => allOfType(T, i, j, "S"), jAtMostLength },
    covering: { longStretch },
    shows: ({ T, i, j }) => sorted(listSlice(T, i, j)),
  }),
  lemma("sorted_letters_l_types", "The letters of a stretch of type L never rise.", {
    forAll: stretchOf("L"),
    assuming: { allL: ({ T, i, j }) => allOfType(T, i, j, "L"), jAtMostLength },
    covering: { longStretch },
    shows: ({ T, i, j }) => sorted(listSlice(T, i, j).toReversed()),
  }),
];
