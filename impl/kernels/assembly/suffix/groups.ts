// Sorts the LMS suffixes by their first symbols, in groups that are split until each is a single suffix or shares a whole
// slice. No suffix is read much further than its slice and the next, so the time is linear.
//
// The text is read as if zeros followed it. That never turns an order round, and it cannot end a slice, as a rise does.
import { clearEntries, ENTRY, POSITION_MASK, slotOf, symbolAt, VECTOR } from "./arrays";
import { ITEM, keyOf, sortByKey } from "./keys";
import { Level } from "./level";
import { BLOCK_BYTES } from "./lists";
import { prefetch } from "./prefetch";

/** Marks an entry that is in the group of the one before it. */
export const TIED: u32 = 1 << 31;

// How much of a slice a common prefix shows: 1 once the symbols have fallen, and 2 once they have then risen.
const RISING: u32 = 0;
const OVER: u32 = 2;

/** Groups are split to this many bytes even past their slice. In a text without repeats, that spares the recursion. */
const LEAST_DEPTH: u32 = 12;

/**
 * Sorts the `count` LMS positions at `listed`, which lie past the slots that they will fill. It may use `slots` of `sa`.
 * Exit: `sa` starts with the positions in their groups, and a 0. True where some group has several.
 */
export function sortIntoGroups<T>(level: Level, listed: usize, count: u32, slots: u32): bool {
  const text = level.text;
  const textEnd = text + level.length * sizeof<T>();
  const end = slotOf(level.sa, count);
  level.items = end + ENTRY;
  level.mostItems = (slots - count - 1) / ((2 * ITEM) / ENTRY);
  groupByFirstSymbol<T>(level, listed, count);
  store<u32>(end, 0);
  const afterText = v128.load(textEnd);
  v128.store(textEnd, i32x4.splat(0));
  for (let slot = level.sa; slot < end; ) slot = splitSome<T>(level, slot, min(slot + BLOCK_BYTES, end));
  v128.store(textEnd, afterText);
  let marks: u32 = 0;
  for (let slot = level.sa; slot < end; slot += ENTRY) marks |= load<u32>(slot);
  return marks >= TIED;
}

function groupByFirstSymbol<T>(level: Level, listed: usize, count: u32): void {
  const text = level.text;
  const cursors = level.cursors;
  const cursorsEnd = slotOf(cursors, level.alphabetSize);
  const listEnd = slotOf(listed, count);
  clearEntries(cursors, level.alphabetSize);
  for (let entry = listed; entry < listEnd; entry += ENTRY) {
    const cursor = slotOf(cursors, symbolAt<T>(text, load<u32>(entry)));
    store<u32>(cursor, load<u32>(cursor) + ENTRY);
  }
  // The lowest bit of a cursor says that its group has begun.
  for (let cursor = cursors, start = level.sa; cursor < cursorsEnd; cursor += ENTRY) {
    const bytes = load<u32>(cursor);
    store<usize>(cursor, start);
    start += bytes;
  }
  for (let entry = listed; entry < listEnd; entry += ENTRY) {
    const position = load<u32>(entry);
    const cursor = slotOf(cursors, symbolAt<T>(text, position));
    const slot = load<usize>(cursor);
    store<usize>(cursor, (slot | 1) + ENTRY);
    store<u32>(slot & ~1, position | ((slot as u32) << 31));
  }
}

// @inline
function endOfGroup(first: usize): usize {
  let end = first + ENTRY;
  while (load<i32>(end) < 0) end += ENTRY;
  return end;
}

/** Splits the groups that start from `first` up to `limit`, and gives the start of the next. */
export function splitSome<T>(level: Level, first: usize, limit: usize): usize {
  prefetch<T>(level.text + sizeof<T>(), first, limit - first);
  prefetch<T>(level.text + VECTOR, first, limit - first);
  while (first < limit) {
    const end = endOfGroup(first);
    if (end - first > ENTRY) split<T>(level, first, end, sizeof<T>(), RISING);
    first = end;
  }
  return first;
}

/** The address of what an entry's suffix has at the depth of `from`, which is that of position 0. */
// @inline
function symbolsOf<T>(slot: usize, from: usize, textEnd: usize): usize {
  return min(from + (load<u32>(slot) & POSITION_MASK) * sizeof<T>(), textEnd);
}

