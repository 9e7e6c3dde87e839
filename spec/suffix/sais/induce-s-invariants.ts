// Abs_Induce_S_Verification: what holds before, during and after the scan that places the S positions.
import { at, drop, upt } from "../../prelude/index.js";
import { BOT, distinct, hd, type Text } from "../library.js";
import { suffixType } from "../list-type.js";
import { lmsSlice } from "../lms-slice.js";
import { listSlice, suffix } from "../suffix.js";
import { validList } from "../valid-list.js";
import { type AlphabetMap, everyBucket, everyIndex, strictMono } from "./alphabet.js";
import { lmsUnchangedInv } from "./bucket-insert-invariants.js";
import {
  bucketEnd,
  bucketStart,
  coversBuckets,
  type Indices,
  inLBucket,
  inSCurrentBucket,
  lBucket,
  lBucketEnd,
  sBucket,
  sBucketInit,
  sBucketStart,
} from "./buckets.js";
import type { LoopState } from "./placement.js";
import { exactlyBetween, type Piece, sortedBy, withinBetween } from "./stretches.js";

/** `l_types_init`: the L slots of each bucket hold its L positions. Being as many, they hold none twice. */
export const lTypesInit = (alpha: AlphabetMap, T: Text, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) =>
    exactlyBetween(lBucket(alpha, T, b), SA, bucketStart(alpha, T, b), lBucketEnd(alpha, T, b)),
  );

/** `s_type_init`: the first slot holds the last position. */
export const sTypeInit = (T: Text, SA: Indices): boolean => T.length > 0 && hd(SA) === T.length - 1;

/** What the scan asks of the text and the alphabet map. */
const suitsScan = (alpha: AlphabetMap, T: Text): boolean =>
  T.length > 1 && validList(T) && strictMono(alpha, T) && alpha(BOT) === 0;

/** `s_perm_pre`: the sentinel and the L positions are placed, and the scan starts past the end. */
export const sPermPre = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices, n: number): boolean =>
  suitsScan(alpha, T) &&
  SA.length === T.length &&
  T.length <= n &&
  sBucketInit(alpha, T, B) &&
  sTypeInit(T, SA) &&
  lTypesInit(alpha, T, SA);

const lSlotsSorted = (f: Piece, alpha: AlphabetMap, T: Text, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => sortedBy(f, T, listSlice(SA, bucketStart(alpha, T, b), lBucketEnd(alpha, T, b))));

/** `s_sorted_pre`: each bucket's L slots are sorted by suffix. */
export const sSortedPre = (alpha: AlphabetMap, T: Text, SA: Indices): boolean => lSlotsSorted(suffix, alpha, T, SA);

/** `s_prefix_sorted_pre`: each bucket's L slots are sorted by LMS slice. */
export const sPrefixSortedPre = (alpha: AlphabetMap, T: Text, SA: Indices): boolean =>
  lSlotsSorted(lmsSlice, alpha, T, SA);

/** `s_distinct_inv`: no bucket has received a position twice. */
export const sDistinctInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => distinct(listSlice(SA, at(B, b), bucketEnd(alpha, T, b))));

/** `s_bucket_ptr_inv`: each pointer lies within its bucket's S slots, and the sentinel's stays at 0. */
export const sBucketPtrInv = (alpha: AlphabetMap, T: Text, B: Indices): boolean =>
  hd(B) === 0 && everyBucket(alpha, T, (b) => sBucketStart(alpha, T, b) <= at(B, b) && B[b] <= bucketEnd(alpha, T, b));

/** `s_locations_inv`: from each pointer on stand S positions of that bucket. */
export const sLocationsInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => withinBetween(sBucket(alpha, T, b), SA, at(B, b), bucketEnd(alpha, T, b)));

/** `s_unchanged_inv`, which says what `lms_unchanged_inv` does: below each pointer the array is as it was. */
export const sUnchangedInv: typeof lmsUnchangedInv = lmsUnchangedInv;

/** `s_seen_inv`: each slot from `n` on holds a position, in the part of its bucket that suits its type. */
export const sSeenInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices, n: number): boolean =>
  everyIndex(n, SA.length, (i) => {
    if (SA[i] >= T.length) return false;
    const b = alpha(T[SA[i]]);
    return suffixType(T, SA[i]) === "S" ? inSCurrentBucket(alpha, T, B, b, i) : inLBucket(alpha, T, b, i);
  });

/** `s_pred_inv`: each position placed, the sentinel aside, has the next position in a later slot, and one after `n`. */
export const sPredInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices, n: number): boolean =>
  everyBucket(
    alpha,
    T,
    (b) =>
      b === 0 ||
      everyIndex(at(B, b), bucketEnd(alpha, T, b), (i) => drop(Math.max(i, n) + 1, SA).includes(at(SA, i) + 1)),
  );

/** `s_suc_inv`: whatever a slot after `n` induces has been placed to its left, in the right bucket. */
export const sSucInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices, n: number): boolean =>
  everyIndex(n + 1, SA.length, (i) => {
    const j = SA[i] - 1;
    if (j < 0 || suffixType(T, j) === "L") return true;
    return upt(0, i).some((k) => SA[k] === j && inSCurrentBucket(alpha, T, B, alpha(T[j]), k));
  });

/** `s_perm_inv`: all the invariants but sortedness. The bounds come first, since the others read the arrays. */
export const sPermInv = (alpha: AlphabetMap, T: Text, B: Indices, SA0: Indices, SA: Indices, n: number): boolean =>
  suitsScan(alpha, T) &&
  SA0.length === T.length &&
  SA.length === T.length &&
  coversBuckets(alpha, T, B) &&
  sBucketPtrInv(alpha, T, B) &&
  sDistinctInv(alpha, T, B, SA) &&
  sUnchangedInv(alpha, T, B, SA0, SA) &&
  sLocationsInv(alpha, T, B, SA) &&
  sSeenInv(alpha, T, B, SA, n) &&
  sPredInv(alpha, T, B, SA, n) &&
  sSucInv(alpha, T, B, SA, n) &&
  lTypesInit(alpha, T, SA0);

/** `s_perm_inv_alt`: the same, of a loop's state. */
export const sPermInvAlt = (alpha: AlphabetMap, T: Text, SA0: Indices, [B, SA, n]: LoopState): boolean =>
  sPermInv(alpha, T, B, SA0, SA, n);

const sortedFromPointers = (f: Piece, alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  everyBucket(alpha, T, (b) => sortedBy(f, T, listSlice(SA, at(B, b), bucketEnd(alpha, T, b))));

/** `s_sorted_inv`: what each bucket has received is sorted by suffix. */
export const sSortedInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  sortedFromPointers(suffix, alpha, T, B, SA);

/** `s_sorted_inv_alt`. */
export const sSortedInvAlt = (alpha: AlphabetMap, T: Text, SA0: Indices, [B, SA, n]: LoopState): boolean =>
  sPermInv(alpha, T, B, SA0, SA, n) && sSortedPre(alpha, T, SA0) && sSortedInv(alpha, T, B, SA);

/** `s_prefix_sorted_inv`: what each bucket has received is sorted by LMS slice. */
export const sPrefixSortedInv = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): boolean =>
  sortedFromPointers(lmsSlice, alpha, T, B, SA);

/** `s_prefix_sorted_inv_alt`. */
export const sPrefixSortedInvAlt = (alpha: AlphabetMap, T: Text, SA0: Indices, [B, SA, n]: LoopState): boolean =>
  sPermInv(alpha, T, B, SA0, SA, n) && sPrefixSortedPre(alpha, T, SA0) && sPrefixSortedInv(alpha, T, B, SA);
