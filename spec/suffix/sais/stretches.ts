// What the invariants say about a stretch of the array.
import { Set as FiniteSet } from "immutable";
import { at, same } from "../../prelude/index.js";
import type { Text } from "../library.js";
import { sortedNs } from "../list-lexorder-ns.js";
import { listSlice } from "../suffix.js";
import { everyIndex } from "./alphabet.js";
import type { Indices } from "./buckets.js";

/** The piece of the text by which a position is compared: its suffix, its LMS prefix or its LMS slice. */
export type Piece = (T: Text, i: number) => Text;

/** Whether the positions come in the lex' order of their pieces. */
export const sortedBy = (piece: Piece, T: Text, positions: Indices): boolean =>
  sortedNs(positions.map((i) => piece(T, i)));

/** What the slots that are not empty hold, in order. */
export const filledSlots = (T: Text, SA: Indices): Indices => SA.filter((x) => x < T.length);

export const emptyBetween = (T: Text, SA: Indices, from: number, to: number): boolean =>
  everyIndex(from, to, (i) => at(SA, i) === T.length);

export const withinBetween = (allowed: FiniteSet<number>, SA: Indices, from: number, to: number): boolean =>
  everyIndex(from, to, (i) => allowed.has(at(SA, i)));

export const exactlyBetween = (wanted: FiniteSet<number>, SA: Indices, from: number, to: number): boolean =>
  same(wanted, FiniteSet(listSlice(SA, from, to)));
