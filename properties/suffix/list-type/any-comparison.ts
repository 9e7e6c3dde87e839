// List_Type: the type of a list under an arbitrary comparison of letters.

import { allOf, type Domain, differ, equal, iff, type Lemma, type Variables } from "../../../harness/index.js";
import { replicate } from "../../../spec/prelude/index.js";
import { listType, nslexordp } from "../../../spec/suffix/index.js";
import type { Text } from "../../../spec/suffix/library.js";
import { pick, steered } from "../generators.js";
import type { Headed } from "../support/cases.js";
import { lettersDecide, longRun, oneRun } from "../support/conditions.js";
import { allAre, runThen } from "../support/logic.js";
import {
  carrierLetter,
  irreflexive,
  type Letters,
  type Related,
  relation,
  relationOnSet,
  total,
  transitive,
  withWord,
  words,
  wordsOver,
  xsOverA,
  ysOverA,
} from "../support/relations.js";
import { isabelleTheory } from "../support/theory.js";

const { lemma } = isabelleTheory("sais/prop/List_Type");

const withHead = (earlier: Variables<Related>): Variables<Related & { readonly x: number }> =>
  earlier.and(({ A }) => ({ x: steered(carrierLetter, (random) => pick(A, random)) }));

/** Adds a list `x # xs` that is mostly over `A`, and often starts with a run. */
const withRun = (earlier: Variables<Related>): Variables<Related & Headed> =>
  withHead(earlier).and(({ A, x }) => ({ xs: wordsOver(A, [x, x]) }));

/** Any word; mostly a short run of `x` and then one of the given letters. */
const runsEndingIn = (x: number, ends: Letters): Domain<Text> =>
  steered(words, (random) => [...replicate(random.nextInt(0, 1), x), pick(ends, random) ?? x]);

const risingAndFalling = withHead(relationOnSet("total", "transitive")).and(({ A, cmp, x }) => ({
  xs: runsEndingIn(
    x,
    A.filter((b) => cmp(x, b)),
  ),
  ys: runsEndingIn(
    x,
    A.filter((b) => !cmp(x, b)),
  ),
}));

const twoLetters = withWord(relation()).and({ x: carrierLetter, y: carrierLetter });

const xInA = ({ A, x }: Related & Headed): boolean => A.includes(x);

