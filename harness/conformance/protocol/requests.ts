import type { Sequence } from "../../../oracles/references/repeats.js";
import { InputError } from "../../support/input-error.js";
import { didYouMean, nearest } from "../../support/nearest.js";
import type { Family } from "../result.js";
import { ALL_OPERATIONS, ARITY, operationNamed } from "./operations.js";
import { excerpt } from "./replies.js";
import { parseSequence, wholeNumberIn } from "./sequence-words.js";

/** The arguments of one query or update. */
export type Group = readonly number[];

export interface Request {
  readonly family: Family;
  readonly op: string;
  /** What `load` and `encode` take. */
  readonly sequence: Sequence;
  /** What the others take. An operation without arguments has one empty group. */
  readonly groups: readonly Group[];
}

export const requestLine = (family: Family, op: string, args: string): string =>
  args === "" ? `${family}.${op}` : `${family}.${op} ${args}`;

export function groupsText(groups: readonly Group[]): string {
  let text = "";
  for (const group of groups) for (const argument of group) text += ` ${argument}`;
  return text.slice(1);
}

export function parseRequest(line: string): Request {
  const [name, ...words] = line.trim().split(/\s+/);
  const operation = operationNamed(name);
  if (!operation) throw new InputError(`"${excerpt(name)}" is no request${didYouMean(nearest(name, ALL_OPERATIONS))}`);
  const { family, op } = operation;
  if (op === "load" || op === "encode") {
    const kind = op === "encode" || family === "text" ? "numbers" : "bits";
    return { family, op, sequence: parseSequence(words, kind), groups: [] };
  }
  const arity = ARITY[family][op];
  if (arity === 0 ? words.length > 0 : words.length === 0 || words.length % arity !== 0) {
    const wanted = ["no arguments", "one or more arguments", "one or more pairs of arguments"][arity];
    throw new InputError(`${name} takes ${wanted}`);
  }
  const numbers = words.map((word) => wholeNumberIn(word));
  const length = arity === 0 ? 1 : numbers.length / arity;
  return {
    family,
    op,
    sequence: [],
    groups: Array.from({ length }, (_, i) => numbers.slice(i * arity, (i + 1) * arity)),
  };
}
