// Lengths that no lemma can afford. Each test takes over a gigabyte.
import { expect, test } from "vitest";
import { BitString, BitVector, JacobsonRank } from "./index.js";

/** One bit in each 32 is 0: the sixth. */
const wordsOf = (length) => new Uint32Array(Math.ceil(length / 32)).fill(~(1 << 5));
const zerosBefore = (i) => Math.floor((i + 26) / 32);

test.each([
  ["the longest that the kernel takes", 2 ** 32 - 1, true],
  ["with more than 2^32 ones", 2 ** 32 + 2 ** 28 + 77, false],
])(
  "a vector %s",
  (_, length, usesKernel) => {
    const vector = BitVector.fromWords(wordsOf(length), length);
    expect(vector.usesKernel).toBe(usesKernel);
    const centres = [2 ** 31, 2 ** 32, Math.floor((2 ** 32 * 32) / 31), length];
    const around = centres.flatMap((centre) => Array.from({ length: 2400 }, (_, j) => centre + j - 1200));
    const positions = around.filter((i) => i < length);
    const [zeros, ones] = [positions.filter((i) => i % 32 === 5), positions.filter((i) => i % 32 !== 5)];
    const numbers = { zeros: zeros.map(zerosBefore), ones: ones.map((i) => i - zerosBefore(i)) };

    expect(positions.filter((i) => vector.access(i))).toEqual(ones);
    expect([...vector.rank0Many([...positions, length])]).toEqual([...positions, length].map(zerosBefore));
    expect(ones.map((i) => vector.rank1(i))).toEqual(numbers.ones);
    expect([...vector.select1Many(numbers.ones)]).toEqual(ones);
    expect([...vector.select0Many(numbers.zeros)]).toEqual(zeros);
    expect(numbers.ones.map((k) => vector.select1(k))).toEqual(ones);
    expect(zeros.map((i) => vector.pred0(i - 1))).toEqual(zeros.map((i) => i - 32));
    expect(zeros.map((i) => vector.succ0(i - 31))).toEqual(zeros);
    expect(vector.select1(length - zerosBefore(length))).toBe(-1);
  },
  300_000,
);

test("a bit string goes past 2^32 bits, and Jacobson's rank refuses it", () => {
  const length = 2 ** 32 + 64;
  const string = BitString.fromWords(wordsOf(length), length);
  expect(string.count(0, 2 ** 32 - 32, 96)).toBe(3);
  expect(string.reverse().cons(0).word(0, 28)).toBe(2 ** 27 - 2);
  expect(() => new JacobsonRank(string)).toThrow(`length ${length} is not an integer from 0 to 4294967295`);
}, 300_000);
