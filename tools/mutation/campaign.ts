// The run over one area: every mutant faces the lemmas, and every survivor the differential run.
import type { Scope, Suite } from "./checks.js";
import { type Catch, type Hunt, Hunter } from "./hunter.js";
import type { Mutant } from "./mutant.js";
import { digestOf, isCaught, type Result, type Results } from "./results.js";
import { Suspects } from "./suspects.js";

/** No lemma is known to reach a mutant that runs only at load, so many more get a glance at it. */
const BLIND_PATIENCE = 4;

export class Campaign {
  private readonly hunters: readonly Hunter[];
  private readonly surveys = new Map<Suite, Suspects>();

  constructor(
    folder: string,
    scope: Scope,
    jobs: number,
    private readonly results: Results,
  ) {
    this.hunters = Array.from({ length: jobs }, () => new Hunter(folder, scope));
  }

  /** Running out of patience counts as survival, so scores err low. */
  async faceLemmas(mutants: readonly Mutant[], patience: number): Promise<void> {
    const lemmas = await this.suspects("lemmas");
    const failing = lemmas.survey.checks.filter(({ outcome }) => outcome !== "passed");
    if (failing.length > 0) throw new Error(`with no mutant on, these fail: ${failing.map(({ id }) => id).join(", ")}`);
    const digests = new Map(lemmas.survey.checks.map(({ id, digest }) => [id, digest]));
    await this.inTurn("lemmas", mutants, async (mutant, hunter) => {
      const earlier = this.results.get(mutant);
      if (earlier?.fate === "survived" && patience !== Number.POSITIVE_INFINITY) return;
      if (earlier?.by && earlier.digest === digests.get(earlier.by)) return;
      if (earlier?.by) lemmas.remember(earlier.by);
      const glance = ((lemmas.isOnlyAtLoad(mutant.place) ? BLIND_PATIENCE : 1) * patience) / 2;
      const found = await hunt(hunter, lemmas, mutant, { glance, full: patience / 2 });
      const fate = lemmas.of(mutant.place).length > 0 ? "survived" : "not reached";
      const result: Result = found
        ? { fate: found.looped ? "timed out" : "killed", by: found.by, digest: digests.get(found.by) }
        : { fate, differential: earlier?.differential };
      this.results.set(mutant, result);
    });
  }

  /** A survivor that changes an answer then faces every lemma that reaches it, however long that takes. */
  async compareSurvivors(mutants: readonly Mutant[], patience: number): Promise<void> {
    const resultOf = (mutant: Mutant): Result => this.results.get(mutant) as Result;
    const survivors = mutants.filter((mutant) => !isCaught(resultOf(mutant)));
    if (survivors.length === 0) return;
    const exercises = await this.suspects("exercises");
    await this.inTurn("survivors", survivors, async (mutant, hunter) => {
      const reaching = exercises.reaching(mutant.place);
      const digest = digestOf([patience, ...reaching.map((check) => check.digest)].join());
      if (resultOf(mutant).differential?.digest === digest) return;
      const found = await hunt(hunter, exercises, mutant, { glance: 0, full: patience });
      this.results.set(mutant, {
        ...resultOf(mutant),
        differential: { digest, [found?.looped ? "stalls" : "changes"]: found?.by },
      });
    });
    const telling = survivors.filter((mutant) => resultOf(mutant).differential?.changes);
    await this.faceLemmas(telling, Number.POSITIVE_INFINITY);
  }

  close(): void {
    for (const hunter of this.hunters) hunter.close();
  }

  private async suspects(suite: Suite): Promise<Suspects> {
    if (!this.surveys.has(suite)) this.surveys.set(suite, new Suspects(await this.hunters[0].survey(suite)));
    return this.surveys.get(suite) as Suspects;
  }

  private async inTurn(
    stage: string,
    mutants: readonly Mutant[],
    decide: (mutant: Mutant, hunter: Hunter) => Promise<void>,
  ): Promise<void> {
    const queue = mutants.entries();
    const drain = async (hunter: Hunter): Promise<void> => {
      for (const [done, mutant] of queue) {
        if (mutant.file !== mutants[done - 1]?.file) console.error(`${stage} ${done}/${mutants.length} ${mutant.file}`);
        await decide(mutant, hunter);
      }
    };
    await Promise.all(this.hunters.map(drain));
  }
}

async function hunt(
  hunter: Hunter,
  checks: Suspects,
  mutant: Mutant,
  patience: Hunt["patience"],
): Promise<Catch | undefined> {
  const [suspects, atLoad] = [checks.of(mutant.place), checks.isOnlyAtLoad(mutant.place)];
  const found = suspects.length > 0 ? await hunter.hunt({ mutant, suspects, atLoad, patience }) : undefined;
  if (found) checks.remember(found.by);
  return found;
}
