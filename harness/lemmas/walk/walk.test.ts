import { describe, expect, test } from "vitest";
import { at, dflatten, sizeDf } from "../../../spec/index.js";
import {
  below,
  between,
  bits,
  checkLemma,
  dtreesOf,
  equal,
  less,
  listOf,
  mapped,
  nat,
  naturals,
  oneOf,
  theory,
  trees,
  upTo,
  variables,
} from "../../index.js";
import { ofSort } from "../domains/domain.js";
import { fromStored } from "../values/stored.js";
import { variablesOf } from "./formula.js";

const stated = (body, walk = true) => theory("test", { source: "test", walk }).lemma("it", "A test.", body);
const ascending = (xs) => xs.every((x, i) => i === 0 || xs[i - 1] <= x);
const sortedLists = mapped(listOf(nat), "sorted list", (xs) => xs.toSorted((a, b) => a - b));
const numbered = (t, first = 0) => t.label === first;

describe("what only a generator says", () => {
  const hidden = [
    [
      "a bound",
      { forAll: variables({ s: bits }).and(({ s }) => ({ i: upTo(s.length) })), shows: ({ s, i }) => i <= s.length },
    ],
    ["a least number", { forAll: { n: naturals({ from: 1 }) }, shows: ({ n }) => less(0, n) }],
    ["a least length", { forAll: { xs: listOf(nat, { minLength: 3 }) }, shows: ({ xs }) => xs.length > 0 }],
    ["an order", { forAll: { xs: sortedLists }, shows: ({ xs }) => ascending(xs) }],
    ["a label", { forAll: { t: trees }, shows: ({ t }) => numbered(t) }],
    ["a constant", { forAll: { b: oneOf(true), n: nat }, shows: ({ b }) => b }],
    [
      "right counts",
      {
        forAll: { B: dtreesOf({ wellFormed: { low: 1, high: 4 } }) },
        shows: ({ B }) => B.kind === "leaf" || equal(B.num, dflatten(B.left).length),
      },
    ],
    [
      "a computed variable",
      { forAll: variables({ s: bits }).free(({ s }) => ({ n: s.length })), shows: ({ s, n }) => equal(n, s.length) },
    ],
  ];

  test.each(hidden)("is found by the walker, and replayed: %s", (_, body) => {
    const { counterexample } = checkLemma(stated(body));
    expect(counterexample).toMatchObject({ kind: "false", tester: "walk" });
    const saved = [fromStored(counterexample.variables)];
    expect(checkLemma(stated(body), { saved }).counterexample.tester).toBe("saved");
  });

  test.each(hidden)("is the domain of a lemma that does not ask for a walk: %s", (_, body) => {
    const lemma = theory("test", { source: "test" }).lemma("it", "", body);
    expect(checkLemma(lemma)).toMatchObject({ verdict: "holds", walked: undefined });
  });
});

test("a counterexample names the statement's variables alone, shrinks, and is replayed from them", () => {
  const lemma = stated({
    forAll: variables({ half: listOf(nat, { minLength: 2 }) })
      .free(({ half }) => ({ xs: [...half, ...half] }))
      .let(({ xs }) => ({ n: xs.length })),
    assuming: { nonEmpty: ({ xs }) => xs.length > 0 },
    shows: ({ n }) => equal(n % 2, 0),
  });
  expect(checkLemma(lemma).counterexample.variables).toEqual({ xs: [0] });
  expect(checkLemma(lemma, { saved: [{ xs: [5] }] }).counterexample).toMatchObject({ tester: "saved", left: "1" });
  expect(checkLemma(lemma, { saved: [{ half: [5] }] }).counterexample.tester).toBe("walk");
});

test.each([
  [
    "hypotheses",
    { forAll: { xs: sortedLists }, assuming: { sorted: ({ xs }) => ascending(xs) }, shows: ({ xs }) => ascending(xs) },
  ],
  [
    "definitions",
    { forAll: variables({ s: bits }).let(({ s }) => ({ n: s.length })), shows: ({ s, n }) => n === s.length },
  ],
  [
    "a declared sort",
    { forAll: { xs: listOf(ofSort({ kind: "nat", below: 4 }, upTo(3))) }, shows: ({ xs }) => xs.every((x) => x < 4) },
  ],
  [
    "what is specified",
    {
      forAll: variables({ xs: listOf(nat) }).and(({ xs }) => ({ i: below(xs.length) })),
      shows: ({ xs, i }) => at(xs, i) >= 0,
    },
  ],
])("the walker keeps to %s", (_, body) => {
  const { verdict, walked } = checkLemma(stated(body));
  expect(verdict).toBe("holds");
  expect(walked).toBeGreaterThan(5);
});

test("a hypothesis that the generators always meet is seen false, unless it cannot be", () => {
  const { hypotheses } = checkLemma(
    stated({
      forAll: { n: between(1, 200) },
      assuming: { positive: ({ n }) => n > 0, natural: ({ n }) => n >= 0 },
      shows: ({ n }) => n > 0,
    }),
  );
  expect(hypotheses.map(({ tried, met }) => tried - met)).toEqual([1, 0]);
});

test("a statement's variables have sorts, and leave out what only steers", () => {
  const lemma = stated({
    forAll: variables({ steer: nat, t: trees, B: dtreesOf({}) })
      .free(({ steer }) => ({ xs: [steer] }))
      .let(({ B }) => ({ n: sizeDf(B) })),
    shows: ({ t, xs, n }) => t.label + xs.length + n >= 0,
  });
  expect(variablesOf(lemma)).toEqual([
    { name: "t", sort: { kind: "tree", of: { kind: "nat" } }, defined: false },
    { name: "B", sort: { kind: "dtree" }, defined: false },
    { name: "xs", sort: { kind: "list", of: { kind: "nat" } }, defined: false },
    { name: "n", sort: { kind: "nat" }, defined: true },
  ]);
});
