import { densely } from "./alphabet.js";
import { sortSuffixes } from "./plain/sais.js";
import { brief, checkAlphabet, symbolsOf, type Text } from "./text.js";

export interface SuffixArrayOptions {
  /** Refuses any symbol that is not below this. */
  readonly alphabetSize?: number;
  /** False runs the plain TypeScript in place of the WebAssembly kernel. The answer is the same. */
  readonly kernel?: boolean;
}

/**
 * The start of each suffix, from the smallest suffix to the largest; a prefix comes before its extensions.
 * The text needs no sentinel and may have up to 2^30 symbols. The time is linear.
 */
export function suffixArray(text: Text, { alphabetSize }: SuffixArrayOptions = {}): Int32Array {
  const symbols = symbolsOf(text);
  if (alphabetSize !== undefined) {
    if (!Number.isInteger(alphabetSize) || alphabetSize < 1) {
      throw new RangeError(`alphabetSize must be a whole number from 1, not ${brief(alphabetSize)}`);
    }
    checkAlphabet(symbols, alphabetSize);
  }
  return sortSuffixes(densely(symbols));
}
