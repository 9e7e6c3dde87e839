// Work is counted, not timed, so that one seed gives the same cases on any machine.
import { TooLarge } from "../../../spec/prelude/index.js";
import { doubtOf } from "./doubt.js";

const WORK_PER_CASE = 2_000_000;

let done = 0;
let allowance = WORK_PER_CASE;
let ceiling = Number.POSITIVE_INFINITY;

/** All the work so far. A unit is about one call of a simple operation. */
export const workDone = (): number => done;

/** Counts against the limit on one case. Work outside is never refused: the engine would take that for a fault. */
export function asOneCase<T>(compute: () => T): T {
  const outer = ceiling;
  ceiling = done + allowance;
  try {
    return compute();
  } finally {
    ceiling = outer;
  }
}

/** A time limit stops code without running its `finally` blocks, so each search starts and ends with this. */
export function resetMeter(): void {
  [done, allowance, ceiling] = [0, WORK_PER_CASE, Number.POSITIVE_INFINITY];
}

/** Lowers the limit on each case, so that no single one can use up a budget. Without an argument, restores it. */
export function ration(units: number = WORK_PER_CASE): void {
  allowance = units;
}

/** Counts work that is about to be done, or refuses it. */
export function charge(units: number): void {
  if (done + units > ceiling) throw new TooLarge("one case takes more work than the limit allows");
  done += units;
}

export const ITEMS_PER_UNIT = 4;

export const chargeItems = (count: number | bigint): void => charge(Number(count) / ITEMS_PER_UNIT);

/** Counts work that has been done. */
export function record(units: number): void {
  done += units;
  ceiling += units;
}

/** A value that is too large, or a recursion too deep for the stack. */
export const isTooHard = (thrown: unknown): thrown is Error =>
  thrown instanceof TooLarge || (thrown instanceof RangeError && /call stack|array length/i.test(thrown.message));

/** The value, unless it is in doubt or takes more than the work of one case. */
export function unlessTooHard<T>(compute: () => T): T | undefined {
  try {
    return asOneCase(compute);
  } catch (thrown) {
    if (!isTooHard(thrown)) doubtOf(thrown);
    return undefined;
  }
}
