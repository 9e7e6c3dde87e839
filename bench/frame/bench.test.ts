import { expect, test } from "vitest";
import { Bench } from "./bench.js";
import { benchmarkSection } from "./markdown.js";
import { checksum } from "./sample.js";

/** Takes the given times in turn, and notes each run. */
const scripted = (name, times, answer = 1, log = []) => ({
  name,
  run: () => {
    log.push(name);
    return { seconds: times.shift(), answer };
  },
});

test("contenders take turns, and a ratio is the median of the rounds' ratios", () => {
  const log = [];
  const contenders = [scripted("ours", [1, 8, 2], 1, log), undefined, scripted("peer", [2, 16, 1], 1, log)];
  const [ours, absent, peer] = new Bench(false, 3).race({ work: "w", contenders });
  expect(log).toEqual(["ours", "peer", "ours", "peer", "ours", "peer"]);
  expect([ours.seconds, absent, peer.seconds, peer.ratio]).toEqual([2, undefined, 2, 0.5]);
});

test("the report shows answers that differ, missed targets, and how to install an absent peer", () => {
  const bench = new Bench(false, 1);
  bench.race({ work: "w", operations: 1000, contenders: [scripted("ours", [0.003]), scripted("peer", [0.002], 2)] });
  bench.target("near", 1.5, 1.3);
  bench.target("far", undefined, 1);
  expect(bench.driver("none", { debianPackage: "libnone-dev", header: "none/none.h", link: [] })).toBeUndefined();
  const report = benchmarkSection("b", bench);
  expect(report).toContain("|  | peer | 2.00 µs/op | 1.50 | **differ** |");
  expect(report).toContain("| near | 1.3 | 1.50 | **missed** |");
  expect(report).toContain("| far | 1 |  | not measured |");
  expect(report).toContain("apt-get install g++ libnone-dev");
});

test("the checksum tells apart order and leading zeroes", () => {
  expect(new Set([[1, 2], [2, 1], [0, 1, 2], [], [0]].map(checksum)).size).toBe(5);
});
