// How much select keeps of the positions of one bit value. The rarer the value, the more of each position.

/** One sample in 2^9 occurrences always fits the allowance, which is one for each 2^9 bits. */
const SPARSEST_SHIFT = 9;
/** The samples of a common value take at most a quarter of a bit an occurrence. */
const DENSER_SHIFTS = [7, 8];

/** The low 16 bits tell positions apart within this many bits. */
export const LOW_RANGE: number = 2 ** 16;
/** From this mean gap, low bits would need so many samples that whole positions cost little more. */
const WHOLE_POSITION_GAP = 2 ** 13;

export interface Sampling {
  /** One occurrence in 2^shift has its whole position kept. */
  readonly shift: number;
  /** The number of those positions, and one more for the length. */
  readonly stored: number;
  /** The number of positions whose low 16 bits are kept: all, or none. */
  readonly listed: number;
}

export const mostSamples = (length: number): number => Math.ceil(length / 2 ** SPARSEST_SHIFT) + 1;

/**
 * Clark's rule: list the occurrences where 4,096 of them span log^4 n bits, so that the list is o(n).
 * The least gap keeps it under a quarter of the bits on short vectors too.
 */
export const mostListed = (length: number): number => Math.floor(length / Math.max(64, Math.log2(length) ** 4 / 4096));

export function samplingOf(count: number, length: number): Sampling {
  const storedWith = (shift: number): number => Math.ceil(count / 2 ** shift) + 1;
  const sampling = (shift: number, listed = 0): Sampling => ({ shift, stored: storedWith(shift), listed });
  if (count * WHOLE_POSITION_GAP <= length) return sampling(0);
  // Samples lie at most half the range apart on average, so that few pairs are too far apart for the low bits.
  if (count <= mostListed(length)) return sampling(Math.floor(Math.log2(((LOW_RANGE / 2) * count) / length)), count);
  return sampling(DENSER_SHIFTS.find((denser) => storedWith(denser) <= mostSamples(length)) ?? SPARSEST_SHIFT);
}
