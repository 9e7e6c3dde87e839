// Buckets: the L, S and LMS parts of a bucket.

import {
  anyOf,
  atMost,
  equal,
  type Lemma,
  less,
  mapped,
  permutationOf,
  sublistOf,
  texts,
  variables,
} from "../../../harness/index.js";
import { nth, upt } from "../../../spec/prelude/index.js";
import { BOT, distinct, type Text } from "../../../spec/suffix/library.js";
import { suffixType } from "../../../spec/suffix/list-type.js";
import { type AlphabetMap, lastBucket } from "../../../spec/suffix/sais/alphabet.js";
import {
  bucket,
  bucketUpt,
  type Indices,
  lBucket,
  lBucketEnd,
  lBucketSize,
  lmsBucket,
  lmsBucketSize,
  lmsBucketStart,
  pureSBucket,
  pureSBucketSize,
  sBucket,
  sBucketSize,
  sBucketStart,
} from "../../../spec/suffix/sais/buckets.js";
import { positionIn, positionWhere } from "../generators.js";
import { nonEmpty, valid } from "../support/conditions.js";
import { disjoint, setOf, subset } from "./claims.js";
import {
  alphabetMaps,
  bucketIn,
  FEW_SLIPS,
  type MappedText,
  nearly,
  nonEmptyTexts,
  pointerCount,
  sortableTexts,
  usually,
} from "./generators.js";
import { monotone, sentinelAlone, twoOrMore } from "./hypotheses.js";
import { saisTheory } from "./theory.js";

const { lemma } = saisTheory("sais/prop/Buckets", 0.4);

const withLetter = variables({ alpha: alphabetMaps, T: nonEmptyTexts });
const oneBucket = variables({ alpha: alphabetMaps, T: texts }).and((text) => ({ b: bucketIn(text) }));

/** Selections of a bucket's L positions in any order, often all of them, and now and then with a stranger. */
const lSelection = oneBucket.and(({ alpha, T, b }) => {
  const members = [...lBucket(alpha, T, b)];
  return { ls: nearly(anyOf(permutationOf(members), sublistOf(members)), T.length) };
});

const ofTheBucket = ({ alpha, T, b, ls }: MappedText & { b: number; ls: Indices }): boolean =>
  ls.every((k) => k < T.length && suffixType(T, k) === "L" && alpha(T[k]) === b);

/** A position that is mostly of type S, and mostly its bucket. */
const sPosition = variables({ alpha: alphabetMaps, T: sortableTexts })
  .and(({ T }) => ({ x: positionWhere(T, (i) => suffixType(T, i) === "S") }))
  .and((values) => ({ b: usually(values.alpha(nth(BOT, values.T, values.x)), bucketIn(values), FEW_SLIPS) }));

const inLaterBucket = (alpha: AlphabetMap, T: Text, b: number, x: number): boolean =>
  upt(b + 1, pointerCount(alpha, T)).some((c) => bucket(alpha, T, c).has(x));

