/** A claim with its two sides. */
export interface Comparison {
  readonly holds: boolean;
  readonly relation?: string;
  readonly left?: unknown;
  readonly right?: unknown;
  /** Which part of a larger conclusion this is. */
  readonly part?: string;
  /** Set when a conclusion ranged over nothing. Such a case does not count. */
  readonly vacuous?: boolean;
}
