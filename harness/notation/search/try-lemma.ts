// `try` for a lemma of the catalogue, and which of its hypotheses are needed.
import { checkLemma, stoppedResult } from "../../lemmas/engine/check-lemma.js";
import { asComparison } from "../../lemmas/engine/claims.js";
import type { Lemma } from "../../lemmas/engine/lemma.js";
import type { Counterexample, LemmaResult } from "../../lemmas/engine/result.js";
import type { Values } from "../../lemmas/engine/variables.js";
import { TimeLimitExceeded, withinTimeLimit } from "../../support/time-limit.js";
import type { HypothesisNeed, TryResult, Witness } from "../result.js";
import type { TryOptions } from "./try-statement.js";

function witnessOf({ variables, shown, left, right }: Counterexample): Witness {
  return {
    values: JSON.parse(JSON.stringify(variables), (_, value) => value?.$bits ?? value?.$set ?? value?.$list ?? value),
    shown,
    left,
    right,
  };
}

/** Runs on the spec alone: an implementation may refuse what a hypothesis excludes, and that says nothing of the lemma. */
function checked(lemma: Lemma, { seed, timeLimitSeconds }: TryOptions): LemmaResult {
  const subjects = lemma.subjects.spec ? { ...lemma.subjects, implementations: [] } : lemma.subjects;
  try {
    return withinTimeLimit(timeLimitSeconds * 1000, () => checkLemma({ ...lemma, subjects }, { seed }));
  } catch (error) {
    if (!(error instanceof TimeLimitExceeded)) throw error;
    return stoppedResult(lemma, error.message, timeLimitSeconds * 1000);
  }
}

/** Searches only the cases that fail hypothesis `i` and meet the others. */
function needOf(lemma: Lemma, i: number, options: TryOptions): HypothesisNeed {
  const dropped = lemma.hypotheses[i];
  let everFailed = false;
  function fails(values: Values): boolean {
    const failed = !asComparison(dropped.test(values)).holds;
    everFailed ||= failed;
    return failed;
  }
  const hypotheses = lemma.hypotheses.with(i, { name: `not ${dropped.name}`, test: fails });
  const result = checked({ ...lemma, hypotheses, situations: [] }, options);
  const { counterexample, cases, hypotheses: counts, reason } = result;
  const common = { hypothesis: dropped.name, cases };
  if (counterexample) {
    const finding = counterexample.kind === "false" ? "needed" : "guards";
    return { ...common, finding, witness: witnessOf(counterexample), detail: counterexample.detail };
  }
  if (counts[0].tried === 0) return { ...common, finding: "unknown", detail: reason };
  if (!everFailed) return { ...common, finding: "built in" };
  return cases > 0
    ? { ...common, finding: "no witness" }
    : { ...common, finding: "unknown", detail: "no generated case fails it and meets the others" };
}

export function tryLemma(lemma: Lemma, options: TryOptions): TryResult {
  const { verdict, reason, cases, wholeDomain, hypotheses, counterexample } = checked(lemma, options);
  const witness = counterexample && witnessOf(counterexample);
  const needs =
    options.hypotheses && verdict === "holds" ? lemma.hypotheses.map((_, i) => needOf(lemma, i, options)) : undefined;
  const found = { counterexample: witness?.values ?? null, witness };
  return { verdict, reason, cases, ...found, wholeDomain, skipped: 0, hypotheses, needs, notes: [] };
}
