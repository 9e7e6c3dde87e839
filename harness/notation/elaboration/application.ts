// Functions applied to their arguments: too few, as many as they take, or more.
import { type Core, call, type Operation, reference } from "../core.js";
import { applying, builtinNamed } from "../library/index.js";
import { NotationError } from "../notation-error.js";
import { functionSort, isSort, known, type Sort, sortText, Unknown, unify } from "../sorts/sort.js";
import { operandsOf, type Term } from "../syntax/term.js";
import { definitionsIn } from "./clashes.js";
import type { Inference, Typed } from "./context.js";
import type { Closure } from "./scope.js";

/** An argument still to be read, or one whose sort is known. */
export type Argument = Closure | Typed;

const COMPARISON = /^(iff|ltn|leq|gtn|geq|less|less_eq|greater|greater_eq|subset_eq|psubset|perm_eq)$/;

const placeOf = (argument: Argument): number => ("term" in argument ? argument.term.at : argument.at);

function checked(elaborator: Inference, argument: Argument, expected: Sort): Core {
  return "term" in argument ? elaborator.check(argument, expected) : elaborator.context.coerce(argument, expected);
}

function arrow(sort: Sort, at: number, subject: string, used?: Typed["used"]): readonly [Sort, Sort] {
  const [from, to] = [new Unknown(), new Unknown()];
  if (unify(sort, functionSort([from], to))) return [from, to];
  throw new NotationError(
    `one argument too many: ${subject} already has sort ${sortText(sort)}${definitionsIn(used)}`,
    at,
  );
}

export function applyAll(elaborator: Inference, head: Typed, args: readonly Argument[], name = "the term"): Typed {
  return args.reduce<Typed>(({ core, sort, at }, argument) => {
    const [from, to] = arrow(sort, placeOf(argument), `${name} before it`, elaborator.context.caller);
    return { core: applying("@", core, checked(elaborator, argument, from)), sort: to, at };
  }, head);
}

export function applyOperation(
  elaborator: Inference,
  operation: Operation,
  args: readonly Argument[],
  at: number,
): Typed {
  const { context } = elaborator;
  const withMap = operation.mapped && withAlphabetMap(operation, args);
  if (operation.mapped && withMap) return applyOperation(elaborator, operation.mapped, withMap, at);
  const { name, arity, admits } = operation;
  const whole = operation.sort();
  const written = withVisitor(elaborator, operation, args, at);
  // A function that lacks arguments becomes one of those arguments.
  const missing = Array.from({ length: arity - written.length }, () => context.fresh("x", at));
  const all = [...written, ...missing.map((variable) => ({ core: reference(variable), sort: variable.sort, at }))];
  let sort = whole;
  const cores = all.slice(0, arity).map((argument, i) => {
    const [from, to] = arrow(sort, at, name);
    sort = to;
    if (i >= written.length) unify(missing[i - written.length].sort, from);
    return checked(elaborator, argument, from);
  });
  const [operandSort = whole] = known(whole)?.args ?? [];
  if (admits) context.later(() => checkOverloading(operandSort, admits, at));
  const core = {
    ...call(operation, ...cores),
    sort: whole,
    operandSort: COMPARISON.test(name) && operation.origin === "library" ? operandSort : undefined,
  };
  const saturated = applyAll(elaborator, { core, sort, at }, all.slice(arity), `the call of ${name}`);
  return missing.reduceRight<Typed>(
    (inner, variable) => ({
      core: { kind: "binder", binder: "lambda", variable, body: inner.core },
      sort: functionSort([variable.sort], inner.sort),
      at,
    }),
    saturated,
  );
}

function componentsOf(term: Term): Term[] {
  const [first, rest] = operandsOf("pair", term) ?? [];
  return first ? [first, ...componentsOf(rest)] : [term];
}

/** The arguments with the alphabet map first, if it is written: before them, or leading a last one such as `(α, T)`. */
function withAlphabetMap({ arity }: Operation, args: readonly Argument[]): readonly Argument[] | undefined {
  const isAlpha = (argument?: Argument): boolean =>
    argument !== undefined && "term" in argument && argument.term.kind === "name" && argument.term.name === "α";
  if (args.length > arity || isAlpha(args[0])) return args;
  const last = args.at(-1);
  const [map, ...rest] = last && "term" in last ? componentsOf(last.term).map((term) => ({ ...last, term })) : [];
  const isLeading = args.length === 2 && rest.length > 0 && rest.length === arity - 1;
  return isLeading ? [map, args[0], ...rest] : undefined;
}

function checkOverloading(sort: Sort, admits: readonly string[], at: number): void {
  if (!known(sort) || admits.some((name) => isSort(sort, name))) return;
  throw new NotationError(`sort clash: this operator does not take ${sortText(sort)}`, at);
}

/** Supplies a traversal's function where it is left out: it then reads each node's label. */
function withVisitor(
  elaborator: Inference,
  operation: Operation,
  args: readonly Argument[],
  at: number,
): readonly Argument[] {
  const { visitor, arity } = operation;
  if (visitor === undefined || args.length >= arity || args.length < visitor) return args;
  const written = args[visitor];
  const candidate =
    written && "term" in written
      ? elaborator.infer(written, [], functionSort([new Unknown()], new Unknown()))
      : written;
  const read = candidate ? args.with(visitor, candidate) : args;
  if (candidate && isSort(candidate.sort, "->")) return read;
  return read.toSpliced(visitor, 0, applyOperation(elaborator, builtinNamed("label_of_node"), [], at));
}
