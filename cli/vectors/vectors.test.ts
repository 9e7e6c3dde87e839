import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LibraryServer } from "../../harness/conformance/adapters/library-server.js";
import { FAMILY_NAMES, operationNamed } from "../../harness/conformance/families/index.js";
import { wholeLibrary } from "../../harness/conformance/fixtures/whole-library.js";
import { symptomsOf } from "../../harness/conformance/protocol/replies.js";
import { readDocument } from "../../harness/support/files/read-document.js";
import { runCommand, scratchFolder } from "../fixtures/run-command.js";

interface VectorStep {
  op: string;
  input?: { unit: string | number[]; count: number }[];
  args?: number[][];
  expected?: string | (number | null)[];
}

test("vectors fit their schema, repeat byte for byte, and hold in the conventions chosen", async () => {
  const [out, again] = [scratchFolder(), scratchFolder()];
  const conventions = ["--conventions", "rank=inclusive,firstK=1,missing=size,root=1,sentinel=true,lcp=next"];
  const limits = ["--limits", '{"bits": {"maxLength": 600}, "dyn": {"maxLength": 80}, "text": {"maxLength": 70}}'];
  expect(runCommand(["vectors", "--out", out, ...conventions, ...limits]).status).toBe(0);
  runCommand(["vectors", "--out", again, "--ops", "dyn", ...conventions, ...limits]);
  expect(readFileSync(join(again, "dyn.json"), "utf8")).toBe(readFileSync(join(out, "dyn.json"), "utf8"));
  for (const family of FAMILY_NAMES) {
    const file = await readDocument<{ conventions: object; cases: { id: string; steps: VectorStep[] }[] }>(
      join(out, `${family}.json`),
      "vectors",
    );
    expect(file.conventions).toMatchObject({ rank: "inclusive", firstPosition: 0, sentinel: true });
    expect(new Set(file.cases.map(({ id }) => id)).size).toBe(file.cases.length);
    const server = new LibraryServer(wholeLibrary(file.conventions));
    const wrong = file.cases
      .flatMap(({ steps }) => steps)
      .filter(({ op, input = [], args = [], expected = [] }) => {
        const request = [`${family}.${op}`, ...args.flat(), ...input.map(({ unit, count }) => `${unit}*${count}`)];
        return (
          symptomsOf(
            server.reply(request.join(" ")),
            [expected].flat().map((value) => value ?? "none"),
            operationNamed(request[0] as string)?.entry.reply ?? "nothing",
          ).length > 0
        );
      });
    expect(wrong).toEqual([]);
  }
});

test("vectors refuses an unknown convention", () => {
  const { status, stderr } = runCommand(["vectors", "--out", scratchFolder(), "--conventions", "firstk=1"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("did you mean firstK")]);
});
