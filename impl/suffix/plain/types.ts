// Suffix types. Position n holds the empty suffix, which plays the sentinel: it is the smallest, and of type S.
import type { DenseText } from "../alphabet.js";

export const L = 0;
export const S = 1;

/** For each position `0..n`: S where the suffix is smaller than the next one, L where it is larger. */
export function classifySuffixes({ symbols }: DenseText): Uint8Array {
  const n = symbols.length;
  const types = new Uint8Array(n + 1).fill(L);
  types[n] = S;
  for (let i = n - 2; i >= 0; i--) {
    if (symbols[i] === symbols[i + 1]) types[i] = types[i + 1];
    else if (symbols[i] < symbols[i + 1]) types[i] = S;
  }
  return types;
}

/** Leftmost S: an S position just after an L position. */
export const isLms = (types: Uint8Array, i: number): boolean => types[i] === S && types[i - 1] === L;

/** The LMS positions from left to right, without the sentinel's. */
export function lmsPositions(types: Uint8Array): Int32Array {
  const positions = new Int32Array(types.length >> 1);
  let count = 0;
  for (let i = 1; i < types.length - 1; i++) if (isLms(types, i)) positions[count++] = i;
  return positions.subarray(0, count);
}
