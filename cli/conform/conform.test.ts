import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { shortRun } from "../../harness/conformance/fixtures/short-run.js";
import { unfolded } from "../../harness/conformance/folding.js";
import { mergeConformReports } from "../../harness/conformance/merge.js";
import type { ConformReport } from "../../harness/conformance/result.js";
import { readDocument, validated } from "../../harness/support/files/read-document.js";
import { packageFile } from "../../oracles/package-file.js";
import { MAIN, runCommand, scratchFolder } from "../fixtures/run-command.js";
import { ownLibrary } from "../serve/own-library.js";

const unruly = (...args: string[]) => [
  "--",
  process.execPath,
  packageFile("harness/conformance/fixtures/unruly-adapter.mjs"),
  ...args,
];

function conformJson(args: string[]) {
  const { status, stdout, stderr } = runCommand(["conform", "--json", ...args]);
  expect(stderr).toMatch(/^(\w+: [\d,]+ cases?, .*\n)*$/);
  return { status, ...(JSON.parse(stdout) as ConformReport) };
}

describe("an adapter that misbehaves", () => {
  test.each([
    ["exit", "crash", "exited with status 0"],
    ["hang", "timeout", "no reply within"],
    ["noise", "protocol", 'printed "debug: ranking"'],

    ["afterword", "protocol", '"done"'],
    ["short", "protocol", "too few values"],
    ["flood", "protocol", "flooded its output"],
  ])("%s is named as a %s", (manner, kind, cause) => {
    const { status, failures } = conformJson(["--timeout", manner === "hang" ? "1" : "20", ...unruly(manner)]);
    expect(status).toBe(1);
    expect(failures[0]).toMatchObject({ op: "bits.rank1", kind, input: "1011", confirmed: true });
    expect(failures[0].message).toContain(cause);
  });

  test("a crash is shown with its standard error, as text, and the run goes on", () => {
    const { status, stdout } = runCommand(["conform", ...unruly("crash")]);
    expect(status).toBe(1);
    for (const part of [
      "killed by SIGSEGV",
      "index out of bounds\\u0007",
      "unruly\\u001b[31m fails",
      "FAIL bits.access: mismatch on 4 bits",
      '"conventions":{"rank":"exclusive"}',
    ]) {
      expect(stdout).toContain(part);
    }
  });

  test.each(["crlf", "chatter"])("%s is no fault", (manner) => {
    expect(conformJson(unruly(manner))).toMatchObject({ status: 0, verdict: "conforms" });
  });

  test.each([
    [unruly("banner"), 'it printed "Welcome!"'],
    [["--timeout", "0.1", ...unruly("mute")], "flush its output"],
    [["--", "no-such-adapter"], "cannot start no-such-adapter"],
    [[], "give either the adapter's command"],
  ])("the run cannot be made: %#", (args, cause) => {
    const { status, stdout, stderr } = runCommand(["conform", "--json", ...args]);
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toContain(cause);
  });

  test("its standard error is never a command to a CI runner", () => {
    const { stderr } = runCommand(["conform", "--", process.execPath, "-e", "console.error('a\\n::error::b')"]);
    expect(stderr).toContain("| ::error::b");
    expect(runCommand(["conform", ...unruly("crash")]).stdout).toMatch(/^ +\\::error::/m);
  });

  test("neither it nor its child outlives Ctrl-C", async () => {
    const pidFile = join(scratchFolder(), "pids");
    const run = spawn(process.execPath, [MAIN, "conform", "--timeout", "100", ...unruly("parent", pidFile)]);
    const pids = () => (existsSync(pidFile) ? readFileSync(pidFile, "utf8").trim().split("\n") : []);
    await vi.waitFor(() => expect(pids().length).toBeGreaterThanOrEqual(2), { timeout: 60_000 });
    run.kill("SIGINT");
    expect(await once(run, "exit")).toEqual([null, "SIGINT"]);
    const alive = () =>
      spawnSync("ps", ["-o", "stat=", "-p", pids().join(",")], { encoding: "utf8" })
        .stdout.replace(/Z.*/g, "")
        .trim();
    await vi.waitFor(() => expect(alive()).toBe(""), { timeout: 10_000 });
  });
});

