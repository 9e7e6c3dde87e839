// `try` takes booleans for propositions. Debian's coqc does not, so it judges whether the derived statements are Coq.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../cli/fixtures/run-command.js";
import { sortOfShape } from "../harness/notation/sorts/shapes.js";
import { statementOf } from "../harness/statement/derive.js";
import { SortWriter } from "../harness/statement/print/sorts.js";
import { definitions } from "../spec/definitions.js";
import { catalogue } from "./index.js";
import { vocabulary } from "./vocabulary.js";

/** Only sorts are checked, so any distinct ones with decidable equality stand in for the spec's. */
const PREAMBLE = `From mathcomp Require Import all_ssreflect.
Definition tree (A : Type) := option A. Definition set (A : Type) := (A * unit)%type.
Definition color := 'I_2. Definition dtree := 'I_3. Definition deleted_dtree := 'I_4.
Definition Param := 'I_5. Definition Aux := 'I_6.
Parameters Red Black : color.`;

function declaration({ name, parameters, result }) {
  const sorts = new SortWriter("coq");
  const sort = sorts.text(sortOfShape({ kind: "function", from: parameters.map((each) => each.sort), to: result }));
  return `Parameter ${name} : ${sorts.variables.map((variable) => `forall {${variable} : Type}, `).join("")}${sort}.`;
}

test("coqc accepts each derived statement in Coq notation", { timeout: 900_000 }, () => {
  const statements = catalogue
    .filter(({ area, subjects }) => area !== "suffix" && subjects.spec)
    .flatMap((lemma) => statementOf(lemma, vocabulary).text ?? []);
  expect(statements.length).toBeGreaterThan(300);
  const names = new Set(statements.join(" ").match(/[\w']+/g));
  const declared = new Map(definitions.toReversed().map((row) => [row.name, row]));
  const lines = [
    PREAMBLE,
    ...[...declared.values()].filter(({ name }) => names.has(name)).map(declaration),
    "Module Statements.",
    ...statements.map((text) => `${text}\nAbort.`),
    "End Statements.",
  ];
  const file = join(scratchFolder(), "statements.v");
  writeFileSync(file, lines.join("\n"));
  expect(spawnSync("coqc", ["-w", "none", file], { encoding: "utf8" })).toMatchObject({ status: 0, stderr: "" });
});
