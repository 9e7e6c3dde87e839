// The walker's part in the search for a counterexample to one lemma.
import { InputError } from "../../support/input-error.js";
import { seededRandom } from "../engine/case-arbitrary.js";
import { type Case, caseWith } from "../engine/cases.js";
import type { Finding } from "../engine/counterexample.js";
import { Judge } from "../engine/judge.js";
import type { Lemma } from "../engine/lemma.js";
import { referenceOf } from "../engine/subjects.js";
import type { Values } from "../engine/variables.js";
import { Formula, sampledFormula } from "./formula.js";
import { isOpen, type Route, Walker } from "./walker.js";

/** A generated case that met the hypotheses, and the length of its description. */
export interface Start {
  readonly found: Case;
  readonly length: number;
}

/** Few changes keep the hypotheses of a large case, and each costs more, so walks start from the smaller ones. */
const STARTING_SHARE = 0.7;
const LEAST_SHARE = 3;
const SAMPLES = 24;

/** Judges cases that no generator made. They may lie outside an implementation's domain, and reach no situation. */
export const judgeOfWalks = (lemma: Lemma): Judge =>
  new Judge({ ...lemma, situations: [], subjects: { spec: referenceOf(lemma.subjects), implementations: [] } });

/** A saved case that the walker found: it gives the statement's own variables, and the generators cannot rebuild it. */
export function savedWalk(lemma: Lemma, saved: Values): Case | undefined {
  const formula = lemma.walk ? sampledFormula(lemma) : undefined;
  if (!formula?.isGivenBy(saved)) return undefined;
  try {
    const { picks, thrown } = caseWith(lemma.stages, saved);
    if (!thrown && picks.length === Object.keys(saved).length) return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return formula.caseWith(saved);
}

/** Whether a walked case reads what the logic leaves open, as a saved one may once its lemma has changed. */
export function isOpenCase(lemma: Lemma, walked: Case): boolean {
  const { failure } = judgeOfWalks(lemma).decide(walked);
  return failure !== undefined && "error" in failure && isOpen(failure.error);
}

export class Walk {
  private readonly formula: Formula;
  private readonly starts: readonly Values[];
  private readonly walker: Walker;

  constructor(
    private readonly lemma: Lemma,
    starts: readonly Start[],
    seed: number,
    route: Partial<Route> = {},
  ) {
    const sorted = starts.toSorted((a, b) => a.length - b.length).map(({ found }) => found);
    const stride = Math.ceil(sorted.length / SAMPLES);
    const operations = referenceOf(lemma.subjects);
    this.formula = new Formula(
      lemma,
      sorted.filter((_, k) => k % stride === 0),
    );
    this.starts = sorted.slice(0, Math.ceil(sorted.length * STARTING_SHARE)).map(({ values }) => values);
    const conclusion: Route["conclusion"] = (values) => lemma.conclusion(values, operations);
    this.walker = new Walker(this.formula, { conclusion, ...route }, seededRandom(seed));
  }

  get cases(): number {
    return this.walker.cases;
  }

  /** Gives a shrunk case that `judge` fails. More variables can change together in more ways, and so get more steps. */
  find(effort: number, judge: Judge = judgeOfWalks(this.lemma)): Finding | undefined {
    const { formula, walker } = this;
    walker.walk(this.starts, effort * (formula.free.length ** 2 + LEAST_SHARE));
    return walker.suspect && this.shrunk(walker.suspect, judge, (_, error) => !isOpen(error));
  }

  /** The case, shrunk within its sorts, if `judge` fails it by a false conclusion or by an error that `counts`. */
  shrunk(start: Values, judge: Judge, counts?: (values: Values, error: unknown) => boolean): Finding | undefined {
    const { formula, walker } = this;
    let finding: Finding | undefined;
    const fails = (values: Values): boolean => {
      const found = formula.caseWith(values);
      const { failure } = judge.decide(found);
      if (!failure || ("error" in failure && !counts?.(found.values, failure.error))) return false;
      if (finding && "error" in failure !== "error" in finding.failure) return false;
      finding = { found, failure, tester: "walk", shrinks: (finding?.shrinks ?? -1) + 1 };
      return true;
    };
    if (fails(start)) walker.shrink(start, fails);
    return finding;
  }

  falsifies(hypothesis: number): boolean {
    return this.walker.falsifies(hypothesis, this.starts);
  }
}
