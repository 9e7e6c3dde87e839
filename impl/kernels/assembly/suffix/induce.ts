// The two scans of induced sorting. An entry is a position, with the sign bit set where the position before it is S:
// so the L scan acts on positive entries, the S scan on negative ones, and neither looks up a type. An empty slot is 0.
//
// Nearly all the time goes on reading the text at random. So a scan takes a block of slots through several short loops
// with no branch, after a prefetch.
import { ENTRY, POSITION_MASK, slotOf, symbolAt, VECTOR } from "./arrays";
import { bucketHeads, bucketTails } from "./buckets";
import { Level } from "./level";
import { BLOCK_BYTES, LIST_A, LIST_B, LIST_C } from "./lists";
import { prefetch } from "./prefetch";

/** After a block that is cut shorter than this, as in a run of one symbol, some slots are scanned singly. */
const SHORT_BYTES: u32 = 16 * ENTRY;
const SINGLY_BYTES: u32 = 256 * ENTRY;

/** The entries of the block that induce, and then the entries that they induce. */
const QUEUE = LIST_A;
/** For each of those: the symbol before it, and with it its own where both fit. */
const PAIRS = LIST_B;
/** Its own symbol, and then the offset of that symbol's cursor. */
const SYMBOLS = LIST_C;

/** Entry: `sa` holds the LMS positions in the order of their suffixes. Exit: it is the suffix array. */
export function induceSuffixOrder<T>(level: Level): void {
  const heads = bucketHeads(level);
  // The sentinel induces the last position.
  place<T>(level.text, heads, level.length - 1, true);
  scan<T>(level.text, heads, level.sa, slotOf(level.sa, level.length), true);
  scan<T>(level.text, bucketTails(level), slotOf(level.sa, level.length - 1), level.sa - ENTRY, false);
}

/** So many bytes on from `slot` in the direction of the scan, but not past `end`. */
// @inline
function onFrom(slot: usize, bytes: usize, end: usize, isL: bool): usize {
  return isL ? min(slot + bytes, end) : max(slot - bytes, end);
}

// @inline
function scan<T>(text: usize, cursors: usize, slot: usize, end: usize, isL: bool): void {
  for (let reach: usize = BLOCK_BYTES; slot !== end; ) {
    const isShort = reach < 2 * SHORT_BYTES;
    const next = scanSome<T>(
      text,
      cursors,
      slot,
      onFrom(slot, isShort ? (SINGLY_BYTES as usize) : reach, end, isL),
      isShort,
    );
    // A block that is cut short was queued in vain, so its size follows the last one's progress.
    reach = isShort ? 2 * SHORT_BYTES : min<usize>((isL ? next - slot : slot - next) << 1, BLOCK_BYTES);
    slot = next;
  }
}

/**
 * Scans from the slot `first` towards `limit`, which it excludes, and gives the slot to go on from.
 * V8 can replace it with optimised code in the middle of a scan.
 */
function scanSome<T>(text: usize, cursors: usize, first: usize, limit: usize, singly: bool): usize {
  if (first < limit) {
    return singly ? scanSingly<T>(text, cursors, first, limit, true) : scanBlock<T>(text, cursors, first, limit, true);
  }
  return singly ? scanSingly<T>(text, cursors, first, limit, false) : scanBlock<T>(text, cursors, first, limit, false);
}

// @inline
function induces(entry: i32, isL: bool): bool {
  return isL ? entry > 0 : entry < 0;
}

// @inline
function scanSingly<T>(text: usize, cursors: usize, first: usize, limit: usize, isL: bool): usize {
  for (let slot = first; slot !== limit; slot = isL ? slot + ENTRY : slot - ENTRY) {
    const entry = load<u32>(slot);
    if (!induces(entry, isL)) continue;
    if (!isL) store<u32>(slot, entry & POSITION_MASK);
    place<T>(text, cursors, (entry & POSITION_MASK) - 1, isL);
  }
  return limit;
}

/** Takes the next slot at the head of a bucket, or at its tail. */
// @inline
function takeSlot(cursor: usize, isL: bool): usize {
  const slot = isL ? load<usize>(cursor) : load<usize>(cursor) - ENTRY;
  store<usize>(cursor, isL ? slot + ENTRY : slot);
  return slot;
}

// @inline
function place<T>(text: usize, cursors: usize, position: u32, isL: bool): void {
  const symbol = symbolAt<T>(text, position);
  const before = symbolAt<T>(text, position - 1);
  // Of two equal neighbours, the left one has the type of the right one.
  const beforeIsS = isL ? before < symbol : before <= symbol;
  store<u32>(takeSlot(slotOf(cursors, symbol), isL), position | (u32(beforeIsS) << 31));
}

// @inline
function scanBlock<T>(text: usize, cursors: usize, first: usize, limit: usize, isL: bool): usize {
  let queued: usize = 0;
  for (let slot = first; slot !== limit; slot = isL ? slot + ENTRY : slot - ENTRY) {
    const entry = load<u32>(slot);
    store<u32>(queued, entry, QUEUE);
    queued += u32(induces(entry, isL)) * ENTRY;
  }
  prefetch<T>(text - sizeof<T>(), QUEUE, queued);
  prepareQueue<T>(text, queued, isL);
  for (let at: usize = 0; at < queued; at += ENTRY) {
    const target = takeSlot(cursors + load<u32>(at, SYMBOLS), isL);
    // An entry that lands inside the block is not in the queue, so the block ends there.
    while (isL ? target < limit : target > limit) {
      limit = isL ? limit - ENTRY : limit + ENTRY;
      queued -= u32(induces(load<u32>(limit), isL)) * ENTRY;
    }
    store<u32>(target, load<u32>(at, QUEUE));
  }
  if (!isL) clearMarks(limit + ENTRY, first + ENTRY);
  return limit;
}

/** What `place` works out, for the whole queue and four at a time. */
// @inline
function prepareQueue<T>(text: usize, queued: usize, isL: bool): void {
  for (let at: usize = 0; at < queued; at += ENTRY) {
    const pair = text + ((load<u32>(at, QUEUE) & POSITION_MASK) - 2) * sizeof<T>();
    store<u32>(at, sizeof<T>() === 1 ? load<u16>(pair) : load<u32>(pair), PAIRS);
    if (sizeof<T>() === ENTRY) store<u32>(at, load<u32>(pair, ENTRY), SYMBOLS);
  }
  for (let at: usize = 0; at < queued; at += VECTOR) {
    const pairs = v128.load(at, PAIRS);
    const symbols = sizeof<T>() === ENTRY ? v128.load(at, SYMBOLS) : i32x4.shr_u(pairs, 8 * sizeof<T>());
    const before = v128.and(pairs, i32x4.splat(-1 as T));
    const beforeIsS = isL ? i32x4.lt_u(before, symbols) : i32x4.le_u(before, symbols);
    const positions = i32x4.sub(v128.and(v128.load(at, QUEUE), i32x4.splat(POSITION_MASK)), i32x4.splat(1));
    v128.store(at, v128.or(positions, i32x4.shl(beforeIsS, 31)), QUEUE);
    v128.store(at, i32x4.shl(symbols, 2), SYMBOLS);
  }
}

// @inline
function clearMarks(slot: usize, end: usize): void {
  for (; slot + VECTOR <= end; slot += VECTOR) v128.store(slot, v128.and(v128.load(slot), i32x4.splat(POSITION_MASK)));
  for (; slot < end; slot += ENTRY) store<u32>(slot, load<u32>(slot) & POSITION_MASK);
}
