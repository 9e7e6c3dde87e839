// Bucket_Insert_Verification and Induce_Verification: the loop inserts as the recursion does, and so sorts alike.

import { below, equal, type Lemma, listOf, nat, upTo, variables } from "../../../harness/index.js";
import { at, listUpdate, monus } from "../../../spec/prelude/index.js";
import { absBucketInsert } from "../../../spec/suffix/sais/abs-induce.js";
import {
  bucketInsert,
  bucketInsertBase,
  bucketInsertStep,
  type InsertionInput,
  saInduce,
  saInduceR0,
  saInduceR1,
} from "../../../spec/suffix/sais/induce.js";
import type { Arrays, LoopState } from "../../../spec/suffix/sais/placement.js";
import { repeat } from "../../../spec/suffix/sais/repeat.js";
import { orUnspecified } from "./claims.js";
import {
  alphabetMaps,
  anyPointers,
  indicesInto,
  inducing,
  nonEmptyTexts,
  sortableTexts,
  typesOf,
} from "./generators.js";
import { inducible, typed } from "./hypotheses.js";
import { saisTheory } from "./theory.js";

const { lemma } = saisTheory("sais/proof/Bucket_Insert_Verification", 0.3);
const induce = saisTheory("sais/proof/Induce_Verification", 0.4);

/** Any arrays, and positions of the text to insert: reading the letter of another would be unspecified. */
const insertion = variables({ alpha: alphabetMaps, T: nonEmptyTexts }).and((text) => ({
  B: anyPointers(text),
  SA: indicesInto(text.T),
  xs: listOf(below(text.T.length), { reach: 8 }),
}));

const withFirst = insertion
  .and(({ T }) => ({ a: below(T.length) }))
  .let(({ alpha, T, B, a }) => ({ b: alpha(at(T, a)), k: monus(at(B, alpha(at(T, a))), 1) }));

const arraysOf = ([B, SA]: LoopState): Arrays => [B, SA];

const sortable = inducing(sortableTexts).and(({ T }) => ({ ST: typesOf(T) }));
const anyOrder = inducing(nonEmptyTexts);

export const concreteInsertionLemmas: readonly Lemma[] = [
  lemma(
    "abs_bucket_insert_step_cons",
    "A step does the same to the arrays when its item moves one place down the list.",
    {
      forAll: insertion.and(({ xs }) => ({ a: nat, i: below(xs.length) })),
      shows: ({ alpha, T, B, SA, xs, a, i }) =>
        equal(
          arraysOf(bucketInsertStep([B, SA, i + 1], [alpha, T, [a, ...xs]])),
          arraysOf(bucketInsertStep([B, SA, i], [alpha, T, xs])),
        ),
    },
  ),
  lemma(
    "abs_bucket_insert_base_cons'",
    "Several steps do the same to the arrays when their items move one place down the list.",
    {
      forAll: insertion
        .and(({ xs }) => ({ a: nat, i: upTo(xs.length) }))
        .and(({ xs, i }) => ({ n: upTo(xs.length - i) })),
      shows: ({ alpha, T, B, SA, xs, a, i, n }) =>
        equal(
          arraysOf(repeat<LoopState, InsertionInput>(n, bucketInsertStep, [B, SA, i + 1], [alpha, T, [a, ...xs]])),
          arraysOf(repeat<LoopState, InsertionInput>(n, bucketInsertStep, [B, SA, i], [alpha, T, xs])),
        ),
    },
  ),
  lemma(
    "bucket_insert_base_cons",
    "The loop leaves the arrays that it would after its first item was placed by hand.",
    {
      forAll: withFirst,
      shows: ({ alpha, T, B, SA, xs, a, b, k }) =>
        equal(
          arraysOf(bucketInsertBase(alpha, T, B, SA, [a, ...xs])),
          arraysOf(bucketInsertBase(alpha, T, listUpdate(B, b, k), listUpdate(SA, k, a), xs)),
        ),
    },
  ),
  lemma(
    "bucket_insert_cons",
    "Inserting a list is placing its first item below its pointer, and then inserting the rest.",
    {
      forAll: withFirst,
      shows: ({ alpha, T, B, SA, xs, a, b, k }) =>
        equal(
          bucketInsert(alpha, T, B, SA, [a, ...xs]),
          bucketInsert(alpha, T, listUpdate(B, b, k), listUpdate(SA, k, a), xs),
        ),
    },
  ),
  lemma("abs_bucket_insert_eq", "Insertion by recursion and by the loop give the same array.", {
    forAll: insertion,
    shows: ({ alpha, T, B, SA, xs }) => equal(absBucketInsert(alpha, T, B, SA, xs), bucketInsert(alpha, T, B, SA, xs)),
  }),

  induce.lemma("sa_induce_to_r0", "With the concrete scans, induced sorting gives the abstract result.", {
    forAll: inducing(sortableTexts),
    assuming: inducible,
    shows: ({ alpha, T, LMS }, { absSaInduce }) => equal(absSaInduce(alpha, T, LMS), saInduceR0(alpha, T, LMS)),
  }),
  induce.lemma("sa_induce_r0_to_r1", "Being given the right types is as good as computing them.", {
    forAll: anyOrder.and(({ T }) => ({ ST: typesOf(T) })),
    assuming: typed,
    shows: ({ alpha, T, ST, LMS }) =>
      equal(
        orUnspecified(() => saInduceR0(alpha, T, LMS)),
        orUnspecified(() => saInduceR1(alpha, T, ST, LMS)),
      ),
  }),
  induce.lemma("sa_induce_to_r1", "Given the right types, induced sorting gives the abstract result.", {
    forAll: sortable,
    assuming: { ...inducible, ...typed },
    shows: ({ alpha, T, ST, LMS }, { absSaInduce }) => equal(absSaInduce(alpha, T, LMS), saInduceR1(alpha, T, ST, LMS)),
  }),
  induce.lemma("sa_induce_r1_to_r2", "Inserting by the loop changes nothing, whatever the types and the list.", {
    forAll: anyOrder.and(({ T }) => ({ ST: typesOf(T) })),
    shows: ({ alpha, T, ST, LMS }) =>
      equal(
        orUnspecified(() => saInduceR1(alpha, T, ST, LMS)),
        orUnspecified(() => saInduce(alpha, T, ST, LMS)),
      ),
  }),
  induce.lemma("abs_sa_induce_to_r2", "Concrete induced sorting gives the abstract result.", {
    forAll: sortable,
    assuming: { ...inducible, ...typed },
    shows: ({ alpha, T, ST, LMS }, { absSaInduce }) => equal(absSaInduce(alpha, T, LMS), saInduce(alpha, T, ST, LMS)),
  }),
];
