import { checkIndex, checkNatural, checkPosition } from "../guards.js";
import { type BitIndex, buildIndex, rank, select } from "./bit-index.js";
import type { RankSelect } from "./rank-select.js";
import { type BitSource, bitAt, checkWords, highestOne, lowestOne, maskBefore, packBits, wordOf } from "./words.js";

/** A fixed sequence of up to 2^36 bits, with constant-time rank and sampled select. Positions count from 0. */
export class BitVector implements RankSelect {
  readonly length: number;
  readonly #index: BitIndex;

  private constructor(words: Uint32Array, length: number) {
    checkWords(words, length);
    this.length = length;
    this.#index = buildIndex(words, length);
  }

  /** From a string of `0` and `1`, or an array-like of booleans or of 0 and 1. */
  static from(bits: BitSource): BitVector {
    return new BitVector(packBits(bits), bits.length);
  }

  /** From a copy of the first `length` bits of `words`, least significant bit first. */
  static fromWords(words: Uint32Array, length: number): BitVector {
    return new BitVector(words, length);
  }

  access(i: number): boolean {
    checkIndex("index", i, this.length);
    return bitAt(this.#index.words, i);
  }

  rank1(i: number): number {
    checkPosition("position", i, this.length);
    return rank(this.#index, i);
  }

  rank0(i: number): number {
    const ones = this.rank1(i);
    return i - ones;
  }

  select1(k: number): number {
    checkNatural("occurrence", k);
    return select(this.#index, 1, k);
  }

  select0(k: number): number {
    checkNatural("occurrence", k);
    return select(this.#index, 0, k);
  }

  /** The last one at or before `i`, for `i` in `0..length - 1`; -1 when there is none. */
  pred1(i: number): number {
    return this.#pred(1, i);
  }

  /** The last zero at or before `i`, for `i` in `0..length - 1`; -1 when there is none. */
  pred0(i: number): number {
    return this.#pred(0, i);
  }

  /** The first one at or after `i`, for `i` in `0..length`; -1 when there is none. */
  succ1(i: number): number {
    return this.#succ(1, i);
  }

  /** The first zero at or after `i`, for `i` in `0..length`; -1 when there is none. */
  succ0(i: number): number {
    return this.#succ(0, i);
  }

  #rank(bit: number, i: number): number {
    return bit === 1 ? this.rank1(i) : this.rank0(i);
  }

  /** The word that holds position `i`, with a 1 wherever it has `bit`. */
  #matches(bit: number, i: number): number {
    return this.#index.words[wordOf(i)] ^ (bit - 1);
  }

  #pred(bit: number, i: number): number {
    checkIndex("index", i, this.length);
    const near = this.#matches(bit, i) & ~(-2 << i);
    if (near !== 0) return i - (i & 31) + highestOne(near);
    const before = this.#rank(bit, i);
    return before === 0 ? -1 : select(this.#index, bit, before - 1);
  }

  #succ(bit: number, i: number): number {
    checkPosition("position", i, this.length);
    const near = this.#matches(bit, i) & ~maskBefore(i);
    if (near === 0) return select(this.#index, bit, this.#rank(bit, i));
    const found = i - (i & 31) + lowestOne(near);
    return found < this.length ? found : -1;
  }
}
