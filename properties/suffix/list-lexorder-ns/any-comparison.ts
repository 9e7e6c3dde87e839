// List_Lexorder_NS: how lex' over an arbitrary relation takes lists apart.

import { List } from "immutable";
import { iff, type Lemma } from "../../../harness/index.js";
import type { Comparison } from "../../../spec/suffix/classical-order.js";
import { nslexordp } from "../../../spec/suffix/index.js";
import type { Text } from "../../../spec/suffix/library.js";
import { nslexord, nslexordrec } from "../../../spec/suffix/list-lexorder-ns.js";
import { pick, steered } from "../generators.js";
import { listsAgreeAtFirst, longRun, oneRun } from "../support/conditions.js";
import { allAre, runThen, splitAtRelated } from "../support/logic.js";
import {
  carrierLetter,
  irreflexive,
  irreflexiveOn,
  relation,
  UNIV,
  withTwoWords,
  withWord,
  words,
} from "../support/relations.js";
import { isabelleTheory } from "../support/theory.js";

const { lemma } = isabelleTheory("order/List_Lexorder_NS");

const oneWord = withWord(relation());
const twoWords = withTwoWords(relation());
const twoHeads = twoWords
  .and({ a: carrierLetter })
  .and(({ a }) => ({ b: steered(carrierLetter, (random) => (random.nextBoolean() ? a : undefined)) }));
const afterPrefix = twoWords.and({ u: words });
const irreflexiveAfterPrefix = withTwoWords(relation("irreflexive")).and({ u: words });
const letterAndTail = oneWord.and(({ xs }) => ({ x: steered(carrierLetter, () => xs[0]) }));

/** Isabelle's `lex`: equal lengths, and a related pair after a common prefix. */
const lex = (cmp: Comparison<number>, xs: Text, ys: Text): boolean =>
  xs.length === ys.length && splitAtRelated(xs, ys, cmp);

