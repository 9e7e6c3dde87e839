// Coq passes sorts and tests of equality as arguments, as in `@rank bool_eqType` and `count_occ Nat.eq_dec`.
// Evaluation has no use for them.
import type { Operation } from "../core.js";
import { known, partsOf, Unknown, unify } from "../sorts/sort.js";
import { isSortName } from "../sorts/sort-terms.js";
import { HOLE, spineOf } from "../syntax/term.js";
import type { Context } from "./context.js";
import type { Closure, Meaning, Scope } from "./scope.js";

const DECIDER = /^((Nat|Z|N|PeanoNat\.Nat|Bool)\.)?(eq_dec|eq_nat_dec|bool_dec|list_eq_dec)$/;

/** Also for `Theory.name`, where the theory or file is one that was read. */
export function meaningOf(name: string, scope: Scope): Meaning | undefined {
  const [, qualifier, base] = /^(?:.*\.)?([^.]+)\.([^.]+)$/.exec(name) ?? [];
  const own =
    scope.get(name) ??
    (scope.has(`theory ${qualifier}`) ? (scope.get(`${qualifier}.${base}`) ?? scope.get(base)) : undefined);
  return own ?? (DECIDER.test(name) ? { kind: "decider" } : undefined);
}

function erasedKind({ term, scope }: Closure, isInside = false): "sort" | "decider" | undefined {
  if (term.kind === "scoped") return erasedKind({ term: term.term, scope });
  const { head, args } = spineOf(term);
  const ofSorts = (): boolean => args.every((part) => erasedKind({ term: part, scope }, head.kind === "name"));
  if (head.kind === "builtin") {
    const isCompound = ["muln", "addn", "implies"].includes(head.name) && ofSorts();
    return isCompound || head.name === "ordinal" ? "sort" : undefined;
  }
  if (head.kind !== "name") return undefined;
  const meaning = meaningOf(head.name, scope);
  if (meaning?.kind === "abbreviation" && meaning.scope && args.length === 0 && meaning.parameters.length === 0)
    return erasedKind({ term: meaning.term, scope: meaning.scope });
  if (meaning?.kind === "sort" || (meaning?.kind === "decider" && ofSorts())) return meaning.kind;
  const isBuilt =
    args.length > 0 || (isInside && head.name !== HOLE)
      ? isSortName(head.name)
      : /^(_|Z|Prop|bitseq|unit|comparison|(nat|bool)(_eqType)?)$/.test(head.name);
  return isBuilt && (!meaning || ["imported", "abbreviation"].includes(meaning.kind)) && ofSorts() ? "sort" : undefined;
}

export const isSortTerm = (closure: Closure): boolean => erasedKind(closure) === "sort";

export const valuesAmong = ({ syntax }: Context, args: readonly Closure[]): readonly Closure[] =>
  syntax === "coq" ? args.filter((argument) => !erasedKind(argument)) : args;

/** The operation at the sort that is passed to it, as in `@uniq bool`. */
export function atSortsGiven(context: Context, operation: Operation, args: readonly Closure[]): Operation {
  const isGiven = (argument: Closure): boolean =>
    isSortTerm(argument) && !(argument.term.kind === "name" && argument.term.name === HOLE);
  const given =
    context.syntax === "coq" ? args.filter(isGiven).map(({ term, scope }) => context.sortOf(term, scope)) : [];
  if (given.length === 0) return operation;
  const sort = operation.sort();
  const open = new Set(partsOf(sort).filter((part) => part instanceof Unknown));
  if (open.size === 1 && given.length === 1) unify([...open][0], given[0]);
  else if (open.size > 0 && given.some(known))
    context.caveats.add(`the sorts that are passed to ${operation.name} are not kept to`);
  return { ...operation, sort: () => sort };
}
