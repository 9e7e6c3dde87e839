import { availableParallelism } from "node:os";
import { beforeAll, describe, expect, test } from "vitest";
import { checkOnPool } from "../dist/harness/lemmas/engine/pool.js";
import { DEFAULT_PROFILE, DEFAULT_SEED } from "../dist/harness/lemmas/engine/profile.js";
import { catalogue } from "../dist/properties/index.js";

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
});
