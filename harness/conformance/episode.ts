// The requests of an episode, with their right answers.
import { lengthOf, type Sequence } from "../../oracles/references/repeats.js";
import type { Episode, Step, Subject } from "./family.js";
import type { Group, Model, Operation } from "./operation.js";
import type { ReplyShape, Value } from "./protocol/replies.js";
import { sequenceText } from "./protocol/sequence-words.js";

/** A request with its right answer. */
export interface Exchange {
  readonly line: string;
  readonly expected: readonly Value[];
  readonly shape: ReplyShape;
}

export const loadOf = ({ family }: Subject): Step => ({ op: family.operations.load, groups: [[]] });

export const modelOf = ({ family, conventions, limits }: Subject, input: Sequence): Model =>
  family.model(input, conventions, limits);

/** The requests that ask these groups. */
export const stepsOf = (op: Operation, groups: readonly Group[]): Step[] =>
  op.isSingle || groups.length === 0 ? groups.map((group) => ({ op, groups: [group] })) : [{ op, groups }];

/** An update moves the model on. */
export function exchangeOf(model: Model, step: Step): Exchange {
  const { op } = step;
  const { groups, sequence = [] } = op.arguments(model, step.groups);
  let line = op.id;
  for (const group of groups) for (const argument of group) line += ` ${argument}`;
  if (op.items && sequence.length > 0) line += ` ${sequenceText(sequence, op.items)}`;
  return { line, expected: op.answer(model, step.groups), shape: op.entry.reply };
}

export function* exchangesOf(subject: Subject, { input, steps }: Episode): Generator<Exchange> {
  const model = modelOf(subject, input);
  for (const step of steps) yield exchangeOf(model, step);
}

/** The least and greatest length of the structure during an episode. */
function lengthsIn({ input, steps }: Episode): { least: number; most: number } {
  let length = lengthOf(input);
  let [least, most] = [length, length];
  for (const { op, groups } of steps) {
    if (op.isUpdate) for (const group of groups) length = op.entry.lengthAfter?.(length, group) ?? length;
    [least, most] = [Math.min(least, length), Math.max(most, length)];
  }
  return { least, most };
}

export const sizeOf = (episode: Episode): number => lengthsIn(episode).most;

export function isWithinLimits({ family, limits }: Subject, episode: Episode): boolean {
  const { least, most } = lengthsIn(episode);
  const isAllowed = (symbol: number): boolean => limits.minSymbol <= symbol && symbol <= limits.maxSymbol;
  const symbolsFit = family.unit !== "symbol" || episode.input.every(({ unit }) => unit.every(isAllowed));
  return limits.minLength <= least && most <= limits.maxLength && symbolsFit;
}
