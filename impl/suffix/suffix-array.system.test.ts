// These need over a gigabyte of memory.
import { expect, test } from "vitest";
import { suffixArray } from "../../dist/impl/index.js";
import { textOf } from "../../dist/oracles/shapes/texts.js";
import { suffixArrayFault } from "../../dist/oracles/suffix-certificate.js";

test.each(["one letter", "Fibonacci"])("100 MB: %s", { timeout: 900_000 }, (family) => {
  const text = textOf(family, 1e8);
  expect(suffixArrayFault(text, suffixArray(text))).toBeUndefined();
});
