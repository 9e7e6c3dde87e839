// What a conformance run reports. docs/schemas/conform.schema.json describes the same document.
import type { Shard } from "../lemmas/engine/result.js";
import type { FamilyName } from "./families/library.js";
import type { Conventions } from "./protocol/conventions.js";
import type { Limits } from "./protocol/limits.js";
import type { FailureKind } from "./protocol/replies.js";

export type { Conventions, FailureKind, Limits };

/** One fault, at its smallest input. Every string but `op` and `kind` may hold an adapter's own text. */
export interface Failure {
  /** The operation of the transcript's last request, such as `bits.rank1`. */
  readonly op: string;
  readonly kind: FailureKind;
  /** The length of the shrunk input; for `dyn`, the most bits that it holds at any time. */
  readonly size: number;
  /** The request lines that reproduce it in a fresh adapter, from `hello 1` on. */
  readonly transcript: readonly string[];
  /** The last input loaded or encoded, as the protocol writes it. */
  readonly input: string;
  /** The length of that input, where updates then take it to `size`. */
  readonly startingSize?: number;
  /** The right reply to the last request. A long one is cut down to the place where the two differ. */
  readonly expected: string;
  /** The adapter's reply, cut in the same way; absent when there was none. */
  readonly actual?: string;
  /** One sentence that names the cause. */
  readonly message: string;
  /** The place in the adapter's source that a sanitizer or a panic names. */
  readonly site?: string;
  /** From standard error: a report's headline and first frames, or else the last lines. */
  readonly stderr?: string;
  /** False when it was seen once and did not recur in a fresh adapter. */
  readonly confirmed: boolean;
  /** The case that first showed it. */
  readonly foundIn: string;
  /** How many cases failed alike, and in which input families. */
  readonly occurrences: number;
  readonly inputFamilies: readonly string[];
  /** Failures that may well have the same cause: larger ones of this operation and kind, and crashes that follow it. */
  readonly folded?: readonly Failure[];
}

export interface OperationResult {
  /** Such as `bits.rank1` or `bits.load`. */
  readonly op: string;
  readonly requests: number;
  /** Values compared, updates applied or inputs loaded. */
  readonly checks: number;
  /** Those of the checks that came out right. Reports of release 0.1.0 lack it, and the time. */
  readonly right?: number;
  /** The adapter's time on these requests. */
  readonly milliseconds?: number;
}

export interface FamilyResult {
  readonly family: FamilyName;
  readonly cases: number;
  /** Cases left out because the adapter was too slow, or failed too often, to be given them. */
  readonly skipped: number;
  /** The longest input tried. */
  readonly largest: number;
  readonly milliseconds: number;
  readonly operations: readonly OperationResult[];
  readonly inputFamilies: readonly { readonly name: string; readonly cases: number }[];
}

export interface ConformReport {
  readonly format: "succinct-spec/conform";
  readonly version: 1;
  readonly release: string;
  /** `conforms` exactly when `failures`, `fixed` and `unchecked` are all empty. */
  readonly verdict: "conforms" | "fails";
  readonly seed: number;
  /** `replay` when only saved transcripts were run. */
  readonly profile: "default" | "deep" | "replay";
  /** Whether bit vectors past 2^32 bits were asked for. */
  readonly huge: boolean;
  readonly shard?: Shard;
  readonly milliseconds: number;
  readonly adapter: {
    readonly name: string;
    readonly ops: readonly string[];
    readonly limits: Readonly<Partial<Record<FamilyName, Limits>>>;
  };
  /** Those that the offered operations depend on, and any others that were declared. */
  readonly conventions: Conventions;
  /** Which of them were worked out from the adapter's answers. */
  readonly inferred: readonly (keyof Conventions)[];
  readonly families: readonly FamilyResult[];
  readonly failures: readonly Failure[];
  /** Failures that the known-failures file lists. They do not fail the run. */
  readonly known: readonly Failure[];
  /** Listed failures that no longer occur. They fail the run until they are taken off the list. */
  readonly fixed: readonly Pick<Failure, "op" | "kind" | "transcript">[];
  /** Operations that never gave a right answer, if any. They fail the run, whatever is known. */
  readonly unchecked?: readonly string[];
  /** What a reader should know before trusting the verdict: what was left out, and why. */
  readonly notes: readonly string[];
}
