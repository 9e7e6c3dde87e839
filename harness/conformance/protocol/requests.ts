import type { Sequence } from "../../../oracles/references/repeats.js";
import { InputError } from "../../support/input-error.js";
import { didYouMean, nearest } from "../../support/nearest.js";
import { ALL_OPERATIONS, operationNamed } from "../families/index.js";
import type { Group, Operation } from "../operation.js";
import { excerpt } from "./replies.js";
import { parseSequence, wholeNumberIn } from "./sequence-words.js";

export interface Request {
  readonly op: Operation;
  /** An operation without arguments has one empty group. */
  readonly groups: readonly Group[];
  readonly sequence: Sequence;
}

export function parseRequest(line: string): Request {
  const [name, ...words] = line.trim().split(/\s+/);
  const op = operationNamed(name);
  if (!op) throw new InputError(`"${excerpt(name)}" is no request${didYouMean(nearest(name, ALL_OPERATIONS))}`);
  const arity = op.letters.length;
  const sequence = op.items ? parseSequence(words.splice(arity), op.items) : [];
  if (arity === 0 ? words.length > 0 : words.length === 0 || words.length % arity !== 0) {
    const wanted = op.items
      ? op.entry.args
      : ["no arguments", "one or more arguments", "one or more pairs of arguments"][arity];
    throw new InputError(`${name} takes ${wanted}`);
  }
  const numbers = words.map((word, i) =>
    op.letters[i % arity] === "d" && /^-[1-9]/.test(word) ? -wholeNumberIn(word.slice(1)) : wholeNumberIn(word),
  );
  const length = arity === 0 ? 1 : numbers.length / arity;
  return { op, sequence, groups: Array.from({ length }, (_, i) => numbers.slice(i * arity, (i + 1) * arity)) };
}
