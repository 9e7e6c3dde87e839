import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { BitString, BitVector, DynamicBitVector } from "../index.js";

describe("BitVector's memory", () => {
  test("a hundred thousand small vectors live at once, all served by the kernel", () => {
    const vectors = Array.from({ length: 100_000 }, (_, i) => BitVector.fromWords(Uint32Array.of(i), 32));
    const lowestOne = (i) => i.toString(2).length - 1 - i.toString(2).lastIndexOf("1");
    const wrong = vectors.filter((v, i) => !v.usesKernel || v.select1Many([0])[0] !== (i === 0 ? -1 : lowestOne(i)));
    expect(wrong).toHaveLength(0);
  }, 120_000);

  test("dropped vectors are freed during a synchronous loop", () => {
    const [count, bytes] = [120, 2 ** 23];
    const script = fileURLToPath(new URL("fixtures/drop-vectors.mjs", import.meta.url));
    const { peak, inKernel } = JSON.parse(execFileSync(process.execPath, [script, count, bytes], { encoding: "utf8" }));
    expect(inKernel).toBe(count);
    expect(peak).toBeLessThan((count * bytes) / 2);
  }, 120_000);

  test("queries that use another vector while they are read get the right answers", () => {
    const [ones, zeros] = [BitVector.from("1111"), BitVector.from("0000")];
    const queries = {
      length: 1,
      get 0() {
        return zeros.rank0Many([3])[0];
      },
    };
    expect([...ones.rank1Many(queries)]).toEqual([3]);
  });
});

test("typed arrays from another realm are accepted", () => {
  const vector = BitVector.fromWords(runInNewContext("Uint32Array.of(5)"), 3);
  expect([...vector.rank1Many(runInNewContext("Uint32Array.of(1, 3)"))]).toEqual([1, 2]);
});

test("a count of zeros is never -0", () => {
  const counts = [
    BitVector.from("01").rank0(-0),
    DynamicBitVector.from("01").rank0(-0),
    BitString.from("01").count(0, 0, -0),
  ];
  expect(counts).toEqual([0, 0, 0]);
});
