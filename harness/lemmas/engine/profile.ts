/** How hard a run tries. Every amount is a count, never a time, so one seed gives the same cases on any machine. */
export interface Profile {
  /** Small cases tried, in order of size. */
  readonly small: number;
  /** Draws of the other variables for each member of a boundary family. */
  readonly drawsPerBoundary: number;
  /** Random cases that must meet the hypotheses. */
  readonly runs: number;
  /** Steps of the walker, for each pair of free variables. */
  readonly walk?: number;
  /** Multiplies the reach of random values. */
  readonly scale: number;
  /** The fewest distinct cases on which a lemma may pass, unless its whole domain is smaller. */
  readonly floor: number;
  /** A lemma that runs longer is stopped. */
  readonly timeLimitSeconds: number;
}

export const DEFAULT_PROFILE: Profile = {
  small: 400,
  drawsPerBoundary: 2,
  runs: 150,
  walk: 30,
  scale: 1,
  floor: 100,
  timeLimitSeconds: 60,
};

export const DEEP_PROFILE: Profile = {
  small: 10_000,
  drawsPerBoundary: 10,
  runs: 1500,
  walk: 600,
  scale: 2,
  floor: 100,
  timeLimitSeconds: 900,
};

/** For each dropped hypothesis. The walker has further to go than in the gate: out of it, and on to a false conclusion. */
export const NEEDS_PROFILE: Profile = { ...DEFAULT_PROFILE, walk: 60 };

export const DEEP_NEEDS_PROFILE: Profile = { ...DEEP_PROFILE, small: 1500, drawsPerBoundary: 2, runs: 900, walk: 400 };

export const DEFAULT_SEED = 1;
