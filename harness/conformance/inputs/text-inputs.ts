// Input families for `text`.
import { cycled, type Items, repeated, type Sequence } from "../../../oracles/references/repeats.js";
import { TEXT_FAMILIES } from "../../../oracles/text-families.js";
import { upTo } from "../models/boundaries.js";
import { withRuns } from "../protocol/sequence-words.js";
import type { Random } from "../random.js";
import {
  aroundPowers,
  type InputFamily,
  irregular,
  type Plan,
  queried,
  type Recipe,
  type Shape,
  seededRandom,
  shaped,
  shortAfterLong,
  withEssential,
} from "./input-family.js";

const A = "a".charCodeAt(0);
const FULL_SWEEP = 2 ** 10;
const WORDS = ["banana", "mississippi", "abracadabra", "mmiissiissiippii", "cabbage", "yabbadabbado", "GATTACA"];

/** The text itself if its symbols are allowed; otherwise one as like it in order as the alphabet permits. */
function inAlphabet(text: Items, { limits: { minSymbol, maxSymbol } }: Plan): Sequence {
  if (text.every((symbol) => minSymbol <= symbol && symbol <= maxSymbol)) return withRuns(text);
  const used = [...new Set(text)].sort((a, b) => a - b);
  const step = (maxSymbol - minSymbol) / Math.max(1, used.length - 1);
  const renamed = new Map(used.map((symbol, i) => [symbol, minSymbol + Math.round(i * step)]));
  return withRuns(Array.from(text, (symbol) => renamed.get(symbol) as number));
}

const drawn = (length: number, symbol: (i: number) => number): number[] => upTo(length - 1).map(symbol);

/** Random symbols from a run of `letters` that starts at "a" where it can. */
const overLetters =
  (letters: number): Shape =>
  (length, random, plan) =>
    inAlphabet(
      drawn(length, () => (letters > 26 ? 0 : A) + random.below(letters)),
      plan,
    );

/** Random symbols from the whole declared alphabet, with its ends far more often than their share. */
const wholeAlphabet: Shape = (length, random, { limits: { minSymbol, maxSymbol } }) => {
  const symbol = (): number =>
    random.pick([minSymbol, maxSymbol, ...drawn(4, () => random.between(minSymbol, maxSymbol))]);
  return repeated(drawn(length, symbol));
};

/** A short period, repeated, with a few symbols changed, dropped or added. */
const nearlyPeriodic: Shape = (length, random, plan) => {
  const letter = (): number => A + random.below(3);
  const period = drawn(1 + random.magnitude(Math.min(40, length / 3)), letter);
  const text = drawn(length + 3, (i) => period[i % period.length]);
  for (let flaws = random.between(1, 3); flaws > 0; flaws--) {
    text.splice(random.below(length), random.below(2), ...drawn(random.below(2), letter));
  }
  return inAlphabet(text.slice(0, length), plan);
};

/** Random text whose halves agree in all but their last symbol. */
const longRepeat: Shape = (length, random, plan) => {
  const half = drawn(Math.ceil(length / 2), () => A + random.below(26));
  return inAlphabet(
    drawn(length, (i) => (i === length - 1 ? A + 26 : half[i % half.length])),
    plan,
  );
};

const runs: Shape = (length, random, plan) => {
  let symbol = A;
  const stay = random.pick([0.7, 0.95, 0.995]);
  const next = (): number => {
    if (random.fraction() > stay) symbol = A + random.below(3);
    return symbol;
  };
  return inAlphabet(drawn(length, next), plan);
};

const anyText: Shape = (length, random, plan) =>
  random.pick([...[2, 3, 4, 26, 256].map(overLetters), wholeAlphabet, nearlyPeriodic, runs])(length, random, plan);

const atAlphabetEnd =
  (end: "minSymbol" | "maxSymbol"): Shape =>
  (length, _, { limits }) =>
    cycled([limits[end]], length);

const fixedText = (plan: Plan, label: string, text: Items): Recipe => ({
  label,
  size: text.length,
  build: (random: Random) => queried(plan, inAlphabet(text, plan), random),
});

/** Every text of `length` digits below `base`. */
function* allTexts(base: number, length: number): Generator<number[]> {
  for (let code = 0; code < base ** length; code++) yield drawn(length, (i) => Math.floor(code / base ** i) % base);
}

const allSmall: InputFamily = {
  name: "all small",
  note: "Every short text over two, three, four and five letters.",
  *recipes(plan) {
    const { exhaustive } = plan.reach;
    for (const letters of [2, 3, 4, 5]) {
      // As many texts for each alphabet, near enough.
      for (const length of upTo(Math.floor(exhaustive / Math.log2(letters)))) {
        for (const digits of allTexts(letters, length)) {
          // A text without the last letter has come already; past three letters, one of each order is enough.
          if (letters > 3 ? new Set(digits).size < letters : letters === 3 && !digits.includes(2)) continue;
          const text = digits.map((digit) => A + digit);
          yield fixedText(plan, String.fromCharCode(...text) || "empty", text);
        }
      }
    }
  },
};

