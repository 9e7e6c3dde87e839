import { checkBetween } from "../guards.js";
import type { KernelOption } from "../kernels/kernel.js";
import { densely } from "./alphabet.js";
import { sortSuffixesInKernel } from "./kernel-sais.js";
import { sortSuffixes } from "./plain/sais.js";
import { checkAlphabet, LARGEST_ALPHABET, type Symbols, symbolsOf, type Text } from "./text.js";

export interface SuffixArrayOptions extends KernelOption {
  /** Refuses any symbol that is not below this. */
  readonly alphabetSize?: number;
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
  if (neverRises(symbols)) return countdown(symbols.length);
  const dense = densely(symbols);
  return (kernel && sortSuffixesInKernel(dense)) || sortSuffixes(dense);
}

/** In such a text, as in one of a single letter, each suffix is smaller than the one before. */
function neverRises(symbols: Symbols): boolean {
  for (let i = 1; i < symbols.length; i++) if (symbols[i] > symbols[i - 1]) return false;
  return true;
}

function countdown(n: number): Int32Array {
  const sa = new Int32Array(n);
  for (let j = 0; j < n; j++) sa[j] = n - 1 - j;
  return sa;
}
