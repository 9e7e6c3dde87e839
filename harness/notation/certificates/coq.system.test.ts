// Coq itself accepts the counterexamples, which holds our evaluator to its own.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generatedStatements } from "../fixtures/generated-statements.js";
import { MATHCOMP, STDLIB } from "../fixtures/refuted-in-coq.js";
import { triedFiles } from "../fixtures/tried.js";

const GENERATED = 150;

function coqc(text: string) {
  const folder = mkdtempSync(join(tmpdir(), "certificates-"));
  try {
    writeFileSync(join(folder, "Checked.v"), text);
    const { status, stderr, error } = spawnSync("coqc", ["-w", "none", "Checked.v"], { cwd: folder, encoding: "utf8" });
    const line = Number(/line (\d+)/.exec(stderr ?? "")?.[1]);
    return {
      status,
      fault:
        error?.message ??
        (line
          ? `${text
              .split("\n")
              .slice(line - 2, line)
              .join("\n")}\n${stderr}`
          : ""),
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

function certificatesOf(preamble: string, statements: readonly string[]) {
  const lemmas = statements.map((text, i) => `Lemma s${i} ${text}.`);
  return triedFiles({ "a.v": [preamble, ...lemmas].join("\n") }).map((result) =>
    typeof result === "string" ? undefined : result.certificate,
  );
}

test.each([MATHCOMP, STDLIB])("coqc accepts the certificates for $name", ({ preamble, statements, vocabulary }) => {
  const written = certificatesOf(preamble, statements);
  expect(statements.filter((_, i) => !written[i])).toEqual([]);
  const generated = certificatesOf(preamble, generatedStatements(vocabulary, GENERATED, 1)).flatMap(
    (text) => text?.replace("Lemma s", "Lemma g") ?? [],
  );
  expect(generated.length).toBeGreaterThan(GENERATED * 0.8);
  expect(coqc([preamble, ...written, ...generated].join("\n"))).toEqual({ status: 0, fault: "" });
});

test("coqc refuses a certificate whose case is no counterexample", () => {
  const [certificate] = certificatesOf("", ["n : n * n = n"]);
  expect(coqc(certificate?.replace("claim 2", "claim 1") ?? "").status).toBe(1);
});
