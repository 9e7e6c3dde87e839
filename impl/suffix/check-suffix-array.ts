import { checkArrayLike, checkIndex } from "../guards.js";
import { bucketBounds, type DenseText, densely } from "./alphabet.js";
import { passesInKernel } from "./kernel-lcp.js";
import type { Symbols } from "./text.js";

/** The entries of `sa`, refused unless there are `n`. An `Int32Array` passes as it is, with its range unchecked. */
export function entriesOf(sa: ArrayLike<number>, n: number): Int32Array {
  checkArrayLike("sa", sa);
  if (sa.length !== n) throw new RangeError(`sa has length ${sa.length}, but the text has length ${n}`);
  if (sa instanceof Int32Array) return sa;
  const entries = new Int32Array(n);
  for (let j = 0; j < n; j++) {
    const entry = sa[j];
    checkIndex("sa entry", entry, n);
    entries[j] = entry;
  }
  return entries;
}

/**
 * Refuses, in linear time, an array that is not the text's suffix array: only that one is rebuilt when each entry in turn
 * puts the position before it at the head of its bucket. From n - 1 down, this also finds every position in the array.
 */
export function checkPlainly(text: DenseText, sa: Int32Array): void {
  const n = sa.length;
  for (let j = 0; j < n; j++) checkIndex("sa entry", sa[j], n);
  const heads = bucketBounds(text);
  let position = n;
  for (let j = 0; j <= n; position = sa[j++]) {
    if (position > 0 && sa[heads[text.symbols[position - 1]]++] !== position - 1) {
      throw new RangeError("sa is not the suffix array of this text");
    }
  }
}

/** The entries of the text's suffix array. What the kernel does not pass goes to the plain check, which says why. */
export function checkedSuffixArray(symbols: Symbols, sa: ArrayLike<number>, kernel: boolean): Int32Array {
  const entries = entriesOf(sa, symbols.length);
  const text = densely(symbols);
  if (!(kernel && passesInKernel(text, entries))) checkPlainly(text, entries);
  return entries;
}
