// Puts single mutants to a list of checks, in a process that it replaces whenever a mutant has harmed it.
import type { Scope, Suite } from "./checks.js";
import type { Baseline, Services, Trial, TrialResult } from "./host.js";
import { HostProcess } from "./host-process.js";
import { type Mutant, NO_MUTANT } from "./mutant.js";

export interface Survey {
  readonly checks: readonly Baseline[];
  /** The places passed while the modules load. */
  readonly atLoad: Baseline["hits"];
}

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

const GRACE_MILLISECONDS = 3000;
const GRACE_STEPS = 10 ** 6;
/** A mutant that takes this many times the steps, or the time, counts as hung. */
const SLOWDOWN = { steps: 30, time: 5 } as const;

export class Hunter {
  private host?: HostProcess;

  constructor(
    private readonly folder: string,
    private readonly scope: Scope,
  ) {}

  async survey(suite: Suite): Promise<Survey> {
    this.close();
    const { ids, hits } = await this.open(NO_MUTANT);
    const checks: Baseline[] = [];
    for (const id of ids[suite]) checks.push(await (this.host as HostProcess).call("baseline", id));
    return { checks, atLoad: hits };
  }

  async hunt(hunt: Hunt): Promise<Catch | undefined> {
    if (hunt.atLoad) this.close();
    const fresh = !this.host;
    try {
      if (fresh) await this.open(hunt.atLoad ? hunt.mutant.id : NO_MUTANT);
    } catch (error) {
      this.close();
      if (!hunt.atLoad) throw error;
      return { by: hunt.suspects[0].id, looped: false };
    }
    const found = await this.tryInTurn(hunt);
    if (found?.tainted || hunt.atLoad) this.close();
    // An earlier mutant may be to blame, so only a fresh host's word counts.
    return found?.tainted && !fresh && !found.looped ? this.hunt(hunt) : found;
  }

  close(): void {
    this.host?.close();
    this.host = undefined;
  }

  private open(mutant: number): ReturnType<Services["load"]> {
    this.host = new HostProcess(this.folder);
    return this.host.call("load", { folder: this.folder, scope: this.scope, mutant });
  }

  private async tryInTurn({ mutant, suspects, patience }: Hunt): Promise<(Catch & { tainted?: boolean }) | undefined> {
    for (const glance of [true, false]) {
      let left = glance ? patience.glance : patience.full;
      for (const check of suspects) {
        if (left <= 0) break;
        // After a glance at it, a check that would outlast the patience is passed over.
        if (!glance && patience.glance > 0 && check.milliseconds > left) continue;
        const { verdict, tainted, milliseconds } = await this.trial(mutant, check, glance);
        if (verdict !== "same") return { by: check.id, looped: verdict === "looped", tainted };
        left -= milliseconds;
      }
    }
    return undefined;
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
