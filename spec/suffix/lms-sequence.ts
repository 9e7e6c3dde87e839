// LMS_List_Slice_Util, second half: from the LMS suffixes of a text to the suffixes of its reduced text.
import { List } from "immutable";
import { monus, upt } from "../prelude/index.js";
import { funpow, type Text, type TextSet } from "./library.js";
import { elemRankNs } from "./list-lexorder-ns.js";
import { absIsLms, lmsSet } from "./list-type.js";
import { absFindNextLms, lmsSlice } from "./lms-slice.js";
import { suffix } from "./suffix.js";

/** `lms_substrs`: the slices that start at LMS positions. */
export const lmsSubstrs = (xs: Text): TextSet => lmsSet(xs).map((i) => List(lmsSlice(xs, i)));

/** `lms_suffixes`: the suffixes that start at LMS positions. */
export const lmsSuffixes = (xs: Text): TextSet => lmsSet(xs).map((i) => List(suffix(xs, i)));

/** `nth_lms`: the LMS position of number `i`, counted from 0; the length when there are too few. */
export const nthLms = (xs: Text, i: number): number => funpow((j) => absFindNextLms(xs, j), i + 1, 0);

/** `lms0`: the first LMS position. */
export const lms0 = (xs: Text): number => absFindNextLms(xs, 0);

/** `lms0_suffix`. */
export const lms0Suffix = (xs: Text): Text => suffix(xs, lms0(xs));

/** `lms0_substr`. */
export const lms0Substr = (xs: Text): Text => lmsSlice(xs, lms0(xs));

/** `lms_seq`: the LMS positions from `i` on, in order. */
export const lmsSeq = (xs: Text, i: number): readonly number[] => upt(i, xs.length).filter((j) => absIsLms(xs, j));

/** `nth_lms_seq`. */
export const nthLmsSeq = (xs: Text, i: number): readonly number[] => lmsSeq(xs, nthLms(xs, i));

/** `lms0_seq`. */
export const lms0Seq = (xs: Text): readonly number[] => lmsSeq(xs, lms0(xs));

/** `lms_substr_seq`: the slices at the LMS positions from `i` on. */
export const lmsSubstrSeq = (xs: Text, i: number): readonly Text[] => lmsSeq(xs, i).map((j) => lmsSlice(xs, j));

/** `suffix_to_id`: where `ys` starts as a suffix of `xs`, judged by its length alone. */
export const suffixToId = <A, B>(xs: readonly A[], ys: readonly B[]): number => monus(xs.length, ys.length);

/** `lms_substr_seq_id`. */
export const lmsSubstrSeqId = (xs: Text, ys: Text): readonly Text[] => lmsSubstrSeq(xs, suffixToId(xs, ys));

/** `lms_map`: the suffix `ys` of `xs`, with each of its LMS slices replaced by its rank among those of `xs`. */
export function lmsMap(xs: Text, ys: Text): Text {
  const slices = lmsSubstrs(xs);
  return lmsSubstrSeqId(xs, ys).map((slice) => elemRankNs(slices, slice));
}

/** `lms0_map`: the reduced text. */
export const lms0Map = (xs: Text): Text => lmsMap(xs, lms0Suffix(xs));
