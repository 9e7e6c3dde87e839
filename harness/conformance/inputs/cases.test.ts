import { expect, test } from "vitest";
import { lengthOf } from "../../../oracles/references/repeats.js";
import { modelOf } from "../episode.js";
import { COMMONEST } from "../protocol/conventions.js";
import { ALL_OPERATIONS } from "../protocol/operations.js";
import type { Family } from "../result.js";
import { subjectOf } from "../search/infer-conventions.js";
import { casesOf, DEEP_REACH, DEFAULT_REACH } from "./cases.js";

const subject = (family: Family) => subjectOf({ ops: ALL_OPERATIONS, limits: {} }, family, COMMONEST);

test.each([
  ["bits", 2 ** 20, DEFAULT_REACH],
  ["dyn", 2 ** 13, DEFAULT_REACH],
  ["louds", 2 ** 12, DEFAULT_REACH],
  ["text", 10 ** 5, DEFAULT_REACH],
  ["bits", 2 ** 25, DEEP_REACH],
  ["dfuds", 2 ** 17, DEEP_REACH],
] as const)("%s reaches %d", (family, length, reaches) => {
  const longest = casesOf({ ...subject(family), reach: reaches[family] }, 1).at(-1);
  expect(lengthOf(longest?.episodes()[0].input ?? [])).toBeGreaterThanOrEqual(length);
});

test("the small trees of each size are all there", () => {
  const small = casesOf({ ...subject("louds"), reach: DEFAULT_REACH.louds }, 1).filter(
    ({ source }) => source.name === "all small",
  );
  const catalan = [1, 1, 2, 5, 14, 42, 132, 429, 1430];
  expect(catalan.map((_, i) => small.filter(({ size }) => size === i + 1).length)).toEqual(catalan);
});

test("huge cases are asked and answered past 2^32", () => {
  const cases = casesOf({ ...subject("bits"), reach: { ...DEFAULT_REACH.bits, huge: true } }, 1);
  const [{ input, steps }] = cases.find(({ id }) => id === "bits/past-32-bits/ones-32")?.episodes() ?? [];
  expect(steps.find(({ op }) => op === "rank1")?.groups).toContainEqual([2 ** 32 + 1]);
  expect(modelOf(subject("bits"), input).answer("select0", [[0]])).toEqual([2 ** 32 + 64]);
});
