// Puts single mutants to a list of checks, in a process that it replaces whenever a mutant has harmed it.
import type { Scope } from "./checks.js";
import type { Baseline, Services, Trial, TrialResult } from "./host.js";
import { HostProcess } from "./host-process.js";
import { type Mutant, NO_MUTANT } from "./mutant.js";

export interface Catch {
  readonly by: string;
  readonly looped: boolean;
}

export interface Hunt {
  readonly mutant: Mutant;
  readonly suspects: readonly Baseline[];
  /** The mutant must be on while the modules load. */
  readonly atLoad: boolean;
  /** The processor time after which no further check is begun: for a glance at each, and for each in full. */
  readonly patience: { readonly glance: number; readonly full: number };
}

export interface Haul {
  readonly found?: Catch;
  /** The checks that it went through in full. */
  readonly passed: readonly Baseline[];
  readonly milliseconds: number;
}

const GRACE_MILLISECONDS = 3000;
const GRACE_STEPS = 10 ** 6;
/** A mutant that takes this many times the steps, or the time, counts as hung. */
const SLOWDOWN = { steps: 30, time: 5 } as const;

/** Most mutants fall within so many cases. */
const FIRST_CASES = 30;

export const glanceMilliseconds = ({ milliseconds, cases }: Baseline): number =>
  milliseconds * Math.min(1, FIRST_CASES / cases);

export class Hunter {
  private host?: HostProcess;

  constructor(
    private readonly folder: string,
    private readonly scope: Scope,
  ) {}

  /** Starts a fresh host. */
  open(mutant: number = NO_MUTANT): ReturnType<Services["load"]> {
    this.close();
    this.host = new HostProcess(this.folder);
    return this.host.call("load", { folder: this.folder, scope: this.scope, mutant });
  }

  close(): void {
    this.host?.close();
    this.host = undefined;
  }

  baseline(id: string): Promise<Baseline> {
    return (this.host as HostProcess).call("baseline", id);
  }

  async hunt(hunt: Hunt): Promise<Haul> {
    if (hunt.suspects.length === 0) return { passed: [], milliseconds: 0 };
    const fresh = hunt.atLoad || !this.host;
    try {
      if (fresh) await this.open(hunt.atLoad ? hunt.mutant.id : NO_MUTANT);
    } catch (error) {
      this.close();
      if (!hunt.atLoad) throw error;
      return { found: { by: hunt.suspects[0].id, looped: false }, passed: [], milliseconds: 0 };
    }
    const { tainted, ...haul } = await this.tryInTurn(hunt);
    if (tainted || hunt.atLoad) this.close();
    // An earlier mutant may be to blame, so only a fresh host's word counts.
    return tainted && !fresh && !haul.found?.looped ? this.hunt(hunt) : haul;
  }

  private async tryInTurn({ mutant, suspects, patience }: Hunt): Promise<Haul & { tainted?: boolean }> {
    const passed: Baseline[] = [];
    let milliseconds = 0;
    for (const glance of [true, false]) {
      const end = milliseconds + (glance ? patience.glance : patience.full);
      for (const check of suspects) {
        if (milliseconds >= end) break;
        // A lemma that would outlast the patience is passed over, and so is a glance that would take a quarter of it.
        const expected = glance ? 4 * glanceMilliseconds(check) : check.milliseconds;
        if (patience.glance > 0 && milliseconds + expected > end) continue;
        const { verdict, tainted, ...trial } = await this.trial(mutant, check, glance);
        milliseconds += trial.milliseconds;
        if (verdict !== "same") {
          return { found: { by: check.id, looped: verdict === "looped" }, passed, milliseconds, tainted };
        }
        if (!glance) passed.push(check);
      }
    }
    return { passed, milliseconds };
  }

  private async trial({ id: mutant }: Mutant, check: Baseline, glance: boolean): Promise<TrialResult> {
    const { id, outcome, steps } = check;
    const stepsPerCase = GRACE_STEPS + SLOWDOWN.steps * steps;
    const milliseconds = GRACE_MILLISECONDS + SLOWDOWN.time * check.milliseconds;
    const task: Trial = { id, outcome, mutant, glance, stepsPerCase, milliseconds };
    try {
      return await (this.host as HostProcess).call("trial", task);
    } catch {
      return { verdict: "looped", tainted: true, milliseconds };
    }
  }
}
