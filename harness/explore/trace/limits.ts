// The spec is slow, and a longer trace could not be read anyway.
import { InputError } from "../../support/input-error.js";

export const MOST_SYMBOLS = 200;
export const MOST_NODES = 200;
export const MOST_BITS = 2048;
export const MOST_LEAVES = 48;
export const LONGEST_LEAF = 64;

export function checkSize(count: number, most: number, things: string): void {
  if (count === 0) throw new InputError(`there are no ${things} to trace`);
  if (count > most) throw new InputError(`trace takes at most ${most} ${things}`);
}
