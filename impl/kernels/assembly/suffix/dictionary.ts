// Names the LMS slices of a byte text without inducing. Most texts have few different slices, so one pass in text order
// looks each up in a hash table, and only the different ones are sorted. That spares a random read for every position.
import { agreeingBytes, clearEntries, ENTRY, slotOf, wordOf } from "./arrays";
import { Level } from "./level";

/** The room for a different slice: its record, and up to four slots of the table. */
const ENTRIES_PER_SLICE: u32 = 8;
/** Keeps the sort's logarithm a constant, and so the time linear. */
const MOST_SLICES: u32 = 1 << 20;
const KEY_BYTES: u32 = 8;

/** From an LMS position through the next one, or to the end of the text. */
@unmanaged
class Slice {
  /** The first symbols, the first one highest, and padded so that keys are in the order of their slices. */
  key: u64;
  start: usize;
  length: u32;
}

// @inline
function sliceAt(address: usize): Slice {
  return changetype<Slice>(address);
}

// @inline
function paddingOf(length: u32): u64 {
  return (u64.MAX_VALUE >> 8) >> (8 * (min(length, KEY_BYTES) - 1));
}

// @inline
function record(address: usize, key: u64, start: usize, length: u32): void {
  const slice = sliceAt(address);
  slice.key = key;
  slice.start = start;
  slice.length = length;
}

// @inline
function hashOf(key: u64, start: usize, length: u32): u32 {
  const MIXER: u64 = 0x9e3779b97f4a7c15;
  let hash = (key ^ length) * MIXER;
  for (let end = length; end > KEY_BYTES; end -= KEY_BYTES) {
    hash = (rotl(hash, 32) ^ load<u64>(start + end - KEY_BYTES)) * MIXER;
  }
  return (((hash ^ (hash >> 32)) * MIXER) >> 32) as u32;
}

/**
 * Fills in the text and alphabet of `reduced`, working in the slots of its suffix array.
 * Gives up, with false, where the different slices are too many or collide too often.
 */
export function nameByDictionary(level: Level, reduced: Level): bool {
  const count = reduced.length;
  const names = reduced.text;
  const capacity = min(count / ENTRIES_PER_SLICE, MOST_SLICES);
  if (capacity < 2) return false;
  const records = level.sa;
  const table = records + capacity * offsetof<Slice>();
  const different = collectSlices(level, records, capacity, table, names);
  if (different === 0) return false;
  const sorted = sortSlices(records, different, table, level.text + level.length);
  // A record's length has served, and makes way for its rank.
  for (let rank: u32 = 0; rank < different; rank++) sliceAt(load<usize>(slotOf(sorted, rank))).length = rank;
  for (let name = names, end = slotOf(names, count); name < end; name += ENTRY) {
    store<u32>(name, sliceAt(load<usize>(name)).length);
  }
  reduced.alphabetSize = different;
  return true;
}

/** Writes the address of each slice's record to `out`, and counts the records; 0 on giving up. */
function collectSlices(level: Level, records: usize, capacity: u32, table: usize, out: usize): u32 {
  const text = level.text;
  const lms = level.lms;
  const mask = u32.MAX_VALUE >> (clz(capacity) - 1);
  clearEntries(table, mask + 1);
  let different: u32 = 0;
  // Spent on collisions, so that no text makes the probing more than linear.
  let patience = level.length as i32;
  let next: usize = 0;
  for (let base: u32 = 0, n = level.length; base < n; base += 64) {
    for (let bits = load<u64>(wordOf(lms, base)); bits !== 0; bits &= bits - 1) {
      const start = next;
      next = text + base + (ctz(bits) as u32);
      if (start === 0) continue;
      const length = (next - start + 1) as u32;
      const key = bswap(load<u64>(start)) | paddingOf(length);
      let found: usize;
      for (let hash = hashOf(key, start, length); ; hash++) {
        found = load<usize>(slotOf(table, hash & mask));
        if (found === 0) {
          found = records + different * offsetof<Slice>();
          // One record is kept for the last slice.
          if (++different === capacity) return 0;
          record(found, key, start, length);
          store<usize>(slotOf(table, hash & mask), found);
          break;
        }
        const slice = sliceAt(found);
        if (slice.key === key && slice.length === length) {
          if (length <= KEY_BYTES || agreeingBytes(slice.start, start, length) === length) break;
        }
        patience -= 1 + length / KEY_BYTES;
        if (patience < 0) return 0;
      }
      store<usize>(out, found);
      out += ENTRY;
    }
  }
  // The last slice ends in the sentinel, and so equals no other.
  const last = records + different * offsetof<Slice>();
  const length = (text + level.length - next) as u32;
  record(last, bswap(load<u64>(next)) & ~paddingOf(length), next, length);
  store<usize>(out, last);
  return different + 1;
}

/** lex': a slice comes before its own prefixes, and the one that reaches the sentinel before its extensions too. */
function precedesInFull(a: Slice, b: Slice, textEnd: usize): bool {
  const shorter = min(a.length, b.length);
  const agreeing = agreeingBytes(a.start, b.start, shorter);
  if (agreeing < shorter) return load<u8>(a.start + agreeing) < load<u8>(b.start + agreeing);
  return a.start + a.length === textEnd || (b.start + b.length !== textEnd && a.length > b.length);
}

/** A merge sort of the records' addresses, in the `2 * count` slots at `room`. Gives the half where they end up. */
function sortSlices(records: usize, count: u32, room: usize, textEnd: usize): usize {
  let from = room;
  let to = slotOf(room, count);
  for (let i: u32 = 0; i < count; i++) store<usize>(slotOf(from, i), records + i * offsetof<Slice>());
  for (let width: u32 = 1; width < count; width *= 2) {
    for (let i: u32 = 0; i < count; i += 2 * width) {
      const middle = slotOf(from, min(i + width, count));
      merge(slotOf(from, i), middle, slotOf(from, min(i + 2 * width, count)), slotOf(to, i), textEnd);
    }
    const merged = to;
    to = from;
    from = merged;
  }
  return from;
}

function merge(left: usize, middle: usize, end: usize, out: usize, textEnd: usize): void {
  let right = middle;
  for (; left < middle && right < end; out += ENTRY) {
    const a = load<usize>(left);
    const b = load<usize>(right);
    let leftFirst = sliceAt(a).key < sliceAt(b).key;
    if (sliceAt(a).key === sliceAt(b).key) leftFirst = precedesInFull(sliceAt(a), sliceAt(b), textEnd);
    store<usize>(out, select(a, b, leftFirst));
    left += u32(leftFirst) * ENTRY;
    right += u32(!leftFirst) * ENTRY;
  }
  for (; left < middle; left += ENTRY, out += ENTRY) store<usize>(out, load<usize>(left));
  for (; right < end; right += ENTRY, out += ENTRY) store<usize>(out, load<usize>(right));
}
