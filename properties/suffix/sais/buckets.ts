// Buckets: whole buckets, and how their stretches tile the array.

import { atMost, equal, forEvery, type Lemma, texts, variables } from "../../../harness/index.js";
import { at, upt } from "../../../spec/prelude/index.js";
import { bucketNumbers, lastBucket } from "../../../spec/suffix/sais/alphabet.js";
import { bucket, bucketEnd, bucketUpt, inSCurrentBucket } from "../../../spec/suffix/sais/buckets.js";
import { listSlice } from "../../../spec/suffix/suffix.js";
import { positionIn } from "../generators.js";
import { nonEmpty } from "../support/conditions.js";
import { setOf, subset } from "./claims.js";
import { alphabetMaps, anyPointers, arraysFor, bucketIn, type MappedText, nonEmptyTexts } from "./generators.js";
import { bucketExists, fullLength, monotone, sentinelAlone } from "./hypotheses.js";
import { withSlot } from "./loop-states.js";
import { type SaisOperations, saisTheory } from "./theory.js";

const { lemma } = saisTheory("sais/prop/Buckets", 0.4);

const anyText = variables({ alpha: alphabetMaps, T: texts });
const withLetter = variables({ alpha: alphabetMaps, T: nonEmptyTexts });
const oneBucket = anyText.and((text) => ({ b: bucketIn(text) }));
const twoBuckets = oneBucket.and((text) => ({ c: bucketIn(text) }));
const oneSlot = withLetter.and(({ T }) => ({ i: positionIn(T) }));

const inSomeBucket = (
  { alpha, T, i }: MappedText & { i: number },
  { bucketStart, bucketEnd }: SaisOperations,
): boolean => bucketNumbers(alpha, T).some((b) => bucketStart(alpha, T, b) <= i && i < bucketEnd(alpha, T, b));

