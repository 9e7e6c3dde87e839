import type { Operation } from "../core.js";
import { freshCopy, type Sort } from "../sorts/sort.js";
import { sortOfTerm } from "../sorts/sort-terms.js";
import { CoqParser } from "../syntax/coq-parser.js";
import { whole } from "../syntax/lexer.js";

export interface Row extends Operation {
  /** Its name, then any others. */
  readonly names: readonly string[];
}

type Traits = Pick<Operation, "split" | "instant" | "admits">;

export const INSTANT: Traits = { instant: true };

/** A row of the library, declared as in Coq: `"size length : seq a -> nat"`. It takes as many arguments as `run`. */
export function op(declaration: string, run: (...args: never[]) => unknown, traits: Traits = {}): Row {
  const [spellings, signature] = declaration.split(" : ");
  const names = spellings.split(" ");
  let generic: Sort | undefined;
  function sort(): Sort {
    generic ??= sortOfTerm(new CoqParser(whole(signature)).expression(), new Map(), () => undefined);
    return freshCopy(generic);
  }
  return { name: names[0], names, origin: "library", arity: run.length, sort, run, ...traits };
}

/** A constructor without arguments. In a pattern its name is no variable. */
export const nullary = (declaration: string, value: unknown): Row => op(declaration, () => value, { split: () => [] });

/** A list that is written out, as `[:: a; b]` is. */
export const listOperation = (length: number): Operation => ({
  ...op("list : seq a", (...items: unknown[]) => items),
  arity: length,
  split: (items: readonly unknown[]) => (items.length === length ? [items] : []),
});
