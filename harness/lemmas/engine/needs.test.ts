import { expect, test } from "vitest";
import { at } from "../../../spec/prelude/index.js";
import { below, equal, listOf, nat, theory, variables } from "../../index.js";
import { needOf } from "./needs.js";
import { NEEDS_PROFILE } from "./profile.js";

const lemma = theory("test", { source: "test", walk: true }).lemma("it", "A test.", {
  // The generators meet every hypothesis, so only the walker can leave one.
  forAll: variables({ n: nat, tail: listOf(nat) })
    .free(({ n, tail }) => ({ xs: [n + 1, ...tail.map((x) => x + 1)] }))
    .and(({ xs }) => ({ i: below(xs.length) })),
  assuming: {
    inside: ({ xs, i }) => i < xs.length,
    nonEmpty: ({ xs }) => xs.length > 0,
    positive: ({ xs }) => xs.every((x) => x > 0),
    noStepDown: ({ xs, i }) => i === 0 || xs[0] !== xs[1] + 1,
  },
  shows: ({ xs, i }) => equal(Math.sign(at(xs, i)), 1),
});

const need = (k) => needOf(lemma, k, { seed: 1, profile: NEEDS_PROFILE });

test("a hypothesis is needed where a case fails it and the conclusion, and meets the others", () => {
  expect(need(2)).toMatchObject({
    finding: "needed",
    witness: { variables: { xs: [0], i: 0 }, left: "0", right: "1" },
  });
});

test("one that only keeps a read in range guards it", () => {
  expect(need(0)).toMatchObject({ finding: "guards", witness: { kind: "unspecified" } });
});

test("one that the others imply has no witness, and no case", () => {
  expect(need(1)).toMatchObject({ finding: "no witness", cases: 0 });
});

test("one that is not needed has no witness in many cases", () => {
  expect(need(3).finding).toBe("no witness");
  expect(need(3).cases).toBeGreaterThan(20);
});
