// Bits packed in 32-bit words, least significant first.
import { type Bit, bitValue, checkArrayLike, checkPosition, described } from "../guards.js";

export const WORD_BITS = 32;

/** One past what an entry of a `Uint32Array` holds. */
export const WORD_RANGE: number = 2 ** WORD_BITS;

/** The most bits in one structure: 8 GiB of them. */
export const MAX_BITS: number = 2 ** 36;

/** A string of `0` and `1`, or an array-like of booleans or of 0 and 1. */
export type BitSource = string | ArrayLike<Bit>;

/** The word that holds bit `i`. A shift would go wrong past 2^32, and V8 does not fold an exported constant. */
export const wordOf = (i: number): number => (i / 32) >>> 0;

export const wordsFor = (bits: number): number => Math.ceil(bits / WORD_BITS);

/** A mask of the bits of its word that come before bit `i`. */
export const maskBefore = (i: number): number => ~(-1 << i);

export const bitAt = (words: Uint32Array, i: number): boolean => ((words[wordOf(i)] >>> i) & 1) === 1;

/** The 32 bits from position `at`, which lie in two words. */
export function bitsFrom(words: Uint32Array, at: number): number {
  const word = wordOf(at);
  // Two shifts, since a shift by 32 would keep everything.
  return (words[word] >>> at) | ((words[word + 1] << 1) << ~at);
}

export function popcount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export const highestOne = (word: number): number => 31 - Math.clz32(word);

export const lowestOne = (word: number): number => highestOne(word & -word);

/** Entry `256 k + byte` is the position of the one that has `k` ones below it in the byte. */
const SELECT_IN_BYTE: Uint8Array = Uint8Array.from({ length: 8 * 256 }, (_, entry) => {
  let byte = entry & 255;
  for (let k = entry >>> 8; k > 0; k--) byte &= byte - 1;
  return lowestOne(byte);
});

/** The position of the one that has `k` ones below it. The word must hold more than `k`. */
export function selectInWord(word: number, k: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  // Byte j of `totals` counts the ones in bytes 0..j, and all four are compared with k at once.
  const totals = Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101);
  const passed = ((Math.imul(k, 0x01010101) | 0x80808080) - totals) & 0x80808080;
  const offset = Math.imul(passed >>> 7, 0x08080808) >>> 24;
  const rest = k - (((totals << 8) >>> offset) & 255);
  return offset + SELECT_IN_BYTE[(rest << 8) | ((word >>> offset) & 255)];
}

function digitAt(text: string, i: number): number {
  const digit = text.charCodeAt(i) ^ 0x30;
  if (digit > 1) throw new TypeError(`character ${i} must be 0 or 1, not ${described(text[i])}`);
  return digit;
}

/** Packs bits into words, whose spare bits are 0. Refuses anything that is not a bit. */
export function packBits(bits: BitSource): Uint32Array {
  checkArrayLike("bits", bits);
  checkPosition("length", bits.length, MAX_BITS);
  const words = new Uint32Array(wordsFor(bits.length));
  for (let i = 0; i < bits.length; i++) {
    words[wordOf(i)] |= (typeof bits === "string" ? digitAt(bits, i) : bitValue("bit", bits[i], i)) << i;
  }
  return words;
}

/** By its tag, so that an array from another realm passes. */
export const isUint32Array = (value: unknown): value is Uint32Array =>
  (value as Uint32Array | undefined)?.[Symbol.toStringTag] === "Uint32Array";

/** Refuses all but a `Uint32Array` that holds `length` bits. */
export function checkWords(words: Uint32Array, length: number): void {
  if (!isUint32Array(words)) throw new TypeError(`words must be a Uint32Array, not ${described(words)}`);
  checkPosition("length", length, Math.min(words.length * WORD_BITS, MAX_BITS));
}

/** Copies the first `length` bits to the front of `target`, and clears the rest of it. */
export function copyBits(words: Uint32Array, length: number, target: Uint32Array): Uint32Array {
  const whole = wordOf(length);
  target.set(words.subarray(0, whole));
  target.fill(0, whole);
  target[whole] = words[whole] & maskBefore(length);
  return target;
}

/** The low `width` bits of a word, for a width in `0..32`. */
export const lowBits = (word: number, width: number): number =>
  (width === WORD_BITS ? word : word & maskBefore(width)) >>> 0;

const swapped = (word: number, by: number, mask: number): number => ((word >>> by) & mask) | ((word & mask) << by);

/** The low `width` bits of a word in the opposite order. */
export function reverseBits(word: number, width: number): number {
  const bytes = swapped(swapped(swapped(word, 1, 0x55555555), 2, 0x33333333), 4, 0x0f0f0f0f);
  return lowBits(swapped(swapped(bytes, 8, 0x00ff00ff), 16, 0x0000ffff) >>> (WORD_BITS - width), width);
}
