import { InputError } from "../support/input-error.js";
import { TimeLimitExceeded, withinTimeLimit } from "../support/time-limit.js";
import { DEFAULT_TIME_LIMIT_SECONDS } from "./limits.js";

/** A fault in a statement. `at` is its offset in the text that was read. */
export class NotationError extends InputError {
  override readonly name = "NotationError";

  constructor(
    message: string,
    readonly at: number,
  ) {
    super(message);
  }
}

export function positionIn(text: string, at: number): { readonly line: number; readonly column: number } {
  const lines = text.slice(0, at).split("\n");
  return { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
}

const EXCERPT_REACH = 60;

/** The message with its column, over the faulty line and a caret. */
export function pointedAt(text: string, { message, at }: NotationError): string {
  const { line, column } = positionIn(text, at);
  const characters = [...text.split("\n")[line - 1].replaceAll("\t", " ")];
  const start = Math.max(0, column - 1 - EXCERPT_REACH);
  const excerpt = characters.slice(start, column + EXCERPT_REACH).join("");
  const place = text.trimEnd().includes("\n") ? `line ${line}, column ${column}` : `column ${column}`;
  return `${place}: ${message}\n  ${excerpt}\n  ${" ".repeat(column - 1 - start)}^`;
}

/** Refuses a statement whose sorts take more stack or time than there is. */
export function withinLimits<T>(at: number, read: () => T): T {
  try {
    return withinTimeLimit(DEFAULT_TIME_LIMIT_SECONDS * 1000, read);
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TimeLimitExceeded)) throw error;
    throw new NotationError("the statement is past the limit of size or nesting", at);
  }
}

/** Gives the fault that `read` finds as a value, for callers that go on after it. */
export function attempt<T>(read: () => T): T | NotationError {
  try {
    return read();
  } catch (error) {
    if (error instanceof NotationError) return error;
    throw error;
  }
}
