// Buckets, and the placing of LMS positions in them.
import { bitmapBytes, clearEntries, ENTRY, flipBit, slotOf, symbolAt, wordOf } from "./arrays";
import { Level } from "./level";
import { prefetch } from "./prefetch";

const STRETCH: u32 = 256;

/** Fills `level.bounds` by counting. */
export function countBuckets<T>(level: Level): void {
  const text = level.text;
  const counts = level.cursors;
  clearEntries(counts, level.alphabetSize + 1);
  for (let position: u32 = 0, n = level.length; position < n; position++) {
    const count = slotOf(counts, symbolAt<T>(text, position));
    store<u32>(count, load<u32>(count) + 1);
  }
  memory.fill(level.bounds, 0, bitmapBytes(level.length + level.alphabetSize));
  for (let c: u32 = 0, start: u32 = 0; c <= level.alphabetSize; c++) {
    flipBit(level.bounds, start + c, 1);
    start += load<u32>(slotOf(counts, c));
  }
}

/** A table of the address of each bucket's first slot. */
export function bucketHeads(level: Level): usize {
  const bounds = level.bounds;
  let cursor = level.cursors;
  let origin = level.sa;
  for (let base: u32 = 0, last = level.length + level.alphabetSize; base <= last; base += 64) {
    for (let bits = load<u64>(wordOf(bounds, base)); bits !== 0; bits &= bits - 1) {
      store<usize>(cursor, slotOf(origin, base + (ctz(bits) as u32)));
      cursor += ENTRY;
      origin -= ENTRY;
    }
  }
  return level.cursors;
}

/** A table of the address just past each bucket. */
export function bucketTails(level: Level): usize {
  return bucketHeads(level) + ENTRY;
}

// @inline
function pushAtTail(tails: usize, symbol: u32, position: u32): void {
  const cursor = slotOf(tails, symbol);
  const slot = load<usize>(cursor) - ENTRY;
  store<usize>(cursor, slot);
  store<u32>(slot, position);
}

/** Entry: `sa` starts with the sorted LMS positions. Exit: it is empty but for them, at the ends of their buckets. */
export function placeSortedLms<T>(level: Level, count: u32): void {
  const text = level.text;
  const sa = level.sa;
  const tails = bucketTails(level);
  clearEntries(slotOf(sa, count), level.length - count);
  for (let end = count; end > 0; ) {
    const first = end - min(end, STRETCH);
    // First symbols ascend, so where both ends of a stretch agree, the text need not be read between them.
    const symbol = symbolAt<T>(text, load<u32>(slotOf(sa, first)));
    const alike = symbol === symbolAt<T>(text, load<u32>(slotOf(sa, end - 1)));
    if (!alike) prefetch<T>(text, slotOf(sa, first), (end - first) * ENTRY);
    while (end > first) {
      const slot = slotOf(sa, --end);
      const position = load<u32>(slot);
      store<u32>(slot, 0);
      pushAtTail(tails, alike ? symbol : symbolAt<T>(text, position), position);
    }
  }
}
