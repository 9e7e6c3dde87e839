import { asComparison, type Claim } from "./claims.js";
import type { Condition, Lemma } from "./lemma.js";
import { referenceOf } from "./subjects.js";
import type { Values } from "./variables.js";

const meets = ({ test }: Condition, values: Values): boolean => asComparison(test(values)).holds;

/** Nothing, where the condition throws. */
function truthOf(condition: Condition, values: Values): boolean | undefined {
  try {
    return meets(condition, values);
  } catch {
    return undefined;
  }
}

/** The cases of a lemma that lie outside one of its hypotheses. */
export class Outside {
  /** Those that met the other hypotheses, and whose conclusion said something. */
  cases = 0;
  /** The first on which the hypothesis would have prevented an error. The search goes on for a false conclusion. */
  guarded?: Values;
  /** The lemma with the hypothesis negated. */
  readonly negated: Lemma;
  /** The lemma without it. This throws nothing, and holds inside the hypothesis, where walks may start. */
  readonly lenient: Lemma;
  private readonly dropped: Condition;
  private readonly operations: object;

  constructor(
    private readonly whole: Lemma,
    private readonly index: number,
  ) {
    this.dropped = whole.hypotheses[index];
    this.operations = referenceOf(whole.subjects);
    const negation = { name: `not ${this.dropped.name}`, test: (values: Values) => !meets(this.dropped, values) };
    // An implementation may refuse what a hypothesis excludes, and that says nothing of the lemma.
    const subjects = { spec: this.operations, implementations: [] };
    this.negated = { ...whole, subjects, situations: [], hypotheses: whole.hypotheses.with(index, negation) };
    const others = whole.hypotheses.toSpliced(index, 1);
    const test = (values: Values): boolean => this.attempt(values, false, () => others.every((h) => meets(h, values)));
    const conclusion = (values: Values): boolean =>
      this.attempt(values, true, () => asComparison(this.conclude(values)).holds);
    this.lenient = { ...this.negated, hypotheses: [{ name: "the others", test }], conclusion };
  }

  /** Vacuous inside the hypothesis. */
  conclude(values: Values): Claim {
    if (truthOf(this.dropped, values) !== false) return { holds: true, vacuous: true };
    const claim = asComparison(this.whole.conclusion(values, this.operations));
    if (!claim.vacuous) this.cases++;
    return claim;
  }

  /** `before` is the case that a walk stepped from. The error is the hypothesis's only if that step broke it. */
  noteError(values: Values, before?: Values): void {
    if (this.guarded || (before && !truthOf(this.dropped, before))) return;
    if (this.isGuarded(values)) this.guarded = values;
  }

  /** Whether only the hypothesis fails, and those before it have a value. */
  isGuarded(values: Values): boolean {
    return this.whole.hypotheses.every((hypothesis, k) => {
      const truth = truthOf(hypothesis, values);
      return k === this.index ? truth === false : (truth ?? k > this.index);
    });
  }

  private attempt(values: Values, onError: boolean, evaluate: () => boolean): boolean {
    try {
      return evaluate();
    } catch {
      this.noteError(values);
      return onError;
    }
  }
}
