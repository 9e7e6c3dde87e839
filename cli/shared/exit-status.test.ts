import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, openSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { MAIN, runCommand, scratchFolder } from "../fixtures/run-command.js";

const lemmaFile = (shows, extra = "") => `
  import { bits, theory } from "succinct-spec/harness";
  export const one = theory("t", { source: "s", spec: {} }).lemma("one", "One.", { forAll: { s: bits }, shows: ${shows} });
  ${extra}`;
const WRONG_LIBRARY =
  "export default { bits: { load: (b) => b, access: () => 0 }, limits: { bits: { maxLength: 8 } } };";

function folderWith(files) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  return cwd;
}

async function statusWithoutReaders(args, cwd, feed = (stdin) => stdin.end()) {
  const child = spawn(process.execPath, [MAIN, ...args], { cwd });
  child.stdout.destroy();
  child.stderr.destroy();
  child.stdin.on("error", () => {});
  feed(child.stdin);
  return (await once(child, "exit"))[0];
}

describe("with its output closed", () => {
  const files = {
    "false.v": "Lemma a n : n + 0 = n.\nLemma b n : n + 1 = n.\n",
    "true.v": "Lemma a n : n + 0 = n.\nLemma b n : 0 + n = n.\n",
    "false.ts": lemmaFile("({ s }) => s.length < 3"),
    "wrong.mjs": WRONG_LIBRARY,
  };

  test.each([
    [["try", "--file", "false.v"], 1],
    [["try", "--file", "true.v"], 0],
    [["try", "--file", "absent.v"], 2],
  ])("%j still exits with %i", async (args, status) => {
    expect(await statusWithoutReaders(args, folderWith(files))).toBe(status);
  });

  test.each([
    ["check", "--json", "--file", "false.ts"],
    ["conform", "--module", "wrong.mjs"],
  ])("%s fails, and writes its files", async (...args) => {
    const cwd = folderWith(files);
    const asked = ["--html", "r.html", "--junit", "r.xml", "--save-regressions", "r.json"];
    expect(await statusWithoutReaders([...args, ...asked], cwd)).toBe(1);
    expect(["r.html", "r.xml", "r.json"].filter((name) => !existsSync(join(cwd, name)))).toEqual([]);
  });

  test("eval stops reading an endless input, and does not call that a success", async () => {
    const lines = '{"def": "rank", "args": [true, 3, "1011"]}\n'.repeat(1000);
    const forever = (stdin) => stdin.write(lines, (error) => error || forever(stdin));
    expect(await statusWithoutReaders(["eval"], scratchFolder(), forever)).toBe(2);
  });
});

test.runIf(existsSync("/dev/full"))("a result that cannot be written is no success", () => {
  const stdio = ["ignore", openSync("/dev/full", "w"), "pipe"];
  expect(spawnSync(process.execPath, [MAIN, "try", "n + 0 = n"], { stdio, encoding: "utf8" })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: cannot write to standard output/),
  });
});

test.each([
  "process.on('exit', () => { process.exitCode = 0; });",
  "process.on('beforeExit', () => process.exit(0));",
  "setInterval(() => {}, 1000);",
])("a failing run ends, and not with 0, despite %s", (extra) => {
  const cwd = folderWith({ "false.ts": lemmaFile("({ s }) => s.length < 3", extra) });
  expect([1, 2]).toContain(runCommand(["check", "--file", "false.ts"], { cwd }).status);
});

test.each([
  [["--html", "adapter", "--", "node", "./adapter"], /given twice/],
  [["--html", "link", "--", "node", "adapter"], /given twice/],
  [["--junit", "adapter", "--", "sh", "-c", "exec node adapter"], /given twice/],
  [["--html", "library.py", "--", "node", "adapter"], /a program or a proof/],
  [["--html", "", "--", "node", "adapter"], /name is empty/],
  [["--save-regressions", "", "--", "node", "adapter"], /empty|cannot/],
  [["--html", "new/", "--", "node", "adapter"], /folder/],
  [["--html", "out", "--junit", "out/r.xml", "--", "node", "adapter"], /folder/],
  [["--html", "x".repeat(300), "--", "node", "adapter"], /cannot write/],
])("conform %j is refused before the adapter starts", (args, message) => {
  const adapter = 'require("node:fs").writeFileSync("started", "");';
  const cwd = folderWith({ adapter, "library.py": "" });
  symlinkSync("adapter", join(cwd, "link"));
  expect(runCommand(["conform", ...args], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
  expect(readFileSync(join(cwd, "adapter"), "utf8")).toBe(adapter);
  expect(existsSync(join(cwd, "started"))).toBe(false);
});
