// List_Lexorder_NS: lex' inherits totality, irreflexivity, asymmetry and transitivity from the letters.
// A property of the lists' order is tested on the lists that it quantifies over, so its premises are hypotheses here.

import type { Random } from "fast-check";
import { List } from "immutable";
import type { Domain, Lemma, Variables } from "../../../harness/index.js";
import { monus, same, take } from "../../../spec/prelude/index.js";
import { nslexordp } from "../../../spec/suffix/index.js";
import { commonPrefixLength, type Text } from "../../../spec/suffix/library.js";
import { nslexord } from "../../../spec/suffix/list-lexorder-ns.js";
import { pick, steered } from "../generators.js";
import type { ListPair } from "../support/cases.js";
import { equalLists, lettersDecide } from "../support/conditions.js";
import { subset } from "../support/logic.js";
import {
  asymmetric,
  irreflexive,
  type Related,
  relation,
  relationOnSet,
  total,
  transitive,
  UNIV,
  withTwoWords,
  withWord,
  wordsOver,
  xsOverA,
  ysOverA,
} from "../support/relations.js";
import { isabelleTheory } from "../support/theory.js";

const { lemma } = isabelleTheory("order/List_Lexorder_NS");

type Pair = Related & ListPair;
type Triple = Pair & { readonly zs: Text };

/** Any word; often one that leaves `word` at the given place, by a letter that is related to the one there. */
const wordsAfter = ({ A, cmp }: Related, word: Text, place: (random: Random) => number): Domain<Text> =>
  steered(wordsOver(A, word), (random) => {
    const n = place(random);
    const next = pick(
      (random.nextInt(0, 3) > 0 ? A : UNIV).filter((b) => b !== word[n] && cmp(word[n], b)),
      random,
    );
    return next === undefined ? undefined : [...take(n, word), next, ...take(random.nextInt(0, 2), word)];
  });

/** Three words that mostly part at one place, since only there does the order of letters have to be transitive. */
const withThreeWords = (earlier: Variables<Related>): Variables<Triple> =>
  withWord(earlier)
    .and((v) => ({ ys: wordsAfter(v, v.xs, (random) => random.nextInt(0, monus(v.xs.length, 1))) }))
    .and((v) => ({
      zs: wordsAfter(v, v.ys, (random) => (random.nextInt(0, 3) > 0 ? commonPrefixLength(v.xs, v.ys) : 0)),
    }));

const unequal = ({ xs, ys }: Pair): boolean => !same(xs, ys);
const zsOverA = ({ A, zs }: Triple): boolean => subset(zs, A);
const xsBeforeYs = ({ cmp, xs, ys }: Pair): boolean => nslexordp(cmp, xs, ys);
const ysBeforeZs = ({ cmp, ys, zs }: Triple): boolean => nslexordp(cmp, ys, zs);
const xsYsInOrder = ({ r, xs, ys }: Pair): boolean => nslexord(r, xs, ys);
const ysZsInOrder = ({ r, ys, zs }: Triple): boolean => nslexord(r, ys, zs);

const threeLettersMeet = ({ xs, ys, zs }: Triple): boolean => {
  const n = commonPrefixLength(xs, ys);
  return n === commonPrefixLength(ys, zs) && [xs, ys, zs].every((word) => n < word.length);
};

