// Exact naturals: a number up to 2^53 - 1 and a bigint past it, so that each has one form.
import { TooLarge } from "../../../spec/prelude/index.js";
import { WIDEST_NUMBER } from "../limits.js";
import { charge } from "./meter.js";

export type Natural = number | bigint;

const LARGEST_SMALL = BigInt(Number.MAX_SAFE_INTEGER);
const HEX_DIGITS_PER_UNIT = 4;

function refuse(): never {
  throw new TooLarge(`a number has more than ${WIDEST_NUMBER} binary digits`);
}

export function natural(value: bigint): Natural {
  if (value <= LARGEST_SMALL) return Number(value);
  const hexDigits = value.toString(16).length;
  charge(hexDigits / HEX_DIGITS_PER_UNIT);
  return hexDigits * 4 > WIDEST_NUMBER ? refuse() : value;
}

/** Works on numbers for as long as the result is exact. */
const exactly =
  (small: (a: number, b: number) => number, large: (a: bigint, b: bigint) => bigint) =>
  (a: Natural, b: Natural): Natural => {
    const result = typeof a === "number" && typeof b === "number" ? small(a, b) : Number.NaN;
    return result <= Number.MAX_SAFE_INTEGER ? result : natural(large(BigInt(a), BigInt(b)));
  };

type Arithmetic = (a: Natural, b: Natural) => Natural;

export const add: Arithmetic = exactly(
  (a, b) => a + b,
  (a, b) => a + b,
);

export const subtract: Arithmetic = exactly(
  (a, b) => Math.max(0, a - b),
  (a, b) => (a > b ? a - b : 0n),
);

export const multiply: Arithmetic = exactly(
  (a, b) => a * b,
  (a, b) => a * b,
);

export const divide: Arithmetic = exactly(
  (a, b) => (b === 0 ? 0 : (a - (a % b)) / b),
  (a, b) => (b === 0n ? 0n : a / b),
);

export const remainder: Arithmetic = exactly(
  (a, b) => (b === 0 ? a : a % b),
  (a, b) => (b === 0n ? a : a % b),
);

export function power(base: Natural, exponent: Natural): Natural {
  if (base <= 1) return exponent === 0 ? 1 : base;
  if ((base.toString(2).length - 1) * Number(exponent) > WIDEST_NUMBER) refuse();
  return natural(BigInt(base) ** BigInt(exponent));
}

export function gcd(a: Natural, b: Natural): Natural {
  let [x, y] = [a, b];
  while (y !== 0) [x, y] = [y, remainder(x, y)];
  return x;
}

/** How often `n` can be divided by `base` while `divisible` says so. */
export function divisions(base: Natural, n: Natural, divisible: (rest: Natural) => boolean): number {
  let count = 0;
  for (let rest = n; base > 1 && rest > 0 && divisible(rest); rest = divide(rest, base)) count++;
  return count;
}

export function isPrime(n: Natural): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor++) {
    charge(1);
    if (remainder(n, divisor) === 0) return false;
  }
  return n > 1;
}

export const smaller: Arithmetic = (a, b) => subtract(a, subtract(a, b));

export const larger: Arithmetic = (a, b) => add(a, subtract(b, a));
