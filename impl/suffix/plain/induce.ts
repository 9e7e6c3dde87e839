// Induced sorting: from an order of the LMS positions to an order of all positions.
import { bucketBounds, type DenseText } from "../alphabet.js";
import { classifySuffixes, L, S } from "./types.js";

const EMPTY = -1;

/** A text and what each phase needs to know of it. */
export interface Level extends DenseText {
  readonly types: Uint8Array;
  readonly bounds: Int32Array;
}

export const levelOf = (text: DenseText): Level => ({
  symbols: text.symbols,
  alphabetSize: text.alphabetSize,
  types: classifySuffixes(text),
  bounds: bucketBounds(text),
});

/**
 * Overwrites `sa` with all positions. Given the LMS positions in the order of their suffixes, that is the suffix array;
 * given them in any order, they come out in the order of their slices.
 */
export function induce(level: Level, lms: Int32Array, sa: Int32Array): void {
  sa.fill(EMPTY);
  placeLms(level, lms, sa);
  induceL(level, sa);
  induceS(level, sa);
}

/** Entry: `sa` is empty. Exit: the LMS positions are at the ends of their buckets, in the order given. */
function placeLms({ symbols, bounds }: Level, lms: Int32Array, sa: Int32Array): void {
  const tails = bounds.slice(1);
  for (let j = lms.length - 1; j >= 0; j--) sa[--tails[symbols[lms[j]]]] = lms[j];
}

/** Entry: `sa` holds the LMS positions. Exit: the L positions fill the front of each bucket. */
function induceL({ symbols, types, bounds }: Level, sa: Int32Array): void {
  const heads = bounds.slice();
  // The sentinel stands before the first slot, and induces the last position.
  let position = sa.length;
  for (let j = 0; j <= sa.length; position = sa[j++]) {
    if (position > 0 && types[position - 1] === L) sa[heads[symbols[position - 1]]++] = position - 1;
  }
}

/** Entry: `sa` holds the L positions. Exit: the S positions fill the back of each bucket, over the old LMS entries. */
function induceS({ symbols, types, bounds }: Level, sa: Int32Array): void {
  const tails = bounds.slice(1);
  for (let j = sa.length - 1; j >= 0; j--) {
    const position = sa[j];
    if (position > 0 && types[position - 1] === S) sa[--tails[symbols[position - 1]]] = position - 1;
  }
}
