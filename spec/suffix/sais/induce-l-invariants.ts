// Abs_Induce_L_Verification: what holds before, during and after the scan that places the L positions.
import type { Set as FiniteSet } from "immutable";
import { at, take } from "../../prelude/index.js";
import { distinct, type Text } from "../library.js";
import { suffixType } from "../list-type.js";
import { lmsPrefix } from "../lms-slice.js";
import { listSlice, suffix } from "../suffix.js";
import { type AlphabetMap, everyBucket, everyIndex, strictMono } from "./alphabet.js";
import { lmsValsPost } from "./bucket-insert-invariants.js";
import {
  bucketEnd,
  bucketStart,
  coversBuckets,
  type Indices,
  lBucket,
  lBucketEnd,
  lBucketInit,
  lmsBucketStart,
} from "./buckets.js";
import { emptyBetween, filledSlots, type Piece, sortedBy } from "./stretches.js";

/** `lms_init`, which says what `lms_vals_post` does: the far end of each bucket holds just its LMS positions. */
export const lmsInit: (alpha: AlphabetMap, T: Text, SA: Indices) => boolean = lmsValsPost;

/** `s_init`: the slots for S positions that are not LMS are empty. */
export const sInit = (alpha: AlphabetMap, T: Text, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) =>
    listSlice(SA, lBucketEnd(alpha, T, b), lmsBucketStart(alpha, T, b)).every((x) => x === T.length),
  );

/** `l_init`: the slots for L positions are empty. */
export const lInit = (alpha: AlphabetMap, T: Text, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) =>
    listSlice(SA, bucketStart(alpha, T, b), lBucketEnd(alpha, T, b)).every((x) => x === T.length),
  );

/** `lms_sorted_init`: each bucket's LMS slots are sorted by `f`. */
export const lmsSortedInit = (alpha: AlphabetMap, f: Piece, T: Text, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => sortedBy(f, T, listSlice(SA, lmsBucketStart(alpha, T, b), bucketEnd(alpha, T, b))));

/** `l_suffix_sorted_pre`. */
export const lSuffixSortedPre = (alpha: AlphabetMap, T: Text, SA: Indices): boolean =>
  lmsSortedInit(alpha, suffix, T, SA);

/** `l_prefix_sorted_pre`. */
export const lPrefixSortedPre = (alpha: AlphabetMap, T: Text, SA: Indices): boolean =>
  lmsSortedInit(alpha, lmsPrefix, T, SA);

/** `l_perm_pre`: only the LMS positions are placed, and the pointers stand at the buckets' starts. */
export const lPermPre = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  T.length > 0 &&
  SA.length === T.length &&
  strictMono(alpha, T) &&
  lBucketInit(alpha, T, B) &&
  lmsInit(alpha, T, SA) &&
  lInit(alpha, T, SA) &&
  sInit(alpha, T, SA);

/** `l_distinct_inv`: no position is placed twice. */
export const lDistinctInv = (T: Text, SA: Indices): boolean => distinct(filledSlots(T, SA));

/** `l_pred_inv`: each L position placed has the next position in an earlier slot, and one before `k`. */
export const lPredInv = (T: Text, SA: Indices, k: number): boolean =>
  SA.every((x, i) => x >= T.length || suffixType(T, x) === "S" || take(Math.min(i, k), SA).includes(x + 1));

/** `cur_l_types`: the bucket's L positions that are in the array. */
export const curLTypes = (alpha: AlphabetMap, T: Text, SA: Indices, b: number): FiniteSet<number> =>
  lBucket(alpha, T, b).filter((i) => SA.includes(i));

/** `num_l_types`. */
export const numLTypes = (alpha: AlphabetMap, T: Text, SA: Indices, b: number): number =>
  curLTypes(alpha, T, SA, b).size;

/** `l_bucket_ptr_inv`: each pointer has moved up once for each position placed. */
export const lBucketPtrInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => at(B, b) === bucketStart(alpha, T, b) + numLTypes(alpha, T, SA, b));

/** `l_unknowns_inv`: the L slots from each pointer on are empty. */
export const lUnknownsInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => emptyBetween(T, SA, at(B, b), lBucketEnd(alpha, T, b)));

/** Whether a slot that holds `x` makes the scan place `x - 1`. */
const inducesL = (T: Text, x: number): boolean => x > 0 && x < T.length && suffixType(T, x - 1) === "L";

/** `l_index_inv`: whatever a slot induces would be written to its right. */
export const lIndexInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  SA.every((x, i) => !inducesL(T, x) || i < at(B, alpha(T[x - 1])));

/** `l_unchanged_inv`: the slots for S positions are as they were. */
export const lUnchangedInv = (alpha: AlphabetMap, T: Text, SA0: Indices, SA: Indices): boolean =>
  SA.length === SA0.length &&
  everyBucket(alpha, T, (b) =>
    everyIndex(lBucketEnd(alpha, T, b), Math.min(bucketEnd(alpha, T, b), SA.length), (i) => SA0[i] === SA[i]),
  );

/** `l_locations_inv`: below each pointer stand L positions of that bucket. */
export const lLocationsInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) =>
    listSlice(SA, bucketStart(alpha, T, b), at(B, b)).every(
      (x) => x < T.length && suffixType(T, x) === "L" && alpha(T[x]) === b,
    ),
  );

/** `l_seen_inv`: whatever the first `n` slots induce is in the array. */
export const lSeenInv = (T: Text, SA: Indices, n: number): boolean =>
  take(n, SA).every((x) => !inducesL(T, x) || SA.includes(x - 1));

/** `abs_induce_l_sorted`: the filled slots are sorted by `f`. */
export const absInduceLSorted = (f: Piece, T: Text, SA: Indices): boolean => sortedBy(f, T, filledSlots(T, SA));

const sortedBelowPointers = (f: Piece, alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => sortedBy(f, T, listSlice(SA, bucketStart(alpha, T, b), at(B, b))));

/** `l_suffix_sorted_inv`: what each bucket has received is sorted by suffix. */
export const lSuffixSortedInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  sortedBelowPointers(suffix, alpha, T, B, SA);

/** `l_prefix_sorted_inv`: what each bucket has received is sorted by LMS prefix. */
export const lPrefixSortedInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  sortedBelowPointers(lmsPrefix, alpha, T, B, SA);

/** `l_perm_inv`: all the invariants but sortedness. The bounds come first, since the others read the arrays. */
export const lPermInv = (alpha: AlphabetMap, T: Text, B: Indices, SA0: Indices, SA: Indices, i: number): boolean =>
  T.length > 0 &&
  SA0.length === T.length &&
  SA.length === SA0.length &&
  strictMono(alpha, T) &&
  coversBuckets(alpha, T, B) &&
  lDistinctInv(T, SA) &&
  lPredInv(T, SA, i) &&
  lSeenInv(T, SA, i) &&
  lIndexInv(alpha, T, B, SA) &&
  lLocationsInv(alpha, T, B, SA) &&
  lUnknownsInv(alpha, T, B, SA) &&
  lBucketPtrInv(alpha, T, B, SA) &&
  lUnchangedInv(alpha, T, SA0, SA) &&
  lmsInit(alpha, T, SA0) &&
  sInit(alpha, T, SA0);

/** `l_type_exhaustive`: every L position is in the array. */
export const lTypeExhaustive = (T: Text, SA: Indices): boolean =>
  everyIndex(0, T.length, (i) => suffixType(T, i) === "S" || SA.includes(i));
