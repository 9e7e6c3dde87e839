// A lemma as `show` and the HTML report print it: plain data.
import type { Named } from "../lemmas/engine/result.js";
import type { Syntax } from "../notation/syntax/term.js";

export interface DerivedStatement {
  readonly syntax: Syntax;
  /** The whole lemma, as `try` reads it. */
  readonly text: string;
}

/** The lemma's own code, with the spec's definitions under their source names. */
export interface CodeStatement {
  /** Why there is no statement in a prover's notation. */
  readonly reason: string;
  /** Each with its sort. */
  readonly variables: readonly Named[];
  /** Whether the lemma claims only the values that its generators give, and not all of those sorts. */
  readonly restricted: boolean;
  readonly definitions: readonly string[];
  readonly hypotheses: readonly Named[];
  readonly conclusion: string;
  /** What the other names in the code stand for. */
  readonly helpers: readonly Named[];
}

export type ShownStatement = DerivedStatement | CodeStatement;
