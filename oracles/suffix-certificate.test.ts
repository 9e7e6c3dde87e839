import { expect, test } from "vitest";
import { suffixArrayFault } from "./suffix-certificate.js";

test.each([
  [[5, 3, 1, 0, 4, 2], undefined],
  [[5, 3, 1, 0, 4], "it has 5 entries for 6 symbols"],
  [[6, 3, 1, 0, 4, 2], "entry 0 is 6, no position"],
  [[5, 3, 1, 0, 4, 3], "entries 1 and 5 are both 3"],
  [[5, 3, 0, 1, 4, 2], "suffix 0 comes before suffix 1, which starts with a smaller symbol"],
  [[3, 5, 1, 0, 4, 2], "suffixes 3 and 5 start alike, but are not in the order of suffixes 4 and 6"],
])("banana with %j", (sa, fault) => {
  expect(suffixArrayFault(Buffer.from("banana"), sa)).toBe(fault);
});
