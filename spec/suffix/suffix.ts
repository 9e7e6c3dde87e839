// Suffix, Prefix and List_Slice: the pieces of a list.
import { drop, take } from "../prelude/index.js";

/** `suffix` (Suffix): the items from position `i` on; empty past the end. */
export const suffix = <T>(xs: readonly T[], i: number): readonly T[] => drop(i, xs);

/** `prefix` (Prefix): the first `i` items. */
export const prefix = <T>(xs: readonly T[], i: number): readonly T[] => take(i, xs);

/** `list_slice` (List_Slice): the items from position `i` up to, and without, position `j`. */
export const listSlice = <T>(xs: readonly T[], i: number, j: number): readonly T[] => drop(i, take(j, xs));
