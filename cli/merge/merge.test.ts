import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCommand, scratchFolder } from "../fixtures/run-command.js";

const PATTERNS = ["rank_select.rank_leq", "rank_select.rank_addn", "rank_select.selectK"];
const check = (...flags) => JSON.parse(runCommand(["check", ...PATTERNS, "--json", "--seed", "3", ...flags]).stdout);
const untimed = (report) => JSON.stringify(report, (key, value) => (key === "milliseconds" ? 0 : value));

function merge(reports, ...flags) {
  const cwd = scratchFolder();
  const names = reports.map((report, i) => {
    writeFileSync(join(cwd, `${i}.json`), `\ufeff${JSON.stringify(report)}`, "utf16le");
    return `${i}.json`;
  });
  return { cwd, ...runCommand(["merge", ...names, ...flags], { cwd }) };
}

const [first, second] = [check("--shard", "1/2"), check("--shard", "2/2")];

test("shards, in any order, merge into the report of an unsharded run", () => {
  expect(first.lemmas).toHaveLength(2);
  expect(untimed(JSON.parse(merge([second, first], "--json").stdout))).toBe(untimed(check()));
});

test("a failure in one shard fails the merged run, in every report", () => {
  const failing = { ...second, lemmas: [{ ...second.lemmas[0], verdict: "inconclusive", reason: "out of time" }] };
  const { cwd, status } = merge([first, failing], "--junit", "j.xml", "--markdown", "m.md", "--html", "new/r.html");
  expect(status).toBe(1);
  for (const name of ["j.xml", "m.md", "new/r.html"])
    expect(readFileSync(join(cwd, name), "utf8")).toContain("out of time");
});

test.each([
  [/shard 2\/2 is missing/, () => [first]],
  [/both shard 1\/2/, () => [first, first]],
  [/seed 3, but 1.json has 4/, () => [first, { ...second, seed: 4 }]],
  [/is shard 2\/3/, () => [first, { ...second, shard: { index: 2, count: 3 } }]],
  [/had 3 lemmas/, () => [first, { ...second, lemmas: [] }]],
  [/version 2.*upgrade/, () => [{ ...first, version: 2 }]],
  [/"format" must be/, () => [[]]],
  [/\/lemmas\/0 must have required property/, () => [{ ...first, lemmas: [{}] }]],
])("refuses with %s", (message, reports) => {
  expect(merge(reports())).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("a report may not overwrite an input", () => {
  expect(merge([first, second], "--html", "0.json")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/overwrite/),
  });
});
