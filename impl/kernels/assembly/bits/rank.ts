import { entryOf, itemAt, setAnswer } from "./tables";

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
function onesBefore(words: usize, directory: usize, i: u32): f64 {
  const quarter = i >> 6;
  const entry = entryOf(directory, i >> 8);
  const below = ((1 as u64) << (i as u64)) - 1;
  const inQuarter = popcnt(load<u64>(words + (quarter << 3)) & below) as u32;
  return (load<u32>(entry) + load<u8>(entry + (quarter & 3), 4) + inQuarter) as f64;
}

function countZerosInstead(queries: usize, answers: usize, n: u32): void {
  for (let q: u32 = 0; q < n; q++) setAnswer(answers, q, (itemAt(queries, q) as f64) - load<f64>(answers + (q << 3)));
}

/** Answers `n` queries. Stops at the first that is past the end, and gives the number answered. */
export function rankMany(
  words: usize,
  directory: usize,
  length: u32,
  bit: u32,
  queries: usize,
  answers: usize,
  n: u32,
): u32 {
  let q: u32 = 0;
  // Four at a time, since a turn of a loop costs a third as much as a query.
  for (; q + 4 <= n; q += 4) {
    const query = queries + (q << 2);
    const answer = answers + (q << 3);
    if (v128.any_true(i32x4.gt_u(v128.load(query), i32x4.splat(length)))) break;
    store<f64>(answer, onesBefore(words, directory, load<u32>(query)));
    store<f64>(answer, onesBefore(words, directory, load<u32>(query, 4)), 8);
    store<f64>(answer, onesBefore(words, directory, load<u32>(query, 8)), 16);
    store<f64>(answer, onesBefore(words, directory, load<u32>(query, 12)), 24);
  }
  for (; q < n && itemAt(queries, q) <= length; q++) {
    setAnswer(answers, q, onesBefore(words, directory, itemAt(queries, q)));
  }
  if (bit === 0) countZerosInstead(queries, answers, q);
  return q;
}
