// What the lemmas of LMS_List_Slice_Util share.

import type { Variables } from "../../../harness/index.js";
import { monus, same } from "../../../spec/prelude/index.js";
import { absFindNextLms, listLessNs, lmsSeq, lmsSlice, suffix } from "../../../spec/suffix/index.js";
import { funpow, type Text } from "../../../spec/suffix/library.js";
import { lmsSet } from "../../../spec/suffix/list-type.js";
import { pick, positionBetween, positionIn, steered } from "../generators.js";
import { type AtPosition, type AtPositions, lmsPosition, longText } from "../support/cases.js";

type AtStop = AtPosition & { readonly k: number };

/** The search for the next LMS position, repeated `k` times from `i`. */
export const nextLmsTimes = (T: Text, k: number, i: number): number => funpow((j) => absFindNextLms(T, j), k, i);

/** Adds `k`, mostly after `i` and not after the next LMS position. */
export const withStop = (earlier: Variables<AtPosition>): Variables<AtStop> =>
  earlier.and(({ T, i }) => ({ k: positionBetween(T, i + 1, absFindNextLms(T, i)) }));

/** A number `i` that mostly counts one of the LMS positions. */
export const lmsNumber: Variables<AtPosition> = longText.and(({ T }) => ({
  i: steered(positionIn(T), (random) => random.nextInt(0, lmsSeq(T, 0).length)),
}));

/** Two positions, mostly LMS ones, and then often with the same slice. */
export const rivalLmsPositions: Variables<AtPositions> = lmsPosition.and(({ T, i }) => ({
  j: steered(positionIn(T), (random) => {
    const others = lmsSeq(T, 0).filter((j) => j !== i);
    const twins = others.filter((j) => same(lmsSlice(T, j), lmsSlice(T, i)));
    return pick(twins.length > 0 && random.nextBoolean() ? twins : others, random);
  }),
}));

export const lmsAhead = ({ T, i }: AtPosition): boolean => absFindNextLms(T, i) < T.length;
export const noLmsAhead = ({ T, i }: AtPosition): boolean => T.length <= absFindNextLms(T, i);
export const kAfterI = ({ i, k }: AtStop): boolean => i < k;
export const kBeforeNext = ({ T, i, k }: AtStop): boolean => k < absFindNextLms(T, i);
export const kUpToNext = ({ T, i, k }: AtStop): boolean => k <= absFindNextLms(T, i);
export const countsAnLms = ({ T, i }: AtPosition): boolean => i < lmsSet(T).size;
export const sameSlice = ({ T, i, j }: AtPositions): boolean => same(lmsSlice(T, i), lmsSlice(T, j));
export const suffixesOrdered = ({ T, i, j }: AtPositions): boolean => listLessNs(suffix(T, i), suffix(T, j));
export const laterEntry = ({ i }: AtPosition): boolean => i >= 2;

/** A start `k`, and a number `i` that mostly counts one of the LMS positions from there on. */
export const entryOfSequence: Variables<AtStop> = longText
  .and(({ T }) => ({ k: positionIn(T) }))
  .and(({ T, k }) => ({ i: steered(positionIn(T), (random) => random.nextInt(0, monus(lmsSeq(T, k).length, 1))) }));

/** Whether `end` is the suffix of `whole` at one of its positions. */
export const isNonEmptySuffix = <T>(end: readonly T[], whole: readonly T[]): boolean =>
  whole.some((_, k) => same(suffix(whole, k), end));
