import { InputError } from "../support/input-error.js";
import { inProcess } from "./adapters/library-server.js";
import type { Library } from "./families/library.js";
import type { ConformReport } from "./result.js";
import { type RunOptions, runConformance } from "./run.js";
import { KnownFailures } from "./saved/known-failures.js";

export interface ConformOptions extends Pick<RunOptions, "seed" | "deep" | "timeout" | "budget" | "families"> {
  /** The path of a file written by `conform --save-known-failures`. */
  readonly knownFailures?: string;
}

function checkOptions({ seed = 0, timeout = 1, budget = 1, families = [] }: ConformOptions): void {
  if (!Number.isInteger(seed)) throw new InputError(`seed must be a whole number, not ${seed}`);
  if (!(timeout > 0 && budget > 0)) throw new InputError("timeout and budget must be numbers of seconds above 0");
  if (!Array.isArray(families)) throw new InputError('families must be a list, such as ["bits"]');
}

/**
 * Checks a JavaScript library against the spec, in this process. A library that keeps state outside its structures
 * can be given as a function that makes it, so that each failure is confirmed on a fresh one.
 *
 * @example
 * const report = await conform({ bits: { load: (bits) => new MyVector(bits), rank1: (v, i) => v.rank(i) } });
 * expect(report.failures).toEqual([]);
 */
export async function conform<Bits, Dyn, Louds, Dfuds, Text = Uint8Array, Bp = unknown, Seq = Uint8Array>(
  library: Library<Bits, Dyn, Louds, Dfuds, Text, Bp, Seq> | (() => Library<Bits, Dyn, Louds, Dfuds, Text, Bp, Seq>),
  { knownFailures, ...options }: ConformOptions = {},
): Promise<ConformReport> {
  checkOptions(options);
  const known = knownFailures === undefined ? undefined : await KnownFailures.read(knownFailures);
  const launch = () => inProcess(typeof library === "function" ? library() : library);
  return (await runConformance(launch, { ...options, known })).report;
}
