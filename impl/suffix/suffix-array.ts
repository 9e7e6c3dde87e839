import { checkBetween } from "../guards.js";
import { densely } from "./alphabet.js";
import { sortSuffixesInKernel } from "./kernel-sais.js";
import { sortSuffixes } from "./plain/sais.js";
import { checkAlphabet, LARGEST_ALPHABET, symbolsOf, type Text } from "./text.js";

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
export function suffixArray(text: Text, { alphabetSize, kernel = true }: SuffixArrayOptions = {}): Int32Array {
  const symbols = symbolsOf(text);
  if (alphabetSize !== undefined) {
    checkBetween("alphabetSize", alphabetSize, 1, LARGEST_ALPHABET);
    checkAlphabet(symbols, alphabetSize);
  }
  const dense = densely(symbols);
  return (kernel && sortSuffixesInKernel(dense)) || sortSuffixes(dense);
}
