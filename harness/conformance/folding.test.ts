import { expect, test } from "vitest";
import { folded, unfolded } from "./folding.js";

const failure = (op, size, input, more = {}) => ({
  op,
  kind: "mismatch",
  size,
  input,
  transcript: ["hello 1", `${op.split(".")[0]}.load ${input}`, op],
  message: "wrong",
  confirmed: true,
  ...more,
});
const NOISE = "0110100010111010".repeat(20);
const sizes = (...failures) => folded(failures).map((first) => unfolded([first]).map(({ size }) => size));

test("the smallest comes first, with its like and with noise under it", () => {
  const rank = (size, input) => failure("bits.rank1", size, input);
  expect(sizes(rank(320, NOISE), rank(9, "0*9"), rank(3, "001"), rank(65536, "1*65536"))).toEqual([
    [3, 9, 320],
    [65536],
  ]);
});

test("an odd symbol explains the failures that have it, and no others", () => {
  const sa = (size, input) => failure("text.sa", size, input);
  expect(sizes(sa(2, "255,1"), sa(400, "97*399 128"), sa(7, "97*7"))).toEqual([[2, 400], [7]]);
});

test("other places, words, kinds and operations stay apart", () => {
  const crash = (size, site) => failure("bits.rank1", size, `0*${size}`, { kind: "crash", site });
  const error = (size, message) => failure("bits.rank1", size, `0*${size}`, { kind: "error", message });
  expect(sizes(crash(1, "a.c:1"), crash(2, "a.c:9"), crash(999, "a.c:1"))).toEqual([[1, 999], [2]]);
  expect(sizes(error(1, "index 1"), error(2, "index 22"), error(3, "overflow"))).toEqual([[1, 2], [3]]);
  expect(sizes(crash(1), error(1, ""), failure("bits.rank0", 1, "0"))).toEqual([[1], [1], [1]]);
});

test("a crash that needs an earlier load stands under one that needs none, whatever its operation", () => {
  const transcript = ["hello 1", "text.load 200*50", "text.sa", "text.load 7"];
  const later = failure("text.load", 1, "7", { kind: "crash", transcript });
  expect(sizes(later, failure("text.sa", 40, "200*40", { kind: "crash" }))).toEqual([[40, 1]]);
  expect(sizes(later, failure("bits.rank1", 40, "1*40", { kind: "crash" }))).toEqual([[1], [40]]);
});
