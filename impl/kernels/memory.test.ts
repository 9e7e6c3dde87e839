import { spawnSync } from "node:child_process";
import { afterEach, expect, test, vi } from "vitest";
import { suffixArrayFault } from "../../oracles/suffix-certificate.js";
import { MemorySupply } from "./memory.js";

const MIB = 2 ** 20;

afterEach(() => vi.restoreAllMocks());

/** Makes the runtime refuse more than `most` bytes. */
const runtimeWith = (most) =>
  vi.spyOn(WebAssembly, "Memory").mockImplementation(function grant({ initial }) {
    if (initial * 2 ** 16 > most) throw new RangeError("could not allocate memory");
  });

test("after one refusal, every kernel's jobs of every size run plain without asking", async () => {
  vi.resetModules();
  const { BitVector, suffixArray } = await import("../index.js");
  const asked = runtimeWith(0);
  for (let i = 0; i < 1000; i++) {
    expect(BitVector.from("0110").select1Many([1])[0]).toBe(2);
    expect(suffixArray("banana").join()).toBe("5,3,1,0,4,2");
  }
  const vector = BitVector.fromWords(new Uint32Array(2 ** 18).fill(1), 2 ** 23);
  expect(vector.usesKernel).toBe(false);
  expect([...vector.select1Many([0, 1000, 2 ** 18])]).toEqual([0, 32_000, -1]);
  const text = Uint8Array.from({ length: 400_000 }, (_, i) => (i * i) % 251);
  expect(suffixArrayFault(text, suffixArray(text))).toBeUndefined();
  expect(asked).toHaveBeenCalledTimes(1);
});

test("refusals grow ever rarer, and memory that comes free is found", () => {
  const supply = new MemorySupply();
  const asked = runtimeWith(0);
  for (let i = 0; i < 7000; i++) supply.take(MIB);
  expect(asked).toHaveBeenCalledTimes(3);
  runtimeWith(MIB);
  expect(Array.from({ length: 200 }, () => supply.take(MIB)).at(-1)).toBeDefined();
});

test("the refusal of a large memory leaves small ones to be had", () => {
  const supply = new MemorySupply();
  runtimeWith(100 * MIB);
  expect(supply.take(1000 * MIB)).toBeUndefined();
  expect(supply.take(10 * MIB)).toBeDefined();
});

test("more than 4 GiB is never asked for", () => {
  const asked = runtimeWith(Number.POSITIVE_INFINITY);
  expect(new MemorySupply().take(2 ** 32 + 1)).toBeUndefined();
  expect(asked).not.toHaveBeenCalled();
});

test.runIf(process.platform === "linux")("under a limit on address space, the runtime is asked once", () => {
  const script = `
    let asked = 0;
    WebAssembly.Memory = new Proxy(WebAssembly.Memory, { construct: (Memory, [pages]) => (asked++, new Memory(pages)) });
    const { BitVector } = await import(${JSON.stringify(new URL("../../dist/impl/index.js", import.meta.url))});
    console.log(Array.from({ length: 50 }, () => BitVector.from("0110").rank1(3)).join(""), asked);`;
  const limited = ["-c", 'ulimit -v 4000000 && exec "$@"', "sh", process.execPath, "--input-type=module", "-e", script];
  expect(spawnSync("sh", limited, { encoding: "utf8" }).stdout).toBe(`${"2".repeat(50)} 1\n`);
});
