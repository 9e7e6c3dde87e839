// Each survivor's answers are compared with those of the code as written, on round after round of inputs.
import type { Hunter } from "./hunter.js";
import type { Mutant } from "./mutant.js";
import { type Ground, Pack } from "./pack.js";
import type { Comparison, Result, Results } from "./results.js";
import type { Suspects } from "./suspects.js";

/** A survivor's run ends at the first of these. */
export interface Length {
  readonly rounds: number;
  readonly milliseconds: number;
}

const UNBEGUN: Comparison = { rounds: 0, answers: 0, milliseconds: 0 };

export async function compareSurvivors(
  ground: Ground,
  survivors: readonly Mutant[],
  length: Length,
  results: Results,
): Promise<void> {
  const soFar = (mutant: Mutant): Comparison => results.get(mutant)?.comparison ?? UNBEGUN;
  const goesOn = (mutant: Mutant): boolean =>
    !soFar(mutant).changes && soFar(mutant).milliseconds < length.milliseconds;
  const idle = new Set<string>();
  for (let round = 1; round <= length.rounds; round++) {
    const due = survivors.filter((mutant) => goesOn(mutant) && soFar(mutant).rounds === round - 1);
    if (due.length === 0) continue;
    await Pack.on({ ...ground, scope: { ...ground.scope, round } }, async (pack) => {
      const exercises = await pack.survey("exercises", (id) => !idle.has(id));
      await pack.inTurn(`round ${round}`, due, async (mutant, hunter) => {
        const comparison = await afterRound(soFar(mutant), mutant, hunter, exercises, length);
        results.set(mutant, { ...(results.get(mutant) as Result), comparison });
      });
      // Most of the spec's exercises reach no survivor, and later rounds spare them.
      const needed = new Set(survivors.filter(goesOn).flatMap(({ place }) => exercises.of(place)));
      for (const check of exercises.survey.checks) if (!needed.has(check)) idle.add(check.id);
    });
  }
}

/** A mutant that stalls on one exercise goes on with the others, and is spared that one from then on. */
async function afterRound(
  before: Comparison,
  mutant: Mutant,
  hunter: Hunter,
  exercises: Suspects,
  length: Length,
): Promise<Comparison> {
  let now = before;
  let suspects = exercises.of(mutant.place).filter(({ id }) => !before.stalls?.includes(id));
  const atLoad = exercises.isOnlyAtLoad(mutant.place);
  while (suspects.length > 0 && now.milliseconds < length.milliseconds) {
    const patience = { glance: 0, full: length.milliseconds - now.milliseconds };
    const { found, passed, milliseconds } = await hunter.hunt({ mutant, suspects, atLoad, patience });
    const answers = passed.reduce((sum, { cases }) => sum + cases, now.answers);
    now = { ...now, answers, milliseconds: Math.round(now.milliseconds + milliseconds) };
    if (found && !found.looped) {
      exercises.remember(found.by);
      return { ...now, changes: `${found.by} (round ${before.rounds + 1})` };
    }
    if (found) now = { ...now, stalls: [...(now.stalls ?? []), found.by] };
    suspects = suspects.slice(passed.length + (found ? 1 : 0));
  }
  return suspects.length > 0 ? now : { ...now, rounds: before.rounds + 1 };
}
