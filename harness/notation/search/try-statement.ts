import { TimeLimitExceeded, withinTimeLimit } from "../../support/time-limit.js";
import { constant } from "../core.js";
import type { Statement } from "../elaboration/statement.js";
import type { HypothesisNeed, TryResult } from "../result.js";
import { FEW_ITEMS } from "../sorts/sort.js";
import { resetMeter } from "../values/meter.js";
import { prenex } from "./prenex.js";
import { Trial } from "./trial.js";
import { withTwins } from "./twins.js";

export interface TryOptions {
  readonly seed: number;
  readonly timeLimitSeconds: number;
  /** Also drop each hypothesis in turn. */
  readonly hypotheses?: boolean;
}

export const NOTHING_TRIED = {
  cases: 0,
  counterexample: null,
  wholeDomain: false,
  skipped: 0,
  hypotheses: [],
  notes: [],
};

/** One result for the instances of a generic statement. Bits alone may be too few to meet `uniq s`, and that is no fault. */
function combined(results: readonly TryResult[]): TryResult {
  const total = (count: (result: TryResult) => number): number =>
    results.reduce((sum, result) => sum + count(result), 0);
  const decisive =
    results.find(({ verdict }) => verdict === "refuted") ??
    results.find(({ openCase }) => openCase) ??
    results.find(({ verdict }) => verdict === "holds") ??
    results[results.length - 1];
  return {
    ...decisive,
    cases: total(({ cases }) => cases),
    skipped: total(({ skipped }) => skipped),
    wholeDomain: results.every(({ wholeDomain }) => wholeDomain),
    hypotheses: decisive.hypotheses.map(({ name }, i) => ({
      name,
      tried: total(({ hypotheses }) => hypotheses[i].tried),
      met: total(({ hypotheses }) => hypotheses[i].met),
    })),
  };
}

function searchAsWritten(instances: readonly Statement[], { seed, timeLimitSeconds }: TryOptions): TryResult {
  const trials: Trial[] = [];
  const found = (): TryResult => combined(trials.map((trial) => trial.result()));
  try {
    resetMeter();
    withinTimeLimit(timeLimitSeconds * 1000, () => {
      for (const instance of instances) {
        const trial = new Trial(instance, seed, 1 / instances.length);
        trials.push(trial);
        trial.run();
        if (trial.isRefuted) return;
      }
    });
  } catch (error) {
    resetMeter();
    if (!(error instanceof TimeLimitExceeded)) throw error;
    if (trials.some(({ isRefuted }) => isRefuted)) return found();
    const reason = `the search did not end within the time limit of ${timeLimitSeconds} s`;
    return { ...(trials.length > 0 ? found() : NOTHING_TRIED), verdict: "inconclusive", reason, timedOut: true };
  }
  return found();
}

function searchWidened(instances: readonly Statement[], options: TryOptions): TryResult {
  const result = searchAsWritten(instances.map(withTwins), options);
  if (result.openCase?.cause !== "undecided" || result.timedOut) return result;
  const widened = instances.map((instance) => prenex(withTwins(instance)));
  return widened[0].variables.size > instances[0].variables.size ? searchAsWritten(widened, options) : result;
}

const ON_FEW_ITEMS = `its sort variables stand for a sort of ${FEW_ITEMS} values, over which quantifiers can be decided`;

function search(instances: readonly Statement[], options: TryOptions): TryResult {
  const result = searchWidened(instances, options);
  const { onFewItems } = instances[0];
  if (!onFewItems || result.verdict !== "inconclusive" || result.timedOut || result.openCase?.cause === "unspecified")
    return result;
  const finite = searchWidened([onFewItems()], options);
  return finite.verdict === "inconclusive"
    ? result
    : { ...finite, wholeDomain: false, notes: [...finite.notes, ON_FEW_ITEMS] };
}

/** A counterexample stands only if all that bears on the statement was read. Otherwise it is shown as a candidate. */
function confirmed(instances: readonly Statement[], options: TryOptions): TryResult {
  const result = search(instances, options);
  const { witness, certificate: _, ...rest } = result;
  if (!witness) return result;
  const { caveats, inWholeContext, otherReading } = instances[0];
  const other = otherReading && search(otherReading, options);
  if (other && !other.witness) return other;
  const whole = inWholeContext && search(inWholeContext, options);
  const isExcluded = whole && !whole.witness && !whole.openCase;
  const detail = caveats[0] ?? (isExcluded ? "no such case meets the section's other hypotheses too" : undefined);
  if (!detail) return result;
  const openCase = { ...witness, cause: "unconfirmed", detail } as const;
  const reason = `the case below fails, but ${detail}`;
  return { ...rest, verdict: "inconclusive", reason, counterexample: null, openCase };
}

/** The first hypothesis that no case meets together with those before it. Steering hides this from the counts. */
function blocking(instances: readonly Statement[], options: TryOptions): string | undefined {
  const isMet = (count: number): boolean => {
    const denials = instances.map((instance) => ({
      ...instance,
      hypotheses: instance.hypotheses.slice(0, count),
      conclusion: constant(false),
      onFewItems: undefined,
    }));
    const { verdict, openCase } = search(denials, options);
    return verdict === "refuted" || openCase !== undefined;
  };
  return instances[0].hypotheses.find((_, i, all) => i === all.length - 1 || !isMet(i + 1))?.text;
}

function needOf(instances: readonly Statement[], i: number, options: TryOptions): HypothesisNeed {
  const without = instances.map((instance) => ({
    ...instance,
    hypotheses: instance.hypotheses.toSpliced(i, 1),
    inWholeContext: undefined,
    otherReading: undefined,
    onFewItems: undefined,
  }));
  const { verdict, cases, witness, openCase, reason } = confirmed(without, options);
  const common = { hypothesis: instances[0].hypotheses[i].text, cases };
  if (witness) return { ...common, finding: "needed", witness };
  if (openCase?.cause === "unspecified")
    return { ...common, finding: "guards", witness: openCase, detail: openCase.detail };
  return verdict === "holds" ? { ...common, finding: "no witness" } : { ...common, finding: "unknown", detail: reason };
}

/** Tests the instances of one statement. Hypotheses are dropped only from one that holds with them all. */
export function tryStatement(instances: readonly Statement[], options: TryOptions): TryResult {
  const result = confirmed(instances, options);
  const neverMet = result.hypotheses.at(-1)?.met === 0 && !result.timedOut;
  const blocker = neverMet && blocking(instances, options);
  if (blocker) return { ...result, reason: `the hypothesis "${blocker}" was never met` };
  if (!options.hypotheses || result.verdict !== "holds") return result;
  return { ...result, needs: instances[0].hypotheses.map((_, i) => needOf(instances, i, options)) };
}
