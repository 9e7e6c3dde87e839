// Abs_Bucket_Insert_Verification: what holds before, during and after the insertion of the LMS positions.
import { Set as FiniteSet } from "immutable";
import { at, same } from "../../prelude/index.js";
import { distinct, hd, type Text, tl } from "../library.js";
import { absIsLms, lmsSet } from "../list-type.js";
import { type AlphabetMap, everyBucket, everyIndex, strictMono } from "./alphabet.js";
import {
  bucketEnd,
  bucketStart,
  coversBuckets,
  type Indices,
  lmsBucket,
  lmsBucketInit,
  lmsBucketStart,
} from "./buckets.js";
import { placeAtBack } from "./placement.js";
import { emptyBetween, exactlyBetween, filledSlots, withinBetween } from "./stretches.js";

/** `bucket_insert_abs'`: bucket insertion that also returns its pointers, and in `gs` what it has inserted. */
export function bucketInsertWithGhost(
  alpha: AlphabetMap,
  T: Text,
  B: Indices,
  SA: Indices,
  gs: Indices,
  xs: Indices,
): readonly [SA: Indices, B: Indices, gs: Indices] {
  if (xs.length === 0) return [SA, B, gs];
  return bucketInsertWithGhost(alpha, T, ...placeAtBack(alpha, T, B, SA, hd(xs)), [...gs, hd(xs)], tl(xs));
}

/** `lms_pre`: an empty array, pointers at the buckets' ends, and each LMS position listed once. */
export const lmsPre = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices, LMS: Indices): boolean =>
  emptyBetween(T, SA, 0, SA.length) &&
  SA.length === T.length &&
  lmsBucketInit(alpha, T, B) &&
  strictMono(alpha, T) &&
  distinct(LMS) &&
  same(FiniteSet(LMS), lmsSet(T));

/** `lms_distinct_inv`: nothing occurs twice among what is placed and what is still to place. */
export const lmsDistinctInv = (T: Text, SA: Indices, LMS: Indices): boolean =>
  distinct([...filledSlots(T, SA), ...LMS]);

/** `cur_lms_types`: the bucket's LMS positions that are in the array. */
export const curLmsTypes = (alpha: AlphabetMap, T: Text, SA: Indices, b: number): FiniteSet<number> =>
  lmsBucket(alpha, T, b).filter((i) => SA.includes(i));

/** `num_lms_types`. */
export const numLmsTypes = (alpha: AlphabetMap, T: Text, SA: Indices, b: number): number =>
  curLmsTypes(alpha, T, SA, b).size;

/** `lms_bucket_ptr_inv`: each pointer has moved down once for each position placed. */
export const lmsBucketPtrInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => at(B, b) + numLmsTypes(alpha, T, SA, b) === bucketEnd(alpha, T, b));

/** `lms_unknowns_inv`: the LMS slots below each pointer are empty. */
export const lmsUnknownsInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => emptyBetween(T, SA, lmsBucketStart(alpha, T, b), at(B, b)));

/** `lms_locations_inv`: from each pointer on stand LMS positions of that bucket. */
export const lmsLocationsInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => withinBetween(lmsBucket(alpha, T, b), SA, at(B, b), bucketEnd(alpha, T, b)));

/** `lms_unchanged_inv`: below each pointer the array is as it was. */
export const lmsUnchangedInv = (alpha: AlphabetMap, T: Text, B: Indices, SA0: Indices, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => everyIndex(bucketStart(alpha, T, b), at(B, b), (i) => at(SA, i) === at(SA0, i)));

/** `lms_inserted_inv`: the list splits into `LMSa`, which is in the array, and `LMSb`. */
export const lmsInsertedInv = (LMS: Indices, SA: Indices, LMSa: Indices, LMSb: Indices): boolean =>
  same(LMS, [...LMSa, ...LMSb]) && LMSa.every((x) => SA.includes(x));

/** `lms_sorted_inv`: listed positions stand in the order of their letters, and on a tie against the list's order. */
export function lmsSortedInv(T: Text, LMS: Indices, SA: Indices): boolean {
  const placed = SA.filter((x) => LMS.includes(x));
  const inOrder = (x: number, y: number): boolean =>
    at(T, x) === at(T, y) ? LMS.indexOf(y) < LMS.lastIndexOf(x) : T[x] < T[y];
  return placed.every((y, j) => everyIndex(0, j, (i) => inOrder(placed[i], y)));
}

/** `lms_inv`: all the invariants together. The bounds come first, since the others read the arrays. */
export const lmsInv = (
  alpha: AlphabetMap,
  T: Text,
  B: Indices,
  LMS: Indices,
  LMSa: Indices,
  LMSb: Indices,
  SA0: Indices,
  SA: Indices,
): boolean =>
  SA0.length === T.length &&
  SA.length === T.length &&
  strictMono(alpha, T) &&
  coversBuckets(alpha, T, B) &&
  LMS.every((i) => absIsLms(T, i)) &&
  emptyBetween(T, SA0, 0, T.length) &&
  lmsDistinctInv(T, SA, LMSb) &&
  lmsBucketPtrInv(alpha, T, B, SA) &&
  lmsUnknownsInv(alpha, T, B, SA) &&
  lmsLocationsInv(alpha, T, B, SA) &&
  lmsUnchangedInv(alpha, T, B, SA0, SA) &&
  lmsInsertedInv(LMS, SA, LMSa, LMSb) &&
  lmsSortedInv(T, LMS, SA);

/** `lms_type_exhaustive`: every LMS position is in the array. */
export const lmsTypeExhaustive = (T: Text, SA: Indices): boolean => lmsSet(T).every((i) => SA.includes(i));

/** `lms_vals_post`: the far end of each bucket holds just its LMS positions. */
export const lmsValsPost = (alpha: AlphabetMap, T: Text, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) =>
    exactlyBetween(lmsBucket(alpha, T, b), SA, lmsBucketStart(alpha, T, b), bucketEnd(alpha, T, b)),
  );

/** `lms_unknowns_post`: the rest of each bucket is empty. */
export const lmsUnknownsPost = (alpha: AlphabetMap, T: Text, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => emptyBetween(T, SA, bucketStart(alpha, T, b), lmsBucketStart(alpha, T, b)));
