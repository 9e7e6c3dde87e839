import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { PROBE_GLOBAL, Probe } from "./probe.js";
import { instrumentScripts } from "./scripts.js";

const SOURCE = "let i = 0;\nwhile (i < 3) i++;\ni;";
const { scripts, mutants } = await instrumentScripts(new Map([["a.ts", SOURCE]]));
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

test("a number is made one less and one more, also as the body of an arrow function, but not as a type or a key", async () => {
  const made = await instrumentScripts(new Map([["c.ts", "const f = (): 7 => 1_0;\nf() + { 5: 0.5 }[0x5];"]]));
  const numbers = made.mutants.filter(({ replacement }) => /^(0x)?\d+$/.test(replacement));
  const answers = numbers.map(({ id }) =>
    runInNewContext(made.scripts.get("c.ts"), { [PROBE_GLOBAL]: Object.assign(new Probe(), { active: id }) }),
  );
  expect(numbers.map(({ line, column, original }) => `${line}:${column} ${original}`)).toEqual([
    "1:20 1_0",
    "1:20 1_0",
    "2:18 0x5",
  ]);
  expect(answers).toEqual([9.5, 11.5, Number.NaN]);
});

test("a build of some mutants has their switches and counters alone", async () => {
  const [kept, left] = [mutantTo("4"), mutantTo("i <= 3")];
  const lean = await instrumentScripts(new Map([["a.ts", SOURCE]]), [kept]);
  const runLean = (probe) => runInNewContext(lean.scripts.get("a.ts"), { [PROBE_GLOBAL]: probe });
  const probe = Object.assign(new Probe(), { active: left.id });
  expect(runLean(probe)).toBe(3);
  expect(probe.takeHits()).toEqual({ [kept.place]: 4 });
  expect(runLean(Object.assign(probe, { active: kept.id }))).toBe(4);
});
