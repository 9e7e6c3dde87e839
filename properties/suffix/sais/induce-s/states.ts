// The states of the S scan, and the hypotheses that the source makes about them.

import { type Domain, mapped, oneFunctionOf, type Variables, variables } from "../../../../harness/index.js";
import { at, listUpdate, monus, nth } from "../../../../spec/prelude/index.js";
import type { Comparison } from "../../../../spec/suffix/classical-order.js";
import { BOT, type Text } from "../../../../spec/suffix/library.js";
import { absInduceL, absInduceSStep } from "../../../../spec/suffix/sais/abs-induce.js";
import type { AlphabetMap } from "../../../../spec/suffix/sais/alphabet.js";
import { bucketEnd, bucketStart, type Indices, sBucketInit } from "../../../../spec/suffix/sais/buckets.js";
import {
  lTypesInit,
  sBucketPtrInv,
  sDistinctInv,
  sLocationsInv,
  sPermInv,
  sPermPre,
  sPredInv,
  sPrefixSortedInv,
  sPrefixSortedPre,
  sSeenInv,
  sSortedInv,
  sSortedPre,
  sSucInv,
  sTypeInit,
  sUnchangedInv,
} from "../../../../spec/suffix/sais/induce-s-invariants.js";
import type { LoopState } from "../../../../spec/suffix/sais/placement.js";
import { listSlice } from "../../../../spec/suffix/suffix.js";
import { alphabetMaps, FEW_SLIPS, lmsOrders, nearly, pointersAt, sortableTexts } from "../generators.js";
import {
  type About,
  afterS,
  enoughPointers,
  fullLength,
  fullLengthBefore,
  inArray,
  sentinelAlone,
  twoOrMore,
} from "../hypotheses.js";
import {
  type Moment,
  run,
  type StateOptions,
  statesAmong,
  unpacked,
  type Wanted,
  withLmsPlaced,
} from "../loop-states.js";

/** A moment before a step that writes: position `j` goes to bucket `b`. */
export interface SWrite extends Moment {
  readonly j: number;
  readonly b: number;
  readonly nextB: Indices;
  readonly nextSA: Indices;
}

/** What the L scan leaves. A slip may reorder an L part or put anything in an S slot, as the precondition allows. */
function arraysAfterLScan(alpha: AlphabetMap, T: Text, share: number): Domain<Indices> {
  const induced = (LMS: Indices): Indices =>
    absInduceL(alpha, T, pointersAt(bucketStart, alpha, T), withLmsPlaced({ alpha, T }, LMS));
  return nearly(mapped(lmsOrders(T), "array", induced), T.length + 1, share);
}

/** The states of the scan, which here starts a step before the spec's. */
function sScan(alpha: AlphabetMap, T: Text, SA0: Indices): readonly LoopState[] {
  const B = listUpdate(pointersAt(bucketEnd, alpha, T), 0, 0);
  return run([B, SA0, T.length + 1], T.length + 1, (state) => absInduceSStep(state, [alpha, T]));
}

export function sStates(
  wanted: Wanted,
  { texts = sortableTexts, share = FEW_SLIPS }: StateOptions = {},
): Variables<Moment> {
  return unpacked(
    variables({ alpha: alphabetMaps, T: texts })
      .and(({ alpha, T }) => ({ SA0: arraysAfterLScan(alpha, T, share) }))
      .and(({ alpha, T, SA0 }) => ({ state: statesAmong(sScan(alpha, T, SA0), { alpha, T, SA0 }, wanted, share) })),
  );
}

export const running: About<"i"> = ({ i }) => i > 0;
export const pastText: About<"T" | "i"> = ({ T, i }) => T.length <= i;

/** The step at hand writes. */
export const writes = { running, inArray, afterS } as const;

export const before: Variables<Moment> = sStates({ starting: ({ T, i }) => i === T.length });
export const during: Variables<Moment> = sStates({});
export const after: Variables<Moment> = sStates({ ending: ({ i }) => i === 0 });

// After a slip the slot may induce nothing. The defaults then stand in, and the hypotheses reject the case.
export const writingWith = (options: StateOptions): Variables<SWrite> =>
  sStates(writes, options).let(({ alpha, T, B, SA, entry }) => {
    const j = monus(entry, 1);
    const b = alpha(nth(BOT, T, j));
    const k = monus(nth(0, B, b), 1);
    return { j, b, nextB: listUpdate(B, b, k), nextSA: listUpdate(SA, k, j) };
  });

