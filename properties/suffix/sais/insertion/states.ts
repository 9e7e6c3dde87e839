// The states of bucket insertion, and the hypotheses that the source makes about them.

import { type Domain, mapped, oneOf, tupleOf, upTo, type Variables, variables } from "../../../../harness/index.js";
import { at, drop, listUpdate, monus, nth, take } from "../../../../spec/prelude/index.js";
import { butlast, hd, type Text, tl } from "../../../../spec/suffix/library.js";
import { absIsLms } from "../../../../spec/suffix/list-type.js";
import type { AlphabetMap } from "../../../../spec/suffix/sais/alphabet.js";
import {
  lmsBucketPtrInv,
  lmsDistinctInv,
  lmsInsertedInv,
  lmsInv,
  lmsLocationsInv,
  lmsPre,
  lmsSortedInv,
  lmsUnchangedInv,
  lmsUnknownsInv,
} from "../../../../spec/suffix/sais/bucket-insert-invariants.js";
import { bucketEnd, type Indices, lmsBucketInit } from "../../../../spec/suffix/sais/buckets.js";
import { bucketInsertStep } from "../../../../spec/suffix/sais/induce.js";
import { emptySlots, type LoopState } from "../../../../spec/suffix/sais/placement.js";
import { sortedBy } from "../../../../spec/suffix/sais/stretches.js";
import { suffix } from "../../../../spec/suffix/suffix.js";
import {
  alphabetMaps,
  FEW_SLIPS,
  lmsPositions,
  nearly,
  nonEmptyTexts,
  ordersOf,
  pointersAt,
  sortedPositions,
  usually,
} from "../generators.js";
import { type About, allLms, distinctLms, fullLength, monotone } from "../hypotheses.js";
import { type Moment, run, type StateOptions, statesAmong, unpacked } from "../loop-states.js";

/** A moment of the loop: `i` items of `LMS` are inserted, those in `LMSa`, and `LMSb` is still to come. */
export interface Insertion extends Moment {
  readonly LMS: Indices;
  readonly LMSa: Indices;
  readonly LMSb: Indices;
}

/** A moment before a step, which writes `x` to slot `k` of bucket `b`. */
export interface InsertionStep extends Insertion {
  readonly x: number;
  readonly b: number;
  readonly k: number;
  readonly nextB: Indices;
  readonly nextSA: Indices;
}

/** Mostly all LMS positions, and often against the order of their suffixes. */
function lists(T: Text, share: number): Domain<Indices> {
  const all = sortedPositions(suffix, T, lmsPositions(T)).toReversed();
  const kept = usually(all.length, upTo(all.length), share);
  return nearly(
    mapped(tupleOf(ordersOf(all), kept), "positions", ([order, n]) => take(n, order)),
    T.length - 1,
    share,
  );
}

const insertionLoop = (alpha: AlphabetMap, T: Text, LMS: Indices, SA0: Indices): readonly LoopState[] =>
  run([pointersAt(bucketEnd, alpha, T), SA0, 0], LMS.length, (state) => bucketInsertStep(state, [alpha, T, LMS]));

/** The states that `part` keeps of a run of the loop. */
export function insertions(
  part: (states: readonly LoopState[]) => readonly LoopState[],
  { texts = nonEmptyTexts, share = FEW_SLIPS }: StateOptions = {},
): Variables<Insertion> {
  return unpacked(
    variables({ alpha: alphabetMaps, T: texts })
      .and(({ T }) => ({ LMS: lists(T, share / 2), SA0: nearly(oneOf(emptySlots(T)), T.length + 1, share / 2) }))
      .and(({ alpha, T, LMS, SA0 }) => ({
        state: statesAmong(part(insertionLoop(alpha, T, LMS, SA0)), { alpha, T, SA0 }, {}, share),
      })),
  ).free(({ LMS, i }) => ({ LMSa: take(i, LMS), LMSb: drop(i, LMS) }));
}

export const atFirst = (states: readonly LoopState[]): readonly LoopState[] => take(1, states);
export const atLast = (states: readonly LoopState[]): readonly LoopState[] => states.slice(-1);
export const throughout = (states: readonly LoopState[]): readonly LoopState[] => states;

export const before: Variables<Insertion> = insertions(atFirst);
export const during: Variables<Insertion> = insertions(throughout);

export const stepping: Variables<InsertionStep> = insertions(butlast)
  .free(({ LMSb }) => ({ x: hd(LMSb), rest: tl(LMSb) }))
  .let(({ x, rest }) => ({ LMSb: [x, ...rest] }))
  .let(({ alpha, T, x }) => ({ b: alpha(at(T, x)) }))
  .let(({ B, SA, b, x }) => {
    const k = monus(nth(0, B, b), 1);
    return { k, nextB: listUpdate(B, b, k), nextSA: listUpdate(SA, k, x) };
  });

type Condition = (values: Insertion) => boolean;

export const allEmpty: About<"T" | "SA"> = ({ T, SA }) => SA.every((x) => x === T.length);
export const emptyBefore: About<"T" | "SA0"> = ({ T, SA0 }) => T.every((_, i) => at(SA0, i) === T.length);
export const atEnds: About<"alpha" | "T" | "B"> = ({ alpha, T, B }) => lmsBucketInit(alpha, T, B);
export const onlyLms: Condition = ({ T, LMS }) => LMS.every((x) => absIsLms(T, x));
export const onlyLmsToCome: Condition = ({ T, LMSb }) => LMSb.every((x) => absIsLms(T, x));
export const bySuffixReversed: Condition = ({ T, LMS }) => sortedBy(suffix, T, LMS.toReversed());
export const precondition: Condition = ({ alpha, T, B, SA, LMS }) => lmsPre(alpha, T, B, SA, LMS);

export const distinctInv: Condition = ({ T, SA, LMSb }) => lmsDistinctInv(T, SA, LMSb);
export const pointerInv: Condition = ({ alpha, T, B, SA }) => lmsBucketPtrInv(alpha, T, B, SA);
export const unknownsInv: Condition = ({ alpha, T, B, SA }) => lmsUnknownsInv(alpha, T, B, SA);
export const locationsInv: Condition = ({ alpha, T, B, SA }) => lmsLocationsInv(alpha, T, B, SA);
export const unchangedInv: Condition = ({ alpha, T, B, SA0, SA }) => lmsUnchangedInv(alpha, T, B, SA0, SA);
export const insertedInv: Condition = ({ LMS, SA, LMSa, LMSb }) => lmsInsertedInv(LMS, SA, LMSa, LMSb);
export const sortedInv: Condition = ({ T, LMS, SA }) => lmsSortedInv(T, LMS, SA);
export const invariant: Condition = ({ alpha, T, B, LMS, LMSa, LMSb, SA0, SA }) =>
  lmsInv(alpha, T, B, LMS, LMSa, LMSb, SA0, SA);

/** The parts of the precondition, which some lemmas assume one by one. */
export const ready = { allEmpty, distinctLms, fullLength, monotone, atEnds, allLms } as const;
