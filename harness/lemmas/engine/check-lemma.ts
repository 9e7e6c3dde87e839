import { counterexampleOf, misuseIn, shrunkFinding } from "./counterexample.js";
import type { Lemma } from "./lemma.js";
import { DEFAULT_PROFILE, DEFAULT_SEED, type Profile } from "./profile.js";
import type { Counterexample, LemmaResult, Verdict } from "./result.js";
import { Search } from "./search.js";
import { summarize } from "./summary.js";
import { Tally } from "./tally.js";
import type { Values } from "./variables.js";

export interface CheckOptions {
  readonly seed?: number;
  /** Amounts that differ from the default profile. */
  readonly profile?: Partial<Profile>;
  /** Values of the variables to try before any others. */
  readonly saved?: readonly Values[];
  /** Told of each case before it runs. */
  readonly onCase?: (description: string) => void;
}

/** Tests one lemma in this thread, with no time limit. */
export function checkLemma(lemma: Lemma, options: CheckOptions = {}): LemmaResult {
  const started = performance.now();
  const search = new Search(
    lemma,
    { ...DEFAULT_PROFILE, ...options.profile },
    options.seed ?? DEFAULT_SEED,
    options.onCase,
  );
  search.run(options.saved ?? []);
  const { finding, exhaustiveTo, wholeDomain, walked } = search;
  const counterexample = finding && counterexampleOf(shrunkFinding(lemma.stages, search.judge, finding));
  return {
    ...summarize(lemma),
    ...verdictOf(lemma, search, counterexample),
    ...search.tally.counts(),
    walked,
    exhaustiveTo,
    wholeDomain,
    counterexample,
    milliseconds: Math.round(performance.now() - started),
  };
}

function verdictOf(
  lemma: Lemma,
  search: Search,
  counterexample?: Counterexample,
): { verdict: Verdict; reason?: string } {
  const shortfall = search.shortfall();
  const misuse = search.finding && misuseIn(search.finding.failure);
  if (misuse) return { verdict: "inconclusive", reason: `it is miswritten: ${misuse}` };
  if (!counterexample) return shortfall ? { verdict: "inconclusive", reason: shortfall } : { verdict: "holds" };
  // Otherwise any slip in a false variant's own code would pass for its refutation.
  if (lemma.expected === "refuted" && counterexample.kind === "error") {
    return { verdict: "inconclusive", reason: "it threw an error, which does not show that it is false" };
  }
  return { verdict: "refuted" };
}

/** The result of a lemma whose run was cut off. */
export function stoppedResult(lemma: Lemma, reason: string, milliseconds: number): LemmaResult {
  const counts = new Tally(lemma).counts();
  return { ...summarize(lemma), verdict: "inconclusive", reason, ...counts, wholeDomain: false, milliseconds };
}
