// Work is counted, not timed, so that one seed gives the same cases on any machine.
import { TooLarge } from "../../../spec/prelude/index.js";
import { doubtOf } from "./doubt.js";

const WORK_PER_CASE = 2_000_000;

let done = 0;
let allowance = WORK_PER_CASE;
let ceiling = Number.POSITIVE_INFINITY;

/** All the work so far. A unit is about one call of a simple operation. */
export const workDone = (): number => done;

/** Starts to count against the limit on one case. */
export function startCase(): void {
  ceiling = done + allowance;
}

/** Lowers the limit on each case, so that no single one can use up a budget. Without an argument, restores it. */
export function ration(units: number = WORK_PER_CASE): void {
  allowance = units;
}

/** Counts the work of a generator, but never refuses it: the engine would take that for a fault. */
export function unlimited<T>(make: () => T): T {
  ceiling = Number.POSITIVE_INFINITY;
  return make();
}

/** Counts work that is about to be done, or refuses it. */
export function charge(units: number): void {
  if (done + units > ceiling) throw new TooLarge("one case takes more work than the limit allows");
  done += units;
}

const ITEMS_PER_UNIT = 4;

export const chargeItems = (count: number | bigint): void => charge(Number(count) / ITEMS_PER_UNIT);

/** Counts work that has been done. */
export function record(units: number): void {
  done += units;
  ceiling += units;
}

/** A value that is too large, or a recursion too deep for the stack. */
export const isTooHard = (thrown: unknown): thrown is Error =>
  thrown instanceof TooLarge || (thrown instanceof RangeError && /call stack|array length/i.test(thrown.message));

/** The value, unless it is too hard to compute or in doubt. */
export function unlessTooHard<T>(compute: () => T): T | undefined {
  try {
    return compute();
  } catch (thrown) {
    if (!isTooHard(thrown)) doubtOf(thrown);
    return undefined;
  }
}
