import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { FAMILY_NAMES } from "../../harness/conformance/families/index.js";
import { runCommand, scratchFolder } from "../fixtures/run-command.js";
import { LANGUAGES, starterNamed } from "./starters.js";
import { cutTo, familiesIn, readTemplate } from "./template.js";
import { WORKFLOW_FILE } from "./workflow.js";

const stepsIn = (root) => parse(readFileSync(join(root, WORKFLOW_FILE), "utf8")).jobs.conform.steps;

test("init writes an adapter, and never over a file", () => {
  const cwd = scratchFolder();
  expect(runCommand(["init", "Python"], { cwd }).stdout).toContain("conform -- python3 adapter.py");
  expect(readFileSync(join(cwd, "adapter.py"), "utf8")).toContain("bits.rank1");
  writeFileSync(join(cwd, "adapter.py"), "mine");
  expect(runCommand(["init", "python"], { cwd }).stderr).toContain("exists already");
  expect(readFileSync(join(cwd, "adapter.py"), "utf8")).toBe("mine");
});

test.each([
  [["cobol"], "choose from python, rust"],
  [["c", "--family", "bits,trie", "--ci"], 'no family "trie"; choose from bits, bp'],
  [["sdsl", "--family", "dyn"], 'no family "dyn"'],
  [["go", "--ci", "--out", "$" + "{{ github.sha }}"], "for an expression"],
])("init %j is refused, and writes nothing", (args, reason) => {
  const cwd = scratchFolder();
  const { status, stderr } = runCommand(["init", ...args], { cwd });
  expect([status, stderr, readdirSync(cwd)]).toEqual([2, expect.stringContaining(reason), []]);
});

test.each(Object.entries(LANGUAGES))("the %s starter has every family of the protocol", (_, { template }) => {
  expect(familiesIn(readTemplate(template)).sort()).toEqual([...FAMILY_NAMES].sort());
});

test("a template is cut to the parts that any of the families needs", () => {
  const template = "top\n// part: a b\nshared\n  # part: b\nonly b\n// part: c\nonly c\n// part: all\nend\n";
  expect(cutTo(template, ["a", "c"])).toBe("top\nshared\nonly c\nend\n");
});

test.each([
  ["c", "divsufsort.c", "starters/adapter.c"],
  ["C++", "sdsl.cpp", "starters/adapter.cpp"],
  ["golang", "suffixarray.go", "starters/adapter.go"],
  ["ts", "mnemonist.mjs", "starters/adapter.mjs"],
  ["sdsl-lite", "sdsl.cpp", "sdsl.cpp"],
])("%s stands for %s, and with a family for %s", (name, ...templates) => {
  expect([false, true].map((hasFamilies) => starterNamed(name, hasFamilies).starter.template)).toEqual(templates);
});

test("the workflow goes to the repository's root, and builds and runs the adapter in its folder", () => {
  const root = scratchFolder();
  for (const folder of [".git", "tests"]) mkdirSync(join(root, folder));
  runCommand(["init", "rust", "--ci", "--out", "a: #b"], { cwd: join(root, "tests") });
  expect(stepsIn(root).filter((step) => step["working-directory"] === "tests/a: #b")).toMatchObject([
    { run: "rustc -O adapter.rs" },
    { run: expect.stringMatching(/succinct-spec conform .* -- \.\/adapter$/) },
  ]);
});

test("a workflow can be added to an adapter, and is never written over", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, "adapter.py"), "mine");
  expect(runCommand(["init", "python", "--ci"], { cwd }).stdout).toContain("Kept adapter.py");
  expect(runCommand(["init", "java", "--ci"], { cwd }).stderr).toContain("conform.yml exists already");
  expect(readdirSync(cwd)).toEqual([".github", "adapter.py"]);
  expect(readFileSync(join(cwd, "adapter.py"), "utf8")).toBe("mine");
  expect(stepsIn(cwd)).toContainEqual({ run: expect.stringContaining("-- python3 adapter.py") });
});
