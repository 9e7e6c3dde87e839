// What instrumented code consults: which mutant is on, how often each place was passed, and how long a loop may go on.
import { COUNTING, MOST_PLACES, swapKernels } from "../kernels/probe.js";
import { NO_MUTANT } from "./mutant.js";

export const PROBE_GLOBAL = "__mutationProbe";

/** More steps than any run takes, and still exact. */
export const ENDLESS: number = 2 ** 52;

/** For the TypeScript. */
export class Probe {
  readonly hits: Float64Array = new Float64Array(MOST_PLACES);
  readonly fuel: Float64Array = Float64Array.of(ENDLESS);
  active: number = NO_MUTANT;

  switchTo(mutant: number | "counting"): void {
    this.active = mutant === "counting" ? NO_MUTANT : mutant;
  }

  /** Each turn of a loop takes a step, and throws below zero. That ends a hang without waiting for a clock. */
  get stepsLeft(): number {
    return this.fuel[0];
  }

  set stepsLeft(steps: number) {
    this.fuel[0] = steps;
  }

  /** The places passed since the last call, with their counts. */
  takeHits(): Record<string, number> {
    const passed: Record<string, number> = {};
    this.hits.forEach((count, place) => {
      if (count > 0) passed[place] = count;
    });
    this.hits.fill(0);
    return passed;
  }
}

export class KernelProbe extends Probe {
  private readonly switches: ReturnType<typeof swapKernels>;
  private counts = 0;

  constructor(folder: string) {
    super();
    this.switches = swapKernels(folder, (place) => this.hits[place]++);
  }

  override switchTo(mutant: number | "counting"): void {
    this.switches.active.value = mutant === "counting" ? COUNTING - this.counts++ : mutant;
  }

  override get stepsLeft(): number {
    return Number(this.switches.fuel.value);
  }

  override set stepsLeft(steps: number) {
    this.switches.fuel.value = BigInt(steps);
  }
}
