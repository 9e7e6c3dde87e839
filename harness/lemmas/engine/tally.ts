import { IFF } from "./claims.js";
import type { Outcome } from "./judge.js";
import type { Lemma } from "./lemma.js";
import type { LemmaResult, Tester } from "./result.js";
import { SPEC } from "./subjects.js";

type Counts = Pick<
  LemmaResult,
  "cases" | "casesByTester" | "subjects" | "casesBySubject" | "hypotheses" | "situations" | "sizes"
>;

const increment = (counts: Map<string, number>, key: string, by = 1): unknown =>
  counts.set(key, (counts.get(key) ?? 0) + by);

/** Counts what the distinct cases of one lemma met, and says whether that is enough to pass. */
export class Tally {
  cases = 0;
  private vacuous = 0;
  /** Entry `k` counts the cases that met the first `k` hypotheses. */
  private readonly passed: number[];
  private readonly byTester: Record<Tester, number> = { saved: 0, small: 0, boundary: 0, random: 0 };
  private readonly bySubject = new Map<string, number>();
  private readonly situations: Map<string, number>;
  private readonly falsifiedByWalker = new Set<number>();
  private readonly sizes: number[] = [];

  constructor(private readonly lemma: Lemma) {
    this.passed = new Array(lemma.hypotheses.length + 1).fill(0);
    this.situations = new Map(lemma.situations.map(({ name }) => [name, 0]));
  }

  record({ hypothesesMet, claim, subjects, situations, failure }: Outcome, tester: Tester, size: number): void {
    for (let k = 0; k <= hypothesesMet; k++) this.passed[k]++;
    if (hypothesesMet < this.lemma.hypotheses.length) return;
    if (claim?.vacuous && !failure) {
      this.vacuous++;
      return;
    }
    this.cases++;
    this.byTester[tester]++;
    this.sizes.push(size);
    for (const subject of subjects) increment(this.bySubject, subject);
    for (const situation of situations) increment(this.situations, situation);
    if (claim?.relation === IFF) {
      increment(this.situations, "both sides true", claim.left ? 1 : 0);
      increment(this.situations, "both sides false", claim.left ? 0 : 1);
    }
  }

  /** Has `falsifies` try each hypothesis that no case has failed. */
  falsifyRest(falsifies: (hypothesis: number) => boolean): void {
    for (const k of this.lemma.hypotheses.keys()) {
      if (this.passed[k] === this.passed[k + 1] && falsifies(k)) this.falsifiedByWalker.add(k);
    }
  }

  /** What keeps the lemma from passing, if anything. */
  shortfall(floor: number, wholeDomain: boolean): string | undefined {
    const needed = wholeDomain ? 1 : floor;
    if (this.cases < needed)
      return `only ${this.cases} of the ${needed} distinct cases needed met the hypotheses${this.obstacle()}`;
    for (const [name, count] of this.situations) if (count === 0) return `no case reached the situation "${name}"`;
    const { spec, implementations } = this.lemma.subjects;
    const unreached = spec ? undefined : implementations.find(({ name }) => (this.bySubject.get(name) ?? 0) < needed);
    return unreached && `too few cases reached the code of ${unreached.name}`;
  }

  private obstacle(): string {
    if (this.vacuous > this.cases) return `; in ${this.vacuous} more the conclusion ranged over nothing`;
    const [strictest] = this.counts()
      .hypotheses.filter(({ tried, met }) => met < tried)
      .sort((a, b) => a.met / a.tried - b.met / b.tried);
    return strictest ? `; "${strictest.name}" held in ${strictest.met} of ${strictest.tried}` : "";
  }

  counts(): Counts {
    const sizes = this.sizes.toSorted((a, b) => a - b);
    return {
      cases: this.cases,
      casesByTester: { ...this.byTester },
      subjects: [SPEC, ...this.bySubject.keys()],
      casesBySubject: Object.fromEntries([[SPEC, this.cases], ...this.bySubject]),
      hypotheses: this.lemma.hypotheses.map(({ name }, k) => ({
        name,
        tried: this.passed[k] + Number(this.falsifiedByWalker.has(k)),
        met: this.passed[k + 1],
      })),
      situations: Object.fromEntries(this.situations),
      sizes: { median: sizes[sizes.length >> 1] ?? 0, largest: sizes.at(-1) ?? 0 },
    };
  }
}
