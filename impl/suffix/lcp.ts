// After Kärkkäinen, Manzini and Puglisi, "Permuted longest-common-prefix array".
import { checkSuffixArray } from "./check-suffix-array.js";
import { symbolsOf, type Text } from "./text.js";

/** Entry j is how many symbols the suffixes `sa[j - 1]` and `sa[j]` start with in common; entry 0 is 0. Linear time. */
export function lcpArray(text: Text, sa: ArrayLike<number>): Int32Array {
  const symbols = symbolsOf(text);
  checkSuffixArray(symbols, sa);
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
  const lcp = new Int32Array(n);
  for (let j = 0; j < n; j++) lcp[j] = byPosition[sa[j]];
  return lcp;
}
