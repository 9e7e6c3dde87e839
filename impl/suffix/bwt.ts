// After Burrows and Wheeler, "A block-sorting lossless data compression algorithm".
import { checkPosition } from "../guards.js";
import type { KernelOption } from "../kernels/kernel.js";
import { bucketBounds, densely } from "./alphabet.js";
import { checkedSuffixArray } from "./check-suffix-array.js";
import { bwtInKernel, inverseBwtInKernel } from "./kernel-bwt.js";
import { suffixArray } from "./suffix-array.js";
import { blankLike, inFormOf, type Symbols, type SymbolsLike, symbolsOf, type Text } from "./text.js";

/** The last column of the sorted rotations of a text with a sentinel after it. The sentinel itself is left out. */
export interface Bwt<T extends Text = Text> {
  readonly symbols: T;
  /** The row, in `0..n`, where the sentinel stood: it belongs just before `symbols[sentinelRow]`. */
  readonly sentinelRow: number;
}

/** The Burrows-Wheeler transform, in linear time. Pass the text's suffix array where it is at hand. */
export function bwt<T extends Text>(
  text: T,
  sa?: ArrayLike<number>,
  { kernel = true }: KernelOption = {},
): Bwt<SymbolsLike<T>> {
  const symbols = symbolsOf(text);
  const order = sa === undefined ? undefined : checkedSuffixArray(symbols, sa, kernel);
  const { symbols: column, sentinelRow } =
    (kernel && symbols.length > 0 && bwtInKernel(symbols, order)) ||
    lastColumn(symbols, order ?? suffixArray(symbols, { kernel }));
  return { symbols: inFormOf(text, column), sentinelRow };
}

function lastColumn(symbols: Symbols, order: Int32Array): Bwt<Symbols> {
  const column = blankLike(symbols);
  let sentinelRow = 0;
  // Row 0 is the rotation that starts with the sentinel.
  let position = symbols.length;
  for (let row = 0, filled = 0; row <= symbols.length; position = order[row++]) {
    if (position === 0) sentinelRow = row;
    else column[filled++] = symbols[position - 1];
  }
  return { symbols: column, sentinelRow };
}

/**
 * The text with this transform, in linear time. Refuses what is the transform of no text.
 * A number in place of the options, as `map` passes, is ignored.
 */
export function inverseBwt<T extends Text>(transform: Bwt<T>, options?: KernelOption | number): SymbolsLike<T> {
  const { kernel = true }: KernelOption = Object(options);
  const column = symbolsOf(transform?.symbols, "transform's symbols");
  const { sentinelRow } = transform;
  checkPosition("sentinelRow", sentinelRow, column.length);
  const text = (kernel && sentinelRow > 0 && inverseBwtInKernel(column, sentinelRow)) || walkBack(column, sentinelRow);
  return inFormOf(transform.symbols, text);
}

function walkBack(column: Symbols, sentinelRow: number): Symbols {
  const n = column.length;
  const dense = densely(column);
  const heads = bucketBounds(dense);
  // Equal symbols keep their order between the last column and the first, where the sentinel takes row 0.
  const rowStartingWith = new Int32Array(n);
  for (let i = 0; i < n; i++) rowStartingWith[i] = ++heads[dense.symbols[i]];
  const text = blankLike(column);
  for (let position = n - 1, row = 0; position >= 0; position--) {
    if (row === sentinelRow) throw new RangeError("these symbols and sentinelRow are the transform of no text");
    const i = row > sentinelRow ? row - 1 : row;
    text[position] = column[i];
    row = rowStartingWith[i];
  }
  return text;
}
