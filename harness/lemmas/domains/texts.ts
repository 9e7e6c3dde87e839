// Lists of naturals as texts: few letters and many repeats, since suffixes are hard to order only where they agree.
import type { Random } from "fast-check";
import { textOf } from "../../../oracles/shapes/texts.js";
import { mapped, withFamilies } from "./combine.js";
import type { Domain } from "./domain.js";
import { listOf } from "./lists.js";
import { nat } from "./numbers.js";

type Text = readonly number[];

export interface TextOptions {
  readonly minLength?: number;
  /** How far past `minLength` random texts go in a default run. Default 20. */
  readonly reach?: number;
  /** The sizes of alphabet that random texts choose from. */
  readonly alphabets?: readonly number[];
}

type Shape = (length: number, letter: () => number, random: Random) => Text;

const scattered: Shape = (length, letter) => Array.from({ length }, letter);

/** A repeated word, with a letter redrawn here and there. */
const nearlyPeriodic: Shape = (length, letter, random) => {
  const period = scattered(random.nextInt(2, 5), letter, random);
  return Array.from({ length }, (_, i) => (random.nextInt(0, length) === 0 ? letter() : period[i % period.length]));
};

/** Two or three words in random order: the same LMS slices recur in different surroundings. */
const fewWords: Shape = (length, letter, random) => {
  const words = Array.from({ length: random.nextInt(2, 3) }, () => scattered(random.nextInt(2, 4), letter, random));
  const text: number[] = [];
  while (text.length < length) text.push(...words[random.nextInt(0, words.length - 1)]);
  return text.slice(0, length);
};

/** Runs of one letter, whose type is decided far to the right. */
const inRuns: Shape = (length, letter, random) => {
  const text: number[] = [];
  while (text.length < length) text.push(...new Array<number>(random.nextInt(1, 4)).fill(letter()));
  return text.slice(0, length);
};

const SHAPES = [scattered, scattered, nearlyPeriodic, fewWords, fewWords, inRuns];

/** The shapes that are already themselves at a few letters. */
const NAMED = ["one letter", "two letters in turn", "Fibonacci", "Thue-Morse", "ascending", "descending"];

/** With letters from 0. */
function namedText(name: string, length: number): Text {
  const text = [...textOf(name, length)];
  const least = text.reduce((a, b) => Math.min(a, b), 255);
  return text.map((symbol) => symbol - least);
}

/** Every list of naturals. Random ones are scattered, nearly periodic, made of few words, or made of runs. */
export function textsOf(options: TextOptions = {}): Domain<Text> {
  const { minLength = 0, reach = 20, alphabets = [2, 2, 3, 3, 4, 5, 12] } = options;
  const lists: Domain<Text> = {
    ...listOf(nat, { minLength }),
    draw(random, scale) {
      const alphabet = alphabets[random.nextInt(0, alphabets.length - 1)];
      const shape = SHAPES[random.nextInt(0, SHAPES.length - 1)];
      return shape(minLength + random.nextInt(0, reach * scale), () => random.nextInt(0, alphabet - 1), random);
    },
  };
  return withFamilies(
    lists,
    Object.fromEntries(NAMED.map((name) => [name, () => [namedText(name, minLength + reach)]])),
  );
}

export const texts: Domain<Text> = textsOf();

/** Every valid list: positive letters, then the sentinel 0. The options speak of the part before the sentinel. */
export const validTextsOf = (options: TextOptions = {}): Domain<Text> =>
  mapped(
    textsOf(options),
    "valid list",
    (text) => [...text.map((letter) => letter + 1), 0],
    (valid) => valid.slice(0, -1).map((letter) => letter - 1),
  );

export const validTexts: Domain<Text> = validTextsOf();
