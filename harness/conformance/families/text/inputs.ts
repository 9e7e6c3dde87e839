// Input families for `text`.
import { cycled, type Items, repeated, type Sequence } from "../../../../oracles/references/repeats.js";
import type { Random } from "../../../../oracles/seeded-random.js";
import { overLetters as letters, type MakeText } from "../../../../oracles/shapes/random-texts.js";
import { TEXT_SHAPES } from "../../../../oracles/shapes/texts.js";
import type { InputFamily, Plan, Recipe } from "../../family.js";
import { upTo } from "../../inputs/boundaries.js";
import {
  aroundPowers,
  irregular,
  type Shape,
  seededRandom,
  shaped,
  shortAfterLong,
  withEssential,
} from "../../inputs/input-family.js";
import { queried } from "../../inputs/queried.js";
import { withRuns } from "../../protocol/sequence-words.js";

const A = "a".charCodeAt(0);
const FULL_SWEEP = 2 ** 10;
const WORDS = ["banana", "mississippi", "abracadabra", "mmiissiissiippii", "cabbage", "yabbadabbado", "GATTACA"];

/** The text itself if its symbols are allowed; otherwise one as like it in order as the alphabet permits. */
export function inAlphabet(text: Items, { limits: { minSymbol, maxSymbol } }: Plan): Sequence {
  if (text.every((symbol) => minSymbol <= symbol && symbol <= maxSymbol)) return withRuns(text);
  const used = [...new Set(text)].sort((a, b) => a - b);
  const step = (maxSymbol - minSymbol) / Math.max(1, used.length - 1);
  const renamed = new Map(used.map((symbol, i) => [symbol, minSymbol + Math.round(i * step)]));
  return withRuns(Array.from(text, (symbol) => renamed.get(symbol) as number));
}

const drawn = (length: number, symbol: (i: number) => number): number[] => upTo(length - 1).map(symbol);

const fitted =
  (make: MakeText): Shape =>
  (length, random, plan) =>
    inAlphabet(make(length, random), plan);

const overLetters = (count: number): Shape => fitted(letters(count));
const [flawed, runs] = ["flawed periods", "runs"].map((name) => fitted(TEXT_SHAPES[name].make));

/** Random symbols from the whole declared alphabet, with its ends far more often than their share. */
const wholeAlphabet: Shape = (length, random, { limits: { minSymbol, maxSymbol } }) => {
  const symbol = (): number =>
    random.pick([minSymbol, maxSymbol, ...drawn(4, () => random.between(minSymbol, maxSymbol))]);
  return repeated(drawn(length, symbol));
};

const anyText: Shape = (length, random, plan) =>
  random.pick([...[2, 3, 4, 26, 256].map(overLetters), wholeAlphabet, flawed, runs])(length, random, plan);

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
export function* allTexts(base: number, length: number): Generator<number[]> {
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

/** For the shapes that do not simply take the next turn of the sweep. */
const LENGTHS: Readonly<Record<string, (plan: Plan) => number[]>> = {
  "long repeat": sweep(0),
  runs: sweep(1),
  "flawed periods": ({ reach }) => upTo(2 * reach.everyLength),
};

const SOURCES: readonly InputFamily[] = [
  allSmall,
  irregular(overLetters(3)),
  shortPeriods,
  alphabetEnds,
  singleSymbols,
  wellKnown,
  ...Object.entries(TEXT_SHAPES).map(([name, { note, make }], turn) =>
    shaped(name, note, LENGTHS[name] ?? sweep(turn), fitted(make)),
  ),
  shaped(
    "least symbol only",
    "No symbol differs from the usual sentinel or padding.",
    sweep(1),
    atAlphabetEnd("minSymbol"),
  ),
  shaped("whole alphabet", "Symbols from the whole declared range.", sweep(1), wholeAlphabet),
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
