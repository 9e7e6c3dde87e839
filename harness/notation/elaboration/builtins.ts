// What the symbols stand for, where that is more than one function of the library.
import { argumentsOf, type Core, call, freeVariablesOf, reference, refersTo, type Variable } from "../core.js";
import { applying, builtinNamed } from "../library/index.js";
import { testOf } from "../library/own-operations.js";
import { NotationError } from "../notation-error.js";
import { BOOL, isSort, known, type Sort, sortText } from "../sorts/sort.js";
import { bound, builtin, named, type Term } from "../syntax/term.js";
import { applyAll, applyOperation } from "./application.js";
import { inferArithmetic } from "./arithmetic.js";
import type { Context, Inference, Typed } from "./context.js";
import type { Closure, Scope } from "./scope.js";

/** Where a proposition is expected, Coq's `{A} + {B}` and `A * B` are "or" and "and". */
const CONNECTIVES: ReadonlyMap<string, string> = new Map(Object.entries({ addn: "orb", muln: "andb" }));

export function applyBuiltin(
  inference: Inference,
  { name, at }: Extract<Term, { kind: "builtin" }>,
  scope: Scope,
  args: readonly Closure[],
  expected?: Sort,
): Typed {
  const { context } = inference;
  if (["ordinal", "positions", "tuple_of"].includes(name))
    throw new NotationError('expected a term, found a sort; list items are separated by ";"', at);
  const connective = context.syntax === "coq" && expected && isSort(expected, "bool") && CONNECTIVES.get(name);
  if (connective) return applyOperation(inference, builtinNamed(connective), args, at);
  if (name === "eq" || name === "if") return equationOrChoice(inference, name, args, at, expected);
  if (name === "within") return within(inference, args, at);
  if (["in_mem", "mem", "sub_mem", "eq_mem"].includes(name)) return ofCollections(inference, name, args, at);
  const typed =
    inferArithmetic(inference, name, scope, args, at, expected) ??
    applyOperation(inference, builtinNamed(name), args, at);
  const { core } = typed;
  const ordered = core.kind === "call" && core.operation.admits ? core.operandSort : undefined;
  context.later(() => {
    const hasSeveralOrders = ordered && (isSort(ordered, "seq") || isSort(ordered, "*"));
    if (hasSeveralOrders) context.assumeNotImported(`the order of ${sortText(ordered)}`, scope);
  });
  const [item, set] = argumentsOf(core, "member") ?? [];
  return set?.kind === "binder" ? { ...typed, core: memberOfComprehension(item, set) } : typed;
}

/** Coq's `if` takes any type with two constructors. */
function testIn(inference: Inference, test: Closure): Core {
  const typed = inference.infer(test, [], BOOL);
  const data = inference.context.syntax === "coq" ? known(typed.sort)?.data : undefined;
  return data?.variants.length === 2 ? call(testOf(data), typed.core) : inference.context.coerce(typed, BOOL);
}

function equationOrChoice(
  inference: Inference,
  name: string,
  args: readonly Closure[],
  at: number,
  expected?: Sort,
): Typed {
  const { context } = inference;
  const operation = builtinNamed(name);
  const tests = args.slice(0, operation.arity - 2).map((test) => testIn(inference, test));
  const hint = name === "if" && args.length === operation.arity ? expected : undefined;
  const { cores, sort } = context.together(
    args.slice(tests.length, operation.arity).map((side) => inference.infer(side, [], hint)),
  );
  const core = { ...call(operation, ...tests, ...cores), operandSort: name === "eq" ? sort : undefined };
  if (name === "eq")
    context.later(() => isSort(sort, "->") && Object.assign(core, pointwise(context, cores, sort, at)));
  return applyAll(inference, { core, sort: name === "eq" ? BOOL : sort, at }, args.slice(operation.arity));
}

