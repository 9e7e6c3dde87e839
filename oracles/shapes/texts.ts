// Shapes of text on which suffix sorters go wrong. Each gives exactly the length asked for.
import { Random, seededWords } from "../seeded-random.js";
import { flawedPeriod, longRepeat, plantedRepeats, runs } from "./random-texts.js";
import type { NamedShape } from "./shape.js";
import { longWords, nestedWords, shortWords } from "./word-texts.js";

export type TextShape = NamedShape<Uint8Array>;

type Fixed = (length: number) => Uint8Array;

const A = "a".charCodeAt(0);
const B = A + 1;
const BYTES = 256;
const BASES = Uint8Array.from("ACGT", (base) => base.charCodeAt(0));
const PERIOD = [A, B, A, A, B, A + 2, B];

function tabulate(length: number, symbolAt: (i: number, text: Uint8Array) => number): Uint8Array {
  const text = new Uint8Array(length);
  for (let i = 0; i < length; i++) text[i] = symbolAt(i, text);
  return text;
}

/** Random symbols, the same for each length. */
function drawn(length: number, symbolOf: (word: number) => number): Uint8Array {
  const next = seededWords(length);
  return tabulate(length, () => symbolOf(next()));
}

const periodic: Fixed = (length) => tabulate(length, (i) => PERIOD[i % PERIOD.length]);

function nearlyPeriodic(length: number): Uint8Array {
  return periodic(length).map((symbol, i) => (i === length >> 1 || i === length - 3 ? symbol ^ 3 : symbol));
}

/** Each Fibonacci word is the last one followed by the one before, which is also its prefix. */
function fibonacci(length: number): Uint8Array {
  const text = tabulate(length, (i) => (i === 1 ? B : A));
  for (let [shorter, longer] = [1, 2]; longer < length; [shorter, longer] = [longer, longer + shorter]) {
    text.copyWithin(longer, 0, shorter);
  }
  return text;
}

const thueMorse: Fixed = (length) => tabulate(length, (i, text) => (i === 0 ? A : A + ((text[i >> 1] - A) ^ (i & 1))));

/** A prefix of the shortest binary de Bruijn sequence that is long enough, by Martin's rule: a 1 where that is new. */
function deBruijn(length: number): Uint8Array {
  const order = 32 - Math.clz32(Math.max(1, length - 1));
  const seen = new Uint8Array(2 ** order);
  let window = 0;
  return tabulate(length, (i) => {
    window = (2 * window) % seen.length;
    if (i >= order && !seen[window + 1]) window++;
    seen[window] = 1;
    return A + (window & 1);
  });
}

/** Rises from byte 0 without a fall: strictly up to 256 symbols, in equal runs past that. */
const ascending: Fixed = (length) => tabulate(length, (i) => Math.floor(i * Math.min(1, BYTES / length)));

function twiceTheAlphabet(length: number): Uint8Array {
  const letters = Math.min(BYTES, Math.ceil(length / 2));
  const text = tabulate(length, (i) => i % letters);
  const next = seededWords(length);
  for (let i = 1; i < length; i++) {
    const j = next() % (i + 1);
    [text[i], text[j]] = [text[j], text[i]];
  }
  return text;
}

function zigzag(length: number): Uint8Array {
  return drawn(length, (word) => word >>> 25).map((symbol, i) => (i % 2 === 0 ? symbol + BYTES / 2 : symbol));
}

const ruler: Fixed = (length) => tabulate(length, (i) => A + Math.clz32((i + 1) & ~i));

const shape = (note: string, make: TextShape["make"]): TextShape => ({ note, make });

export const TEXT_SHAPES: Readonly<Record<string, TextShape>> = {
  "one letter": shape("One run: no LMS position, and the longest common prefixes.", (n) => new Uint8Array(n).fill(A)),
  "two letters in turn": shape("Every other position is LMS, all alike.", (n) => tabulate(n, (i) => B - (i % 2))),
  periodic: shape("A word of seven letters, over and over.", periodic),
  "nearly periodic": shape("Periodic, but for one symbol in the middle and one near the end.", nearlyPeriodic),
  Fibonacci: shape("Repeats at every scale, and a deep recursion.", fibonacci),
  "Thue-Morse": shape("No overlapping repeats, and a deep recursion.", thueMorse),
  "de Bruijn": shape("Every short binary word once.", deBruijn),
  ascending: shape("No symbol is smaller than the one before.", ascending),
  descending: shape("No symbol is greater than the one before.", (n) => ascending(n).reverse()),
  "all 256 bytes": shape("No byte is left over for a sentinel.", (n) =>
    tabulate(n, (i) => (i * 167 + (i >> 8)) % BYTES),
  ),
  "bytes 0 and 255": shape("The two ends of the alphabet.", (n) => drawn(n, (word) => (word & 1) * 255)),
  "twice the alphabet": shape("Half as many letters as symbols: little room for bucket tables.", twiceTheAlphabet),
  zigzag: shape("Every other position is LMS, and few are alike: the longest and richest reduced text.", zigzag),
  ruler: shape("Its reduced text is a ruler again: the deepest recursion.", ruler),
  "random DNA": shape("Four letters at random.", (n) => drawn(n, (word) => BASES[word & 3])),
  "random letters": shape("26 letters at random.", (n) => drawn(n, (word) => A + (word % 26))),
  "random bytes": shape("All bytes at random.", (n) => drawn(n, (word) => word % BYTES)),
  "long repeat": shape("Common prefixes as long as half the text.", longRepeat),
  runs: shape("Runs of one letter, short and long.", runs),
  "flawed periods": shape("A short period with a few symbols changed, dropped or added.", flawedPeriod),
  "long words": shape("A few words with long runs, which differ late, or only in length.", longWords),
  "short words": shape("A vocabulary of any size, and a text that may settle on one of its words.", shortWords),
  "planted repeats": shape(
    "Random text in which a few pieces recur, short or long, and at the very end.",
    plantedRepeats,
  ),
  "nested words": shape("Words whose LMS slices are prefixes of one another.", nestedWords),
};

/** One text of a shape, the same each time. */
export const textOf = (name: string, length: number): Uint8Array =>
  TEXT_SHAPES[name].make(length, new Random(`${name} ${length}`));

/** The shapes on which SA-IS recurses three times or more, from 200 symbols on. */
export const DEEPLY_RECURSIVE: readonly string[] = ["Fibonacci", "Thue-Morse", "ruler"];

/** The shapes that differ much from one random choice to another. */
export const DRAWN_STRUCTURE: readonly string[] = [
  "runs",
  "flawed periods",
  "long words",
  "short words",
  "planted repeats",
  "nested words",
];

/** A text over up to `letters` symbols, the greatest among them. Each is a window of the bytes, so repeats stay. */
export function widened(bytes: Uint8Array, letters: number, random: Random): Uint32Array {
  const [text, window] = [new Uint32Array(bytes.length), random.magnitude(6)];
  // A sparse alphabet is renumbered before it is sorted, so half of the time this one is dense.
  const range = random.below(2) === 0 ? letters : Math.min(letters, bytes.length);
  for (let i = 0; i < text.length; i++) {
    let hash = 0;
    for (let j = i; j < i + window && j < text.length; j++) hash = Math.imul(hash + bytes[j], 0x9e3779b1);
    // One byte keeps its order, and so the text's rises and falls.
    text[i] = range - 1 - (window === 1 ? Math.floor(((255 - bytes[i]) * range) / BYTES) : (hash >>> 0) % range);
  }
  return text;
}
