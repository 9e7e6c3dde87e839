// The Burrows-Wheeler transform from a suffix array, and its inverse. suffix/bwt.ts is the form to read first.
//
// The inverse follows one path through an array that is too large for the cache, and a single walk would wait for each
// step in turn. So the path is cut at evenly spaced rows, and many stretches are walked side by side, as in Helman and
// JáJá's list ranking.
import { ENTRY, slotOf, symbolAt } from "./arrays";
import { bucketHeads, countBuckets } from "./buckets";
import { Level } from "./level";
import { BLOCK, BLOCK_BYTES, LIST_A, LIST_B } from "./lists";
import { prefetch } from "./prefetch";

/** A stretch starts at each multiple of this, and ends before the next such index on the path. */
const STRETCH: u32 = 256;

/** For each walker: its index, and its stretch's record. */
const PLACES = LIST_A;
const RECORDS = LIST_B;

@unmanaged
class Stretch {
  /** First its length; then the address just past its symbols in the text, which is written backwards. */
  extent: usize;
  /** The index that ends it. That is 0 at the sentinel, since no step leads to 0. */
  next: u32;
}

/** Overwrites the start of `sa` with the symbol before each suffix, in their order. Gives the slot of position 0. */
export function readColumn<T>(level: Level): u32 {
  const end = slotOf(level.sa, level.length);
  let whole: usize = 0;
  for (let block = level.sa; block < end; block += BLOCK_BYTES) {
    const out = level.sa + ((block - level.sa) / ENTRY) * sizeof<T>();
    whole |= readBefore<T>(level.text, block, min(block + BLOCK_BYTES, end), out);
  }
  return ((whole - level.sa) / ENTRY) as u32;
}

/** Gives the slot of position 0 where it is among these, and otherwise 0. */
function readBefore<T>(text: usize, first: usize, end: usize, out: usize): usize {
  let whole: usize = 0;
  prefetch<T>(text - sizeof<T>(), first, end - first);
  for (let slot = first; slot < end; slot += ENTRY, out += sizeof<T>()) {
    if (load<u32>(slot) === 0) whole = slot;
    store<T>(out, symbolAt<T>(text - sizeof<T>(), load<u32>(slot)));
  }
  return whole;
}

/** `level.text` is the column. Writes its text to `out`; false where it has none. `sentinelRow` must not be 0. */
export function invertColumn<T>(level: Level, sentinelRow: u32, out: usize): bool {
  countBuckets<T>(level);
  bucketHeads(level);
  for (let first: u32 = 0; first < level.length; first += BLOCK) findSteps<T>(level, first, sentinelRow);
  walkAll<T>(level, false);
  let left = level.length;
  let index: u32 = 0;
  do {
    const stretch = stretchFrom(level, index);
    const length = stretch.extent as u32;
    stretch.extent = out + left * sizeof<T>();
    left -= length;
    index = stretch.next;
  } while (index !== 0);
  if (left > 0) return false;
  walkAll<T>(level, true);
  return true;
}

/** Exit: `sa` has, for a block of the column's symbols, the index of the one before each in the text. */
function findSteps<T>(level: Level, first: u32, sentinelRow: u32): void {
  const text = level.text;
  const sa = level.sa;
  const cursors = level.cursors;
  for (let i = first, end = min(first + BLOCK, level.length); i < end; i++) {
    const cursor = slotOf(cursors, symbolAt<T>(text, i));
    const next = load<usize>(cursor) + ENTRY;
    store<usize>(cursor, next);
    const row = ((next - sa) / ENTRY) as u32;
    store<u32>(slotOf(sa, i), row === sentinelRow ? 0 : row - u32(row > sentinelRow));
  }
}

/** The records take the place of the bucket sizes. */
// @inline
function stretchFrom(level: Level, index: u32): Stretch {
  return changetype<Stretch>(level.bounds + (index / STRETCH) * offsetof<Stretch>());
}

function walkAll<T>(level: Level, writes: bool): void {
  for (let start: u32 = 0, walking: usize = 0; start < level.length || walking > 0; ) {
    for (; walking < BLOCK_BYTES && start < level.length; walking += ENTRY, start += STRETCH) {
      if (!writes) stretchFrom(level, start).extent = 0;
      store<u32>(walking, start, PLACES);
      store<Stretch>(walking, stretchFrom(level, start), RECORDS);
    }
    walking = stepAll<T>(level, walking, writes);
  }
}

/** Takes each walker one step on, and drops those that come to the end of their stretch. */
function stepAll<T>(level: Level, walking: usize, writes: bool): usize {
  const text = level.text;
  const steps = level.sa;
  prefetch<u32>(steps, PLACES, walking);
  if (writes) prefetch<T>(text, PLACES, walking);
  for (let at = walking; at > 0; ) {
    at -= ENTRY;
    const place = load<u32>(at, PLACES);
    const stretch = load<Stretch>(at, RECORDS);
    stretch.extent += writes ? -sizeof<T>() : 1;
    if (writes) store<T>(stretch.extent, symbolAt<T>(text, place));
    const next = load<u32>(slotOf(steps, place));
    store<u32>(at, next, PLACES);
    if (next % STRETCH !== 0) continue;
    stretch.next = next;
    walking -= ENTRY;
    store<u32>(at, load<u32>(walking, PLACES), PLACES);
    store<u32>(at, load<u32>(walking, RECORDS), RECORDS);
  }
  return walking;
}
