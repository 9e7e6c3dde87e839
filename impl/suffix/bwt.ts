// After Burrows and Wheeler, "A block-sorting lossless data compression algorithm".
import { checkPosition } from "../guards.js";
import { bucketBounds, densely } from "./alphabet.js";
import { checkSuffixArray } from "./check-suffix-array.js";
import { suffixArray } from "./suffix-array.js";
import { blankLike, inFormOf, type SymbolsLike, symbolsOf, type Text } from "./text.js";

/** The last column of the sorted rotations of a text with a sentinel after it. The sentinel itself is left out. */
export interface Bwt<T extends Text = Text> {
  readonly symbols: T;
  /** The row, in `0..n`, where the sentinel stood: it belongs just before `symbols[sentinelRow]`. */
  readonly sentinelRow: number;
}

/** The Burrows-Wheeler transform, in linear time. Pass the text's suffix array where it is at hand. */
export function bwt<T extends Text>(text: T, sa?: ArrayLike<number>): Bwt<SymbolsLike<T>> {
  const symbols = symbolsOf(text);
  if (sa !== undefined) checkSuffixArray(symbols, sa);
  const order = sa ?? suffixArray(symbols);
  const column = blankLike(symbols);
  let sentinelRow = 0;
  // Row 0 is the rotation that starts with the sentinel.
  let position = symbols.length;
  for (let row = 0, filled = 0; row <= symbols.length; position = order[row++]) {
    if (position === 0) sentinelRow = row;
    else column[filled++] = symbols[position - 1];
  }
  return { symbols: inFormOf(text, column), sentinelRow };
}

/** The text with this transform, in linear time. Refuses what is the transform of no text. */
export function inverseBwt<T extends Text>(transform: Bwt<T>): SymbolsLike<T> {
  const column = symbolsOf(transform?.symbols, "transform's symbols");
  const [n, sentinelRow] = [column.length, transform.sentinelRow];
  checkPosition("sentinelRow", sentinelRow, n);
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
  return inFormOf(transform.symbols, text);
}
