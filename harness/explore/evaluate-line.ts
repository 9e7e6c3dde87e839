import { Unspecified } from "../../spec/prelude/index.js";
import type { Json } from "../lemmas/engine/result.js";
import { parseJson } from "../support/files/read-text.js";
import { InputError, messageOf } from "../support/input-error.js";
import { withinTimeLimit } from "../support/time-limit.js";
import { applyDefinition } from "./apply-definition.js";

export const LONGEST_LINE = 2 ** 20;
const TIME_LIMIT_MILLISECONDS = 10_000;

function valueOfLine(line: string): Json {
  if (line.length > LONGEST_LINE)
    throw new InputError(`the line is longer than the limit of ${LONGEST_LINE} characters`);
  const request = parseJson(line);
  const { def, args }: { def?: unknown; args?: unknown } = typeof request === "object" ? { ...request } : {};
  if (typeof def !== "string") throw new InputError('a line must be an object whose "def" names a definition');
  if (!Array.isArray(args)) throw new InputError('"args" must be the list of arguments');
  return withinTimeLimit(TIME_LIMIT_MILLISECONDS, () => applyDefinition(def, args));
}

function causeOf(error: unknown): string {
  if (error instanceof Unspecified) return `unspecified: ${error.message}`;
  if (error instanceof RangeError && /call stack/.test(error.message)) {
    return "the input is too long or too deep for this recursive definition (the limit is a few thousand levels)";
  }
  return messageOf(error);
}

/** Answers one line of `eval`. Nothing that a line holds can stop the lines after it. */
export function evaluateLine(line: string): { value: Json } | { error: string } {
  try {
    return { value: valueOfLine(line) };
  } catch (error) {
    return { error: causeOf(error) };
  }
}
