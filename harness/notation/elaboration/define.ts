// A file's own definitions, as operations.
import type { Operation } from "../core.js";
import { NotationError } from "../notation-error.js";
import { freshCopy, functionSort, isSort, known, type Sort, unify } from "../sorts/sort.js";
import { type Binding, bound, recursive, type Syntax, type Term } from "../syntax/term.js";
import { Context } from "./context.js";
import { Elaborator } from "./elaborator.js";
import type { Meaning, Scope } from "./scope.js";
import { writtenSort } from "./signature.js";

export interface SourceDefinition extends Binding {
  /** A function of the definition's parameters. */
  readonly value: Term;
  readonly recursive: boolean;
}

const MOST_MUTUAL = 4;

const arityOf = (sort: Sort): number => (isSort(sort, "->") ? 1 + arityOf(known(sort)?.args[1] ?? sort) : 0);

/** One of several functions that call each other, with the others defined inside it. */
export function among(own: SourceDefinition, others: readonly SourceDefinition[]): SourceDefinition {
  if (others.length > MOST_MUTUAL)
    throw new NotationError(`more than ${MOST_MUTUAL + 1} functions call each other`, own.at);
  const locals = others.map((other) => {
    const { value } = among(
      other,
      others.filter((rest) => rest !== other),
    );
    return {
      name: other.name,
      at: other.at,
      value: recursive({ name: other.name, at: other.at, sort: other.sort }, value),
    };
  });
  return { ...own, value: bound("lambda", locals, own.value) };
}

/** The section variables that it uses become its first arguments, in the order of their declaration, as in Coq. */
export function define(syntax: Syntax, definition: SourceDefinition, outer: Scope): Meaning {
  const { name, value } = definition;
  const context = new Context(syntax, () => false);
  const self = context.bind(definition, outer);
  if (definition.recursive) unify(self.sort, writtenSort(context, value, outer));
  const scope = definition.recursive ? outer.set(name, { kind: "variable", variable: self }) : outer;
  const body = new Elaborator(context).check({ term: value, scope }, self.sort);
  context.finish();
  const used = [...context.declared].sort(([a], [b]) => a.binding.at - b.binding.at);
  const captured = used.map(([, variable]) => variable);
  const sort = captured.reduceRight((to, variable) => functionSort([variable.sort], to), self.sort);
  const operation: Operation = {
    name,
    origin: "file",
    arity: arityOf(sort),
    sort: () => freshCopy(sort),
    run: { captured, self, body },
  };
  const supplied = used.map(([declared]) => declared);
  return { kind: "defined", operation, supplied, notes: [...context.notes], caveats: [...context.caveats] };
}
