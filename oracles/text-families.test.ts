import { expect, test } from "vitest";
import { TEXT_FAMILIES } from "./text-families.js";

const spelt = (family, length) => Buffer.from(TEXT_FAMILIES[family](length)).toString("latin1");

test.each(Object.entries(TEXT_FAMILIES))("%s has the length asked for, and is the same each time", (_, make) => {
  for (const length of [0, 1, 2, 3, 255, 256, 1000]) {
    expect(make(length)).toHaveLength(length);
    expect(make(length)).toEqual(make(length));
  }
});

test("the classical words start as they should", () => {
  expect(spelt("Fibonacci", 14)).toBe("abaababaabaaba");
  expect(spelt("Thue-Morse", 16)).toBe("abbabaabbaababba");
});

test("a de Bruijn text of 256 letters has every window of 8 once, going round", () => {
  const round = spelt("de Bruijn", 256).repeat(2);
  expect(new Set(Array.from({ length: 256 }, (_, i) => round.slice(i, i + 8))).size).toBe(256);
});

test("the alphabets are as named", () => {
  expect(new Set(TEXT_FAMILIES["all 256 bytes"](256)).size).toBe(256);
  expect(new Set(TEXT_FAMILIES["bytes 0 and 255"](100))).toEqual(new Set([0, 255]));
  expect(new Set(TEXT_FAMILIES["twice the alphabet"](101)).size).toBe(51);
});

test("ascending never falls, descending never rises, and nearly periodic has two flaws", () => {
  expect(TEXT_FAMILIES.ascending(1000)).toEqual(TEXT_FAMILIES.ascending(1000).sort());
  expect([...TEXT_FAMILIES.descending(4)]).toEqual([3, 2, 1, 0]);
  const periodic = TEXT_FAMILIES.periodic(300);
  expect(TEXT_FAMILIES["nearly periodic"](300).filter((symbol, i) => symbol !== periodic[i])).toHaveLength(2);
});
