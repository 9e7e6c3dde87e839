import type { Bits } from "../../../spec/prelude/index.js";
import { bit } from "./choices.js";
import { withFamilies } from "./combine.js";
import type { Domain } from "./domain.js";
import { type ListOptions, listOf } from "./lists.js";

export interface BitsOptions extends ListOptions {
  /** Boundary families have these lengths, and one bit more and less. Default 32 and 64. */
  readonly boundaries?: readonly number[];
}

/** Bit sequences, with families at word and block boundaries. */
export function bitsOf({ boundaries = [32, 64], ...options }: BitsOptions = {}): Domain<Bits> {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY } = options;
  const lengths = boundaries.flatMap((n) => [n - 1, n, n + 1]).filter((n) => minLength <= n && n <= maxLength);
  const family = (bitAt: (i: number, length: number) => boolean) => (): Bits[] =>
    lengths.map((length) => Array.from({ length }, (_, i) => bitAt(i, length)));
  return withFamilies(
    { ...listOf(bit, { reach: 80, ...options }), description: "bits" },
    {
      "all zeros": family(() => false),
      "all ones": family(() => true),
      "every third bit": family((i) => i % 3 === 0),
      "only the last one": family((i, length) => i === length - 1),
      "only the last zero": family((i, length) => i !== length - 1),
    },
  );
}

export const bits: Domain<Bits> = bitsOf();
