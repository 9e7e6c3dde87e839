// Which checks a mutant faces, likeliest first.
import type { Baseline } from "./host.js";
import { glanceMilliseconds } from "./hunter.js";

export interface Survey {
  readonly checks: readonly Baseline[];
  /** The places passed while the modules load. */
  readonly atLoad: Baseline["hits"];
}

const REMEMBERED = 6;
/** Places are numbered down each file, so checks that pass nearby numbers use the same module. */
const NEIGHBOURHOOD = 40;

/** A check that passes few other places is about this code, not merely built on it. */
const costOf = (check: Baseline): number => (1 + glanceMilliseconds(check)) * Object.keys(check.hits).length;

export class Suspects {
  private recent: string[] = [];
  private readonly cost: Map<Baseline, number>;

  constructor(readonly survey: Survey) {
    this.cost = new Map(survey.checks.map((check) => [check, costOf(check)]));
  }

  /** Neighbouring mutants tend to fall to the same check. */
  remember(id: string): void {
    this.recent = [...new Set([id, ...this.recent])].slice(0, REMEMBERED);
  }

  private reaching(place: number): Baseline[] {
    return this.survey.checks.filter(({ hits }) => place in hits);
  }

  isOnlyAtLoad(place: number): boolean {
    return place in this.survey.atLoad && this.reaching(place).length === 0;
  }

  of(place: number): Baseline[] {
    if (!this.isOnlyAtLoad(place)) return this.likeliestFirst(place, this.reaching(place));
    const distance = ({ hits }: Baseline): number => {
      for (let d = 1; d < NEIGHBOURHOOD; d++) if (place + d in hits || place - d in hits) return d;
      return NEIGHBOURHOOD;
    };
    return sortedBy(this.likeliestFirst(place, this.survey.checks), distance);
  }

  private likeliestFirst(place: number, checks: readonly Baseline[]): Baseline[] {
    return sortedBy(checks, (check) => {
      const recency = this.recent.indexOf(check.id);
      const favour = recency < 0 ? 1 : 4 * (REMEMBERED - recency);
      return (this.cost.get(check) as number) / favour / Math.log2(1 + (check.hits[place] ?? 1));
    });
  }
}

const sortedBy = <T>(items: readonly T[], keyOf: (item: T) => number): T[] =>
  items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
