// The transform and its inverse in the kernel. Each gives undefined where the plain form must answer: without
// memory, or for an alphabet so sparse that the kernel would get, and give back, other symbols.
import { asDense } from "./alphabet.js";
import { sortedInKernel } from "./kernel-sais.js";
import { layOut } from "./layout.js";
import { copyLike, type Symbols } from "./text.js";

/** `sa`, if given, has been checked. The text is not empty. */
export function bwtInKernel(symbols: Symbols, sa?: Int32Array): { symbols: Symbols; sentinelRow: number } | undefined {
  const text = asDense(symbols);
  const layout = text && (sa ? layOut(text) : sortedInKernel(text));
  if (!layout) return undefined;
  if (sa) layout.sa.set(sa);
  const whole = layout.functions.transform(layout.level, layout.width);
  const before = layout.symbolsAt(layout.sa.byteOffset);
  // The sentinel's row comes first, and nothing stands before the whole text.
  before.copyWithin(1, 0, whole);
  before[0] = symbols[symbols.length - 1];
  return { symbols: copyLike(symbols, before), sentinelRow: whole + 1 };
}

/** Undefined also where this is the transform of no text. `sentinelRow` is not 0. */
export function inverseBwtInKernel(column: Symbols, sentinelRow: number): Symbols | undefined {
  const text = asDense(column);
  const layout = text && layOut(text);
  if (!layout?.functions.invert(layout.level, layout.width, sentinelRow, layout.rest)) return undefined;
  return copyLike(column, layout.symbolsAt(layout.rest));
}
