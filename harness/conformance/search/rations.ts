// Cases come shortest first, so a slow adapter could spend all its time on the short ones. Each class of size gets a
// ration of time instead, and an even sample of its cases that fits it.
import type { Case } from "../inputs/cases.js";
import { sizeClass } from "./strikes.js";

interface Ration {
  /** Cases not yet asked about. */
  waiting: number;
  run: number;
  milliseconds: number;
  /** Grows with each case by the share that can be afforded; a whole one admits a case. */
  credit: number;
}

/** However slow the adapter, this share of the cases is run. */
const LEAST_SHARE = 0.02;

/** Cases that take fewer milliseconds than this are all run: on a busy machine, any adapter takes a few. */
const QUICK_CASE = 25;

export class Rations {
  private readonly rations = new Map<number, Ration>();

  constructor(
    /** Milliseconds for each class of size. */
    private readonly allowance: number,
    cases: readonly Case[],
  ) {
    for (const testCase of cases) this.of(testCase).waiting++;
  }

  admits(testCase: Case, isRationed: boolean): boolean {
    const ration = this.of(testCase);
    const needed = (ration.waiting-- * ration.milliseconds) / Math.max(1, ration.run);
    if (!isRationed || ration.milliseconds <= QUICK_CASE * ration.run) return true;
    ration.credit += Math.min(1, Math.max(LEAST_SHARE, (this.allowance - ration.milliseconds) / needed));
    if (ration.credit < 1) return false;
    ration.credit--;
    return true;
  }

  took(milliseconds: number, testCase: Case): void {
    const ration = this.of(testCase);
    ration.run++;
    ration.milliseconds += milliseconds;
  }

  private of({ size }: Case): Ration {
    const key = sizeClass(size, 4);
    const ration = this.rations.get(key) ?? { waiting: 0, run: 0, milliseconds: 0, credit: 0 };
    this.rations.set(key, ration);
    return ration;
  }
}
