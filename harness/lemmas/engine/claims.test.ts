import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { Set as FiniteSet, List } from "immutable";
import { describe, expect, test } from "vitest";
import { allOf, bits, checkLemma, differ, equal, forEvery, iff, less, theory, variables } from "../../index.js";

const view = (...bytes) => new DataView(Uint8Array.from(bytes).buffer);

describe("equality", () => {
  test.each([
    [new Array(1), [7]],
    [{ a: undefined }, { b: 1 }],
    [view(1), view(2)],
    [view(), []],
    [[Uint8Array.of(1)], [[2]]],
    [{ [Symbol.iterator]: 1 }, { [Symbol.iterator]: 2 }],
    [List([[1]]), FiniteSet([[1]])],
  ])("tells %o from %o", (a, b) => {
    expect([equal(a, b).holds, equal(b, a).holds, differ(a, b).holds]).toEqual([false, false, true]);
  });

  test.each([
    [view(1, 2), view(1, 2)],
    [{ a: Uint8Array.of(1) }, { a: [1] }],
    [Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    [List([[1]]), List([[1]])],
    [FiniteSet([[1], [2]]), FiniteSet([[2], [1]])],
  ])("identifies %o and %o", (a, b) => {
    expect([equal(a, b).holds, equal(b, a).holds, differ(a, b).holds]).toEqual([true, true, false]);
  });

  // Few atoms and keys, so that near misses are common.
  const valuesWith = (more) =>
    fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        fc.constantFrom(0, 1, undefined, null),
        fc.array(tie("value"), { maxLength: 2 }),
        fc.dictionary(fc.constantFrom("a", "b"), tie("value"), { noNullPrototype: true }),
        ...more(tie("value")),
      ),
    })).value;

  test("is symmetric", () => {
    const value = valuesWith((inner) => [
      fc.sparseArray(inner, { maxLength: 2 }),
      fc.uint8Array({ max: 1, maxLength: 2 }),
      fc.array(inner, { maxLength: 2 }).map(List),
      fc.array(inner, { maxLength: 2 }).map(FiniteSet),
    ]);
    const symmetric = fc.property(value, value, (a, b) => equal(a, b).holds === equal(b, a).holds);
    fc.assert(symmetric, { seed: 1, numRuns: 5000 });
  });

  test("agrees with Node's on lists and records", () => {
    const value = valuesWith(() => []);
    const agrees = fc.property(value, value, (a, b) => equal(a, b).holds === isDeepStrictEqual(a, b));
    fc.assert(agrees, { seed: 1, numRuns: 5000 });
  });
});

const { lemma, falseVariant } = theory("test", { source: "test" });
const check = (body) => checkLemma(lemma("it", "A test.", { forAll: { s: bits }, ...body }));

const defining = (claimOf) => variables({ s: bits }).let(({ s }) => ({ c: claimOf(s) }));

describe("a lost false claim", () => {
  test.each([
    ["&&", { shows: ({ s }) => equal(s.length, -1) && equal(1, 1) }],
    ["every", { shows: ({ s }) => s.every((b) => equal(b, true)) }],
    ["some", { shows: ({ s }) => [0, 1].some((n) => equal(s.length, n)) }],
    ["!", { shows: ({ s }) => !equal(s.length, -1) }],
    ["! within allOf", { shows: ({ s }) => allOf(!equal(s.length, -1), true) }],
    ["||", { shows: ({ s }) => equal(s.length % 2, 0) || equal(s.length % 2, 1) }],
    ["filter", { shows: ({ s }) => equal(s.filter((b) => equal(b, true)).length, s.filter(Boolean).length) }],
    ["a condition", { shows: ({ s }) => (less(s.length, 3) ? true : s.length < 0) }],
    ["a conjunction", { shows: ({ s }) => forEvery(s, (b) => b) && true }],
    ["a hypothesis", { assuming: { h: ({ s }) => less(0, s.length) && true }, shows: ({ s }) => s.length > 0 }],
    ["a hypothesis with ||", { assuming: { h: ({ s }) => less(s.length, 9) || s[0] }, shows: ({ s }) => s.length < 9 }],
    ["|| after forEvery", { shows: ({ s }) => forEvery(s, (b) => b) || s.includes(false) }],
    ["a definition", { forAll: defining((s) => equal(s.length, -1) && true), shows: ({ c }) => c }],
    ["the use of a definition", { forAll: defining((s) => equal(s.length, -1)), shows: ({ c }) => c && true }],
    ["a situation", { covering: { never: ({ s }) => less(s.length, 0) && true }, shows: () => true }],
  ])("in %s is inconclusive, with what to write instead", (_, body) => {
    expect(check(body)).toMatchObject({ verdict: "inconclusive", reason: expect.stringMatching(/Write allOf/) });
  });

  test("is not one that a definition builds and the conclusion gives", () => {
    expect(check({ forAll: defining((s) => less(s.length, 3)), shows: ({ c }) => c }).verdict).toBe("refuted");
  });

  test("does not refute a false variant", () => {
    const variant = falseVariant("it", "", { forAll: { s: bits }, shows: ({ s }) => !equal(s.length, -1) });
    expect(checkLemma(variant).verdict).toBe("inconclusive");
  });

  test.each([
    ["holds", ({ s }) => equal(s.length % 2, 0).holds || equal(s.length % 2, 1)],
    ["holds", ({ s }) => equal(s, s.slice()) && less(-1, s.length)],
    ["holds", ({ s }) => iff(equal(s.length, 0), less(s.length, 1))],
    ["refuted", ({ s }) => allOf(equal(s.length, -1), equal(s.length, -2))],
    ["refuted", ({ s }) => forEvery([equal(s.length, -1), equal(s.length, -2)], (claim) => claim)],
    ["refuted", ({ s }) => less(0, s.length) && less(s.length, 5)],
  ])("is not one that is read: %s %s", (verdict, shows) => {
    expect(check({ shows }).verdict).toBe(verdict);
  });
});
