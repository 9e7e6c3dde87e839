// The paper's Definition 9: the order in which SA-IS was first described to sort LMS-substrings and LMS-prefixes.
import { upt } from "../prelude/index.js";
import type { Text } from "./library.js";
import { suffixType } from "./list-type.js";
import { lmsPrefix, lmsSlice } from "./lms-slice.js";

/** Compares pair by pair: by letter, then by the type within `S`, L first. A tie to the end of either is not less. */
function piecesLess(piece: (S: Text, i: number) => Text, S: Text, i: number, j: number): boolean {
  const pairs = Math.min(piece(S, i).length, piece(S, j).length);
  for (const k of upt(0, pairs)) {
    if (S[i + k] !== S[j + k]) return S[i + k] < S[j + k];
    if (suffixType(S, i + k) !== suffixType(S, j + k)) return suffixType(S, i + k) === "L";
  }
  return false;
}

/** Definition 9 on the LMS-substrings at `i` and `j`. */
export const lmsSliceLess = (S: Text, i: number, j: number): boolean => piecesLess(lmsSlice, S, i, j);

/** Definition 9 on the LMS-prefixes at `i` and `j`. */
export const lmsPrefixLess = (S: Text, i: number, j: number): boolean => piecesLess(lmsPrefix, S, i, j);
