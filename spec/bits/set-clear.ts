// Edits that keep a sequence's length.
import { type Bits, listUpdate, nth } from "../prelude/index.js";

/** `update` (set_clear.v): item `i` becomes `x`; nothing changes past the end. */
export function update<T>(s: readonly T[], x: T, i: number): readonly T[] {
  return listUpdate(s, i, x);
}

/** `bit_set` (set_clear.v): bit `i` becomes 1. */
export function bitSet(s: Bits, i: number): Bits {
  return update(s, true, i);
}

/** `bit_clear` (set_clear.v): bit `i` becomes 0. */
export function bitClear(s: Bits, i: number): Bits {
  return update(s, false, i);
}

/** `bit_toggle` (set_clear.v): bit `i` flips. */
export function bitToggle(s: Bits, i: number): Bits {
  return update(s, !nth(true, s, i), i);
}
