import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { at, count, rank } from "../../../spec/index.js";
import {
  anyOf,
  below,
  between,
  bit,
  bits,
  bitsOf,
  checkLemma,
  equal,
  forEvery,
  fromArbitrary,
  functionTo,
  iff,
  less,
  listOf,
  mapped,
  NOT_OFFERED,
  nat,
  permutationOf,
  refinements,
  sublistOf,
  theory,
  tupleOf,
  upTo,
  variables,
} from "../../index.js";

const { lemma, falseVariant } = theory("test", { source: "test" });
const check = (body, options = {}) => checkLemma(lemma("it", "A test.", body), options);
const shown = ({ counterexample }) => Object.fromEntries(counterexample.shown.map(({ name, text }) => [name, text]));
const onlyRandom = { profile: { small: 0 } };

describe("a false lemma", () => {
  test("is refuted by the smallest case, with both sides", () => {
    const result = check({ forAll: { s: bits }, shows: ({ s }) => equal(s, s.toReversed()) });
    expect(result.verdict).toBe("refuted");
    expect(result.counterexample).toMatchObject({ kind: "false", tester: "small", left: '"01"', right: '"10"' });
  });

  test.each([1, 2, 3, 4, 5])("shrinks an index together with its list (seed %i)", (seed) => {
    const body = {
      forAll: variables({ s: listOf(nat, { reach: 60 }) }).and(({ s }) => ({ i: below(s.length) })),
      shows: ({ s, i }) => less(at(s, i), 40),
    };
    expect(shown(check(body, { seed, ...onlyRandom }))).toEqual({ s: "[40]", i: "0" });
  });

  test("is found at a boundary that random cases do not reach, and shrunk", () => {
    const result = check({ forAll: { s: bitsOf({ boundaries: [512] }) }, shows: ({ s }) => count(true, s) < 512 });
    expect(result.counterexample).toMatchObject({ tester: "boundary", family: "all ones" });
    expect(shown(result).s).toBe(`"${"1".repeat(512)}"`);
  });

  test("shrinks through a fast-check arbitrary", () => {
    const body = {
      forAll: { k: between(1, 9), n: fromArbitrary("number", fc.nat(10_000)) },
      shows: ({ n }) => less(n, 777),
    };
    expect(shown(check(body))).toEqual({ k: "1", n: "777" });
  });

  test("shrinks a function", () => {
    expect(shown(check({ forAll: { f: functionTo(upTo(3)) }, shows: ({ f }) => equal(f(0), f(1)) })).f).toBe(
      "cycle(0, 1)",
    );
  });

  test("fails on a saved case before any other", () => {
    const result = check({ forAll: { n: nat }, shows: ({ n }) => n !== 123_456 }, { saved: [{ n: 123_456 }] });
    expect(result).toMatchObject({ cases: 1, counterexample: { tester: "saved", variables: { n: 123_456 } } });
  });
});

describe("a throwing lemma", () => {
  const fail = () => {
    throw new RangeError("boom");
  };

  test.each([
    ["the conclusion", { forAll: { n: nat }, shows: ({ n }) => n < 3 || fail() }],
    ["the hypothesis h", { forAll: { n: nat }, assuming: { h: ({ n }) => n < 3 || fail() }, shows: () => true }],
    ["a generator", { forAll: variables({ n: nat }).let(({ n }) => ({ m: n < 3 || fail() })), shows: () => true }],
  ])("has a counterexample where %s throws", (where, body) => {
    expect(check(body).counterexample).toMatchObject({
      kind: "error",
      variables: { n: 3 },
      detail: `${where} threw RangeError: boom`,
    });
  });

  test("tells an unspecified read from an error", () => {
    expect(check({ forAll: { s: bits }, shows: ({ s }) => at(s, 0) }).counterexample.kind).toBe("unspecified");
  });

  test("does not pass for the refutation of a false variant", () => {
    expect(checkLemma(falseVariant("it", "", { forAll: { n: nat }, shows: fail })).verdict).toBe("inconclusive");
  });

  test("includes one whose conclusion is no claim", () => {
    expect(check({ forAll: { n: nat }, shows: () => 1 }).counterexample.detail).toMatch(/must be a boolean/);
  });
});

