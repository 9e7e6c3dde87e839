// Rank and select over any alphabet, from the positions of each symbol.
import { lastWhere } from "./bits.js";

/** Positions and occurrences count from 0. */
export interface SymbolAnswers {
  /** The occurrences of `c` in `[0, i)`. */
  rank(c: number, i: number): number;
  /** The position of occurrence `k`, which must exist. */
  select(c: number, k: number): number;
}

export function referenceSymbols(items: ArrayLike<number>): SymbolAnswers {
  const positions = new Map<number, number[]>();
  for (let i = 0; i < items.length; i++) {
    if (!positions.has(items[i])) positions.set(items[i], []);
    positions.get(items[i])?.push(i);
  }
  const of = (c: number): number[] => positions.get(c) ?? [];
  return {
    rank: (c, i) => lastWhere(of(c).length, (k) => k === 0 || of(c)[k - 1] < i),
    select: (c, k) => of(c)[k],
  };
}
