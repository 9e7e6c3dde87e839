// Select for a rare bit value, from the low 16 bits of each of its positions.
import { selectOne } from "./select-one";
import { itemAt, setAnswer } from "./tables";

/** Stores the low 16 bits of the positions of the first `n` occurrences. There must be as many. */
export function buildLows(words: usize, bit: u32, lows: usize, n: u32): void {
  const flip = (bit as u64) - 1;
  let k: u32 = 0;
  for (let quarter: u32 = 0; k < n; quarter++) {
    for (let left = load<u64>(words + (quarter << 3)) ^ flip; left !== 0 && k < n; left &= left - 1) {
      store<u16>(lows + (k++ << 1), (quarter << 6) + (ctz(left) as u32));
    }
  }
}

/** Answers `n` queries among `count` occurrences, with -1 for one that is absent. */
export function selectListed(
  words: usize,
  directory: usize,
  bit: u32,
  positions: usize,
  shift: u32,
  count: u32,
  queries: usize,
  answers: usize,
  n: u32,
  lows: usize,
): void {
  for (let q = answerNear(positions, shift, count, queries, answers, 0, n, lows); q < n; ) {
    const k = itemAt(queries, q);
    setAnswer(answers, q, k < count ? selectOne(words, directory, bit, positions, shift, k) : -1);
    q = answerNear(positions, shift, count, queries, answers, q + 1, n, lows);
  }
}

/** Answers from query `from`, and gives the first that the low bits cannot settle. A call would slow this loop. */
function answerNear(
  positions: usize,
  shift: u32,
  count: u32,
  queries: usize,
  answers: usize,
  from: u32,
  n: u32,
  lows: usize,
): u32 {
  let q = from;
  for (; q < n; q++) {
    const k = itemAt(queries, q);
    if (k >= count) break;
    const sample = positions + ((k >> shift) << 2);
    const first = load<u32>(sample);
    if (load<u32>(sample, 4) - first > 0x10000) break;
    setAnswer(answers, q, (first + ((load<u16>(lows + (k << 1)) - first) & 0xffff)) as f64);
  }
  return q;
}
