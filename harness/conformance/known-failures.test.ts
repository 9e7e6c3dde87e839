import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { outlineOfConform } from "../../reports/conform-outline.js";
import { renderJUnit } from "../../reports/junit.js";
import { renderMarkdown } from "../../reports/markdown.js";
import { inProcess } from "./adapters/library-server.js";
import { conform } from "./conform.js";
import { bitOperations, plainLibrary, textOperations, type Vector } from "./fixtures/plain-library.js";
import { reachingTo, shortRun } from "./fixtures/short-run.js";
import { mergeConformReports } from "./merge.js";
import { parseHello } from "./protocol/hello.js";
import { runConformance } from "./run.js";
import { KnownFailures, saveKnownFailures } from "./saved/known-failures.js";
import { pastedTranscripts } from "./saved/pasted-transcripts.js";

const { load, access, rank1 } = bitOperations();
const conventions = { rank: "exclusive", sentinel: false, lcp: "previous" };
const bits = (operations: object) => ({ conventions, bits: { load, ...operations } });
const folder = mkdtempSync(join(tmpdir(), "succinct-spec-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function recorded(library: object, longest = 16, more = {}) {
  const options = { timeout: Number.POSITIVE_INFINITY, reachOf: reachingTo(longest), records: true, ...more };
  const { report, answers } = await runConformance(() => inProcess(library), options);
  saveKnownFailures(join(folder, "known.json"), report, answers);
  return { known: await KnownFailures.read(join(folder, "known.json")) };
}

function refuse(): never {
  throw new Error("refused");
}

describe("known failures are told from new ones by the single answer", () => {
  const atEnd = (elsewhere: typeof rank1) => (v: Vector, i: number) => (i === v.length ? -1 : elsewhere(v, i));

  test("in a request that was wrong already", async () => {
    const known = await recorded(bits({ rank1: atEnd(rank1) }));
    expect(await shortRun(bits({ rank1: atEnd(rank1) }), 16, known)).toMatchObject({ verdict: "conforms", notes: [] });
    const { failures } = await shortRun(bits({ rank1: atEnd(() => 0) }), 16, known);
    expect(failures[0]).toMatchObject({ size: 2, expected: "ok 1", actual: "ok 0", confirmed: true });
  });

  test("after an operation is added", async () => {
    const known = await recorded(bits({ rank1: atEnd(rank1) }), 256);
    expect((await shortRun(bits({ access, rank1: atEnd(rank1) }), 256, known)).verdict).toBe("conforms");
    const late = atEnd((v, i) => rank1(v, i) + Number(i === 128));
    expect((await shortRun(bits({ access, rank1: late }), 256, known)).failures).toMatchObject([{ size: 129 }]);
  });

  test("among refusals", async () => {
    const refusing = (...places: number[]) =>
      bits({ rank1: (v: Vector, i: number) => (places.includes(i) ? refuse() : rank1(v, i)) });
    const known = await recorded(refusing(2));
    expect((await shortRun(refusing(2), 16, known)).verdict).toBe("conforms");
    expect((await shortRun(refusing(2, 5), 16, known)).failures[0].transcript.at(-1)).toMatch(/ 5\b/);
  });

  test("in a whole array", async () => {
    const wrongAt = (...places: number[]) => ({
      conventions,
      text: {
        lcp: (t: Uint8Array) =>
          textOperations()
            .lcp(t)
            .map((length, j) => (places.includes(j) ? -1 : length)),
      },
    });
    const known = await recorded(wrongAt(0));
    expect((await shortRun(wrongAt(0), 16, known)).verdict).toBe("conforms");
    expect((await shortRun(wrongAt(0, 3), 16, known)).failures[0].message).toContain("entry 3 is -1");
  });

  test("in a regression", async () => {
    const regressions = [["bits.load 0110*20", "bits.rank1 7"]];
    const known = await recorded(bits({ rank1: atEnd(rank1) }), 16, { regressions });
    const relapsed = bits({ rank1: atEnd((v, i) => rank1(v, i) + Number(v.length === 80)) });
    expect((await shortRun(relapsed, 16, { ...known, regressions })).failures[0].foundIn).toBe("regressions/1");
  });
});

describe("what was not checked does not pass", () => {
  test("an operation with no right answer", async () => {
    const library = bits({ load: refuse, rank1 });
    const report = await shortRun(library, 16, await recorded(library));
    expect(report).toMatchObject({ verdict: "fails", failures: [], unchecked: ["bits.load", "bits.rank1"] });
    expect(renderJUnit(outlineOfConform(report))).toContain('tests="2" failures="2"');
    expect(mergeConformReports([{ path: "whole", report }])).toEqual(report);
  });

  test("limits that leave no case, in a shard or a merge", async () => {
    const library = { louds: plainLibrary().louds, conventions: { root: 0 }, limits: { louds: { maxLength: 1 } } };
    await expect(shortRun(library, 8, { shard: { index: 1, count: 2 } })).rejects.toThrow("could not be checked");
    const report = await shortRun(bits({ rank1 }), 8);
    const families = [{ ...report.families[0], operations: [{ op: "bits.rank1", requests: 0, checks: 0 }] }];
    expect(() => mergeConformReports([{ path: "old", report: { ...report, families } }])).toThrow(
      "could not be checked",
    );
  });

  test("no family", () => expect(conform(bits({ rank1 }), { families: [] })).rejects.toThrow("nothing to check"));

  test("narrow limits are noted, in every form of the report", async () => {
    const outline = outlineOfConform(await shortRun({ ...bits({ rank1 }), limits: { bits: { maxLength: 0 } } }, 8));
    for (const text of [renderJUnit(outline), renderMarkdown(outline)]) expect(text).toContain("the empty input alone");
    expect(renderJUnit(outline)).not.toContain('time="0.000"');
  });

  test("a replay skips the operations that it does not ask", async () => {
    const report = await shortRun(bits({ rank1, access }), 8, { replay: [["bits.load 1", "bits.rank1 1"]] });
    expect(renderJUnit(outlineOfConform(report))).toContain('skipped="1"');
  });
});

describe("a stray field of hello", () => {
  const hello = (fields: object) => parseHello(`ok ${JSON.stringify({ ops: ["bits.rank1"], ...fields })}`);

  test.each([{ convention: {} }, { Conventions: {} }, { limit: {} }, { limtis: {} }, { firstK: 1 }, { nmae: "x" }])(
    "is refused if it is a near miss: %j",
    (fields) => expect(() => hello(fields)).toThrow("did you mean"),
  );

  test.each(["version", "os", "date", "license"])("is noted otherwise: %s", (field) => {
    expect(hello({ [field]: "1" }).notes).toEqual([expect.stringContaining(field)]);
  });
});

test("transcripts are read out of a pasted report, unless it cut them", () => {
  const failure =
    "FAIL bits.rank1: mismatch\n  input  1\n  transcript  > hello 1\n     > bits.load 1\n  seen  1 time\n";
  expect(pastedTranscripts(failure.repeat(2))).toEqual(new Array(2).fill(["hello 1", "bits.load 1"]));
  expect(() => pastedTranscripts("transcript > hello 1\n... (3 more lines)")).toThrow("cut this transcript short");
});
