import { expect, test } from "vitest";
import { bits, checkLemma, equal, forEvery, mapped, refinements, theory, upTo, variables } from "../../index.js";

const { lemma } = theory("test", { source: "test" });
const stated = (body) => lemma("it", "A test.", { forAll: { s: bits }, shows: () => true, ...body });
const never = () => false;

test.each([
  [{ covers: { never } }, /unknown part "covers"; did you mean covering/],
  [{ exhaustive: 5 }, /did you mean exhaustiveTo/],
  [{ given: { never } }, /unknown part "given"; the parts are/],
  [{ covering: never }, /covering must name each condition/],
  [{ assuming: never }, /assuming must name each condition/],
  [{ covering: new Map([["never", never]]) }, /covering must name each condition/],
  [{ assuming: { h: true } }, /assuming.h must be a function/],
  [{ shows: equal(1, 1) }, /shows must be a function/],
  [{ neverTogether: { never } }, /both shows and neverTogether/],
  [{ factor: Number.NaN }, /factor must be a number/],
  [{ aliases: "Theorem 1" }, /aliases must be a list/],
  [{ forAll: variables({ s: [1] }) }, /s is not a domain/],
  [{ shows: async () => true }, /shows is async/],
  [{ assuming: { h: async () => true } }, /assuming.h is async/],
])("refuses %o", (body, message) => {
  expect(() => stated(body)).toThrow(message);
});

test("notes an unknown part that is only data", () => {
  expect(stated({ remark: "mine" }).notes).toEqual([expect.stringMatching(/"remark", which is ignored/)]);
});

test("refuses a theory whose implementations would not run", () => {
  expect(() => theory("t", { source: "", implementation: [] })).toThrow(/did you mean implementations/);
  expect(() => theory("t", { source: "", implementations: [{ name: "x", ops: {} }] })).toThrow(/name, operations/);
  expect(() => refinements("t", [])).toThrow(/no subject/);
});

test.each([
  { shows: () => Promise.reject(new Error("late")) },
  { shows: ({ s }) => forEvery(s, async () => true) },
  { shows: () => equal(Promise.resolve(1), 1) },
  { assuming: { h: () => Promise.resolve(true) } },
  { forAll: variables({ s: bits }).let(async () => ({})) },
])("a promise is a usage error: %o", (body) => {
  expect(() => checkLemma(stated(body))).toThrow(/test\.it: .* is a promise/);
});

test.each([
  [{ shows: () => {} }, /must be a boolean or a claim/],
  [{ assuming: { h: ({ s }) => s.length } }, /condition h must be a boolean/],
  [{ shows: () => equal(new Set([1]), new Set([1])) }, /can be compared/],
  [{ forAll: variables({ s: bits }).let(() => {}) }, /\.let must give an object/],
  [{ forAll: variables({ s: bits }).and(({ s }) => ({ i: s.length })) }, /i is not a domain/],
])("%o is inconclusive", (body, detail) => {
  expect(checkLemma(stated(body))).toMatchObject({
    verdict: "inconclusive",
    counterexample: { detail: expect.stringMatching(detail) },
  });
});

test("conditions that are never together may be claims", () => {
  const neverTogether = { empty: ({ s }) => equal(s.length, 0), single: ({ s }) => equal(s.length, 1) };
  expect(checkLemma(stated({ shows: undefined, neverTogether })).verdict).toBe("holds");
});

test("values that print alike are all tried", () => {
  const forAll = { f: mapped(upTo(5), "adder", (k) => (x) => x + k) };
  expect(checkLemma(stated({ forAll, shows: ({ f }) => f(0) < 5 })).verdict).toBe("refuted");
});
