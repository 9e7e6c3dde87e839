import { expect, test } from "vitest";
import { at } from "../../../spec/prelude/index.js";
import { below, theory } from "../../index.js";
import { OPTIONS } from "../fixtures/tried.js";
import { tryLemma } from "./try-lemma.js";

test("each hypothesis of a lemma is needed, a guard, built in, or without a witness", () => {
  const lemma = theory("test", { source: "a test" }).lemma("table", "Some entries are positive.", {
    forAll: { i: below(4) },
    assuming: {
      small: ({ i }) => i < 9,
      inside: ({ i }) => i < 3,
      notFirst: ({ i }) => i !== 0,
      notSecond: ({ i }) => i !== 1,
    },
    shows: ({ i }) => at([0, 5, 5], i) > 0,
  });
  const { needs } = tryLemma(lemma, { ...OPTIONS, hypotheses: true });
  expect(needs?.map(({ finding, witness }) => [finding, witness?.values.i])).toEqual([
    ["built in", undefined],
    ["guards", 3],
    ["needed", 0],
    ["no witness", undefined],
  ]);
});
