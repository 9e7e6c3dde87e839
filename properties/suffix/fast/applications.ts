// Pattern search, the LCP array and the Burrows-Wheeler transform: what holds of their plain definitions.
import {
  allOf,
  atMost,
  below,
  equal,
  forEvery,
  type Implementation,
  iff,
  type Lemma,
  NOT_OFFERED,
  oneOf,
  texts,
  textsOf,
  theory,
  validTextsOf,
  variables,
} from "../../../harness/index.js";
import * as fast from "../../../impl/suffix/index.js";
import { iota, same, sum, upt } from "../../../spec/prelude/index.js";
import * as applications from "../../../spec/suffix/applications.js";
import { sort } from "../../../spec/suffix/classical-order.js";
import { isSuffixArray, listSlice, simpleSaca, suffix, validList } from "../../../spec/suffix/index.js";
import { butlast, commonPrefixLength, isPermutation, type Text, textSet } from "../../../spec/suffix/library.js";
import { columnOf, terminated, transformOf } from "./forms.js";
import { patternFor } from "./generators.js";
import { KERNEL } from "./subjects.js";

const { bwt, bwtFromSa, inverseBwt, lcpArray, matchingSlots, occurrences, rotations } = applications;
const spec = { bwt, inverseBwt, lcpArray, occurrences };

const fastCode: Implementation<typeof spec> = {
  name: KERNEL,
  operations: {
    occurrences: (s, X) => Array.from(fast.TextIndex.from(s).locate(X)),
    lcpArray: (s, sa) => (isSuffixArray(s, sa) ? Array.from(fast.lcpArray(s, sa)) : NOT_OFFERED),
    bwt: (s) => (validList(s) ? columnOf(fast.bwt(butlast(s).map((letter) => letter - 1))) : NOT_OFFERED),
    inverseBwt: (L) => terminated(Array.from(fast.inverseBwt(transformOf(L)))),
  },
};

const source = "Cheung, Moffat, Rizkallah: Formally verified suffix array construction, on its applications";
const { lemma } = theory("applications", { source, spec, implementations: [fastCode] });
const { falseVariant } = theory("pitfall", { source });

const sorted = variables({ s: texts }).let(({ s }) => ({ sa: simpleSaca(s) }));
const searched = sorted.and(({ s }) => ({ X: patternFor(s) }));
const validLists = validTextsOf({ reach: 12 });

const piecesOf = (s: Text): Text[] => s.flatMap((_, i) => upt(i, s.length).map((j) => listSlice(s, i, j + 1)));

const BANANA = [2, 1, 3, 1, 3, 1, 0];

export const applicationLemmas: readonly Lemma[] = [
  lemma("occurrences_split", "A pattern occurs at a position exactly when the text splits around it there.", {
    forAll: searched.and(({ s }) => ({ i: below(s.length) })),
    shows: ({ s, X, i }, { occurrences }) =>
      iff(occurrences(s, X).includes(i), same(s, [...listSlice(s, 0, i), ...X, ...suffix(s, i + X.length)])),
  }),
  lemma("matching_slots_block", "The suffixes that start with a pattern fill consecutive slots.", {
    forAll: searched.let(({ s, sa, X }) => ({ slots: matchingSlots(s, sa, X) })),
    assuming: { occurs: ({ slots }) => slots.length > 0 },
    shows: ({ slots }) => equal(slots, iota(slots[0], slots.length)),
  }),
  lemma("matching_slots_occurrences", "The slots that match a pattern hold all its occurrences, and nothing else.", {
    forAll: searched,
    shows: ({ s, sa, X }, { occurrences }) => equal(sort(matchingSlots(s, sa, X).map((j) => sa[j])), occurrences(s, X)),
  }),
  lemma("lcp_range_minimum", "Two suffixes share as much as the least LCP entry between their slots.", {
    forAll: sorted.and(({ s }) => ({ i: below(s.length), j: below(s.length) })),
    assuming: { before: ({ i, j }) => i < j },
    shows: ({ s, sa, i, j }, { lcpArray }) =>
      equal(
        commonPrefixLength(suffix(s, sa[i]), suffix(s, sa[j])),
        Math.min(...listSlice(lcpArray(s, sa), i + 1, j + 1)),
      ),
  }),
  lemma("lcp_next_position", "From one position of the text to the next, the LCP entry falls by one at the most.", {
    forAll: sorted,
    shows: ({ s, sa }, { lcpArray }) => {
      const lcp = lcpArray(s, sa);
      return forEvery(upt(1, s.length), (i) => atMost(lcp[sa.indexOf(i - 1)], lcp[sa.indexOf(i)] + 1));
    },
  }),
  lemma("lcp_distinct_substrings", "The LCP entries add up to the number of substrings that repeat an earlier one.", {
    forAll: variables({ s: textsOf({ reach: 10 }) }).let(({ s }) => ({ pieces: piecesOf(s) })),
    factor: 0.4,
    shows: ({ s, pieces }, { lcpArray }) =>
      equal(sum(lcpArray(s, simpleSaca(s))), pieces.length - textSet(pieces).size),
  }),
  lemma("bwt_permutation", "The transform only reorders the letters.", {
    forAll: { s: texts },
    shows: ({ s }, { bwt }) => isPermutation(bwt(s), s),
  }),
  lemma("bwt_rotation", "All rotations of a list have one transform, which is why inverting it needs a sentinel.", {
    forAll: variables({ s: texts }).and(({ s }) => ({ i: below(s.length) })),
    shows: ({ s, i }, { bwt }) => equal(bwt(rotations(s)[i]), bwt(s)),
  }),
  lemma("bwt_from_sa", "For a valid list, the transform is the letter before each suffix of the suffix array.", {
    walk: true,
    forAll: { s: validLists },
    assuming: { valid: ({ s }) => validList(s) },
    shows: ({ s }, { bwt }) => equal(bwt(s), bwtFromSa(s, simpleSaca(s))),
  }),
  falseVariant("bwt_from_sa_without_sentinel", "Without a sentinel too, rotations sort as the suffixes do.", {
    forAll: { s: texts },
    shows: ({ s }) => equal(bwt(s), bwtFromSa(s, simpleSaca(s))),
  }),
  lemma("bwt_last_to_first", "Equal letters keep their order between the last column and the first.", {
    forAll: variables({ s: texts }).let(({ s }) => ({ rows: sort(rotations(s)) })),
    shows: ({ s, rows }, { bwt }) => {
      const L = bwt(s);
      return forEvery(new Set(s), (c) =>
        equal(
          rows.filter((_, j) => L[j] === c).map((row) => [c, ...butlast(row)]),
          rows.filter((row) => row[0] === c),
        ),
      );
    },
  }),
  lemma("inverse_bwt", "A valid list comes back from its transform.", {
    walk: true,
    forAll: { s: validLists },
    assuming: { valid: ({ s }) => validList(s) },
    shows: ({ s }, { bwt, inverseBwt }) => equal(inverseBwt(bwt(s)), s),
  }),
  lemma("banana", "For banana$ the transform is annb$aa, ana starts at 1 and 3, and the LCP array is 0 0 1 3 0 0 2.", {
    forAll: { s: oneOf<Text>(BANANA) },
    shows: ({ s }, { bwt, lcpArray, occurrences }) =>
      allOf(
        equal(bwt(s), [1, 3, 3, 2, 0, 1, 1]),
        equal(occurrences(s, [1, 3, 1]), [1, 3]),
        equal(lcpArray(s, simpleSaca(s)), [0, 0, 1, 3, 0, 0, 2]),
      ),
  }),
];
