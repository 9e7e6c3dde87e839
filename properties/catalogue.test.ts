import { availableParallelism } from "node:os";
import { beforeAll, describe, expect, test } from "vitest";
import { sampleCases } from "../dist/harness/lemmas/engine/case-arbitrary.js";
import { checkOnPool } from "../dist/harness/lemmas/engine/pool.js";
import { DEFAULT_PROFILE, DEFAULT_SEED } from "../dist/harness/lemmas/engine/profile.js";
import { toStored } from "../dist/harness/lemmas/values/stored.js";
import { catalogue } from "../dist/properties/index.js";
import { inventory } from "../oracles/inventory.js";

describe("the catalogue", () => {
  const results = new Map();

  beforeAll(async () => {
    await checkOnPool(catalogue, {
      source: { moduleUrl: new URL("../dist/properties/index.js", import.meta.url).href },
      seed: DEFAULT_SEED,
      profile: DEFAULT_PROFILE,
      jobs: availableParallelism(),
      onResult: (result) => results.set(result.id, result),
    });
  }, 1_200_000);

  test.each(catalogue.map(({ id, expected }) => [id, expected]))("%s", (id, expected) => {
    const { verdict, reason, counterexample } = results.get(id);
    expect(verdict, reason ?? JSON.stringify(counterexample)).toBe(expected);
  });

  test("has no hypothesis that was never seen false", () => {
    const neverFalse = [...results.values()].flatMap(({ id, hypotheses }) =>
      hypotheses.filter(({ tried, met }) => tried === met).map(({ name }) => `${id}: ${name}`),
    );
    expect(neverFalse).toEqual([]);
  });

  test("generates for the walked lemmas only values that a regression file can hold", () => {
    const holdsOpaque = ({ stages }) =>
      sampleCases(stages, DEFAULT_SEED, 2, 1).some(({ picks }) =>
        picks.some(({ value }) => JSON.stringify(toStored(value)).includes("$opaque")),
      );
    expect(catalogue.filter((lemma) => lemma.walk && holdsOpaque(lemma)).map(({ id }) => id)).toEqual([]);
  }, 120_000);

  test("walks each lemma of the formal sources", () => {
    const fromSources = new Set(inventory().map(({ theory, name }) => `${theory}.${name}`));
    expect(catalogue.filter(({ id, walk }) => fromSources.has(id) && !walk).map(({ id }) => id)).toEqual([]);
  });
});
