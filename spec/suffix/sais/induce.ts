// Bucket_Insert, Induce_L, Induce_S and Induce: the concrete loops, which read types from a table and drop the guards.
// The forms numbered r0, r1 and r2 are the source's stages on the way from the abstract loops.
import { at, listUpdate, monus } from "../../prelude/index.js";
import type { Text } from "../library.js";
import { absGetSuffixTypes, suffixType } from "../list-type.js";
import { absBucketInsert, type Input } from "./abs-induce.js";
import type { AlphabetMap } from "./alphabet.js";
import { bucketEnds, bucketStarts, type Indices } from "./buckets.js";
import type { Types } from "./get-types.js";
import { emptySlots, type LoopState, placeAtBack, placeAtFront } from "./placement.js";
import { repeat } from "./repeat.js";

/** What a step of bucket insertion reads. */
export type InsertionInput = readonly [...Input, LMS: Indices];

/** What a concrete induce step reads. */
export type TypedInput = readonly [...Input, ST: Types];

/** `bucket_insert_step`: places item `i` of the list. */
export function bucketInsertStep([B, SA, i]: LoopState, [alpha, T, LMS]: InsertionInput): LoopState {
  return [...placeAtBack(alpha, T, B, SA, at(LMS, i)), i + 1];
}

/** `bucket_insert_base`. */
export const bucketInsertBase = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices, LMS: Indices): LoopState =>
  repeat<LoopState, InsertionInput>(LMS.length, bucketInsertStep, [B, SA, 0], [alpha, T, LMS]);

/** `bucket_insert`. */
export const bucketInsert = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices, LMS: Indices): Indices =>
  bucketInsertBase(alpha, T, B, SA, LMS)[1];

/** `induce_l_step_r0`: no longer checks that slot `i` exists. */
export function induceLStepR0([B, SA, i]: LoopState, [alpha, T]: Input): LoopState {
  const induces = at(SA, i) < T.length && SA[i] > 0 && suffixType(T, SA[i] - 1) === "L";
  return induces ? [...placeAtFront(alpha, T, B, SA, SA[i] - 1), i + 1] : [B, SA, i + 1];
}

/** `induce_l_step` (the paper's Figure 11). */
export function induceLStep([B, SA, i]: LoopState, [alpha, T, ST]: TypedInput): LoopState {
  const induces = at(SA, i) < T.length && SA[i] > 0 && at(ST, SA[i] - 1) === "L";
  return induces ? [...placeAtFront(alpha, T, B, SA, SA[i] - 1), i + 1] : [B, SA, i + 1];
}

/** `induce_l_base`. */
export const induceLBase = (alpha: AlphabetMap, T: Text, ST: Types, B: Indices, SA: Indices): LoopState =>
  repeat<LoopState, TypedInput>(T.length, induceLStep, [B, SA, 0], [alpha, T, ST]);

/** `induce_l`. */
export const induceL = (alpha: AlphabetMap, T: Text, ST: Types, B: Indices, SA: Indices): Indices =>
  induceLBase(alpha, T, ST, B, SA)[1];

/** What the forms of the S step share. They differ in `induces`, which is asked about every slot but the first. */
function sStep([B, SA, i]: LoopState, alpha: AlphabetMap, T: Text, induces: () => boolean): LoopState {
  if (i === 0) return [B, SA, 0];
  return induces() ? [...placeAtBack(alpha, T, B, SA, SA[i] - 1), i - 1] : [B, SA, i - 1];
}

/** `induce_s_step_r0`: the abstract step, stated again. */
export function induceSStepR0(state: LoopState, [alpha, T]: Input): LoopState {
  const [, SA, i] = state;
  return sStep(
    state,
    alpha,
    T,
    () => i < SA.length && SA[i] < T.length && SA[i] > 0 && suffixType(T, SA[i] - 1) === "S",
  );
}

/** `induce_s_step_r1`: reads the type from the table. */
export function induceSStepR1(state: LoopState, [alpha, T, ST]: TypedInput): LoopState {
  const [, SA, i] = state;
  return sStep(state, alpha, T, () => i < SA.length && SA[i] < T.length && SA[i] > 0 && at(ST, SA[i] - 1) === "S");
}

/** `induce_s_step_r2`: no longer checks that the slot is filled. */
export function induceSStepR2(state: LoopState, [alpha, T, ST]: TypedInput): LoopState {
  const [, SA, i] = state;
  return sStep(state, alpha, T, () => i < SA.length && SA[i] > 0 && at(ST, SA[i] - 1) === "S");
}

/** `induce_s_step`: no longer checks that the slot exists. */
export function induceSStep(state: LoopState, [alpha, T, ST]: TypedInput): LoopState {
  const [, SA, i] = state;
  return sStep(state, alpha, T, () => at(SA, i) > 0 && at(ST, SA[i] - 1) === "S");
}

/** `induce_s_base`: starts at the last slot, not past it. */
export function induceSBase(alpha: AlphabetMap, T: Text, ST: Types, B: Indices, SA: Indices): LoopState {
  const last = monus(T.length, 1);
  return repeat<LoopState, TypedInput>(last, induceSStep, [B, SA, last], [alpha, T, ST]);
}

/** `induce_s`. */
export const induceS = (alpha: AlphabetMap, T: Text, ST: Types, B: Indices, SA: Indices): Indices =>
  induceSBase(alpha, T, ST, B, SA)[1];

function saInduceWith(insert: typeof bucketInsert, alpha: AlphabetMap, T: Text, ST: Types, LMS: Indices): Indices {
  const ends = bucketEnds(alpha, T);
  const withLms = insert(alpha, T, ends, emptySlots(T), LMS.toReversed());
  const withL = induceL(alpha, T, ST, bucketStarts(alpha, T), withLms);
  return induceS(alpha, T, ST, listUpdate(ends, 0, 0), withL);
}

/** `sa_induce_r0`: computes the table of types itself. */
export const saInduceR0 = (alpha: AlphabetMap, T: Text, LMS: Indices): Indices =>
  saInduceWith(absBucketInsert, alpha, T, absGetSuffixTypes(T), LMS);

/** `sa_induce_r1`: is given the table. */
export const saInduceR1 = (alpha: AlphabetMap, T: Text, ST: Types, LMS: Indices): Indices =>
  saInduceWith(absBucketInsert, alpha, T, ST, LMS);

/** `sa_induce`, which is `sa_induce_r2`: inserts by a loop too. */
export const saInduce = (alpha: AlphabetMap, T: Text, ST: Types, LMS: Indices): Indices =>
  saInduceWith(bucketInsert, alpha, T, ST, LMS);
