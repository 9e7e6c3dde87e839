// A lemma's cases as a fast-check arbitrary, which gives them its seeded generator and its shrinking loop.
import fc from "fast-check";
import { type Case, drawCase, type Pin, smallerCases } from "./cases.js";
import type { Stage } from "./variables.js";

class CaseArbitrary extends fc.Arbitrary<Case | undefined> {
  constructor(
    private readonly stages: readonly Stage[],
    private readonly scale = 1,
    private readonly pin?: Pin,
  ) {
    super();
  }

  generate(random: fc.Random): fc.Value<Case | undefined> {
    return new fc.Value(drawCase(this.stages, random, this.scale, this.pin), undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Case {
    return value !== undefined;
  }

  shrink(value: Case): fc.Stream<fc.Value<Case | undefined>> {
    return fc
      .stream(smallerCases(this.stages, value))
      .map((smaller) => new fc.Value<Case | undefined>(smaller, undefined));
  }
}

export function sampleCases(stages: readonly Stage[], seed: number, count: number, scale: number, pin?: Pin): Case[] {
  const drawn = fc.sample(new CaseArbitrary(stages, scale, pin), { seed, numRuns: count });
  return drawn.filter((found) => found !== undefined);
}

/** A fast-check arbitrary whose value is its generator. */
class RandomArbitrary extends fc.Arbitrary<fc.Random> {
  generate = (random: fc.Random): fc.Value<fc.Random> => new fc.Value(random.clone(), undefined);
  canShrinkWithoutContext = (_value: unknown): _value is fc.Random => false;
  shrink = (): fc.Stream<fc.Value<fc.Random>> => fc.Stream.nil();
}

export const seededRandom = (seed: number): fc.Random => fc.sample(new RandomArbitrary(), { seed, numRuns: 1 })[0];

const SHRINK_ATTEMPTS = 20_000;
const SHRINK_MILLISECONDS = 10_000;

/** Shrinks for as long as `fails` accepts a smaller case. The caller keeps the last one that it accepted. */
export function shrinkCase(stages: readonly Stage[], start: Case, fails: (smaller: Case) => boolean): void {
  let attempts = 0;
  const property = fc.property(new CaseArbitrary(stages), (candidate) => {
    if (candidate === start) return false;
    return candidate === undefined || ++attempts > SHRINK_ATTEMPTS || !fails(candidate);
  });
  fc.check(property, { examples: [[start]], numRuns: 1, seed: 0, interruptAfterTimeLimit: SHRINK_MILLISECONDS });
}
