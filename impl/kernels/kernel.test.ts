import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import suffix from "#kernels/suffix";
import { Kernel } from "./kernel.js";

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

test("a kernel that the runtime will not compile gives no workspace", () => {
  expect(new Kernel(btoa("no module")).borrow(1)).toBeUndefined();
});

test("small jobs share a memory, and a large one gets its own", () => {
  const kernel = new Kernel(suffix, 2 ** 17);
  expect(kernel.borrow(2 ** 17).buffer).toBe(kernel.borrow(1).buffer);
  expect(kernel.borrow(2 ** 17 + 1).buffer.byteLength).toBe(3 * 2 ** 16);
  expect(kernel.borrow(1).buffer.byteLength).toBe(2 ** 17);
});

test("a large job's memory serves the next that fits, unless it is too large to keep", () => {
  const kernel = new Kernel(suffix, 2 ** 17);
  expect(kernel.borrow(2 ** 19)).toBe(kernel.borrow(2 ** 18));
  expect(kernel.borrow(2 ** 20).buffer.byteLength).toBe(2 ** 20);
  kernel.borrow(2 ** 28 + 1);
  expect(kernel.borrow(2 ** 18).buffer.byteLength).toBe(2 ** 20);
});

test("there is no memory past 4 GiB", () => {
  expect(new Kernel(suffix).allocate(2 ** 32 + 1)).toBeUndefined();
});

test("a runtime without WebAssembly gets the plain form", () => {
  const library = JSON.stringify(new URL("../../dist/impl/index.js", import.meta.url));
  const script = `import(${library}).then(({ suffixArray }) => console.log(suffixArray("banana").join()))`;
  expect(spawnSync(process.execPath, ["--jitless", "-e", script], { encoding: "utf8" }).stdout).toBe("5,3,1,0,4,2\n");
});

test("the build leaves a kernel that is up to date alone", () => {
  const before = statSync(beside("built/suffix.wasm")).mtimeMs;
  expect(spawnSync(process.execPath, [beside("build.mjs")]).status).toBe(0);
  expect(statSync(beside("built/suffix.wasm")).mtimeMs).toBe(before);
});
