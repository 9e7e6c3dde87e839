// Where own types change what a name means: constructors in patterns, and Isabelle's `size`.
import { type Core, call, type Operation } from "../core.js";
import { applying } from "../library/index.js";
import { sizeOf } from "../library/own-traversals.js";
import { NotationError } from "../notation-error.js";
import { known, listSort, NAT, Unknown } from "../sorts/sort.js";
import { HOLE, type Term } from "../syntax/term.js";
import type { Inference, Typed } from "./context.js";
import type { Closure, Scope } from "./scope.js";

export function ownConstructor(name: string, scope: Scope): Operation | undefined {
  const meaning = scope.get(name);
  return meaning?.kind === "defined" && meaning.operation.split ? meaning.operation : undefined;
}

/** Whether a bare name in a pattern is one of the file's constructors, and so no variable. */
export function isOwnConstant({ name, at }: Extract<Term, { kind: "name" }>, scope: Scope): boolean {
  const meaning = scope.get(name);
  if (meaning?.kind === "unreadable" && meaning.isConstructor) throw new NotationError(`${name} ${meaning.reason}`, at);
  return ownConstructor(name, scope)?.arity === 0;
}

/** Coq's patterns may give `_` for a type's parameters, as in `Node _ l x r`. */
export function withoutParameters(pattern: Extract<Term, { kind: "apply" }>, scope: Scope): readonly Term[] {
  const { head, args } = pattern;
  const surplus =
    args.length - ((head.kind === "name" ? ownConstructor(head.name, scope)?.arity : undefined) ?? args.length);
  const isHole = (argument: Term): boolean => argument.kind === "name" && argument.name === HOLE;
  return surplus > 0 && args.slice(0, surplus).every(isHole) ? args.slice(surplus) : args;
}

/** Only the rest of the statement may tell whether `size x` is of a datatype. If not, it is of a list. */
export function applySize(elaborator: Inference, argument: Closure, at: number): Typed {
  const { context } = elaborator;
  const typed = elaborator.infer(argument);
  const core: Core = applying("size", typed.core);
  context.later(() => {
    const data = known(typed.sort)?.data;
    if (data && !data.record) Object.assign(core, call(sizeOf(data), typed.core));
    else if (known(typed.sort)?.name === "multiset") Object.assign(core, applying("size_mset", typed.core));
    else context.coerce(typed, listSort(new Unknown()));
  });
  return { core, sort: NAT, at };
}

/** Where a theory keeps an abbreviation as it is written, since in a pattern it cannot be a call. */
export const patternKey = (name: string): string => `pattern ${name}`;

/** The name under which an abbreviation of constructors stands in a pattern, if it takes `count` arguments. */
export function asPattern(head: Term, scope: Scope, count?: number): Term | undefined {
  if (head.kind !== "name") return undefined;
  const meaning = scope.get(patternKey(head.name));
  const fits = meaning?.kind === "abbreviation" && (count ?? meaning.parameters.length) === meaning.parameters.length;
  return fits ? { ...head, name: patternKey(head.name) } : undefined;
}
