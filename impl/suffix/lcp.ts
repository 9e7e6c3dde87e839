// After Kärkkäinen, Manzini and Puglisi, "Permuted longest-common-prefix array".
import type { KernelOption } from "../kernels/kernel.js";
import { densely } from "./alphabet.js";
import { checkPlainly, entriesOf } from "./check-suffix-array.js";
import { passesInKernel } from "./kernel-lcp.js";
import { type Symbols, symbolsOf, type Text } from "./text.js";

/** Entry j is how many symbols the suffixes `sa[j - 1]` and `sa[j]` start with in common; entry 0 is 0. Linear time. */
export function lcpArray(text: Text, sa: ArrayLike<number>, { kernel = true }: KernelOption = {}): Int32Array {
  const symbols = symbolsOf(text);
  const entries = entriesOf(sa, symbols.length);
  const dense = densely(symbols);
  const lcp = new Int32Array(symbols.length);
  if (kernel && passesInKernel(dense, entries, lcp)) return lcp;
  checkPlainly(dense, entries);
  const byPosition = permutedLcp(symbols, entries);
  for (let j = 0; j < lcp.length; j++) lcp[j] = byPosition[entries[j]];
  return lcp;
}

function permutedLcp(symbols: Symbols, sa: Int32Array): Int32Array {
  const n = symbols.length;
  // By position: first the suffix that is sorted just before, and then the length shared with it.
  const byPosition = new Int32Array(n);
  for (let j = 0; j < n; j++) byPosition[sa[j]] = j === 0 ? n : sa[j - 1];
  let shared = 0;
  for (let position = 0; position < n; position++) {
    const before = byPosition[position];
    while (before + shared < n && symbols[before + shared] === symbols[position + shared]) shared++;
    byPosition[position] = shared;
    // Without their first symbols the two still share the rest, so the next position shares no less.
    shared = Math.max(0, shared - 1);
  }
  return byPosition;
}
