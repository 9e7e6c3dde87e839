// What a name stands for: something in scope, something in the library, or a variable of the statement.

import { abbreviated } from "../../lemmas/values/show.js";
import { didYouMean, nearest } from "../../support/nearest.js";
import { type Operation, reference, type Variable } from "../core.js";
import { builtinNamed, type Global, globalNamed, globalNames, isBorrowed, mayBeVariable } from "../library/index.js";
import { NotationError } from "../notation-error.js";
import { isSort, type Sort } from "../sorts/sort.js";
import { type Binding, bound, HOLE, type Syntax, type Term } from "../syntax/term.js";
import { type Argument, applyAll, applyOperation } from "./application.js";
import { inferArithmetic } from "./arithmetic.js";
import { applyBuiltin } from "./builtins.js";
import { definitionUsed } from "./clashes.js";
import type { Context, Inference, Typed } from "./context.js";
import { atSortsGiven, meaningOf, valuesAmong } from "./erased-arguments.js";
import { applySize } from "./own-names.js";
import { type Closure, EMPTY_SCOPE, type Meaning, type Scope, standingFor } from "./scope.js";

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
  const meaning = meaningOf(name, scope);
  if (meaning) return inferMeaning(elaborator, term, meaning, scope, written, expected);
  if (context.syntax === "isabelle" && name === "size" && written.length === 1)
    return applySize(elaborator, written[0], at);
  const global = globalNamed(context.syntax, name);
  const args = valuesAmong(context, written);
  const isBareFunction = global && args.length === 0 && ("run" in global ? global.arity : global.parameters.length) > 0;
  const asVariable =
    isBareFunction &&
    !(expected && isSort(expected, "->")) &&
    mayBeVariable(context.syntax, name) &&
    context.allowsFree(name);
  if (!global || asVariable)
    return applyAll(elaborator, typedVariable(freeVariable(context, term, scope, args.length > 0), at), args, name);
  if (isBorrowed(context.syntax, name)) context.assumeNotImported(name, scope);
  return inferGlobal(elaborator, term, global, scope, written, expected);
}

function inferGlobal(
  elaborator: Inference,
  term: Binding,
  global: Global,
  scope: Scope,
  written: readonly Closure[],
  expected?: Sort,
): Typed {
  const { context } = elaborator;
  const { name, at } = term;
  const args = valuesAmong(context, written);
  if (!("run" in global)) {
    const meaning = {
      kind: "abbreviation",
      parameters: global.parameters,
      term: global.body(),
      scope: EMPTY_SCOPE,
    } as const;
    return inferMeaning(elaborator, term, meaning, scope, args, expected);
  }
  if (name === "mem" && args.length > 0) return applyBuiltin(elaborator, { kind: "builtin", name, at }, scope, args);
  const overloaded = context.syntax === "isabelle" && inferArithmetic(elaborator, name, scope, args, at);
  return overloaded || applyNamed(elaborator, term, atSortsGiven(context, global, written), args);
}

function applyNamed(
  elaborator: Inference,
  { name, at }: Binding,
  operation: Operation,
  args: readonly Argument[],
  notes: readonly string[] = [],
): Typed {
  const standsIn = notes.some((note) => note.includes(`'s ${name} stands in`));
  const used = (): string => definitionUsed(name, operation, elaborator.context.syntax, standsIn);
  elaborator.context.caller = used;
  const isConstant = operation.arity === 0 && operation.origin === "library";
  return { ...applyOperation(elaborator, operation, args, at), used: isConstant ? undefined : used };
}

export function inferMeaning(
  elaborator: Inference,
  term: Binding,
  meaning: Meaning,
  scope: Scope,
  written: readonly Closure[],
  expected?: Sort,
): Typed {
  const { context } = elaborator;
  const { name, at } = term;
  const args = valuesAmong(context, written);
  switch (meaning.kind) {
    case "variable":
      return applyAll(elaborator, typedVariable(meaning.variable, at), args, name);
    case "notation":
      return inferMeaning(elaborator, term, meaning.latest, scope, written, expected);
    case "decider":
      return applyOperation(elaborator, builtinNamed("eq"), args, at);
    case "imported": {
      const global = globalNamed(context.syntax, meaning.name) ?? builtinNamed(meaning.name);
      return inferGlobal(elaborator, term, global, scope, written, expected);
    }
    case "declared":
      return applyAll(elaborator, typedVariable(context.sectionVariable(meaning), at), args, name);
    case "defined": {
      const supplied: Argument[] = meaning.supplied.map((declared) =>
        typedVariable(context.sectionVariable(declared), at),
      );
      for (const note of meaning.notes) context.notes.add(note);
      for (const caveat of meaning.caveats) context.caveats.add(caveat);
      return applyNamed(
        elaborator,
        term,
        atSortsGiven(context, meaning.operation, written),
        [...supplied, ...args],
        meaning.notes,
      );
    }
    case "abbreviation": {
      const { parameters, term, scope: home = scope } = meaning;
      // It becomes a function of the arguments that it lacks.
      const given = parameters
        .slice(0, written.length)
        .map((parameter, i) => [parameter, standingFor(written[i])] as const);
      const missing = parameters.slice(written.length).map((parameter) => ({ name: parameter, at }));
      try {
        const closure = { term: bound("lambda", missing, term), scope: home.merge(new Map(given)) };
        return elaborator.infer(closure, written.slice(parameters.length), expected);
      } catch (error) {
        // The library's text is not the user's, and a notation's stands elsewhere: a fault inside points at its use.
        const isElsewhere =
          error instanceof NotationError && parameters.length > 0 && (home === EMPTY_SCOPE || error.at < at);
        throw isElsewhere ? new NotationError(error.message, at) : error;
      }
    }
    case "sort":
    case "setting":
      throw new NotationError(`expected a term, found the sort ${name}`, at);
    case "unreadable":
      throw new NotationError(`${name} ${meaning.reason}`, at);
  }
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
