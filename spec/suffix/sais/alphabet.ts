// The map from letters to bucket numbers, which the source calls α, and the quantifiers that range over buckets.
import { upt } from "../../prelude/index.js";
import { BOT, hd, type Text } from "../library.js";

export type AlphabetMap = (letter: number) => number;

/** `id`: the only map that the algorithm itself uses. */
export const identity: AlphabetMap = (letter) => letter;

const greatest = (T: Text, least: number): number => T.reduce((x, y) => Math.max(x, y), least);

/** The bucket of the greatest letter. The empty text has none, so this is unspecified there. */
export const lastBucket = (alpha: AlphabetMap, T: Text): number => alpha(greatest(T, hd(T)));

/** Every bucket number, through that of the greatest letter. */
export const bucketNumbers = (alpha: AlphabetMap, T: Text): readonly number[] => upt(0, lastBucket(alpha, T) + 1);

export const everyBucket = (alpha: AlphabetMap, T: Text, holds: (b: number) => boolean): boolean =>
  bucketNumbers(alpha, T).every(holds);

/** Whether a condition holds at each index from `from` up to, and without, `to`. */
export const everyIndex = (from: number, to: number, holds: (i: number) => boolean): boolean =>
  upt(from, to).every(holds);

/**
 * `strict_mono`, decided on the letters up to the greatest of `T`. No definition applies the map beyond them,
 * and a map that rises so far can be continued to rise for ever.
 */
export const strictMono = (alpha: AlphabetMap, T: Text): boolean =>
  everyIndex(BOT, greatest(T, BOT), (letter) => alpha(letter) < alpha(letter + 1));
