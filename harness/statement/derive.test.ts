import fc from "fast-check";
import { Set as FiniteSet } from "immutable";
import { describe, expect, test } from "vitest";
import { rank, select } from "../../spec/bits/index.js";
import { at, count, monus, take, upt } from "../../spec/prelude/index.js";
import { suffixType } from "../../spec/suffix/index.js";
import { children } from "../../spec/trees/index.js";
import * as harness from "../index.js";
import { statementOf } from "./derive.js";

const { allOf, atMost, bit, bits, equal, forEvery, iff, listOf, nat, texts, theory, upTo, variables } = harness;

const stated = (source) => (body) => statementOf(theory("mine", { source, spec: { rank } }).lemma("it", "", body));
const [inCoq, inIsabelle] = [stated("notes"), stated("Mine.thy")];
const conclusionOf = ({ text, reason }) => text?.split("\n").at(-1).trim() ?? reason;

describe("a derived statement", () => {
  test("has sorts, ranges, definitions and named hypotheses in Coq", () => {
    const statement = inCoq({
      forAll: variables({ b: bit, s: bits })
        .and(({ s }) => ({ j: upTo(s.length + 1) }))
        .let(({ b, s, j }) => ({ place: select(b, j, s) })),
      assuming: { present: ({ b, s, j }) => j <= count(b, s) },
      shows: ({ b, s, j, place }, { rank: counting }) => equal(counting(b, place, s), j),
    });
    expect(statement.text.split("\n")).toEqual([
      "Lemma it (b : bool) (s : bitseq) (j : nat) :",
      "  j <= (size s).+1 ->  (* jInRange *)",
      "  j <= count_mem b s ->  (* present *)",
      "  let place := select b j s in",
      "  rank b place s = j.",
    ]);
  });

  test("writes helpers out, with the values that their closures hold", () => {
    const typed = (type) => (T, i) => suffixType(T, i) === type;
    const isL = typed("L");
    const statement = inIsabelle({
      forAll: { T: texts, i: nat },
      assuming: { falls: ({ T, i }) => i + 1 < T.length && at(T, i) > at(T, i + 1) },
      shows: ({ T, i }) => isL(T, i),
    });
    expect(statement.text.split("\n")).toEqual([
      "lemma it:",
      '  fixes T :: "nat list" and i :: "nat"',
      '  assumes falls: "Suc i < length T ∧ T ! i > T ! Suc i"',
      '  shows "suffix_type T i = L_type"',
    ]);
  });

  test.each([
    [({ m, n }) => equal(monus(m, monus(n, 2)) * (m + n), m), "(m - (n - 2)) * (m + n) = m."],
    [({ m, n }) => m < n || m - n <= m, "m < n \\/ m - n <= m."],
    [({ m, n }) => iff(m < n && n < 9, !(m === n || n > 3)), "(m < n < 9) = ~~ ((m == n) || (n > 3))."],
    [({ xs }) => forEvery(xs, (x) => xs.some((y) => x < y)), "forall x, x \\in xs -> (exists y, y \\in xs /\\ x < y)."],
    [({ xs, n }) => equal([n, ...xs, n], xs.slice(1, n)), "n :: rcons xs n = drop 1 (take n xs)."],
    [
      ({ xs, m: size }) => atMost(xs.filter((size) => size > 0).length, size),
      "size (filter (fun size1 => size1 > 0) xs) <= m.",
    ],
    [({ xs, m: n }) => xs.every((m) => m < n), "forall m1, m1 \\in xs -> m1 < m."],
  ])("keeps brackets and bound names apart in Coq: %#", (shows, expected) => {
    expect(conclusionOf(inCoq({ forAll: { m: nat, n: nat, xs: listOf(nat) }, shows }))).toBe(expected);
  });

  test.each([
    [({ xs }) => xs.every((x, i) => x <= i), "∀i < length xs. xs ! i ≤ i"],
    [({ xs, n }) => allOf(FiniteSet(take(n, xs)).isSubset(xs), n > 0), "set (take n xs) ⊆ set xs ∧ n > 0"],
    [({ n }) => equal(FiniteSet(upt(1, n).filter((k) => k > 2)).size, n), "card {k. 1 ≤ k ∧ k < n ∧ k > 2} = n"],
  ])("has Isabelle's quantifiers and sets: %#", (shows, expected) => {
    expect(conclusionOf(inIsabelle({ forAll: { n: nat, xs: texts }, shows }))).toBe(`shows "${expected}"`);
  });

  test("ranges over whole sorts only where the lemma is walked, or its generators do", () => {
    const nonEmpty = variables({ s: bits }).and(({ s }) => ({ i: harness.below(s.length) }));
    expect(inCoq({ forAll: nonEmpty, shows: ({ s }) => s.length > 0 }).reason).toContain("its range may be empty");
    const forAll = variables({ t: harness.trees }).and(({ t }) => ({ p: harness.pathsIn(t) }));
    const shows = ({ t, p }) => children(t, p) >= 0;
    expect(inCoq({ forAll, shows }).reason).toContain("the generator of t may leave out values");
    expect(inCoq({ forAll, shows, walk: true }).text).toContain("(t : tree nat) (p : seq nat) :\n  children t p >= 0.");
  });
});