describe("a vacuous lemma is inconclusive", () => {
  test.each([
    [/"never" held in 0 of/, { assuming: { always: () => true, never: ({ s }) => s.length < 0 }, shows: () => false }],
    [/only 7 of the 100/, { assuming: { short: ({ s }) => s.length < 3 }, shows: () => true }],
    [/ranged over nothing/, { shows: () => forEvery([], () => false) }],
    [/"both sides true"/, { shows: ({ s }) => iff(s.length < 0, false) }],
    [/"huge"/, { covering: { huge: ({ s }) => s.length > 1e6 }, shows: () => true }],
    [/"absurd"/, { neverTogether: { empty: ({ s }) => s.length === 0, absurd: () => false } }],
  ])("%s", (reason, body) => {
    expect(check({ forAll: { s: bits }, ...body })).toMatchObject({
      verdict: "inconclusive",
      reason: expect.stringMatching(reason),
    });
  });

  test("when one case is drawn again and again", () => {
    expect(check({ forAll: { s: mapped(nat, "zero", () => 0) }, shows: () => true })).toMatchObject({
      verdict: "inconclusive",
      cases: 1,
    });
  });

  test("but not when the whole domain is below the floor", () => {
    const result = check({
      forAll: { b: bit, n: upTo(4) },
      assuming: { odd: ({ n }) => n % 2 === 1 },
      shows: () => true,
    });
    expect(result).toMatchObject({
      verdict: "holds",
      cases: 4,
      wholeDomain: true,
      hypotheses: [{ name: "odd", tried: 10, met: 4 }],
    });
  });
});

describe("the exhaustive tester", () => {
  test.each([
    ["permutations", permutationOf([1, 2, 3, 4]), 24],
    ["sublists", sublistOf([1, 2, 3]), 8],
    ["bounded lists", listOf(upTo(2), { minLength: 1, maxLength: 3 }), 3 + 9 + 27],
    ["nested lists", listOf(listOf(bit, { maxLength: 2 }), { maxLength: 2 }), 1 + 7 + 49],
    ["unions of tuples", anyOf(tupleOf(bit, bit), tupleOf(upTo(2), below(0)), tupleOf(upTo(2))), 7],
  ])("lists all %s", (_, domain, cases) => {
    expect(check({ forAll: { x: domain }, shows: () => true })).toMatchObject({ cases, wholeDomain: true });
  });

  test("gives up where a later variable offers no small value", () => {
    const unlisted = { s: bits, n: fromArbitrary("number", fc.nat()) };
    expect(check({ forAll: unlisted, shows: () => true })).toMatchObject({ verdict: "holds", exhaustiveTo: undefined });
    const empty = variables({ s: bits }).and(() => ({ i: below(0) }));
    expect(check({ forAll: empty, shows: () => true })).toMatchObject({ verdict: "inconclusive", wholeDomain: false });
  });

  test("goes as far as a lemma demands", () => {
    const forAll = variables({ s: listOf(bit) }).and(({ s }) => ({ i: upTo(s.length) }));
    const result = check({ forAll, exhaustiveTo: 9, shows: () => true });
    expect(result.exhaustiveTo).toBe(9);
    expect(result.casesByTester.small).toBeGreaterThanOrEqual(9 * 2 ** 10 + 1);
  });
});

describe("subjects", () => {
  const implementations = [
    { name: "right", operations: { rank: (b, i, s) => (i > s.length ? NOT_OFFERED : rank(b, i, s)) } },
    { name: "declining", operations: { rank: () => NOT_OFFERED } },
    { name: "unrelated", operations: { count } },
  ];
  const bounded = (subjects) =>
    theory("test", { source: "test", spec: { rank, count }, implementations: subjects }).lemma("it", "", {
      forAll: { s: bits, i: nat },
      shows: ({ s, i }, { rank }) => rank(true, i, s) <= i,
    });

  test("are reported only where their code answered", () => {
    const { subjects, casesBySubject } = checkLemma(bounded(implementations));
    expect(subjects).toEqual(["spec", "right"]);
    expect(casesBySubject.right).toBeLessThan(casesBySubject.spec);
  });

  test("are named in a counterexample", () => {
    const inclusive = { name: "inclusive", operations: { rank: (b, i, s) => rank(b, i + 1, s) } };
    expect(checkLemma(bounded([inclusive])).counterexample).toMatchObject({
      subject: "inclusive",
      variables: { i: 0 },
    });
  });

  test("must all be reached by a refinement", () => {
    const idle = refinements("test", [{ name: "idle", operations: { rank } }])("it", "", {
      forAll: { s: bits },
      shows: () => true,
    });
    expect(checkLemma(idle).reason).toMatch(/code of idle/);
  });

  test("are reached by a call that they refuse", () => {
    const refusing = refinements("test", [{ name: "strict", operations: { at } }])("it", "", {
      forAll: { s: bits },
      shows: ({ s }, { at }) => {
        expect(() => at(s, s.length)).toThrow(/outside/);
        return true;
      },
    });
    expect(checkLemma(refusing)).toMatchObject({ verdict: "holds", subjects: ["spec", "strict"] });
  });
});

test("a seed fixes the cases, and another seed changes them", () => {
  const casesOf = (seed) => {
    const cases = [];
    check({ forAll: { s: bits }, shows: () => true }, { seed, onCase: (text) => cases.push(text) });
    return cases;
  };
  expect(casesOf(5)).toEqual(casesOf(5));
  expect(casesOf(5)).not.toEqual(casesOf(6));
});
