// A file's own definitions, as operations.
import type { Operation } from "../core.js";
import { freshCopy, functionSort } from "../sorts/sort.js";
import { isUniverse } from "../sorts/sort-terms.js";
import type { Binding, Syntax, Term } from "../syntax/term.js";
import { Context } from "./context.js";
import { Elaborator } from "./elaborator.js";
import type { Meaning, Scope } from "./scope.js";

export interface SourceDefinition extends Binding {
  /** A function of the definition's parameters. */
  readonly value: Term;
  readonly recursive: boolean;
}

const parametersOf = (term: Term): number =>
  term.kind === "binder" && term.binder === "lambda"
    ? Number(!isUniverse(term.binding, term.body)) + parametersOf(term.body)
    : 0;

/** The section variables that it uses become its first arguments, in the order of their declaration, as in Coq. */
export function define(syntax: Syntax, definition: SourceDefinition, outer: Scope): Meaning {
  const { name, value, recursive } = definition;
  const context = new Context(syntax, () => false);
  const self = context.bind(definition, outer);
  const scope = recursive ? outer.set(name, { kind: "variable", variable: self }) : outer;
  const body = new Elaborator(context).check({ term: value, scope }, self.sort);
  context.finish();
  const used = [...context.declared].sort(([a], [b]) => a.binding.at - b.binding.at);
  const captured = used.map(([, variable]) => variable);
  const sort = captured.reduceRight((to, variable) => functionSort([variable.sort], to), self.sort);
  const operation: Operation = {
    name,
    origin: "file",
    arity: used.length + parametersOf(value),
    sort: () => freshCopy(sort),
    run: { captured, self, body },
  };
  const supplied = used.map(([declared]) => declared);
  return { kind: "defined", operation, supplied, notes: [...context.notes], caveats: [...context.caveats] };
}
