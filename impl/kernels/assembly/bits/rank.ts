import { entryOf, itemAt, quarterAt, setAnswer } from "./tables";

/** Fills the directory, and gives the number of ones. */
export function buildDirectory(words: usize, directory: usize, blocks: u32): u32 {
  let before: u32 = 0;
  for (let block: u32 = 0; block < blocks; block++) {
    const start = words + ((block as usize) << 5);
    const one = popcnt(load<u64>(start)) as u32;
    const two = one + (popcnt(load<u64>(start, 8)) as u32);
    const three = two + (popcnt(load<u64>(start, 16)) as u32);
    store<u32>(entryOf(directory, block), before);
    store<u32>(entryOf(directory, block), (one << 8) | (two << 16) | (three << 24), 4);
    before += three + (popcnt(load<u64>(start, 24)) as u32);
  }
  return before;
}

// @inline
function onesBefore(words: usize, directory: usize, i: u32): u32 {
  const entry = entryOf(directory, i >> 8);
  // Two shifts, since a shift by 64 would keep everything.
  const inQuarter = popcnt((quarterAt(words, i >> 6) << 1) << (~i as u64)) as u32;
  return load<u32>(entry) + load<u8>(entry + ((i >> 6) & 3), 4) + inQuarter;
}

// @inline
function rankEach(words: usize, directory: usize, length: u32, bit: bool, queries: usize, answers: usize, n: u32): u32 {
  for (let q: u32 = 0; q < n; q++) {
    const i = itemAt(queries, q);
    if (i > length) return q;
    const ones = onesBefore(words, directory, i);
    setAnswer(answers, q, (bit ? ones : i - ones) as f64);
  }
  return n;
}

/** Answers `n` queries. Stops at the first that is past the end, and gives the number answered. */
export function rankMany(
  words: usize,
  directory: usize,
  length: u32,
  bit: bool,
  queries: usize,
  answers: usize,
  n: u32,
): u32 {
  return bit
    ? rankEach(words, directory, length, true, queries, answers, n)
    : rankEach(words, directory, length, false, queries, answers, n);
}