export const bucketPartLemmas: readonly Lemma[] = [
  lemma("l_bucket_subset_bucket", "A bucket's L positions belong to it.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => subset(lBucket(alpha, T, b), bucket(alpha, T, b)),
  }),
  lemma("bucket_upt_int_l_bucket", "A bucket's L positions are in no earlier bucket.", {
    forAll: oneBucket,
    assuming: { monotone },
    shows: ({ alpha, T, b }) => disjoint(bucketUpt(alpha, T, b), lBucket(alpha, T, b)),
  }),
  lemma("subset_l_bucket", "L positions whose letter maps to a bucket are among its L positions.", {
    forAll: lSelection,
    assuming: { ofTheBucket, noRepeat: ({ ls }) => distinct(ls) },
    shows: ({ alpha, T, b, ls }) => subset(setOf(ls), lBucket(alpha, T, b)),
  }),
  lemma("l_bucket_list_eq", "As many different L positions of a bucket as it has are all of them.", {
    forAll: lSelection,
    assuming: {
      ofTheBucket,
      noRepeat: ({ ls }) => distinct(ls),
      asMany: ({ alpha, T, b, ls }) => ls.length === lBucketSize(alpha, T, b),
    },
    shows: ({ alpha, T, b, ls }) => equal(setOf(ls), lBucket(alpha, T, b)),
  }),
  lemma("l_bucket_le_bucket_size", "A bucket has no more L positions than positions.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketSize }) => atMost(lBucketSize(alpha, T, b), bucketSize(alpha, T, b)),
  }),
  lemma("l_bucket_not_empty", "An L position counts towards the L part of its letter's bucket.", {
    forAll: withLetter.and(({ T }) => ({ i: positionIn(T) })),
    assuming: { inText: ({ T, i }) => i < T.length, large: ({ T, i }) => suffixType(T, i) === "L" },
    shows: ({ alpha, T, i }) => less(0, lBucketSize(alpha, T, alpha(T[i]))),
  }),
  lemma("l_bucket_end_le_bucket_end", "The L part ends within its bucket.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketEnd }) => atMost(lBucketEnd(alpha, T, b), bucketEnd(alpha, T, b)),
  }),
  lemma("l_bucket_Max", "In a valid list every position of the greatest letter is of type L.", {
    forAll: withLetter,
    assuming: { valid, twoOrMore, monotone },
    shows: ({ alpha, T }) => equal(lBucket(alpha, T, lastBucket(alpha, T)), bucket(alpha, T, lastBucket(alpha, T))),
  }),
  lemma("lms_bucket_subset_bucket", "A bucket's LMS positions belong to it.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => subset(lmsBucket(alpha, T, b), bucket(alpha, T, b)),
  }),
  lemma("disjoint_l_lms_bucket", "No position of a bucket is both L and LMS.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => disjoint(lBucket(alpha, T, b), lmsBucket(alpha, T, b)),
  }),
  lemma("disjoint_l_s_bucket", "No position of a bucket is both L and S.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => disjoint(lBucket(alpha, T, b), sBucket(alpha, T, b)),
  }),
  lemma("lms_subset_s_bucket", "A bucket's LMS positions are among its S positions.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => subset(lmsBucket(alpha, T, b), sBucket(alpha, T, b)),
  }),
  lemma("l_un_s_bucket", "A bucket is its L and its S positions together.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => equal(bucket(alpha, T, b), lBucket(alpha, T, b).union(sBucket(alpha, T, b))),
  }),
  lemma("s_bucket_Max", "In a valid list no position of the greatest letter is of type S.", {
    forAll: withLetter,
    assuming: { valid, twoOrMore, monotone },
    shows: ({ alpha, T }) => equal(sBucket(alpha, T, lastBucket(alpha, T)), setOf([])),
  }),
  lemma("s_bucket_0", "The last position is the one S position of the sentinel's bucket.", {
    forAll: withLetter,
    assuming: { ...sentinelAlone, nonEmpty },
    shows: ({ alpha, T }) => equal(sBucket(alpha, T, 0), setOf([T.length - 1])),
  }),
  lemma("s_bucket_successor", "After an S position comes an S position of its bucket, or a position of a later one.", {
    forAll: sPosition,
    assuming: {
      ...sentinelAlone,
      notFirst: ({ b }) => b !== 0,
      member: ({ alpha, T, b, x }) => sBucket(alpha, T, b).has(x),
    },
    shows: ({ alpha, T, b, x }) => sBucket(alpha, T, b).has(x + 1) || inLaterBucket(alpha, T, b, x + 1),
  }),
  lemma(
    "subset_s_bucket_successor",
    "Among some S positions of a bucket, one is followed by another of its S positions or by a later bucket.",
    {
      forAll: variables({ alpha: alphabetMaps, T: sortableTexts })
        .and((text) => ({ b: bucketIn(text) }))
        .and(({ alpha, T, b }) => ({
          A: mapped(nearly(sublistOf([...sBucket(alpha, T, b)]), T.length), "set", setOf),
        })),
      assuming: {
        ...sentinelAlone,
        notFirst: ({ b }) => b !== 0,
        members: ({ alpha, T, b, A }) => A.isSubset(sBucket(alpha, T, b)),
        inhabited: ({ A }) => A.size > 0,
      },
      shows: ({ alpha, T, b, A }) =>
        A.some(
          (x) =>
            sBucket(alpha, T, b)
              .subtract(A)
              .has(x + 1) || inLaterBucket(alpha, T, b, x + 1),
        ),
    },
  ),
  lemma("valid_list_s_bucket_start_0", "The S part of the sentinel's bucket starts at slot 0.", {
    forAll: withLetter,
    assuming: sentinelAlone,
    shows: ({ alpha, T }) => equal(sBucketStart(alpha, T, 0), 0),
  }),
  lemma("pure_s_subset_s_bucket", "A bucket's pure S positions are among its S positions.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => subset(pureSBucket(alpha, T, b), sBucket(alpha, T, b)),
  }),
  lemma("disjoint_lms_pure_s_bucket", "No LMS position of a bucket is a pure S position.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => disjoint(lmsBucket(alpha, T, b), pureSBucket(alpha, T, b)),
  }),
  lemma("disjoint_pure_s_lms_bucket", "No pure S position of a bucket is an LMS position.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => disjoint(pureSBucket(alpha, T, b), lmsBucket(alpha, T, b)),
  }),
  lemma("s_eq_pure_s_un_lms_bucket", "A bucket's S positions are its pure S and its LMS positions together.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => equal(sBucket(alpha, T, b), pureSBucket(alpha, T, b).union(lmsBucket(alpha, T, b))),
  }),
  lemma("l_pl_pure_s_pl_lms_size", "The sizes of a bucket's three parts add up to its own.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketSize }) =>
      equal(
        bucketSize(alpha, T, b),
        lBucketSize(alpha, T, b) + pureSBucketSize(alpha, T, b) + lmsBucketSize(alpha, T, b),
      ),
  }),
  lemma("s_bucket_start_eq_l_bucket_end", "The S part starts where the L part ends.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => equal(sBucketStart(alpha, T, b), lBucketEnd(alpha, T, b)),
  }),
  lemma("s_eq_pure_pl_lms_size", "The sizes of the pure S and the LMS part add up to that of the S part.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) =>
      equal(sBucketSize(alpha, T, b), pureSBucketSize(alpha, T, b) + lmsBucketSize(alpha, T, b)),
  }),
  lemma("bucket_end_eq_s_start_pl_size", "The S part reaches the bucket's end.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketEnd }) =>
      equal(bucketEnd(alpha, T, b), sBucketStart(alpha, T, b) + sBucketSize(alpha, T, b)),
  }),
  lemma("bucket_start_le_s_bucket_start", "The S part does not start before its bucket.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketStart }) => atMost(bucketStart(alpha, T, b), sBucketStart(alpha, T, b)),
  }),
  lemma("bucket_0_size1", "The sentinel's bucket has one position, which is not of type L.", {
    forAll: withLetter,
    assuming: sentinelAlone,
    shows: ({ alpha, T }, { bucketSize }) => equal([bucketSize(alpha, T, 0), lBucketSize(alpha, T, 0)], [1, 0]),
  }),
  lemma("bucket_0_size2", "After at least one letter, the one position of the sentinel's bucket is LMS.", {
    forAll: withLetter,
    assuming: { ...sentinelAlone, twoOrMore },
    shows: ({ alpha, T }, { bucketSize }) =>
      equal(
        [bucketSize, lBucketSize, lmsBucketSize, pureSBucketSize].map((size) => size(alpha, T, 0)),
        [1, 0, 1, 0],
      ),
  }),
  lemma("l_bucket_end_le_lms_bucket_start", "The L part has ended by the time the LMS part starts.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => atMost(lBucketEnd(alpha, T, b), lmsBucketStart(alpha, T, b)),
  }),
  lemma("lms_bucket_start_le_bucket_end", "The LMS part starts within its bucket.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketEnd }) => atMost(lmsBucketStart(alpha, T, b), bucketEnd(alpha, T, b)),
  }),
  lemma("lms_bucket_pl_size_eq_end", "The LMS part reaches the bucket's end.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketEnd }) =>
      equal(lmsBucketStart(alpha, T, b) + lmsBucketSize(alpha, T, b), bucketEnd(alpha, T, b)),
  }),
];
