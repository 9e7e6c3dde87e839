import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../oracles/package-file.js";
import { runCommand, scratchFolder } from "../fixtures/run-command.js";

const WRONG = ["check", "wrong'", "--file", packageFile("cli/fixtures/unruly-lemmas.ts"), "--json"];
const fileWith = (cases) => JSON.stringify({ format: "succinct-spec/check-regressions", version: 1, cases });

test("a saved counterexample joins those in the file, once, and is tried first", () => {
  const file = join(scratchFolder(), "regressions.json");
  const older = { lemma: "gone.lemma", variables: { n: 1 } };
  writeFileSync(file, fileWith([older]));
  runCommand([...WRONG, "--save-regressions", file]);
  const again = runCommand([...WRONG, "--regressions", file, "--save-regressions", file]);
  expect(JSON.parse(again.stdout).lemmas[0]).toMatchObject({ cases: 1, counterexample: { tester: "saved" } });
  expect(again.stderr).toContain("gone.lemma");
  expect(JSON.parse(readFileSync(file, "utf8")).cases).toEqual([
    older,
    { lemma: "unruly.wrong'", variables: { s: { $bits: "0".repeat(40) } } },
  ]);
});

test("a file of another kind is refused and left as it was", () => {
  const file = join(scratchFolder(), "notes.json");
  writeFileSync(file, '{"mine": true}');
  expect(runCommand([...WRONG, "--save-regressions", file])).toMatchObject({ status: 2, stdout: "" });
  expect(readFileSync(file, "utf8")).toBe('{"mine": true}');
});

test.each([
  [{ s: { $bits: "012" } }, 2, /case 1: the value/],
  [{ t: [] }, 1, /no value for the variable s/],
])("the saved values %j do not pass silently", (variables, status, message) => {
  const file = join(scratchFolder(), "regressions.json");
  writeFileSync(file, fileWith([{ lemma: "unruly.wrong'", variables }]));
  const run = runCommand([...WRONG, "--regressions", file]);
  expect(run.status).toBe(status);
  expect(run.stdout + run.stderr).toMatch(message);
});
