// Variables for lemmas about sequences. Where the source is generic, the items are bits or small naturals.
import {
  anyOf,
  between,
  bit,
  bits,
  bitsOf,
  type Domain,
  listOf,
  mapped,
  nat,
  naturals,
  oneOf,
  upTo,
  type Variables,
  variables,
} from "../../harness/index.js";
import { getword } from "../../spec/bits/index.js";
import { type Bits, count, monus, sum } from "../../spec/prelude/index.js";

export type Item = boolean | number;
export type Items = readonly Item[];

const symbol = oneOf(0, 1, 2);
const symbols = listOf(symbol, { reach: 40 });
const shortBits = listOf(bit, { reach: 40 });

const isNumeric = (s: Items): boolean => typeof s[0] === "number";

/** An item of the same type as those of `s`. */
export const itemLike = (s: Items): Domain<Item> => (isNumeric(s) ? symbol : bit);

/** A sequence of the same type as `s`. */
export const itemsLike = (s: Items): Domain<Items> => (isNumeric(s) ? symbols : shortBits);

/** Goes two past the end, since few hypotheses bound a position. */
export const positionIn = (...parts: readonly Items[]): Domain<number> =>
  upTo(sum(parts.map((part) => part.length)) + 2);

/** From two below `n` to two above. */
export const around = (n: number): Domain<number> => between(monus(n, 2), n + 2);

/** A position, often near the end: for hypotheses that only few positions meet. */
export const positionNearEnd = (s: Items): Domain<number> => anyOf(around(s.length), positionIn(s));

/** Goes two past the last occurrence of `b`. */
export const occurrenceIn = (b: Item, ...parts: readonly Items[]): Domain<number> =>
  upTo(sum(parts.map((part) => count(b, part))) + 2);

/** Goes one past the run of `b` that starts `s`. */
export function withinRun(b: Item, s: Items): Domain<number> {
  const other = s.findIndex((x) => x !== b);
  return upTo((other < 0 ? s.length : other) + 1);
}

export const sequence: Variables<{ s: Items }> = variables({ s: anyOf<Items>(bits, symbols) });

/** A sequence and an item to look for in it. */
export const search: Variables<{ s: Items; b: Item }> = sequence.and(({ s }) => ({ b: itemLike(s) }));

export const searchAt: Variables<{ s: Items; b: Item; i: number }> = search.and(({ s }) => ({ i: positionIn(s) }));

export const sequenceAt: Variables<{ s: Items; i: number }> = sequence.and(({ s }) => ({ i: positionIn(s) }));

/** Two sequences, and a position in the two together. */
export const pairAt: Variables<{ s: Items; t: Items; i: number }> = sequence
  .and(({ s }) => ({ t: itemsLike(s) }))
  .and(({ s, t }) => ({ i: positionIn(s, t) }));

export const bitsAt: Variables<{ s: Bits; i: number }> = variables({ s: bits }).and(({ s }) => ({ i: positionIn(s) }));

/** A block size or a number of blocks, 0 included. It is small, so that short sequences span several big blocks. */
export const blockSize: Domain<number> = naturals({ reach: 6 });

/** Big blocks of `k = kp + 1` small ones, each of `sz2` items. */
export const blocked: Variables<{ s: Items; b: Item; sz2: number; kp: number; k: number; sz1: number }> = search
  .and({ sz2: blockSize, kp: blockSize })
  .let(({ sz2, kp }) => ({ k: kp + 1, sz1: (kp + 1) * sz2 }));

export const positiveBlocks = ({ sz2 }: { sz2: number }): boolean => sz2 > 0;

/** Long enough for a few big blocks under the rank paper's default parameters, which change at each power of two. */
export const severalBigBlocks: Domain<Bits> = bitsOf({ boundaries: [64, 128, 162], reach: 260 });

/** Numbers small and large, some too large for a 32-bit word. */
export const wordValue: Domain<number> = anyOf(
  nat,
  mapped(listOf(bit, { maxLength: 40, reach: 40 }), "natural", (digits) => getword(0, 40, digits)),
);
