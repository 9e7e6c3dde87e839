// Full default runs on the adapters that `init` writes, and on the package's own structures.
import { execSync } from "node:child_process";
import { expect, test } from "vitest";
import type { ConformReport } from "../../harness/conformance/result.js";
import { packageFile } from "../../oracles/package-file.js";
import { MAIN, runCommand, scratchFolder } from "../fixtures/run-command.js";
import { STARTERS } from "../init/starters.js";

const LONG = { timeout: 900_000 };

const conformed = (args: string[], cwd?: string): ConformReport =>
  JSON.parse(runCommand(["conform", "--json", ...args], { cwd }).stdout);

test.each(["python", "rust", "go", "c", "cpp"])("the %s adapter builds and conforms", LONG, (language) => {
  const cwd = scratchFolder();
  const { build, conform } = STARTERS[language];
  expect(runCommand(["init", language], { cwd }).status).toBe(0);
  if (build) execSync(build, { cwd });
  expect(conformed(conform.split(" "), cwd)).toMatchObject({ verdict: "conforms", failures: [] });
});

test.each([
  ["kernel", [], []],
  ["plain", ["--family", "bits,text"], ["--plain"]],
])("the package's own structures conform in their %s form", LONG, (_, flags, serveFlags) => {
  expect(conformed([...flags, "--", process.execPath, MAIN, "serve", ...serveFlags]).failures).toEqual([]);
});

test("mnemonist fails in each of its three structures", LONG, () => {
  const { failures } = conformed(["--module", packageFile("oracles/adapters/mnemonist.mjs")]);
  expect(failures.map(({ op }) => op)).toEqual(expect.arrayContaining(["bits.select1", "dyn.access", "text.sa"]));
  expect(failures.map(({ input }) => input)).toEqual(expect.arrayContaining(["0*32 1", "97,97,97,97,97,97,97"]));
  expect(failures.some(({ op, size }) => op === "text.sa" && size > 256)).toBe(true);
});
