// A file's own definitions, as operations.
import type { Frame, Operation } from "../core.js";
import { compile } from "../evaluation/compile.js";
import type { Unary } from "../evaluation/values.js";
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
    ? Number(!isUniverse(term.binding.sort)) + parametersOf(term.body)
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
  const sort = functionSort(
    used.map(([, variable]) => variable.sort),
    self.sort,
  );
  const evaluate = compile(body);
  const operation: Operation = {
    name,
    origin: "file",
    arity: used.length + parametersOf(value),
    sort: () => freshCopy(sort),
    run(...args: unknown[]): unknown {
      const frame: Frame = [];
      for (const [i, [, variable]] of used.entries()) frame[variable.slot] = args[i];
      frame[self.slot] = (argument: unknown): unknown => (defined as Unary)(argument);
      const defined = evaluate(frame);
      return args.slice(used.length).reduce((f, argument) => (f as Unary)(argument), defined);
    },
  };
  const supplied = used.map(([declared]) => declared);
  return { kind: "defined", operation, supplied, notes: [...context.notes], caveats: [...context.caveats] };
}
