// SA-IS within the memory of the suffix array; suffix/plain is the form to read first.
// With m LMS positions, `sa` is shared out as: the reduced text's suffix array (m slots), one slot, the reduced text (m).
import { bitmapBytes, ENTRY, listOnes, slotOf } from "./arrays";
import { countBuckets, placeSortedLms } from "./buckets";
import { markLms } from "./classify";
import { nameByDictionary } from "./dictionary";
import { induceSuffixOrder } from "./induce";
import { Level, levelAt } from "./level";
import { sortOrNameByInducing } from "./naming";

/** Symbols take `width` bytes: 1, 2 or 4. suffix/kernel-sais.ts says how much room each address needs. */
export function sortSuffixes(text: usize, width: u32, length: u32, alphabetSize: u32, sa: usize, levels: usize): void {
  if (length === 0) return;
  const level = levelAt(levels, text, length, sa, slotOf(sa, length));
  level.alphabetSize = alphabetSize;
  if (width === 1) sortTopLevel<u8>(level);
  else if (width === 2) sortTopLevel<u16>(level);
  else sortTopLevel<u32>(level);
}

function sortTopLevel<T>(level: Level): void {
  countBuckets<T>(level);
  sortLevel<T>(level, true);
}

function sortLevel<T>(level: Level, isTop: bool): void {
  store<T>(level.text - sizeof<T>(), -1);
  level.lms = level.bounds + bitmapBytes(level.length + level.alphabetSize);
  const count = markLms<T>(level);
  const names = slotOf(level.sa, count + 1);
  // All deeper levels keep their cursors after the first reduced text, where `sa` is idle until the last scans.
  const cursors = isTop ? slotOf(names, count) : level.cursors;
  const reduced = levelAt(level.lms + bitmapBytes(level.length), names, count, level.sa, cursors);
  let sorted = false;
  if (sizeof<T>() === 1 && nameByDictionary(level, reduced)) countBuckets<u32>(reduced);
  else sorted = sortOrNameByInducing<T>(level, reduced);
  if (!sorted) {
    sortReduced(reduced);
    mapToLmsPositions(level, reduced);
  }
  placeSortedLms<T>(level, count);
  induceSuffixOrder<T>(level);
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

/** Entry: `sa` starts with the reduced text's suffix array. Exit: it starts with the LMS positions, sorted. */
function mapToLmsPositions(level: Level, reduced: Level): void {
  const positions = reduced.text;
  listOnes(level.lms, level.length, positions);
  for (let slot = level.sa, end = slotOf(slot, reduced.length); slot < end; slot += ENTRY) {
    store<u32>(slot, load<u32>(slotOf(positions, load<u32>(slot))));
  }
}
