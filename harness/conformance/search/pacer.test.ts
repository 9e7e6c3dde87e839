import { expect, test } from "vitest";
import { repeated } from "../../../oracles/references/repeats.js";
import { bits } from "../families/bits/index.js";
import { BitsModel } from "../families/bits/model.js";
import { text } from "../families/text/index.js";
import { upTo } from "../inputs/boundaries.js";
import type { Case } from "../inputs/cases.js";
import { COMMONEST } from "../protocol/conventions.js";
import { Pacer } from "./pacer.js";

const step = { op: bits.operations.rank1, groups: upTo(400).map((i) => [250 * i]) };
const model = new BitsModel(repeated([1], 100_000), COMMONEST);
const caseOf = (name: string, size: number) => ({ source: { name }, size }) as Case;

function after(times: readonly number[]) {
  const pacer = new Pacer(15_000, text, []);
  for (const milliseconds of times) pacer.requestTook(milliseconds, step, 50_000);
  return pacer;
}

test("a quick adapter gets every argument, pauses of the machine or not", () => {
  expect(after([1, 3000, 1, 3000, 2]).affordable(step, model)).toBe(step);
});

test("a slow one gets fewer, with both ends among them", () => {
  const { groups } = after([2000, 2000, 2000, 2000, 2000]).affordable(step, model);
  expect(groups.length).toBeGreaterThan(50);
  expect(groups.length).toBeLessThanOrEqual(101);
  expect([groups[0], groups.at(-1)]).toEqual([[0], [100_000]]);
});

test("only the input family that grows quadratically loses its long cases", () => {
  const pacer = new Pacer(15_000, text, []);
  for (const [size, linear, quadratic] of [
    [16_000, 500, 2000],
    [32_000, 1000, 8000],
  ]) {
    pacer.caseTook(linear, caseOf("random", size));
    pacer.caseTook(quadratic, caseOf("one letter", size));
  }
  expect(["random", "one letter"].map((name) => pacer.admits(caseOf(name, 100_000)))).toEqual([true, false]);
});

test("an adapter that is slow on every request gets a sample of the cases at every size", () => {
  const cases = [10, 1000, 100_000].flatMap((size) => upTo(999).map(() => caseOf("random", size)));
  const pacer = new Pacer(15_000, bits, cases);
  pacer.requestTook(20_000, step, 1);
  const admitted = cases.filter((testCase) => {
    const runs = pacer.admits(testCase);
    if (runs) pacer.caseTook(60, testCase);
    return runs;
  });
  for (const size of [10, 1000, 100_000]) {
    expect(admitted.filter((testCase) => testCase.size === size).length).toBeCloseTo(100, -1);
  }
});
