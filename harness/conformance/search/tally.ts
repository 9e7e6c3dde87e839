// What was and was not checked in one family.
import type { Exchange } from "../episode.js";
import type { FamilyName } from "../families/library.js";
import type { Step, Subject } from "../family.js";
import type { Case } from "../inputs/cases.js";
import type { Operation } from "../operation.js";
import type { FamilyResult } from "../result.js";

/** What became of one case. */
export interface CaseOutcome {
  /** Operations that failed, or were not asked all that the case holds. */
  readonly doubtful: Set<Operation>;
  readonly asked: Set<Operation>;
  milliseconds: number;
}

const listed = (items: Iterable<string>): string => [...items].join(", ");

const UNASKED = { requests: 0, checks: 0, right: 0, milliseconds: 0 };

export class Tally {
  private readonly started = performance.now();
  private readonly operations: Map<Operation, typeof UNASKED>;
  private readonly inputFamilies = new Map<string, number>();
  private readonly thinned = new Set<string>();
  private readonly spared = new Set<string>();
  private readonly slowAnswers: string[] = [];
  private readonly tooSlow: Case[] = [];
  private cases = 0;
  private neverAsked = 0;
  private largest = 0;

  constructor(private readonly subject: Subject) {
    const loads = subject.ops.some((op) => !op.standsAlone) ? [subject.family.operations.load] : [];
    this.operations = new Map([...loads, ...subject.ops].map((op) => [op, UNASKED]));
  }

  request(
    { op, groups }: Step,
    { expected }: Pick<Exchange, "expected">,
    length: number,
    wrong: number,
    time = 0,
  ): void {
    const { requests, checks, right, milliseconds } = this.operations.get(op) ?? UNASKED;
    const made = Math.max(groups.length, expected.length);
    this.operations.set(op, {
      requests: requests + 1,
      checks: checks + made,
      right: right + (wrong < Math.max(1, expected.length) ? made - wrong : 0),
      milliseconds: milliseconds + time,
    });
    this.largest = Math.max(this.largest, length);
  }

  count(testCase: Case, { asked, doubtful }: CaseOutcome): void {
    if (asked.size === 0) this.neverAsked += Math.sign(doubtful.size);
    else this.countIn(testCase.source.name);
  }

  countIn(inputFamily: string): void {
    this.cases++;
    this.inputFamilies.set(inputFamily, (this.inputFamilies.get(inputFamily) ?? 0) + 1);
  }

  skipAsTooSlow(testCase: Case): void {
    this.tooSlow.push(testCase);
  }

  thin(op: Operation, outcome: CaseOutcome): void {
    this.thinned.add(op.id);
    outcome.doubtful.add(op);
  }

  spare(op: Operation, outcome: CaseOutcome): void {
    this.spared.add(op.id);
    outcome.doubtful.add(op);
  }

  gaveUpWaiting(op: Operation, testCase: Case): void {
    this.slowAnswers.push(`${op.name} in ${testCase.id}`);
  }

  notes(): string[] {
    const { thinned, spared, slowAnswers, tooSlow } = this;
    const leftOut = `${tooSlow.length} ${this.subject.family.name} cases were left out as too slow, the shortest of length ${tooSlow[0]?.size}`;
    return [
      ...(tooSlow.length > 0 ? [`${leftOut}. A larger --budget runs them.`] : []),
      ...(thinned.size > 0
        ? [
            `To save time, fewer arguments were tried on long inputs for ${listed(thinned)}. A larger --budget tries more.`,
          ]
        : []),
      ...(slowAnswers.length > 0
        ? [
            `Answers that were slow but did not hang went unchecked: ${listed(slowAnswers.slice(0, 3))}. A larger --timeout waits for them.`,
          ]
        : []),
      ...(spared.size > 0
        ? [
            `After repeated breakdowns, some requests were left out for ${listed(spared)}. Run again once that is mended.`,
          ]
        : []),
    ];
  }

  result(): FamilyResult {
    return {
      family: this.subject.family.name as FamilyName,
      cases: this.cases,
      skipped: this.tooSlow.length + this.neverAsked,
      largest: this.largest,
      milliseconds: Math.round(performance.now() - this.started),
      operations: [...this.operations].map(([op, counts]) => ({
        op: op.id,
        ...counts,
        milliseconds: Math.ceil(counts.milliseconds),
      })),
      inputFamilies: [...this.inputFamilies].map(([name, cases]) => ({ name, cases })),
    };
  }
}