/** Splits a group of several suffixes, whose first `depth` bytes agree, as far as is needed. */
function split<T>(level: Level, first: usize, end: usize, depth: u32, shown: u32): void {
  const text = level.text;
  const textEnd = text + level.length * sizeof<T>();
  while (end - first > ENTRY) {
    const from = text + depth;
    const leader = symbolsOf<T>(first, from, textEnd);
    const symbols = v128.load(leader);
    let differences = i32x4.splat(0);
    // Once the first symbols differ, the rest need not be read.
    for (let slot = first + ENTRY; slot < end && v128.extract_lane<T>(differences, 0) === 0; slot += ENTRY) {
      differences = v128.or(differences, v128.xor(symbols, v128.load(symbolsOf<T>(slot, from, textEnd))));
    }
    const agreeing = ctz(~v128.bitmask<T>(v128.eq<T>(differences, i32x4.splat(0))));
    shown = shownAfter<T>(shown, v128.load(leader - sizeof<T>()), symbols, (1 << agreeing) - 1);
    depth += agreeing * sizeof<T>();
    if (shown === OVER && depth >= LEAST_DEPTH) return;
    if (agreeing * sizeof<T>() === VECTOR) continue;

    const count = ((end - first) / ENTRY) as u32;
    if (count <= level.mostItems) splitByKey<T>(first, count, text + depth, textEnd, level.items);
    else splitByBit<T>(first, end, text + depth, textEnd);

    // The largest part is left for this loop, so that the calls nest only logarithmically.
    const groupEnd = end;
    end = first;
    for (let part = first; part < groupEnd; ) {
      const partEnd = endOfGroup(part);
      if (partEnd - part > ENTRY) {
        if (partEnd - part <= end - first) split<T>(level, part, partEnd, depth, shown);
        else {
          if (end > first) split<T>(level, first, end, depth, shown);
          first = part;
          end = partEnd;
        }
      }
      part = partEnd;
    }
  }
}

/** Goes on through those `symbols` that have a bit in `lanes`. Each follows the one in the same lane of `before`. */
// @inline
function shownAfter<T>(shown: u32, before: v128, symbols: v128, lanes: i32): u32 {
  const falls = v128.bitmask<T>(v128.gt<T>(before, symbols)) & lanes;
  const rises = v128.bitmask<T>(v128.lt<T>(before, symbols)) & lanes;
  const afterFall = select(-1, falls | -falls, shown !== RISING);
  return max(shown, u32(afterFall !== 0) + u32((rises & afterFall) !== 0));
}

/** Four bytes of symbols, the first one highest. */
// @inline
function keyAt<T>(symbols: usize): u32 {
  const word = load<u32>(symbols);
  return sizeof<T>() === 1 ? bswap(word) : sizeof<T>() === 2 ? rotl(word, 16) : word;
}

function splitByKey<T>(first: usize, count: u32, from: usize, textEnd: usize, items: usize): void {
  const itemsEnd = items + count * ITEM;
  for (let slot = first, item = items; item < itemsEnd; slot += ENTRY, item += ITEM) {
    const key = keyAt<T>(symbolsOf<T>(slot, from, textEnd));
    store<u64>(item, ((key as u64) << 32) | ((load<u32>(slot) & POSITION_MASK) as u64));
  }
  sortByKey(items, count, itemsEnd);
  for (let slot = first, item = items, previous = ~keyOf(items); item < itemsEnd; slot += ENTRY, item += ITEM) {
    store<u32>(slot, load<u32>(item) | (u32(keyOf(item) === previous) << 31));
    previous = keyOf(item);
  }
}

/** For a group whose keys find no room: splits it in place, by the highest bit in which they differ. */
function splitByBit<T>(first: usize, end: usize, from: usize, textEnd: usize): void {
  const firstKey = keyAt<T>(symbolsOf<T>(first, from, textEnd));
  let differences: u32 = 0;
  for (let slot = first; slot < end; slot += ENTRY)
    differences |= firstKey ^ keyAt<T>(symbolsOf<T>(slot, from, textEnd));
  const bit = TIED >> clz(differences);
  let middle = first;
  for (let slot = first; slot < end; slot += ENTRY) {
    const isLow = (keyAt<T>(symbolsOf<T>(slot, from, textEnd)) & bit) === 0;
    const entry = load<u32>(slot) | TIED;
    store<u32>(slot, load<u32>(middle));
    store<u32>(middle, entry);
    middle += u32(isLow) * ENTRY;
  }
  store<u32>(first, load<u32>(first) & POSITION_MASK);
  store<u32>(middle, load<u32>(middle) & POSITION_MASK);
}
