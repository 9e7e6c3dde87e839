import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { InputError } from "../support/input-error.js";
import { FACTS, FALSE_STATEMENTS, TRUE_STATEMENTS } from "./fixtures/statements.js";
import { tried } from "./fixtures/tried.js";
import { readStatement } from "./read.js";

describe("a fault is pointed at", () => {
  test.each([
    ["rnak b i s = 0", 'column 1: unknown name "rnak"; did you mean rank?'],
    ["lenght xs = 0", "did you mean length?"],
    ["map szie s = [::]", 'column 5: unknown name "szie"; did you mean size?'],
    ["nth b s i = ture", "did you mean true?"],
    [
      "rank b s i = size s",
      "column 8: sort clash: expected nat, found seq _; rank here is the spec's, from rank_select.v, of sort _ -> nat -> seq _ -> nat\n  rank b s i = size s\n         ^",
    ],
    ["rank b i = 0", "is an argument missing?"],
    ["size s s = 0", "column 8: one argument too many"],
    ["(a + b", 'column 7: expected ")", found the end'],
    ["a <= b ->\n  a $ b", 'line 2, column 5: unknown symbol "$"'],
    ["∀i < length xs xs ! i = 0", 'expected "."'],
    ["forall z : R, z - 1 + 1 = z", 'unknown sort "R"'],
    ["length (xs - ys) = 0", "this operator does not take seq"],
    ["a = b (* open", "column 7: this comment is never closed"],
    ["Lemma a : 1 = 1. Lemma b : 2 = 2.", "second statement"],
    ["", "expected a term"],
    ["wf t", /unknown name "wf"\n/],
    ["theorem a (n : Nat) : n + 0 = n := by simp", "this statement is Lean, which is not read"],
  ])("%s", (statement, message) => expect(() => readStatement(statement)).toThrow(message));
});

describe("the limits refuse", () => {
  const doubling = Array.from({ length: 40 }, (_, i) => `x${i} = (x${i + 1}, x${i + 1})`).join(" -> ");
  test.each([
    ["length", `0 = ${"0".repeat(20_000)}`],
    ["brackets", `${"(".repeat(5000)}1${")".repeat(5000)}`],
    ["operators", `1${"+1".repeat(5000)} = 0`],
    ["suffixes", `n${".+1".repeat(5000)} = 0`],
    ["arguments", `f${" x".repeat(5000)}`],
    ["variables", `[:: ${Array.from({ length: 41 }, (_, i) => `x${i}`).join("; ")}] = [::]`],
    ["abbreviations", `${"let x := x + x in ".repeat(40)}x = 0`],
    ["sorts", doubling],
  ])("too many %s", (_, statement) => expect(() => readStatement(statement)).toThrow(/limit/));
});

describe("the syntax", () => {
  test.each([
    ["n=1 -> n < 2", "coq"],
    ["i < 3 ==> i <= 3", "isabelle"],
    ["x < 2 → length (x :: [::]) = Suc 0", "coq"],
    ["∀ i, i < 3 → i ≤ 2", "coq"],
    ["∀i<3.\u00a0i \u2212 3 = 0", "isabelle"],
    ["assumes \u201ci < 3\u201d shows \u201ci \u2260 3\u201d", "isabelle"],
    ["[forall i : 'I_3, i < 3] /\\ [:: 1; 1] =i [:: 1]", "coq"],
  ])("of %s is %s", (statement, syntax) => expect(tried(statement)).toMatchObject({ verdict: "holds", syntax }));

  test("can be given", () => {
    expect(() => readStatement("a -> a", "isabelle")).toThrow("column 4");
  });
});

describe("any text is read or refused with a column", () => {
  const statements = [...FACTS, ...TRUE_STATEMENTS, ...FALSE_STATEMENTS].map((text) => text.split(/(\s+|[()[\]{},;])/));
  const word = fc.constantFrom(...new Set(statements.flat()));
  const edit = fc.tuple(fc.nat(), fc.nat(2), fc.array(word, { maxLength: 2 }));
  const mutated = fc
    .tuple(fc.constantFrom(...statements), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([words, edits]) =>
      edits.reduce((sofar, [at, cut, added]) => sofar.toSpliced(at % sofar.length, cut, ...added), words).join(""),
    );

  function readOrRefused(text: string): void {
    try {
      expect(readStatement(text).length).toBeGreaterThan(0);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
      expect((error as Error).message).toMatch(/^(line \d+, )?column \d+: /);
    }
  }

  test.each([
    ["characters", fc.string({ unit: "binary" })],
    ["words", fc.array(word, { maxLength: 12 }).map((words) => words.join(" "))],
    ["edited statements", mutated],
  ])("random %s", (_, texts) => fc.assert(fc.property(texts, readOrRefused), { seed: 1, numRuns: 500 }));
});
