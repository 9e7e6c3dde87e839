// Each crash costs a restart and each hang a wait. An operation that keeps breaking down is spared cases like those
// that broke it, and keeps the others, in which a different fault may show.
import type { Step } from "../family.js";
import type { Case } from "../inputs/cases.js";
import type { Group, Model, Operation } from "../operation.js";
import type { FailureKind } from "../result.js";

const HANG_WEIGHT = 4;
/** Strikes that an operation may have on alike cases; and at one size, counting all the input families that broke it. */
const MOST_ON_ALIKE = 2;
const MOST_AT_SIZE = 12;
/** Strikes in a row, with no answer between them. */
const LONGEST_RUN_IN_INPUT_FAMILY = 8;
const LONGEST_RUN = 24;
/** Arguments that differ by a multiple of this have the same place in their word. */
const WORD = 32;

/** Lengths within a factor of `base` of each other mostly share a class. */
export const sizeClass = (size: number, base: number): number => Math.floor(Math.log2(size + 0.5) / Math.log2(base));

/** The same for cases of one input family and of a like size. */
export const likenessOf = ({ source, size }: Case): string => `${source.name} ${sizeClass(size, 2)}`;

/** The query without the arguments at or past the ends of its range, where it is likeliest to break down. */
export const withoutEnds = ({ op, groups }: Step, model: Model): Step => ({
  op,
  groups: groups.filter((group) => op.isInner(model, group)),
});

/**
 * A query that breaks down, as requests that may not: without the arguments like the `culprits`, and in quarters, so
 * that some are answered even if one still fails. Empty where the query has no arguments to choose among.
 */
export function cautiously(step: Step, model: Model, culprits: readonly Group[], turn: number): Step[] {
  if (step.groups.length < 2) return [];
  const isSafe = ([first]: Group): boolean => culprits.every((culprit) => (first - culprit[0]) % WORD !== 0);
  const inner = withoutEnds(step, model);
  const groups = inner.groups.filter(isSafe).sort((a, b) => a[0] - b[0]);
  const quarter = (k: number): Group[] => groups.slice((groups.length * k) >> 2, (groups.length * (k + 1)) >> 2);
  return (turn % 2 === 0 ? [0, 1, 2, 3] : [3, 2, 1, 0])
    .map((k) => ({ op: step.op, groups: quarter(k) }))
    .filter((part) => part.groups.length > 0);
}

interface Keys {
  readonly op: string;
  readonly inputFamily: string;
  readonly alike: string;
  readonly size: string;
}

const keysOf = ({ name: op }: Operation, testCase: Case): Keys => ({
  op,
  inputFamily: `${op} ${testCase.source.name}`,
  alike: `${op} ${likenessOf(testCase)}`,
  size: `${op} ${sizeClass(testCase.size, 4)}`,
});

export class Strikes {
  private readonly totals = new Map<string, number>();
  private readonly runs = new Map<string, number>();

  brokeDown(op: Operation, testCase: Case, kind: FailureKind): void {
    for (const key of Object.values(keysOf(op, testCase))) {
      for (const counts of [this.totals, this.runs])
        counts.set(key, (counts.get(key) ?? 0) + (kind === "timeout" ? HANG_WEIGHT : 1));
    }
  }

  answered(op: Operation, testCase: Case): void {
    if (!this.totals.has(op.name)) return;
    this.runs.delete(op.name);
    this.runs.delete(keysOf(op, testCase).inputFamily);
  }

  spares(op: Operation, testCase: Case): boolean {
    if (!this.totals.has(op.name)) return false;
    const { inputFamily, alike, size } = keysOf(op, testCase);
    const total = (key: string): number => this.totals.get(key) ?? 0;
    const run = (key: string): number => this.runs.get(key) ?? 0;
    // What breaks on every short input may yet answer on longer ones.
    if (total(size) === 0) return false;
    return (
      run(op.name) >= LONGEST_RUN ||
      run(inputFamily) >= LONGEST_RUN_IN_INPUT_FAMILY ||
      total(alike) >= MOST_ON_ALIKE ||
      (total(inputFamily) > 0 && total(size) >= MOST_AT_SIZE)
    );
  }
}
