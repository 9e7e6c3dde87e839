// `try` for a lemma of the catalogue, and which of its hypotheses are needed.
import { checkLemma, stoppedResult } from "../../lemmas/engine/check-lemma.js";
import type { Lemma } from "../../lemmas/engine/lemma.js";
import { needOf } from "../../lemmas/engine/needs.js";
import { DEEP_NEEDS_PROFILE } from "../../lemmas/engine/profile.js";
import type { Counterexample, LemmaResult, Need } from "../../lemmas/engine/result.js";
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

function hypothesisNeed(lemma: Lemma, i: number, { seed, timeLimitSeconds }: TryOptions): HypothesisNeed {
  const hypothesis = lemma.hypotheses[i].name;
  try {
    const search = (): Need => needOf(lemma, i, { seed, profile: DEEP_NEEDS_PROFILE });
    const { finding, cases, witness } = withinTimeLimit(timeLimitSeconds * 1000, search);
    if (finding === "no witness" && cases === 0 && !lemma.walk) return { hypothesis, finding: "built in", cases };
    return { hypothesis, finding, cases, witness: witness && witnessOf(witness), detail: witness?.detail };
  } catch (error) {
    if (!(error instanceof TimeLimitExceeded)) throw error;
    return { hypothesis, finding: "unknown", cases: 0, detail: error.message };
  }
}

export function tryLemma(lemma: Lemma, options: TryOptions): TryResult {
  const { verdict, reason, cases, wholeDomain, hypotheses, counterexample } = checked(lemma, options);
  const witness = counterexample && witnessOf(counterexample);
  const needs =
    options.hypotheses && verdict === "holds"
      ? lemma.hypotheses.map((_, i) => hypothesisNeed(lemma, i, options))
      : undefined;
  const found = { counterexample: witness?.values ?? null, witness };
  return { verdict, reason, cases, ...found, wholeDomain, skipped: 0, hypotheses, needs, notes: [] };
}
