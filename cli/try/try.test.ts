import { copyFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../oracles/package-file.js";
import { runCommand, scratchFolder } from "../fixtures/run-command.js";

test("a false statement gets its counterexample on one line", () => {
  const { stdout, status } = runCommand(["try", "rank b (select b j s) s = j"]);
  expect(stdout).toMatch(
    /^refuted: b = false, j = 1, s = \[::\] {6}left 0, right 1\n.*paste:\n +Lemma statement_refuted /,
  );
  expect(status).toBe(1);
});

test("a true statement exits with 0, and its JSON has the promised fields", () => {
  const { stdout, status } = runCommand(["try", "n < 5 ⟹ n * n ≤ 16", "--syntax", "isabelle", "--json"]);
  expect(JSON.parse(stdout)).toMatchObject({
    format: "succinct-spec/try",
    version: 1,
    verdict: "holds",
    cases: 5,
    counterexample: null,
  });
  expect(status).toBe(0);
});

test.each([
  [["try", "rank b i \u001b[2J"], 'error: column 10: unknown symbol "\\u001b"'],
  [["try"], "give either a statement or --file"],
  [["try", "--file", "absent.v"], "cannot read absent.v"],
])("%j is refused", (args, message) => {
  expect(runCommand(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a lemma of the catalogue is found by its name", () => {
  const report = JSON.parse(runCommand(["try", "--hypotheses", "selectK", "--json"]).stdout);
  expect(report).toMatchObject({
    id: "rank_select.selectK",
    needs: [{ finding: "needed", witness: { values: { j: 1 } } }],
  });
});

test("a file is read as Windows and a PDF leave it, and goes on after a statement that cannot be read", () => {
  const file = join(scratchFolder(), "saved.v");
  const text =
    "\ufeffLemma odd_one : wibble 1.\r\nLemma primed (n\u2019 : nat) :\u00a0n\u2019 < 3 -> n\u2019 \u2212 3 = 0.\r\n";
  writeFileSync(file, Buffer.from(text, "utf16le"));
  const { stdout, status } = runCommand(["try", "--file", file]);
  expect(stdout).toContain('odd_one (line 1): not read: line 1, column 17: unknown name "wibble"');
  expect(stdout).toContain("primed (line 2): holds: no counterexample in 3 cases, the whole domain");
  expect(status).toBe(1);
});

test("the example of own lemmas runs from outside the checkout", () => {
  const cwd = scratchFolder();
  copyFileSync(packageFile("examples/own-lemmas.ts"), join(cwd, "own-lemmas.ts"));
  const { stdout, status } = runCommand(["check", "--file", "own-lemmas.ts", "--jobs", "1", "--json"], { cwd });
  expect(JSON.parse(stdout).lemmas).toMatchObject([
    { id: "runs.at_most_rank", verdict: "holds" },
    { id: "runs.add_up", verdict: "holds" },
    { id: "runs.always_add_up", verdict: "refuted" },
  ]);
  expect(status).toBe(0);
});
