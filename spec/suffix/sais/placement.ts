// The two writes that every form of induced sorting is made of, and the state of its loops.
import { at, listUpdate, monus, replicate } from "../../prelude/index.js";
import type { Text } from "../library.js";
import type { AlphabetMap } from "./alphabet.js";
import type { Indices } from "./buckets.js";

/** The bucket pointers, and the array that is being filled. */
export type Arrays = readonly [B: Indices, SA: Indices];

/** The arrays, and the index that the loop has reached. */
export type LoopState = readonly [...Arrays, i: number];

/** An array with a slot for each position, all empty. An empty slot holds the text's length. */
export const emptySlots = (T: Text): Indices => replicate(T.length, T.length);

/** Writes position `j` at its bucket's pointer, which then moves up. */
export function placeAtFront(alpha: AlphabetMap, T: Text, B: Indices, SA: Indices, j: number): Arrays {
  const k = alpha(at(T, j));
  const l = at(B, k);
  return [listUpdate(B, k, l + 1), listUpdate(SA, l, j)];
}

/** Moves the pointer of position `j`'s bucket down, but not below 0, and writes `j` there. */
export function placeAtBack(alpha: AlphabetMap, T: Text, B: Indices, SA: Indices, j: number): Arrays {
  const b = alpha(at(T, j));
  const k = monus(at(B, b), 1);
  return [listUpdate(B, b, k), listUpdate(SA, k, j)];
}
