// Texts that are built from the LMS slices which a sorter will find in them.
import type { Random } from "../seeded-random.js";

/** Words of one length that differ in one symbol alone. */
export interface Twins {
  /** The symbols before that one, and after it. */
  readonly before: number;
  readonly after: number;
  /** Whether it ends a slice, or stands on the way down. */
  readonly atValley: boolean;
  /** How often each word occurs, on average. */
  readonly copies: number;
  readonly letters: number;
}

const KINDS = 24;

/** However a sorter hashes the words, some collide; and then it must compare them as far as that symbol. */
export function twinWords({ before, after, atValley, copies, letters }: Twins, random: Random): Uint32Array {
  const [top, length] = [letters - 1, before + 1 + after];
  const model = new Uint32Array(length).fill(top, 1).fill(atValley ? top : 1, before + 1);
  // They come in pairs that are one bit apart.
  const bits = Math.floor(Math.log2(letters));
  const flip = 2 ** random.pick([bits - 1, random.below(bits)]);
  const values = Array.from({ length: KINDS / 2 }, () => random.below(2 ** bits)).flatMap((value) => [
    value,
    value ^ flip,
  ]);
  const text = new Uint32Array(length * KINDS * copies);
  for (let start = 0; start < text.length; start += length) {
    text.set(model, start);
    text[start + before] = Math.max(2, Math.min(top - 1, random.pick(values)));
  }
  return text;
}

/** A text whose slices are named by these symbols, in their order: a 0 stands before each. */
export const reducingTo = (names: Uint32Array): Uint32Array =>
  new Uint32Array(2 * names.length).map((_, i) => (i % 2 === 0 ? 0 : names[i >> 1] + 1));

/** Slices that all start with 0, go on at random and then fall, so that they are sorted as one group. */
export function oneGroup(length: number, random: Random): Uint8Array {
  return new Uint8Array(length).map((_, i) => (i % 6 === 0 ? 0 : 256 - 50 * (i % 6) + random.below(50)));
}
