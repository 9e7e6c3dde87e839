// Keeps a slow but correct adapter from being taken for a hung one, and its run from taking hours.
// An adapter that stays within the budget gets every request, so its runs repeat exactly.
import type { Family, Step } from "../family.js";
import type { Case } from "../inputs/cases.js";
import type { Group, Model, Operation } from "../operation.js";
import { Rations } from "./rations.js";

const LONGEST_ALLOWANCE = 900_000;
/** A query is cut down to `longest` milliseconds, once recent ones take more than `noise`, which a busy machine may add. */
const WITHIN_BUDGET = { longest: 1000, noise: 100 };
const OVER_BUDGET = { longest: 25, noise: 10 };
/** Over the budget, each class of size still gets this share of it. */
const SHARE_OF_A_SIZE = 0.4;
/** The greatest step in size over which growth that has been seen is trusted to go on. */
const LONGEST_TRUSTED_STEP = 4.5;
/** On shorter inputs, time goes to the exchange and not to the work. */
const SHORTEST_TELLING = 64;
/** Milliseconds of each request that are put down to the pipe and the scheduler, and not to the adapter. */
const EXCHANGE_TIME = 2;
const FEWEST_GROUPS = 6;
const REQUESTS_REMEMBERED = 5;

/** How long a request on an input of this size may take before the adapter counts as hung. */
export const timeLimit = (timeout: number, family: Family, size: number): number =>
  timeout + Math.min(LONGEST_ALLOWANCE, family.timePerItem * size);

interface Timing {
  readonly size: number;
  readonly milliseconds: number;
}

const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

export class Pacer {
  private spent = 0;
  /** For each operation, its latest requests on inputs of about the current length. */
  private readonly requests = new Map<Operation, readonly (Timing & { groups: number })[]>();
  /** For each input family, the slowest case of each of its last two sizes. */
  private readonly timings = new Map<string, readonly Timing[]>();

  /** Input families that have lost a case. */
  private readonly interrupted = new Set<string>();
  private readonly rations: Rations;

  /** `budget` is the time that the adapter may spend on a family before its work is cut down. */
  constructor(
    private readonly budget: number,
    private readonly family: Family,
    cases: readonly Case[],
  ) {
    this.rations = new Rations(SHARE_OF_A_SIZE * budget, cases);
  }

  requestTook(milliseconds: number, { op, groups }: Step, size: number): void {
    this.spent += Math.max(0, milliseconds - EXCHANGE_TIME);
    const earlier = this.requests.get(op) ?? [];
    if (size < (earlier.at(-1)?.size ?? 0) / 4) return;
    this.requests.set(op, [...earlier.slice(1 - REQUESTS_REMEMBERED), { milliseconds, size, groups: groups.length }]);
  }

  caseTook(milliseconds: number, testCase: Case): void {
    const { source, size } = testCase;
    this.rations.took(milliseconds, testCase);
    const [latest, earlier] = this.timings.get(source.name) ?? [];
    const sameRung = latest !== undefined && size < 1.4 * latest.size;
    if (sameRung && milliseconds < latest.milliseconds) return;
    this.timings.set(source.name, [{ size, milliseconds }, sameRung ? earlier : latest]);
  }

  /** From the growth seen so far in the case's input family, taken to be between linear and quadratic. */
  expectedTime({ source, size }: Case): number {
    const [latest, earlier] = this.timings.get(source.name) ?? [];
    // Sorting and navigation can be quadratic, which a gap in the sizes seen would hide.
    const isBlind =
      !this.family.isUnbounded &&
      this.interrupted.has(source.name) &&
      size > LONGEST_TRUSTED_STEP * (latest?.size ?? 0);
    if (isBlind) return (latest?.milliseconds ?? 1) * (size / Math.max(SHORTEST_TELLING, latest?.size ?? 0)) ** 2;
    if (!latest || latest.size < SHORTEST_TELLING) return 0;
    const growth = earlier
      ? Math.log(latest.milliseconds / earlier.milliseconds) / Math.log(latest.size / earlier.size)
      : 1;
    // A pause of the machine looks like steep growth, so short times are not extrapolated beyond linear.
    // Nor is the one leap to the widest bit vectors, which such a pause would rule out.
    const leaps =
      this.family.isUnbounded && !this.interrupted.has(source.name) && size > LONGEST_TRUSTED_STEP * latest.size;
    const exponent = latest.milliseconds < 100 || leaps ? 1 : Math.min(2, Math.max(1, growth));
    return latest.milliseconds * (size / latest.size) ** exponent;
  }

  /** Whether to run a case. It must be asked about each case once, in order. */
  admits(testCase: Case): boolean {
    const isOver = this.spent > this.budget;
    const isSampled = this.rations.admits(testCase, isOver) || testCase.source.essential === true;
    const admitted = isSampled && this.expectedTime(testCase) <= this.budget * (isOver ? 0.7 : 2);
    if (!admitted) this.interrupted.add(testCase.source.name);
    return admitted;
  }

  /** A query cut down to what the adapter can answer in time. The ends of its range stay. */
  affordable(step: Step, model: Model): Step {
    const recent = this.requests.get(step.op) ?? [];
    if (recent.length < REQUESTS_REMEMBERED || step.groups.length <= FEWEST_GROUPS) return step;
    const { longest, noise } = this.spent > this.budget ? OVER_BUDGET : WITHIN_BUDGET;
    if (median(recent.map(({ milliseconds }) => milliseconds)) < noise) return step;
    // At worst, each group takes time in proportion to the length.
    const rate = median(recent.map(({ milliseconds, groups, size }) => milliseconds / (groups * Math.max(1, size))));
    const most = Math.max(FEWEST_GROUPS, longest / (rate * model.length));
    if (step.groups.length <= most) return step;
    const [low, high] = step.op.range(model);
    const every = Math.ceil(step.groups.length / (most - 3));
    const stays = ([first]: Group, i: number): boolean =>
      i % every === every >> 1 || (step.op.letters.length === 1 && [low, high, high + 1].includes(first));
    return { op: step.op, groups: step.groups.filter(stays) };
  }
}
