// Bit strings and fixed-width words: section 4 of Tanaka, Affeldt and Garrigue, "Formal verification of the rank
// function for succinct data structures" (the rank paper). A word has its least significant bit first.
import { type Bits, count, div, drop, iota, nth, TooLarge, take } from "../prelude/index.js";
import { least } from "./search.js";

/** `bsize` (rank paper, 4.1). */
export const bsize = (s: Bits): number => s.length;

/** `bnth` (rank paper, 4.1): bit `i`; 0 past the end. */
export const bnth = (i: number, s: Bits): boolean => nth(false, s, i);

/** `breverse` (rank paper, 4.1). */
export const breverse = (s: Bits): Bits => s.toReversed();

/** `bappend` (rank paper, 4.1). */
export const bappend = (s1: Bits, s2: Bits): Bits => s1.concat(s2);

/** `bcount` (rank paper, 3.1): the occurrences of `b` among the `l` bits from position `i`. */
export const bcount = (b: boolean, i: number, l: number, s: Bits): number => count(b, take(l, drop(i, s)));

/** `bitlen` (rank paper, 4.3): the number of binary digits of `n`; 0 has none. */
export const bitlen = (n: number): number => least((w) => n < 2 ** w);

/** `bword` (rank paper, 4.4): the low `u` bits of `n`. */
export const bword = (u: number, n: number): Bits => iota(0, u).map((i) => div(n, 2 ** i) % 2 === 1);

/** `getword` (rank paper, 4.4): the `w` bits from position `i`, read as a number. */
export function getword(i: number, w: number, s: Bits): number {
  const value = take(w, drop(i, s)).reduceRight((higher, bit) => 2 * higher + Number(bit), 0);
  if (!Number.isSafeInteger(value)) throw new TooLarge("a word's value is past the limit of 2^53 - 1");
  return value;
}

/** `wbitrev` (rank paper, 4.4): the low `w` bits of `n` in the opposite order. */
export const wbitrev = (w: number, n: number): number => getword(0, w, breverse(bword(w, n)));

/** `wcons` (rank paper, 5.2): puts the low `w` bits of `m` in front. */
export const wcons = (w: number, m: number, s: Bits): Bits => bappend(bword(w, m), s);

/** `wnth` (rank paper, 5.2): word `i` of an array of `w`-bit words. */
export const wnth = (w: number, i: number, s: Bits): number => getword(i * w, w, s);

/**
 * `bits_of_nats` (jacobson_rank_complexity.v): the numbers' words, end to end. The width is an argument here, since the
 * source's axiom for its encoding gives one number many widths.
 */
export const bitsOfNats = (w: number, ns: readonly number[]): Bits => ns.flatMap((n) => bword(w, n));
