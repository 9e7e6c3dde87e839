// One measured run of one contender.

export interface Sample {
  readonly seconds: number;
  /** The `checksum` of the answers. */
  readonly answer: number;
  /** The size of the structure that answered. */
  readonly bytes?: number;
  /** The most resident memory that the job added to its process. */
  readonly peakBytes?: number;
}

/** Set to "cpu" to count processor time, which a busy machine disturbs less. Drivers and child processes inherit it. */
export const CLOCK_VARIABLE = "SUCCINCT_SPEC_BENCH_CLOCK";

export function now(): number {
  if (process.env[CLOCK_VARIABLE] !== "cpu") return performance.now() / 1e3;
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** An order-sensitive hash of the low 32 bits of each answer. drivers/driver.hpp computes the same. */
export function checksum(answers: ArrayLike<number>): number {
  let hash = 0;
  for (let i = 0; i < answers.length; i++) {
    hash = Math.imul(hash ^ answers[i], 0x9e3779b1) + 1;
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}

/** Times `job`. Its answers are summed up after the clock has stopped. */
export function timed(job: () => ArrayLike<number>): Sample {
  globalThis.gc?.();
  const start = now();
  const answers = job();
  return { seconds: now() - start, answer: checksum(answers) };
}