export const listTypeLemmas: readonly Lemma[] = [
  lemma("list_type_cons_same", "Doubling the first letter keeps the type, if the comparison is irreflexive there.", {
    forAll: withRun(relationOnSet("irreflexive")),
    assuming: { irreflexive, xInA },
    shows: ({ cmp, x, xs }) => iff(listType(cmp, [x, x, ...xs]) === "S", listType(cmp, [x, ...xs]) === "S"),
  }),
  lemma("list_type_nil", "The empty list has type L under every comparison.", {
    forAll: relation(),
    shows: ({ cmp }) => equal(listType(cmp, []), "L"),
  }),
  lemma("list_type_singleton", "A list of one letter has type S under every comparison.", {
    forAll: relation().and({ x: carrierLetter }),
    shows: ({ cmp, x }) => equal(listType(cmp, [x]), "S"),
  }),
  lemma("list_type_cons_diff1", "A list whose first letter comes before its second has type S.", {
    forAll: twoLetters,
    assuming: { related: ({ cmp, x, y }) => cmp(x, y) },
    shows: ({ cmp, x, y, xs }) => equal(listType(cmp, [x, y, ...xs]), "S"),
  }),
  lemma("list_type_cons_diff2", "A list whose first letter neither precedes nor equals its second has type L.", {
    forAll: twoLetters,
    assuming: { unrelated: ({ cmp, x, y }) => !cmp(x, y), unequal: ({ x, y }) => x !== y },
    shows: ({ cmp, x, y, xs }) => equal(listType(cmp, [x, y, ...xs]), "L"),
  }),
  lemma("list_type_s_neq_nil", "A list of type S is not empty.", {
    forAll: withWord(relation()),
    assuming: { typeS: ({ cmp, xs }) => listType(cmp, xs) === "S" },
    shows: ({ xs }) => differ(xs, []),
  }),
  lemma("list_type_s_hd_cmp", "In a list of type S, the first letter precedes or equals the second.", {
    forAll: twoLetters,
    assuming: { typeS: ({ cmp, x, y, xs }) => listType(cmp, [x, y, ...xs]) === "S" },
    covering: { unrelated: ({ cmp, x, y }) => !cmp(x, y) },
    shows: ({ cmp, x, y }) => cmp(x, y) || x === y,
  }),
  lemma("list_type_l_hd_cmp", "In a list of type L, the first letter does not precede the second, or equals it.", {
    forAll: twoLetters,
    assuming: { typeL: ({ cmp, x, y, xs }) => listType(cmp, [x, y, ...xs]) === "L" },
    shows: ({ cmp, x, y }) => !cmp(x, y) || x === y,
  }),
  lemma("list_type_repl", "A run of one letter has type S.", {
    forAll: relationOnSet("irreflexive")
      .and({ x: carrierLetter })
      .and(({ x }) => ({ xs: steered(words, (random) => replicate(random.nextInt(1, 6), x)) })),
    assuming: { irreflexive, xInA, onlyX: ({ x, xs }) => xs.length > 0 && allAre(x, xs) },
    shows: ({ cmp, x, xs }) => equal(listType(cmp, [x, ...xs]), "S"),
  }),
  lemma("list_type_s_ex", "A list of type S is one run, or a run and then a letter that comes later.", {
    forAll: withRun(relation()),
    assuming: { typeS: ({ cmp, x, xs }) => listType(cmp, [x, ...xs]) === "S" },
    covering: { oneRun, longRun },
    shows: ({ cmp, x, xs }) => allAre(x, xs) || runThen(x, xs, (b) => cmp(x, b)),
  }),
  lemma("list_type_l_type_ex", "Under a total comparison, a list of type L is a run and then an earlier letter.", {
    forAll: withRun(relationOnSet("total")),
    assuming: { typeL: ({ cmp, x, xs }) => listType(cmp, [x, ...xs]) === "L", total, xInA, xsOverA },
    covering: { longRun },
    shows: ({ cmp, x, xs }) => runThen(x, xs, (b) => cmp(b, x)),
  }),
  lemma("l_less_than_s_type_list_type", "Under a total, transitive comparison, L comes before S after one letter.", {
    forAll: risingAndFalling,
    assuming: {
      firstIsS: ({ cmp, x, xs }) => listType(cmp, [x, ...xs]) === "S",
      secondIsL: ({ cmp, x, ys }) => listType(cmp, [x, ...ys]) === "L",
      total,
      transitive,
      xInA,
      xsOverA,
      ysOverA,
    },
    covering: { longRun, lettersDecide },
    shows: ({ cmp, x, xs, ys }) => nslexordp(cmp, [x, ...ys], [x, ...xs]),
  }),
  lemma("list_type_cons_diff_type1", "Where type S is followed by type L, the first letter precedes the second.", {
    forAll: twoLetters,
    assuming: {
      typeS: ({ cmp, x, y, xs }) => listType(cmp, [x, y, ...xs]) === "S",
      tailIsL: ({ cmp, y, xs }) => listType(cmp, [y, ...xs]) === "L",
    },
    shows: ({ cmp, x, y }) => cmp(x, y),
  }),
  lemma("list_type_cons_diff_type2", "Where L is followed by S, the first letter neither precedes nor is the second.", {
    forAll: twoLetters,
    assuming: {
      typeL: ({ cmp, x, y, xs }) => listType(cmp, [x, y, ...xs]) === "L",
      tailIsS: ({ cmp, y, xs }) => listType(cmp, [y, ...xs]) === "S",
    },
    shows: ({ cmp, x, y }) => allOf(!cmp(x, y), differ(x, y)),
  }),
];
