import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { packageFile } from "../oracles/package-file.js";

const bench = (...args) =>
  spawnSync(process.execPath, [packageFile("dist/bench/main.js"), ...args], { encoding: "utf8" });

test("our suffix arrays are libdivsufsort's", () => {
  const { status, stdout } = bench("suffix-array", "--quick", "--repeats", "1");
  expect(stdout.match(/libdivsufsort \|.*\| agree \|/g)).toHaveLength(5);
  expect(status).toBe(0);
});

test("so are our transforms, their inverses and our counts", () => {
  const { status, stdout } = bench("text-operations", "--quick", "--repeats", "1");
  expect(stdout.match(/libdivsufsort \|.*\| agree \|/g)).toHaveLength(12);
  expect(status).toBe(0);
});

test("an unknown benchmark is refused with the names there are", () => {
  expect(bench("nothing")).toMatchObject({ status: 2, stderr: expect.stringMatching(/there are .*suffix-array/) });
});
