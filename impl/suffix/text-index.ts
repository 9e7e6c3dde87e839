import { checkSuffixArray } from "./check-suffix-array.js";
import { suffixArray } from "./suffix-array.js";
import { blankLike, type Symbols, symbolsOf, type Text } from "./text.js";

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
  static from(text: Text, sa?: ArrayLike<number>): TextIndex {
    const symbols = symbolsOf(text);
    if (sa !== undefined) checkSuffixArray(symbols, sa);
    const copy = blankLike(symbols);
    copy.set(symbols);
    return new TextIndex(copy, sa ? new Int32Array(sa) : suffixArray(copy), typeof text === "string");
  }

  count(pattern: Text): number {
    return this.block(pattern).length;
  }

  /** Where the pattern starts, from left to right. */
  locate(pattern: Text): Int32Array {
    return this.block(pattern).toSorted();
  }

  /** The suffixes that start with the pattern stand together. */
  private block(pattern: Text): Int32Array {
    const symbols = symbolsOf(pattern, "pattern");
    // Code units looked for among UTF-8 bytes would be right for ASCII alone, and silently wrong otherwise.
    if ((typeof pattern === "string") !== this.ofString) {
      throw new TypeError(`the pattern must be ${this.ofString ? "a string" : "an array of numbers"}, as the text is`);
    }
    const start = this.firstSlot((position) => this.compare(position, symbols) >= 0);
    const end = this.firstSlot((position) => this.compare(position, symbols) > 0);
    return this.sa.subarray(start, end);
  }

  private firstSlot(reached: (position: number) => boolean): number {
    let [low, high] = [0, this.sa.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (reached(this.sa[middle])) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** Zero where the suffix starts with the pattern; otherwise negative where it is smaller, and positive where larger. */
  private compare(position: number, pattern: Symbols): number {
    for (let i = 0; i < pattern.length; i++) {
      if (position + i === this.symbols.length) return -1;
      const difference = this.symbols[position + i] - pattern[i];
      if (difference !== 0) return difference;
    }
    return 0;
  }
}
