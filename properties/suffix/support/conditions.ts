// Hypotheses and situations that many lemmas share.

import { same } from "../../../spec/prelude/index.js";
import { absIsLms, isSuffixArray, lmsSeq, suffix, suffixType, validList } from "../../../spec/suffix/index.js";
import { commonPrefixLength, distinct } from "../../../spec/suffix/library.js";
import { lmsSubstrSeq } from "../../../spec/suffix/lms-sequence.js";
import type { Answered, AtPosition, AtPositions, Headed, InText, ListPair, SameHead } from "./cases.js";
import { allAre } from "./logic.js";

export const valid = ({ T }: InText): boolean => validList(T);
export const nonEmpty = ({ T }: InText): boolean => T.length > 0;
export const nIsLast = ({ T, n }: InText & { readonly n: number }): boolean => T.length === n + 1;

export const iInside = ({ T, i }: AtPosition): boolean => i < T.length;
export const jInside = ({ T, j }: AtPositions): boolean => j < T.length;
export const nextInside = ({ T, i }: AtPosition): boolean => i + 1 < T.length;
export const iAtMostLength = ({ T, i }: AtPosition): boolean => i <= T.length;
export const different = ({ i, j }: AtPositions): boolean => i !== j;
export const iAtMostJ = ({ i, j }: AtPositions): boolean => i <= j;
export const sameLetter = ({ T, i, j }: AtPositions): boolean => T[i] === T[j];

export const iIsS = ({ T, i }: AtPosition): boolean => suffixType(T, i) === "S";
export const iIsL = ({ T, i }: AtPosition): boolean => suffixType(T, i) === "L";
export const jIsS = ({ T, j }: AtPositions): boolean => suffixType(T, j) === "S";
export const jIsL = ({ T, j }: AtPositions): boolean => suffixType(T, j) === "L";
export const iIsLms = ({ T, i }: AtPosition): boolean => absIsLms(T, i);
export const iIsNotLms = ({ T, i }: AtPosition): boolean => !absIsLms(T, i);
export const jIsLms = ({ T, j }: AtPositions): boolean => absIsLms(T, j);
export const nextIsLms = ({ T, i }: AtPosition): boolean => absIsLms(T, i + 1);

export const severalLms = ({ T }: InText): boolean => lmsSeq(T, 0).length >= 3;
export const repeatedSlice = ({ T }: InText): boolean => !distinct(lmsSubstrSeq(T, 0));
export const listsAgreeAtFirst = ({ xs, ys }: ListPair): boolean => commonPrefixLength(xs, ys) >= 2;
export const suffixesAgreeAtFirst = ({ T, i, j }: AtPositions): boolean =>
  i !== j && commonPrefixLength(suffix(T, i), suffix(T, j)) >= 2;
export const lettersDecide = ({ xs, ys }: ListPair): boolean =>
  commonPrefixLength(xs, ys) < Math.min(xs.length, ys.length);
export const properPrefix = ({ xs, ys }: ListPair): boolean => xs.length !== ys.length && !lettersDecide({ xs, ys });
export const equalLists = ({ xs, ys }: ListPair): boolean => same(xs, ys);
export const oneRun = ({ x, xs }: Headed): boolean => allAre(x, xs);
export const longRun = ({ x, xs }: Headed): boolean => xs[0] === x && !allAre(x, xs);
export const bothValid = ({ xs, ys }: ListPair): boolean => validList(xs) && validList(ys);
export const general = ({ T, SA }: Answered): boolean => isSuffixArray(T, SA);
export const xsIsL = ({ a, xs }: SameHead): boolean => suffixType([a, ...xs], 0) === "L";
export const ysIsS = ({ a, ys }: SameHead): boolean => suffixType([a, ...ys], 0) === "S";
export const iPastEnd = ({ T, i }: AtPosition): boolean => T.length <= i;
export const nextIsNotLms = ({ T, i }: AtPosition): boolean => !absIsLms(T, i + 1);
