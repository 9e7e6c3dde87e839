// Takes an array through the passes of kernels/assembly/suffix/lcp.ts, a block at a time.
import type { DenseText } from "./alphabet.js";
import { BLOCK, ENTRIES, layOut, VALUES } from "./layout.js";

/**
 * True where `sa`, which has the text's length, is its suffix array; `lcp`, if given, is then filled in.
 * False where it is not, or where the kernel has no memory.
 */
export function passesInKernel(text: DenseText, sa: Int32Array, lcp?: Int32Array): boolean {
  const layout = layOut(text);
  if (!layout) return false;
  const { functions, level, width } = layout;
  const n = sa.length;
  const entries = new Int32Array(layout.sa.buffer, ENTRIES - 4, 1 + BLOCK);
  const values = new Int32Array(layout.sa.buffer, VALUES, BLOCK);
  const sizeAt = (from: number): number => Math.min(BLOCK, n - from);
  const valuesOf = (from: number): Int32Array => (from + BLOCK < n ? values : values.subarray(0, n - from));

  functions.beginLcp(level);
  for (let from = 0; from < n; from += BLOCK) {
    // The empty suffix stands before the first.
    entries[0] = from === 0 ? n : sa[from - 1];
    entries.set(sa.subarray(from, from + BLOCK), 1);
    if (!functions.glance(level, width, ENTRIES, 4 * sizeAt(from), VALUES)) return false;
    lcp?.set(valuesOf(from), from);
  }
  if (!functions.hasNotes()) return true;
  for (let from = 0; from < n; from += BLOCK) if (!functions.settle(level, width, from)) return false;
  for (let from = 0; lcp && from < n; from += BLOCK) {
    entries.set(sa.subarray(from, from + BLOCK), 1);
    values.set(lcp.subarray(from, from + BLOCK));
    functions.fetchSettled(level, ENTRIES, 4 * sizeAt(from), VALUES);
    lcp.set(valuesOf(from), from);
  }
  return true;
}
