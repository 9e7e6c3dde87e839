// Decides single mutants with one area's lemmas, likeliest killer first.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Tinypool } from "tinypool";
import type { Baseline, Trial, TrialResult } from "./host.js";

export interface Survey {
  readonly lemmas: readonly Baseline[];
  /** Mutants passed while the modules load. */
  readonly atLoad: Readonly<Record<string, number>>;
}

export type Fate = { readonly fate: "survived" } | { readonly fate: "killed" | "timed out"; readonly by: string };

const NO_MUTANT = -1;
const GRACE_MILLISECONDS = 6000;
const SLOWDOWN = 5;
const REMEMBERED_KILLERS = 6;
/** Mutants are numbered down each file, so lemmas that pass nearby numbers use the same module. */
const NEIGHBOURHOOD = 40;
/** No lemma is known to reach a mutant that runs only at load, so many more get a glance at it. */
const BLIND_PATIENCE = 10;

export class Hunter {
  private host?: Tinypool;
  private recentKillers: string[] = [];

  constructor(
    private readonly area: string,
    private readonly patienceMilliseconds: number,
  ) {}

  async survey(): Promise<Survey> {
    const { ids, hits } = await this.open(NO_MUTANT);
    const lemmas: Baseline[] = [];
    for (const id of ids) lemmas.push(await this.host?.run(id, { name: "baseline" }));
    return { lemmas, atLoad: hits };
  }

  async hunt(mutant: number, survey: Survey): Promise<Fate> {
    const covering = survey.lemmas.filter(({ hits }) => mutant in hits);
    const onlyAtLoad = covering.length === 0;
    if (onlyAtLoad) await this.close();
    const fresh = !this.host;
    const suspects = onlyAtLoad ? this.nearby(mutant, survey) : this.likeliestFirst(mutant, covering);
    try {
      if (fresh) await this.open(onlyAtLoad ? mutant : NO_MUTANT);
    } catch (error) {
      await this.close();
      if (!onlyAtLoad) throw error;
      return { fate: "killed", by: suspects[0].id };
    }
    const { fate, tainted } = await this.tryInTurn(mutant, suspects, onlyAtLoad ? BLIND_PATIENCE : 1);
    if (tainted || onlyAtLoad) await this.close();
    // An earlier mutant may be to blame, so only a fresh host's word counts.
    return tainted && !fresh && fate.fate === "killed" ? this.hunt(mutant, survey) : fate;
  }

  async close(): Promise<void> {
    await this.host?.destroy();
    this.host = undefined;
  }

  private open(mutant: number): Promise<{ ids: string[]; hits: Record<string, number> }> {
    const filename = pathToFileURL(resolve("dist/tools/mutation/host.js")).href;
    // A process, since a mutant can exhaust memory in ways that a thread does not survive alone.
    const execArgv = ["--max-old-space-size=1024", "--max-semi-space-size=32", "--stack-size=4000"];
    this.host = new Tinypool({
      filename,
      runtime: "child_process",
      minThreads: 1,
      maxThreads: 1,
      execArgv,
      terminateTimeout: 100,
    });
    this.host.on("error", () => undefined);
    return this.host.run({ area: this.area, mutant }, { name: "load", signal: AbortSignal.timeout(60_000) });
  }

  private likeliestFirst(mutant: number, covering: readonly Baseline[]): Baseline[] {
    // A lemma that passes few other mutants is about this code, not merely built on it.
    const focus = ({ id, hits, milliseconds }: Baseline): number => {
      const recency = this.recentKillers.indexOf(id);
      if (recency >= 0) return recency - REMEMBERED_KILLERS;
      return (milliseconds * Object.keys(hits).length) / Math.log2(1 + (hits[mutant] ?? 1));
    };
    return covering
      .map((lemma) => ({ lemma, key: focus(lemma) }))
      .sort((a, b) => a.key - b.key)
      .map(({ lemma }) => lemma);
  }

  private nearby(mutant: number, { lemmas }: Survey): Baseline[] {
    const distance = ({ hits }: Baseline): number => {
      for (let d = 1; d < NEIGHBOURHOOD; d++) if (mutant + d in hits || mutant - d in hits) return d;
      return NEIGHBOURHOOD;
    };
    return this.likeliestFirst(mutant, lemmas).sort((a, b) => distance(a) - distance(b));
  }

  /** A glance at each suspect, then each in full. Running out of patience counts as survival, so scores err low. */
  private async tryInTurn(
    mutant: number,
    suspects: readonly Baseline[],
    share: number,
  ): Promise<{ fate: Fate; tainted?: boolean }> {
    for (const glance of [true, false]) {
      let patience = ((glance ? share : 1) * this.patienceMilliseconds) / 2;
      for (const lemma of suspects) {
        if (patience < 0) break;
        const { outcome, tainted, spentMilliseconds = 0 } = await this.trial(mutant, lemma, glance);
        patience -= spentMilliseconds;
        if (outcome === "passed") continue;
        this.recentKillers = [...new Set([lemma.id, ...this.recentKillers])].slice(0, REMEMBERED_KILLERS);
        return { fate: { fate: outcome === "looped" ? "timed out" : "killed", by: lemma.id }, tainted };
      }
    }
    return { fate: { fate: "survived" } };
  }

  private async trial(mutant: number, { id, hits, milliseconds }: Baseline, glance: boolean): Promise<TrialResult> {
    const task: Trial = { id, mutant, glance, hitLimit: 1_000_000 + 20 * (hits[mutant] ?? 1e9) };
    const signal = AbortSignal.timeout(Math.ceil(GRACE_MILLISECONDS + SLOWDOWN * milliseconds));
    try {
      return await (this.host as Tinypool).run(task, { name: "trial", signal });
    } catch {
      return { outcome: "looped", tainted: true };
    }
  }
}
