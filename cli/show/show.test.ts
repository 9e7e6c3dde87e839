import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCommand, scratchFolder } from "../fixtures/run-command.js";

const SELECT_K = /Lemma selectK \(T : eqType\) .*\(j : nat\) :\n +j <= count_mem b s -> {2}\(\* present \*\)\n/;

test("show gives the sentence, the statement, the source and the subjects, and generators only when asked", () => {
  const { stdout } = runCommand(["show", "rank_select.selectK"]);
  expect(stdout).toMatch(SELECT_K);
  expect(stdout).toMatch(/j-th occurrence.*rank_select\.v.*subjects +spec/s);
  expect(stdout).not.toContain("occurrenceIn");
  expect(runCommand(["show", "rank_select.selectK", "--generators"]).stdout).toMatch(/drawn as .*j: occurrenceIn/s);
});

test("JSON keeps the code under statement, and adds what is shown", () => {
  const [{ statement, shown }] = JSON.parse(runCommand(["show", "rank_select.selectK", "--json"]).stdout).lemmas;
  expect(statement.hypotheses).toEqual([{ name: "present", text: "j <= count(b, s)" }]);
  expect(shown).toEqual({ syntax: "coq", text: expect.stringMatching(SELECT_K) });
});

test("try reads what --statement prints, and refutes it without its hypothesis", () => {
  const { stdout } = runCommand(["show", "--statement", "Suffix_Util.valid_suffix"]);
  expect(runCommand(["try", stdout])).toMatchObject({ status: 0, stdout: expect.stringMatching(/^holds/) });
  expect(runCommand(["try", stdout.replace(/ +and iInside.*\n/, "")]).stdout).toMatch(/^refuted/);
});

test.each([
  [["rank_select.selectK", "Suffix_Util.valid_suffix"], "some of these lemmas are in Coq and some in Isabelle"],
  [["mzipA"], "tree_traversal.mzipA has no derived statement, since "],
])("--statement refuses %j", (patterns, message) => {
  const refusal = { status: 2, stdout: "", stderr: expect.stringContaining(message) };
  expect(runCommand(["show", "--statement", ...patterns])).toMatchObject(refusal);
});

test("a user's lemma is derived where it can be, and else is code with its helpers and generators", () => {
  const file = join(scratchFolder(), "mine.ts");
  writeFileSync(
    file,
    `import { atMost, bits, theory, upTo } from "succinct-spec/harness";
    import { loudsChildren, rank } from "succinct-spec/spec";
    const { lemma } = theory("mine", { source: "notes" });
    const lastOne = (s: readonly boolean[]): number => s.lastIndexOf(true);
    export const lemmas = [
      lemma("plain", "", { forAll: { s: bits, i: upTo(9) }, shows: ({ s, i }) => atMost(rank(true, i, s), i) }),
      lemma("coded", "", { forAll: { s: bits }, shows: ({ s }) => lastOne(s) + loudsChildren(s, 0) <= 2 * s.length }),
    ];`,
  );
  const { stdout } = runCommand(["show", "--file", file, "mine"]);
  expect(stdout).toContain("    i <= 9 ->  (* iInRange *)\n    rank true i s <= i.\n");
  expect(stdout).toContain("shows     lastOne(s) + LOUDS_children(s, 0) <= 2 * s.length\n  where     lastOne = (s) =>");
  expect(stdout).toMatch(/since it uses \.lastIndexOf \(in lastOne\)\n {2}drawn as {2}s: bits\n/);
});

test("the page shows the same statement, also from a stored report unless the lemma has changed since", () => {
  const [page, stored] = ["page.html", "report.json"].map((name) => join(scratchFolder(), name));
  const report = runCommand(["check", "rank_select.selectK", "--json", "--html", page]).stdout;
  const statement = "rank b (select b j s) s = j.";
  expect(readFileSync(page, "utf8")).toContain(statement);
  for (const [text, shown] of [
    [report, statement],
    [report.replace("j <= count(b, s)", "j === 0"), "present: j === 0"],
  ]) {
    writeFileSync(stored, text);
    runCommand(["merge", stored, "--html", page]);
    expect(readFileSync(page, "utf8")).toContain(shown);
  }
});
