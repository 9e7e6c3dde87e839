// Abs_SAIS, second half: the reduced text, and the abstract algorithm (the paper's Figure 13).
import { at, listUpdate, same, upt } from "../../prelude/index.js";
import { distinct, hd, type Text, tl } from "../library.js";
import { absIsLms } from "../list-type.js";
import { lmsSlice } from "../lms-slice.js";
import { absSaInduce } from "./abs-induce.js";
import { identity } from "./alphabet.js";
import type { Indices } from "./buckets.js";
import { emptySlots } from "./placement.js";

/** `abs_rename_mapping'`: names the positions in turn from `i` on, with a new name wherever the LMS slice changes. */
export function absRenameMappingFrom(T: Text, LMS: Indices, names: Text, i: number): Text {
  if (LMS.length === 0) return names;
  const [a, b] = LMS;
  if (LMS.length === 1) return listUpdate(names, a, i);
  const next = same(lmsSlice(T, a), lmsSlice(T, b)) ? i : i + 1;
  return absRenameMappingFrom(T, tl(LMS), listUpdate(names, a, i), next);
}

/** `abs_rename_mapping`: the name of each position. One that is not listed gets the text's length. */
export const absRenameMapping = (T: Text, LMS: Indices): Text => absRenameMappingFrom(T, LMS, emptySlots(T), 0);

/** `rename_string`: the names of the positions. */
export const renameString = (xs: Indices, names: Text): Text =>
  xs.length === 0 ? [] : [at(names, hd(xs)), ...renameString(tl(xs), names)];

/** `order_lms`: from positions in the reduced text back to the LMS positions that they stand for. */
export const orderLms = (LMS: Indices, xs: Indices): Indices =>
  xs.length === 0 ? [] : [at(LMS, hd(xs)), ...orderLms(LMS, tl(xs))];

/** `abs_extract_lms`: the LMS positions among `xs`, in the order of `xs`. */
export const absExtractLms = (T: Text, xs: Indices): Indices => xs.filter((i) => absIsLms(T, i));

/** `abs_sais`: the suffix array of a valid list. On other lists the result means nothing. */
export function absSais(T: Text): Indices {
  if (T.length === 0) return [];
  if (T.length === 1) return [0];
  const inTextOrder = absExtractLms(T, upt(0, T.length));
  const bySlice = absExtractLms(T, absSaInduce(identity, T, inTextOrder));
  const reduced = renameString(inTextOrder, absRenameMapping(T, bySlice));
  const bySuffix = distinct(reduced) ? bySlice : orderLms(inTextOrder, absSais(reduced));
  return absSaInduce(identity, T, bySuffix);
}
