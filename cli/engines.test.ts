import { readFileSync } from "node:fs";
import { subset } from "semver";
import { expect, test } from "vitest";

const read = (name) => JSON.parse(readFileSync(new URL(`../${name}`, import.meta.url), "utf8"));

// An install from git builds the package, so the development dependencies count too.
test("every dependency runs on each Node that the package claims", () => {
  const claimed = read("package.json").engines.node;
  const ranges = Object.entries(read("package-lock.json").packages).map(([path, { engines }]) => [path, engines?.node]);
  expect(ranges.filter(([, range]) => range).length).toBeGreaterThan(10);
  expect(ranges.filter(([, range]) => range && !subset(claimed, range))).toEqual([]);
});
