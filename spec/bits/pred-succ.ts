// The nearest occurrence on either side of a position. Positions count from 1.
import { monus } from "../prelude/index.js";
import { rank, select } from "./rank-select.js";

/** `pred` (pred_succ.v): the last `b` at or before `y`; 0 when there is none. */
export function pred<T>(b: T, s: readonly T[], y: number): number {
  return select(b, rank(b, y, s), s);
}

/** `succ` (pred_succ.v): the first `b` at or after `y`; size + 1 when there is none. */
export function succ<T>(b: T, s: readonly T[], y: number): number {
  return select(b, rank(b, monus(y, 1), s) + 1, s);
}
