import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { absSais, simpleSaca } from "../../../spec/suffix/index.js";
import { InputError } from "../../support/input-error.js";
import { traceJacobson } from "./jacobson.js";
import { traceSais } from "./sais.js";
import { traceTree } from "./tree.js";

const holds = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 100 });
const wordsOver = (letters, minLength = 1) =>
  fc.string({ unit: fc.constantFrom(...letters), minLength, maxLength: 40, size: "max" });

describe("traceSais", () => {
  test("ends each level in that level's suffix array", () => {
    holds(wordsOver("abc"), (word) => {
      const { levels, suffixArray } = traceSais(word);
      expect(suffixArray).toEqual(simpleSaca([...word, "$"]));
      for (const { text, suffixSort } of levels) expect(suffixSort.afterS).toEqual(absSais(text));
    });
  });

  test("names the LMS substrings as the paper's Figure 4 does", () => {
    const { alphabet, levels } = traceSais("yadayadayada");
    const spelt = levels[0].names.map(({ substring }) => substring.map((symbol) => alphabet[symbol]).join(""));
    expect(spelt).toEqual(["$", "ada$", "ada", "aya"]);
    expect(levels[0].reduced.map((name) => "$ABC"[name]).join("")).toBe("BCBCA$");
  });

  test("orders numbers by value, and keeps the sentinel below a space", () => {
    expect(traceSais("[:: 10; 9; 4000000000; 0]").alphabet).toEqual(["0", "9", "10", "4000000000"]);
    expect(traceSais("a a").suffixArray).toEqual([3, 1, 2, 0]);
  });
});

describe("traceTree", () => {
  test.each(["1(2(4), 3)", "((())())", "1(2(()), ())", "Node 1 [:: Node 2 [:: Node 4 [::]]; Node 3 [::]]"])(
    "reads %s as the same tree as its JSON",
    (written) => expect(traceTree(written)).toEqual(traceTree("[1, [[2, [[4, []]]], [3, []]]]")),
  );

  test("a comma parts a leaf from an unlabelled sibling", () => {
    expect(traceTree("a(b, ())").louds).toBe("11000");
    expect(traceTree("a(b ())").louds).toBe("100");
  });

  test("finds each node's description at its positions", () => {
    const { nodes, louds, dfuds } = traceTree("1(2(5, 6), 3, 4(7, 8(10), 9))");
    expect(`10${louds}`).toBe("101110110011100001000");
    for (const { label, levelOrder, description, loudsPosition, dfudsPosition } of nodes) {
      expect(levelOrder + 1).toBe(Number(label));
      expect(louds.startsWith(description, loudsPosition)).toBe(true);
      expect(dfuds.startsWith(description, dfudsPosition - 1)).toBe(true);
    }
  });

  test("answers any text with a trace or a refusal", () => {
    holds(wordsOver(["(", ")", "[", "]", ",", " ", "1", "Node ", "::"], 0), (written) => {
      try {
        expect(traceTree(written).louds).toMatch(/0$/);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    });
  });
});

describe("traceJacobson", () => {
  test("splits a rank as the rank paper's Figure 1 does", () => {
    const bits = "1001010011100100110100001111010010011001010001000101010110";
    expect(traceJacobson(bits, { sz2: 4, k: 4, rank: 36 }).lookup).toMatchObject({ first: 15, second: 2, counted: 0 });
    expect(traceJacobson(bits, { sz2: 4, k: 4 }).lookup).toEqual({ i: 58, first: 21, second: 4, counted: 1, rank: 26 });
  });

  test("gives three parts that add up to the rank", () => {
    const size = fc.integer({ min: 1, max: 5 });
    holds(wordsOver("01"), size, size, fc.nat(), (bits, sz2, k, n) => {
      const { i, first, second, counted, rank } = traceJacobson(bits, { sz2, k, rank: n % (bits.length + 1) }).lookup;
      const ones = bits.slice(0, i).replaceAll("0", "").length;
      expect([first + second + counted, rank]).toEqual([ones, ones]);
    });
  });
});

test.each([
  [() => traceSais("$"), "there are no symbols before the sentinel to trace"],
  [() => traceSais("a$b"), "$ is the sentinel and may only come last, but is at position 1"],
  [() => traceSais("[1, 0, 1]"), "0 is the sentinel"],
  [() => traceSais("[1, -2]"), "a list may hold only natural numbers"],
  [() => traceSais("[99999999999999999999]"), "past 2^53 - 1"],
  [() => traceSais("a".repeat(201)), "at most 200 symbols"],
  [() => traceTree(""), "expected a label or ( in the tree, but found the end"],
  [() => traceTree("a(b]"), 'expected ) in the tree, but found "]" at column 4'],
  [() => traceTree("a b"), 'expected nothing after the root in the tree, but found "b" at column 3'],
  [() => traceTree("x".repeat(25)), "at most 24 characters"],
  [() => traceTree("(".repeat(100_000)), "at most 200 nodes"],
  [() => traceTree("[0,[".repeat(100_000)), "at most 200 nodes"],
  [() => traceTree("[1, 2]"), "not JSON of the form [label, [children]]"],
  [() => traceJacobson("1".repeat(2049)), "at most 2048 bits"],
  [() => traceJacobson("101", { rank: 4 }), "--rank 4 is past the end of the 3 bits"],
])("refusal %#: says why", (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
