// What `try` gives back: plain data, which is also its JSON.
import type { HypothesisCount, Json, Named, Verdict } from "../lemmas/engine/result.js";
import type { Syntax } from "./syntax/term.js";

/** One case of a statement. */
export interface Witness {
  /** In the notation of `eval`. */
  readonly values: Readonly<Record<string, Json>>;
  /** In the notation of the statement. */
  readonly shown: readonly Named[];
  /** The sides of the comparison that failed. */
  readonly left?: string;
  readonly right?: string;
}

/** A case that could be neither passed nor held against the statement. */
export interface OpenCase extends Witness {
  /** `unconfirmed`: it fails the statement as read, but something that bears on the statement was not read. */
  readonly cause: "unspecified" | "undecided" | "unconfirmed";
  readonly detail: string;
}

export interface HypothesisNeed {
  readonly hypothesis: string;
  /**
   * `needed`: without it there is a counterexample. `guards`: without it something is read that has no value.
   * `built in`: the lemma's generators give no case that fails it. `unknown`: the search without it was inconclusive.
   */
  readonly finding: "needed" | "guards" | "no witness" | "built in" | "unknown";
  readonly cases: number;
  readonly witness?: Witness;
  readonly detail?: string;
}

export interface TryResult {
  readonly verdict: Verdict;
  /** Why the verdict is `inconclusive`. */
  readonly reason?: string;
  /** Distinct cases that met the hypotheses. */
  readonly cases: number;
  readonly counterexample: Witness["values"] | null;
  /** The counterexample in full. */
  readonly witness?: Witness;
  /** A lemma by which the prover checks the counterexample, where computation can. */
  readonly certificate?: string;
  readonly openCase?: OpenCase;
  /** Set when the time limit cut the search short. */
  readonly timedOut?: true;
  readonly wholeDomain: boolean;
  /** Cases that were too large to evaluate. They are not among `cases`. */
  readonly skipped: number;
  readonly hypotheses: readonly HypothesisCount[];
  readonly needs?: readonly HypothesisNeed[];
  readonly notes: readonly string[];
  /** Absent for a lemma of the catalogue. */
  readonly syntax?: Syntax;
}

export type FileEntry = { readonly name: string; readonly line: number } & (
  | TryResult
  | { readonly verdict: "unread"; readonly reason: string }
);

interface Stamp<Name extends string> {
  readonly format: `succinct-spec/${Name}`;
  readonly version: 1;
  readonly seed: number;
}

export type TryReport = Stamp<"try"> & TryResult & { readonly id?: string };

export interface TryFileReport extends Stamp<"try-file"> {
  readonly file: string;
  /** `holds` only if every statement was read and holds. */
  readonly verdict: Verdict;
  readonly statements: readonly FileEntry[];
}
