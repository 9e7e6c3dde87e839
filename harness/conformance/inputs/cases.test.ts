import { expect, test } from "vitest";
import { lengthOf } from "../../../oracles/references/repeats.js";
import { modelOf } from "../episode.js";
import { ALL_OPERATIONS, familyNamed, operationNamed, subjectOf } from "../families/index.js";
import type { Family } from "../family.js";
import { COMMONEST } from "../protocol/conventions.js";
import { casesOf } from "./cases.js";

const subject = (family: string) =>
  subjectOf({ ops: ALL_OPERATIONS, limits: {} }, familyNamed(family) as Family, COMMONEST);

test.each([
  ["bits", 2 ** 20, "default"],
  ["dyn", 2 ** 13, "default"],
  ["louds", 2 ** 12, "default"],
  ["text", 10 ** 5, "default"],
  ["bits", 2 ** 25, "deep"],
  ["dfuds", 2 ** 17, "deep"],
] as const)("%s reaches %d", (family, length, profile) => {
  const longest = casesOf({ ...subject(family), reach: subject(family).family.reach[profile] }, 1).at(-1);
  expect(lengthOf(longest?.episodes()[0].input ?? [])).toBeGreaterThanOrEqual(length);
});

test("the small trees of each size are all there", () => {
  const small = casesOf({ ...subject("louds"), reach: subject("louds").family.reach.default }, 1).filter(
    ({ source }) => source.name === "all small",
  );
  const catalan = [1, 1, 2, 5, 14, 42, 132, 429, 1430];
  expect(catalan.map((_, i) => small.filter(({ size }) => size === i + 1).length)).toEqual(catalan);
});

test("huge cases are asked and answered past 2^32", () => {
  const cases = casesOf({ ...subject("bits"), reach: { ...subject("bits").family.reach.default, huge: true } }, 1);
  const [{ input, steps }] = cases.find(({ id }) => id === "bits/past-32-bits/ones-32")?.episodes() ?? [];
  expect(steps.find(({ op }) => op.name === "rank1")?.groups).toContainEqual([2 ** 32 + 1]);
  expect(operationNamed("bits.select0")?.answer(modelOf(subject("bits"), input), [[0]])).toEqual([2 ** 32 + 64]);
});
