// Arithmetic on naturals as both proof assistants define it: total, and never below zero.

/** Truncated subtraction. */
export const monus = (a: number, b: number): number => Math.max(0, a - b);

/** The quotient; dividing by zero gives zero. */
export const div = (a: number, b: number): number => (b === 0 ? 0 : Math.floor(a / b));

/** The remainder; modulo zero a number stays as it is. */
export const mod = (a: number, b: number): number => (b === 0 ? a : a % b);

export const sum = (xs: readonly number[]): number => xs.reduce((total, x) => total + x, 0);
