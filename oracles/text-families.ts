// Named shapes of text on which suffix sorters go wrong. Each gives exactly the length asked for, in linear time.
import { seededWords } from "./seeded-random.js";

export type TextFamily = (length: number) => Uint8Array;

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

const periodic: TextFamily = (length) => tabulate(length, (i) => PERIOD[i % PERIOD.length]);

/** Periodic, but for one symbol in the middle and one near the end. */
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

const thueMorse: TextFamily = (length) =>
  tabulate(length, (i, text) => (i === 0 ? A : A + ((text[i >> 1] - A) ^ (i & 1))));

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
const ascending: TextFamily = (length) => tabulate(length, (i) => Math.floor(i * Math.min(1, BYTES / length)));

/** Half as many letters as symbols, up to 256, each in turn: little room is left for bucket tables. */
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

/** Every other position is LMS, and few of their slices are equal: the reduced text is as long and rich as can be. */
function zigzag(length: number): Uint8Array {
  return drawn(length, (word) => word >>> 25).map((symbol, i) => (i % 2 === 0 ? symbol + BYTES / 2 : symbol));
}

/** The ruler sequence, falling: its reduced text is a ruler again, so the recursion is as deep as can be. */
const ruler: TextFamily = (length) => tabulate(length, (i) => A + Math.clz32((i + 1) & ~i));

const families = {
  "one letter": (length) => new Uint8Array(length).fill(A),
  "two letters in turn": (length) => tabulate(length, (i) => B - (i % 2)),
  periodic,
  "nearly periodic": nearlyPeriodic,
  Fibonacci: fibonacci,
  "Thue-Morse": thueMorse,
  "de Bruijn": deBruijn,
  ascending,
  descending: (length) => ascending(length).reverse(),
  "all 256 bytes": (length) => tabulate(length, (i) => (i * 167 + (i >> 8)) % BYTES),
  "bytes 0 and 255": (length) => drawn(length, (word) => (word & 1) * 255),
  "twice the alphabet": twiceTheAlphabet,
  zigzag,
  ruler,
  "random DNA": (length) => drawn(length, (word) => BASES[word & 3]),
  "random letters": (length) => drawn(length, (word) => A + (word % 26)),
  "random bytes": (length) => drawn(length, (word) => word % BYTES),
} satisfies Record<string, TextFamily>;

export type TextFamilyName = keyof typeof families;

export const TEXT_FAMILIES: Readonly<Record<TextFamilyName, TextFamily>> = families;

/** The families on which SA-IS recurses three times or more, from 200 symbols on. */
export const DEEPLY_RECURSIVE: readonly TextFamilyName[] = ["Fibonacci", "Thue-Morse", "ruler"];
