import type { DenseText } from "./alphabet.js";
import { type Layout, layOut } from "./layout.js";

const REHEARSAL_LENGTH = 2 ** 17;

/** A lemma resets it, to meet a first long text again. */
export const rehearsal: { done: boolean } = { done: false };

/** The text and its suffix array in the kernel's memory; undefined where there is none to be had. */
export function sortedInKernel(text: DenseText): Layout | undefined {
  const { symbols, alphabetSize } = text;
  // V8 optimises a function only for later calls, so a first text that is long would run on unoptimised code throughout.
  if (!rehearsal.done && symbols.length > REHEARSAL_LENGTH) {
    rehearsal.done = true;
    sortedInKernel({ symbols: symbols.subarray(0, REHEARSAL_LENGTH), alphabetSize });
  }
  const layout = layOut(text);
  if (symbols.length > 0) layout?.functions.sort(layout.level, layout.width);
  return layout;
}

export const sortSuffixesInKernel = (text: DenseText): Int32Array | undefined => sortedInKernel(text)?.sa.slice();
