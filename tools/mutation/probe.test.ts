import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { PROBE_GLOBAL, Probe, withInlineProbe } from "./probe.js";

const INSTRUMENTED = 'let i = 0; while (stryMutAct_9fa48("7") ? true : (stryCov_9fa48("7", "8"), i < 3)) i++; i';
const run = (probe) => runInNewContext(withInlineProbe(INSTRUMENTED), { [PROBE_GLOBAL]: probe });

test("with no mutant on, the code runs as written and its places are counted", () => {
  const probe = new Probe();
  expect(run(probe)).toBe(3);
  expect(probe.takeHits()).toEqual({ 7: 4, 8: 4 });
  expect(probe.takeHits()).toEqual({});
});

test("a mutant that loops is stopped by its count", () => {
  expect(() => run(Object.assign(new Probe(), { active: 7, stepsLeft: 100 }))).toThrow("the mutant loops");
});
