// A file's own types and sort aliases, as meanings.
import type { Operation } from "../core.js";
import { globalNamed } from "../library/index.js";
import { constructorOf, selectorsOf } from "../library/own-operations.js";
import { NotationError } from "../notation-error.js";
import { ownSort, type SortFormer } from "../sorts/own-sorts.js";
import {
  type DataType,
  functionSort,
  known,
  partsOf,
  type Sort,
  sortText,
  Unknown,
  unify,
  type Variant,
} from "../sorts/sort.js";
import { isSortName, sortOfTerm } from "../sorts/sort-terms.js";
import { type Binding, named, type Syntax, type Term } from "../syntax/term.js";
import { Context } from "./context.js";
import { type Meaning, type Scope, sortKey } from "./scope.js";

export type Meanings = readonly (readonly [string, Meaning])[];

export interface SourceVariant extends Binding {
  /** A field without a selector has an empty name, though later fields may speak of it by its `binder`. */
  readonly fields: readonly (Binding & { readonly sort: Term; readonly binder?: string })[];
}

/** One of the types that are declared together, which share their parameters. */
export interface SourceType extends Binding {
  readonly variants: readonly SourceVariant[];
  readonly record?: DataType["record"];
  readonly coercion?: string;
}

export const meaningOf = (operation: Operation, caveats: readonly string[] = []): Meaning => ({
  kind: "defined",
  operation,
  supplied: [],
  notes: [],
  caveats,
});

interface Reading<T> extends Omit<SortFormer, "sort"> {
  readonly read: T;
  readonly caveats: readonly string[];
}

/** Reads sorts under the `written` parameters. The section's sort variables that they use come before those. */
export function underParameters<T>(
  syntax: Syntax,
  written: readonly Binding[],
  outer: Scope,
  read: (sortOf: (term: Term) => Sort) => T,
): Reading<T> {
  const context = new Context(syntax, () => false);
  const scope = outer.merge(written.map(({ name }) => [name, { kind: "sort" }] as const));
  const own = written.map((binding) => context.sortOf(named(binding), scope));
  const result = read((term) => context.sortOf(term, scope));
  const others = [...context.sortVariables].filter(([, variable]) => !own.includes(variable));
  const stray = others.find(([name]) => !outer.has(name));
  if (stray) throw new NotationError(`unknown sort "${stray[0]}"`, written[0]?.at ?? 0);
  const placeOf = (name: string): number => {
    const meaning = outer.get(name);
    return (meaning?.kind === "sort" && meaning.at) || 0;
  };
  others.sort(([a], [b]) => placeOf(a) - placeOf(b));
  const parameters = [...others.map(([, variable]) => variable), ...own] as Unknown[];
  return { read: result, parameters, sectional: others.map(([name]) => name), caveats: [...context.caveats] };
}

export function declareAlias(
  syntax: Syntax,
  name: string,
  written: readonly Binding[],
  body: Term,
  scope: Scope,
): Meanings {
  const { read: sort, caveats, ...rest } = underParameters(syntax, written, scope, (sortOf) => sortOf(body));
  return [[sortKey(syntax, name), { kind: "sort", former: { ...rest, sort }, caveats }]];
}

export interface DeclaredTypes {
  readonly family: readonly DataType[];
  readonly caveats: readonly string[];
}

