// States that the three loops of induced sorting pass through, and states one slip away from those.

import { type Domain, elementOf, mapped, oneOf, tupleOf, type Variables, variables } from "../../../harness/index.js";
import { nth } from "../../../spec/prelude/index.js";
import { sort } from "../../../spec/suffix/classical-order.js";
import type { Text } from "../../../spec/suffix/library.js";
import { absBucketInsert } from "../../../spec/suffix/sais/abs-induce.js";
import { bucketEnd, type Indices, type OfBucket } from "../../../spec/suffix/sais/buckets.js";
import { emptySlots, type LoopState } from "../../../spec/suffix/sais/placement.js";
import { pick, positionIn, positionWhere, steered } from "../generators.js";
import {
  alphabetMaps,
  arraysFor,
  bucketIn,
  FEW_SLIPS,
  type MappedText,
  nearly,
  pointersAt,
  slips,
  usually,
} from "./generators.js";

/** A loop's variables at some moment. */
export interface Moment extends MappedText {
  /** The array before the loop. */
  readonly SA0: Indices;
  readonly B: Indices;
  readonly SA: Indices;
  readonly i: number;
  /** What slot `i` holds. Past the end that is unspecified, and so any number. */
  readonly entry: number;
}

/** Which states a lemma is about. They are chosen before any slip, so the lemma must still assume as much. */
export type Wanted = Readonly<Record<string, (moment: Moment) => boolean>>;

export interface StateOptions {
  readonly texts?: Domain<Text>;
  /** The share of random cases in which each array has a slip. */
  readonly share?: number;
}

/** The first state and the `steps` that follow it. */
export function run(first: LoopState, steps: number, step: (state: LoopState) => LoopState): readonly LoopState[] {
  const states = [first];
  for (let taken = 0; taken < steps; taken++) states.push(step(states[taken]));
  return states;
}

/** The wanted ones among the states of a run, some with a slip in the pointers or in the array. */
export function statesAmong(
  states: readonly LoopState[],
  { alpha, T, SA0 }: MappedText & { readonly SA0: Indices },
  wanted: Wanted,
  share: number,
): Domain<Pick<Moment, "B" | "SA" | "i" | "entry">> {
  const tests = Object.values(wanted);
  const chosen = states.filter(([B, SA, i]) =>
    tests.every((test) => test({ alpha, T, SA0, B, SA, i, entry: nth(T.length, SA, i) })),
  );
  const pastEnd = usually(T.length, positionIn(T), FEW_SLIPS);
  return mapped(
    tupleOf(elementOf([...chosen.keys()]), slips(share / 2), slips(share), pastEnd),
    "state",
    ([moment, inB, inSA, beyond]) => {
      const [B, before, i] = chosen[moment];
      const SA = inSA(before, T.length + 1);
      return { B: inB(B, T.length), SA, i, entry: nth(beyond, SA, i) };
    },
  );
}

/** The state's parts as variables. `beyond` stands for whatever the array holds past its end. */
export const unpacked = <V extends { state: Pick<Moment, "B" | "SA" | "i" | "entry"> }>(
  before: Variables<V>,
): Variables<V & Pick<Moment, "B" | "SA" | "i" | "entry">> =>
  before
    .free(({ state: { B, SA, i, entry } }) => ({ B, SA, i, beyond: entry }))
    .let(({ SA, i, beyond }) => ({ entry: nth(beyond, SA, i) }));

/** The array after the insertion of the LMS positions in this order. */
export const withLmsPlaced = ({ alpha, T }: MappedText, LMS: Indices): Indices =>
  absBucketInsert(alpha, T, pointersAt(bucketEnd, alpha, T), emptySlots(T), LMS.toReversed());

/** Pointers that are mostly where a loop wants them at its start, over an array that holds anything. */
export const startingAt = (
  place: OfBucket<number>,
  texts: Domain<Text>,
): Variables<MappedText & Pick<Moment, "B" | "SA">> =>
  variables({ alpha: alphabetMaps, T: texts }).and(({ alpha, T }) => ({
    B: nearly(oneOf(pointersAt(place, alpha, T)), T.length),
    SA: arraysFor(T),
  }));

export const withBucket = <V extends MappedText>(before: Variables<V>): Variables<V & { b: number }> =>
  before.and((text) => ({ b: bucketIn(text) }));

/** A bucket, mostly one that passes the test. Left to chance, few hold enough for order or repeats to matter. */
export const bucketWhere = (text: MappedText, wanted: (b: number) => boolean): Domain<number> =>
  steered(bucketIn(text), (random) => pick(text.T.map(text.alpha).filter(wanted), random));

export const withBucketWhere = <V extends MappedText>(
  before: Variables<V>,
  wanted: (values: V & { b: number }) => boolean,
): Variables<V & { b: number }> =>
  before.and((values) => ({ b: bucketWhere(values, (b) => wanted({ ...values, b })) }));

/** A slot, mostly a preferred one; and mostly the bucket whose stretch it lies in. */
export const withSlot = <V extends MappedText>(
  before: Variables<V>,
  preferred: (values: V, slot: number) => boolean = () => true,
): Variables<V & { slot: number } & { b: number }> =>
  before
    .and((values) => ({ slot: positionWhere(values.T, (slot) => preferred(values, slot)) }))
    .and(({ alpha, T, slot }) => ({ b: usually(nth(0, sort(T.map(alpha)), slot), bucketIn({ alpha, T }), FEW_SLIPS) }));

/** A slot that is mostly filled. */
export const withFilledSlot = <V extends Moment>(before: Variables<V>): Variables<V & { slot: number }> =>
  before.and(({ T, SA }) => ({ slot: positionWhere(SA, (slot) => SA[slot] < T.length) }));
