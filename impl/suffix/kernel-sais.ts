// Lays a text out for the SA-IS kernel in kernels/assembly/suffix, and copies its answer back.
import { FIRST_ADDRESS, Kernel } from "../kernels/kernel.js";
import type { DenseText } from "./alphabet.js";

interface SuffixFunctions {
  sortSuffixes(text: number, width: number, length: number, alphabetSize: number, sa: number, levels: number): void;
}

const kernel = new Kernel<SuffixFunctions>("suffix");

/** Covers the records of 30 levels, the rounding of their bitmaps, and the kernel's reads just outside the text. */
const SLACK = 4096;

const REHEARSAL_LENGTH = 2 ** 17;

let rehearsed = false;

const withSlack = (address: number): number => SLACK * (Math.ceil(address / SLACK) + 1);

/** The suffix array; undefined where the kernel cannot have the memory, as for bytes past about 560 million. */
export function sortSuffixesInKernel({ symbols, alphabetSize }: DenseText): Int32Array | undefined {
  const n = symbols.length;
  // V8 optimises a function only for later calls, so a first text that is long would run on unoptimised code throughout.
  if (!rehearsed && n > REHEARSAL_LENGTH) {
    rehearsed = true;
    sortSuffixesInKernel({ symbols: symbols.subarray(0, REHEARSAL_LENGTH), alphabetSize });
  }
  const Items = alphabetSize <= 2 ** 8 ? Uint8Array : alphabetSize <= 2 ** 16 ? Uint16Array : Uint32Array;
  // A level's bitmaps take two bits a position and one a letter, and it is at most half as long as the level above.
  const text = withSlack(FIRST_ADDRESS + (5 * n + alphabetSize) / 8);
  const sa = withSlack(text + n * Items.BYTES_PER_ELEMENT);
  // Bucket cursors may run on past the suffix array. Pages that they never reach take no memory.
  const workspace = kernel.borrow(withSlack(sa + 4 * (n + Math.max(alphabetSize, n / 2))));
  if (!workspace) return undefined;
  new Items(workspace.buffer, text, n).set(symbols);
  workspace.functions.sortSuffixes(text, Items.BYTES_PER_ELEMENT, n, alphabetSize, sa, FIRST_ADDRESS);
  return new Int32Array(workspace.buffer, sa, n).slice();
}
