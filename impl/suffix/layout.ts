// Lays a text out for the kernel in kernels/assembly/suffix.
import binary from "#kernels/suffix";
import { FIRST_ADDRESS, Kernel } from "../kernels/kernel.js";
import type { DenseText } from "./alphabet.js";
import type { Symbols } from "./text.js";

type Job = "sort" | "beginLcp" | "glance" | "settle" | "hasNotes" | "fetchSettled" | "transform" | "invert";

/** See kernels/assembly/suffix/index.ts. Each takes addresses and unsigned 32-bit numbers. */
type Functions = Record<"describeText" | Job, (...args: number[]) => number>;

const kernel = new Kernel<Functions>(binary);

/** Covers the records of 30 levels, the rounding of their bitmaps, and the kernel's reads just outside its arrays. */
const SLACK = 4096;

/** The kernel's `BLOCK`: how many entries or positions one call of the LCP passes takes. */
export const BLOCK = 1024;
/** Room for a block of entries, with one more before it, and for a block of values. */
export const ENTRIES: number = FIRST_ADDRESS + 64;
export const VALUES: number = ENTRIES + 4 * BLOCK;
const LEVELS = VALUES + 4 * BLOCK;

const withSlack = (address: number): number => SLACK * (Math.ceil(address / SLACK) + 1);

/** A text in the kernel's memory, which is good until the next is laid out. */
export interface Layout {
  readonly functions: Functions;
  readonly level: number;
  /** The bytes in a symbol. */
  readonly width: number;
  readonly sa: Int32Array;
  /** The address after `sa`, where there is room for the text again. */
  readonly rest: number;
  symbolsAt(address: number): Symbols;
}

/** Undefined where the kernel cannot have the memory, as for bytes past about 550 million. */
export function layOut({ symbols, alphabetSize }: DenseText): Layout | undefined {
  const n = symbols.length;
  const Items = alphabetSize <= 2 ** 8 ? Uint8Array : alphabetSize <= 2 ** 16 ? Uint16Array : Uint32Array;
  const width = Items.BYTES_PER_ELEMENT;
  // A level's bitmaps take 2.5 bits a position and one a letter, and it is at most half as long as the level above.
  const text = withSlack(LEVELS + (6 * n + alphabetSize) / 8);
  const sa = withSlack(text + n * width);
  const rest = sa + 4 * n;
  // Bucket cursors may run on past the suffix array. Pages that are never reached take no memory.
  const workspace = kernel.borrow(withSlack(rest + Math.max(4 * alphabetSize, 2 * n, width * n)));
  if (!workspace) return undefined;
  const { functions, buffer } = workspace;
  const symbolsAt = (address: number): Symbols => new Items(buffer, address, n);
  symbolsAt(text).set(symbols);
  const level = functions.describeText(LEVELS, text, n, alphabetSize, sa);
  return { functions, level, width, sa: new Int32Array(buffer, sa, n), rest, symbolsAt };
}
