// LCP values, found so that the array is checked on the way: each pair of neighbours is seen to be in order, and n
// suffixes in strict order are the suffix array. No step assumes that the array is right.
//
// Most pairs differ within a glance. The others are noted under their position and taken in text order, as in Kärkkäinen,
// Manzini and Puglisi, "Permuted longest-common-prefix array": a pair that is the last one less its first symbols needs
// no comparison. The array itself passes through a block at a time, and `level.sa` holds the notes.
import { agreeingBytes, ENTRY, equalBytes, slotOf, symbolAt, VECTOR } from "./arrays";
import { Level } from "./level";
import { BLOCK, LIST_A, LIST_B } from "./lists";
import { prefetch } from "./prefetch";

const GLANCE = 2 * VECTOR;
/** After a block of which a glance settled little, so many more go without one. */
const UNGLANCED_BLOCKS: u32 = 15;

/** In place of a value that is not known yet. */
const UNSETTLED: u32 = -1;
/** In place of a value, where the pair is out of order. */
const WRONG: i32 = -1;
/** A position without a note. Its successor is no position either. */
const NO_NOTE: u32 = 0xfefefefe;

/** The paper's bound, 2 log n, on the symbols compared for each entry. A wrong array could take quadratic time. */
const MOST_COMPARED: i64 = 64;

@unmanaged
class Progress {
  hasNotes: bool;
  unglanced: u32;
  /** In text order: the note that would continue the last one, and where that pair stops agreeing. */
  expected: u32;
  agreesUpTo: u32;
  allowance: i64;
}

const PROGRESS = memory.data(offsetof<Progress>(), 8);

// @inline
function progress(): Progress {
  return changetype<Progress>(PROGRESS);
}

export function beginLcp(level: Level): void {
  memory.fill(PROGRESS, 0, offsetof<Progress>());
  progress().expected = NO_NOTE;
  progress().allowance = MOST_COMPARED * level.length;
}

export function hasNotes(): bool {
  return progress().hasNotes;
}

/** How many symbols two suffixes share; `WRONG` unless the one at `before` is the smaller. */
function sharedInOrder<T>(level: Level, before: u32, position: u32): i32 {
  const text = level.text;
  const most = level.length - max(before, position);
  const shared =
    agreeingBytes(text + before * sizeof<T>(), text + position * sizeof<T>(), most * sizeof<T>()) / sizeof<T>();
  const inOrder =
    shared === most ? before > position : symbolAt<T>(text, before + shared) < symbolAt<T>(text, position + shared);
  return inOrder ? shared : WRONG;
}

/** The first pass. The slot before `entries` has the entry before them, or the length. False where the array is wrong. */
export function glanceOrNote<T>(level: Level, entries: usize, bytes: usize, values: usize): bool {
  let most: u32 = 0;
  for (let at: usize = 0; at < bytes; at += ENTRY) most = max(most, load<u32>(entries + at));
  if (most >= level.length) return false;
  const skips = progress().unglanced > 0;
  if (skips) memory.fill(values, UNSETTLED as u8, bytes);
  else if (!glance<T>(level, entries, bytes, values)) return false;

  const listed = listUnsettled(entries, bytes, values);
  progress().unglanced = skips ? progress().unglanced - 1 : listed > bytes - bytes / 4 ? UNGLANCED_BLOCKS : 0;
  const notes = level.sa;
  if (listed > 0 && !progress().hasNotes) {
    memory.fill(notes, NO_NOTE as u8, level.length * ENTRY);
    progress().hasNotes = true;
  }
  prefetch<u32>(notes, LIST_A, listed);
  // A position that stands twice loses a note. The last pair out of order keeps its own, since all later entries rise.
  for (let i: usize = 0; i < listed; i += ENTRY) {
    store<u32>(slotOf(notes, load<u32>(i, LIST_A)), load<u32>(entries - ENTRY + load<usize>(i, LIST_B)));
  }
  return true;
}

