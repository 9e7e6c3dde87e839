// LMS_List_Slice_Util, first half: the next LMS position, and the pieces of text that reach it.
import { upt } from "../prelude/index.js";
import { hd, type Text, tl } from "./library.js";
import { absIsLms } from "./list-type.js";
import { listSlice } from "./suffix.js";

/** `abs_find_index'`: `i` plus the number of items before the first that satisfies `P`. */
export function absFindIndex<T>(P: (x: T) => boolean, xs: readonly T[], i: number): number {
  if (xs.length === 0) return i;
  return P(hd(xs)) ? i : absFindIndex(P, tl(xs), i + 1);
}

/** `abs_find_next_lms`: the first LMS position after `i`, or the length when there is none. */
export const absFindNextLms = (T: Text, i: number): number =>
  upt(i + 1, T.length).find((j) => absIsLms(T, j)) ?? T.length;

/** `closest_lms`: the same, but `i` itself counts. */
export const closestLms = (T: Text, i: number): number => (absIsLms(T, i) ? i : absFindNextLms(T, i));

/** `lms_prefix` (the paper's Definition 7): from `i` through the closest LMS position. */
export const lmsPrefix = (T: Text, i: number): Text => listSlice(T, i, closestLms(T, i) + 1);

/** `lms_slice` (the paper's LMS-substring, Definition 8): from `i` through the next LMS position. */
export const lmsSlice = (T: Text, i: number): Text => listSlice(T, i, absFindNextLms(T, i) + 1);

/** `lms_slice_butlast`: from `i` up to, and without, the next LMS position. */
export const lmsSliceButlast = (T: Text, i: number): Text => listSlice(T, i, absFindNextLms(T, i));
