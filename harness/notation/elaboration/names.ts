// What a name stands for: something in scope, something in the library, or a variable of the statement.

import { abbreviated } from "../../lemmas/values/show.js";
import { didYouMean, nearest } from "../../support/nearest.js";
import { reference, type Variable } from "../core.js";
import { globalNamed, globalNames, isBorrowed, mayBeVariable } from "../library/index.js";
import { NotationError } from "../notation-error.js";
import { isSort, type Sort } from "../sorts/sort.js";
import { isSortName } from "../sorts/sort-terms.js";
import { HOLE, type Syntax, type Term } from "../syntax/term.js";
import { type Argument, applyAll, applyOperation } from "./application.js";
import type { Context, Inference, Typed } from "./context.js";
import { applySize } from "./own-names.js";
import { type Closure, EMPTY_SCOPE, type Meaning, type Scope, standingFor } from "./scope.js";
import { isSortTerm } from "./sort-names.js";

type Name = Extract<Term, { kind: "name" }>;

/** Any other unknown function is taken for a slip of the pen. */
const FUNCTION_VARIABLE = /^(\p{L}[\d']*|cmp|ord[ab]?)$/u;
const CONSTANTS = ["true", "false", "True", "False", "Black", "S_type", "L_type"];

const UNSUPPORTED_CONSTANT = /^([SL]_?[Tt]y\w*|top|Id|less_than|pred_nat|Nats|Ints|Rats|Reals|Eq|Lt|Gt)$/;
/** Isabelle binds no variables, so only its look tells one from a constant. */
const USUAL_VARIABLE = /^\p{L}{1,3}[\d']*$/u;

export function isConstructor(syntax: Syntax, name: string): boolean {
  const global = globalNamed(syntax, name);
  return global !== undefined && "split" in global && global.arity === 0;
}

const typedVariable = (variable: Variable, at: number): Typed => ({
  core: reference(variable),
  sort: variable.sort,
  at,
});

export function inferName(
  elaborator: Inference,
  term: Name,
  scope: Scope,
  written: readonly Closure[],
  expected?: Sort,
): Typed {
  const { context } = elaborator;
  const { name, at } = term;
  const args = context.syntax === "coq" ? written.filter((argument) => !isSortArgument(argument)) : written;
  const meaning = scope.get(name);
  if (meaning) return inferMeaning(elaborator, term, meaning, args);
  if (context.syntax === "isabelle" && name === "size" && args.length === 1) return applySize(elaborator, args[0], at);
  const global = globalNamed(context.syntax, name);
  const isBareFunction = global && args.length === 0 && ("run" in global ? global.arity : global.parameters.length) > 0;
  const asVariable =
    isBareFunction &&
    !(expected && isSort(expected, "->")) &&
    mayBeVariable(context.syntax, name) &&
    context.allowsFree(name);
  if (!global || asVariable)
    return applyAll(elaborator, typedVariable(freeVariable(context, term, scope, args.length > 0), at), args, name);
  if (isBorrowed(context.syntax, name)) context.assumeNotImported(name, scope);
  if ("run" in global) return applyOperation(elaborator, global, args, at);
  const { parameters, body } = global;
  return inferMeaning(elaborator, term, { kind: "abbreviation", parameters, term: body(), scope: EMPTY_SCOPE }, args);
}

function inferMeaning(elaborator: Inference, { name, at }: Name, meaning: Meaning, args: readonly Closure[]): Typed {
  const { context } = elaborator;
  switch (meaning.kind) {
    case "variable":
      return applyAll(elaborator, typedVariable(meaning.variable, at), args, name);
    case "imported":
      return applyOperation(elaborator, meaning.operation, args, at);
    case "declared":
      return applyAll(elaborator, typedVariable(context.sectionVariable(meaning), at), args, name);
    case "defined": {
      const supplied: Argument[] = meaning.supplied.map((declared) =>
        typedVariable(context.sectionVariable(declared), at),
      );
      for (const note of meaning.notes) context.notes.add(note);
      for (const caveat of meaning.caveats) context.caveats.add(caveat);
      return applyOperation(elaborator, meaning.operation, [...supplied, ...args], at);
    }
    case "abbreviation": {
      const { parameters, term } = meaning;
      if (args.length < parameters.length)
        throw new NotationError(`${name} takes ${parameters.length} argument(s)`, at);
      const scope = meaning.scope.merge(parameters.map((parameter, i) => [parameter, standingFor(args[i])] as const));
      try {
        return elaborator.infer({ term, scope }, args.slice(parameters.length));
      } catch (error) {
        // The library's own text is not the user's, so a fault inside it points at the name.
        throw error instanceof NotationError && meaning.scope === EMPTY_SCOPE && parameters.length > 0
          ? new NotationError(error.message, at)
          : error;
      }
    }
    case "sort":
      throw new NotationError(`expected a term, found the sort ${name}`, at);
    case "unreadable":
      throw new NotationError(`${name} ${meaning.reason}`, at);
  }
}

/** Coq passes sorts as arguments, as in `Bleaf _ s` and `@rank bool_eqType`. Evaluation has no use for them. */
function isSortArgument({ term, scope }: Closure): boolean {
  if (term.kind !== "name") return isSortTerm(term, scope);
  const meaning = scope.get(term.name);
  return meaning
    ? meaning.kind === "sort"
    : term.name === HOLE || (isSortName(term.name) && /^(nat|bool)/.test(term.name));
}

const sameLetters = (a: string, b: string): boolean => [...a].sort().join() === [...b].sort().join();

function freeVariable(context: Context, { name, at }: Name, scope: Scope, isApplied: boolean): Variable {
  const existing = context.free.get(name);
  if (existing) return existing;
  function refuse(): never {
    const names = [...globalNames(context.syntax), ...scope.keys()].filter(
      (other) => other !== name && /^\p{L}\S*$/u.test(other),
    );
    const reordered = names.filter((other) => sameLetters(name, other));
    const close = reordered.length > 0 ? reordered : nearest(name, names);
    throw new NotationError(`unknown name "${abbreviated(name, 60)}"${didYouMean(close)}`, at);
  }
  const mayBeFunction = FUNCTION_VARIABLE.test(name) && !globalNamed(context.syntax, name);
  const misspelt = CONSTANTS.some((other) => sameLetters(name, other)) || UNSUPPORTED_CONSTANT.test(name);
  if (name === HOLE || misspelt || !context.allowsFree(name) || (isApplied && !mayBeFunction)) refuse();
  if (context.syntax === "coq" || !USUAL_VARIABLE.test(name)) context.assumeNotImported(name, scope);
  const variable = context.bind({ name, at }, scope);
  context.free.set(name, variable);
  context.later(() => !mayBeFunction && isSort(variable.sort, "->") && refuse());
  return variable;
}
