// Code is run on values that may be terms, or hold terms. What is known beforehand stays a plain JavaScript value.
import type { Sort } from "../../notation/sorts/sort.js";
import type { Syntax } from "../../notation/syntax/term.js";
import type { Term } from "../terms/term.js";

/** A function that can be called on such values. */
export class Callable {
  constructor(
    /** Their names serve for bound variables, and their number tells whether a callback reads its index. */
    readonly parameters: readonly string[],
    readonly call: (args: readonly unknown[]) => unknown,
  ) {}
}

/** A list or a tuple in an immutable `List`, as a member of a set is. */
export class Frozen {
  constructor(readonly items: unknown) {}
}

export interface Evaluation {
  readonly syntax: Syntax;
  /** What is true wherever the code being read is reached. */
  readonly facts: readonly Term[];
  assuming<T>(fact: Term, run: () => T): T;
  callable(value: unknown): Callable;
}

/** A function or a relation that the generators make from a table, and of which a statement assumes nothing. */
export class Arbitrary {
  constructor(
    readonly sort: Sort,
    readonly table: unknown,
  ) {}
}
