// The two scans of induced sorting. An entry is a position, with the sign bit set where the position before it is S:
// so the L scan acts on positive entries, the S scan on negative ones, and neither looks up a type. An empty slot is 0.
import { ENTRY, keepReads, slotOf, symbolAt } from "./arrays";
import { bucketHeads, bucketTails } from "./buckets";
import { Level } from "./level";

const POSITION_MASK: u32 = 0x7fffffff;
const BLOCK_BYTES: u32 = 4096;

/** The slots of the current block whose entries induce. */
const QUEUE = memory.data(BLOCK_BYTES + ENTRY, 16);

/** Entry: `sa` holds the LMS positions in any order. Exit: it holds only them, in the order of their slices. */
export function induceSliceOrder<T>(level: Level): void {
  induceL<T>(level, 0);
  induceS<T>(level, 0);
}

/** Entry: `sa` holds the LMS positions in the order of their suffixes. Exit: it is the suffix array. */
export function induceSuffixOrder<T>(level: Level): void {
  induceL<T>(level, POSITION_MASK);
  induceS<T>(level, POSITION_MASK);
}

/** `keep` masks each entry once it has induced. */
function induceL<T>(level: Level, keep: u32): void {
  const heads = bucketHeads(level);
  const end = slotOf(level.sa, level.length);
  // The sentinel induces the last position.
  place<T>(level.text, heads, level.length - 1, true);
  for (let slot = level.sa, reach: usize = BLOCK_BYTES; slot < end; ) {
    const next = scanBlock<T>(level.text, heads, slot, min(slot + reach, end), keep);
    reach = reachAfter(next - slot);
    slot = next;
  }
}

function induceS<T>(level: Level, keep: u32): void {
  const tails = bucketTails(level);
  const end = level.sa - ENTRY;
  for (let slot = slotOf(end, level.length), reach: usize = BLOCK_BYTES; slot > end; ) {
    const next = scanBlock<T>(level.text, tails, slot, max(slot - reach, end), keep);
    reach = reachAfter(slot - next);
    slot = next;
  }
}

/** A block that is cut short was queued in vain. Tying its size to the last one's progress keeps the time linear. */
// @inline
function reachAfter(progress: usize): usize {
  return min<usize>(progress << 1, BLOCK_BYTES);
}

/**
 * Scans from the slot `first` towards `limit`, which it excludes, and gives the slot to go on from.
 * Having two callers keeps it a function of its own, which V8 can replace with optimised code in the middle of a scan.
 */
function scanBlock<T>(text: usize, cursors: usize, first: usize, limit: usize, keep: u32): usize {
  if (first < limit) return scanBlockFor<T>(text, cursors, first, limit, keep, true);
  return scanBlockFor<T>(text, cursors, first, limit, keep, false);
}

// @inline
function scanBlockFor<T>(text: usize, cursors: usize, first: usize, limit: usize, keep: u32, isL: bool): usize {
  // Whether an entry induces is a coin toss, so the queue is filled without a branch.
  let queued: usize = 0;
  for (let slot = first; slot !== limit; slot = isL ? slot + ENTRY : slot - ENTRY) {
    store<usize>(queued, slot, QUEUE);
    queued += u32(isL ? load<i32>(slot) > 0 : load<i32>(slot) < 0) * ENTRY;
  }
  let sum: u32 = 0;
  for (let i: usize = 0; i < queued; i += ENTRY) {
    sum += symbolAt<T>(text, (load<u32>(load<usize>(i, QUEUE)) & POSITION_MASK) - 1);
  }
  keepReads(sum);
  for (let i: usize = 0; i < queued; i += ENTRY) {
    const slot = load<usize>(i, QUEUE);
    if (isL ? slot > limit : slot < limit) break;
    const position = load<u32>(slot) & POSITION_MASK;
    store<u32>(slot, position & keep);
    // An entry that lands inside the block is not in the queue, so the block ends there.
    const target = place<T>(text, cursors, position - 1, isL);
    if (isL ? target < limit : target > limit) limit = target;
  }
  return limit;
}

/** Puts an L position at its bucket's head, or an S position at its tail, and gives that slot. */
// @inline
function place<T>(text: usize, cursors: usize, position: u32, isL: bool): usize {
  const symbol = symbolAt<T>(text, position);
  const before = symbolAt<T>(text, position - 1);
  const cursor = slotOf(cursors, symbol);
  const slot = isL ? load<usize>(cursor) : load<usize>(cursor) - ENTRY;
  store<usize>(cursor, isL ? slot + ENTRY : slot);
  // Of two equal neighbours, the left one has the type of the right one.
  store<u32>(slot, position | (u32(isL ? before < symbol : before <= symbol) << 31));
  return slot;
}
