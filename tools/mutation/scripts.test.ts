import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { PROBE_GLOBAL, Probe } from "./probe.js";
import { instrumentScripts } from "./scripts.js";

const { scripts, mutants } = await instrumentScripts(new Map([["a.ts", "let i = 0;\nwhile (i < 3) i++;\ni;"]]));
const run = (probe) => runInNewContext(scripts.get("a.ts"), { [PROBE_GLOBAL]: probe });
const mutantTo = (replacement) => mutants.find((mutant) => mutant.replacement === replacement);

test("with no mutant on, the code runs as written and its places are counted", () => {
  const probe = new Probe();
  expect(run(probe)).toBe(3);
  expect(probe.takeHits()[mutantTo("i <= 3").place]).toBe(4);
  expect(probe.takeHits()).toEqual({});
});

test("a mutant says where it is, and is switched on by its number", () => {
  expect(mutantTo("i <= 3")).toMatchObject({ file: "a.ts", line: 2, column: 8, original: "i < 3" });
  expect(run(Object.assign(new Probe(), { active: mutantTo("i <= 3").id }))).toBe(4);
});

test("a mutant that loops is stopped by its count", () => {
  const probe = Object.assign(new Probe(), { active: mutantTo("i--").id, stepsLeft: 100 });
  expect(() => run(probe)).toThrow("the mutant loops");
});

test("the body of an arrow function is switched when it is called, not when it is made", async () => {
  const made = await instrumentScripts(new Map([["b.ts", "const add = (a) => (b) => a + b;\nadd(1);"]]));
  const probe = new Probe();
  const addOne = runInNewContext(made.scripts.get("b.ts"), { [PROBE_GLOBAL]: probe });
  expect(addOne(2)).toBe(3);
  probe.active = made.mutants.find(({ original, replacement }) => original === "a + b" && replacement === "{}").id;
  expect(addOne(2)).toBeUndefined();
});
