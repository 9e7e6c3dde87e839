import type { KernelOption } from "../kernels/kernel.js";
import { checkedSuffixArray } from "./check-suffix-array.js";
import { suffixArray } from "./suffix-array.js";
import { copyLike, type Symbols, symbolsOf, type Text } from "./text.js";

/**
 * Pattern search by bisecting a suffix array: O(m log n) for a pattern of m symbols.
 * Occurrences may overlap, and the empty pattern occurs at each of the n positions.
 */
export class TextIndex {
  private constructor(
    private readonly symbols: Symbols,
    private readonly sa: Int32Array,
    private readonly ofString: boolean,
  ) {}

  /** Indexes a copy of the text. Pass its suffix array where that is at hand. */
  static from(text: Text, sa?: ArrayLike<number>, { kernel = true }: KernelOption = {}): TextIndex {
    const symbols = symbolsOf(text);
    const order = sa === undefined ? suffixArray(symbols, { kernel }) : checkedSuffixArray(symbols, sa, kernel);
    return new TextIndex(copyLike(symbols), order === sa ? new Int32Array(order) : order, typeof text === "string");
  }

  count(pattern: Text): number {
    const { start, end } = this.block(pattern);
    return end - start;
  }

  /** Where the pattern starts, from left to right. */
  locate(pattern: Text): Int32Array {
    const { start, end } = this.block(pattern);
    return this.sa.slice(start, end).sort();
  }

  /** The suffixes that start with the pattern stand together. One search finds any of them, and two more the ends. */
  private block(text: Text): { readonly start: number; readonly end: number } {
    const pattern = symbolsOf(text, "pattern");
    // Code units looked for among UTF-8 bytes would be right for ASCII alone, and silently wrong otherwise.
    if ((typeof text === "string") !== this.ofString) {
      throw new TypeError(`the pattern must be ${this.ofString ? "a string" : "an array of numbers"}, as the text is`);
    }
    const { symbols, sa } = this;
    let low = 0;
    let high = sa.length;
    // What the pattern shares with the suffixes just outside the range, it shares with all inside.
    let belowShares = 0;
    let aboveShares = 0;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const position = sa[middle];
      const shared = this.sharedAt(position, pattern, Math.min(belowShares, aboveShares));
      if (shared === pattern.length) {
        const start = this.edge(middle, low - 1, pattern, belowShares);
        return { start, end: this.edge(middle, high, pattern, aboveShares) + 1 };
      }
      if (position + shared < symbols.length && symbols[position + shared] > pattern[shared]) {
        high = middle;
        aboveShares = shared;
      } else {
        low = middle + 1;
        belowShares = shared;
      }
    }
    return { start: low, end: low };
  }

  /** The last slot that matches on the way from `inside`, which does, to `outside`, which shares only `known` symbols. */
  private edge(inside: number, outside: number, pattern: Symbols, known: number): number {
    while (Math.abs(outside - inside) > 1) {
      const middle = (inside + outside) >>> 1;
      const shared = this.sharedAt(this.sa[middle], pattern, known);
      if (shared === pattern.length) inside = middle;
      else {
        outside = middle;
        known = shared;
      }
    }
    return inside;
  }

  /** How many symbols of the pattern stand at `position`, where the first `known` do. */
  private sharedAt(position: number, pattern: Symbols, known: number): number {
    const { symbols } = this;
    const most = Math.min(pattern.length, symbols.length - position);
    let shared = known;
    while (shared < most && symbols[position + shared] === pattern[shared]) shared++;
    return shared;
  }
}
