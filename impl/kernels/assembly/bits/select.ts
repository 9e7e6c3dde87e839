import { beforeBlock, beforeQuarters, itemAt, quarterAt, setAnswer, setItem } from "./tables";

/** The lowest bit of every byte. Times a byte, it repeats that byte. */
const LOW_BITS: u64 = u64.MAX_VALUE / 255;
const HIGH_BITS: u64 = LOW_BITS * 0x80;

/** Queries go through each pass in groups, so that the cache misses of one pass overlap. */
const GROUP: u32 = 256;
const STARTS = memory.data(4 * GROUP, 16);
const ENDS = memory.data(4 * GROUP, 16);
const QUARTERS = memory.data(4 * GROUP, 16);
const RESTS = memory.data(4 * GROUP, 16);
const GATHERED = memory.data(8 * GROUP, 16);

/** Entry `256 k + byte` is the position of the one that has `k` ones below it in the byte. */
const SELECT_IN_BYTE = memory.data(8 * 256);

function fillSelectInByte(): void {
  for (let byte: u32 = 0; byte < 256; byte++) {
    let entry = SELECT_IN_BYTE + byte;
    for (let ones = byte; ones !== 0; ones &= ones - 1) {
      store<u8>(entry, ctz(ones));
      entry += 256;
    }
  }
}
fillSelectInByte();

/** The position of the one that has `k` ones below it. */
// @inline
function selectInQuarter(quarter: u64, k: u32): u32 {
  const pairs = quarter - ((quarter >> 1) & (LOW_BITS * 0x55));
  const nibbles = (pairs & (LOW_BITS * 0x33)) + ((pairs >> 2) & (LOW_BITS * 0x33));
  const totals = ((nibbles + (nibbles >> 4)) & (LOW_BITS * 0x0f)) * LOW_BITS;
  const offset = popcnt(((((k as u64) * LOW_BITS) | HIGH_BITS) - totals) & HIGH_BITS) << 3;
  const rest = (k - (((totals << 8) >> offset) as u32)) & 7;
  return (offset as u32) + load<u8>((rest << 8) | (((quarter >> offset) as u32) & 255), SELECT_IN_BYTE);
}

/** The quarter of a block that holds the occurrence with `rest` others before it in the block. */
// @inline
function quarterHolding(counts: u32, rest: u32): u32 {
  return u32(((counts >> 8) & 255) <= rest) + u32(((counts >> 16) & 255) <= rest) + u32(counts >> 24 <= rest);
}

/** Stores the positions of occurrences 0, 2^shift, 2 * 2^shift and so on: `n` of them. */
export function buildSamples(
  words: usize,
  directory: usize,
  blocks: u32,
  bit: bool,
  positions: usize,
  shift: u32,
  n: u32,
): void {
  let block: u32 = 0;
  for (let sample: u32 = 0; sample < n; sample++) {
    const k = sample << shift;
    while (block + 1 < blocks && beforeBlock(directory, block + 1, bit) <= k) block++;
    const counts = beforeQuarters(directory, block, bit);
    const rest = k - beforeBlock(directory, block, bit);
    const inBlock = quarterHolding(counts, rest);
    const quarter = (block << 2) + inBlock;
    const bits = bit ? quarterAt(words, quarter) : ~quarterAt(words, quarter);
    setItem(positions, sample, (quarter << 6) + selectInQuarter(bits, rest - ((counts >> (inBlock << 3)) & 255)));
  }
}

/** One step of a binary search without branches: `step` blocks on, unless that passes occurrence `k`. */
// @inline
function advanced(directory: usize, bit: bool, k: u32, block: u32, step: u32, last: u32): u32 {
  const next = min(block + step, last);
  return select(next, block, beforeBlock(directory, next, bit) <= k);
}

/** Fills STARTS and ENDS with the blocks of the samples around each query. A query past `lastK` is taken as `lastK`. */
function readSamples(positions: usize, shift: u32, lastK: u32, queries: usize, n: u32): void {
  for (let q: u32 = 0; q < n; q++) {
    const sample = min(itemAt(queries, q), lastK) >> shift;
    setItem(STARTS, q, itemAt(positions, sample) >> 8);
    setItem(ENDS, q, itemAt(positions, sample + 1) >> 8);
  }
}

/** From STARTS and ENDS, fills QUARTERS with the quarter of each answer and RESTS with its number there. */
// @inline
function findQuarters(directory: usize, bit: bool, lastK: u32, queries: usize, n: u32): void {
  for (let q: u32 = 0; q < n; q++) {
    const k = min(itemAt(queries, q), lastK);
    const last = itemAt(ENDS, q);
    let block = itemAt(STARTS, q);
    // Samples lie under eight blocks apart unless the occurrences are unevenly spread.
    if (last - block > 7) {
      for (let step: u32 = 0x80000000 >>> clz(last - block); step > 4; step >>= 1) {
        block = advanced(directory, bit, k, block, step, last);
      }
    }
    block = advanced(directory, bit, k, block, 4, last);
    block = advanced(directory, bit, k, block, 2, last);
    block = advanced(directory, bit, k, block, 1, last);
    const counts = beforeQuarters(directory, block, bit);
    const rest = k - beforeBlock(directory, block, bit);
    const inBlock = quarterHolding(counts, rest);
    setItem(QUARTERS, q, (block << 2) + inBlock);
    setItem(RESTS, q, rest - ((counts >> (inBlock << 3)) & 255));
  }
}

function gatherQuarters(words: usize, flip: u64, n: u32): void {
  for (let q: u32 = 0; q < n; q++) store<u64>(q << 3, quarterAt(words, itemAt(QUARTERS, q)) ^ flip, GATHERED);
}

function finish(lastK: u32, queries: usize, answers: usize, n: u32): void {
  for (let q: u32 = 0; q < n; q++) {
    const position = (itemAt(QUARTERS, q) << 6) + selectInQuarter(quarterAt(GATHERED, q), itemAt(RESTS, q));
    setAnswer(answers, q, select<i64>(position, -1, itemAt(queries, q) <= lastK) as f64);
  }
}

/** Answers `n` queries among `count` occurrences, with -1 for one that is absent. */
export function selectMany(
  words: usize,
  directory: usize,
  bit: bool,
  positions: usize,
  shift: u32,
  count: u32,
  queries: usize,
  answers: usize,
  n: u32,
): void {
  // Rare occurrences are all sampled.
  if (shift === 0) {
    for (let q: u32 = 0; q < n; q++) {
      const k = itemAt(queries, q);
      setAnswer(answers, q, k < count ? (itemAt(positions, k) as f64) : -1);
    }
    return;
  }
  for (let done: u32 = 0; done < n; done += GROUP) {
    const size = min(GROUP, n - done);
    const group = queries + (done << 2);
    readSamples(positions, shift, count - 1, group, size);
    if (bit) findQuarters(directory, true, count - 1, group, size);
    else findQuarters(directory, false, count - 1, group, size);
    gatherQuarters(words, bit ? 0 : -1, size);
    finish(count - 1, group, answers + (done << 3), size);
  }
}
