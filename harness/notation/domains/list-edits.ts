// Ways to shrink a list that keep what hypotheses often ask of it.
import { compare, type List, withoutRepeats } from "../values/values.js";

const LONGEST_PAIRED = 24;
const LONGEST_SLID = 64;
const SHORT_STRETCH = 4;

/** Stretches go first. Two items may have to go together, as a bracket and its partner do. */
export function* shorterLists(items: List): Generator<List> {
  for (let length = items.length; length > 0; length = length > SHORT_STRETCH ? Math.ceil(length / 2) : length - 1) {
    const step = length > SHORT_STRETCH || items.length > LONGEST_SLID ? length : 1;
    for (let start = 0; start + length <= items.length; start += step) yield items.toSpliced(start, length);
  }
  if (items.length > LONGEST_PAIRED) return;
  for (let last = 2; last < items.length; last++)
    for (let first = 0; first < last - 1; first++) yield items.toSpliced(last, 1).toSpliced(first, 1);
}

/** All occurrences of a number change together, so that repeats stay repeats: it becomes its rank, or the one below. */
export function* withSmallerAlphabet(items: List): Generator<List> {
  const letters = withoutRepeats(items).toSorted(compare);
  const ranks = new Map(letters.map((letter, rank) => [letter, rank]));
  if (letters.some((letter, rank) => letter !== rank)) yield items.map((item) => ranks.get(item));
  if (items.length > LONGEST_SLID) return;
  for (const [rank, letter] of letters.entries())
    if (rank > 0) yield items.map((item) => (item === letter ? letters[rank - 1] : item));
}
