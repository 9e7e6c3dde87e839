import { expect, test } from "vitest";
import { TEXT_SHAPES, textOf } from "./texts.js";

const spelt = (family, length) => Buffer.from(textOf(family, length)).toString("latin1");

test.each(Object.keys(TEXT_SHAPES))("%s has the length asked for, and is the same each time", (name) => {
  for (const length of [0, 1, 2, 3, 255, 256, 1000]) {
    expect(textOf(name, length)).toHaveLength(length);
    expect(textOf(name, length)).toEqual(textOf(name, length));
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
  expect(new Set(textOf("all 256 bytes", 256)).size).toBe(256);
  expect(new Set(textOf("bytes 0 and 255", 100))).toEqual(new Set([0, 255]));
  expect(new Set(textOf("twice the alphabet", 101)).size).toBe(51);
});

test("ascending never falls, descending never rises, and nearly periodic has two flaws", () => {
  expect(textOf("ascending", 1000)).toEqual(textOf("ascending", 1000).sort());
  expect([...textOf("descending", 4)]).toEqual([3, 2, 1, 0]);
  const periodic = textOf("periodic", 300);
  expect(textOf("nearly periodic", 300).filter((symbol, i) => symbol !== periodic[i])).toHaveLength(2);
});
