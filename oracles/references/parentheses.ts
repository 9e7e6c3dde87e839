// Searches in balanced parentheses: matches from a stack, and excess searches as rank and select on the excesses.
import type { Items } from "./repeats.js";
import { referenceSymbols } from "./symbols.js";

/** Positions count from 0, and -1 stands for none. A 1 opens. */
export interface ParenthesisAnswers {
  /** The other parenthesis of the pair. */
  match(i: number): number;
  /** The opening of the pair around the opening `i`. */
  enclose(i: number): number;
  /** The ones less the zeros in `[0, i]`. */
  excess(i: number): number;
  /** The nearest position after, or before, `i` whose excess is greater by `d`. */
  forward(i: number, d: number): number;
  backward(i: number, d: number): number;
}

export function referenceParentheses(bits: Items): ParenthesisAnswers {
  const [matches, around, excesses] = [0, 1, 2].map(() => new Int32Array(bits.length));
  const open: number[] = [];
  for (let i = 0; i < bits.length; i++) {
    around[i] = open.at(-1) ?? -1;
    if (bits[i] === 1) open.push(i);
    else [matches[i], matches[around[i]]] = [open.pop() as number, i];
    excesses[i] = open.length;
  }
  const { rank, select } = referenceSymbols(excesses);
  const occurrence = (e: number, k: number): number => (0 <= k && k < rank(e, bits.length) ? select(e, k) : -1);
  return {
    match: (i) => matches[i],
    enclose: (i) => around[i],
    excess: (i) => excesses[i],
    forward: (i, d) => occurrence(excesses[i] + d, rank(excesses[i] + d, i + 1)),
    backward: (i, d) => occurrence(excesses[i] + d, rank(excesses[i] + d, i) - 1),
  };
}
