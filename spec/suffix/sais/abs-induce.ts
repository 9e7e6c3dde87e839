// Abs_SAIS, first half: induced sorting that works out each type when it needs it, and guards its reads.
import { listUpdate } from "../../prelude/index.js";
import { hd, type Text, tl } from "../library.js";
import { suffixType } from "../list-type.js";
import type { AlphabetMap } from "./alphabet.js";
import { bucketEnds, bucketStarts, type Indices } from "./buckets.js";
import { emptySlots, type LoopState, placeAtBack, placeAtFront } from "./placement.js";
import { repeat } from "./repeat.js";

/** What an abstract step reads. */
export type Input = readonly [alpha: AlphabetMap, T: Text];

/** `abs_bucket_insert`: fills each bucket from its end, and so reverses the order within it. */
export function absBucketInsert(alpha: AlphabetMap, T: Text, B: Indices, SA: Indices, xs: Indices): Indices {
  if (xs.length === 0) return SA;
  return absBucketInsert(alpha, T, ...placeAtBack(alpha, T, B, SA, hd(xs)), tl(xs));
}

/** `abs_induce_l_step`: places the position before the one in slot `i`, if that is of type L. */
export function absInduceLStep([B, SA, i]: LoopState, [alpha, T]: Input): LoopState {
  const induces = i < SA.length && SA[i] < T.length && SA[i] > 0 && suffixType(T, SA[i] - 1) === "L";
  return induces ? [...placeAtFront(alpha, T, B, SA, SA[i] - 1), i + 1] : [B, SA, i + 1];
}

/** `abs_induce_l_base`: one scan from left to right. */
export const absInduceLBase = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): LoopState =>
  repeat<LoopState, Input>(T.length, absInduceLStep, [B, SA, 0], [alpha, T]);

/** `abs_induce_l`. */
export const absInduceL = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): Indices =>
  absInduceLBase(alpha, T, B, SA)[1];

/** `abs_induce_s_step`: places the position before the one in slot `i`, if that is of type S. Slot 0 is never read. */
export function absInduceSStep([B, SA, i]: LoopState, [alpha, T]: Input): LoopState {
  if (i === 0) return [B, SA, 0];
  const induces = i < SA.length && SA[i] < T.length && SA[i] > 0 && suffixType(T, SA[i] - 1) === "S";
  return induces ? [...placeAtBack(alpha, T, B, SA, SA[i] - 1), i - 1] : [B, SA, i - 1];
}

/** `abs_induce_s_base`: one scan from right to left. It starts past the end, with an idle step. */
export const absInduceSBase = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): LoopState =>
  repeat<LoopState, Input>(T.length, absInduceSStep, [B, SA, T.length], [alpha, T]);

/** `abs_induce_s`. */
export const absInduceS = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices): Indices =>
  absInduceSBase(alpha, T, B, SA)[1];

/** `abs_sa_induce`: from an order of the LMS positions to an order of all positions. */
export function absSaInduce(alpha: AlphabetMap, T: Text, LMS: Indices): Indices {
  const ends = bucketEnds(alpha, T);
  const withLms = absBucketInsert(alpha, T, ends, emptySlots(T), LMS.toReversed());
  const withL = absInduceL(alpha, T, bucketStarts(alpha, T), withLms);
  return absInduceS(alpha, T, listUpdate(ends, 0, 0), withL);
}
