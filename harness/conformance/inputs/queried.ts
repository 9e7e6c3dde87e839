// The requests of a case that loads one input.
import type { Sequence } from "../../../oracles/references/repeats.js";
import type { Random } from "../../../oracles/seeded-random.js";
import { loadOf, modelOf, stepsOf } from "../episode.js";
import type { Episode, Plan, Step, Subject } from "../family.js";
import type { Operation } from "../operation.js";

/** Up to this length, whole arrays are asked for again after a reload. */
const LONGEST_ASKED_TWICE = 5000;

/** Up to this length every query is asked, however many are offered. */
const LONGEST_ASKED_ALL = 6;

/** The queries of one case. Where many are offered, those that have a `share` take turns, so that the time holds. */
export function queriesFor({ ops }: Subject, random: Random): Operation[] {
  const sharing = ops.filter((op) => op.entry.share !== undefined);
  // Those that cannot be asked fewer arguments go one at a time.
  const asked = sharing.every((op) => op.entry.share === 1) ? 1 : Math.ceil(sharing.length / 2);
  const resting = sharing.length > 2 ? random.shuffled(sharing).slice(asked) : [];
  return ops.filter((op) => op.isQuery && !resting.includes(op));
}

/** Loads the input, by `start` if given, and asks the queries that are offered. */
export function queried(
  plan: Plan,
  input: Sequence,
  random: Random,
  most = plan.reach.probes,
  start?: Step,
): Episode[] {
  const model = modelOf(plan, input);
  const asksAll = model.length <= LONGEST_ASKED_ALL || most < plan.reach.probes;
  const chosen = asksAll ? plan.ops.filter((op) => op.isQuery) : queriesFor(plan, random);
  const queries = chosen.filter((op) => !op.starts);
  // Any query may be the first after a load, and so the one that has to build a lazy index.
  const asked = (most: number): Step[] =>
    random.shuffled(queries).flatMap((op) => stepsOf(op, op.probes(model, { most, random })));
  const steps = [start ?? loadOf(plan), ...asked(most)];
  const reload = plan.ops.find((op) => op.entry.replaces);
  if (reload && (model.length < 3 || model.length % 64 === 0 || random.below(8) === 0)) {
    const isFirst = model.length > LONGEST_ASKED_TWICE ? random.below(4) > 0 : random.below(4) === 0;
    const again = { op: reload, groups: [[]] };
    if (isFirst) steps.splice(1, 0, again);
    else steps.push(again, ...asked(Math.ceil(most / 8)));
  }
  const alone = chosen.filter((op) => op.starts).map((op) => ({ input, steps: [{ op, groups: [[]] }] }));
  return plan.ops.some((op) => !op.standsAlone) ? [{ input, steps }, ...alone] : alone;
}
