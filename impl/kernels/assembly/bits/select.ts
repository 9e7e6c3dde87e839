// Select takes a group of queries through one short pass after another, so that the cache misses of a pass overlap.
import { beforeBlock, blockOf } from "./blocks";
import { byteAt, bytesAtMost, selectInQuarter } from "./lanes";
import { itemAt, setAnswer, setItem } from "./tables";

const GROUP: u32 = 256;

// A word for each query of the group. The passes address them by `at`, four times the query's number.
/** The occurrences still to be passed. */
const RESTS = memory.data(4 * GROUP, 16);
/** What is known of the answer: a block at or before it, then its block, its quarter, and its position. */
const PLACES = memory.data(4 * GROUP, 16);
/** How many blocks further the answer may lie. */
const REACHES = memory.data(4 * GROUP, 16);
/** The two words of a directory entry, and later those of a quarter. */
const LOWS = memory.data(4 * GROUP, 16);
const HIGHS = memory.data(4 * GROUP, 16);

/** `ones` for ones, and `bits - ones` for zeros. */
// @inline
function occurrences(bits: v128, ones: v128, flips: v128): v128 {
  return i32x4.add(v128.and(bits, flips), i32x4.sub(v128.xor(ones, flips), flips));
}

/** Starts each query from the samples around it. A query past `lastK` is taken as `lastK`. */
function readSamples(positions: usize, shift: u32, lastK: u32, queries: usize, end: usize): void {
  for (let at: usize = 0; at < end; at += 4) {
    const k = min(load<u32>(queries + at), lastK);
    const sample = positions + ((k >> shift) << 2);
    const block = load<u32>(sample) >> 8;
    store<u32>(at, k, RESTS);
    store<u32>(at, block, PLACES);
    store<u32>(at, (load<u32>(sample, 4) >> 8) - block, REACHES);
  }
}

/** One step of a binary search for each query. */
function halveReaches(directory: usize, flip: u32, end: usize): void {
  for (let at: usize = 0; at < end; at += 4) {
    const block = load<u32>(at, PLACES);
    const half = load<u32>(at, REACHES) >> 1;
    store<u32>(at, load<u32>(at, REACHES) - half, REACHES);
    store<u32>(
      at,
      block + select<u32>(half, 0, beforeBlock(directory, block + half, flip) <= load<u32>(at, RESTS)),
      PLACES,
    );
  }
}

/** Narrows each place to the block of its answer. The steps that most queries need are taken by all together. */
function findBlocks(directory: usize, flip: u32, meanReach: u32, end: usize): void {
  for (let reach = meanReach; reach > 6; reach >>= 1) halveReaches(directory, flip, end);
  for (let at: usize = 0; at < end; at += 4) {
    const block = blockOf(directory, flip, load<u32>(at, RESTS), load<u32>(at, PLACES), load<u32>(at, REACHES));
    store<u32>(at, block, PLACES);
  }
}

/** Reads the pair of words that each place numbers. */
function gather(table: usize, end: usize): void {
  for (let at: usize = 0; at < end; at += 4) {
    const pair = table + (load<u32>(at, PLACES) << 3);
    store<u32>(at, load<u32>(pair), LOWS);
    store<u32>(at, load<u32>(pair, 4), HIGHS);
  }
}

/** From blocks and their directory entries to quarters. */
function findQuarters(flips: v128, end: usize): void {
  for (let at: usize = 0; at < end; at += 16) {
    const blocks = v128.load(at, PLACES);
    const rests = i32x4.sub(v128.load(at, RESTS), occurrences(i32x4.shl(blocks, 8), v128.load(at, LOWS), flips));
    const beforeQuarters = occurrences(i32x4.splat(0xc0804000), v128.load(at, HIGHS), flips);
    const quarters = i32x4.sub(bytesAtMost(beforeQuarters, rests), i32x4.splat(1));
    v128.store(at, i32x4.add(i32x4.shl(blocks, 2), quarters), PLACES);
    v128.store(at, i32x4.sub(rests, byteAt(beforeQuarters, quarters)), RESTS);
  }
}

/** From quarters and their bits to positions. */
function findPositions(flips: v128, end: usize): void {
  for (let at: usize = 0; at < end; at += 16) {
    const low = v128.xor(v128.load(at, LOWS), flips);
    const high = v128.xor(v128.load(at, HIGHS), flips);
    const inQuarter = selectInQuarter(low, high, v128.load(at, RESTS));
    v128.store(at, i32x4.add(i32x4.shl(v128.load(at, PLACES), 6), inQuarter), PLACES);
  }
}

/** From the block of each answer to its position. */
function selectInBlocks(words: usize, directory: usize, flip: u32, end: usize): void {
  gather(directory, end);
  findQuarters(i32x4.splat(flip), end);
  gather(words, end);
  findPositions(i32x4.splat(flip), end);
}

/** Stores the positions of occurrences 0, 2^shift, 2 * 2^shift and so on: `n` of them. */
export function buildSamples(
  words: usize,
  directory: usize,
  blocks: u32,
  bit: u32,
  positions: usize,
  shift: u32,
  n: u32,
): void {
  const flip = bit - 1;
  let block: u32 = 0;
  for (let done: u32 = 0; done < n; done += GROUP) {
    const size = min(GROUP, n - done);
    for (let q: u32 = 0; q < size; q++) {
      const k = (done + q) << shift;
      while (block + 1 < blocks && beforeBlock(directory, block + 1, flip) <= k) block++;
      setItem(RESTS, q, k);
      setItem(PLACES, q, block);
    }
    selectInBlocks(words, directory, flip, size << 2);
    memory.copy(positions + (done << 2), PLACES, size << 2);
  }
}

/** Answers `n` queries among `count` occurrences, with -1 for one that is absent. */
export function selectMany(
  words: usize,
  directory: usize,
  bit: u32,
  positions: usize,
  shift: u32,
  count: u32,
  queries: usize,
  answers: usize,
  n: u32,
): void {
  // The rarest occurrences are all sampled.
  if (shift === 0) {
    for (let q: u32 = 0; q < n; q++) {
      const k = itemAt(queries, q);
      setAnswer(answers, q, k < count ? (itemAt(positions, k) as f64) : -1);
    }
    return;
  }
  const samples = ((count - 1) >> shift) + 1;
  const meanReach = (itemAt(positions, samples) >> 8) / samples;
  for (let done: u32 = 0; done < n; done += GROUP) {
    const size = min(GROUP, n - done);
    readSamples(positions, shift, count - 1, queries + (done << 2), size << 2);
    findBlocks(directory, bit - 1, meanReach, size << 2);
    selectInBlocks(words, directory, bit - 1, size << 2);
    for (let q: u32 = 0; q < size; q++) {
      setAnswer(answers, done + q, itemAt(queries, done + q) < count ? (itemAt(PLACES, q) as f64) : -1);
    }
  }
}