describe("code that would change its meaning is not derived", () => {
  const loop = (n) => (n === 0 ? 0 : loop(monus(n, 1)));
  test.each([
    [({ m, n }) => m - n + n === m, "a subtraction may go below 0"],
    [({ m, n }) => m % n < n, "may be 0"],
    [({ m }) => (m / 2) * 2 === m, "real numbers"],
    [({ xs }) => xs === xs.slice(0), "by identity"],
    [({ xs }) => !xs.length, "it uses nat as bool"],
    [({ m }) => !equal(m, m), "takes a claim for a boolean"],
    [({ xs }) => xs.slice(-1).length <= 1, "the operator -"],
    [({ xs }) => xs.includes(0, 1), "with more arguments"],
    [({ xs }) => equal([...FiniteSet(xs)], xs), "the order of a set's members"],
    [
      ({ n }) => {
        const rank = (k) => (k === 0 ? 0 : rank(monus(k, 1)));
        return rank(n) === 0;
      },
      "used before its definition, or in it",
    ],
    [({ n }) => loop(n) === 0, "it is recursive (in loop)"],
    [({ xs }) => xs.reverse().length > 0, "it uses .reverse"],
  ])("%s", (shows, reason) => {
    expect(inIsabelle({ forAll: { m: nat, n: nat, xs: texts }, shows }).reason).toContain(reason);
  });

  test.each([
    [harness.mapped(nat, "even", (n) => 2 * n), false, "may leave out values"],
    [harness.oneOf(0, 2), false, "may leave out values"],
    [harness.fromArbitrary("integer", fc.integer()), true, "no sort for the values of n"],
  ])("nor a variable that is not any natural: %#", (n, walk, reason) => {
    expect(inCoq({ forAll: { n }, walk, shows: ({ n }) => n * n >= n }).reason).toContain(reason);
  });
});

test("the code then has source names, sorts and its helpers", () => {
  const LIMIT = 3;
  const isL = (T, i) => suffixType(T, i) === "L";
  const firstL = (T) => T.findIndex((_, i) => isL(T, i));
  const {
    variables: sorted,
    conclusion,
    helpers,
  } = inIsabelle({ forAll: { T: texts }, shows: ({ T }) => firstL(T) < LIMIT });
  expect(sorted).toEqual([{ name: "T", text: "nat list" }]);
  expect(conclusion).toBe("firstL(T) < LIMIT");
  expect(helpers).toEqual([
    { name: "firstL", text: "(T) => T.findIndex((_, i) => isL(T, i))" },
    { name: "LIMIT", text: "3" },
    { name: "isL", text: '(T, i) => suffix_type(T, i) === "L"' },
  ]);
});
