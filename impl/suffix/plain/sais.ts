// SA-IS, after Nong, Zhang and Chan, "Two efficient algorithms for linear time suffix array construction".
import type { DenseText } from "../alphabet.js";
import { induce, type Level, levelOf } from "./induce.js";
import { isLms, lmsPositions } from "./types.js";

export function sortSuffixes(text: DenseText): Int32Array {
  const level = levelOf(text);
  const lms = lmsPositions(level.types);
  const sa = new Int32Array(text.symbols.length);
  const reduced = reduce(level, lms, sa);
  const order = reduced.alphabetSize < lms.length ? sortSuffixes(reduced) : inverse(reduced.symbols);
  for (let j = 0; j < order.length; j++) order[j] = lms[order[j]];
  induce(level, order, sa);
  return sa;
}

/**
 * The text of the ranks of the LMS slices, at most half as long. Its suffixes are in the order of the LMS suffixes.
 * `scratch` has a slot for each symbol.
 */
export function reduce(level: Level, lms: Int32Array, scratch: Int32Array): DenseText {
  induce(level, lms, scratch);
  const bySlice = keepLms(level, scratch);
  const names = scratch;
  let name = -1;
  for (let j = 0; j < bySlice.length; j++) {
    if (j === 0 || !sameSlice(level, bySlice[j - 1], bySlice[j])) name++;
    names[bySlice[j]] = name;
  }
  return { symbols: lms.map((position) => names[position]), alphabetSize: name + 1 };
}

/** Not `filter`, which gathers its answer on the JavaScript heap. Overwrites `sa`. */
function keepLms({ types }: Level, sa: Int32Array): Int32Array {
  let count = 0;
  for (const position of sa) if (isLms(types, position)) sa[count++] = position;
  return sa.slice(0, count);
}

/** A slice runs from an LMS position to the next, both included. Past the end, the sentinel equals no symbol. */
function sameSlice({ symbols, types }: Level, p: number, q: number): boolean {
  for (let i = 0; symbols[p + i] === symbols[q + i]; i++) {
    if (i > 0 && isLms(types, p + i)) return isLms(types, q + i);
  }
  return false;
}

/** Where all symbols differ, each is its suffix's rank. */
function inverse(ranks: ArrayLike<number>): Int32Array {
  const order = new Int32Array(ranks.length);
  for (let i = 0; i < ranks.length; i++) order[ranks[i]] = i;
  return order;
}
