import type { Shard } from "../harness/lemmas/engine/result.js";
import { seconds } from "./text.js";

/** A run as named checks that passed or failed: all that JUnit and a job summary need, for any command. */
export interface Outline {
  readonly title: string;
  readonly headline: string;
  readonly facts: Readonly<Record<string, string>>;
  readonly table: readonly (readonly string[])[];
  readonly checks: readonly OutlinedCheck[];
  /** What a reader should know before trusting the headline. */
  readonly notes?: readonly string[];
}

export interface OutlinedCheck {
  readonly suite: string;
  readonly name: string;
  readonly milliseconds: number;
  /** Why it neither passed nor failed. */
  readonly skipped?: string;
  readonly failure?: { readonly kind: string; readonly message: string; readonly details: readonly string[] };
}

interface Run {
  readonly seed: number;
  readonly profile: string;
  readonly shard?: Shard;
  readonly release: string;
  readonly milliseconds: number;
}

export const runFacts = ({ seed, profile, shard, release, milliseconds }: Run): Outline["facts"] => ({
  seed: String(seed),
  profile,
  ...(shard && { shard: `${shard.index}/${shard.count}` }),
  release,
  time: seconds(milliseconds),
});
