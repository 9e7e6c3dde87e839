// Which checks a mutant faces, likeliest first.
import type { Baseline } from "./host.js";
import type { Survey } from "./hunter.js";

const REMEMBERED = 6;
/** Places are numbered down each file, so checks that pass nearby numbers use the same module. */
const NEIGHBOURHOOD = 40;

export class Suspects {
  private recent: string[] = [];
  /** A check that passes few other places is about this code, not merely built on it. */
  private readonly breadth: Map<Baseline, number>;

  constructor(readonly survey: Survey) {
    this.breadth = new Map(survey.checks.map((check) => [check, check.milliseconds * Object.keys(check.hits).length]));
  }

  /** Neighbouring mutants tend to fall to the same check. */
  remember(id: string): void {
    this.recent = [...new Set([id, ...this.recent])].slice(0, REMEMBERED);
  }

  reaching(place: number): Baseline[] {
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
      if (recency >= 0) return recency - REMEMBERED;
      return (this.breadth.get(check) as number) / Math.log2(1 + (check.hits[place] ?? 1));
    });
  }
}

const sortedBy = <T>(items: readonly T[], keyOf: (item: T) => number): T[] =>
  items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => a.key - b.key)
    .map(({ item }) => item);
