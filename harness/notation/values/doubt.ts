// Three-valued logic: a statement may be true, false, or beyond what evaluation can tell.
import { Unspecified } from "../../../spec/prelude/index.js";

/** Thrown where a value is needed. It is no `Error`, whose stack trace would cost more than the evaluation. */
export class Doubt {
  constructor(
    readonly cause: "unspecified" | "undecided",
    readonly message: string,
    /** What a search of part of an endless range suggests. */
    readonly guess?: boolean,
  ) {}

  guessing(guess?: boolean): Doubt {
    return guess === this.guess ? this : new Doubt(this.cause, this.message, guess);
  }
}

export type Truth = boolean | Doubt;

export const guessOf = (truth: Truth): boolean | undefined => (truth instanceof Doubt ? truth.guess : truth);

export function unspecified(message: string): never {
  throw new Doubt("unspecified", message);
}

/** The doubt that was thrown. Anything else is thrown on. */
export function doubtOf(thrown: unknown): Doubt {
  if (thrown instanceof Doubt) return thrown;
  if (thrown instanceof Unspecified) return new Doubt("unspecified", thrown.message);
  throw thrown;
}

export function not(truth: Truth): Truth {
  if (!(truth instanceof Doubt)) return !truth;
  return truth.guess === undefined ? truth : truth.guessing(!truth.guess);
}

/** False if either side is, whatever the other. Otherwise the gravest doubt. */
export function and(a: Truth, b: Truth): Truth {
  if (a === false || b === true) return a;
  if (b === false || a === true) return b;
  return a.guess === false || b.guess === true ? a : b.guess === false || a.guess === true ? b : a;
}

export const or = (a: Truth, b: Truth): Truth => not(and(not(a), not(b)));

export const equivalent = (a: Truth, b: Truth): Truth => and(or(not(a), b), or(not(b), a));
