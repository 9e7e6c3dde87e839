// Abs_Induce_Verification and Abs_Extract_LMS_Verification: each loop leaves what the next needs, and the three sort.

import { allOf, equal, type Lemma, oneOf, texts, variables } from "../../../harness/index.js";
import { listUpdate, replicate, upt } from "../../../spec/prelude/index.js";
import { distinct, isPermutation } from "../../../spec/suffix/library.js";
import { lmsSet } from "../../../spec/suffix/list-type.js";
import { lmsSlice } from "../../../spec/suffix/lms-slice.js";
import { absBucketInsert, absInduceL } from "../../../spec/suffix/sais/abs-induce.js";
import { absExtractLms } from "../../../spec/suffix/sais/abs-sais.js";
import { bucketNumbers } from "../../../spec/suffix/sais/alphabet.js";
import { lmsPre } from "../../../spec/suffix/sais/bucket-insert-invariants.js";
import {
  bucketEnd,
  bucketEnds,
  bucketStart,
  bucketStarts,
  type Indices,
  lBucketInit,
  lmsBucketInit,
  sBucketInit,
} from "../../../spec/suffix/sais/buckets.js";
import { lPermPre } from "../../../spec/suffix/sais/induce-l-invariants.js";
import { sPermPre } from "../../../spec/suffix/sais/induce-s-invariants.js";
import { emptySlots } from "../../../spec/suffix/sais/placement.js";
import { sortedBy } from "../../../spec/suffix/sais/stretches.js";
import { suffix } from "../../../spec/suffix/suffix.js";
import { valid } from "../support/conditions.js";
import { permutes, setOf } from "./claims.js";
import {
  alphabetMaps,
  inducing,
  type MappedText,
  nearly,
  nonEmptyTexts,
  ordersOf,
  pointersAt,
  sortableTexts,
} from "./generators.js";
import { allLms, distinctLms, inducible, monotone, sentinelAlone, twoOrMore } from "./hypotheses.js";
import { INVARIANT_FACTOR, saisTheory } from "./theory.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_Verification", 0.5);
const extraction = saisTheory("sais/abs-proof/Abs_Extract_LMS_Verification", 0.4);

const withLetter = variables({ alpha: alphabetMaps, T: nonEmptyTexts });
const sortable = inducing(sortableTexts);

/** The arguments of bucket insertion, and the array that it leaves. */
const inserted = sortable
  .and(({ alpha, T }) => ({
    B0: nearly(oneOf(pointersAt(bucketEnd, alpha, T)), T.length),
    SA0: nearly(oneOf(emptySlots(T)), T.length),
  }))
  .let(({ alpha, T, B0, SA0, LMS }) => ({ SA1: absBucketInsert(alpha, T, B0, SA0, LMS.toReversed()) }));

const readyToInsert = ({ alpha, T, B0, SA0, LMS }: MappedText & Record<"B0" | "SA0" | "LMS", Indices>): boolean =>
  lmsPre(alpha, T, B0, SA0, LMS.toReversed());

