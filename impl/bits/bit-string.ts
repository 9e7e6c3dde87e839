import { type Bit, bitValue, checkIndex, checkNatural, checkPosition, described } from "../guards.js";
import { BitBuffer } from "./bit-buffer.js";
import { type BitSource, checkWords, packBits, reverseBits, WORD_BITS } from "./words.js";

/**
 * A persistent list of bits with the costs of an array: section 4 of Tanaka, Affeldt and Garrigue, "Formal verification
 * of the rank function for succinct data structures". It is a slice of a shared buffer, read in either direction.
 */
export class BitString {
  readonly length: number;
  readonly #buffer: BitBuffer;
  readonly #start: number;
  /** Set where the first bit is the slice's last, so that adding to the front is appending to the buffer. */
  readonly #backwards: boolean;

  private constructor(buffer: BitBuffer, start: number, length: number, backwards: boolean) {
    this.length = length;
    this.#buffer = buffer;
    this.#start = start;
    this.#backwards = backwards;
  }

  /** From a string of `0` and `1`, or an array-like of booleans or of 0 and 1. */
  static from(bits: BitSource): BitString {
    return BitString.fromWords(packBits(bits), bits.length);
  }

  /** From a copy of the first `length` bits of `words`, least significant bit first. */
  static fromWords(words: Uint32Array, length: number): BitString {
    checkWords(words, length);
    return new BitString(new BitBuffer(words, length), 0, length, false);
  }

  /** Bit `i`, in constant time. */
  access(i: number): boolean {
    checkIndex("index", i, this.length);
    return this.word(i, 1) === 1;
  }

  /** The `width` bits from position `from` as a number, the first being the least significant. At most 32. */
  word(from: number, width: number): number {
    checkPosition("width", width, WORD_BITS);
    const stored = this.#buffer.read(this.#locate(from, width), width);
    return this.#backwards ? reverseBits(stored, width) : stored;
  }

  /** The occurrences of `bit` among the `length` bits from position `from`, counted a word at a time. */
  count(bit: Bit, from: number, length: number): number {
    const ones = this.#buffer.countOnes(this.#locate(from, length), length);
    return bitValue("bit", bit) === 1 ? ones : 0 - ones + length;
  }

  /** The same bits in the opposite order, in constant time. */
  reverse(): BitString {
    return new BitString(this.#buffer, this.#start, this.length, !this.#backwards);
  }

  /** All but the first bit, in constant time. */
  tail(): BitString {
    if (this.length === 0) throw new RangeError("an empty bit string has no tail");
    return new BitString(this.#buffer, this.#start + (this.#backwards ? 0 : 1), this.length - 1, this.#backwards);
  }

  /** With `bit` in front. Amortised constant time on the latest result of a cons; any other string is copied first. */
  cons(bit: Bit): BitString {
    return this.consWord(1, bitValue("bit", bit));
  }

  /** With the low `width` bits of `value` in front, the least significant first. At most 32; it costs as `cons` does. */
  consWord(width: number, value: number): BitString {
    checkPosition("width", width, WORD_BITS);
    checkNatural("value", value);
    const growing = this.#canGrow() ? this : this.#inFrontOf(new BitString(new BitBuffer(), 0, 0, true));
    growing.#buffer.append(reverseBits(value, width), width);
    return new BitString(growing.#buffer, growing.#start, this.length + width, true);
  }

  /** These bits and then `rest`'s, at the cost of a cons onto `rest` for each word here. */
  concat(rest: BitString): BitString {
    checkBitString("rest", rest);
    return this.#inFrontOf(rest);
  }

  /** The bits as `0` and `1`. */
  toString(): string {
    return Array.from({ length: this.length }, (_, i) => this.word(i, 1)).join("");
  }

  /** Where in the buffer the `length` bits from position `from` lie. */
  #locate(from: number, length: number): number {
    checkPosition("position", from, this.length);
    checkPosition("length", length, this.length - from);
    return this.#start + (this.#backwards ? this.length - from - length : from);
  }

  /** No other string has claimed the place in front of the first bit. */
  #canGrow(): boolean {
    return this.#backwards && this.#start + this.length === this.#buffer.used;
  }

  #inFrontOf(rest: BitString): BitString {
    let whole = rest;
    for (let end = this.length; end > 0; end -= WORD_BITS) {
      const width = Math.min(WORD_BITS, end);
      whole = whole.consWord(width, this.word(end - width, width));
    }
    return whole;
  }
}

export function checkBitString(name: string, value: BitString): void {
  if (!(value instanceof BitString)) throw new TypeError(`${name} must be a BitString, not ${described(value)}`);
}
