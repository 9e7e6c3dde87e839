// Bucket tables have an entry for each possible symbol, so a sparse alphabet is renumbered first.
import type { Symbols } from "./text.js";

const BYTE_VALUES = 256;

/** A text whose symbols lie below `alphabetSize`, which is at most its length, or 256. */
export interface DenseText {
  readonly symbols: Symbols | Int32Array;
  readonly alphabetSize: number;
}

/** The text, with its symbols replaced by their ranks where that is needed. Their order stays. */
export const densely = (symbols: Symbols): DenseText => asDense(symbols) ?? ranked(symbols);

/** The text as it is, unless its alphabet is too sparse. */
export function asDense(symbols: Symbols): DenseText | undefined {
  if (symbols instanceof Uint8Array) return { symbols, alphabetSize: BYTE_VALUES };
  let alphabetSize = 0;
  for (let i = 0; i < symbols.length; i++) alphabetSize = Math.max(alphabetSize, symbols[i] + 1);
  return alphabetSize <= Math.max(symbols.length, BYTE_VALUES) ? { symbols, alphabetSize } : undefined;
}

function ranked(symbols: Symbols): DenseText {
  const ranks = new Uint32Array(symbols.length);
  let [rank, previous] = [-1, -1];
  for (const position of positionsBySymbol(symbols)) {
    if (symbols[position] !== previous) rank++;
    previous = symbols[position];
    ranks[position] = rank;
  }
  return { symbols: ranks, alphabetSize: rank + 1 };
}

/** A radix sort, a byte at a time from the lowest. */
function positionsBySymbol(symbols: Symbols): Int32Array {
  let positions = new Int32Array(symbols.length).map((_, i) => i);
  for (const shift of [0, 8, 16, 24]) {
    const digits = new Uint8Array(positions.map((position) => symbols[position] >>> shift));
    const heads = bucketBounds({ symbols: digits, alphabetSize: BYTE_VALUES });
    const sorted = new Int32Array(symbols.length);
    for (const [i, digit] of digits.entries()) sorted[heads[digit]++] = positions[i];
    positions = sorted;
  }
  return positions;
}

/** The suffixes that start with symbol `c` fill the slots from `bounds[c]` up to `bounds[c + 1]`. */
export function bucketBounds({ symbols, alphabetSize }: DenseText): Int32Array {
  const bounds = new Int32Array(alphabetSize + 1);
  for (let i = 0; i < symbols.length; i++) bounds[symbols[i] + 1]++;
  for (let c = 0; c < alphabetSize; c++) bounds[c + 1] += bounds[c];
  return bounds;
}