export const writing: Variables<SWrite> = writingWith({});

/** Relations on positions, orders or not. */
export const relations: Domain<Comparison<number>> = oneFunctionOf<Comparison<number>>({
  "x < y": (x, y) => x < y,
  "x > y": (x, y) => x > y,
  "x + y is even": (x, y) => (x + y) % 2 === 0,
  never: () => false,
});

/** What bucket `b` has received: the slots from its pointer to its end. */
export const received = (alpha: AlphabetMap, T: Text, B: Indices, SA: Indices, b: number): Indices =>
  listSlice(SA, at(B, b), bucketEnd(alpha, T, b));

export const stretchOf = (alpha: AlphabetMap, T: Text, SA: Indices, b: number): Indices =>
  listSlice(SA, bucketStart(alpha, T, b), bucketEnd(alpha, T, b));

type Condition = (moment: Moment) => boolean;

export const atEnds: About<"alpha" | "T" | "B"> = ({ alpha, T, B }) => sBucketInit(alpha, T, B);
export const sentinelFirst: Condition = ({ T, SA }) => sTypeInit(T, SA);
export const lPlaced: Condition = ({ alpha, T, SA }) => lTypesInit(alpha, T, SA);
export const precondition: Condition = ({ alpha, T, B, SA, i }) => sPermPre(alpha, T, B, SA, i);
export const preconditionAtStart: Condition = ({ alpha, T, B, SA }) => sPermPre(alpha, T, B, SA, T.length);

export const lPlacedBefore: Condition = ({ alpha, T, SA0 }) => lTypesInit(alpha, T, SA0);
export const bySuffixBefore: Condition = ({ alpha, T, SA0 }) => sSortedPre(alpha, T, SA0);
export const bySliceBefore: Condition = ({ alpha, T, SA0 }) => sPrefixSortedPre(alpha, T, SA0);

export const distinctInv: Condition = ({ alpha, T, B, SA }) => sDistinctInv(alpha, T, B, SA);
export const pointerInv: Condition = ({ alpha, T, B }) => sBucketPtrInv(alpha, T, B);
export const locationsInv: Condition = ({ alpha, T, B, SA }) => sLocationsInv(alpha, T, B, SA);
export const unchangedInv: Condition = ({ alpha, T, B, SA0, SA }) => sUnchangedInv(alpha, T, B, SA0, SA);
export const seenInv: Condition = ({ alpha, T, B, SA, i }) => sSeenInv(alpha, T, B, SA, i);
export const predInv: Condition = ({ alpha, T, B, SA, i }) => sPredInv(alpha, T, B, SA, i);
export const sucInv: Condition = ({ alpha, T, B, SA, i }) => sSucInv(alpha, T, B, SA, i);
export const suffixSortedInv: Condition = ({ alpha, T, B, SA }) => sSortedInv(alpha, T, B, SA);
export const sliceSortedInv: Condition = ({ alpha, T, B, SA }) => sPrefixSortedInv(alpha, T, B, SA);
export const invariant: Condition = ({ alpha, T, B, SA0, SA, i }) => sPermInv(alpha, T, B, SA0, SA, i);
export const invariantAtStart: Condition = ({ alpha, T, B, SA0, SA }) => sPermInv(alpha, T, B, SA0, SA, T.length);
export const invariantAtZero: Condition = ({ alpha, T, B, SA0, SA }) => sPermInv(alpha, T, B, SA0, SA, 0);

/** The parts of the precondition. */
export const ready = {
  ...sentinelAlone,
  twoOrMore,
  pastText,
  fullLength,
  enoughPointers,
  atEnds,
  sentinelFirst,
  lPlaced,
} as const;

/** The parts of the whole invariant that a write needs to stay in its own bucket. */
export const mostParts = {
  ...sentinelAlone,
  fullLengthBefore,
  fullLength,
  enoughPointers,
  pointerInv,
  unchangedInv,
  distinctInv,
  seenInv,
  predInv,
  locationsInv,
  lPlacedBefore,
} as const;

export const allParts = { ...mostParts, twoOrMore, sucInv } as const;
