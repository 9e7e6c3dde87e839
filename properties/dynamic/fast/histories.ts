// Long runs of updates, as fast-check commands on the vector and on a list that models it.
import fc from "fast-check";
import {
  allOf,
  atMost,
  between,
  bitsOf,
  type Claim,
  type Domain,
  equal,
  forEvery,
  fromArbitrary,
  type Lemma,
} from "../../../harness/index.js";
import { asComparison } from "../../../harness/lemmas/engine/claims.js";
import { ROOT } from "../../../impl/dynamic/dynamic-bit-vector.js";
import type { DynamicBitVector } from "../../../impl/dynamic/index.js";
import type { Leaf } from "../../../impl/dynamic/leaf.js";
import type { NodeSizes } from "../../../impl/dynamic/options.js";
import { access, deleteAt, insert1, rank, update } from "../../../spec/bits/index.js";
import { type Bits, iota } from "../../../spec/prelude/index.js";
import { invariantsHold, nodeSizes, refines, represents } from "./vectors.js";

/** Plain data, unlike the commands made from it, so that a counterexample can be saved and replayed. */
interface Step {
  readonly update: "insert" | "delete" | "set";
  /** The position, modulo the number that there are at the time. */
  readonly at: number;
  readonly bit: boolean;
}

interface Model {
  bits: Bits;
  /** What was checked after each step so far. */
  readonly claims: Claim[];
}

/** The queries at one index, and the selects that lead back to it. */
function answersAt(v: DynamicBitVector, s: Bits, i: number): Claim {
  const [b, ones] = [access(s, i), rank(true, i, s)];
  return equal<unknown>([v.access(i), v.rank1(i), b ? v.select1(ones) : v.select0(i - ones)], [b, ones, i]);
}

class Update implements fc.Command<Model, DynamicBitVector> {
  constructor(
    private readonly step: Step,
    private readonly sizes: NodeSizes,
  ) {}

  /** Nothing runs after a fault, which could send a later step into an endless search. */
  check({ bits, claims }: Model): boolean {
    return asComparison(claims.at(-1) ?? true).holds && (this.step.update === "insert" || bits.length > 0);
  }

  run(model: Model, v: DynamicBitVector): void {
    const { at, bit } = this.step;
    const s = model.bits;
    if (this.step.update === "insert") {
      v.insert(at % (s.length + 1), bit);
      model.bits = insert1(s, bit, at % (s.length + 1));
    } else if (this.step.update === "delete") {
      v.delete(at % s.length);
      model.bits = deleteAt(s, at % s.length);
    } else {
      v.set(at % s.length, bit);
      model.bits = update(s, bit, at % s.length);
    }
    const valid = represents(v, model.bits, this.sizes);
    const canQuery = asComparison(valid).holds && model.bits.length > 0;
    model.claims.push(canQuery ? answersAt(v, model.bits, at % model.bits.length) : valid);
  }
}

function steps(updates: readonly Step["update"][], minLength: number, reach: number): Domain<readonly Step[]> {
  const at = fc.oneof(fc.nat(3), fc.nat(1000));
  const step = fc.record({ update: fc.constantFrom(...updates), at, bit: fc.boolean() }, { noNullPrototype: true });
  return fromArbitrary("steps", (scale) => fc.array(step, { minLength, maxLength: reach * scale, size: "max" }));
}

const growing = steps(["insert", "insert", "insert", "insert", "delete", "set"], 0, 40);

export const historyLemmas: readonly Lemma[] = [
  refines(
    "DynamicBitVector.commands",
    "Growing, draining to empty and refilling keep bits and tree right at each step.",
    {
      forAll: {
        grow: growing,
        drain: steps(["delete"], 1, 6),
        refill: growing,
        s: bitsOf({ reach: 110 }),
        sizes: nodeSizes,
      },
      factor: 0.75,
      shows: ({ sizes, s, grow, drain, refill }, { from }) => {
        const state = { model: { bits: s, claims: [] } as Model, real: from(s, sizes) };
        const run = (script: readonly Step[]): void =>
          fc.modelRun(
            () => state,
            script.map((step) => new Update(step, sizes)),
          );
        run(grow);
        run(state.model.bits.map((_, k) => drain[k % drain.length]));
        run(refill);
        const { claims } = state.model;
        return forEvery(
          claims.keys(),
          (k) => claims[k],
          (k) => `after step ${k + 1}`,
        );
      },
    },
  ),
  refines("DynamicBitVector.memory", "A leaf's array follows its length up and down, and is seldom copied.", {
    forAll: { words: between(1, 40) },
    shows: ({ words }, { empty }) => {
      const sizes = { leafBits: 32 * words, fanout: 3 };
      const v = empty(sizes);
      const arrays = new Set<Uint32Array>();
      const afterEach = (change: () => unknown): Claim =>
        forEvery(iota(0, sizes.leafBits), () => {
          change();
          arrays.add((v[ROOT] as Leaf).words);
          return invariantsHold(v, sizes);
        });
      return allOf(
        afterEach(() => v.insert(0, true)),
        afterEach(() => v.delete(0)),
        // One array a word up to 16 words, and one for two words after that; half as many on the way down.
        atMost(arrays.size, 1.5 * Math.min(words + 1, 9 + words / 2)),
      );
    },
  }),
];
