import fc from "fast-check";
import { expect, test } from "vitest";
import { numbersIn } from "../../../oracles/references/repeats.js";
import { compressed } from "./periods.js";
import { parseSequence, sequenceText } from "./sequence-words.js";

const shortened = (text, kind = "bits") => sequenceText(compressed(parseSequence(text.split(" "), kind)), kind);

test.each([
  [`110${"10".repeat(32767)}0`, "1 10*32768 0"],
  [`${"0*32 1 ".repeat(500)}1`, `${"0".repeat(32)}1*500 1`],
  [`${"011".repeat(40)}*1000000000`, "011*40000000000"],
  ["0*32 1", "0*32 1"],
])("finds the repeats of case %#", (text, expected) => {
  expect(shortened(text)).toBe(expected);
});

test("keeps the items", () => {
  const word = fc.record({
    unit: fc.array(fc.nat(2), { minLength: 1, maxLength: 9 }),
    count: fc.integer({ min: 1, max: 30 }),
  });
  fc.assert(
    fc.property(fc.array(word), (sequence) => {
      expect(numbersIn(compressed(sequence))).toEqual(numbersIn(sequence));
    }),
    { seed: 1, numRuns: 300 },
  );
});
