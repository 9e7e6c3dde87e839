import { checkArrayLike, checkIndex } from "../guards.js";
import { bucketBounds, densely } from "./alphabet.js";
import type { Symbols } from "./text.js";

/**
 * Refuses, in linear time, an array that is not the text's suffix array: only that one is rebuilt when each entry in turn
 * puts the position before it at the head of its bucket. From n - 1 down, this also finds every position in the array.
 */
export function checkSuffixArray(text: Symbols, sa: ArrayLike<number>): void {
  const n = text.length;
  checkArrayLike("sa", sa);
  if (sa.length !== n) throw new RangeError(`sa has length ${sa.length}, but the text has length ${n}`);
  for (let j = 0; j < n; j++) checkIndex("sa entry", sa[j], n);
  const dense = densely(text);
  const heads = bucketBounds(dense);
  let position = n;
  for (let j = 0; j <= n; position = sa[j++]) {
    if (position > 0 && sa[heads[dense.symbols[position - 1]]++] !== position - 1) {
      throw new RangeError("sa is not the suffix array of this text");
    }
  }
}
