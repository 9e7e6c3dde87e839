// Texts whose structure is drawn too, and not only their symbols.
import type { Random } from "../seeded-random.js";

export type MakeText = (length: number, random: Random) => Uint8Array;

const A = "a".charCodeAt(0);

const drawn = (length: number, symbolAt: (i: number) => number): Uint8Array =>
  new Uint8Array(length).map((_, i) => symbolAt(i));

/** Random symbols from a run of `letters` that starts at "a" where it can. */
export const overLetters =
  (letters: number): MakeText =>
  (length, random) =>
    drawn(length, () => (letters > 26 ? 0 : A) + random.below(letters));

export const flawedPeriod: MakeText = (length, random) => {
  const letter = (): number => A + random.below(3);
  const period = drawn(1 + random.magnitude(Math.min(40, length / 3)), letter);
  const text = [...drawn(length + 3, (i) => period[i % period.length])];
  for (let flaws = random.between(1, 3); flaws > 0; flaws--) {
    text.splice(random.below(length), random.below(2), ...drawn(random.below(2), letter));
  }
  return Uint8Array.from(text.slice(0, length));
};

/** Its halves agree in all but their last symbol. */
export const longRepeat: MakeText = (length, random) => {
  const half = overLetters(26)(Math.ceil(length / 2), random);
  return drawn(length, (i) => (i === length - 1 ? A + 26 : half[i % half.length]));
};

export const runs: MakeText = (length, random) => {
  let symbol = A;
  const stay = random.pick([0.7, 0.95, 0.995]);
  return drawn(length, () => {
    if (random.fraction() > stay) symbol = A + random.below(3);
    return symbol;
  });
};

export const plantedRepeats: MakeText = (length, random) => {
  const text = overLetters(random.pick([4, 26, 256, 256]))(length, random);
  const longest = random.magnitude(length / 2);
  for (let copies = length > 1 ? random.magnitude(1 + length / longest / 2) : 0; copies > 0; copies--) {
    const size = random.between(1, longest);
    const from = random.below(length - size);
    const to = copies === 1 && random.below(2) === 0 ? length - size : random.below(length - size);
    text.copyWithin(to, from, from + size);
  }
  return text;
};
