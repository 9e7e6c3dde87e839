// Abs_Bucket_Insert_Verification: what the array holds when the loop ends.

import { allOf, equal, forEvery, type Lemma } from "../../../../harness/index.js";
import { at, upt } from "../../../../spec/prelude/index.js";
import { hd, type Text } from "../../../../spec/suffix/library.js";
import { lmsPrefix } from "../../../../spec/suffix/lms-slice.js";
import { absBucketInsert } from "../../../../spec/suffix/sais/abs-induce.js";
import { type AlphabetMap, bucketNumbers } from "../../../../spec/suffix/sais/alphabet.js";
import {
  bucketInsertWithGhost,
  lmsInsertedInv,
  lmsInv,
  lmsTypeExhaustive,
  lmsUnknownsPost,
  lmsValsPost,
} from "../../../../spec/suffix/sais/bucket-insert-invariants.js";
import {
  bucketEnd,
  bucketStart,
  type Indices,
  lmsBucket,
  lmsBucketStart,
} from "../../../../spec/suffix/sais/buckets.js";
import { filledSlots, sortedBy } from "../../../../spec/suffix/sais/stretches.js";
import { listSlice, suffix } from "../../../../spec/suffix/suffix.js";
import { valid } from "../../support/conditions.js";
import { setOf, subset } from "../claims.js";
import {
  allLms,
  botToZero,
  bucketExists,
  distinctLms,
  fullLength,
  monotone,
  severalLmsInBucket,
  twoOrMore,
} from "../hypotheses.js";
import { withBucket, withBucketWhere } from "../loop-states.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  allEmpty,
  atEnds,
  atLast,
  before,
  bySuffixReversed,
  insertions,
  onlyLms,
  precondition,
  ready,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Bucket_Insert_Verification", INVARIANT_FACTOR);

/** The start, and the end of the loop that keeps a record. */
const recorded = before.let(({ alpha, T, B, SA, LMS }) => {
  const [lastSA, lastB, inserted] = bucketInsertWithGhost(alpha, T, B, SA, [], LMS);
  return { lastSA, lastB, inserted };
});

const finished = before.let(({ alpha, T, B, SA, LMS }) => ({ result: absBucketInsert(alpha, T, B, SA, LMS) }));

const after = insertions(atLast);

const lmsPart = (alpha: AlphabetMap, T: Text, SA: Indices, b: number): Indices =>
  listSlice(SA, lmsBucketStart(alpha, T, b), bucketEnd(alpha, T, b));

export const insertionResults: readonly Lemma[] = [
  lemma("lms_inv_holds", "From an empty array, insertion ends with the whole invariant.", {
    forAll: recorded,
    assuming: { allEmpty, onlyLms, distinctLms, atEnds, fullLength, monotone },
    shows: ({ alpha, T, lastB, LMS, inserted, SA, lastSA }) => lmsInv(alpha, T, lastB, LMS, inserted, [], SA, lastSA),
  }),
  lemma("lms_all_inserted_imp_exhaustive", "Once a list of all LMS positions is inserted, none is missing.", {
    forAll: after,
    assuming: { allInserted: ({ LMS, SA }) => lmsInsertedInv(LMS, SA, LMS, []), allLms },
    shows: ({ T, SA }) => lmsTypeExhaustive(T, SA),
  }),
  lemma("lms_type_exhaustive_imp_lms_bucket_subset", "An array that misses no LMS position has those of each bucket.", {
    forAll: withBucketWhere(after, severalLmsInBucket),
    assuming: { exhaustive: ({ T, SA }) => lmsTypeExhaustive(T, SA), bucketExists },
    covering: { severalLmsInBucket },
    shows: ({ alpha, T, SA, b }) => subset(lmsBucket(alpha, T, b), setOf(SA)),
  }),
  lemma("lms_B_val", "Each pointer ends where its bucket's LMS part starts.", {
    forAll: withBucket(recorded),
    assuming: { bucketExists, ...ready },
    shows: ({ alpha, T, lastB, b }) => equal(at(lastB, b), lmsBucketStart(alpha, T, b)),
  }),
  lemma("lms_vals_post_holds", "The loop with a record fills each LMS part with its own positions.", {
    forAll: recorded,
    assuming: ready,
    shows: ({ alpha, T, lastSA }) => lmsValsPost(alpha, T, lastSA),
  }),
  lemma("abs_bucket_insert_vals", "Insertion fills each LMS part with its own positions.", {
    forAll: finished,
    assuming: { precondition },
    shows: ({ alpha, T, result }) => lmsValsPost(alpha, T, result),
  }),
  lemma("lms_unknowns_post_holds", "The loop with a record leaves all other slots empty.", {
    forAll: recorded,
    assuming: ready,
    shows: ({ alpha, T, lastSA }) => lmsUnknownsPost(alpha, T, lastSA),
  }),
  lemma("abs_bucket_insert_unknowns", "Insertion leaves the slots outside the LMS parts empty.", {
    forAll: finished,
    assuming: { precondition },
    shows: ({ alpha, T, result }) => lmsUnknownsPost(alpha, T, result),
  }),
  lemma("abs_bucket_insert_values", "After insertion each bucket is empty slots and then its LMS positions.", {
    forAll: finished,
    assuming: { precondition },
    shows: ({ alpha, T, result }) =>
      forEvery(bucketNumbers(alpha, T), (b) =>
        allOf(
          upt(bucketStart(alpha, T, b), lmsBucketStart(alpha, T, b)).every((i) => at(result, i) === T.length),
          equal(lmsBucket(alpha, T, b), setOf(lmsPart(alpha, T, result, b))),
        ),
      ),
  }),
  lemma("lms_lms_prefix_sorted_holds", "At the end the filled slots are sorted by LMS prefix.", {
    forAll: recorded,
    assuming: ready,
    shows: ({ T, lastSA }) => sortedBy(lmsPrefix, T, filledSlots(T, lastSA)),
  }),
  lemma("lms_suffix_sorted_holds", "LMS suffixes that are inserted greatest first end up sorted.", {
    forAll: recorded,
    assuming: { bySuffixReversed, ...ready },
    shows: ({ T, lastSA }) => sortedBy(suffix, T, filledSlots(T, lastSA)),
  }),
  lemma("lms_bot_is_first", "The loop with a record puts the sentinel's position first.", {
    forAll: recorded,
    assuming: { valid, twoOrMore, botToZero, ...ready },
    shows: ({ T, lastSA }) => equal(hd(lastSA), T.length - 1),
  }),
  lemma("abs_bucket_insert_bot_first", "Insertion puts the sentinel's position first.", {
    forAll: finished,
    assuming: { valid, twoOrMore, botToZero, precondition },
    shows: ({ T, result }) => equal(hd(result), T.length - 1),
  }),
  lemma("lms_prefix_sorted_bucket", "After insertion each LMS part is sorted by LMS prefix.", {
    forAll: withBucketWhere(finished, severalLmsInBucket),
    assuming: { bucketExists, precondition },
    covering: { severalLmsInBucket },
    shows: ({ alpha, T, result, b }) => sortedBy(lmsPrefix, T, lmsPart(alpha, T, result, b)),
  }),
  lemma("lms_suffix_sorted_bucket", "After insertion greatest first, each LMS part is sorted by suffix.", {
    forAll: withBucketWhere(finished, severalLmsInBucket),
    assuming: { bucketExists, bySuffixReversed, precondition },
    covering: { severalLmsInBucket },
    shows: ({ alpha, T, result, b }) => sortedBy(suffix, T, lmsPart(alpha, T, result, b)),
  }),
];
