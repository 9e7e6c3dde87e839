// Arbitrary relations on a type of four letters, for the lemmas that hold of lex' over any comparison.

import type { Random } from "fast-check";
import { Set as FiniteSet, List } from "immutable";
import { customDomain, type Domain, listOf, type Variables, variables, vectorOf } from "../../../harness/index.js";
import { type BoundedSort, ofSort } from "../../../harness/lemmas/domains/domain.js";
import { take, upt } from "../../../spec/prelude/index.js";
import type { Comparison } from "../../../spec/suffix/classical-order.js";
import type { Text } from "../../../spec/suffix/library.js";
import type { Relation } from "../../../spec/suffix/list-lexorder-ns.js";
import { pick, steered } from "../generators.js";
import type { ListPair } from "./cases.js";
import { subset } from "./logic.js";

export type Letters = readonly number[];
export type Pairs = readonly (readonly number[])[];

/** The whole type. A transitive triple and one letter outside it need four. */
export const UNIV: Letters = upt(0, 4);

const LETTER: BoundedSort = { kind: "nat", below: UNIV.length };

export const carrierLetter: Domain<number> = ofSort(
  LETTER,
  customDomain({
    description: `0..${UNIV.length - 1}`,
    largestSize: UNIV.length - 1,
    ofSize: (size) => UNIV.slice(size, size + 1),
    draw: (random) => random.nextInt(0, UNIV.length - 1),
    shrink: (value) => upt(0, value),
    refit: (value) => [value],
    sizeOf: (value) => value,
  }),
);

export const words: Domain<Text> = listOf(carrierLetter, { reach: 6 });

export const letterSets: Domain<Letters> = steered(words, (random) => UNIV.filter(() => random.nextInt(0, 3) > 0));

/** Any word; mostly one over `A` that starts like `other`. */
export const wordsOver = (A: Letters, other: Text = []): Domain<Text> =>
  steered(words, (random) => [
    ...take(random.nextInt(0, other.length + 1), other),
    ...upt(0, random.nextInt(0, other.length > 0 ? 2 : 6)).flatMap(() => pick(A, random) ?? []),
  ]);

export const relatedBy =
  (pairs: Pairs): Comparison<number> =>
  (a, b) =>
    pairs.some(([x, y]) => x === a && y === b);

const pairsOf = (A: Letters): Pairs => A.flatMap((a) => A.map((b) => [a, b]));

export const totalOn = (A: Letters, cmp: Comparison<number>): boolean =>
  pairsOf(A).every(([a, b]) => a === b || cmp(a, b) || cmp(b, a));

export const irreflexiveOn = (A: Letters, cmp: Comparison<number>): boolean => !A.some((a) => cmp(a, a));

export const asymmetricOn = (A: Letters, cmp: Comparison<number>): boolean =>
  !pairsOf(A).some(([a, b]) => cmp(a, b) && cmp(b, a));

export const transitiveOn = (A: Letters, cmp: Comparison<number>): boolean =>
  pairsOf(A).every(([a, c]) => cmp(a, c) || !A.some((b) => cmp(a, b) && cmp(b, c)));

type Matrix = boolean[][];

/** Each changes a relation, inside `A` only, until it has the property. */
const REPAIRS = {
  total(related: Matrix, A: Letters, random: Random): void {
    for (const [a, b] of pairsOf(A)) {
      if (a === b || related[a][b] || related[b][a]) continue;
      related[a][b] = random.nextBoolean();
      related[b][a] = !related[a][b];
    }
  },
  irreflexive(related: Matrix, A: Letters): void {
    for (const a of A) related[a][a] = false;
  },
  asymmetric(related: Matrix, A: Letters): void {
    for (const [a, b] of pairsOf(A)) related[a][b] &&= !related[b][a];
  },
  transitive(related: Matrix, A: Letters): void {
    for (const b of A) for (const [a, c] of pairsOf(A)) related[a][c] ||= related[a][b] && related[b][c];
  },
};

export type RelationProperty = keyof typeof REPAIRS;

/** A weak order, or nothing, with a few or many other pairs thrown in. */
function drawMatrix(random: Random): Matrix {
  const ranks = random.nextInt(0, 2) === 0 ? UNIV.map(() => random.nextInt(0, 9)) : UNIV.map(() => 0);
  const rarity = random.nextInt(1, 4);
  return UNIV.map((a) => UNIV.map((b) => ranks[a] < ranks[b] || random.nextInt(0, rarity) === 0));
}

export const pairLists: Domain<Pairs> = listOf(vectorOf(carrierLetter, 2), { reach: 10 });

export const pairsWhere = (test: Comparison<number>): Pairs => pairsOf(UNIV).filter(([a, b]) => test(a, b));

export const graphOf = (cmp: Comparison<number>): Relation<number> =>
  FiniteSet(pairsWhere(cmp).map((pair) => List(pair)));

/** Any relation; mostly one that has the properties on `A`, and is arbitrary outside it. */
export const relationsOn = (A: Letters, ...properties: readonly RelationProperty[]): Domain<Pairs> =>
  steered(pairLists, (random) => {
    const related = drawMatrix(random);
    for (const property of properties) if (random.nextInt(0, 5) > 0) REPAIRS[property](related, A, random);
    return pairsWhere((a, b) => related[a][b]);
  });

/** One relation in the two forms that the source uses: the set `r` and the predicate `cmp`. */
export type Related = { readonly A: Letters; readonly r: Relation<number>; readonly cmp: Comparison<number> };

/** A relation on a generated set `A` of letters. */
export const relationOnSet = (...properties: readonly RelationProperty[]): Variables<Related> =>
  withRelation(variables({ A: letterSets }), properties);

/** A relation on the whole type. */
export const relation = (...properties: readonly RelationProperty[]): Variables<Related> =>
  withRelation(
    variables({}).let(() => ({ A: UNIV })),
    properties,
  );

const withRelation = (
  earlier: Variables<{ readonly A: Letters }>,
  properties: readonly RelationProperty[],
): Variables<Related> =>
  earlier
    .and(({ A }) => ({ pairs: relationsOn(A, ...properties) }))
    .let(({ pairs }) => ({ cmp: relatedBy(pairs) }))
    .let(({ cmp }) => ({ r: graphOf(cmp) }));

type OverSet = { readonly A: Letters };

export const withWord = <V extends OverSet>(earlier: Variables<V>): Variables<V & { readonly xs: Text }> =>
  earlier.and(({ A }) => ({ xs: wordsOver(A) }));

export const withTwoWords = <V extends OverSet>(earlier: Variables<V>): Variables<V & ListPair> =>
  withWord(earlier).and(({ A, xs }) => ({ ys: wordsOver(A, xs) }));

export const total = ({ A, cmp }: Related): boolean => totalOn(A, cmp);
export const irreflexive = ({ A, cmp }: Related): boolean => irreflexiveOn(A, cmp);
export const asymmetric = ({ A, cmp }: Related): boolean => asymmetricOn(A, cmp);
export const transitive = ({ A, cmp }: Related): boolean => transitiveOn(A, cmp);
export const xsOverA = ({ A, xs }: OverSet & { readonly xs: Text }): boolean => subset(xs, A);
export const ysOverA = ({ A, ys }: OverSet & ListPair): boolean => subset(ys, A);
