// Ways to make an episode smaller while keeping each request in its domain.
import { lengthOf, repeated, type Sequence, sliced } from "../../../oracles/references/repeats.js";
import { Random } from "../../../oracles/seeded-random.js";
import { loadOf, modelOf, stepsOf } from "../episode.js";
import type { Episode, Step, Subject } from "../family.js";
import { upTo } from "../inputs/boundaries.js";
import type { Group, Operation } from "../operation.js";
import { tidied } from "../protocol/sequence-words.js";

/** Arguments tried on a changed input, since the old one may no longer be where the fault shows. */
const FRESH_PROBES = 100;

export interface Reasking {
  /** The arguments at which the last query failed. */
  readonly focus: readonly Group[];
  /** How far they may have moved down. */
  readonly lost: number;
  /** Whether to ask elsewhere too. */
  readonly explores: boolean;
}

/** Moves every argument to the nearest valid one. With `reasking`, the last query is also asked in other places. */
export function refitted(subject: Subject, { input, steps }: Episode, reasking?: Reasking): Episode {
  const model = modelOf(subject, input);
  const fitted = (op: Operation, groups: readonly Group[]): Group[] =>
    groups.flatMap((group) => {
      const valid = op.fit(model, group);
      if (valid && op.isUpdate) op.answer(model, [valid]);
      return valid ? [valid] : [];
    });
  const refit = ({ op, groups }: Step, s: number): Step[] => {
    if (op.starts) return [{ op, groups }];
    if (!reasking || s < steps.length - 1 || !op.isQuery || op.entry.args === "")
      return stepsOf(op, fitted(op, groups));
    const { focus, lost, explores } = reasking;
    const moved = lost === 0 ? [] : focus.flatMap((group) => movedDown(op, group, lost));
    const probes = explores ? op.probes(model, { most: FRESH_PROBES, random: new Random(op.name) }) : [];
    // Of requests that go one by one, the first to fail is kept, so the smaller go first.
    return stepsOf(op, [...fitted(op, op.isSingle ? [...moved, ...groups] : [...focus, ...moved]), ...probes]);
  };
  return { input, steps: steps.flatMap(refit) };
}

/** What the arguments may have become, now that the input has lost some items. A pattern loses one end. */
function movedDown(op: Operation, group: Group, lost: number): Group[] {
  if (op.items) return [group.slice(lost), group.slice(0, -lost)];
  return [...group.map((x, i) => group.with(i, x - lost)), group.map((x) => x - lost)];
}

/** Takes items `from..to-1` out of the input. Updates past them move down with their bits. */
export function withoutItems({ family }: Subject, { input, steps }: Episode, from: number, to: number): Episode {
  if (family.without) return { input: family.without(input, from, to), steps };
  const moved = (group: Group): Group => group.with(0, group[0] - Math.max(0, Math.min(group[0], to) - from));
  return {
    input: tidied([...sliced(input, 0, from), ...sliced(input, to)]),
    steps: steps.map((step) =>
      step.op.isUpdate && /^[in]\b/.test(step.op.entry.args) ? { ...step, groups: step.groups.map(moved) } : step,
    ),
  };
}

/** Plainer ways to start an episode whose first request carries more than its input, such as padding. The plainest first. */
export function plainerStarts(
  subject: Subject,
  {
    input,
    steps: [
      {
        op,
        groups: [extra],
      },
      ...rest
    ],
  }: Episode,
): Episode[] {
  if (extra.length === 0) return [];
  const shorter = upTo(Math.ceil(Math.log2(extra.length)) - 1).map((k) => extra.slice(0, 2 ** k));
  const plainer = [...shorter, extra].flatMap((kept) => [kept.map(() => 1), kept.map(() => 0), kept]);
  const starts = plainer
    .slice(
      0,
      plainer.findIndex((other) => String(other) === String(extra)),
    )
    .map((group) => ({ op, groups: [group] }));
  return [loadOf(subject), ...starts].map((start) => ({ input, steps: [start, ...rest] }));
}

/** Overwrites items `from..to-1`; undefined when that changes nothing. */
export function filled(input: Sequence, from: number, to: number, item: number): Sequence | undefined {
  if (sliced(input, from, to).every(({ unit }) => unit.every((other) => other === item))) return undefined;
  return tidied([...sliced(input, 0, from), ...repeated([item], to - from), ...sliced(input, to)]);
}

export const distinctItems = (input: Sequence): number[] =>
  [...new Set(input.flatMap(({ unit }) => [...new Set(unit)]))].sort((a, b) => a - b);

/** The same text in the letters a, b, c and on. */
export function inFirstLetters(input: Sequence): Sequence {
  const letters = new Map(distinctItems(input).map((symbol, i) => [symbol, "a".charCodeAt(0) + i]));
  return input.map(({ unit, count }) => ({ unit: Array.from(unit, (symbol) => letters.get(symbol) as number), count }));
}

export const groupCount = (steps: readonly Step[]): number => steps.reduce((n, { groups }) => n + groups.length, 0);

/** The steps with groups `from..to-1` taken out, counting through all of them. */
export function withoutGroups(steps: readonly Step[], from: number, to: number): Step[] {
  let start = 0;
  return steps.flatMap(({ op, groups }) => {
    const left = groups.filter((_, i) => start + i < from || start + i >= to);
    start += groups.length;
    return left.length > 0 ? [{ op, groups: left }] : [];
  });
}

/** Loads the structure as it stands after the first `count` groups, in place of those groups. */
export function folded(subject: Subject, { input, steps }: Episode, count: number): Episode {
  const model = modelOf(subject, input);
  const later = steps.slice(1);
  for (const { op, groups } of withoutGroups(later, count, groupCount(later)))
    if (op.isUpdate) op.answer(model, groups);
  return { input: tidied(model.contents()), steps: [loadOf(subject), ...withoutGroups(later, 0, count)] };
}

/** Neighbouring updates of one kind, as one request. */
export function joined(steps: readonly Step[]): Step[] {
  const result: { op: Operation; groups: Group[] }[] = [];
  for (const { op, groups } of steps) {
    const last = result.at(-1);
    if (last?.op === op && op.isUpdate && !op.isSingle) last.groups = last.groups.concat(groups);
    else result.push({ op, groups: [...groups] });
  }
  return result;
}

/** Roughly what it costs to run a trial, and what shrinking lowers. */
export const weightOf = (episodes: readonly Episode[]): number =>
  episodes.reduce((weight, { input, steps }) => weight + lengthOf(input) + groupCount(steps), 0);
