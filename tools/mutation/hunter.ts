// Puts single mutants to a list of checks, in a process that it replaces whenever a mutant has harmed it.
import { pathToFileURL } from "node:url";
import { Tinypool } from "tinypool";
import type { Scope, Suite } from "./checks.js";
import type { Baseline, load, Trial, TrialResult } from "./host.js";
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

const GRACE_MILLISECONDS = 4000;
const GRACE_STEPS = 10 ** 6;
/** A mutant that takes this many times the steps, or the time, counts as hung. */
const SLOWDOWN = { steps: 30, time: 10 } as const;

export class Hunter {
  private host?: Tinypool;

  constructor(
    private readonly folder: string,
    private readonly scope: Scope,
  ) {}

  async survey(suite: Suite): Promise<Survey> {
    await this.close();
    const { ids, hits } = await this.open(NO_MUTANT);
    const checks: Baseline[] = [];
    for (const id of ids[suite]) checks.push(await this.host?.run(id, { name: "baseline" }));
    return { checks, atLoad: hits };
  }

  async hunt(hunt: Hunt): Promise<Catch | undefined> {
    if (hunt.atLoad) await this.close();
    const fresh = !this.host;
    try {
      if (fresh) await this.open(hunt.atLoad ? hunt.mutant.id : NO_MUTANT);
    } catch (error) {
      await this.close();
      if (!hunt.atLoad) throw error;
      return { by: hunt.suspects[0].id, looped: false };
    }
    const found = await this.tryInTurn(hunt);
    if (found?.tainted || hunt.atLoad) await this.close();
    // An earlier mutant may be to blame, so only a fresh host's word counts.
    return found?.tainted && !fresh && !found.looped ? this.hunt(hunt) : found;
  }

  async close(): Promise<void> {
    await this.host?.destroy();
    this.host = undefined;
  }

  private open(mutant: number): ReturnType<typeof load> {
    // A process, since a mutant can exhaust memory in ways that a thread does not survive alone.
    this.host = new Tinypool({
      filename: pathToFileURL(`${this.folder}/dist/tools/mutation/host.js`).href,
      runtime: "child_process",
      minThreads: 1,
      maxThreads: 1,
      execArgv: ["--max-old-space-size=1024", "--max-semi-space-size=32", "--stack-size=4000"],
      terminateTimeout: 100,
    });
    this.host.on("error", () => undefined);
    return this.host.run({ folder: this.folder, scope: this.scope, mutant }, { name: "load" });
  }

  private async tryInTurn({ mutant, suspects, patience }: Hunt): Promise<(Catch & { tainted?: boolean }) | undefined> {
    for (const glance of [true, false]) {
      let left = glance ? patience.glance : patience.full;
      for (const check of suspects) {
        if (left <= 0) break;
        const { verdict, tainted, milliseconds } = await this.trial(mutant, check, glance);
        if (verdict !== "same") return { by: check.id, looped: verdict === "looped", tainted };
        left -= milliseconds;
      }
    }
    return undefined;
  }

  private async trial({ id: mutant, place }: Mutant, check: Baseline, glance: boolean): Promise<TrialResult> {
    const { id, outcome, steps, hits } = check;
    const stepsPerCase = GRACE_STEPS + SLOWDOWN.steps * (steps ?? hits[place] ?? 10 ** 9);
    const milliseconds = GRACE_MILLISECONDS + SLOWDOWN.time * check.milliseconds;
    const task: Trial = { id, outcome, mutant, glance, stepsPerCase, milliseconds };
    try {
      return await (this.host as Tinypool).run(task, { name: "trial" });
    } catch {
      return { verdict: "looped", tainted: true, milliseconds };
    }
  }
}