const shortPeriods: InputFamily = {
  name: "short periods",
  note: "Every short word repeated, at the lengths just past those of the small cases: where SA-IS first recurses.",
  *recipes(plan) {
    const { exhaustive } = plan.reach;
    for (const period of upTo(Math.min(4, Math.ceil(exhaustive / 2)), 3)) {
      for (const digits of allTexts(period, period)) {
        // One word for each order of three letters or more.
        const letters = new Set(digits).size;
        if (letters < 3 || Math.max(...digits) >= letters) continue;
        for (const length of upTo(exhaustive + period + 2, period + 3)) {
          const text = drawn(length, (i) => A + digits[i % period]);
          yield fixedText(plan, `${digits.join("")}-${length}`, text);
        }
      }
    }
  },
};

const alphabetEnds: InputFamily = {
  name: "ends of the alphabet",
  note: "Every short text of the least and greatest symbols, which get mistaken for a sentinel or a negative number.",
  *recipes(plan) {
    const { minSymbol, maxSymbol } = plan.limits;
    const middle = Math.floor((minSymbol + maxSymbol) / 2);
    const alphabets = [
      [minSymbol, minSymbol + 1, maxSymbol],
      [middle, middle + 1, "$".charCodeAt(0), maxSymbol - 1],
    ];
    for (const [which, symbols] of alphabets.entries()) {
      for (const length of upTo(Math.floor(plan.reach.exhaustive / 2) - 2 * which, 1)) {
        for (const digits of allTexts(symbols.length, length)) {
          yield fixedText(
            plan,
            `${which}-${digits.join("")}`,
            digits.map((digit) => symbols[digit]),
          );
        }
      }
    }
  },
};

const singleSymbols: InputFamily = {
  name: "each byte",
  note: "Each byte among letters, for the one that a library keeps for itself.",
  recipes: (plan) => upTo(255).map((byte) => fixedText(plan, String(byte), [A, byte, A + 1, byte, 1, A, byte])),
};

const wellKnown: InputFamily = {
  name: "textbook words",
  note: "The examples that papers use.",
  recipes: (plan) => WORDS.map((word) => fixedText(plan, word, [...Buffer.from(word)])),
};

/** No step is more than threefold, so that a slow adapter's next time can be foreseen. */
const sweep =
  (turn: number) =>
  ({ reach: { longest, everyLength } }: Plan): number[] => {
    const steps = aroundPowers(longest, FULL_SWEEP, turn).filter((n) => n <= 2 ** 15 + 1 || longest > 2 ** 17);
    return [...upTo(everyLength / 8), ...steps, turn % 2 === 0 ? longest : Math.min(longest, 2 ** 16 + 1000)];
  };

const SOURCES: readonly InputFamily[] = [
  allSmall,
  irregular(overLetters(3)),
  shortPeriods,
  alphabetEnds,
  singleSymbols,
  wellKnown,
  ...Object.entries(TEXT_FAMILIES).map(([name, text], turn) =>
    shaped(name, `Texts of the shape "${name}", at lengths around powers of two.`, sweep(turn), (length, _, plan) =>
      inAlphabet(text(length), plan),
    ),
  ),
  shaped(
    "least symbol only",
    "No symbol differs from the usual sentinel or padding.",
    sweep(1),
    atAlphabetEnd("minSymbol"),
  ),
  shaped("whole alphabet", "Symbols from the whole declared range.", sweep(1), wholeAlphabet),
  shaped("long repeat", "Common prefixes as long as half the text.", sweep(0), longRepeat),
  shaped("runs", "Runs of one letter, short and long.", sweep(1), runs),
  shaped(
    "flawed periods",
    "Nearly periodic texts of every modest length.",
    ({ reach }) => upTo(2 * reach.everyLength),
    nearlyPeriodic,
  ),
  shortAfterLong({
    greatest: [atAlphabetEnd("maxSymbol"), overLetters(2)],
    same: [atAlphabetEnd("maxSymbol"), atAlphabetEnd("maxSymbol")],
    random: [overLetters(26), overLetters(3)],
  }),
  seededRandom("Random lengths, alphabets and periods.", ({ reach }) => Math.max(64, reach.longest / 32), anyText),
];

export const TEXT_INPUTS: readonly InputFamily[] = withEssential(
  ["one letter", "nearly periodic", "random letters"],
  SOURCES,
);
