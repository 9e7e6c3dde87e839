import { Set as FiniteSet, List } from "immutable";
import { expect, test } from "vitest";
import { namedFunction, tabulated } from "./functions.js";
import { show } from "./show.js";
import { fromStored, toStored } from "./stored.js";

const roundTrip = (value) => fromStored(JSON.parse(JSON.stringify(toStored(value))));

test.each([
  [[true, false]],
  [[[], [[true]], "10", -1, 0.5, Number.NaN, undefined]],
  [{ label: 1, children: [{ label: 2, children: [] }] }],
  [FiniteSet([List([1, 2]), List([3])])],
  [Uint8Array.of(0, 255)],
])("%s comes back from its stored form", (value) => {
  expect(roundTrip(value)).toEqual(value);
});

test("functions come back by table or by name", () => {
  expect([0, 1, 2].map(roundTrip(tabulated([5, 6])))).toEqual([5, 6, 5]);
  expect(roundTrip(namedFunction("triple", (n) => 3 * n))(2)).toBe(6);
});

test("a value with no stored form is refused when read, not replaced", () => {
  expect(() => roundTrip(new Date(0))).toThrow(/cannot be rebuilt/);
});

test("a set shows the same whatever the order of its members", () => {
  expect([show(FiniteSet([10, 9, 2])), show(FiniteSet([2, 10, 9]))]).toEqual(["{2, 9, 10}", "{2, 9, 10}"]);
});
