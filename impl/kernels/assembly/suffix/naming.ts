// Names the LMS slices by induced sorting, which suits any text.
import { agreeingBytes, bitmapBytes, ENTRY, flipBit, keepReads, slotOf, wordOf } from "./arrays";
import { placeUnsortedLms } from "./buckets";
import { induceSliceOrder } from "./induce";
import { Level } from "./level";
import { ALLOWANCE_PER_SUFFIX, firstAllowance, insertTie } from "./ties";

const BLOCK: u32 = 256;
const BLOCK_POSITIONS = memory.data(BLOCK * ENTRY, 16);
const BLOCK_NAMES = memory.data(BLOCK * ENTRY, 16);

/**
 * True where the LMS positions end up at the start of `sa` in the order of their suffixes.
 * Otherwise it fills in the text, alphabet and bounds of `reduced`, for the recursion to find that order.
 */
export function sortOrNameByInducing<T>(level: Level, reduced: Level): bool {
  placeUnsortedLms<T>(level);
  induceSliceOrder<T>(level);
  gatherLms(level);
  // The sentinel's bit ends the last slice.
  flipBit(level.lms, level.length, 1);
  const sorted = nameSortedSlices<T>(level, reduced);
  flipBit(level.lms, level.length, 1);
  if (!sorted) packNames(level, reduced.text);
  return sorted;
}

/** Entry: the LMS positions are the only entries of `sa`. Exit: they start it, in the same order. */
function gatherLms(level: Level): void {
  let out = level.sa;
  for (let slot = out, end = slotOf(out, level.length); slot < end; slot += ENTRY) {
    const position = load<u32>(slot);
    store<u32>(out, position);
    out += u32(position !== 0) * ENTRY;
  }
}

// @inline
function distanceToNextOne(bitmap: usize, position: u32): u32 {
  let from = position + 1;
  let bits = load<u64>(bitmap + (from >> 3)) >> ((from & 7) as u64);
  while (bits === 0) {
    from = (from & ~7) + 64;
    bits = load<u64>(bitmap + (from >> 3));
  }
  return from + (ctz(bits) as u32) - position;
}

/**
 * Exit: the name of each LMS position is in the reduced text's place, at half that position. True where no tie is left.
 * Neighbours that differ only in their last symbol share a name: that symbol starts the next slice, which then decides.
 */
function nameSortedSlices<T>(level: Level, reduced: Level): bool {
  const text = level.text;
  const lms = level.lms;
  const count = reduced.length;
  const bounds = reduced.bounds;
  memory.fill(bounds, 0, bitmapBytes(2 * count));
  let name: u32 = -1;
  let previous = text;
  let previousBytes: u32 = 0;
  let firstOfName = level.sa;
  let allowance = firstAllowance(count);
  for (let first: u32 = 0; first < count; first += BLOCK) {
    const size = min(BLOCK, count - first);
    const block = slotOf(level.sa, first);
    let sum: u32 = 0;
    for (let i: u32 = 0; i < size; i++) {
      const position = load<u32>(slotOf(block, i));
      store<u32>(slotOf(BLOCK_POSITIONS, i), position);
      sum += load<u8>(text + position * sizeof<T>()) + load<u8>(lms + (position >> 3));
    }
    keepReads(sum);
    for (let i: u32 = 0; i < size; i++) {
      const position = load<u32>(slotOf(block, i));
      const slice = text + position * sizeof<T>();
      const bytes = distanceToNextOne(lms, position) * sizeof<T>();
      const agreeing = agreeingBytes(slice, previous, min(bytes, previousBytes));
      const isNew = u32(agreeing < max(bytes, previousBytes));
      name += isNew;
      // A name's bucket starts where the name first appears in this order.
      flipBit(bounds, first + i + name, isNew);
      store<u32>(slotOf(BLOCK_NAMES, i), name);
      previous = slice;
      previousBytes = bytes;
      if (allowance > 0) {
        allowance += ALLOWANCE_PER_SUFFIX;
        if (isNew) firstOfName = slotOf(block, i);
        else allowance = insertTie<T>(text, level.length, firstOfName, slotOf(block, i), allowance);
      }
    }
    for (let i: u32 = 0, names = reduced.text; i < size; i++) {
      store<u32>(slotOf(names, load<u32>(slotOf(BLOCK_POSITIONS, i)) >> 1), load<u32>(slotOf(BLOCK_NAMES, i)));
    }
  }
  reduced.alphabetSize = name + 1;
  flipBit(bounds, count + reduced.alphabetSize, 1);
  return allowance > 0 || reduced.alphabetSize === count;
}

/** Closes the gaps between the names, which makes them the reduced text. */
function packNames(level: Level, names: usize): void {
  const lms = level.lms;
  let out = names;
  for (let base: u32 = 0, n = level.length; base < n; base += 64) {
    for (let bits = load<u64>(wordOf(lms, base)); bits !== 0; bits &= bits - 1) {
      store<u32>(out, load<u32>(slotOf(names, (base + (ctz(bits) as u32)) >> 1)));
      out += ENTRY;
    }
  }
}
