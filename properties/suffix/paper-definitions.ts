// The paper's own wording of its definitions against the Isabelle ones, and values that no lemma of the entry fixes.

import { Set as FiniteSet } from "immutable";
import { allOf, bit, equal, forEvery, functionTo, iff, type Lemma, listOf, variables } from "../../harness/index.js";
import { index, nth, same } from "../../spec/prelude/index.js";
import { type Comparison, sort, sortBy, sorted } from "../../spec/suffix/classical-order.js";
import {
  absIsLms,
  isSuffixArray,
  listLess,
  listLessEqNs,
  listLessNs,
  lmsPrefix,
  lmsPrefixLess,
  lmsSlice,
  lmsSliceLess,
  mapToNat,
  prefix,
  simpleSaca,
  strictSorted,
  suffix,
  suffixType,
} from "../../spec/suffix/index.js";
import { BOT, distinct, hd, isPermutation, membersOf, tl } from "../../spec/suffix/library.js";
import { sortedNs, strictSortedNs } from "../../spec/suffix/list-lexorder-ns.js";
import { lms0Substr, lmsSubstrSeq, lmsSubstrs } from "../../spec/suffix/lms-sequence.js";
import { absFindIndex } from "../../spec/suffix/lms-slice.js";
import { elmRank } from "../../spec/suffix/rank.js";
import { pick, positionIn, relativeOf, shortTexts, steered, withSwap } from "./generators.js";
import {
  type AtPositions,
  letter,
  listPair,
  longText,
  position,
  text,
  validText,
  withPosition,
  withSameLetter,
} from "./support/cases.js";
import {
  equalLists,
  iInside,
  jInside,
  lettersDecide,
  properPrefix,
  repeatedSlice,
  suffixesAgreeAtFirst,
  valid,
} from "./support/conditions.js";
import { lessThan } from "./support/logic.js";
import { paperTheory } from "./support/theory.js";

const { lemma } = paperTheory("suffix_definitions");
const { falseVariant } = paperTheory("pitfall");

const validPositions = withSameLetter(validText);

/** Definition 9 says nothing where one LMS-prefix ends in a tie and the other goes on. */
const prefixesDecided = ({ T, i, j }: AtPositions): boolean =>
  T[i] !== T[j] || suffixType(T, i) !== suffixType(T, j) || absIsLms(T, i) === absIsLms(T, j);

const neighboursRelated = <T>(xs: readonly T[], related: Comparison<T>): boolean =>
  tl(xs).every((x, i) => related(xs[i], x));

/** Short lists of texts, mostly in lex' order. */
const textLists = variables({ unsorted: listOf(shortTexts, { reach: 4 }), arranged: bit }).let(
  ({ unsorted, arranged }) => ({ list: arranged ? sortBy(listLessNs, unsorted) : unsorted }),
);

