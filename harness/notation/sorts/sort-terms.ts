// Sorts as they are written: `seq (tree A)`, `'a list ⇒ nat`, `n.-tuple T`.
import { deleted } from "../../../spec/dynamic/definitions.js";
import { color, suffixType } from "../../../spec/sorts.js";
import { didYouMean, nearest } from "../../support/nearest.js";
import { NotationError } from "../notation-error.js";
import { type Binding, builtin, HOLE, joined, named, numeral, operandsOf, spineOf, type Term } from "../syntax/term.js";
import { ownSort } from "./own-sorts.js";
import { sortOfShape } from "./shapes.js";
import { COMPARISON, SUM, UNIT } from "./small-types.js";
import { BOOL, INT, listSort, NAT, type Sort, sortNamed, Unknown, unify } from "./sort.js";

/** The most arguments that it takes, and the sort. A missing argument is inferred. */
type Constructor = readonly [number, (...args: Sort[]) => Sort];

const constant = (sort: Sort, ignored = 0): Constructor => [ignored, () => sort];
const container = (name: string): Constructor => [1, (item = new Unknown()) => sortNamed(name, item)];

const CONSTRUCTORS: ReadonlyMap<string, Constructor> = new Map(
  Object.entries({
    nat: constant(NAT),
    nat_eqType: constant(NAT),
    N: constant(NAT),
    char: constant(sortNamed("char")),
    string: constant(listSort(sortNamed("char"))),
    int: constant(INT),
    Z: constant(INT),
    bool: constant(BOOL),
    bool_eqType: constant(BOOL),
    Prop: constant(BOOL),
    bitseq: constant(listSort(BOOL)),
    seq: container("seq"),
    list: container("seq"),
    set: container("set"),
    multiset: container("multiset"),
    option: container("option"),
    tree: container("tree"),
    forest: [1, (label = new Unknown()) => listSort(sortNamed("tree", label))],
    pred: [1, (item = new Unknown()) => sortNamed("->", item, BOOL)],
    rel: [1, (item = new Unknown()) => sortNamed("->", item, sortNamed("->", item, BOOL))],
    simpl_pred: [1, (item = new Unknown()) => sortNamed("->", item, BOOL)],
    relation: [1, (item = new Unknown()) => sortNamed("->", item, sortNamed("->", item, BOOL))],
    dtree: constant(sortNamed("dtree")),
    btree: constant(sortNamed("dtree"), 2),
    deleted_dtree: constant(sortOfShape(deleted)),
    deleted_btree: constant(sortOfShape(deleted), 2),
    color: constant(sortOfShape(color)),
    unit: constant(ownSort(UNIT)),
    comparison: constant(ownSort(COMPARISON)),
    sum: [2, (left = new Unknown(), right = new Unknown()) => ownSort(SUM, [left, right])],
    prod: [2, (left = new Unknown(), right = new Unknown()) => sortNamed("*", left, right)],
    SL_types: constant(sortOfShape(suffixType)),
  } satisfies Record<string, Constructor>),
);

const UNIVERSE = /^(Type|Set|(eq|fin|count|choice|nonProp|p?order|pre[oO]rder|[bt]Order|lattice)Type)$/;
/** R and Q are Coq's other numbers. */
const SORT_VARIABLE = /^('\w+|(?![RQ]$)[A-Za-z][\d']*)$/;

export const isSortName = (name: string): boolean => CONSTRUCTORS.has(name);

/** Whether the provers' own libraries have the sort, and not just the spec. */
export const isLibrarySort = (name: string): boolean => isSortName(name) && !/tree|forest|color|SL_/.test(name);

/** Whether a binder introduces a sort, as `(T : eqType)` does. In `T (s : seq T)` only its use in `body` shows that. */
export function isUniverse({ name, sort }: Binding, body?: Term, takesSorts = isSortName): boolean {
  // A family of sorts is tried where it is constant.
  const family = sort && operandsOf("implies", sort)?.[1];
  if (family) return isUniverse({ name, sort: family, at: 0 }) && !/^[PQ]/.test(name);
  const { head } = spineOf(sort ?? { kind: "list", items: [], at: 0 });
  if (sort) return head.kind === "name" && UNIVERSE.test(head.name);
  if (body?.kind === "typed" && /^[A-Z]/.test(name)) return sortVariablesIn(body.sort, takesSorts).includes(name);
  if (body?.kind !== "binder" || !/^[a-z]?[A-Z]/.test(name)) return false;
  const later = body.binding.sort;
  return (
    (later && sortVariablesIn(later, takesSorts).includes(name)) || isUniverse({ name, at: 0 }, body.body, takesSorts)
  );
}

function sortVariablesIn(term: Term, takesSorts: (name: string) => boolean): string[] {
  const inside = (part: Term): string[] => sortVariablesIn(part, takesSorts);
  if (term.kind === "binder") return term.binding.sort ? inside(term.binding.sort) : [];
  const { head, args } = spineOf(term);
  if (head.kind === "name")
    return args.length === 0
      ? isSortName(head.name)
        ? []
        : [head.name]
      : takesSorts(head.name)
        ? args.flatMap(inside)
        : [];
  return (operandsOf("muln", term) ?? operandsOf("implies", term) ?? []).flatMap(inside);
}

