// Knuth, Morris and Pratt, "Fast pattern matching in strings". It needs no index, so it shares no fault with one.
import type { Items } from "./repeats.js";

export function occurrencesOf(pattern: Items, text: Items): number[] {
  // Entry m is the longest proper border of the pattern's first m symbols.
  const borders = new Int32Array(pattern.length + 1);
  const extended = (matched: number, symbol: number): number => {
    let length = matched;
    while (length > 0 && (length === pattern.length || pattern[length] !== symbol)) length = borders[length];
    return pattern[length] === symbol ? length + 1 : 0;
  };
  for (let m = 1; m < pattern.length; m++) borders[m + 1] = extended(borders[m], pattern[m]);
  const starts: number[] = [];
  for (let i = 0, matched = 0; i < text.length; i++) {
    matched = extended(matched, text[i]);
    if (matched === pattern.length) starts.push(i + 1 - matched);
  }
  return starts;
}
