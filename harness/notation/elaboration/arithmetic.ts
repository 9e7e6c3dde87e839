// Which numbers a numeral or a sign means. In Coq the open scope decides; in Isabelle the sorts do.
import { type Core, call, constant, type Operation } from "../core.js";
import { builtinNamed } from "../library/index.js";
import { ON_INTEGERS } from "../library/integers.js";
import { WIDEST_NUMBER } from "../limits.js";
import { NotationError } from "../notation-error.js";
import { BOOL, INT, isSort, known, NAT, type Sort, Unknown } from "../sorts/sort.js";
import type { Term } from "../syntax/term.js";
import { natural } from "../values/naturals.js";
import { applyOperation } from "./application.js";
import type { Context, Inference, Typed } from "./context.js";
import { numbersIn } from "./notation-scopes.js";
import type { Closure, Scope } from "./scope.js";

/** As in Coq, a function's argument is read in the scope of its sort. */
function numbersFor(scope: Scope, at: number, expected?: Sort): "nat" | "int" {
  const name = expected && known(expected)?.name;
  return name === "nat" || name === "int" ? name : numbersIn(scope, at);
}

export function inferNumeral(
  context: Context,
  { value, at }: Extract<Term, { kind: "number" }>,
  scope: Scope,
  expected?: Sort,
): Typed {
  if (value >> BigInt(WIDEST_NUMBER)) throw new NotationError("this number is past the limit", at);
  const core = constant(natural(value));
  const numbers = numbersFor(scope, at, expected);
  if (numbers === "nat" && (context.syntax === "coq" || (expected && isSort(expected, "nat"))))
    return { core, sort: NAT, at };
  const sort = new Unknown();
  context.numeric(sort, numbers === "int" ? INT : NAT, at);
  return { core, sort, at };
}

const ORDERS: ReadonlyMap<string, string> = new Map(
  Object.entries({ ltn: "less", leq: "less_eq", gtn: "greater", geq: "greater_eq" }),
);

function withNumbers(sort: Sort, numbers: Sort): Sort {
  const found = known(sort);
  if (!found) return sort;
  return found.name === "int" ? numbers : { ...found, args: found.args.map((part) => withNumbers(part, numbers)) };
}

/** Isabelle's sign for both kinds of number: it becomes one or the other once the sorts are known. */
function overloaded(
  inference: Inference,
  onNaturals: Operation,
  onIntegers: Operation,
  args: readonly Closure[],
  at: number,
): Typed {
  const numbers = new Unknown();
  const operation = { ...onNaturals, admits: undefined, sort: () => withNumbers(onIntegers.sort(), numbers) };
  const alsoSets = onNaturals.name === "minus" || onNaturals.name === "addn";
  inference.context.numeric(numbers, NAT, at, alsoSets ? ["multiset", ...(onNaturals.admits ?? [])] : [], () => {
    Object.assign(
      operation,
      isSort(numbers, "int")
        ? onIntegers
        : isSort(numbers, "multiset")
          ? builtinNamed(`${onNaturals.name}_mset`)
          : onNaturals,
    );
  });
  return applyOperation(inference, operation, args, at);
}

/** The sign or name applied, if it has a meaning for the integers that may be meant here. */
export function inferArithmetic(
  inference: Inference,
  name: string,
  scope: Scope,
  args: readonly Closure[],
  at: number,
  expected?: Sort,
): Typed | undefined {
  const { context } = inference;
  const [integral, order] = [ON_INTEGERS.get(name), ORDERS.get(name)];
  if (context.syntax === "isabelle")
    return integral ? overloaded(inference, builtinNamed(name), builtinNamed(integral), args, at) : undefined;
  if (!(integral || order) || numbersFor(scope, at, order || name === "dvdn" ? undefined : expected) === "nat")
    return undefined;
  if (!order) return applyOperation(inference, builtinNamed(name === "expn" ? "Z.pow" : (integral ?? name)), args, at);
  const { cores, sort } = context.together(args.map((side) => inference.infer(side)));
  context.numeric(sort, INT, at);
  const core: Core = { ...call(builtinNamed(order), ...cores), operandSort: sort };
  return { core, sort: BOOL, at };
}
