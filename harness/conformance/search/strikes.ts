// Each crash costs a restart and each hang a wait. An operation that keeps breaking down is spared cases like those
// that broke it, and keeps the others, in which a different fault may show.
import type { Step } from "../family.js";
import type { Case } from "../inputs/cases.js";
import type { Model, Operation } from "../operation.js";
import type { FailureKind } from "../result.js";

const HANG_WEIGHT = 4;
/** Strikes that an operation may have on alike cases; and at one size, counting all the input families that broke it. */
const MOST_ON_ALIKE = 2;
const MOST_AT_SIZE = 12;
/** Strikes in a row, with no answer between them. */
const RUN_BEFORE_AVOIDING_ENDS = 4;
const LONGEST_RUN_IN_INPUT_FAMILY = 8;
const LONGEST_RUN = 24;

/** Lengths within a factor of `base` of each other mostly share a class. */
export const sizeClass = (size: number, base: number): number => Math.floor(Math.log2(size + 0.5) / Math.log2(base));

/** The same for cases of one input family and of a like size. */
export const likenessOf = ({ source, size }: Case): string => `${source.name} ${sizeClass(size, 2)}`;

/** The query without the arguments at or past the ends of its range, where it is likeliest to break down. */
export function withoutEnds({ op, groups }: Step, model: Model): Step {
  const [low, high] = op.range(model);
  return { op, groups: groups.filter((group) => group.length === 0 || (low < group[0] && group[0] < high)) };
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
  private readonly endsAvoided = new Set<string>();

  brokeDown(op: Operation, testCase: Case, kind: FailureKind): void {
    for (const key of Object.values(keysOf(op, testCase))) {
      for (const counts of [this.totals, this.runs])
        counts.set(key, (counts.get(key) ?? 0) + (kind === "timeout" ? HANG_WEIGHT : 1));
    }
    if ((this.runs.get(op.name) ?? 0) > RUN_BEFORE_AVOIDING_ENDS) this.endsAvoided.add(op.name);
  }

  answered(op: Operation, testCase: Case): void {
    if (!this.totals.has(op.name)) return;
    this.runs.delete(op.name);
    this.runs.delete(keysOf(op, testCase).inputFamily);
  }

  avoidsEnds(op: Operation): boolean {
    return this.endsAvoided.has(op.name);
  }

  spares(op: Operation, testCase: Case): boolean {
    if (!this.totals.has(op.name)) return false;
    const { inputFamily, alike, size } = keysOf(op, testCase);
    const total = (key: string): number => this.totals.get(key) ?? 0;
    const run = (key: string): number => this.runs.get(key) ?? 0;
    return (
      run(op.name) >= LONGEST_RUN ||
      run(inputFamily) >= LONGEST_RUN_IN_INPUT_FAMILY ||
      total(alike) >= MOST_ON_ALIKE ||
      (total(inputFamily) > 0 && total(size) >= MOST_AT_SIZE)
    );
  }
}