export const absInduceLemmas: readonly Lemma[] = [
  lemma("l_bucket_init_map_bucket_start", "The buckets' starts are the pointers that the L scan wants.", {
    forAll: withLetter,
    shows: ({ alpha, T }, { bucketStart }) =>
      lBucketInit(
        alpha,
        T,
        bucketNumbers(alpha, T).map((b) => bucketStart(alpha, T, b)),
      ),
  }),
  lemma("lms_bucket_init_map_bucket_end", "The buckets' ends are the pointers that bucket insertion wants.", {
    forAll: withLetter,
    shows: ({ alpha, T }, { bucketEnd }) =>
      lmsBucketInit(
        alpha,
        T,
        bucketNumbers(alpha, T).map((b) => bucketEnd(alpha, T, b)),
      ),
  }),
  lemma(
    "s_bucket_init_map_bucket_end",
    "The buckets' ends, with the first set to 0, are the pointers that the S scan wants.",
    {
      forAll: withLetter,
      shows: ({ alpha, T }, { bucketEnd }) =>
        sBucketInit(
          alpha,
          T,
          listUpdate(
            bucketNumbers(alpha, T).map((b) => bucketEnd(alpha, T, b)),
            0,
            0,
          ),
        ),
    },
  ),
  lemma("lms_pre_established", "Induced sorting calls bucket insertion as its precondition demands.", {
    forAll: inducing(nonEmptyTexts),
    assuming: { allLms, distinctLms, monotone },
    shows: ({ alpha, T, LMS }) =>
      lmsPre(alpha, T, bucketEnds(alpha, T), replicate(T.length, T.length), LMS.toReversed()),
  }),
  lemma("l_perm_pre_established", "Bucket insertion leaves the array that the L scan needs.", {
    forAll: inserted,
    assuming: { valid, monotone, readyToInsert },
    shows: ({ alpha, T, SA1 }) => lPermPre(alpha, T, bucketStarts(alpha, T), SA1),
  }),
  lemma("s_perm_pre_established", "Bucket insertion and the L scan leave the array that the S scan needs.", {
    forAll: inserted.and(({ alpha, T }) => ({ B1: nearly(oneOf(pointersAt(bucketStart, alpha, T)), T.length) })),
    assuming: {
      ...sentinelAlone,
      twoOrMore,
      readyToInsert,
      readyForL: ({ alpha, T, B1, SA1 }) => lPermPre(alpha, T, B1, SA1),
    },
    factor: INVARIANT_FACTOR,
    shows: ({ alpha, T, B1, SA1 }) =>
      sPermPre(alpha, T, listUpdate(bucketEnds(alpha, T), 0, 0), absInduceL(alpha, T, B1, SA1), T.length),
  }),
  lemma("abs_sa_induce_permutation", "From the LMS positions in any order, induced sorting gives each position once.", {
    aliases: ["Theorem 5"],
    forAll: sortable,
    assuming: inducible,
    shows: ({ alpha, T, LMS }, { absSaInduce }) => permutes(absSaInduce(alpha, T, LMS), T.length),
  }),
  lemma("abs_sa_induce_suffix_sorted", "From sorted LMS suffixes, induced sorting sorts all suffixes.", {
    aliases: ["Theorem 7"],
    forAll: sortable,
    assuming: { ...inducible, bySuffix: ({ T, LMS }) => sortedBy(suffix, T, LMS) },
    shows: ({ alpha, T, LMS }, { absSaInduce }) => sortedBy(suffix, T, absSaInduce(alpha, T, LMS)),
  }),
  lemma(
    "abs_sa_induce_prefix_sorted",
    "From the LMS positions in any order, induced sorting sorts all LMS slices by lex'.",
    {
      aliases: ["Theorem 6"],
      forAll: sortable,
      assuming: inducible,
      shows: ({ alpha, T, LMS }, { absSaInduce }) => sortedBy(lmsSlice, T, absSaInduce(alpha, T, LMS)),
    },
  ),

  extraction.lemma(
    "abs_extract_lms_correct",
    "From any order of all positions, extraction gives each LMS position once.",
    {
      forAll: variables({ T: texts }).and(({ T }) => ({ xs: nearly(ordersOf(upt(0, T.length)), T.length) })),
      assuming: { permutation: ({ T, xs }) => isPermutation(xs, upt(0, T.length)) },
      shows: ({ T, xs }) => allOf(distinct(absExtractLms(T, xs)), equal(setOf(absExtractLms(T, xs)), lmsSet(T))),
    },
  ),
  extraction.lemma(
    "set_abs_extract_lms_eq_all_lms",
    "Extraction from the positions in order finds every LMS position.",
    {
      forAll: { T: texts },
      shows: ({ T }) => equal(setOf(absExtractLms(T, upt(0, T.length))), lmsSet(T)),
    },
  ),
  extraction.lemma("distinct_abs_extract_lms", "Extraction from the positions in order repeats none.", {
    forAll: { T: texts },
    shows: ({ T }) => distinct(absExtractLms(T, upt(0, T.length))),
  }),
  extraction.lemma("filter_abs_sa_induce_eq_all_lms", "Extraction after induced sorting finds every LMS position.", {
    forAll: sortable,
    assuming: inducible,
    shows: ({ alpha, T, LMS }, { absSaInduce }) =>
      equal(setOf(absExtractLms(T, absSaInduce(alpha, T, LMS))), lmsSet(T)),
  }),
  extraction.lemma("distinct_filter_abs_sa_induce", "Extraction after induced sorting repeats no position.", {
    forAll: sortable,
    assuming: inducible,
    shows: ({ alpha, T, LMS }, { absSaInduce }) => distinct(absExtractLms(T, absSaInduce(alpha, T, LMS))),
  }),
];