export const anyComparisonLemmas: readonly Lemma[] = [
  lemma("nslexord_eq_nslexordp", "Lex' is the same whether the relation is a set of pairs or a predicate.", {
    forAll: twoWords,
    covering: { listsAgreeAtFirst },
    shows: ({ r, cmp, xs, ys }) => iff(nslexord(r, xs, ys), nslexordp(cmp, xs, ys)),
  }),
  lemma("nslexord_Nil_left", "The empty list comes before no list.", {
    forAll: oneWord,
    shows: ({ r, xs }) => !nslexord(r, [], xs),
  }),
  lemma("nslexord_Nil_right", "Exactly the non-empty lists come before the empty one.", {
    forAll: oneWord,
    shows: ({ r, xs }) => iff(nslexord(r, xs, []), xs.length > 0),
  }),
  lemma("nslexord_cons_cons", "Related heads decide for a set of pairs; equal heads leave it to the tails.", {
    forAll: twoHeads,
    covering: { tailsDecide: ({ cmp, a, b }) => a === b && !cmp(a, b) },
    shows: ({ r, a, b, xs, ys }) =>
      iff(nslexord(r, [a, ...xs], [b, ...ys]), r.has(List([a, b])) || (a === b && nslexord(r, xs, ys))),
  }),
  lemma("nslexordp_cons_cons", "Related heads decide for a predicate; equal heads leave it to the tails.", {
    forAll: twoHeads,
    covering: { tailsDecide: ({ cmp, a, b }) => a === b && !cmp(a, b) },
    shows: ({ cmp, a, b, xs, ys }) =>
      iff(nslexordp(cmp, [a, ...xs], [b, ...ys]), cmp(a, b) || (a === b && nslexordp(cmp, xs, ys))),
  }),
  lemma("nslexord_same_pref_iff", "A shared prefix matters only if one of its letters is related to itself.", {
    forAll: afterPrefix,
    covering: { prefixDecides: ({ r, cmp, u, xs, ys }) => !irreflexiveOn(u, cmp) && !nslexord(r, xs, ys) },
    shows: ({ r, u, xs, ys }) =>
      iff(nslexord(r, [...u, ...xs], [...u, ...ys]), u.some((x) => r.has(List([x, x]))) || nslexord(r, xs, ys)),
  }),
  lemma("nslexord_same_pref_if_irrefl", "Under an irreflexive relation a shared prefix changes nothing.", {
    forAll: irreflexiveAfterPrefix,
    assuming: { irreflexive },
    shows: ({ r, u, xs, ys }) => iff(nslexord(r, [...u, ...xs], [...u, ...ys]), nslexord(r, xs, ys)),
  }),
  lemma("nslexord_append_leftI", "A list comes after each of its proper extensions, whatever the relation.", {
    forAll: twoWords,
    assuming: { extended: ({ ys }) => ys.length > 0 },
    shows: ({ r, xs, ys }) => nslexord(r, [...xs, ...ys], xs),
  }),
  lemma("nslexord_append_left_rightI", "Two related letters after a shared prefix order the lists.", {
    forAll: afterPrefix.and({ a: carrierLetter, b: carrierLetter }),
    assuming: { related: ({ cmp, a, b }) => cmp(a, b) },
    shows: ({ r, u, a, b, xs, ys }) => nslexord(r, [...u, a, ...xs], [...u, b, ...ys]),
  }),
  lemma("nslexord_append_rightI", "Ordered lists stay ordered behind a shared prefix.", {
    forAll: afterPrefix,
    assuming: { ordered: ({ r, xs, ys }) => nslexord(r, xs, ys) },
    shows: ({ r, u, xs, ys }) => nslexord(r, [...u, ...xs], [...u, ...ys]),
  }),
  lemma("nslexord_append_rightD", "Under an irreflexive relation, ordered lists can lose a shared prefix.", {
    forAll: irreflexiveAfterPrefix,
    assuming: { ordered: ({ r, u, xs, ys }) => nslexord(r, [...u, ...xs], [...u, ...ys]), irreflexive },
    shows: ({ r, xs, ys }) => nslexord(r, xs, ys),
  }),
  lemma("nslexord_lex", "On lists of one length, lex' is the usual lexicographic product.", {
    forAll: oneWord.and(({ xs }) => ({
      ys: steered(words, (random) => xs.map((x) => (random.nextInt(0, 2) === 0 ? (pick(UNIV, random) ?? x) : x))),
    })),
    covering: { listsAgreeAtFirst, unequalLengths: ({ xs, ys }) => xs.length !== ys.length },
    shows: ({ r, cmp, xs, ys }) => iff(lex(cmp, xs, ys), nslexord(r, xs, ys) && xs.length === ys.length),
  }),
  lemma("nslexordp_eq_nslexordrec", "The recursive form of lex' agrees with the one that splits the lists.", {
    forAll: twoWords,
    covering: { listsAgreeAtFirst },
    shows: ({ cmp, xs, ys }) => iff(nslexordp(cmp, xs, ys), nslexordrec(cmp, xs, ys)),
  }),
  lemma("nslexordp_cons1_exE", "A list that comes after its tail is a run and then a letter before the run's.", {
    forAll: letterAndTail,
    assuming: { afterItsTail: ({ cmp, x, xs }) => nslexordp(cmp, xs, [x, ...xs]) },
    covering: { longRun },
    shows: ({ cmp, x, xs }) => runThen(x, xs, (a) => cmp(a, x)),
  }),
  lemma("nslexordp_cons2_exE", "A list that comes before its tail is one run, or a run and then a later letter.", {
    forAll: letterAndTail,
    assuming: { beforeItsTail: ({ cmp, x, xs }) => nslexordp(cmp, [x, ...xs], xs) },
    covering: { oneRun, longRun },
    shows: ({ cmp, x, xs }) => allAre(x, xs) || runThen(x, xs, (a) => cmp(x, a)),
  }),
];
