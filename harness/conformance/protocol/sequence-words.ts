// Sequences as requests write them: `0110*1000 1` for bits, `97,98*500` for numbers.
import { type Items, lengthOf, numbersIn, repeated, type Sequence } from "../../../oracles/references/repeats.js";
import { InputError } from "../../support/input-error.js";
import { excerpt } from "./replies.js";

export type ItemKind = "bits" | "numbers";

const ZERO = "0".charCodeAt(0);
/** A sequence up to this long is written afresh, for people to read; a longer one keeps its words. */
const LONGEST_REWRITTEN = 2 ** 13;
const SHORTEST_RUN = 12;

export function bitWord(bits: ArrayLike<number>): string {
  const digits = Buffer.allocUnsafe(bits.length);
  for (let i = 0; i < bits.length; i++) digits[i] = ZERO + bits[i];
  return digits.toString("latin1");
}

export const sequenceText = (sequence: Sequence, kind: ItemKind): string =>
  sequence
    .map(({ unit, count }) => (kind === "bits" ? bitWord(unit) : unit.join(",")) + (count > 1 ? `*${count}` : ""))
    .join(" ");

/** The items, with each long run of one item as a repeat. */
export function withRuns(items: Items): Sequence {
  const pieces: Sequence[] = [];
  let written = 0;
  for (let start = 0, end = 1; start < items.length; start = end++) {
    while (end < items.length && items[end] === items[start]) end++;
    if (end - start < SHORTEST_RUN) continue;
    pieces.push(repeated(items.slice(written, start)), repeated([items[start]], end - start));
    written = end;
  }
  return [...pieces.flat(), ...repeated(items.slice(written))];
}

/** The same sequence in few words. */
export function tidied(sequence: Sequence): Sequence {
  if (lengthOf(sequence) > LONGEST_REWRITTEN) return withNeighboursJoined(sequence);
  const rewritten = withRuns(numbersIn(sequence));
  const written = (words: Sequence): number => words.reduce((total, { unit }) => total + unit.length + 4, 0);
  return written(rewritten) <= written(sequence) + SHORTEST_RUN ? rewritten : withNeighboursJoined(sequence);
}

function withNeighboursJoined(sequence: Sequence): Sequence {
  const joined: { unit: Items; count: number }[] = [];
  for (const { unit, count } of sequence) {
    const last = joined.at(-1);
    if (last?.unit.length === unit.length && last.unit.every((item, i) => item === unit[i])) last.count += count;
    else joined.push({ unit, count });
  }
  return joined;
}

export function wholeNumberIn(word: string, largest = Number.MAX_SAFE_INTEGER): number {
  if (/^\d+$/.test(word) && Number(word) <= largest) return Number(word);
  throw new InputError(`"${excerpt(word)}" is not a whole number from 0 to ${largest}`);
}

function bitsInWord(digits: string): Uint8Array {
  if (digits === "" || /[^01]/.test(digits)) throw new InputError(`"${excerpt(digits)}" is not a run of bits`);
  const bits = Buffer.from(digits, "latin1");
  for (let i = 0; i < bits.length; i++) bits[i] -= ZERO;
  return new Uint8Array(bits);
}

export const parseSequence = (words: readonly string[], kind: ItemKind): Sequence =>
  words.flatMap((word) => {
    const star = word.indexOf("*");
    const [items, count] = star < 0 ? [word, 1] : [word.slice(0, star), wholeNumberIn(word.slice(star + 1))];
    const unit = kind === "bits" ? bitsInWord(items) : items.split(",").map((item) => wholeNumberIn(item, 2 ** 32 - 1));
    return repeated(unit, count);
  });
