import { checkArrayLike, checkIndex, checkNatural, checkPosition } from "../guards.js";
import type { KernelOption } from "../kernels/kernel.js";
import { type BitIndex, buildIndex, occurrences, rank } from "./bit-index.js";
import {
  buildInKernel,
  type KernelIndex,
  rankInKernel,
  repaysKernel,
  type Selector,
  selectInKernel,
  selectorOf,
} from "./bit-kernel.js";
import { nearRank as importedNearRank, nearRankEnd } from "./near-rank.js";
import type { RankSelect } from "./rank-select.js";
import { type BitSource, bitAt, checkWords, highestOne, lowestOne, maskBefore, packBits, wordOf } from "./words.js";

/** V8 looks an import up at each call, but folds a constant of the module. */
const nearRank = importedNearRank;

export interface BitVectorOptions extends KernelOption {}

/** The bytes in each of a bit vector's tables. */
export interface BitVectorSpace {
  readonly bits: number;
  /** The directory, which select reads too. */
  readonly rank: number;
  readonly select0: number;
  readonly select1: number;
}

/** The key under which a tree reads and selects with no check of an argument. The package does not export it. */
export const UNCHECKED: unique symbol = Symbol("unchecked");

/**
 * A fixed sequence of up to 2^36 bits, with constant-time rank and sampled select. Positions count from 0.
 * Below 2^32 bits, a WebAssembly kernel builds the tables and answers the batches.
 */
export class BitVector implements RankSelect {
  readonly length: number;
  readonly #index: BitIndex;
  readonly #inKernel?: KernelIndex;
  readonly #selectors: readonly Selector[];
  // What a single rank reads, each one load away.
  readonly #words: Uint32Array;
  readonly #directory: Uint32Array;
  readonly #nearRankEnd: number = 0;

  private constructor(words: Uint32Array, length: number, { kernel = true }: BitVectorOptions = {}) {
    checkWords(words, length);
    this.length = length;
    this.#inKernel = kernel ? buildInKernel(words, length) : undefined;
    this.#index = this.#inKernel ?? buildIndex(words, length);
    this.#selectors = [0, 1].map((bit) => selectorOf(this.#index, bit));
    this.#words = this.#index.words;
    this.#directory = this.#index.directory;
    this.#nearRankEnd = nearRankEnd(length);
  }

  /** From a string of `0` and `1`, or an array-like of booleans or of 0 and 1. */
  static from(bits: BitSource, options?: BitVectorOptions): BitVector {
    return new BitVector(packBits(bits), bits.length, options);
  }

  /** From a copy of the first `length` bits of `words`, least significant bit first. */
  static fromWords(words: Uint32Array, length: number, options?: BitVectorOptions): BitVector {
    return new BitVector(words, length, options);
  }

  /** Whether the kernel serves this vector. It is false when declined, from 2^32 bits, or when it got no memory. */
  get usesKernel(): boolean {
    return this.#inKernel !== undefined;
  }

  get [UNCHECKED](): { readonly words: Uint32Array; readonly selectors: readonly Selector[] } {
    return { words: this.#index.words, selectors: this.#selectors };
  }

  get space(): BitVectorSpace {
    const { words, directory, samples } = this.#index;
    const [select0, select1] = samples.map(({ positions, lows }) => positions.byteLength + lows.byteLength);
    return { bits: words.byteLength, rank: directory.byteLength, select0, select1 };
  }

  access(i: number): boolean {
    checkIndex("index", i, this.length);
    return bitAt(this.#index.words, i);
  }

  rank1(i: number): number {
    if (typeof i === "number" && (i | 0) === i && i >>> 0 < this.#nearRankEnd >>> 0) {
      return nearRank(this.#words, this.#directory, i);
    }
    checkPosition("position", i, this.length);
    return rank(this.#index, i);
  }

  rank0(i: number): number {
    // In this order, -0 gives 0.
    return 0 - this.rank1(i) + i;
  }

  select1(k: number): number {
    checkNatural("occurrence", k);
    return this.#select(1, k);
  }

  select0(k: number): number {
    checkNatural("occurrence", k);
    return this.#select(0, k);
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

  /** `rank1` of each position, written to `answers` if given. A `Uint32Array` of queries is the fastest. */
  rank1Many(positions: ArrayLike<number>, answers?: Float64Array): Float64Array {
    return this.#many(1, positions, answers, rankInKernel, (i) => this.rank1(i));
  }

  /** `rank0` of each position; see `rank1Many`. */
  rank0Many(positions: ArrayLike<number>, answers?: Float64Array): Float64Array {
    return this.#many(0, positions, answers, rankInKernel, (i) => this.rank0(i));
  }

  /** `select1` of each `k`; see `rank1Many`. */
  select1Many(ks: ArrayLike<number>, answers?: Float64Array): Float64Array {
    return this.#many(1, ks, answers, selectInKernel, (k) => this.select1(k));
  }

  /** `select0` of each `k`; see `rank1Many`. */
  select0Many(ks: ArrayLike<number>, answers?: Float64Array): Float64Array {
    return this.#many(0, ks, answers, selectInKernel, (k) => this.select0(k));
  }

  #many(
    bit: number,
    queries: ArrayLike<number>,
    given: Float64Array | undefined,
    answerInKernel: typeof rankInKernel,
    answerOne: (query: number) => number,
  ): Float64Array {
    const answers = answersFor(queries, given);
    if (this.#inKernel && repaysKernel(this.#inKernel, answers.length)) {
      answerInKernel(this.#inKernel, bit, queries, answers);
    } else {
      for (let q = 0; q < answers.length; q++) answers[q] = answerOne(queries[q]);
    }
    return answers;
  }

  #rank(bit: number, i: number): number {
    return occurrences(bit, i, rank(this.#index, i));
  }

  #select(bit: number, k: number): number {
    return k < this.#index.samples[bit].count ? this.#selectors[bit](k) : -1;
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
    return before === 0 ? -1 : this.#select(bit, before - 1);
  }

  #succ(bit: number, i: number): number {
    checkPosition("position", i, this.length);
    const near = this.#matches(bit, i) & ~maskBefore(i);
    if (near === 0) return this.#select(bit, this.#rank(bit, i));
    const found = i - (i & 31) + lowestOne(near);
    return found < this.length ? found : -1;
  }
}

function answersFor(queries: ArrayLike<number>, given: Float64Array | undefined): Float64Array {
  checkArrayLike("queries", queries);
  if (given === undefined) return new Float64Array(queries.length);
  if (given?.[Symbol.toStringTag] !== "Float64Array" || given.length !== queries.length) {
    throw new TypeError(`answers must be a Float64Array of length ${queries.length}`);
  }
  if (given.buffer === (queries as Uint32Array).buffer)
    throw new TypeError("answers must not share the queries' buffer");
  return given;
}
