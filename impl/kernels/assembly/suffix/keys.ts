// Sorts items of 64 bits by their upper halves, the keys. Each radix step takes a few bits off the keys' range.
import { clearEntries, ENTRY, slotOf } from "./arrays";

export const ITEM: u32 = 8;

/** Up to so many items are left to the insertion sort. */
const FEW: u32 = 12;
const WIDEST_DIGIT: u32 = 11;

/** The tables of nested steps lie one after another. Their digits have 32 bits in all. */
const TABLES = memory.data(3 * (ENTRY << WIDEST_DIGIT), 16);

// @inline
export function keyOf(item: usize): u32 {
  return load<u32>(item, 4);
}

/** `room` takes as many items again. */
// @inline
export function sortByKey(items: usize, count: u32, room: usize): void {
  if (count <= FEW) insertAll(items, count, items);
  else sortByDigits(items, count, room, TABLES);
}

/** An insertion sort, from `items` to `out`. They may be the same. */
// @inline
function insertAll(items: usize, count: u32, out: usize): void {
  for (let at: usize = 0, end = count * ITEM; at < end; at += ITEM) {
    const item = load<u64>(items + at);
    const key = (item >> 32) as u32;
    let place = out + at;
    for (; place > out && keyOf(place - ITEM) > key; place -= ITEM) store<u64>(place, load<u64>(place - ITEM));
    store<u64>(place, item);
  }
}

function sortByDigits(items: usize, count: u32, room: usize, table: usize): void {
  const end = items + count * ITEM;
  let least = u32.MAX_VALUE;
  let most: u32 = 0;
  for (let item = items; item < end; item += ITEM) {
    least = min(least, keyOf(item));
    most = max(most, keyOf(item));
  }
  if (least === most) return;
  // About as many digits as items, so that few items share one.
  const shift = max<i32>(32 - clz(most - least) - min(32 - clz(count), WIDEST_DIGIT), 0);
  const digits = ((most - least) >> shift) + 1;
  const tableEnd = slotOf(table, digits);
  clearEntries(table, digits);
  for (let item = items; item < end; item += ITEM) {
    const cursor = slotOf(table, (keyOf(item) - least) >> shift);
    store<u32>(cursor, load<u32>(cursor) + ITEM);
  }
  let fullest: u32 = 0;
  for (let cursor = table, start = room; cursor < tableEnd; cursor += ENTRY) {
    const bytes = load<u32>(cursor);
    store<usize>(cursor, start);
    start += bytes;
    fullest = max(fullest, bytes);
  }
  for (let item = items; item < end; item += ITEM) {
    const cursor = slotOf(table, (keyOf(item) - least) >> shift);
    const place = load<usize>(cursor);
    store<usize>(cursor, place + ITEM);
    store<u64>(place, load<u64>(item));
  }
  if (fullest > FEW * ITEM) {
    for (let cursor = table, start = room; cursor < tableEnd; cursor += ENTRY) {
      const sharing = ((load<usize>(cursor) - start) as u32) / ITEM;
      if (sharing > FEW) sortByDigits(start, sharing, items, tableEnd);
      start = load<usize>(cursor);
    }
  }
  insertAll(room, count, items);
}
