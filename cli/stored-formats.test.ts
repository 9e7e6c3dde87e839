// Files that a release wrote must open in every later one. Never regenerate these samples: a new version gets a new folder.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../oracles/package-file.js";
import { runCommand } from "./fixtures/run-command.js";

const stored = (name) => packageFile(`cli/fixtures/formats/v1/${name}`);
const jsonOf = (...args) => JSON.parse(runCommand([...args, "--json"]).stdout);
const conform = (...args) =>
  jsonOf("conform", "--module", packageFile("cli/fixtures/formats/faulty-library.ts"), ...args);

test.each(["check.json", "conform.json"])("the report %s opens whole", (name) => {
  expect(jsonOf("merge", stored(name))).toEqual(JSON.parse(readFileSync(stored(name), "utf8")));
});

test("saved counterexamples are tried", () => {
  const file = packageFile("cli/fixtures/unruly-lemmas.ts");
  const { lemmas } = jsonOf("check", "wrong'", "--file", file, "--regressions", stored("check-regressions.json"));
  expect(lemmas[0].counterexample.tester).toBe("saved");
});

test.each(["transcript.txt", "conform-regressions.json", "conform.json"])("%s replays", (name) => {
  expect(conform("--replay", stored(name)).failures).toMatchObject([
    { op: "bits.rank1", expected: "ok 3", actual: "ok 2" },
  ]);
});

test.each(["v1", "v2"])("known failures of %s still pass", (version) => {
  expect(conform("--known-failures", packageFile(`cli/fixtures/formats/${version}/known-failures.json`))).toMatchObject(
    {
      verdict: "conforms",
      known: [{ op: "bits.rank1" }],
    },
  );
});
