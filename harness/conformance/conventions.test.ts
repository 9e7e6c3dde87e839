import { expect, test } from "vitest";
import { ALL_OPERATIONS } from "./families/index.js";
import { bitOperations, plainLibrary, textOperations, type Vector } from "./fixtures/plain-library.js";
import { shortRun } from "./fixtures/short-run.js";
import { wholeLibrary } from "./fixtures/whole-library.js";
import type { Conventions } from "./result.js";

// The plain library throws outside its domain, so a run that conforms never left it.

const combinations = [0, 1, 2, 3, 4, 5, 6, 7].map(
  (code): Conventions => ({
    rank: code & 4 ? "inclusive" : "exclusive",
    firstK: code & 2 ? 1 : 0,
    firstPosition: code & 1 ? 1 : 0,
    root: code & 4 ? 1 : 0,
    sentinel: (code & 2) > 0,
    lcp: code & 1 ? "next" : "previous",
  }),
);

test.each(combinations)("works out %j", async (conventions) => {
  const limits = { dyn: { maxLength: 8 } };
  const report = await shortRun({ ...plainLibrary(conventions), limits }, 8);
  expect(report).toMatchObject({ verdict: "conforms", conventions, inferred: Object.keys(conventions), notes: [] });
});

test.each(["none", "size", "size+1"] as const)("holds select to missing = %s", async (missing) => {
  const conventions = { missing, firstK: 1, firstPosition: 1 } as const;
  const bits = bitOperations(conventions);
  expect((await shortRun({ bits, conventions }, 8)).verdict).toBe("conforms");
  const other = { missing: missing === "size" ? "none" : "size" };
  const { failures } = await shortRun({ bits, conventions: other }, 8);
  expect(failures.map(({ op }) => op).sort()).toEqual(["bits.select0", "bits.select1"]);
});

test.each(ALL_OPERATIONS)("a library that offers only %s conforms", async (name) => {
  const [family, op] = name.split(".");
  const operations = (wholeLibrary(combinations[7]) as Record<string, Record<string, unknown>>)[family];
  const report = await shortRun({ [family]: { load: operations.load, [op]: operations[op] } }, 20);
  expect(report.failures).toEqual([]);
  expect(report.families[0].operations.find((result) => result.op === name)?.checks).toBeGreaterThan(10);
});

test("a declared convention is held to, with a note when the answers fit another", async () => {
  const report = await shortRun({ text: textOperations({ sentinel: true }), conventions: { sentinel: false } }, 8);
  expect(report.verdict).toBe("fails");
  expect(report.notes[0]).toContain('its answers fit {"sentinel":true');
});

test("a fault on some inputs does not sway the convention", async () => {
  const { load, rank1 } = bitOperations();
  const inclusiveWhenShort = (v: Vector, i: number) => rank1(v, v.length < 12 ? Math.min(i + 1, v.length) : i);
  const report = await shortRun({ bits: { load, rank1: inclusiveWhenShort } }, 8);
  expect(report).toMatchObject({ verdict: "fails", conventions: { rank: "exclusive" } });
});

test("no request leaves the declared limits, and both ends are reached", async () => {
  const lengths = { minLength: 5, maxLength: 21 };
  const seen = { lengths: new Set<number>(), symbols: new Set<number>() };
  const { dyn, text } = plainLibrary();
  const watched = (update: typeof dyn.insert) => (v: Vector, i: number, bit: number) => {
    update(v, i, bit);
    seen.lengths.add(v.length);
  };
  const load = (symbols: Uint32Array) => {
    seen.lengths.add(symbols.length);
    for (const symbol of symbols) seen.symbols.add(symbol);
    return symbols;
  };
  const library = {
    dyn: { ...dyn, insert: watched(dyn.insert), delete: watched(dyn.delete) },
    text: { ...text, load },
    limits: { dyn: lengths, text: { ...lengths, minSymbol: 200, maxSymbol: 70_000 } },
  };
  expect((await shortRun(library, 64)).failures).toEqual([]);
  const ends = (values: Set<number>) => [Math.min(...values), Math.max(...values)];
  expect([ends(seen.lengths), ends(seen.symbols)]).toEqual([
    [5, 21],
    [200, 70_000],
  ]);
});

test("an empty array counts as an answer in working out a convention", async () => {
  const limits = { text: { minLength: 1, maxLength: 1 } };
  const report = await shortRun({ text: textOperations({ lcp: "next" }), limits }, 8);
  expect(report).toMatchObject({ verdict: "conforms", conventions: { lcp: "next" } });
});

test("limits that leave nothing to check are refused, not passed", async () => {
  const { louds } = plainLibrary();
  const library = { louds, conventions: { root: 0 }, limits: { louds: { maxLength: 1 } } };
  await expect(shortRun(library, 8)).rejects.toThrow("louds.child, louds.parent could not be checked");
});

test.each([
  [{ bits: { rank1: () => 0 } }, "needs a load function"],
  [{ bits: { load: () => 0, rank: () => 0 } }, 'unknown field "rank"; did you mean rank1, rank0?'],
  [{ text: textOperations(), conventions: { firstK: 2 } }, '"firstK" must be 0 or 1, not 2'],
  [{ text: textOperations(), limits: { text: { minSymbol: 300 } } }, "allow no symbol"],
  [{}, "no operation is offered"],
])("refuses the library %#", async (library, message) => {
  await expect(shortRun(library, 8)).rejects.toThrow(message);
});
