// Each mutant faces the lemmas that reach it.
import type { Mutant } from "./mutant.js";
import { type Ground, Pack } from "./pack.js";
import type { Result, Results } from "./results.js";

/** No lemma is known to reach a mutant that runs only at load, so many more get a glance at it. */
const BLIND_PATIENCE = 4;

/** Running out of patience counts as survival, so scores err low. With no end to it, a mutant faces every lemma afresh. */
export const faceLemmas = (
  ground: Ground,
  mutants: readonly Mutant[],
  patience: number,
  results: Results,
): Promise<void> =>
  Pack.on(ground, async (pack) => {
    const lemmas = await pack.survey("lemmas");
    const failing = lemmas.survey.checks.filter(({ outcome }) => outcome !== "passed");
    if (failing.length > 0) throw new Error(`with no mutant on, these fail: ${failing.map(({ id }) => id).join(", ")}`);
    const digests = new Map(lemmas.survey.checks.map(({ id, digest }) => [id, digest]));
    await pack.inTurn("lemmas", mutants, async (mutant, hunter) => {
      const earlier = results.get(mutant);
      if (earlier?.by && earlier.digest === digests.get(earlier.by)) return;
      if (earlier?.by) lemmas.remember(earlier.by);
      const reaching = lemmas.of(mutant.place);
      const outlived = new Set(patience <= (earlier?.patience ?? 0) ? earlier?.outlived : []);
      const suspects = reaching.filter(({ digest }) => !outlived.has(digest));
      if (earlier?.outlived && suspects.length === 0) return;
      const atLoad = lemmas.isOnlyAtLoad(mutant.place);
      const glance = ((atLoad ? BLIND_PATIENCE : 1) * patience) / 2;
      const { found } = await hunter.hunt({ mutant, suspects, atLoad, patience: { glance, full: patience / 2 } });
      if (found) {
        lemmas.remember(found.by);
        results.set(mutant, {
          fate: found.looped ? "timed out" : "killed",
          by: found.by,
          digest: digests.get(found.by),
        });
      } else {
        results.set(mutant, {
          fate: reaching.length > 0 ? "survived" : "not reached",
          outlived: reaching.map(({ digest }) => digest),
          patience: Number.isFinite(patience) ? patience : earlier?.patience,
          comparison: earlier?.comparison,
          caughtDeep: earlier?.caughtDeep,
        });
      }
    });
  });

/** Past 2^32 bits a case takes gigabytes, so the default gate leaves those to `--deep`. */
export const faceDeepInputs = (ground: Ground, survivors: readonly Mutant[], results: Results): Promise<void> =>
  Pack.on(ground, async (pack) => {
    const lemmas = await pack.survey("deep");
    await pack.inTurn("deep", survivors, async (mutant, hunter) => {
      const [suspects, atLoad] = [lemmas.of(mutant.place), lemmas.isOnlyAtLoad(mutant.place)];
      const patience = { glance: 0, full: Number.POSITIVE_INFINITY };
      const { found } = await hunter.hunt({ mutant, suspects, atLoad, patience });
      results.set(mutant, { ...(results.get(mutant) as Result), caughtDeep: found?.by });
    });
  });
