// Finds the repeats in a sequence, so that a long regular input is a short line.
import { type Items, lengthOf, numbersIn, repeated, type Sequence } from "../../../oracles/references/repeats.js";

/** A longer word would not fit on a line anyway. */
const LONGEST_PERIOD = 160;
const LEAST_SAVING = 11;
const LONGEST_WRITTEN_OUT = 2 ** 22;
/** After this many items that no repeat covers, the input is noise, and the search gives up. */
const MOST_NOISE = 2 ** 12;

/** The repeat from `start` on that saves the most items. */
function bestRepeat(items: Items, start: number): { period: number; count: number } {
  let best = { period: 1, count: 1 };
  for (let period = 1; period <= LONGEST_PERIOD; period++) {
    // Two periods of one long stretch have a common divisor, which was tried before.
    if (best.count > 1 && period + best.period <= best.period * best.count) continue;
    let end = start + period;
    while (end < items.length && items[end] === items[end - period]) end++;
    const count = Math.floor((Math.min(end, items.length) - start) / period);
    if ((count - 1) * period > (best.count - 1) * best.period) best = { period, count };
  }
  return best;
}

function withRepeats(items: Items): Sequence {
  const pieces: Sequence[] = [];
  let written = 0;
  for (let start = 0, noise = 0; start < items.length && noise < MOST_NOISE; ) {
    const { period, count } = bestRepeat(items, start);
    if ((count - 1) * period < LEAST_SAVING) {
      [start, noise] = [start + 1, noise + 1];
      continue;
    }
    pieces.push(repeated(items.slice(written, start)), repeated(items.slice(start, start + period), count));
    start += period * count;
    written = start;
  }
  return [...pieces.flat(), ...repeated(items.slice(written))];
}

const writtenLength = (sequence: Sequence): number =>
  sequence.reduce((total, { unit, count }) => total + unit.length + (count > 1 ? 2 + String(count).length : 1), 0);

/** The same items, in no more characters. */
export function compressed(sequence: Sequence): Sequence {
  const byWord = sequence.flatMap(({ unit, count }) => {
    const inner = withRepeats(unit);
    if (count === 1) return inner;
    return inner.length === 1 ? repeated(inner[0].unit, inner[0].count * count) : repeated(unit, count);
  });
  const afresh = lengthOf(sequence) <= LONGEST_WRITTEN_OUT ? withRepeats(numbersIn(sequence)) : byWord;
  return [sequence, byWord, afresh].reduce((a, b) => (writtenLength(b) < writtenLength(a) ? b : a));
}
