// Rank and select from running counts: linear in the words as written, whatever their repeats.
import { bitsIn, type Items, type Sequence, sliced, type Word } from "./repeats.js";

/** Bits are 0 and 1. Positions and occurrences count from 0. */
export interface BitAnswers {
  readonly length: number;
  access(i: number): number;
  /** The occurrences of `bit` in `[0, i)`. */
  rank(bit: number, i: number): number;
  /** The position of occurrence `k`, which must exist. */
  select(bit: number, k: number): number;
  /** The last `bit` at or before `i`, and the first at or after it; -1 where there is none. */
  pred(bit: number, i: number): number;
  succ(bit: number, i: number): number;
  /** All the positions of `bit`, in order. */
  positions(bit: number): number[];
  /** The `w` bits from `i`. */
  word(i: number, w: number): Items;
}

/** The last of `0..high` at which `holds` does. It must hold at 0, and never again once it has failed. */
export function lastWhere(high: number, holds: (i: number) => boolean): number {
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

function positionsIn({ unit, count }: Word, start: number, bit: number): number[] {
  const positions: number[] = [];
  for (let i = 0; i < unit.length; i++) if (unit[i] === bit) positions.push(start + i);
  const inUnit = positions.length;
  for (let k = inUnit; k < inUnit * count; k++) positions.push(positions[k - inUnit] + unit.length);
  return positions;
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
  const select = (bit: number, k: number): number => lastWhere(length, (i) => rank(bit, i) <= k);
  return {
    length,
    access: (i) => rank1(i + 1) - rank1(i),
    rank,
    select,
    pred: (bit, i) => (rank(bit, i + 1) > 0 ? select(bit, rank(bit, i + 1) - 1) : -1),
    succ: (bit, i) => (rank(bit, i) < rank(bit, length) ? select(bit, rank(bit, i)) : -1),
    positions: (bit) => sequence.flatMap((word, w) => positionsIn(word, words[w].start, bit)),
    word: (i, w) => bitsIn(sliced(sequence, i, i + w)),
  };
}