export const bucketLemmas: readonly Lemma[] = [
  lemma("bucket_upt_subset", "The earlier buckets hold only positions of the text.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => subset(bucketUpt(alpha, T, b), setOf(upt(0, T.length))),
  }),
  lemma("bucket_upt_subset_Suc", "Taking in one more bucket loses no position.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => subset(bucketUpt(alpha, T, b), bucketUpt(alpha, T, b + 1)),
  }),
  lemma("bucket_upt_un_bucket", "The buckets before the next one are this one and those before it.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }) => equal(bucketUpt(alpha, T, b).union(bucket(alpha, T, b)), bucketUpt(alpha, T, b + 1)),
  }),
  lemma("bucket_0", "The first bucket of a valid list holds only the last position.", {
    forAll: withLetter,
    assuming: { ...sentinelAlone, nonEmpty },
    shows: ({ alpha, T }) => equal(bucket(alpha, T, 0), setOf([T.length - 1])),
  }),
  lemma("bucket_start_Suc", "The next bucket starts this bucket's size further on.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketStart, bucketSize }) =>
      equal(bucketStart(alpha, T, b + 1), bucketStart(alpha, T, b) + bucketSize(alpha, T, b)),
  }),
  lemma("bucket_start_le", "A later bucket starts no earlier.", {
    forAll: twoBuckets,
    assuming: { noLater: ({ b, c }) => b <= c },
    shows: ({ alpha, T, b, c }, { bucketStart }) => atMost(bucketStart(alpha, T, b), bucketStart(alpha, T, c)),
  }),
  lemma("bucket_start_Suc_eq_bucket_end", "The next bucket starts where this one ends.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketStart, bucketEnd }) => equal(bucketStart(alpha, T, b + 1), bucketEnd(alpha, T, b)),
  }),
  lemma("bucket_end_le_length", "No bucket ends past the array.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketEnd }) => atMost(bucketEnd(alpha, T, b), T.length),
  }),
  lemma("bucket_start_le_end", "A bucket does not end before it starts.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketStart, bucketEnd }) => atMost(bucketStart(alpha, T, b), bucketEnd(alpha, T, b)),
  }),
  lemma("le_bucket_start_le_end", "A later bucket does not end before this one starts.", {
    forAll: twoBuckets,
    assuming: { noLater: ({ b, c }) => b <= c },
    shows: ({ alpha, T, b, c }, { bucketStart, bucketEnd }) => atMost(bucketStart(alpha, T, b), bucketEnd(alpha, T, c)),
  }),
  lemma("bucket_end_le", "A later bucket ends no earlier.", {
    forAll: twoBuckets,
    assuming: { noLater: ({ b, c }) => b <= c },
    shows: ({ alpha, T, b, c }, { bucketEnd }) => atMost(bucketEnd(alpha, T, b), bucketEnd(alpha, T, c)),
  }),
  lemma("less_bucket_end_le_start", "A bucket has ended by the time a later one starts.", {
    forAll: twoBuckets,
    assuming: { earlier: ({ b, c }) => b < c },
    shows: ({ alpha, T, b, c }, { bucketStart, bucketEnd }) => atMost(bucketEnd(alpha, T, b), bucketStart(alpha, T, c)),
  }),
  lemma("bucket_end_def'", "A bucket ends its size after its start.", {
    forAll: oneBucket,
    shows: ({ alpha, T, b }, { bucketStart, bucketEnd, bucketSize }) =>
      equal(bucketEnd(alpha, T, b), bucketStart(alpha, T, b) + bucketSize(alpha, T, b)),
  }),
  lemma("valid_list_bucket_start_0", "The sentinel's bucket starts at slot 0.", {
    forAll: withLetter,
    assuming: sentinelAlone,
    shows: ({ alpha, T }, { bucketStart }) => equal(bucketStart(alpha, T, 0), 0),
  }),
  lemma("bucket_upt_0", "No position comes before the first bucket.", {
    forAll: anyText,
    shows: ({ alpha, T }) => equal(bucketUpt(alpha, T, 0), setOf([])),
  }),
  lemma("bucket_start_0", "The first bucket of any text starts at slot 0.", {
    forAll: anyText,
    shows: ({ alpha, T }, { bucketStart }) => equal(bucketStart(alpha, T, 0), 0),
  }),
  lemma("valid_list_bucket_upt_Suc_0", "In a valid list only the last position comes before bucket 1.", {
    forAll: withLetter,
    assuming: { ...sentinelAlone, nonEmpty },
    shows: ({ alpha, T }) => equal(bucketUpt(alpha, T, 1), setOf([T.length - 1])),
  }),
  lemma("valid_list_bucket_end_0", "The sentinel's bucket ends after one slot.", {
    forAll: withLetter,
    assuming: sentinelAlone,
    shows: ({ alpha, T }, { bucketEnd }) => equal(bucketEnd(alpha, T, 0), 1),
  }),
  lemma("bucket_upt_Suc_Max", "The buckets through that of the greatest letter hold every position.", {
    forAll: withLetter,
    assuming: { monotone },
    shows: ({ alpha, T }) => equal(bucketUpt(alpha, T, lastBucket(alpha, T) + 1), setOf(upt(0, T.length))),
  }),
  lemma("bucket_end_Max", "The greatest letter's bucket ends with the array.", {
    forAll: withLetter,
    assuming: { monotone },
    shows: ({ alpha, T }, { bucketEnd }) => equal(bucketEnd(alpha, T, lastBucket(alpha, T)), T.length),
  }),
  lemma("bucket_end_eq_length", "No earlier bucket than the greatest letter's ends with the array.", {
    forAll: withLetter.and((text) => ({ b: bucketIn(text) })),
    assuming: { monotone, nonEmpty, bucketExists, endsArray: ({ alpha, T, b }) => bucketEnd(alpha, T, b) === T.length },
    shows: ({ alpha, T, b }) => equal(b, lastBucket(alpha, T)),
  }),
  lemma("continuous_buckets", "In any run of buckets, each starts where the one before it ends.", {
    forAll: twoBuckets,
    shows: ({ alpha, T, b, c }, { bucketStart, bucketEnd }) => {
      const intervals = upt(b, b + c + 1).map((k) => [bucketStart(alpha, T, k), bucketEnd(alpha, T, k)]);
      return forEvery(upt(1, intervals.length), (k) => equal(intervals[k][0], intervals[k - 1][1]));
    },
  }),
  lemma("index_in_bucket_interval_gen", "Every slot lies in some bucket's stretch.", {
    forAll: oneSlot,
    assuming: { inText: ({ T, i }) => i < T.length, monotone },
    shows: inSomeBucket,
  }),
  lemma("index_in_bucket_interval", "Every slot of a valid list's array lies in some bucket's stretch.", {
    forAll: oneSlot,
    assuming: { inText: ({ T, i }) => i < T.length, ...sentinelAlone },
    shows: inSomeBucket,
  }),
  lemma(
    "in_s_current_bucket_list_slice",
    "What a slot past a bucket's pointer holds is in the slice from that pointer.",
    {
      forAll: withSlot(withLetter.and((text) => ({ B: anyPointers(text), SA: arraysFor(text.T) }))),
      assuming: { fullLength, current: ({ alpha, T, B, b, slot }) => inSCurrentBucket(alpha, T, B, b, slot) },
      shows: ({ alpha, T, B, SA, b, slot }) => listSlice(SA, at(B, b), bucketEnd(alpha, T, b)).includes(at(SA, slot)),
    },
  ),
];
