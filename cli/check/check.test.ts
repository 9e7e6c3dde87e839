import { execSync } from "node:child_process";
import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { packageFile } from "../../oracles/package-file.js";
import { MAIN, runCommand, scratchFolder } from "../fixtures/run-command.js";

const UNRULY = packageFile("cli/fixtures/unruly-lemmas.ts");
const lemmasOf = ({ stdout }) => JSON.parse(stdout).lemmas;

describe("check", () => {
  test("gives the same results on one worker and on three", () => {
    const run = (jobs) =>
      lemmasOf(runCommand(["check", "rank_select.rank_*", "--seed", "9", "--json", "--jobs", jobs])).map(
        ({ milliseconds, ...rest }) => rest,
      );
    const alone = run("1");
    expect(alone.length).toBeGreaterThan(1);
    expect(run("3")).toEqual(alone);
  });

  test("stops and names a lemma that loops or exits, and goes on", () => {
    const run = runCommand(["check", "--file", UNRULY, "--timeout", "3", "--jobs", "1", "--json"]);
    expect(run.status).toBe(1);
    expect(lemmasOf(run)).toMatchObject([
      { id: "unruly.loops", verdict: "inconclusive", reason: expect.stringMatching(/time limit of 3 s.*n = 3/) },
      { id: "unruly.exits", verdict: "inconclusive" },
      { id: "unruly.fine", verdict: "holds", expected: "holds", subjects: ["spec"] },
      { id: "unruly.wrong'", verdict: "refuted" },
      { id: "unruly.true_after_all", verdict: "holds", expected: "refuted" },
    ]);
  });

  test("prints a replay command that works, from outside the checkout", () => {
    const cwd = scratchFolder();
    copyFileSync(UNRULY, join(cwd, "my lemmas.ts"));
    const { stdout } = runCommand(["check", "wrong'", "--file", "my lemmas.ts", "--seed", "4"], { cwd });
    expect(stdout).toContain(`s = "${"0".repeat(40)}"`);
    expect(stdout).not.toContain("\u001b");
    const replay = stdout.match(/replay: (?:npx )?succinct-spec (.*)/)[1];
    const again = execSync(`"${process.execPath}" "${MAIN}" ${replay} || true`, {
      cwd,
      encoding: "utf8",
      stdio: "pipe",
    });
    expect(again.split("\n").slice(0, 4)).toEqual(stdout.split("\n").slice(0, 4));
  });

  test("fails when a false variant survives", () => {
    expect(runCommand(["check", "true_after_all", "--file", UNRULY])).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("must be refuted"),
    });
  });

  test.each([
    [["check", "selctK"], /did you mean rank_select\.[sS]electK/],
    [["show", "rank_selct.selectK"], /did you mean rank_select\.[sS]electK/],
    [["check", "--seed", "1.5"], /whole number/],
    [["check", "--jobs", "0"], /whole number from 1/],
    [["check", "--file", "absent.ts"], /cannot read absent\.ts: no such file/],
    [["chek"], /Did you mean check/],
  ])("refuses %j with status 2", (args, message) => {
    expect(runCommand(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  test.each([
    ["export const = ;", /cannot load/],
    ["export const x = 1;", /exports no lemma/],
  ])("names what is wrong with the module %j", (source, message) => {
    const file = join(scratchFolder(), "lemmas.ts");
    writeFileSync(file, source);
    expect(runCommand(["check", "--file", file])).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});

test("list gives ids", () => {
  expect(lemmasOf(runCommand(["list", "--json"]))).toContainEqual(
    expect.objectContaining({ id: "rank_select.selectK" }),
  );
});
