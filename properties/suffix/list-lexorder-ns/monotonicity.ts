// List_Lexorder_NS: a renaming that keeps the order of letters keeps lex'. Functions on letters are given as tables.

import { Set as FiniteSet } from "immutable";
import {
  allOf,
  type Domain,
  equal,
  iff,
  type Lemma,
  permutationOf,
  type Variables,
  vectorOf,
} from "../../../harness/index.js";
import { same } from "../../../spec/prelude/index.js";
import type { Comparison } from "../../../spec/suffix/classical-order.js";
import { nslexordp } from "../../../spec/suffix/index.js";
import type { Text } from "../../../spec/suffix/library.js";
import { drawFrom, steered } from "../generators.js";
import type { ListPair } from "../support/cases.js";
import { lettersDecide } from "../support/conditions.js";
import { subset } from "../support/logic.js";
import {
  asymmetricOn,
  carrierLetter,
  type Letters,
  letterSets,
  pairsWhere,
  type RelationProperty,
  relatedBy,
  relationOnSet,
  relationsOn,
  totalOn,
  UNIV,
  withTwoWords,
  wordsOver,
  xsOverA,
  ysOverA,
} from "../support/relations.js";
import { isabelleTheory } from "../support/theory.js";

const { lemma } = isabelleTheory("order/List_Lexorder_NS");

type Renaming = {
  readonly A: Letters;
  readonly B: Letters;
  readonly f: Letters;
  readonly orda: Comparison<number>;
  readonly ordb: Comparison<number>;
};

const tables = vectorOf(carrierLetter, UNIV.length);
const permutations = permutationOf(UNIV);
const mostlyBijections = steered(tables, (random, scale) => drawFrom(permutations, random, scale));

const map = (f: Letters, xs: Text): Text => xs.map((x) => f[x]);

/** On the image of `A`, a letter of `A` that `f` sends there; elsewhere 0. */
const inverseOn = (A: Letters, f: Letters): Letters => UNIV.map((b) => A.find((a) => f[a] === b) ?? 0);

/** A relation `orda`, a function `f` and, mostly, the images `B` of `A` and `ordb` of `orda`. */
const renamed = (functions: Domain<Letters>, ...properties: readonly RelationProperty[]): Variables<Renaming> =>
  relationOnSet(...properties)
    .and({ f: functions })
    .and(({ A, f, cmp }) => ({
      B: steered(letterSets, () => map(f, A)),
      imagePairs: steered(relationsOn(map(f, A), ...properties), (random) =>
        pairsWhere((x, y) =>
          subset([x, y], map(f, A))
            ? A.some((a) => A.some((b) => f[a] === x && f[b] === y && cmp(a, b)))
            : random.nextBoolean(),
        ),
      ),
    }))
    .let(({ cmp, imagePairs }) => ({ orda: cmp, ordb: relatedBy(imagePairs) }));

const bijective = (f: Letters, A: Letters, B: Letters): boolean =>
  FiniteSet(map(f, A)).equals(FiniteSet(B)) && new Set(A).size === new Set(B).size;

const monotone = ({ A, f, orda, ordb }: Renaming): boolean =>
  A.every((a) => A.every((b) => !orda(a, b) || ordb(f[a], f[b])));

const isomorphism = {
  monotone,
  asymmetricOnA: ({ A, orda }: Renaming): boolean => asymmetricOn(A, orda),
  totalOnA: ({ A, orda }: Renaming): boolean => totalOn(A, orda),
  asymmetricOnB: ({ B, ordb }: Renaming): boolean => asymmetricOn(B, ordb),
  totalOnB: ({ B, ordb }: Renaming): boolean => totalOn(B, ordb),
  fBijective: ({ f, A, B }: Renaming): boolean => bijective(f, A, B),
};

const orderedOverB = {
  overB: ({ B, xs, ys }: Renaming & ListPair): boolean => subset([...xs, ...ys], B),
  ordered: ({ ordb, xs, ys }: Renaming & ListPair): boolean => nslexordp(ordb, xs, ys),
};

const linearRenaming = renamed(mostlyBijections, "asymmetric", "total");
const wordsOverImage = linearRenaming
  .and(({ B }) => ({ xs: wordsOver(B) }))
  .and(({ B, xs }) => ({ ys: wordsOver(B, xs) }));

export const monotonicityLemmas: readonly Lemma[] = [
  lemma("monotone_on_nslexordp", "A function that is monotone on A keeps the order of lists over A.", {
    forAll: withTwoWords(renamed(tables)),
    assuming: { monotone, xsOverA, ysOverA, ordered: ({ orda, xs, ys }) => nslexordp(orda, xs, ys) },
    covering: { lettersDecide },
    shows: ({ f, ordb, xs, ys }) => nslexordp(ordb, map(f, xs), map(f, ys)),
  }),
  lemma("monotone_on_bij_betw_inv_nslexordp", "The inverse of an order isomorphism keeps the order of lists.", {
    forAll: wordsOverImage.and(({ A, f }) => ({ g: steered(mostlyBijections, () => inverseOn(A, f)) })),
    assuming: {
      ...isomorphism,
      gBijective: ({ g, A, B }) => bijective(g, B, A),
      inverses: ({ f, g, A, B }) => same(map(g, map(f, A)), A) && same(map(f, map(g, B)), B),
      ...orderedOverB,
    },
    covering: { lettersDecide },
    shows: ({ g, orda, xs, ys }) => nslexordp(orda, map(g, xs), map(g, ys)),
  }),
  lemma("monotone_on_bij_betw_nslexordp", "An order isomorphism has an inverse that undoes it on lists, in order.", {
    forAll: wordsOverImage.and(({ A }) => ({ zs: wordsOver(A) })).let(({ A, f }) => ({ g: inverseOn(A, f) })),
    assuming: { ...isomorphism, ...orderedOverB, zsOverA: ({ A, zs }) => subset(zs, A) },
    covering: { lettersDecide },
    shows: ({ A, f, g, orda, xs, ys, zs }) =>
      allOf(
        subset(map(g, xs), A),
        equal(map(f, map(g, xs)), xs),
        equal(map(g, map(f, zs)), zs),
        nslexordp(orda, map(g, xs), map(g, ys)),
      ),
  }),
  lemma("monotone_on_iff_nslexordp", "Lists are ordered exactly when their images under an order isomorphism are.", {
    forAll: withTwoWords(linearRenaming),
    assuming: { ...isomorphism, xsOverA, ysOverA },
    covering: { lettersDecide },
    factor: 2,
    shows: ({ f, orda, ordb, xs, ys }) => iff(nslexordp(orda, xs, ys), nslexordp(ordb, map(f, xs), map(f, ys))),
  }),
];
