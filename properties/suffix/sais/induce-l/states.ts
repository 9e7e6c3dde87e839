// The states of the L scan, and the hypotheses that the source makes about them.

import { type Domain, mapped, type Variables, variables } from "../../../../harness/index.js";
import { listUpdate, monus, nth } from "../../../../spec/prelude/index.js";
import { BOT, type Text } from "../../../../spec/suffix/library.js";
import { absInduceLStep } from "../../../../spec/suffix/sais/abs-induce.js";
import type { AlphabetMap } from "../../../../spec/suffix/sais/alphabet.js";
import { bucketStart, type Indices, lBucketInit } from "../../../../spec/suffix/sais/buckets.js";
import {
  lBucketPtrInv,
  lDistinctInv,
  lIndexInv,
  lInit,
  lLocationsInv,
  lmsInit,
  lPermInv,
  lPermPre,
  lPredInv,
  lPrefixSortedInv,
  lPrefixSortedPre,
  lSeenInv,
  lSuffixSortedInv,
  lSuffixSortedPre,
  lUnchangedInv,
  lUnknownsInv,
  sInit,
} from "../../../../spec/suffix/sais/induce-l-invariants.js";
import type { LoopState } from "../../../../spec/suffix/sais/placement.js";
import { alphabetMaps, FEW_SLIPS, lmsOrders, nearly, nonEmptyTexts, pointersAt } from "../generators.js";
import { type About, afterL, entryFilled, fullLength, inArray, monotone } from "../hypotheses.js";
import {
  type Moment,
  run,
  type StateOptions,
  statesAmong,
  unpacked,
  type Wanted,
  withLmsPlaced,
} from "../loop-states.js";

/** A moment before a step that writes: position `j` goes to slot `l` of bucket `k`. */
export interface LWrite extends Moment {
  readonly j: number;
  readonly k: number;
  readonly l: number;
  readonly nextB: Indices;
  readonly nextSA: Indices;
}

/** What bucket insertion leaves. */
const arraysAfterInsertion = (alpha: AlphabetMap, T: Text, share: number): Domain<Indices> =>
  nearly(
    mapped(lmsOrders(T), "array", (LMS) => withLmsPlaced({ alpha, T }, LMS)),
    T.length + 1,
    share / 2,
  );

/** The states of the scan, which here goes on for a step past the end. */
const lScan = (alpha: AlphabetMap, T: Text, SA0: Indices): readonly LoopState[] =>
  run([pointersAt(bucketStart, alpha, T), SA0, 0], T.length + 1, (state) => absInduceLStep(state, [alpha, T]));

export function lStates(
  wanted: Wanted,
  { texts = nonEmptyTexts, share = FEW_SLIPS }: StateOptions = {},
): Variables<Moment> {
  return unpacked(
    variables({ alpha: alphabetMaps, T: texts })
      .and(({ alpha, T }) => ({ SA0: arraysAfterInsertion(alpha, T, share) }))
      .and(({ alpha, T, SA0 }) => ({ state: statesAmong(lScan(alpha, T, SA0), { alpha, T, SA0 }, wanted, share) })),
  );
}

type Condition = (moment: Moment) => boolean;

export const starting: Condition = ({ i }) => i === 0;
export const ending: Condition = ({ T, i }) => i === T.length;

/** The step at hand writes. */
export const writes = { inArray, entryFilled, afterL } as const;

export const before: Variables<Moment> = lStates({ starting });
export const during: Variables<Moment> = lStates({});
export const after: Variables<Moment> = lStates({ ending });

// After a slip the slot may induce nothing. The defaults then stand in, and the hypotheses reject the case.
export const writing: Variables<LWrite> = lStates(writes).let(({ alpha, T, B, SA, entry }) => {
  const j = monus(entry, 1);
  const k = alpha(nth(BOT, T, j));
  const l = nth(0, B, k);
  return { j, k, l, nextB: listUpdate(B, k, l + 1), nextSA: listUpdate(SA, l, j) };
});

export const atStarts: About<"alpha" | "T" | "B"> = ({ alpha, T, B }) => lBucketInit(alpha, T, B);
export const lmsPlaced: Condition = ({ alpha, T, SA }) => lmsInit(alpha, T, SA);
export const lEmpty: Condition = ({ alpha, T, SA }) => lInit(alpha, T, SA);
export const sEmpty: Condition = ({ alpha, T, SA }) => sInit(alpha, T, SA);
export const precondition: Condition = ({ alpha, T, B, SA }) => lPermPre(alpha, T, B, SA);

export const lmsPlacedBefore: Condition = ({ alpha, T, SA0 }) => lmsInit(alpha, T, SA0);
export const sEmptyBefore: Condition = ({ alpha, T, SA0 }) => sInit(alpha, T, SA0);
export const bySuffixBefore: Condition = ({ alpha, T, SA0 }) => lSuffixSortedPre(alpha, T, SA0);
export const byPrefixBefore: Condition = ({ alpha, T, SA0 }) => lPrefixSortedPre(alpha, T, SA0);

export const distinctInv: Condition = ({ T, SA }) => lDistinctInv(T, SA);
export const predInv: Condition = ({ T, SA, i }) => lPredInv(T, SA, i);
export const pointerInv: Condition = ({ alpha, T, B, SA }) => lBucketPtrInv(alpha, T, B, SA);
export const unknownsInv: Condition = ({ alpha, T, B, SA }) => lUnknownsInv(alpha, T, B, SA);
export const indexInv: Condition = ({ alpha, T, B, SA }) => lIndexInv(alpha, T, B, SA);
export const unchangedInv: Condition = ({ alpha, T, SA0, SA }) => lUnchangedInv(alpha, T, SA0, SA);
export const locationsInv: Condition = ({ alpha, T, B, SA }) => lLocationsInv(alpha, T, B, SA);
export const seenInv: Condition = ({ T, SA, i }) => lSeenInv(T, SA, i);
export const suffixSortedInv: Condition = ({ alpha, T, B, SA }) => lSuffixSortedInv(alpha, T, B, SA);
export const prefixSortedInv: Condition = ({ alpha, T, B, SA }) => lPrefixSortedInv(alpha, T, B, SA);
export const invariant: Condition = ({ alpha, T, B, SA0, SA, i }) => lPermInv(alpha, T, B, SA0, SA, i);
export const invariantAtStart: Condition = ({ alpha, T, B, SA0, SA }) => lPermInv(alpha, T, B, SA0, SA, 0);

/** The array is as bucket insertion leaves it. */
export const initial = { fullLength, monotone, lEmpty, sEmpty, lmsPlaced } as const;
