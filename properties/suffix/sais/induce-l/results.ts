// Abs_Induce_L_Verification: what the array holds when the scan ends.

import { equal, type Lemma } from "../../../../harness/index.js";
import { at, upt } from "../../../../spec/prelude/index.js";
import { distinct, type Text } from "../../../../spec/suffix/library.js";
import { suffixType } from "../../../../spec/suffix/list-type.js";
import { lmsPrefix } from "../../../../spec/suffix/lms-slice.js";
import { absInduceL, absInduceLBase } from "../../../../spec/suffix/sais/abs-induce.js";
import type { AlphabetMap } from "../../../../spec/suffix/sais/alphabet.js";
import { bucketStart, type Indices, lBucket, lBucketEnd, sBucketStart } from "../../../../spec/suffix/sais/buckets.js";
import {
  lPermInv,
  lPrefixSortedInv,
  lPrefixSortedPre,
  lSeenInv,
  lSuffixSortedInv,
  lSuffixSortedPre,
  lTypeExhaustive,
} from "../../../../spec/suffix/sais/induce-l-invariants.js";
import { filledSlots, sortedBy } from "../../../../spec/suffix/sais/stretches.js";
import { listSlice, suffix } from "../../../../spec/suffix/suffix.js";
import { setOf } from "../claims.js";
import {
  type About,
  beforeBucketEnd,
  bucketExists,
  fullLength,
  lengthKept,
  monotone,
  severalLInBucket,
} from "../hypotheses.js";
import { type Moment, withBucket, withBucketWhere, withSlot } from "../loop-states.js";
import { INVARIANT_FACTOR, saisTheory } from "../theory.js";
import {
  after,
  before,
  byPrefixBefore,
  bySuffixBefore,
  invariantAtStart,
  lmsPlacedBefore,
  precondition,
  prefixSortedInv,
  suffixSortedInv,
  unchangedInv,
} from "./states.js";

const { lemma } = saisTheory("sais/abs-proof/Abs_Induce_L_Verification", INVARIANT_FACTOR);

const scanned = before.let(({ alpha, T, B, SA }) => {
  const [lastB, lastSA, lastI] = absInduceLBase(alpha, T, B, SA);
  return { lastB, lastSA, lastI };
});

const finished = before.let(({ alpha, T, B, SA }) => ({ result: absInduceL(alpha, T, B, SA) }));

const invariantAtEnd = ({
  alpha,
  T,
  lastB,
  SA,
  lastSA,
  lastI,
}: Moment & { lastB: Indices; lastSA: Indices; lastI: number }): boolean =>
  lPermInv(alpha, T, lastB, SA, lastSA, lastI);

const exhaustive: About<"T" | "SA"> = ({ T, SA }) => lTypeExhaustive(T, SA);

const lPart = (alpha: AlphabetMap, T: Text, SA: Indices, b: number): Indices =>
  listSlice(SA, bucketStart(alpha, T, b), lBucketEnd(alpha, T, b));

