import { describe, expect, test } from "vitest";
import { validList } from "../../../spec/suffix/index.js";
import { sampleCases } from "../engine/case-arbitrary.js";
import { variables } from "../engine/variables.js";
import { texts, textsOf, validTexts } from "./texts.js";

const drawn = (domain) => sampleCases(variables({ T: domain }).stages, 1, 300, 1).map(({ values }) => values.T);
const ofSize = (domain, size) => [...domain.ofSize(size)].map((recipe) => domain.build(recipe));
const families = (domain) =>
  Object.fromEntries([...domain.families()].map(({ family, recipe }) => [family, domain.build(recipe)]));

describe("texts", () => {
  test("are enumerated by length plus the sum of their letters", () => {
    expect(ofSize(texts, 3)).toEqual([[0, 0, 0], [0, 1], [1, 0], [2]]);
  });

  test("are drawn within the lengths and alphabets asked for", () => {
    const samples = drawn(textsOf({ minLength: 2, reach: 3, alphabets: [3] }));
    expect(new Set(samples.map((text) => text.length))).toEqual(new Set([2, 3, 4, 5]));
    expect(new Set(samples.flat())).toEqual(new Set([0, 1, 2]));
  });

  test("have the Fibonacci and Thue-Morse words among their families", () => {
    const named = families(textsOf({ reach: 13 }));
    expect(named.Fibonacci.join("")).toBe("0100101001001");
    expect(named["Thue-Morse"].join("")).toBe("0110100110010");
  });
});

test("valid texts are valid whether enumerated, drawn, shrunk or from a family", () => {
  const shrunk = [...validTexts.shrink(validTexts.recipeOf([3, 1, 2, 0]))].map((recipe) => validTexts.build(recipe));
  expect(shrunk).toContainEqual([0]);
  for (const text of [
    ...ofSize(validTexts, 5),
    ...drawn(validTexts),
    ...shrunk,
    ...Object.values(families(validTexts)),
  ]) {
    expect(validList(text), String(text)).toBe(true);
  }
});
