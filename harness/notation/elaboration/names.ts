// What a name stands for: something in scope, something in the library, or a variable of the statement.
import { didYouMean, nearest } from "../../nearest.js";
import { abbreviated } from "../../values/show.js";
import { constant, type Operation, reference, type Variable } from "../core.js";
import { builtinNamed, globalNamed, globalNames, mayBeVariable } from "../library/index.js";
import { NotationError } from "../notation-error.js";
import { BOOL, isSort, type Sort } from "../sorts/sort.js";
import { isSortName } from "../sorts/sort-terms.js";
import { HOLE, operandsOf, type Syntax, type Term } from "../syntax/term.js";
import { type Argument, applyAll, applyOperation } from "./application.js";
import type { Context, Typed } from "./context.js";
import type { Elaborator } from "./elaborator.js";
import { type Closure, EMPTY_SCOPE, type Meaning, type Scope, standingFor } from "./scope.js";

type Name = Extract<Term, { kind: "name" }>;

/** The map from letters to numbers of the Isabelle theories. It is the identity here. */
export const ALPHABET_MAP = "α";
const TRUE_OF_IDENTITY = ["mono", "strict_mono", "inj", "inj_on"];
/** Any other unknown function is taken for a slip of the pen. */
const FUNCTION_VARIABLE = /^(\p{L}[\d']*|cmp|ord[ab]?)$/u;
const CONSTANTS = ["true", "false", "True", "False", "Black", "S_type", "L_type"];

const UNSUPPORTED_CONSTANT = /^([SL]_?[Tt]y\w*|top|undefined)$/;

export function isConstructor(syntax: Syntax, name: string): boolean {
  const global = globalNamed(syntax, name);
  return global !== undefined && "split" in global && global.arity === 0;
}

const typedVariable = (variable: Variable, at: number): Typed => ({
  core: reference(variable),
  sort: variable.sort,
  at,
});

const isAlphabetMap = ({ term, scope }: Closure): boolean =>
  term.kind === "name" && term.name === ALPHABET_MAP && !scope.has(ALPHABET_MAP);

export function inferName(
  elaborator: Elaborator,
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
  if (name === ALPHABET_MAP)
    return args.length > 0
      ? elaborator.infer(args[0], args.slice(1))
      : applyOperation(elaborator, builtinNamed("id"), [], at);
  if (TRUE_OF_IDENTITY.includes(name) && args.length > 0 && isAlphabetMap(args[0]))
    return { core: constant(true), sort: BOOL, at };
  const global = globalNamed(context.syntax, name);
  const isBareFunction = global && args.length === 0 && ("run" in global ? global.arity : global.parameters.length) > 0;
  const asVariable =
    isBareFunction &&
    !(expected && isSort(expected, "->")) &&
    mayBeVariable(context.syntax, name) &&
    context.allowsFree(name);
  if (!global || asVariable)
    return applyAll(elaborator, typedVariable(freeVariable(context, term, scope, args.length > 0), at), args, name);
  if ("run" in global) return applyOperation(elaborator, global, withoutAlphabetMap(global, args), at);
  const { parameters, body } = global;
  return inferMeaning(elaborator, term, { kind: "abbreviation", parameters, term: body(), scope: EMPTY_SCOPE }, args);
}

function inferMeaning(elaborator: Elaborator, { name, at }: Name, meaning: Meaning, args: readonly Closure[]): Typed {
  const { context } = elaborator;
  switch (meaning.kind) {
    case "variable":
      return applyAll(
        elaborator,
        typedVariable(meaning.variable, at),
        withoutAlphabetMap(meaning.variable, args),
        name,
      );
    case "declared":
      return applyAll(elaborator, typedVariable(context.sectionVariable(meaning), at), args, name);
    case "defined": {
      const supplied: Argument[] = meaning.supplied.map((declared) =>
        typedVariable(context.sectionVariable(declared), at),
      );
      if (meaning.note) context.notes.add(meaning.note);
      return applyOperation(
        elaborator,
        meaning.operation,
        [...supplied, ...withoutAlphabetMap(meaning.operation, args)],
        at,
      );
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
  if (term.kind !== "name") return false;
  const meaning = scope.get(term.name);
  return meaning
    ? meaning.kind === "sort"
    : term.name === HOLE || (isSortName(term.name) && /^(nat|bool)/.test(term.name));
}

/** Drops the alphabet map from a definition's arguments, also where it leads a tuple such as `(α, T, ST)`. */
function withoutAlphabetMap(callee: Operation | Variable, args: readonly Closure[]): readonly Closure[] {
  if ("origin" in callee && callee.origin === "library") return args;
  const partsOf = (term: Term): Term[] => {
    const [first, rest] = operandsOf("pair", term) ?? [];
    return first ? [first, ...partsOf(rest)] : [term];
  };
  return args.flatMap(({ term, scope }) => {
    const [first, ...rest] = partsOf(term).map((part) => ({ term: part, scope }));
    return isAlphabetMap(first) ? rest : [{ term, scope }];
  });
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
  const variable = context.bind({ name, at }, scope);
  context.free.set(name, variable);
  context.later(() => !mayBeFunction && isSort(variable.sort, "->") && refuse());
  return variable;
}
