// SAIS: the concrete algorithm (the paper's Figure 9), and its lifting to any list.
import { upt } from "../../prelude/index.js";
import type { Ordered } from "../classical-order.js";
import { distinct, type Text } from "../library.js";
import { absGetSuffixTypes } from "../list-type.js";
import { mapToNat } from "../rank.js";
import { type Saca, saNatWrapper } from "../suffix-array.js";
import { orderLms, renameString } from "./abs-sais.js";
import { identity } from "./alphabet.js";
import type { Indices } from "./buckets.js";
import { extractLms, getSuffixTypes, renameMapping, type Types } from "./get-types.js";
import { saInduce } from "./induce.js";

/** The body that `sais_r0` and `sais` share. */
export function saisWith(typesOf: (T: Text) => Types, T: Text): Indices {
  if (T.length === 0) return [];
  if (T.length === 1) return [0];
  const ST = typesOf(T);
  const inTextOrder = extractLms(ST, upt(0, T.length));
  const bySlice = extractLms(ST, saInduce(identity, T, ST, inTextOrder));
  const reduced = renameString(inTextOrder, renameMapping(T, ST, bySlice));
  const bySuffix = distinct(reduced) ? bySlice : orderLms(inTextOrder, saisWith(typesOf, reduced));
  return saInduce(identity, T, ST, bySuffix);
}

/** `sais_r0`: gets its table of types by recursion. */
export const saisR0 = (T: Text): Indices => saisWith(absGetSuffixTypes, T);

/** `sais`, which is `sais_r1`: the suffix array of a valid list. On other lists the result means nothing. */
export const sais = (T: Text): Indices => saisWith(getSuffixTypes, T);

/** The paper's `lift` (Definition 14): an algorithm for valid lists of naturals, run on any list over any order. */
export const lift = <T extends Ordered>(f: Saca, S: readonly T[]): Indices => saNatWrapper(mapToNat, f, S);
