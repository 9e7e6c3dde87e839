// The list library that the formal definitions stand on.
import { same } from "./equality.js";
import { TooLarge, Unspecified } from "./errors.js";
import { monus } from "./numbers.js";

export type Bits = readonly boolean[];

const LONGEST_LIST = 2 ** 22;

export const take = <T>(n: number, s: readonly T[]): readonly T[] => s.slice(0, n);

export const drop = <T>(n: number, s: readonly T[]): readonly T[] => s.slice(n);

/** MathComp's `nth`: the default stands in past the end. */
export const nth = <T>(fallback: T, s: readonly T[], i: number): T => (i < s.length ? s[i] : fallback);

/** Isabelle's `xs ! i`, which is unspecified past the end. */
export function at<T>(xs: readonly T[], i: number): T {
  if (i in xs) return xs[i];
  throw new Unspecified(`index ${i} is outside a list of length ${xs.length}`);
}

/** Isabelle's `xs[i := x]`, which does nothing past the end. */
export const listUpdate = <T>(xs: readonly T[], i: number, x: T): readonly T[] => (i < xs.length ? xs.with(i, x) : xs);

/** `count_mem`: how often `x` occurs. */
export const count = <T>(x: T, s: readonly T[]): number => s.reduce((n, y) => (same(x, y) ? n + 1 : n), 0);

/** The first position of `x`, or the length when it is absent. */
export function index<T>(x: T, s: readonly T[]): number {
  const found = s.findIndex((y) => same(x, y));
  return found < 0 ? s.length : found;
}

function buildable(n: number): number {
  if (n > LONGEST_LIST) throw new TooLarge(`a list of ${n} items is past the limit of ${LONGEST_LIST}`);
  return n;
}

/** `nseq` and `replicate`: `n` copies of `x`. */
export const replicate = <T>(n: number, x: T): readonly T[] => new Array<T>(buildable(n)).fill(x);

/** `n` consecutive numbers from `first`. */
export function iota(first: number, n: number): readonly number[] {
  const numbers: number[] = [];
  // A loop, since nearly every definition ends up here and it is several times faster than filling and mapping.
  for (let i = 0, length = buildable(n); i < length; i++) numbers.push(first + i);
  return numbers;
}

/** Isabelle's `[from..<to]`. */
export const upt = (from: number, to: number): readonly number[] => iota(from, monus(to, from));
