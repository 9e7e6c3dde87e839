import { describe, expect, test } from "vitest";
import { FACTS, FALSE_STATEMENTS, TRUE_STATEMENTS } from "./fixtures/statements.js";
import { tried } from "./fixtures/tried.js";

describe("precedence and the library", () => {
  test.each(FACTS)("%s", (fact) => expect(tried(fact)).toMatchObject({ verdict: "holds", wholeDomain: true }));
});

describe("a true statement holds", () => {
  test.each(TRUE_STATEMENTS)("%s", (statement) => expect(tried(statement).verdict).toBe("holds"));
});

describe("a false statement is refuted", () => {
  test.each(FALSE_STATEMENTS)("%s", (statement) => expect(tried(statement).verdict).toBe("refuted"));
});

describe("a counterexample", () => {
  test("is small, and is given in the notation of eval and in that of the statement", () => {
    expect(tried("rank b (select b j s) s = j")).toMatchObject({
      counterexample: { b: false, j: 1, s: "" },
      witness: { shown: [{ text: "false" }, { text: "1" }, { text: "[::]" }], left: "0", right: "1" },
    });
    expect(tried("valid_position t p -> p = [::]").counterexample).toEqual({ t: [0, [[0, []]]], p: [0] });
    expect(tried("card A = 0").counterexample).toEqual({ A: [0] });
  });

  test("shrinks from a long list to the boundary", () => {
    expect(tried("count_mem true s <= 300").witness?.shown).toEqual([{ name: "s", text: "nseq 301 true" }]);
  });

  test("shrinks a number within its remainders", () => {
    expect(tried("n %% 7 = 3 -> n %% 11 = 5 -> n < 1000").counterexample).toEqual({ n: 1039 });
    expect(tried("13 dvd n ⟹ n < 500").counterexample).toEqual({ n: 507 });
  });

  test("gives a number past 2^53 exactly, as text", () => {
    expect(tried("n < 2 ^ 64 + 1").counterexample).toEqual({ n: "18446744073709551617" });
  });

  test("keeps variables apart that have one name, or a name that objects have", () => {
    expect(tried("forall n, n = 1 -> forall n, n < 2").counterexample).toEqual({ n: 1, "n'": 2 });
    expect(Object.keys(tried("constructor = __proto__ + 0").counterexample ?? {})).toEqual([
      "constructor",
      "__proto__'",
    ]);
  });
});

describe("what cannot be decided is inconclusive", () => {
  test.each([
    ["5 < i -> i < 3 -> 0 < j -> i = j", 'the hypothesis "i < 3" was never met'],
    ["xs ! 0 = hd (xs @ [0])", "unspecified read: index 0 is outside a list of length 0"],
    ["n < 3 -> exists k, k * 0 = n", "undecided: nothing bounds k"],
    ["n < 3 -> (forall k, n <= k + 2) -> n = 0", "undecided: nothing bounds k"],
    ["(forall s : bitseq, size s < 300) <-> True", "undecided: nothing bounds s"],
    ["nseq (2 ^ 40) true = [::]", "more work than the limit allows"],
    ["2 ^ 2 ^ 2 ^ 2 ^ 2 ^ 2 = 0", "more than 65536 binary digits"],
    ["rank true (2 ^ 60) [::] = 1", "too large for the spec's definitions"],
  ])("%s", (statement, reason) => {
    expect(tried(statement)).toMatchObject({
      verdict: "inconclusive",
      counterexample: null,
      reason: expect.stringContaining(reason),
    });
  });
});

test("dropping each hypothesis finds those that are needed", () => {
  const { needs } = tried("n < 4 ⟹ 0 < n ⟹ n ≠ 1 ⟹ n ≠ 7 ⟹ [0..<n] ! 0 < n - 1 ∧ n < 9", { hypotheses: true });
  expect(needs?.map(({ finding, witness }) => [finding, witness?.values.n])).toEqual([
    ["needed", 9],
    ["guards", 0],
    ["needed", 1],
    ["no witness", undefined],
  ]);
});

test("the time limit stops a search, which then does not pass", () => {
  expect(tried("valid_list T ⟹ length (sais T) = length T", { timeLimitSeconds: 0.001 })).toMatchObject({
    verdict: "inconclusive",
    timedOut: true,
  });
});

test("a seed repeats a run", () => {
  const statement = "size s < 50 \\/ count_mem true s < 30";
  expect(tried(statement, { seed: 5 })).toEqual(tried(statement, { seed: 5 }));
});

test("a counterexample shrinks though a hypothesis ties one variable to another", () => {
  const { counterexample } = tried(
    `valid_list T ⟹ LMS <~~> filter (abs_is_lms T) [0..<length T] ⟹ sorted (map (λi. T ! i) LMS) ⟹
     sorted (map (suffix T) (abs_sa_induce T LMS))`,
  );
  expect(counterexample).toEqual({ T: [2, 1, 2, 1, 2, 0], LMS: [5, 1, 3] });
});
