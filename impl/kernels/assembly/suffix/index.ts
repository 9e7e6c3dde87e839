// What the host calls: each job for symbols of 1, 2 or 4 bytes. suffix/layout.ts lays out the memory.
import { slotOf } from "./arrays";
import { invertColumn, readColumn } from "./bwt";
import { glanceOrNote, settleNotes } from "./lcp";
import { Level, levelAt } from "./level";
import { sortTopLevel } from "./sort";

export { beginLcp, fetchSettled, hasNotes } from "./lcp";

/** Gives the level that the other functions take. The text must not be empty. */
export function describeText(address: usize, text: usize, length: u32, alphabetSize: u32, sa: usize): Level {
  const level = levelAt(address, text, length, sa, slotOf(sa, length));
  level.alphabetSize = alphabetSize;
  return level;
}

export function sort(level: Level, width: u32): void {
  if (width === 1) sortTopLevel<u8>(level);
  else if (width === 2) sortTopLevel<u16>(level);
  else sortTopLevel<u32>(level);
}

export function glance(level: Level, width: u32, entries: usize, bytes: usize, values: usize): bool {
  if (width === 1) return glanceOrNote<u8>(level, entries, bytes, values);
  return width === 2
    ? glanceOrNote<u16>(level, entries, bytes, values)
    : glanceOrNote<u32>(level, entries, bytes, values);
}

export function settle(level: Level, width: u32, first: u32): bool {
  if (width === 1) return settleNotes<u8>(level, first);
  return width === 2 ? settleNotes<u16>(level, first) : settleNotes<u32>(level, first);
}

export function transform(level: Level, width: u32): u32 {
  if (width === 1) return readColumn<u8>(level);
  return width === 2 ? readColumn<u16>(level) : readColumn<u32>(level);
}

export function invert(level: Level, width: u32, sentinelRow: u32, out: usize): bool {
  if (width === 1) return invertColumn<u8>(level, sentinelRow, out);
  return width === 2 ? invertColumn<u16>(level, sentinelRow, out) : invertColumn<u32>(level, sentinelRow, out);
}
