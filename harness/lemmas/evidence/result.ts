// Evidence about the gate itself: what it states of the sources, and what its lemmas reach.

export type LedgerStatus = "checked" | "left out" | "not yet stated";

export interface LedgerEntry {
  readonly prover: string;
  readonly theory: string;
  readonly name: string;
  readonly class: string;
  readonly status: LedgerStatus;
  readonly reason?: string;
}

export interface Share {
  readonly reached: number;
  readonly total: number;
}

export interface FileCoverage {
  readonly file: string;
  readonly lines: Share;
  readonly branches: Share;
}

export interface KernelCoverage {
  readonly file: string;
  readonly functions: Share;
  /** Each condition and comparison has two. */
  readonly branches: Share;
}

export interface UnreachedCode {
  readonly file: string;
  readonly line: number;
  readonly code: string;
  /** Absent when nobody has explained it. */
  readonly reason?: string;
}

export interface DefinitionReach {
  readonly file: string;
  readonly name: string;
  readonly lemmas: readonly string[];
}

export interface Coverage {
  readonly files: readonly FileCoverage[];
  readonly kernels?: readonly KernelCoverage[];
  readonly unreached: readonly UnreachedCode[];
  readonly definitions: readonly DefinitionReach[];
}

export interface Evidence {
  readonly ledger?: readonly LedgerEntry[];
  readonly coverage?: Coverage;
}
