import { expect, test } from "vitest";
import { runCommand } from "../fixtures/run-command.js";

test("needs lists the hypotheses without a witness, and counts the others", () => {
  const { status, stdout } = runCommand(["needs", "succ_drop", "ltn_succ", "--jobs", "1"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^pred_succ.succ_drop\n {2}inRange: no witness found in \d+ cases\n2 hypotheses of 2 lemmas: 1 needed/,
  );
});

test("needs gives each witness as JSON, for a lemma of one's own", () => {
  const { stdout } = runCommand(["needs", "--file", "examples/own-lemmas.ts", "--json", "--jobs", "1"]);
  expect(JSON.parse(stdout).needs).toMatchObject([
    { lemma: "runs.add_up", hypothesis: "betweenRuns", finding: "needed", witness: { left: "2", right: "1" } },
  ]);
});

test("needs refuses lemmas that have nothing to drop", () => {
  expect(runCommand(["needs", "Rank_ub"])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/has a hypothesis/),
  });
});