export const lResults: readonly Lemma[] = [
  lemma("abs_induce_l_base_perm_inv_maintained", "The L scan ends with the whole invariant that it starts with.", {
    forAll: scanned,
    assuming: { invariantAtStart },
    shows: ({ alpha, T, lastB, SA0, lastSA, lastI }) => lPermInv(alpha, T, lastB, SA0, lastSA, lastI),
  }),
  lemma(
    "abs_induce_l_base_suffix_sorted_inv_maintained",
    "From sorted LMS suffixes, the L scan ends with each bucket sorted by suffix.",
    {
      forAll: scanned,
      assuming: { bySuffixBefore, suffixSortedInv, invariantAtStart },
      shows: ({ alpha, T, lastB, lastSA }) => lSuffixSortedInv(alpha, T, lastB, lastSA),
    },
  ),
  lemma(
    "abs_induce_l_base_prefix_sorted_inv_maintained",
    "From sorted LMS prefixes, the L scan ends with each bucket sorted by LMS prefix.",
    {
      forAll: scanned,
      assuming: { byPrefixBefore, prefixSortedInv, invariantAtStart },
      shows: ({ alpha, T, lastB, lastSA }) => lPrefixSortedInv(alpha, T, lastB, lastSA),
    },
  ),
  lemma("l_type_exhaustive_imp_l_bucket", "An array that misses no L position has all those of each bucket.", {
    forAll: withBucketWhere(after, severalLInBucket),
    assuming: { monotone, bucketExists, exhaustive },
    covering: { severalLInBucket },
    shows: ({ alpha, T, SA, b }) => equal(setOf(SA).intersect(lBucket(alpha, T, b)), lBucket(alpha, T, b)),
  }),
  lemma(
    "l_type_exhaustive_imp_all_l_types",
    "In an array that misses no L position, the buckets' L positions are all the text's.",
    {
      forAll: after,
      assuming: { exhaustive },
      shows: ({ alpha, T, SA }) =>
        equal(
          setOf(filledSlots(T, SA).filter((x) => lBucket(alpha, T, alpha(T[x])).has(x))),
          setOf(upt(0, T.length).filter((x) => suffixType(T, x) === "L")),
        ),
    },
  ),
  lemma(
    "abs_induce_l_exhaustive",
    "An array with the LMS positions and all that its slots induce misses no L position.",
    {
      forAll: after,
      assuming: {
        monotone,
        lengthKept,
        fullLength,
        allSeen: ({ T, SA }) => lSeenInv(T, SA, SA.length),
        unchangedInv,
        lmsPlacedBefore,
      },
      shows: exhaustive,
    },
  ),
  lemma(
    "abs_induce_l_perm_inv_imp_exhaustiveness",
    "An L scan that ends with the whole invariant has placed every L position.",
    {
      forAll: scanned,
      assuming: { invariantAtEnd },
      shows: ({ T, lastSA }) => lTypeExhaustive(T, lastSA),
    },
  ),
  lemma(
    "abs_induce_l_perm_inv_B_val",
    "An L scan that ends with the whole invariant leaves each pointer at its L part's end.",
    {
      forAll: withBucket(scanned),
      assuming: { bucketExists, invariantAtEnd },
      shows: ({ alpha, T, lastB, b }) => equal(at(lastB, b), lBucketEnd(alpha, T, b)),
    },
  ),
  lemma("abs_induce_l_distinct_l_bucket", "After the L scan no L part has a repeat.", {
    forAll: withBucketWhere(finished, severalLInBucket),
    assuming: { bucketExists, precondition },
    covering: { severalLInBucket },
    shows: ({ alpha, T, result, b }) => distinct(lPart(alpha, T, result, b)),
  }),
  lemma("abs_induce_l_list_slice_l_bucket", "After the L scan each L part holds just its bucket's L positions.", {
    forAll: withBucket(finished),
    assuming: { bucketExists, precondition },
    shows: ({ alpha, T, result, b }) => equal(setOf(lPart(alpha, T, result, b)), lBucket(alpha, T, b)),
  }),
  lemma("abs_induce_l_unchanged", "The L scan leaves each S slot as it was.", {
    forAll: withSlot(finished),
    assuming: {
      bucketExists,
      inSPart: ({ alpha, T, b, slot }) => sBucketStart(alpha, T, b) <= slot,
      beforeBucketEnd,
      precondition,
    },
    shows: ({ SA, result, slot }) => equal(at(result, slot), at(SA, slot)),
  }),
  lemma("abs_induce_l_suffix_sorted_l_bucket", "From sorted LMS suffixes, the L scan sorts each L part by suffix.", {
    forAll: withBucketWhere(finished, severalLInBucket),
    assuming: { bucketExists, bySuffix: ({ alpha, T, SA }) => lSuffixSortedPre(alpha, T, SA), precondition },
    covering: { severalLInBucket },
    shows: ({ alpha, T, result, b }) => sortedBy(suffix, T, lPart(alpha, T, result, b)),
  }),
  lemma(
    "abs_induce_l_prefix_sorted_l_bucket",
    "From sorted LMS prefixes, the L scan sorts each L part by LMS prefix.",
    {
      forAll: withBucketWhere(finished, severalLInBucket),
      assuming: { bucketExists, byPrefix: ({ alpha, T, SA }) => lPrefixSortedPre(alpha, T, SA), precondition },
      covering: { severalLInBucket },
      shows: ({ alpha, T, result, b }) => sortedBy(lmsPrefix, T, lPart(alpha, T, result, b)),
    },
  ),
];
