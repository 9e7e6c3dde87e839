import { checkPosition } from "../guards.js";
import { bitsFrom, copyBits, lowBits, MAX_BITS, popcount, WORD_BITS, wordOf } from "./words.js";

/** A spare word at the end lets every read and write touch two words. */
const wordsWithSpare = (bits: number): number => wordOf(bits) + 2;

/** Bits that are only ever added to, so that any number of bit strings can share them. */
export class BitBuffer {
  #words: Uint32Array;
  #used: number;

  /** Starts with a copy of the first `length` bits of `words`. */
  constructor(words: Uint32Array = new Uint32Array(0), length = 0) {
    this.#words = copyBits(words, length, new Uint32Array(wordsWithSpare(length)));
    this.#used = length;
  }

  get used(): number {
    return this.#used;
  }

  /** The `width` bits from position `at`, for a width in `0..32`. */
  read(at: number, width: number): number {
    return lowBits(bitsFrom(this.#words, at), width);
  }

  /** The ones among the `length` bits from position `at`. */
  countOnes(at: number, length: number): number {
    let ones = 0;
    for (let done = 0; done < length; done += WORD_BITS) {
      ones += popcount(this.read(at + done, Math.min(WORD_BITS, length - done)));
    }
    return ones;
  }

  /** Adds the bits of a `value` below 2^width. The buffer doubles when full. */
  append(value: number, width: number): void {
    const at = this.#used;
    checkPosition("length", at + width, MAX_BITS);
    if (wordsWithSpare(at + width) > this.#words.length) {
      this.#words = copyBits(this.#words, at, new Uint32Array(2 * this.#words.length));
    }
    this.#words[wordOf(at)] |= value << at;
    this.#words[wordOf(at) + 1] = (value >>> 1) >>> ~at;
    this.#used = at + width;
  }
}
