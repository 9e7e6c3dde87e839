import type { Case } from "./cases.js";
import { asComparison, type Comparison } from "./claims.js";
import type { Condition, Lemma } from "./lemma.js";
import { describeLoss, lostAlternative, withUnreadClaims } from "./lost-claims.js";
import { Misuse, PromiseGiven } from "./misuse.js";
import { SPEC, WatchedSubject } from "./subjects.js";
import type { Values } from "./variables.js";

export type Failure = { readonly subject: string } & (
  | { readonly claim: Comparison }
  | { readonly error: unknown; readonly during: string }
);

export interface Outcome {
  /** How many hypotheses held before one failed. */
  readonly hypothesesMet: number;
  /** The first subject's conclusion, when the hypotheses held. */
  readonly claim?: Comparison;
  readonly subjects: readonly string[];
  readonly situations: readonly string[];
  readonly failure?: Failure;
  /** Why the case neither passes nor refutes: its code did not mean what it says. */
  readonly misread?: string;
}

function satisfied({ name, test }: Condition, values: Values): boolean {
  const answer = test(values);
  if (typeof answer === "boolean") return answer;
  const { holds } = asComparison(answer, `the condition ${name}`);
  const misread = !holds && lostAlternative(test);
  if (misread) throw new Misuse(misread);
  return holds;
}

/** Decides single cases of one lemma, on every subject. */
export class Judge {
  private readonly spec?: WatchedSubject;
  private readonly implementations: readonly WatchedSubject[];

  constructor(private readonly lemma: Lemma) {
    const { spec, implementations } = lemma.subjects;
    this.spec = spec && new WatchedSubject(SPEC, spec);
    this.implementations = implementations.map(({ name, operations }) => new WatchedSubject(name, operations, spec));
  }

  decide(candidate: Case): Outcome {
    const [outcome, unread] = withUnreadClaims(() => this.evaluate(candidate));
    const { failure } = outcome;
    // An error cuts the code short of reading its claims.
    if (failure && "error" in failure) return outcome;
    const [lost] =
      outcome.claim && candidate.unread ? [unread, ...candidate.unread].flatMap((set) => [...set]) : unread;
    const isBuilt = failure && (failure.claim.relation ?? failure.claim.part) !== undefined;
    const misread = lost ? describeLoss(lost) : isBuilt && lostAlternative(this.lemma.conclusion);
    return misread ? { ...outcome, failure: undefined, misread } : outcome;
  }

  private evaluate({ values, thrown }: Case): Outcome {
    const subjects: string[] = [];
    let situations: string[] = [];
    let hypothesesMet = 0;
    let claim: Comparison | undefined;
    let [subject, during] = [SPEC, "a generator"];
    const outcome = (failure?: Failure): Outcome => ({ hypothesesMet, claim, subjects, situations, failure });
    try {
      if (thrown) throw thrown.error;
      for (const hypothesis of this.lemma.hypotheses) {
        during = `the hypothesis ${hypothesis.name}`;
        if (!satisfied(hypothesis, values)) return outcome();
        hypothesesMet++;
      }
      during = "the conclusion";
      situations = this.lemma.situations.filter((situation) => satisfied(situation, values)).map(({ name }) => name);
      for (const watched of this.subjectsInTurn()) {
        subject = watched.name;
        watched.reached.clear();
        const own = asComparison(this.lemma.conclusion(values, watched.operations));
        claim ??= own;
        if (watched !== this.spec && watched.reached.size > 0) subjects.push(subject);
        if (!own.holds) return outcome({ subject, claim: own });
      }
      return outcome();
    } catch (error) {
      if (error instanceof PromiseGiven) throw new PromiseGiven(`${this.lemma.id}: ${error.message}`);
      if (subject !== SPEC) subjects.push(subject);
      return outcome({ subject, error, during });
    }
  }

  /** The spec, and then only the implementations that offer something which the spec was just asked for. */
  private *subjectsInTurn(): Generator<WatchedSubject> {
    if (this.spec) yield this.spec;
    for (const implementation of this.implementations) {
      if (!this.spec || implementation.offersAny(this.spec.reached)) yield implementation;
    }
  }
}
