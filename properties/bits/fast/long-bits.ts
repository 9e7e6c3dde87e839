// Sequences that span several of the fast code's blocks and samples, and their packed forms.
import { anyOf, bit, bitsOf, type Domain, listOf, mapped, naturals, tupleOf } from "../../../harness/index.js";
import { bitString } from "../../../harness/lemmas/values/show.js";
import type { BitSource } from "../../../impl/bits/index.js";
import { getword } from "../../../spec/bits/index.js";
import { type Bits, iota, replicate } from "../../../spec/prelude/index.js";

/** A short motif and then a run: dense stretches, lone bits and long gaps. */
const stretch = mapped(
  tupleOf(listOf(bit, { reach: 12 }), bit, anyOf(naturals({ reach: 40 }), naturals({ reach: 1200 }))),
  "stretch",
  ([motif, fill, length]) => [...motif, ...replicate(length, fill)],
);

export const longBits: Domain<Bits> = anyOf(
  bitsOf({ boundaries: [32, 64, 256, 512], reach: 700 }),
  mapped(listOf(stretch, { reach: 10 }), "uneven bits", (stretches) => stretches.flat()),
);

/** The bits in 32-bit words, and then ones that do not belong to them. */
export function wordsWithLitter(s: Bits, litter: number): Uint32Array {
  const padded = [...s, ...replicate(litter, true)];
  return Uint32Array.from(iota(0, Math.ceil(padded.length / 32)), (word) => getword(32 * word, 32, padded));
}

/** The ways to write the same bits. */
export const SOURCES: Readonly<Record<string, (s: Bits) => BitSource>> = {
  booleans: (s) => s,
  string: bitString,
  numbers: (s) => s.map(Number),
  bytes: (s) => Uint8Array.from(s, Number),
};