export const orderPropertyLemmas: readonly Lemma[] = [
  lemma("nslexord_total_on", "A set of pairs that is total on A orders any two different lists over A.", {
    forAll: withTwoWords(relationOnSet("total")),
    assuming: { total, xsOverA, ysOverA, unequal },
    covering: { lettersDecide },
    shows: ({ r, xs, ys }) => nslexord(r, xs, ys) || nslexord(r, ys, xs),
  }),
  lemma("nslexordp_totalp_on", "A predicate that is total on A orders any two different lists over A.", {
    forAll: withTwoWords(relationOnSet("total")),
    assuming: { total, xsOverA, ysOverA, unequal },
    covering: { lettersDecide },
    shows: ({ cmp, xs, ys }) => nslexordp(cmp, xs, ys) || nslexordp(cmp, ys, xs),
  }),
  lemma("nslexord_total", "A total set of pairs orders any two different lists.", {
    forAll: withTwoWords(relation("total")),
    assuming: { total, unequal },
    covering: { lettersDecide },
    shows: ({ r, xs, ys }) => nslexord(r, xs, ys) || nslexord(r, ys, xs),
  }),
  lemma("nslexordp_totalp", "A total predicate orders any two different lists.", {
    forAll: withTwoWords(relation("total")),
    assuming: { total, unequal },
    covering: { lettersDecide },
    shows: ({ cmp, xs, ys }) => nslexordp(cmp, xs, ys) || nslexordp(cmp, ys, xs),
  }),
  lemma("nslexord_linear", "If any two letters are equal or related, so are any two lists.", {
    forAll: withTwoWords(relation("total")),
    assuming: { total },
    covering: { lettersDecide, equalLists },
    shows: ({ r, xs, ys }) => nslexord(r, xs, ys) || same(xs, ys) || nslexord(r, ys, xs),
  }),
  lemma("nslexord_irrefl_on", "If a set of pairs is irreflexive on A, no list over A comes before itself.", {
    forAll: withWord(relationOnSet("irreflexive")),
    assuming: { irreflexive, xsOverA },
    shows: ({ r, xs }) => !nslexord(r, xs, xs),
  }),
  lemma("nslexordp_irreflp_on", "If a predicate is irreflexive on A, no list over A comes before itself.", {
    forAll: withWord(relationOnSet("irreflexive")),
    assuming: { irreflexive, xsOverA },
    shows: ({ cmp, xs }) => !nslexordp(cmp, xs, xs),
  }),
  lemma("nslexord_irreflexive", "If no letter is paired with itself, no list is.", {
    forAll: withWord(relation("irreflexive")),
    assuming: { noLoop: ({ r }) => UNIV.every((x) => !r.has(List([x, x]))) },
    shows: ({ r, xs }) => !nslexord(r, xs, xs),
  }),
  lemma("nslexord_irrefl", "Lex' over an irreflexive set of pairs is irreflexive.", {
    forAll: withWord(relation("irreflexive")),
    assuming: { irreflexive },
    shows: ({ r, xs }) => !nslexord(r, xs, xs),
  }),
  lemma("nslexordp_irreflp", "Lex' over an irreflexive predicate is irreflexive.", {
    forAll: withWord(relation("irreflexive")),
    assuming: { irreflexive },
    shows: ({ cmp, xs }) => !nslexordp(cmp, xs, xs),
  }),
  lemma("nslexord_asym_on", "A set of pairs that is asymmetric on A never orders lists over A both ways.", {
    forAll: withTwoWords(relationOnSet("asymmetric")),
    assuming: { asymmetric, xsOverA, ysOverA, xsYsInOrder },
    covering: { lettersDecide },
    shows: ({ r, xs, ys }) => !nslexord(r, ys, xs),
  }),
  lemma("nslexordp_asymp_on", "A predicate that is asymmetric on A never orders lists over A both ways.", {
    forAll: withTwoWords(relationOnSet("asymmetric")),
    assuming: { asymmetric, xsOverA, ysOverA, xsBeforeYs },
    covering: { lettersDecide },
    shows: ({ cmp, xs, ys }) => !nslexordp(cmp, ys, xs),
  }),
  lemma("nslexord_asym", "Lex' over an asymmetric set of pairs is asymmetric.", {
    forAll: withTwoWords(relation("asymmetric")),
    assuming: { asymmetric },
    neverTogether: { xsYsInOrder, reversed: ({ r, xs, ys }) => nslexord(r, ys, xs) },
  }),
  lemma("nslexordp_asymp", "Lex' over an asymmetric predicate is asymmetric.", {
    forAll: withTwoWords(relation("asymmetric")),
    assuming: { asymmetric, xsBeforeYs },
    covering: { lettersDecide },
    shows: ({ cmp, xs, ys }) => !nslexordp(cmp, ys, xs),
  }),
  lemma(
    "nslexord_asymmetric",
    "Under an asymmetric set of pairs, an ordered pair of lists is not ordered in reverse.",
    {
      forAll: withTwoWords(relation("asymmetric")),
      assuming: { asymmetric, xsYsInOrder },
      covering: { lettersDecide },
      shows: ({ r, xs, ys }) => !nslexord(r, ys, xs),
    },
  ),
  lemma("nslexord_trans_on", "A set of pairs that is transitive on A orders the lists over A transitively.", {
    forAll: withThreeWords(relationOnSet("transitive")),
    assuming: { transitive, xsOverA, ysOverA, zsOverA, xsYsInOrder, ysZsInOrder },
    covering: { threeLettersMeet },
    factor: 2,
    shows: ({ r, xs, zs }) => nslexord(r, xs, zs),
  }),
  lemma("nslexordp_transp_on", "A predicate that is transitive on A orders the lists over A transitively.", {
    forAll: withThreeWords(relationOnSet("transitive")),
    assuming: { transitive, xsOverA, ysOverA, zsOverA, xsBeforeYs, ysBeforeZs },
    covering: { threeLettersMeet },
    factor: 2,
    shows: ({ cmp, xs, zs }) => nslexordp(cmp, xs, zs),
  }),
  lemma("nslexord_trans", "Lex' over a transitive set of pairs is transitive.", {
    forAll: withThreeWords(relation("transitive")),
    assuming: { transitive, xsYsInOrder, ysZsInOrder },
    covering: { threeLettersMeet },
    factor: 2,
    shows: ({ r, xs, zs }) => nslexord(r, xs, zs),
  }),
  lemma("nslexordp_transp", "Lex' over a transitive predicate is transitive.", {
    forAll: withThreeWords(relation("transitive")),
    assuming: { transitive, xsBeforeYs, ysBeforeZs },
    covering: { threeLettersMeet },
    factor: 2,
    shows: ({ cmp, xs, zs }) => nslexordp(cmp, xs, zs),
  }),
];
