// Rank and select from running counts: linear in the words as written, whatever their repeats.
import type { Items, Sequence } from "./repeats.js";

/** Bits are 0 and 1. Positions and occurrences count from 0. */
export interface BitAnswers {
  readonly length: number;
  access(i: number): number;
  /** The occurrences of `bit` in `[0, i)`. */
  rank(bit: number, i: number): number;
  /** The position of occurrence `k`, which must exist. */
  select(bit: number, k: number): number;
}

/** The last of `0..high` at which `holds` does. It must hold at 0, and never again once it has failed. */
function lastWhere(high: number, holds: (i: number) => boolean): number {
  let [low, top] = [0, high];
  while (low < top) {
    const middle = Math.ceil((low + top) / 2);
    if (holds(middle)) low = middle;
    else top = middle - 1;
  }
  return low;
}

function runningOnes(unit: Items): Uint32Array {
  const ones = new Uint32Array(unit.length + 1);
  for (let i = 0; i < unit.length; i++) ones[i + 1] = ones[i] + unit[i];
  return ones;
}

export function referenceBits(sequence: Sequence): BitAnswers {
  let [length, allOnes] = [0, 0];
  const words = sequence.map(({ unit, count }) => {
    const word = { start: length, onesBefore: allOnes, period: unit.length, ones: runningOnes(unit) };
    length += unit.length * count;
    allOnes += word.ones[unit.length] * count;
    return word;
  });
  const rank1 = (i: number): number => {
    if (i === length) return allOnes;
    const { start, onesBefore, period, ones } = words[lastWhere(words.length - 1, (w) => words[w].start <= i)];
    return onesBefore + Math.floor((i - start) / period) * ones[period] + ones[(i - start) % period];
  };
  const rank = (bit: number, i: number): number => (bit === 1 ? rank1(i) : i - rank1(i));
  return {
    length,
    access: (i) => rank1(i + 1) - rank1(i),
    rank,
    select: (bit, k) => lastWhere(length, (i) => rank(bit, i) <= k),
  };
}
