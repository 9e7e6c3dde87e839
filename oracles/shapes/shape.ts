import type { Random } from "../seeded-random.js";

/** A named kind of input on which implementations go wrong. The gate and `conform` both try every one. */
export interface NamedShape<Input> {
  /** What it probes. */
  readonly note: string;
  /** Takes linear time at most. */
  make(size: number, random: Random): Input;
}
