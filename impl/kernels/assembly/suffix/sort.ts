// SA-IS within the memory of the suffix array; suffix/plain is the form to read first.
// The LMS suffixes are not sorted by inducing, but named by a dictionary or sorted by their first symbols.
// With m of them, `sa` is shared out as: their order (m slots), one slot, the reduced text (up to m).
import { bitmapBytes, ENTRY, listOnes, slotOf } from "./arrays";
import { countBuckets, placeSortedLms } from "./buckets";
import { markLms } from "./classify";
import { nameByDictionary } from "./dictionary";
import { sortIntoGroups } from "./groups";
import { induceSuffixOrder } from "./induce";
import { Level, levelAt } from "./level";
import { BLOCK_BYTES } from "./lists";
import { mergeWithSettled, nameGroups } from "./naming";
import { prefetch } from "./prefetch";

export function sortTopLevel<T>(level: Level): void {
  countBuckets<T>(level);
  sortLevel<T>(level, true);
}

function sortLevel<T>(level: Level, isTop: bool): void {
  store<T>(level.text - sizeof<T>(), -1);
  level.lms = level.bounds + bitmapBytes(level.length + level.alphabetSize);
  level.kept = level.lms + bitmapBytes(level.length);
  const count = markLms<T>(level);
  level.lmsCount = count;
  const names = slotOf(level.sa, count + 1);
  // All deeper levels keep their cursors after the first reduced text, where `sa` is idle until the last scans.
  const cursors = isTop ? slotOf(names, count) : level.cursors;
  const reduced = levelAt(level.kept + bitmapBytes(count), names, count, level.sa, cursors);
  if (nameByDictionary<T>(level, reduced)) {
    countBuckets<u32>(reduced);
    sortReduced(reduced);
    mapToLmsPositions(level, reduced);
  } else if (sortAllIntoGroups<T>(level, names)) {
    nameGroups(level, reduced);
    sortReduced(reduced);
    mapToLmsPositions(level, reduced);
    mergeWithSettled(level, reduced);
  }
  placeSortedLms<T>(level, count);
  induceSuffixOrder<T>(level);
}

function sortAllIntoGroups<T>(level: Level, room: usize): bool {
  listOnes(level.lms, level.length, room);
  return sortIntoGroups<T>(level, room, level.lmsCount, level.length);
}

/** The narrower the symbols, the more of the text stays in the cache. */
function sortReduced(level: Level): void {
  if (level.alphabetSize <= 1 << 8) sortNarrowed<u8>(level);
  else if (level.alphabetSize <= 1 << 16) sortNarrowed<u16>(level);
  else sortLevel<u32>(level, false);
}

function sortNarrowed<T>(level: Level): void {
  const text = level.text;
  for (let i: u32 = 0, n = level.length; i < n; i++) store<T>(text + i * sizeof<T>(), load<u32>(slotOf(text, i)));
  sortLevel<T>(level, false);
}

/** Entry: `reduced.sa` is the reduced text's suffix array. Exit: it has the positions that those suffixes stand for. */
function mapToLmsPositions(level: Level, reduced: Level): void {
  const positions = reduced.text;
  listOnes(level.lms, level.length, positions);
  for (let block = reduced.sa, end = slotOf(block, reduced.length); block < end; block += BLOCK_BYTES) {
    const blockEnd = min(block + BLOCK_BYTES, end);
    prefetch<u32>(positions, block, blockEnd - block);
    for (let slot = block; slot < blockEnd; slot += ENTRY)
      store<u32>(slot, load<u32>(slotOf(positions, load<u32>(slot))));
  }
}
