// Names the LMS slices where few are different, as in most real texts. One pass in text order looks each up in a hash
// table, and only the different ones are sorted. That spares a random read of the text for every position.
import { agreeingBytes, clearEntries, ENTRY, listOnes, slotOf } from "./arrays";
import { sortIntoGroups } from "./groups";
import { ITEM, sortByKey } from "./keys";
import { Level } from "./level";
import { BLOCK, LIST_A, LIST_B } from "./lists";
import { prefetch, prefetchAddresses } from "./prefetch";

/** The room for a different slice: its record, and up to four slots of the table. */
const ENTRIES_PER_SLICE: u32 = 8;
/** More would leave the cache. */
const MOST_SLICES: u32 = 1 << 19;
/** Past these first ones, no more than one slice in `ENTRIES_PER_SLICE` may be new. */
const HEAD_START: u32 = 1 << 15;
const KEY_BYTES: u32 = 8;

/** Slices are looked up a block at a time, so that the cache misses of a block overlap. */
const HASHES = LIST_A;
const FIRST_PROBES = LIST_B;

/** From an LMS position through the next one. */
@unmanaged
class Slice {
  /** The first bytes, padded with zeros. */
  key: u64;
  start: usize;
  bytes: u32;
}

@unmanaged
class Dictionary {
  records: usize;
  count: u32;
  capacity: u32;
  /** Open addressing: each slot has a record's address, or 0. */
  table: usize;
  mask: u32;
  /** Spent on collisions, so that no text makes the probing more than linear. */
  patience: i32;
}

const DICTIONARY = memory.data(offsetof<Dictionary>(), 8);

/**
 * Fills in the text and alphabet of `reduced`, working in the slots of its suffix array.
 * Gives up, with false, where the different slices are too many or collide too often.
 */
export function nameByDictionary<T>(level: Level, reduced: Level): bool {
  const dictionary = changetype<Dictionary>(DICTIONARY);
  const capacity = min(reduced.length / ENTRIES_PER_SLICE, MOST_SLICES);
  if (capacity < 2) return false;
  dictionary.records = level.sa;
  dictionary.count = 0;
  dictionary.table = level.sa + capacity * offsetof<Slice>();
  dictionary.mask = u32.MAX_VALUE >> (clz(capacity) - 1);
  dictionary.patience = level.length;
  clearEntries(dictionary.table, dictionary.mask + 1);

  // Each position makes way for the number of its slice's record.
  listOnes(level.lms, level.length, reduced.text);
  const last = reduced.length - 1;
  for (let done: u32 = 0; done < last; done += BLOCK) {
    // One record is kept for the last slice.
    dictionary.capacity = min(capacity - 1, HEAD_START + done / ENTRIES_PER_SLICE);
    if (!lookUpBlock<T>(dictionary, level.text, slotOf(reduced.text, done), min(BLOCK, last - done))) return false;
  }
  // The last slice ends in the sentinel, and so equals no other.
  const lastSlot = slotOf(reduced.text, last);
  sliceAt(level.sa + dictionary.count * offsetof<Slice>()).start = level.text + load<u32>(lastSlot) * sizeof<T>();
  store<u32>(lastSlot, dictionary.count);
  reduced.alphabetSize = dictionary.count + 1;
  renameByRank<T>(level, reduced, dictionary.table);
  return true;
}

// @inline
function sliceAt(address: usize): Slice {
  return changetype<Slice>(address);
}

// @inline
function keyOf(start: usize, bytes: u32): u64 {
  return load<u64>(start) & (u64.MAX_VALUE >> (64 - 8 * min(bytes, KEY_BYTES)));
}

// @inline
function hashOf(start: usize, bytes: u32): u32 {
  const MIXER: u64 = 0x9e3779b97f4a7c15;
  let hash = (keyOf(start, bytes) ^ bytes) * MIXER;
  for (let end = bytes; end > KEY_BYTES; end -= KEY_BYTES) {
    hash = (rotl(hash, 32) ^ load<u64>(start + end - KEY_BYTES)) * MIXER;
  }
  return (((hash ^ (hash >> 32)) * MIXER) >> 32) as u32;
}

// @inline
function bytesOfSlice<T>(slot: usize): u32 {
  return (load<u32>(slot, ENTRY) - load<u32>(slot) + 1) * sizeof<T>();
}

function lookUpBlock<T>(dictionary: Dictionary, text: usize, positions: usize, count: u32): bool {
  const table = dictionary.table;
  const mask = dictionary.mask;
  const records = dictionary.records;
  const end: usize = count * ENTRY;
  for (let at: usize = 0; at < end; at += ENTRY) {
    const start = text + load<u32>(positions + at) * sizeof<T>();
    store<u32>(at, hashOf(start, bytesOfSlice<T>(positions + at)) & mask, HASHES);
  }
  prefetch<usize>(table, HASHES, end);
  for (let at: usize = 0; at < end; at += ENTRY)
    store<usize>(at, load<usize>(slotOf(table, load<u32>(at, HASHES))), FIRST_PROBES);
  prefetchAddresses(FIRST_PROBES, end);
  for (let at: usize = 0; at < end; at += ENTRY) {
    const start = text + load<u32>(positions + at) * sizeof<T>();
    const bytes = bytesOfSlice<T>(positions + at);
    const key = keyOf(start, bytes);
    let found: usize;
    for (let hash = load<u32>(at, HASHES); ; hash = (hash + 1) & mask) {
      found = load<usize>(slotOf(table, hash));
      if (found === 0) {
        if (dictionary.count >= dictionary.capacity) return false;
        found = records + dictionary.count++ * offsetof<Slice>();
        sliceAt(found).key = key;
        sliceAt(found).start = start;
        sliceAt(found).bytes = bytes;
        store<usize>(slotOf(table, hash), found);
        break;
      }
      const slice = sliceAt(found);
      if (slice.key === key && slice.bytes === bytes) {
        if (bytes <= KEY_BYTES || agreeingBytes(slice.start, start, bytes) === bytes) break;
      }
      dictionary.patience -= 1 + bytes / (KEY_BYTES * sizeof<T>());
      if (dictionary.patience < 0) return false;
    }
    store<usize>(positions + at, (found - records) / offsetof<Slice>());
  }
  return true;
}

/** Different slices are in the order of the suffixes at their first occurrences, and the records in text order. */
function renameByRank<T>(level: Level, reduced: Level, room: usize): void {
  const sa = level.sa;
  const count = reduced.alphabetSize;
  for (let i: u32 = 0; i < count; i++) {
    store<usize>(slotOf(room, i), (sliceAt(sa + i * offsetof<Slice>()).start - level.text) / sizeof<T>());
  }
  sortIntoGroups<T>(level, room, count, reduced.length);
  const items = slotOf(sa, count);
  for (let rank: u32 = 0; rank < count; rank++) {
    store<u64>(items + rank * ITEM, ((load<u32>(slotOf(sa, rank)) as u64) << 32) | (rank as u64));
  }
  sortByKey(items, count, items + count * ITEM);
  for (let name = reduced.text, end = slotOf(name, reduced.length); name < end; name += ENTRY) {
    store<u32>(name, load<u32>(items + load<u32>(name) * ITEM));
  }
}
