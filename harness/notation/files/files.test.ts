import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { OPTIONS } from "../fixtures/tried.js";
import { readStatementFile } from "../read.js";
import { tryStatement } from "../search/try-statement.js";

function outcomes(fixture: string) {
  const statements = readStatementFile(fileURLToPath(new URL(`../fixtures/${fixture}`, import.meta.url)));
  return Object.fromEntries(
    statements.map(({ name, read }) => [name, typeof read === "string" ? read : tryStatement(read, OPTIONS)]),
  );
}

const holds = expect.objectContaining({ verdict: "holds" });

test("a Coq file brings its sections, definitions and notations", () => {
  expect(outcomes("sections.v")).toEqual({
    leading_too_long: expect.objectContaining({ counterexample: { x: false, items: "10" } }),
    whole_close: expect.objectContaining({ verdict: "holds", cases: 27, wholeDomain: true }),
    imported: expect.stringContaining('line 19, column 18: unknown name "some_constant"'),
    after_the_section: holds,
    lacks_its_hypothesis: expect.objectContaining({
      verdict: "inconclusive",
      counterexample: null,
      openCase: expect.objectContaining({ cause: "unconfirmed", values: { n: 0 } }),
      notes: [expect.stringContaining("special could not be read")],
    }),
    own_definition_wins: holds,
    integers: holds,
  });
});

test("an Isabelle theory brings its functions and contexts", () => {
  expect(outcomes("Stairs.thy")).toEqual({
    climb_example: holds,
    climb_too_low: expect.objectContaining({ counterexample: { xs: [1] } }),
    halves: expect.objectContaining({ verdict: "holds", cases: 2 }),
    alphabet_map: holds,
    elsewhere: expect.stringContaining("locale"),
  });
});
