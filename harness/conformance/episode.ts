// An episode is one input and the requests about it. Cases, histories and transcripts are all lists of episodes.
import { lengthOf, type Sequence } from "../../oracles/references/repeats.js";
import type { Exchange } from "./adapters/session.js";
import { BitsModel } from "./models/bits-model.js";
import type { Model } from "./models/model.js";
import { TextModel } from "./models/text-model.js";
import { TreeModel } from "./models/tree-model.js";
import type { Settled } from "./protocol/conventions.js";
import { isTree, isUpdate } from "./protocol/operations.js";
import { type Group, groupsText, requestLine } from "./protocol/requests.js";
import { sequenceText } from "./protocol/sequence-words.js";
import type { Family, Limits } from "./result.js";

/** One request. */
export interface Step {
  readonly op: string;
  readonly groups: readonly Group[];
}

export interface Episode {
  /** Bits, symbols, or a tree's child counts in pre-order. */
  readonly input: Sequence;
  /** Starts with `LOAD`, or is `ENCODE` alone. */
  readonly steps: readonly Step[];
}

export const LOAD: Step = { op: "load", groups: [[]] };
export const ENCODE: Step = { op: "encode", groups: [[]] };

export const isQuery = (op: string): boolean => op !== "load" && !isUpdate(op);

/** One family of one adapter. */
export interface Subject {
  readonly family: Family;
  /** Without the family's prefix. */
  readonly ops: readonly string[];
  readonly conventions: Settled;
  readonly limits: Required<Limits>;
}

export function modelOf({ family, conventions }: Subject, input: Sequence): Model {
  if (isTree(family)) return new TreeModel(family, input, conventions.root);
  return family === "text" ? new TextModel(input, conventions) : new BitsModel(input, conventions);
}

/** The request for a step with its right answer. An update moves the model on. */
export function exchangeOf({ family }: Subject, input: Sequence, model: Model, { op, groups }: Step): Exchange {
  if (op === "load") {
    const words = sequenceText(model.contents(), family === "text" ? "numbers" : "bits");
    return { line: requestLine(family, op, words), expected: [], shape: "groups" };
  }
  const line = requestLine(family, op, op === "encode" ? sequenceText(input, "numbers") : groupsText(groups));
  const shape = op === "encode" ? "bits" : family === "text" ? "array" : "groups";
  return { line, expected: model.answer(op, groups), shape };
}

export function* exchangesOf(subject: Subject, { input, steps }: Episode): Generator<Exchange> {
  const model = modelOf(subject, input);
  for (const step of steps) yield exchangeOf(subject, input, model, step);
}

/** The least and greatest length of the structure during an episode. */
export function lengthsIn({ input, steps }: Episode): { least: number; most: number } {
  let length = lengthOf(input);
  let [least, most] = [length, length];
  for (const { op, groups } of steps) {
    if (op === "insert" || op === "delete") length += op === "insert" ? groups.length : -groups.length;
    [least, most] = [Math.min(least, length), Math.max(most, length)];
  }
  return { least, most };
}

export const sizeOf = (episode: Episode): number => lengthsIn(episode).most;

export function isWithinLimits({ family, limits }: Subject, episode: Episode): boolean {
  const { least, most } = lengthsIn(episode);
  const isAllowed = (symbol: number): boolean => limits.minSymbol <= symbol && symbol <= limits.maxSymbol;
  const symbolsFit = family !== "text" || episode.input.every(({ unit }) => unit.every(isAllowed));
  return limits.minLength <= least && most <= limits.maxLength && symbolsFit;
}
