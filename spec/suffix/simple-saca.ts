// Simple_SACA: the suffix array by sorting the suffixes themselves.
import { monus, upt } from "../prelude/index.js";
import { type Ordered, sort } from "./classical-order.js";
import { suffix } from "./suffix.js";

/** `gen_suffixes`: the non-empty suffixes, longest first. */
export const genSuffixes = <T>(s: readonly T[]): readonly (readonly T[])[] => upt(0, s.length).map((i) => suffix(s, i));

/** `suffix_ids`: where each suffix starts, judged by its length alone. */
export const suffixIds = <T>(s: readonly T[], ss: readonly (readonly T[])[]): readonly number[] =>
  ss.map((x) => monus(s.length, x.length));

/** `simple_saca`. */
export const simpleSaca = <T extends Ordered>(s: readonly T[]): readonly number[] => suffixIds(s, sort(genSuffixes(s)));
