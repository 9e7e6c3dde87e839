// The patterns on which searches go wrong.
import { repeated } from "../../../../oracles/references/repeats.js";
import type { Random } from "../../../../oracles/seeded-random.js";
import { loadOf, stepsOf } from "../../episode.js";
import type { InputFamily } from "../../family.js";
import { type Probing, upTo } from "../../inputs/boundaries.js";
import type { Group } from "../../operation.js";
import { allTexts } from "./inputs.js";
import type { TextModel } from "./model.js";

const LONGEST_PATTERN = 3000;

type Kind = (text: TextModel, random: Random) => readonly number[];

const slice = ({ symbols }: TextModel, from: number, length: number): number[] => [
  ...symbols.subarray(Math.max(0, from), from + length),
];
const someLength = ({ length }: TextModel, random: Random): number =>
  random.magnitude(Math.min(length, LONGEST_PATTERN));

const inside: Kind = (text, random) => slice(text, random.below(text.length), someLength(text, random));
const opening: Kind = (text, random) => slice(text, 0, someLength(text, random));
const ending: Kind = (text, random) => {
  const length = someLength(text, random);
  return slice(text, text.length - length, length);
};

/** An end of the alphabet, a symbol of the text, or a neighbour of one. */
function anySymbol(text: TextModel, random: Random): number {
  const [{ minSymbol, maxSymbol }, present] = [text.limits, text.symbols[random.below(text.length)] ?? 0];
  return text.allowed(random.pick([minSymbol, maxSymbol, present, present, present + 1, present - 1]));
}

/** Found but for one symbol, which a search that stops at a single candidate never compares. */
const flawed: Kind = (text, random) => {
  const pattern = inside(text, random);
  return pattern.length === 0
    ? []
    : pattern.with(random.pick([0, -1, random.below(pattern.length)]), anySymbol(text, random));
};

const KINDS: readonly Kind[] = [
  inside,
  inside,
  opening,
  ending,
  flawed,
  flawed,
  (text, random) => [anySymbol(text, random)],
  // These run over an end of the text, where an index holds its sentinel or goes round.
  (text, random) => [...ending(text, random), text.limits.minSymbol],
  (text, random) => [...ending(text, random), anySymbol(text, random)],
  (text, random) => [anySymbol(text, random), ...opening(text, random)],
  (text, random) => [...ending(text, random), ...opening(text, random)],
  // Long, and in a periodic text frequent too.
  (text, random) => slice(text, random.below(Math.min(8, text.length)), Math.min(text.length, LONGEST_PATTERN)),
];

/** Each is a request of its own, so a short text, of which there are many, gets few. */
export function patternsFor(text: TextModel, { most, random }: Probing): Group[] {
  const count = Math.min(KINDS.length, most > 1 ? most : text.length < 20 ? 1 : text.length < 600 ? 2 : 6);
  const patterns = random
    .shuffled(KINDS)
    .slice(0, count)
    .map((kind) => kind(text, random).slice(0, Math.max(1, text.limits.maxLength)));
  return patterns
    .map((pattern) => (pattern.length > 0 ? pattern : [anySymbol(text, random)]))
    .sort((a, b) => a.length - b.length);
}

export const allShortPatterns: InputFamily = {
  name: "all short patterns",
  note: "Every short pattern in every short text, over the two least symbols and the greatest.",
  *recipes(plan) {
    const { minSymbol, maxSymbol } = plan.limits;
    const alphabet = [...new Set([minSymbol, Math.min(minSymbol + 1, maxSymbol), maxSymbol])];
    const wordsTo = (longest: number): number[][] =>
      upTo(longest).flatMap((length) =>
        [...allTexts(alphabet.length, length)].map((digits) => digits.map((digit) => alphabet[digit])),
      );
    const longest = Math.floor(plan.reach.exhaustive / 3);
    const patterns = wordsTo(Math.max(1, Math.min(longest - 1, plan.limits.maxLength))).slice(1);
    const steps = plan.ops.filter((op) => op.items && !op.starts).flatMap((op) => stepsOf(op, patterns));
    for (const text of wordsTo(longest)) {
      yield {
        label: text.join(".") || "empty",
        size: text.length,
        build: () => [{ input: repeated(text), steps: [loadOf(plan), ...steps] }],
      };
    }
  },
};
