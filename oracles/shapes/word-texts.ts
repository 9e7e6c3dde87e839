// Texts over a vocabulary. A word rises and then falls, so it is one LMS slice, which sorters name, hash and compare.
import type { Random } from "../seeded-random.js";
import type { MakeText } from "./random-texts.js";

/** Words up to the length, the last cut short. */
function inWords(length: number, wordAt: (count: number) => ArrayLike<number>): Uint8Array {
  const text = new Uint8Array(length);
  for (let [written, count] = [0, 0]; written < length; count++) {
    const word = wordAt(count);
    for (let i = 0; i < word.length && written < length; i++) text[written++] = word[i];
  }
  return text;
}

/** One run of each letter, up and down again. */
const hill = (letters: readonly number[], runs: readonly number[]): number[] =>
  runs.flatMap((run, i) => new Array<number>(run).fill(letters[Math.min(i, runs.length - i)]));

function lettersFor(random: Random): number[] {
  return random.pick([
    [97, 98, 99, 100],
    [0, 1, 254, 255],
    [0, 127, 128, 255],
  ]);
}

export const longWords: MakeText = (length, random) => {
  const [letters, longestRun] = [lettersFor(random), 1 + random.magnitude(Math.min(40, length / 100))];
  const model = Array.from({ length: random.pick([2, 4, 6, 6]) }, () => 1 + random.magnitude(longestRun));
  // A shared start fills a sorter's key of one or two machine words.
  model[0] += random.pick([0, 7, 7, 15]);
  const uneven = random.pick([0, 0, 0.5]);
  const words = Array.from({ length: random.between(2, 12) }, () => {
    // A run is a symbol longer, mostly at another's expense.
    const runs = [...model];
    runs[random.below(runs.length)]++;
    if (random.fraction() >= uneven) runs[random.below(runs.length)]--;
    const word = hill(letters, runs);
    // Before a word that starts higher, a slice ends sooner, and is a prefix of the one that it would have been.
    if (random.below(5) === 0) return word.slice(runs[0]);
    return random.below(8) === 0 ? word.with(random.below(word.length), random.pick(letters)) : word;
  });
  return inWords(length, () => random.pick(words));
};

export const shortWords: MakeText = (length, random) => {
  const [longest, lows] = [random.pick([2, 2, 3, 9]), random.pick([1, 1, 2, 128])];
  const word = (): number[] =>
    Array.from({ length: random.between(2, longest) }, (_, i) =>
      i === 0 ? random.below(lows) : 128 + random.below(128),
    );
  const count = random.pick([random.magnitude(1 + length / 4), 1 + random.below(length / 14)]);
  const words = Array.from({ length: count }, word);
  const settles = random.below(2) === 0;
  return inWords(length, (i) => words[i] ?? (settles ? words[count - 1] : random.pick(words)));
};

/** One start, and a staircase down from it that each word leaves at another step. */
export const nestedWords: MakeText = (length, random) => {
  const start = new Array<number>(random.pick([1, 8, 8, 16])).fill(random.below(2));
  const steps = 2 + random.magnitude(Math.min(40, 1 + length / 150));
  const words = Array.from({ length: steps }, (_, last) => [
    ...start,
    ...Array.from({ length: last + 2 }, (_, step) => 250 - step),
    255,
  ]);
  return inWords(length, () => random.pick(words));
};
