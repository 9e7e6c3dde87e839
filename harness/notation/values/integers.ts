// Exact integers, held as the naturals are, so that a natural is an integer as it stands.
import { type Natural, natural } from "./naturals.js";

export type Integer = Natural;

type Arithmetic = (a: Integer, b: Integer) => Integer;

export const negative = (a: Integer): Integer => (a === 0 ? 0 : -a);

export const magnitude = (a: Integer): Natural => (a < 0 ? -a : a);

const exactly =
  (compute: (a: bigint, b: bigint) => bigint): Arithmetic =>
  (a, b) => {
    const result = compute(BigInt(a), BigInt(b));
    return result < 0n ? -natural(-result) : natural(result);
  };

const widePlus = exactly((a, b) => a + b);

export const plus: Arithmetic = (a, b) =>
  typeof a === "number" && typeof b === "number" && Number.isSafeInteger(a + b) ? a + b : widePlus(a, b);
export const minus: Arithmetic = (a, b) => plus(a, negative(b));
export const times: Arithmetic = exactly((a, b) => a * b);

/** Rounds towards zero. */
export const truncated: Arithmetic = exactly((a, b) => (b === 0n ? 0n : a / b));

/** Rounds down, as Coq's `Z.div` and Isabelle's `div` do. */
export const floored: Arithmetic = exactly((a, b) =>
  b === 0n ? 0n : a / b - BigInt(a % b !== 0n && a < 0n !== b < 0n),
);

/** Leaves a remainder that is not negative, as MathComp's `divz` does. */
export const euclidean: Arithmetic = (a, b) => (b < 0 ? negative(floored(a, -b)) : floored(a, b));

export const remainderOf =
  (divide: Arithmetic): Arithmetic =>
  (a, b) =>
    minus(a, times(b, divide(a, b)));
