// The paper's running example, yadayadayada$, and the answers on lists that are too short to sort.

import { allOf, equal, type Lemma, listOf, oneOf, upTo, variables } from "../../../harness/index.js";
import { replicate, upt } from "../../../spec/prelude/index.js";
import type { Text } from "../../../spec/suffix/library.js";
import { lmsSlice } from "../../../spec/suffix/lms-slice.js";
import { absInduceL } from "../../../spec/suffix/sais/abs-induce.js";
import { identity } from "../../../spec/suffix/sais/alphabet.js";
import { bucketStarts } from "../../../spec/suffix/sais/buckets.js";
import { absReduced } from "./algorithm.js";
import { lmsPositions } from "./generators.js";
import { withLmsPlaced } from "./loop-states.js";
import { PAPER, saisTheory } from "./theory.js";

const { lemma } = saisTheory("sais", 1, PAPER);

const LETTERS = "$ady";

const encoded = (word: string): Text => Array.from(word, (letter) => LETTERS.indexOf(letter));
const decoded = (text: Text, letters: string = LETTERS): string => text.map((x) => letters[x]).join("");

const example = variables({ word: oneOf("yadayadayada$") }).let(({ word }) => ({ S: encoded(word) }));

/** The LMS positions in the order of their suffixes. */
const SORTED_LMS = [12, 9, 5, 1, 7, 3];
const EMPTY = 13;

export const figureLemmas: readonly Lemma[] = [
  lemma("figure_2", "In yadayadayada$ the sentinel and every a but the last are of type S.", {
    aliases: ["Figure 2"],
    forAll: example,
    shows: ({ S }, { getSuffixTypes }) => equal(getSuffixTypes(S).join(""), "LSLSLSLSLSLLS"),
  }),
  lemma("figure_4", "The LMS slices of yadayadayada$ reduce it to BCBCA$.", {
    aliases: ["Figure 4"],
    forAll: example,
    shows: ({ S }) =>
      allOf(
        equal(
          lmsPositions(S).map((i) => decoded(lmsSlice(S, i))),
          ["ada", "aya", "ada", "aya", "ada$", "$"],
        ),
        equal(decoded(absReduced(S), "$ABC"), "BCBCA$"),
      ),
  }),
  lemma("figure_6", "From the sorted LMS suffixes of yadayadayada$, the L scan fills the front of each bucket.", {
    aliases: ["Figure 6"],
    forAll: example.let(({ S }) => ({ SA: withLmsPlaced({ alpha: identity, T: S }, SORTED_LMS) })),
    shows: ({ S, SA }) =>
      allOf(
        equal(SA, [12, EMPTY, 9, 5, 1, 7, 3, ...replicate(6, EMPTY)]),
        equal(absInduceL(identity, S, bucketStarts(identity, S), SA), [12, 11, 9, 5, 1, 7, 3, 10, 6, 2, 8, 4, 0]),
      ),
  }),
  lemma("figure_8", "After the S scan the array is the suffix array of yadayadayada$.", {
    aliases: ["Figure 8"],
    forAll: example.let(() => ({ SA: [12, 11, 9, 5, 1, 7, 3, 10, 6, 2, 8, 4, 0] })),
    shows: ({ S, SA }, { absSaInduce, sais }) =>
      allOf(equal(absSaInduce(identity, S, SORTED_LMS), SA), equal(sais(S), SA)),
  }),
  lemma("short_lists", "A list of at most one letter, valid or not, gets its positions in order.", {
    aliases: ["Figure 9", "Figure 13"],
    forAll: { T: listOf(upTo(255), { maxLength: 1 }) },
    assuming: { short: ({ T }) => T.length <= 1 },
    shows: ({ T }, { absSais, sais }) => allOf(equal(absSais(T), upt(0, T.length)), equal(sais(T), upt(0, T.length))),
  }),
];