/** Functions are equal if their values are. */
function pointwise(context: Context, sides: readonly Core[], sort: Sort, at: number): Core {
  const [from, to] = isSort(sort, "->") ? (known(sort)?.args ?? []) : [];
  if (!from) return { ...call(builtinNamed("eq"), ...sides), operandSort: sort };
  const variable = context.fresh("x", at, from);
  const values = sides.map((side) => applying("@", side, reference(variable)));
  return { kind: "binder", binder: "forall", variable, body: pointwise(context, values, to, at) };
}

/** In MathComp a collection is a list or a predicate. */
function membership(inference: Inference, item: Typed, collection: Typed): Core {
  const { at } = item;
  const isPredicate = isSort(collection.sort, "->");
  const typed = isPredicate
    ? applyAll(inference, collection, [item])
    : applyOperation(inference, builtinNamed("in_mem"), [item, collection], at);
  return inference.context.coerce(typed, BOOL);
}

const valueOfVariable = (variable: Variable): Typed => ({
  core: reference(variable),
  sort: variable.sort,
  at: variable.at,
});

function ofCollections(inference: Inference, name: string, args: readonly Closure[], at: number): Typed {
  const parts = args.map((argument) => inference.infer(argument));
  if (name === "in_mem") return { core: membership(inference, parts[0], parts[1]), sort: BOOL, at };
  if (!parts.some(({ sort }) => isSort(sort, "->"))) return applyOperation(inference, builtinNamed(name), parts, at);
  if (name === "mem") return applyAll(inference, parts[0], parts.slice(1));
  const variable = inference.context.fresh("x", at);
  const sides = parts.map((part) => membership(inference, valueOfVariable(variable), part));
  const body = applying(name === "sub_mem" ? "implies" : "iff", ...sides);
  return { core: { kind: "binder", binder: "forall", variable, body }, sort: BOOL, at };
}

/** `=i` and `{subset …}` with their variable shown. */
function spreadOut({ term, scope }: Closure): Closure {
  const head = term.kind === "apply" && term.head.kind === "builtin" ? term.head.name : "";
  if (term.kind !== "apply" || !["eq_mem", "sub_mem"].includes(head)) return { term, scope };
  const x = { name: "x°", at: term.at };
  const sides = term.args.map((side) => builtin("in_mem", term.at, named(x), side));
  return { term: bound("forall", [x], builtin(head === "eq_mem" ? "iff" : "implies", term.at, ...sides)), scope };
}

/** `{in A & B, forall x y, P}` is `forall x y, x \in A -> y \in B -> P`. */
function within(inference: Inference, [property, ...places]: readonly Closure[], at: number): Typed {
  function restricted(core: Core, i: number, guards: readonly Core[]): Core {
    if (i === places.length) return guards.reduceRight((rest, guard) => applying("implies", guard, rest), core);
    if (core.kind !== "binder" || core.binder !== "forall")
      throw new NotationError("expected a property that starts with forall", property.term.at);
    const guard = membership(inference, valueOfVariable(core.variable), inference.infer(places[i]));
    return { ...core, body: restricted(core.body, i + 1, [...guards, guard]) };
  }
  return { core: restricted(inference.check(spreadOut(property), BOOL), 0, []), sort: BOOL, at };
}

/** `x ∈ {e | y. P}` is `∃y. P ∧ x = e`, which can be decided even where the set is infinite. */
function memberOfComprehension(item: Core, set: Core): Core {
  const [test, own] = (set.kind === "binder" && argumentsOf(set.body, "pair")) || [];
  // An inductive set's predicate is asked directly, so that its rules can steer.
  if (set.kind === "binder" && test?.kind === "call" && "rules" in test.operation.run && refersTo(set.variable)(own)) {
    const args = test.args.map((argument) => (refersTo(set.variable)(argument) ? item : argument));
    if (!args.flatMap(freeVariablesOf).includes(set.variable)) return { ...test, args };
  }
  if (set.kind === "binder") return { ...set, binder: "exists", body: memberOfComprehension(item, set.body) };
  const [condition, member] = argumentsOf(set, "pair") ?? [];
  return applying("andb", applying("eq", member, item), condition);
}
