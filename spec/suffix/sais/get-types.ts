// Get_Types: the types of all positions, computed once, and what is then read off that table.
import { listUpdate, monus, replicate, same, upt } from "../../prelude/index.js";
import { type Text, tl } from "../library.js";
import { type SuffixType, suffixType } from "../list-type.js";
import { listSlice } from "../suffix.js";
import { everyIndex } from "./alphabet.js";
import type { Indices } from "./buckets.js";
import { emptySlots } from "./placement.js";
import { repeat } from "./repeat.js";

export type Types = readonly SuffixType[];

/** The table so far, and the leftmost position whose type is known. */
export type TypesState = readonly [xs: Types, i: number];

/** `get_suffix_types_step_r0`: works out the type just before position `i`. */
export function getSuffixTypesStepR0([xs, i]: TypesState, ys: Text): TypesState {
  if (i === 0) return [xs, 0];
  const j = i - 1;
  if (i >= xs.length || i >= ys.length) return [xs, j];
  if (ys[j] < ys[i]) return [listUpdate(xs, j, "S"), j];
  if (ys[j] > ys[i]) return [listUpdate(xs, j, "L"), j];
  return [listUpdate(xs, j, xs[i]), j];
}

/** `get_suffix_types_base`. */
export function getSuffixTypesBase(xs: Text): TypesState {
  const last = monus(xs.length, 1);
  return repeat<TypesState, Text>(last, getSuffixTypesStepR0, [replicate(xs.length, "S"), last], xs);
}

/** `get_suffix_types`. */
export const getSuffixTypes = (xs: Text): Types => getSuffixTypesBase(xs)[0];

/** `get_suffix_types_inv` (Get_Types_Verification): the table is right from position `i` on. */
export const getSuffixTypesInv = (ys: Text, [xs, i]: TypesState): boolean =>
  xs.length === ys.length && i < xs.length && everyIndex(i, xs.length, (k) => xs[k] === suffixType(ys, k));

/** `is_lms_ref`. */
export const isLmsRef = (ST: Types, i: number): boolean => i > 0 && i < ST.length && ST[i - 1] === "L" && ST[i] === "S";

/** `extract_lms`. */
export const extractLms = (ST: Types, xs: Indices): Indices => xs.filter((i) => isLmsRef(ST, i));

/** `find_next_lms`: the first LMS position after `i`, or the length when there is none. */
export const findNextLms = (ST: Types, i: number): number =>
  upt(i + 1, ST.length).find((j) => isLmsRef(ST, j)) ?? ST.length;

/** `lms_slice_ref`. */
export const lmsSliceRef = (T: Text, ST: Types, i: number): Text => listSlice(T, i, findNextLms(ST, i) + 1);

/** `rename_mapping'`. */
export function renameMappingFrom(T: Text, ST: Types, LMS: Indices, names: Text, i: number): Text {
  if (LMS.length === 0) return names;
  const named = listUpdate(names, LMS[0], i);
  if (LMS.length === 1) return named;
  const repeated = same(lmsSliceRef(T, ST, LMS[0]), lmsSliceRef(T, ST, LMS[1]));
  return renameMappingFrom(T, ST, tl(LMS), named, repeated ? i : i + 1);
}

/** `rename_mapping`. */
export const renameMapping = (T: Text, ST: Types, LMS: Indices): Text =>
  renameMappingFrom(T, ST, LMS, emptySlots(T), 0);