// @inline
function glance<T>(level: Level, entries: usize, bytes: usize, values: usize): bool {
  const text = level.text;
  const lastWhole = text + level.length * sizeof<T>() - GLANCE;
  prefetch<T>(text, entries, bytes);
  prefetch<T>(text + GLANCE - 1, entries, bytes);
  let wrong: u32 = 0;
  let before = text + load<u32>(entries - ENTRY) * sizeof<T>();
  for (let at: usize = 0; at < bytes; at += ENTRY) {
    const suffix = text + load<u32>(entries + at) * sizeof<T>();
    if (max(before, suffix) > lastWhole) {
      const shared = sharedInOrder<T>(level, load<u32>(entries + at - ENTRY), load<u32>(entries + at));
      wrong |= u32(shared === WRONG);
      store<u32>(values + at, shared);
    } else {
      const near = equalBytes(v128.load(before), v128.load(suffix));
      const far = equalBytes(v128.load(before, VECTOR), v128.load(suffix, VECTOR));
      const agreeing = (ctz(~(near | (far << VECTOR))) as u32) & -sizeof<T>();
      // Where all agree, this compares the first symbols.
      wrong |= u32(load<T>(before + (agreeing % GLANCE)) > load<T>(suffix + (agreeing % GLANCE)));
      store<u32>(values + at, (agreeing / sizeof<T>()) | -(agreeing / GLANCE));
    }
    before = suffix;
  }
  return wrong === 0;
}

/** Lists the positions of the unsettled entries in `LIST_A`, and their offsets in `LIST_B`. Gives the lists' bytes. */
// @inline
function listUnsettled(entries: usize, bytes: usize, values: usize): usize {
  let listed: usize = 0;
  for (let at: usize = 0; at < bytes; at += ENTRY) {
    store<u32>(listed, load<u32>(entries + at), LIST_A);
    store<usize>(listed, at, LIST_B);
    listed += (load<u32>(values + at) >> 31) * ENTRY;
  }
  return listed;
}

/** The second pass, for a block of positions: each note makes way for its value. False where the array is wrong. */
export function settleNotes<T>(level: Level, first: u32): bool {
  const notes = level.sa;
  const end = min(first + BLOCK, level.length);
  let expected = progress().expected;
  let listed: usize = 0;
  for (let slot = slotOf(notes, first), next = expected; slot < slotOf(notes, end); slot += ENTRY) {
    const before = load<u32>(slot);
    store<u32>(listed, before, LIST_A);
    listed += (u32(before !== NO_NOTE) & u32(before !== next)) * ENTRY;
    next = before + 1;
  }
  prefetch<T>(level.text + GLANCE, LIST_A, listed);
  prefetch<T>(level.text, LIST_A, listed);
  let agreesUpTo = progress().agreesUpTo;
  for (let position = first; position < end; position++) {
    const before = load<u32>(slotOf(notes, position));
    if (u32(before !== NO_NOTE) & (u32(before !== expected) | u32(agreesUpTo < position))) {
      const shared = sharedInOrder<T>(level, before, position);
      progress().allowance -= shared;
      if (shared === WRONG || progress().allowance < 0) return false;
      agreesUpTo = position + shared;
    }
    store<u32>(slotOf(notes, position), agreesUpTo - position);
    expected = before + 1;
  }
  progress().expected = expected;
  progress().agreesUpTo = agreesUpTo;
  return true;
}

/** The third pass fills in the values that the first left unsettled. */
export function fetchSettled(level: Level, entries: usize, bytes: usize, values: usize): void {
  const notes = level.sa;
  const listed = listUnsettled(entries, bytes, values);
  prefetch<u32>(notes, LIST_A, listed);
  for (let i: usize = 0; i < listed; i += ENTRY) {
    store<u32>(values + load<usize>(i, LIST_B), load<u32>(slotOf(notes, load<u32>(i, LIST_A))));
  }
}
