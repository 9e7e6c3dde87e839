// Work is counted, not timed, so that one seed gives the same cases on any machine.
import { TooLarge } from "../../../spec/prelude/index.js";

let done = 0;
let ceiling = Number.POSITIVE_INFINITY;

/** All the work so far. A unit is about one call of a simple operation. */
export const workDone = (): number => done;

/** Starts a case, which may take this much more work. */
export function allowWork(units: number): void {
  ceiling = done + units;
}

/** Counts work that is about to be done, or refuses it. */
export function charge(units: number): void {
  if (done + units > ceiling) throw new TooLarge("one case takes more work than the limit allows");
  done += units;
}

const ITEMS_PER_UNIT = 4;

export const chargeItems = (count: number | bigint): void => charge(Number(count) / ITEMS_PER_UNIT);
