import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { compileKernel } from "../../impl/kernels/compile.mjs";
import { KernelInstrumenter } from "./instrument.js";
import { COUNTING } from "./probe.js";

const SOURCE = `export function sum(n: u32): u32 {
  let total: u32;
  total = load<u32>(0, 4);
  for (let i: u32 = 0; i < n && i < 100; i++) total += i;
  if (n === 7) return 0;
  return total;
}
`;

const instrumenter = new KernelInstrumenter("all");
const folder = mkdtempSync(join(tmpdir(), "kernel-"));
writeFileSync(join(folder, "index.ts"), instrumenter.instrument("index.ts", SOURCE));
const module = new WebAssembly.Module(
  await compileKernel(folder, "-O0").finally(() => rmSync(folder, { recursive: true })),
);

function sum(n, mutant, reach = () => undefined) {
  const active = new WebAssembly.Global({ value: "i32", mutable: true }, mutant);
  const fuel = new WebAssembly.Global({ value: "i64", mutable: true }, 1000n);
  const env = { memory: new WebAssembly.Memory({ initial: 1 }) };
  return new WebAssembly.Instance(module, { env, probe: { active, fuel, reach } }).exports.sum(n);
}

const mutantOf = (original, replacement) =>
  instrumenter.mutants.find((mutant) => mutant.original === original && mutant.replacement === replacement);

test("with no mutant on, a kernel answers as written and tells which branches it took", () => {
  const reached = new Set();
  expect(sum(4, COUNTING, (place) => reached.add(place))).toBe(6);
  const missed = instrumenter.places.filter((_, place) => !reached.has(place));
  expect(missed.map(({ line, code, outcome }) => `${line}: ${code} ${outcome}`)).toEqual([
    "4: i < 100 false",
    "5: n === 7 true",
  ]);
});

test.each([
  ["i < n", "i <= n", 10],
  ["total += i", "total -= i", -6],
  ["total += i;", "nothing", 0],
  ["n === 7", "true", 0],
])("%s as %s", (original, replacement, answer) => {
  expect(sum(4, mutantOf(original, replacement).id)).toBe(answer);
});

test("a mutant within a branch is met only where that branch is taken", () => {
  const { place } = instrumenter.mutants.find(({ line, original }) => line === 5 && original === "0");
  expect(instrumenter.places[place]).toMatchObject({ code: "n === 7", outcome: "true" });
});

test("an offset that must be a constant is left alone", () => {
  expect(mutantOf("4", "5")).toBeUndefined();
});
