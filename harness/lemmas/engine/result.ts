// What a run gives back: plain data, which crosses threads and is stored as the JSON report.

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export type Verdict = "holds" | "refuted" | "inconclusive";

export type LemmaKind = "lemma" | "conjecture" | "refinement" | "pitfall" | "recorded";

export interface Named {
  readonly name: string;
  readonly text: string;
}

/** A lemma's code as text. */
export interface Statement {
  readonly variables: readonly string[];
  readonly hypotheses: readonly Named[];
  readonly conclusion: string;
}

export interface LemmaSummary {
  readonly id: string;
  readonly area?: string;
  readonly kind: LemmaKind;
  readonly sentence: string;
  readonly source: string;
  readonly aliases: readonly string[];
  readonly expected: "holds" | "refuted";
  readonly statement: Statement;
}

export type Tester = "saved" | "small" | "boundary" | "random";

export interface Counterexample {
  /** `false`: the conclusion failed. `error`: something threw. `unspecified`: it read what the logic leaves open. */
  readonly kind: "false" | "error" | "unspecified";
  readonly subject: string;
  readonly tester: Tester | "walk";
  readonly family?: string;
  /** The variables' values, in the form that regression files keep. */
  readonly variables: Readonly<Record<string, Json>>;
  readonly shown: readonly Named[];
  readonly left?: string;
  readonly relation?: string;
  readonly right?: string;
  /** The error, or the part of the conclusion that failed. */
  readonly detail?: string;
  readonly shrinks: number;
}

/**
 * Hypotheses are tried in order, so `tried` is how many distinct generated cases met all those before.
 * Where none of them failed this one, it also counts the case on which the walker saw it fail.
 */
export interface HypothesisCount {
  readonly name: string;
  readonly tried: number;
  readonly met: number;
}

export interface LemmaResult extends LemmaSummary {
  readonly verdict: Verdict;
  /** Why the verdict is `inconclusive`. */
  readonly reason?: string;
  /** Distinct cases that met the hypotheses. */
  readonly cases: number;
  readonly casesByTester: Readonly<Record<Tester, number>>;
  /** The distinct cases that the walker tried besides, where it may leave the generators. */
  readonly walked?: number;
  readonly subjects: readonly string[];
  readonly casesBySubject: Readonly<Record<string, number>>;
  readonly hypotheses: readonly HypothesisCount[];
  /** How often each situation that must occur did occur. */
  readonly situations: Readonly<Record<string, number>>;
  readonly sizes: { readonly median: number; readonly largest: number };
  /** Every case up to this size was tried. */
  readonly exhaustiveTo?: number;
  readonly wholeDomain: boolean;
  readonly counterexample?: Counterexample;
  /** The command that repeats an unexpected result. */
  readonly replay?: string;
  readonly milliseconds: number;
}

/** What became of a lemma without one of its hypotheses. */
export interface Need {
  readonly lemma: string;
  readonly hypothesis: string;
  /**
   * `needed`: a case fails it, meets the others and fails the conclusion. `guards`: no such case was found, but without it
   * something is read that has no value. `unknown`: the search was stopped.
   */
  readonly finding: "needed" | "guards" | "no witness" | "unknown";
  /** Cases that failed it and met the others. With none, the others may imply it. */
  readonly cases: number;
  readonly witness?: Counterexample;
  /** Why the finding is `unknown`. */
  readonly reason?: string;
}

export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface CheckReport {
  readonly format: "succinct-spec/check";
  readonly version: 1;
  readonly release: string;
  readonly seed: number;
  readonly profile: "default" | "deep";
  readonly runs: number;
  /** Names the lemmas chosen before sharding, so that only shards of one run can be merged. */
  readonly selection: { readonly count: number; readonly digest: string };
  readonly shard?: Shard;
  readonly milliseconds: number;
  readonly lemmas: readonly LemmaResult[];
}
