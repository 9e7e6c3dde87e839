// Several hunters on one build, which share out the work.
import type { Scope, Suite } from "./checks.js";
import type { Baseline } from "./host.js";
import { Hunter } from "./hunter.js";
import type { Mutant } from "./mutant.js";
import { Suspects } from "./suspects.js";

export interface Ground {
  /** Holds the instrumented build. */
  readonly folder: string;
  readonly scope: Scope;
  readonly jobs: number;
}

export class Pack {
  private constructor(private readonly hunters: readonly Hunter[]) {}

  static async on<T>({ folder, scope, jobs }: Ground, work: (pack: Pack) => Promise<T>): Promise<T> {
    const hunters = Array.from({ length: jobs }, () => new Hunter(folder, scope));
    try {
      return await work(new Pack(hunters));
    } finally {
      for (const hunter of hunters) hunter.close();
    }
  }

  /** Runs the checks that are wanted with no mutant on. */
  async survey(suite: Suite, wanted: (id: string) => boolean = () => true): Promise<Suspects> {
    const [{ ids, hits }] = await Promise.all(this.hunters.map((hunter) => hunter.open()));
    const checks: Baseline[] = [];
    await this.share(ids[suite].filter(wanted), async (id, hunter, i) => {
      checks[i] = await hunter.baseline(id);
    });
    return new Suspects({ checks, atLoad: hits });
  }

  inTurn(
    stage: string,
    mutants: readonly Mutant[],
    decide: (mutant: Mutant, hunter: Hunter) => Promise<void>,
  ): Promise<void> {
    return this.share(mutants, (mutant, hunter, done) => {
      if (mutant.file !== mutants[done - 1]?.file) console.error(`${stage} ${done}/${mutants.length} ${mutant.file}`);
      return decide(mutant, hunter);
    });
  }

  private async share<T>(
    items: readonly T[],
    work: (item: T, hunter: Hunter, i: number) => Promise<void>,
  ): Promise<void> {
    const queue = items.entries();
    await Promise.all(
      this.hunters.map(async (hunter) => {
        for (const [i, item] of queue) await work(item, hunter, i);
      }),
    );
  }
}
