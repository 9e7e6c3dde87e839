// Each crash costs a restart and each hang a wait. An operation that keeps breaking down is spared cases like those
// that broke it, and keeps the others, in which a different fault may show.
import type { Step } from "../episode.js";
import type { Case } from "../inputs/cases.js";
import type { Model } from "../models/model.js";
import type { FailureKind } from "../result.js";

const HANG_WEIGHT = 4;
const MOST_IN_INPUT_FAMILY = 2;
const MOST_AT_SIZE = 12;
const IN_A_ROW_BEFORE_AVOIDING_ENDS = 4;
const MOST_IN_A_ROW = 20;

/** Lengths within a factor of `base` of each other mostly share a class. */
export const sizeClass = (size: number, base: number): number => Math.floor(Math.log2(size + 0.5) / Math.log2(base));

/** The query without the arguments at or past the ends of its range, where it is likeliest to break down. */
export function withoutEnds({ op, groups }: Step, model: Model): Step {
  const [low, high] = model.range(op);
  return { op, groups: groups.filter((group) => group.length === 0 || (low < group[0] && group[0] < high)) };
}

export class Strikes {
  private readonly counts = new Map<string, number>();
  private readonly inARow = new Map<string, number>();
  private readonly endsAvoided = new Set<string>();

  brokeDown(op: string, testCase: Case, kind: FailureKind): void {
    const weight = kind === "timeout" ? HANG_WEIGHT : 1;
    for (const [key] of quotas(op, testCase)) this.counts.set(key, (this.counts.get(key) ?? 0) + weight);
    const inARow = (this.inARow.get(op) ?? 0) + weight;
    this.inARow.set(op, inARow);
    if (inARow > IN_A_ROW_BEFORE_AVOIDING_ENDS) this.endsAvoided.add(op);
  }

  answered(op: string): void {
    this.inARow.delete(op);
  }

  avoidsEnds(op: string): boolean {
    return this.endsAvoided.has(op);
  }

  spares(op: string, testCase: Case): boolean {
    if (this.counts.size === 0) return false;
    const usedUp = quotas(op, testCase).some(([key, most]) => (this.counts.get(key) ?? 0) >= most);
    return usedUp || (this.inARow.get(op) ?? 0) >= MOST_IN_A_ROW;
  }
}

const quotas = (op: string, { source, size }: Case): [key: string, most: number][] => [
  [`${op} ${source.name} ${sizeClass(size, 2)}`, MOST_IN_INPUT_FAMILY],
  [`${op} ${sizeClass(size, 4)}`, MOST_AT_SIZE],
];