export function declareTypes(
  syntax: Syntax,
  written: readonly Binding[],
  types: readonly SourceType[],
  outer: Scope,
): DeclaredTypes {
  const fieldsIn = (scope: Scope): Reading<Sort[][][]> =>
    underParameters(syntax, written, scope, (sortOf) =>
      types.map(({ variants }) => variants.map(({ fields }) => fields.map(({ sort }) => sortOf(sort)))),
    );
  const withFormers = (formerOf: (i: number) => SortFormer): Scope =>
    outer.merge(types.map(({ name }, i) => [sortKey(syntax, name), { kind: "sort", former: formerOf(i) }] as const));
  // A first reading finds the parameters, which the types need in order to speak of themselves.
  const blank = { parameters: written.map(() => new Unknown()), sectional: [], sort: new Unknown() };
  const { sectional } = fieldsIn(withFormers(() => blank));
  const parameters = [...sectional, ...written].map(() => new Unknown());
  const family: (DataType & { readonly variants: Variant[] })[] = [];
  family.push(
    ...types.map(({ name, record, coercion }) => ({
      name,
      record,
      coercion,
      parameters,
      sectional,
      family,
      variants: [],
    })),
  );
  const second = fieldsIn(withFormers((i) => ({ parameters, sectional, sort: ownSort(family[i]) })));
  for (const [i, parameter] of second.parameters.entries()) unify(parameter, parameters[i]);
  for (const [i, { variants, name: type, at }] of types.entries()) {
    for (const [j, { name, fields: own }] of variants.entries())
      family[i].variants.push({ name, fields: second.read[i][j], labels: own.map((field) => field.name) });
    checkRegular(family[i], type, at);
  }
  return { family, caveats: second.caveats };
}

/** A type such as that of perfect trees, which holds itself with other arguments, stands for endlessly many sorts. */
function checkRegular({ variants, family, parameters }: DataType, name: string, at: number): void {
  const uses = variants
    .flatMap(({ fields }) => fields.flatMap(partsOf))
    .flatMap((part) => known(part) ?? [])
    .filter(({ data }) => data && family.includes(data));
  const isAlike = (arg: Sort, i: number): boolean => !known(arg) && unify(arg, parameters[i]);
  const isRegular = uses.every(({ args }) => args.every(isAlike)) && !parameters.some(({ solution }) => solution);
  if (!isRegular) throw new NotationError(`${name} holds itself with other parameters`, at);
}

/** Whether the library or the spec has this very type: its name, its constructors and their sorts. */
export function isKnownAlready(syntax: Syntax, data: DataType): boolean {
  if (!isSortName(data.name) || data.family.length > 1) return false;
  const sort = sortOfTerm(named({ name: data.name, at: 0 }), new Map(), () => undefined);
  const count = CONSTRUCTOR_COUNTS[known(sort)?.name ?? ""] ?? 2;
  const translated = (own: Sort, items: Map<Sort, Sort>): Sort => {
    const found = known(own);
    if (found?.data === data) return sort;
    if (found) return { ...found, args: found.args.map((part) => translated(part, items)) };
    const [parameter] = partsOf(own);
    return items.set(parameter, items.get(parameter) ?? new Unknown()).get(parameter) ?? own;
  };
  const items = new Map<Sort, Sort>();
  const isTheSame = ({ name, fields }: Variant): boolean => {
    const global = globalNamed(syntax, name);
    if (!global || !("split" in global)) return false;
    const [theirs, own] = [global.sort(), translated(functionSort(fields, ownSort(data)), items)];
    const before = sortText(theirs);
    return unify(own, theirs) && sortText(theirs) === before;
  };
  // `if` takes its first branch on the first constructor.
  return data.variants.length === count && data.variants[0].name !== "false" && data.variants.every(isTheSame);
}

const CONSTRUCTOR_COUNTS: Readonly<Record<string, number>> = { tree: 1, deleted_dtree: 1, "*": 1 };

/** The type's name, its constructors and its selectors. */
export function meaningsOfType(syntax: Syntax, data: DataType, caveats: readonly string[]): Meanings {
  const { name, parameters, sectional, variants } = data;
  const operations = [...variants.map((variant) => constructorOf(data, variant)), ...selectorsOf(data)];
  return [
    [sortKey(syntax, name), { kind: "sort", former: { parameters, sectional, sort: ownSort(data) }, caveats }],
    ...meaningsOf(operations, caveats),
  ];
}

export const meaningsOf = (operations: readonly Operation[], caveats: readonly string[]): Meanings =>
  operations.map((operation) => [operation.name, meaningOf(operation, caveats)]);
