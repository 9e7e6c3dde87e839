import { type Bit, bitValue, checkPosition } from "../guards.js";
import { BitString, checkBitString } from "./bit-string.js";
import { highestOne, reverseBits, WORD_RANGE } from "./words.js";

const digitsOf = (n: number): number => highestOne(n) + 1;

/** An array grows backwards at its front, so each word goes in reversed. */
const pushed = (array: BitString, width: number, n: number): BitString => array.consWord(width, reverseBits(n, width));

/**
 * Jacobson's constant-time rank for fewer than 2^32 bits, with the parameters and bit-packed directories of Tanaka,
 * Affeldt and Garrigue. Its directories take o(n) bits; `BitVector` is several times faster.
 */
export class JacobsonRank {
  readonly length: number;
  /** The counts before each big block, and before each small block within its big one, as fixed-width words. */
  readonly directories: readonly [BitString, BitString];
  readonly #bits: BitString;
  readonly #bit: number;
  /** Both the bits in a small block and the small blocks in a big one. */
  readonly #blockSize: number;
  readonly #bigWidth: number;
  readonly #smallWidth: number;

  /** Indexes the occurrences of `bit`. */
  constructor(bits: BitString, bit: Bit = true) {
    checkBitString("bits", bits);
    checkPosition("length", bits.length, WORD_RANGE - 1);
    const size = digitsOf(bits.length) + 1;
    this.length = bits.length;
    this.#bits = bits;
    this.#bit = bitValue("bit", bit);
    this.#blockSize = size;
    this.#bigWidth = Math.max(1, digitsOf(bits.length - (bits.length % size)));
    this.#smallWidth = Math.max(1, digitsOf((size - 1) * size));
    this.directories = this.#buildDirectories();
  }

  /** The occurrences in `[0, i)`, for `i` in `0..length`. */
  rank(i: number): number {
    checkPosition("position", i, this.length);
    const small = Math.floor(i / this.#blockSize);
    const big = Math.floor(small / this.#blockSize);
    const start = small * this.#blockSize;
    return (
      this.directories[0].word(big * this.#bigWidth, this.#bigWidth) +
      this.directories[1].word(small * this.#smallWidth, this.#smallWidth) +
      this.#bits.count(this.#bit, start, i - start)
    );
  }

  #buildDirectories(): readonly [BitString, BitString] {
    const size = this.#blockSize;
    let [first, second] = [BitString.from(""), BitString.from("")];
    let [total, beforeBig] = [0, 0];
    for (let small = 0; small * size <= this.length; small++) {
      if (small > 0) total += this.#bits.count(this.#bit, (small - 1) * size, size);
      if (small % size === 0) {
        beforeBig = total;
        first = pushed(first, this.#bigWidth, total);
      }
      second = pushed(second, this.#smallWidth, total - beforeBig);
    }
    return [first.reverse(), second.reverse()];
  }
}
