// What instrumented code consults: which mutant is on, and how often each place has been passed.
import { COUNTING, ENDLESS_FUEL, MOST_PLACES, swapKernels } from "../kernels/probe.js";
import { NO_MUTANT } from "./mutant.js";

export const PROBE_GLOBAL = "__mutationProbe";

/** For the TypeScript, where a step is one pass of the mutant that is on. */
export class Probe {
  readonly hits = new Float64Array(MOST_PLACES);
  active = NO_MUTANT;
  stepsLeft = Number.POSITIVE_INFINITY;

  /** Ends most endless loops without waiting for a clock. */
  hit(): true {
    if (--this.stepsLeft < 0) throw new Error("the mutant loops");
    return true;
  }

  switchTo(mutant: number | "counting"): void {
    this.active = mutant === "counting" ? NO_MUTANT : mutant;
  }

  allow(steps: number): void {
    this.stepsLeft = steps;
  }

  get ranOut(): boolean {
    return this.stepsLeft < 0;
  }

  /** The steps since `allow(Infinity)`, where they do not depend on the mutant. */
  get stepsTaken(): number | undefined {
    return undefined;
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

/** For the kernels, where a step is one turn of any loop. */
export class KernelProbe extends Probe {
  private readonly switches: ReturnType<typeof swapKernels>;

  constructor(folder: string) {
    super();
    this.switches = swapKernels(folder, (place) => this.hits[place]++);
  }

  override switchTo(mutant: number | "counting"): void {
    this.switches.active.value = mutant === "counting" ? COUNTING : mutant;
  }

  override allow(steps: number): void {
    this.switches.fuel.value = Number.isFinite(steps) ? BigInt(steps) : ENDLESS_FUEL;
  }

  override get ranOut(): boolean {
    return this.switches.fuel.value < 0n;
  }

  override get stepsTaken(): number {
    return Number(ENDLESS_FUEL - this.switches.fuel.value);
  }
}

/** Swaps Stryker's bookkeeping calls for inline reads of the probe: the calls make tight loops tens of times slower. */
export function withInlineProbe(instrumented: string): string {
  const counting = (_: string, ids: string): string => `(${ids.replace(/"(\d+)"/g, "__hits[$1]++")})`;
  const code = instrumented
    .replace(/stryMutAct_\w+\("(\d+)"\)/g, "(__probe.active === $1 && __probe.hit())")
    .replace(/stryCov_\w+\(("\d+"(?:,\s*"\d+")*)\)/g, counting);
  return `const __probe = globalThis.${PROBE_GLOBAL}, __hits = __probe.hits;\n${code}`;
}
