// A second reading of the invariants, slot by slot, that shares none of the spec's bucket arithmetic.
// The lemmas that use it see each invariant both hold and fail, so none could be replaced by `true` unnoticed.

import { anyOf, oneOf, textsOf, type Variables, validTextsOf } from "../../../harness/index.js";
import { same, upt } from "../../../spec/prelude/index.js";
import { butlast, distinct, type Text, tl } from "../../../spec/suffix/library.js";
import { ltNs } from "../../../spec/suffix/list-lexorder-ns.js";
import { absGetSuffixTypes } from "../../../spec/suffix/list-type.js";
import type { Indices } from "../../../spec/suffix/sais/buckets.js";
import type { Piece } from "../../../spec/suffix/sais/stretches.js";
import { type MappedText, sortableTexts, usually } from "./generators.js";
import type { Moment, StateOptions } from "./loop-states.js";
import { saisTheory } from "./theory.js";

/** The parts of a bucket, in their order. */
const PARTS = ["L", "pure S", "LMS"] as const;

/** Where a position belongs, or what a slot is meant for. */
export interface Home {
  readonly b: number;
  readonly part: (typeof PARTS)[number];
}

export interface Slot extends Home {
  readonly index: number;
  readonly holds: number;
  /** Where what it holds belongs; absent when that is no position. */
  readonly home?: Home;
  /** Whether it holds the mark of an empty slot. */
  readonly empty: boolean;
  readonly changed: boolean;
  readonly belowPointer: boolean;
}

export interface Survey {
  /** By position. */
  readonly homes: readonly Home[];
  readonly slots: readonly Slot[];
}

export function survey({ alpha, T, SA0, B, SA }: Omit<Moment, "i" | "entry">): Survey {
  const ST = absGetSuffixTypes(T);
  const partOf = (i: number): Home["part"] => (ST[i] === "L" ? "L" : ST[i - 1] === "L" ? "LMS" : "pure S");
  const homes = T.map((letter, i) => ({ b: alpha(letter), part: partOf(i) }));
  const slots = homes
    .toSorted((x, y) => x.b - y.b || PARTS.indexOf(x.part) - PARTS.indexOf(y.part))
    .map(({ b, part }, index) => ({
      b,
      part,
      index,
      holds: SA[index],
      home: homes[SA[index]],
      empty: SA[index] === T.length,
      changed: SA[index] !== SA0[index],
      belowPointer: index < B[b],
    }));
  return { homes, slots };
}

/** Whether the slot holds a position of its own bucket, from one of these parts. */
export const holdsOwn = ({ b, home }: Slot, ...parts: readonly Home["part"][]): boolean =>
  home?.b === b && parts.includes(home.part);

export const slotsFor = (part: Home["part"], slots: readonly Slot[]): readonly Slot[] =>
  slots.filter((slot) => slot.part === part);

/** Whether the slots of one part hold that part's positions, each once. */
export function partComplete(slots: readonly Slot[], part: Home["part"]): boolean {
  const chosen = slotsFor(part, slots);
  return chosen.every((slot) => holdsOwn(slot, part)) && distinct(chosen.map(({ holds }) => holds));
}

/** Whether no slot's piece is greater than that of the next slot of its bucket. */
export const risingInBuckets = (piece: Piece, T: Text, slots: readonly Slot[]): boolean =>
  tl(slots).every((next, k) => slots[k].b !== next.b || !ltNs(piece(T, next.holds), piece(T, slots[k].holds)));

/** Whether each bucket's pointer is as given by the slots before the bucket and its own. */
export const pointersAre = (
  { alpha, T, B, slots }: MappedText & Pick<Survey, "slots"> & { readonly B: Indices },
  allowed: (pointer: number, start: number, own: readonly Slot[], b: number) => boolean,
): boolean =>
  upt(0, Math.max(...T.map(alpha)) + 1).every((b) =>
    allowed(
      B[b],
      slots.filter((slot) => slot.b < b).length,
      slots.filter((slot) => slot.b === b),
      b,
    ),
  );

/** How many positions with this home are in the array. */
export const placedCount = (homes: readonly Home[], SA: Indices, wanted: Home): number =>
  homes.filter((home, position) => same(home, wanted) && SA.includes(position)).length;

export const pointersInBuckets = (values: Parameters<typeof pointersAre>[0]): boolean =>
  pointersAre(values, (pointer, start, own) => start <= pointer && pointer <= start + own.length);

/** States of which many have a slip. */
export const SLIPPERY: StateOptions = { share: 0.5 };

/** Texts for the preconditions and whole invariants, which also judge the empty text and invalid ones. */
export const EVERY_TEXT: StateOptions = {
  texts: anyOf(textsOf({ reach: 6 }), validTextsOf({ reach: 10 }), sortableTexts),
  share: 0.2,
};

/** Now and then one of the arrays, or both versions of the suffix array, lose their last item or gain one. */
export const resized = <V extends Moment>(before: Variables<V>): Variables<V> =>
  before
    .and({
      resize: usually<string>("none", oneOf("B-", "B+", "SA-", "SA+", "SA0-", "SA0+", "SA- SA0-", "SA+ SA0+"), 0.25),
    })
    .free(({ resize, T, B, SA0, SA }) => {
      const fitted = (name: string, xs: Indices): Indices =>
        resize.includes(`${name}-`) ? butlast(xs) : resize.includes(`${name}+`) ? [...xs, T.length] : xs;
      return { B: fitted("B", B), SA0: fitted("SA0", SA0), SA: fitted("SA", SA) };
    });

/** Whether the values meet each of the conditions, tried in order. */
export const meets = <V>(values: V, conditions: Readonly<Record<string, (values: V) => boolean>>): boolean =>
  Object.values(conditions).every((condition) => condition(values));

/** The lemmas that pin the value of each condition and invariant. They speak only of the states that are generated. */
export const meanings: ReturnType<typeof saisTheory> = saisTheory(
  "sais",
  0.4,
  "Isabelle: AFP entry SuffixArray, the invariants of induced sorting",
  false,
);
