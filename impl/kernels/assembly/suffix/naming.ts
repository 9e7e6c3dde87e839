// From groups of LMS suffixes to the reduced text, and back.
//
// A suffix that is alone in its group has its place already. The reduced text keeps only the others, and the first lone
// one after each run of them, where every comparison ends. The rest are settled, and wait at the start of `sa`.
import { bitAt, bitmapBytes, ENTRY, flipBit, POSITION_MASK, slotOf, wordOf } from "./arrays";
import { TIED } from "./groups";
import { Level } from "./level";

/**
 * Entry: `sa` starts with the LMS positions in their groups. Exit: `level.lms` and `level.kept` mark those that stay,
 * and `reduced` is filled in.
 */
export function nameGroups(level: Level, reduced: Level): void {
  markKept(level, reduced.text);
  scatterNames(level, reduced);
  packNames(level, reduced.text);
}

/** `tied` is room for a bit a position. */
function markKept(level: Level, tied: usize): void {
  const lms = level.lms;
  const bytes = bitmapBytes(level.length);
  memory.fill(tied, 0, bytes);
  for (let slot = level.sa, end = slotOf(slot, level.lmsCount); slot < end; slot += ENTRY) {
    const entry = load<u32>(slot);
    flipBit(tied, entry & POSITION_MASK, (entry | load<u32>(slot, ENTRY)) >> 31);
  }
  let carry: u64 = 0;
  for (let at: usize = 0; at < bytes; at += 8) {
    const all = load<u64>(lms + at);
    const some = load<u64>(tied + at);
    // A 1 that is added just after a tied position is carried to the next LMS position.
    const sum = ~all + ((some << 1) | carry);
    store<u64>(lms + at, some | (sum & all));
    carry = (some >> 63) | u64(sum < ~all);
  }
}

/** Exit: the name of each kept position is in the reduced text's place, at half that position. */
function scatterNames(level: Level, reduced: Level): void {
  const sa = level.sa;
  const lms = level.lms;
  const kept = level.kept;
  const names = reduced.text;
  const bounds = reduced.bounds;
  const count = level.lmsCount;
  memory.fill(kept, 0, bitmapBytes(count));
  memory.fill(bounds, 0, bitmapBytes(2 * count));
  let name: u32 = -1;
  let length: u32 = 0;
  for (let i: u32 = 0; i < count; i++) {
    const entry = load<u32>(slotOf(sa, i));
    const position = entry & POSITION_MASK;
    const isKept = bitAt(lms, position);
    const isNew = isKept & u32(entry < TIED);
    name += isNew;
    flipBit(kept, i, isKept);
    // A name's bucket starts where the name first appears in this order.
    flipBit(bounds, (length + name) & -isNew, isNew);
    store<u32>(select(slotOf(names, position >> 1), names - ENTRY, isKept), name);
    store<u32>(slotOf(sa, i - length), position);
    length += isKept;
  }
  reduced.length = length;
  reduced.sa = slotOf(sa, count - length);
  reduced.alphabetSize = name + 1;
  flipBit(bounds, length + name + 1, 1);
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

/** Entry: the kept positions are sorted, in `reduced.sa`. Exit: `sa` starts with all LMS positions, sorted. */
export function mergeWithSettled(level: Level, reduced: Level): void {
  const kept = level.kept;
  const sa = level.sa;
  memory.copy(reduced.text, reduced.sa, reduced.length * ENTRY);
  let nextKept = slotOf(reduced.text, reduced.length);
  let nextSettled = reduced.sa;
  for (let i = level.lmsCount; i-- > 0; ) {
    const step = bitAt(kept, i) * ENTRY;
    nextKept -= step;
    nextSettled -= ENTRY - step;
    store<u32>(slotOf(sa, i), load<u32>(select(nextKept, nextSettled, step)));
  }
}