describe("saved failures", () => {
  function run(faults: string, ...args: string[]) {
    vi.stubEnv("FAULTS", faults);
    return conformJson(["--module", packageFile("cli/fixtures/small-library.mjs"), ...args]);
  }

  test("a known failure passes; a new one of the same operation fails, and so does one that is gone", async () => {
    const file = join(scratchFolder(), "known.json");
    run("101", "--save-known-failures", file);
    await readDocument(file, "known-failures");
    expect(run("101", "--known-failures", file, "--seed", "2")).toMatchObject({ status: 0, known: [{ input: "101" }] });
    expect(run("101,0011", "--known-failures", file)).toMatchObject({ status: 1, failures: [{ input: "0011" }] });
    expect(run("", "--known-failures", file)).toMatchObject({ status: 1, failures: [], fixed: [{ op: "bits.rank1" }] });
  });

  test("regressions are added to, tried first and replayed", async () => {
    const file = join(scratchFolder(), "regressions.json");
    run("101", "--save-regressions", file);
    const both = run("101,001111", "--regressions", file, "--save-regressions", file);
    expect(unfolded(both.failures).map(({ foundIn }) => foundIn)).toEqual(["regressions/1", "bits/all-small/001111"]);
    await validated(both, "conform", "the report");
    expect(run("001111", "--replay", file)).toMatchObject({ status: 1, profile: "replay", failures: [{ size: 6 }] });
  });

  test.each([
    ["\ufeff> hello 1\r\n> bits.load 10 1*2\r\n> bits.access 0\r\n< ok 1\r\n", 1, ""],
    ["bits.load 1\nbits.rank1 2", 2, '"bits.rank1 2": 2 is outside the domain'],
    ["bits.rank 1", 2, "did you mean bits.rank1"],
    ['{"format": "succinct-spec/conform-regressions", "version": 2}', 2, "upgrade succinct-spec"],
  ])("replays or refuses the file %j", (text, status, message) => {
    const file = join(scratchFolder(), "transcript");
    writeFileSync(file, text);
    expect(runCommand(["conform", "--replay", file, ...unruly("crash")])).toMatchObject({
      status,
      stderr: expect.stringContaining(message),
    });
  });

  test("a file of another kind is not overwritten", () => {
    const file = join(scratchFolder(), "package.json");
    writeFileSync(file, "{}");
    for (const flag of ["--save-regressions", "--save-known-failures"]) {
      expect(runCommand(["conform", flag, file, ...unruly("crash")]).status).toBe(2);
    }
    expect(readFileSync(file, "utf8")).toBe("{}");
  });
});

test("shards merge into the whole run, and only whole runs merge", async () => {
  const library = { bits: ownLibrary(false).bits };
  const shard = async (index: number, seed = 1) => ({
    path: `${index}.json`,
    report: await shortRun(library, 16, { seed, shard: { index, count: 2 } }),
  });
  const [first, second, whole] = [await shard(1), await shard(2), await shortRun(library, 16)];
  const { cases } = whole.families[0];
  const operations = whole.families[0].operations.map(({ milliseconds, ...counts }) => counts);
  expect(mergeConformReports([second, first])).toMatchObject({
    verdict: "conforms",
    families: [{ cases, operations }],
  });
  expect(() => mergeConformReports([first])).toThrow("shard 2/2 is missing");
  const stranger = await shard(2, 7);
  expect(() => mergeConformReports([first, stranger])).toThrow("has seed");
});

test.each([true, false])("the package's own structures conform (kernel: %s)", async (kernel) => {
  const report = await shortRun(ownLibrary(kernel), 130, kernel ? {} : { families: ["bits", "text"] });
  expect(report).toMatchObject({ verdict: "conforms", notes: [] });
});

test("serve answers the protocol, and refuses what it cannot", () => {
  const input = "bits.rank1 0\nbits.load 1001 0*60 1\nbits.rank1 0 4 65\nbits.select1 3\ntext.load 97,98*2\ntext.bwt\n";
  const replies = ["error bits.load must come first", "ok", "ok 0 2 3", "ok none", "ok", "ok 98 98 none 97 97", ""];
  expect(runCommand(["serve"], { input }).stdout.split("\n")).toEqual(replies);
});
