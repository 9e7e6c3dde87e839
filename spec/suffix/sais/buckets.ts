// Buckets: the positions that start with one letter, and the stretch of the suffix array that they fill.
// A stretch holds its L positions first, then the S positions, of which the LMS ones are given the far end.
import { Set as FiniteSet } from "immutable";
import { at, upt } from "../../prelude/index.js";
import type { Text } from "../library.js";
import { absIsLms, suffixType } from "../list-type.js";
import { type AlphabetMap, bucketNumbers, everyBucket, lastBucket } from "./alphabet.js";

/** A list of positions in the text, or of slots in the suffix array. */
export type Indices = readonly number[];

/** A function of the alphabet map, the text and a bucket number. */
export type OfBucket<T> = (alpha: AlphabetMap, T: Text, b: number) => T;

// Each set is first a list of its members, so that its size can be had without building it.
const members: OfBucket<Indices> = (alpha, T, b) => upt(0, T.length).filter((k) => alpha(T[k]) === b);
const membersBelow: OfBucket<Indices> = (alpha, T, b) => upt(0, T.length).filter((k) => alpha(T[k]) < b);
const lMembers: OfBucket<Indices> = (alpha, T, b) => members(alpha, T, b).filter((k) => suffixType(T, k) === "L");
const sMembers: OfBucket<Indices> = (alpha, T, b) => members(alpha, T, b).filter((k) => suffixType(T, k) === "S");
const lmsMembers: OfBucket<Indices> = (alpha, T, b) => members(alpha, T, b).filter((k) => absIsLms(T, k));
const pureSMembers: OfBucket<Indices> = (alpha, T, b) => sMembers(alpha, T, b).filter((k) => !absIsLms(T, k));

/** `bucket`: the positions whose letter maps to `b`. */
export const bucket: OfBucket<FiniteSet<number>> = (alpha, T, b) => FiniteSet(members(alpha, T, b));

/** `bucket_size`. */
export const bucketSize: OfBucket<number> = (alpha, T, b) => members(alpha, T, b).length;

/** `bucket_upt`: the positions of all the buckets before `b`. */
export const bucketUpt: OfBucket<FiniteSet<number>> = (alpha, T, b) => FiniteSet(membersBelow(alpha, T, b));

/** `bucket_start`: the bucket's first slot. */
export const bucketStart: OfBucket<number> = (alpha, T, b) => membersBelow(alpha, T, b).length;

/** `bucket_end`: one past the bucket's last slot. */
export const bucketEnd: OfBucket<number> = (alpha, T, b) => membersBelow(alpha, T, b + 1).length;

/** `l_bucket`: the bucket's L positions. */
export const lBucket: OfBucket<FiniteSet<number>> = (alpha, T, b) => FiniteSet(lMembers(alpha, T, b));

/** `l_bucket_size`. */
export const lBucketSize: OfBucket<number> = (alpha, T, b) => lMembers(alpha, T, b).length;

/** `l_bucket_end`. */
export const lBucketEnd: OfBucket<number> = (alpha, T, b) => bucketStart(alpha, T, b) + lBucketSize(alpha, T, b);

/** `lms_bucket`: the bucket's LMS positions. */
export const lmsBucket: OfBucket<FiniteSet<number>> = (alpha, T, b) => FiniteSet(lmsMembers(alpha, T, b));

/** `lms_bucket_size`. */
export const lmsBucketSize: OfBucket<number> = (alpha, T, b) => lmsMembers(alpha, T, b).length;

/** `s_bucket`: the bucket's S positions. */
export const sBucket: OfBucket<FiniteSet<number>> = (alpha, T, b) => FiniteSet(sMembers(alpha, T, b));

/** `s_bucket_size`. */
export const sBucketSize: OfBucket<number> = (alpha, T, b) => sMembers(alpha, T, b).length;

/** `s_bucket_start`. */
export const sBucketStart: OfBucket<number> = (alpha, T, b) => bucketStart(alpha, T, b) + lBucketSize(alpha, T, b);

/** `pure_s_bucket`: the bucket's S positions that are not LMS. */
export const pureSBucket: OfBucket<FiniteSet<number>> = (alpha, T, b) => FiniteSet(pureSMembers(alpha, T, b));

/** `pure_s_bucket_size`. */
export const pureSBucketSize: OfBucket<number> = (alpha, T, b) => pureSMembers(alpha, T, b).length;

/** `lms_bucket_start`. */
export const lmsBucketStart: OfBucket<number> = (alpha, T, b) =>
  bucketStart(alpha, T, b) + lBucketSize(alpha, T, b) + pureSBucketSize(alpha, T, b);

/** `bucket_starts` (Abs_Induce_Verification). */
export const bucketStarts = (alpha: AlphabetMap, T: Text): Indices =>
  bucketNumbers(alpha, T).map((b) => bucketStart(alpha, T, b));

/** `bucket_ends` (Abs_Induce_Verification). */
export const bucketEnds = (alpha: AlphabetMap, T: Text): Indices =>
  bucketNumbers(alpha, T).map((b) => bucketEnd(alpha, T, b));

/** Whether `B` has a pointer for every bucket. */
export const coversBuckets = (alpha: AlphabetMap, T: Text, B: Indices): boolean => lastBucket(alpha, T) < B.length;

/** `lms_bucket_init`: each pointer stands at its bucket's end. */
export const lmsBucketInit = (alpha: AlphabetMap, T: Text, B: Indices): boolean =>
  coversBuckets(alpha, T, B) && everyBucket(alpha, T, (b) => B[b] === bucketEnd(alpha, T, b));

/** `l_bucket_init`: each pointer stands at its bucket's start. */
export const lBucketInit = (alpha: AlphabetMap, T: Text, B: Indices): boolean =>
  coversBuckets(alpha, T, B) && everyBucket(alpha, T, (b) => B[b] === bucketStart(alpha, T, b));

/** `s_bucket_init`: each pointer stands at its bucket's end, but for the sentinel's, whose slot is already filled. */
export const sBucketInit = (alpha: AlphabetMap, T: Text, B: Indices): boolean =>
  coversBuckets(alpha, T, B) && everyBucket(alpha, T, (b) => B[b] === (b > 0 ? bucketEnd(alpha, T, b) : 0));

/** `in_s_current_bucket`: slot `i` lies between the pointer of bucket `b` and that bucket's end. */
export const inSCurrentBucket = (alpha: AlphabetMap, T: Text, B: Indices, b: number, i: number): boolean =>
  b <= lastBucket(alpha, T) && at(B, b) <= i && i < bucketEnd(alpha, T, b);

/** `in_s_current_buckets`. */
export const inSCurrentBuckets = (alpha: AlphabetMap, T: Text, B: Indices, i: number): boolean =>
  bucketNumbers(alpha, T).some((b) => inSCurrentBucket(alpha, T, B, b, i));

/** `in_l_bucket`: slot `i` lies in the L part of bucket `b`. */
export const inLBucket = (alpha: AlphabetMap, T: Text, b: number, i: number): boolean =>
  b <= lastBucket(alpha, T) && bucketStart(alpha, T, b) <= i && i < lBucketEnd(alpha, T, b);
