// What counts as a text, and its checked form as a typed array.
import { checkArrayLike, described } from "../guards.js";

/**
 * A sequence of whole numbers from 0 to 2^32 - 1. A string stands for its UTF-16 code units, so positions and order are
 * those of `slice` and `<`, and an astral character is two symbols. For bytes or code points, convert it first.
 */
export type Text = string | ArrayLike<number>;

export type Symbols = Uint8Array | Uint16Array | Uint32Array;

/** The form in which symbols of a text are given back. */
export type SymbolsLike<T extends Text> = T extends string
  ? string
  : T extends Uint8Array
    ? Uint8Array
    : T extends Uint16Array
      ? Uint16Array
      : Uint32Array;

const MAX_TEXT_LENGTH: number = 2 ** 30;

export const LARGEST_ALPHABET: number = 2 ** 32;

/** How many code units go into one call of `String.fromCharCode`, whose arguments live on the stack. */
const UNITS_A_CALL = 4096;

/** Unsigned typed arrays pass as they are; anything else is checked and copied. `role` names it in a refusal. */
export function symbolsOf(text: Text, role = "text"): Symbols {
  checkArrayLike(`the ${role}`, text);
  if (text.length > MAX_TEXT_LENGTH) {
    throw new RangeError(`the ${role} has ${text.length} symbols; the limit is ${MAX_TEXT_LENGTH}`);
  }
  if (text instanceof Uint8Array || text instanceof Uint16Array || text instanceof Uint32Array) return text;
  if (typeof text === "string") return codeUnitsOf(text);
  checkAlphabet(text, LARGEST_ALPHABET, role);
  return new Uint32Array(text);
}

function codeUnitsOf(text: string): Uint16Array {
  const units = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) units[i] = text.charCodeAt(i);
  return units;
}

export function checkAlphabet(text: ArrayLike<number>, alphabetSize: number, role = "text"): void {
  for (let i = 0; i < text.length; i++) {
    const symbol = text[i];
    if (!Number.isInteger(symbol) || symbol < 0 || symbol >= alphabetSize) {
      throw new RangeError(
        `symbol ${described(symbol)} at position ${i} of the ${role} is outside the alphabet 0..${alphabetSize - 1}`,
      );
    }
  }
}

/** Zeroes in an array of the same width. A Buffer gives a plain Uint8Array. */
export function blankLike(symbols: Symbols): Symbols {
  if (symbols instanceof Uint8Array) return new Uint8Array(symbols.length);
  return symbols instanceof Uint16Array ? new Uint16Array(symbols.length) : new Uint32Array(symbols.length);
}

/** A copy of `symbols` with the width of `model`, which is as long. */
export function copyLike(model: Symbols, symbols: Symbols = model): Symbols {
  const copy = blankLike(model);
  copy.set(symbols);
  return copy;
}

export function inFormOf<T extends Text>(model: T, symbols: Symbols): SymbolsLike<T> {
  if (typeof model !== "string") return symbols as SymbolsLike<T>;
  const pieces = Array.from({ length: Math.ceil(symbols.length / UNITS_A_CALL) }, (_, i) =>
    String.fromCharCode(...symbols.subarray(i * UNITS_A_CALL, (i + 1) * UNITS_A_CALL)),
  );
  return pieces.join("") as SymbolsLike<T>;
}
