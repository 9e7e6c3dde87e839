import { bitsIn } from "../../../oracles/references/repeats.js";
import { Random } from "../../../oracles/seeded-random.js";
import { BIT_SHAPES } from "../../../oracles/shapes/bits.js";
import type { Bits } from "../../../spec/prelude/index.js";
import { bit } from "./choices.js";
import { withFamilies } from "./combine.js";
import type { Domain } from "./domain.js";
import { type ListOptions, listOf } from "./lists.js";

export interface BitsOptions extends ListOptions {
  /** Boundary families have these lengths, and one bit more and less. Default 32 and 64. */
  readonly boundaries?: readonly number[];
}

/** The shapes that are already themselves at the length of a word. */
const SHAPES = ["all zeros", "all ones", "evenly spaced ones", "only the last 1", "only the last 0"];

/** Bit sequences, with families at word and block boundaries. */
export function bitsOf({ boundaries = [32, 64], ...options }: BitsOptions = {}): Domain<Bits> {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY } = options;
  const lengths = boundaries.flatMap((n) => [n - 1, n, n + 1]).filter((n) => minLength <= n && n <= maxLength);
  const members = (name: string) => (): Bits[] =>
    lengths.map((length) => Array.from(bitsIn(BIT_SHAPES[name].make(length, new Random(name))), Boolean));
  return withFamilies(
    { ...listOf(bit, { reach: 80, ...options }), description: "bits" },
    Object.fromEntries(SHAPES.map((name) => [name, members(name)])),
  );
}

export const bits: Domain<Bits> = bitsOf();
