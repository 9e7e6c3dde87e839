// List_Type: small and large suffixes, and LMS positions.
import { Set as FiniteSet } from "immutable";
import { upt } from "../prelude/index.js";
import type { Comparison } from "./classical-order.js";
import { hd, type Text, tl } from "./library.js";
import { listLessNs, nslexordp } from "./list-lexorder-ns.js";
import { suffix } from "./suffix.js";

/** `SL_types`. */
export type SuffixType = "L" | "S";

/** `list_type` (the paper's Definition 12): S when the list comes before its tail under lex'. */
export const listType = <T>(cmp: Comparison<T>, xs: readonly T[]): SuffixType =>
  nslexordp(cmp, xs, suffix(xs, 1)) ? "S" : "L";

/** `suffix_type`. The last position is always S, and any position past it is L. */
export const suffixType = (s: Text, i: number): SuffixType => (listLessNs(suffix(s, i), suffix(s, i + 1)) ? "S" : "L");

/** `abs_get_suffix_types` (the paper's Definition 5): all the types, from the right. */
export function absGetSuffixTypes(s: Text): readonly SuffixType[] {
  if (s.length === 0) return [];
  if (s.length === 1) return ["S"];
  const [a, b] = s;
  const ys = absGetSuffixTypes(tl(s));
  if (a < b) return ["S", ...ys];
  if (a > b) return ["L", ...ys];
  return [hd(ys), ...ys];
}

/** `ss_order_less`: compares by letter and then by type, L before S. */
export function ssOrderLess(xs: Text, ys: Text): boolean {
  if (xs.length === 0) return false;
  if (ys.length === 0) return true;
  if (hd(xs) < hd(ys)) return true;
  if (hd(xs) > hd(ys)) return false;
  if (suffixType(xs, 0) === suffixType(ys, 0)) return ssOrderLess(tl(xs), tl(ys));
  return suffixType(xs, 0) === "L";
}

/** `abs_is_lms` (the paper's Definition 6): an S position right after an L position. */
export const absIsLms = (s: Text, i: number): boolean =>
  suffixType(s, i) === "S" && i > 0 && suffixType(s, i - 1) === "L";

/** The set of all LMS positions, which the source writes as a comprehension. None lies past the end. */
export const lmsSet = (s: Text): FiniteSet<number> => FiniteSet(upt(0, s.length).filter((i) => absIsLms(s, i)));

/** `get_lms`: the LMS positions below `n`, greatest first. */
export function getLms(xs: Text, n: number): readonly number[] {
  if (n === 0) return [];
  return absIsLms(xs, n - 1) ? [n - 1, ...getLms(xs, n - 1)] : getLms(xs, n - 1);
}