export const paperDefinitionLemmas: readonly Lemma[] = [
  lemma("classical_order", "The classical order compares heads, then tails, and puts the empty list first.", {
    aliases: ["Definition 1"],
    forAll: listPair,
    covering: { lettersDecide, properPrefix, equalLists },
    shows: ({ xs, ys }) =>
      iff(
        listLess(xs, ys),
        ys.length > 0 && (xs.length === 0 || (hd(xs) <= hd(ys) && (hd(xs) !== hd(ys) || listLess(tl(xs), tl(ys))))),
      ),
  }),
  lemma("only_suffix_array", "The suffix array predicate accepts one list of positions, and no other.", {
    aliases: ["Definition 3"],
    forAll: text.and(({ T }) => ({
      SA: steered(listOf(positionIn(T)), (random) => {
        const right = simpleSaca(T);
        const [place, entry] = [random.nextInt(0, T.length), random.nextInt(0, T.length)];
        const edits = [right.toSpliced(place, 1), right.toSpliced(place, 1, entry), right.toSpliced(place, 0, entry)];
        return pick([right, [T.length, ...tl(right)], withSwap(right, random), ...edits], random);
      }),
    })),
    shows: ({ T, SA }, { saca }) => iff(isSuffixArray(T, SA), same(SA, saca(T))),
  }),
  lemma(
    "classical_suffix_type",
    "In a valid list, a suffix is S if it is the sentinel or classically below the next.",
    {
      aliases: ["Definition 4"],
      forAll: withPosition(validText, (T, i) => i < T.length),
      assuming: { valid, iInside },
      shows: ({ T, i }, { suffixType }) =>
        iff(suffixType(T, i) === "S", same(suffix(T, i), [BOT]) || listLess(suffix(T, i), suffix(T, i + 1))),
    },
  ),
  lemma("substring_order", "On the LMS-substrings of a valid list, comparing letters and then types is lex'.", {
    aliases: ["Definition 9"],
    forAll: validText.and(({ T }) => ({ i: positionIn(T) })),
    assuming: { valid, iInside },
    covering: { repeatedSlice },
    shows: ({ T, i }) =>
      forEvery(T.keys(), (j) => equal(lmsSliceLess(T, i, j), listLessNs(lmsSlice(T, i), lmsSlice(T, j)))),
  }),
  lemma("prefix_order", "On LMS-prefixes, comparing letters and then types is lex' wherever it reaches a verdict.", {
    aliases: ["Definition 9"],
    forAll: validPositions,
    assuming: { valid, iInside, jInside, prefixesDecided },
    covering: { suffixesAgreeAtFirst, bothLms: ({ T, i, j }) => i !== j && absIsLms(T, i) && absIsLms(T, j) },
    shows: ({ T, i, j }) => iff(lmsPrefixLess(T, i, j), listLessNs(lmsPrefix(T, i), lmsPrefix(T, j))),
  }),
  falseVariant("prefix_order_everywhere", "Comparing letters and then types is lex' on any two LMS-prefixes.", {
    forAll: validPositions,
    assuming: { valid, iInside, jInside },
    shows: ({ T, i, j }) => iff(lmsPrefixLess(T, i, j), listLessNs(lmsPrefix(T, i), lmsPrefix(T, j))),
  }),
  lemma("prefix_order_tie", "An LMS-prefix of one letter is neither less nor greater than one that starts like it.", {
    forAll: validPositions,
    assuming: {
      iInside,
      jInside,
      single: ({ T, i }) => lmsPrefix(T, i).length === 1,
      alike: ({ T, i, j }) => T[i] === T[j] && suffixType(T, i) === suffixType(T, j),
    },
    covering: { longer: ({ T, j }) => lmsPrefix(T, j).length > 1 },
    shows: ({ T, i, j }) => equal([lmsPrefixLess(T, i, j), lmsPrefixLess(T, j, i)], [false, false]),
  }),
  lemma("letter_rank", "A letter's rank counts the different smaller letters of the text.", {
    aliases: ["Definition 13"],
    forAll: text.and({ x: letter }),
    shows: ({ T, x }) => equal(mapToNat(T, x), elmRank(lessThan, FiniteSet(T), x)),
  }),
  lemma("slice_rank", "A slice's name is its place among the different LMS substrings in lex' order.", {
    forAll: longText.let(({ T }) => ({ inOrder: sortBy(listLessNs, membersOf(lmsSubstrs(T))) })),
    covering: { repeatedSlice },
    shows: ({ T, inOrder }, { lms0Map }) =>
      equal(
        lms0Map(T),
        lmsSubstrSeq(T, 0).map((slice) => index(slice, inOrder)),
      ),
  }),
  lemma("first_lms_substring", "The first LMS substring heads the list of slices, and is empty if there is none.", {
    forAll: text,
    shows: ({ T }) => equal(lms0Substr(T), nth([], lmsSubstrSeq(T, 0), 0)),
  }),
  lemma("find_index", "Searching a list for a property gives the offset plus the index of the first match.", {
    forAll: position.and({ P: functionTo(bit) }),
    shows: ({ T, i, P }) => equal(absFindIndex(P, T, i), i + index(true, T.map(P))),
  }),
  lemma("prefix_then_suffix", "A list is its prefix and its suffix at any one position.", {
    forAll: position,
    shows: ({ T, i }) => equal([...prefix(T, i), ...suffix(T, i)], T),
  }),
  lemma("sorted_by_neighbours", "Under each of the four orders, a list is sorted exactly when its neighbours are.", {
    forAll: textLists,
    covering: { repeats: ({ list }) => sortedNs(list) && !distinct(list) },
    shows: ({ list }) =>
      allOf(
        equal(
          sorted(list),
          neighboursRelated(list, (xs, ys) => !listLess(ys, xs)),
        ),
        equal(strictSorted(list), neighboursRelated(list, listLess)),
        equal(sortedNs(list), neighboursRelated(list, listLessEqNs)),
        equal(strictSortedNs(list), neighboursRelated(list, listLessNs)),
      ),
  }),
  lemma("distinct_by_set", "A list is distinct exactly when its set has as many members.", {
    forAll: { xs: shortTexts },
    shows: ({ xs }) => iff(distinct(xs), FiniteSet(xs).size === xs.length),
  }),
  lemma("permutation_by_sorting", "Two lists are permutations of each other exactly when they sort to one list.", {
    forAll: variables({ xs: shortTexts }).and(({ xs }) => ({ ys: relativeOf(xs.toReversed()) })),
    shows: ({ xs, ys }) => iff(isPermutation(xs, ys), same(sort(xs), sort(ys))),
  }),
];