/** Whether this is `forall x y, {x = y} + {x <> y}`, the sort of a test of equality. */
export function decidesEquality(sort?: Term): boolean {
  if (sort?.kind !== "binder") return false;
  const [equal, different] = operandsOf("addn", sort.body) ?? [];
  if (!different) return decidesEquality(sort.body);
  const sides = operandsOf("eq", equal) ?? [];
  return sides.length > 0 && sides.every(({ kind }) => kind === "name") && operandsOf("negb", different) !== undefined;
}

/** Whether a binder of this "sort" names a hypothesis, as `(ij : i <= j)` does. */
export function isProposition(term: Term, kindOf: (name: string) => "sort" | "value" | undefined): boolean {
  if (term.kind === "scoped") return isProposition(term.term, kindOf);
  if (term.kind === "binder") return term.binder !== "forall" || isProposition(term.body, kindOf);
  const { head, args } = spineOf(term);
  if (head.kind === "name") {
    const kind = kindOf(head.name) ?? (isSortName(head.name) ? "sort" : undefined);
    return kind ? kind === "value" : args.length > 0 || ["True", "False"].includes(head.name);
  }
  if (head.kind !== "builtin") return true;
  if (head.name === "implies" || head.name === "muln" || head.name === "addn") return isProposition(args[1], kindOf);
  return !BOUNDED.includes(head.name);
}

const BOUNDED = ["ordinal", "positions", "tuple_of"];

/** The parts of a sort that hold only some of the numbers or lists, as `'I_n` does. */
export function boundedSortsIn(term: Term): Term[] {
  if (term.kind === "scoped") return boundedSortsIn(term.term);
  if (term.kind === "binder") return [term.binding.sort ?? [], term.body].flat().flatMap(boundedSortsIn);
  const { head, args } = spineOf(term);
  return [...(head.kind === "builtin" && BOUNDED.includes(head.name) ? [term] : []), ...args.flatMap(boundedSortsIn)];
}

/** What a dependent sort says of its values: `i : 'I_n` gives `i < n`. */
export function guardOf(binding: Binding): Term | undefined {
  const { name, at, sort } = binding;
  const { head, args } = spineOf(sort ?? named(binding));
  if (head.kind !== "builtin") return undefined;
  const value = named(binding);
  const text = `${name} : ${sort?.text}`;
  if (head.name === "ordinal") return { ...builtin("ltn", at, value, args[0]), text };
  if (head.name === "tuple_of") return { ...builtin("eq", at, builtin("size", at, value), args[0]), text };
  if (head.name !== "positions") return undefined;
  return { ...joined("andb", [builtin("leq", at, numeral(1, at), value), builtin("leq", at, value, args[0])]), text };
}

/** `declared` knows the sort variables and aliases in scope; `variables` collects the others. */
export function sortOfTerm(
  term: Term,
  variables: Map<string, Sort>,
  declared: (name: string, args: () => Sort[]) => Sort | undefined,
): Sort {
  const of = (part: Term): Sort => sortOfTerm(part, variables, declared);
  if (term.kind === "scoped") return of(term.term);
  if (term.kind === "binder" && term.binder === "forall")
    return sortNamed("->", term.binding.sort ? of(term.binding.sort) : new Unknown(), of(term.body));
  // `P : T -> Type` is a predicate.
  const part = (own: Term, i: number): Sort => (i === 1 && own.kind === "name" && own.name === "Type" ? BOOL : of(own));
  const [classified, instance] = operandsOf("alias", term)?.map(of) ?? [];
  if (classified && unify(classified, instance)) return instance;
  const pair = operandsOf("muln", term);
  const arrow = operandsOf("implies", term);
  if (pair ?? arrow) return sortNamed(pair ? "*" : "->", ...(pair ?? arrow ?? []).map(part));
  if (operandsOf("ordinal", term) ?? operandsOf("positions", term)) return NAT;
  const { head, args } = spineOf(term);
  if (operandsOf("addn", term)) return ownSort(SUM, args.map(of));
  if (head.kind === "builtin" && head.name === "tuple_of" && args.length === 2) return listSort(of(args[1]));
  if (head.kind !== "name") throw new NotationError("expected a sort", term.at);
  if (head.name === HOLE) return new Unknown();
  const own = declared(head.name, () => args.map(of));
  if (own) return own;
  const [arity, build] = CONSTRUCTORS.get(head.name) ?? [];
  if (build && args.length <= (arity ?? 0)) return build(...args.map(of));
  if (build) throw new NotationError(`the sort ${head.name} takes ${arity} argument(s), not ${args.length}`, head.at);
  if (args.length > 0 || !SORT_VARIABLE.test(head.name)) {
    const close = head.name.length > 1 ? nearest(head.name, CONSTRUCTORS.keys()) : [];
    throw new NotationError(`unknown sort "${head.name}"${didYouMean(close)}`, head.at);
  }
  const variable = variables.get(head.name) ?? new Unknown();
  variables.set(head.name, variable);
  return variable;
}
