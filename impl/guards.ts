// Checks of arguments, shared by every structure. A refusal names the argument and its value.

const LONGEST_QUOTE = 20;

/** A value as an error message shows it. */
export function described(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, LONGEST_QUOTE));
  if (typeof value === "bigint") return `${value}n`;
  return Object(value) === value ? `a value of type ${typeof value}` : String(value);
}

function outside(name: string, value: unknown, first: number, last: number): RangeError {
  const wanted = last < first ? "cannot be used on an empty range" : `is not an integer from ${first} to ${last}`;
  return new RangeError(`${name} ${described(value)} ${wanted}`);
}

/** Refuses all but the integers `first..last`. */
export function checkBetween(name: string, value: number, first: number, last: number): void {
  if (!(Number.isInteger(value) && value >= first && value <= last)) throw outside(name, value, first, last);
}

/** Refuses all but `0..length - 1`: the index of an item. */
export function checkIndex(name: string, value: number, length: number): void {
  checkBetween(name, value, 0, length - 1);
}

/** Refuses all but `0..last`: a place between items, or at either end. */
export function checkPosition(name: string, value: number, last: number): void {
  checkBetween(name, value, 0, last);
}

/** Refuses all but the naturals. Its large bound stays out of `checkBetween`, which V8 then compiles for small integers. */
export function checkNatural(name: string, value: number): void {
  if (!(Number.isSafeInteger(value) && value >= 0)) throw outside(name, value, 0, Number.MAX_SAFE_INTEGER);
}

/** Refuses what has no length to index by. */
export function checkArrayLike(name: string, value: ArrayLike<unknown>): void {
  if (typeof value === "function" || !Number.isSafeInteger(value?.length) || value.length < 0) {
    throw new TypeError(`${name} must be array-like, not ${described(value)}`);
  }
}

/** `true`, `false`, 1 or 0. */
export type Bit = boolean | number;

/** A bit as 0 or 1; refuses anything else. `at` is its index, where it is one of many. */
export function bitValue(name: string, value: Bit, at?: number): number {
  if (value === true || value === 1) return 1;
  if (value === false || value === 0) return 0;
  const which = at === undefined ? name : `${name} ${at}`;
  throw new TypeError(`${which} must be true, false, 1 or 0, not ${described(value)}`);
}
