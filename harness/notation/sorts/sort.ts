// Sorts with unknown parts, and the unification that finds those parts.
import type { SortShape } from "../../../spec/sorts.js";

export class Unknown {
  solution?: Sort;
}

/** A constructor. A field that has no selector has an empty label. */
export interface Variant {
  readonly name: string;
  readonly fields: readonly Sort[];
  readonly labels: readonly string[];
}

/** A type that is declared by its constructors. */
export interface DataType {
  readonly name: string;
  readonly parameters: readonly Unknown[];
  /** The names of its first parameters, which are sort variables of a section. */
  readonly sectional: readonly string[];
  readonly variants: readonly Variant[];
  /** The types that were declared together with it, and itself. */
  readonly family: readonly DataType[];
  /** The last field of an extensible record holds the fields of its extension. */
  readonly record?: "closed" | "extensible";
  /** The field for which a record may stand, as `:>` declares. */
  readonly coercion?: string;
}

export interface KnownSort {
  readonly name: string;
  readonly args: readonly Sort[];
  /** The spec's description of an enumeration or a record. */
  readonly shape?: SortShape;
  readonly data?: DataType;
}

export type Sort = Unknown | KnownSort;

export const sortNamed = (name: string, ...args: readonly Sort[]): KnownSort => ({ name, args });

export const NAT: KnownSort = sortNamed("nat");
export const INT: KnownSort = sortNamed("int");
/** The numbers below `FEW_ITEMS`, without their arithmetic. */
export const FEW: KnownSort = sortNamed("item");
export const FEW_ITEMS = 4;
export const BOOL: KnownSort = sortNamed("bool");

export const listSort = (item: Sort): KnownSort => sortNamed("seq", item);

export const functionSort = (from: readonly Sort[], result: Sort): Sort =>
  from.reduceRight<Sort>((to, argument) => sortNamed("->", argument, to), result);

export const solved = (sort: Sort): Sort => (sort instanceof Unknown && sort.solution ? solved(sort.solution) : sort);

/** The sort's outermost constructor, unless that is still unknown. */
export function known(sort: Sort): KnownSort | undefined {
  const found = solved(sort);
  return found instanceof Unknown ? undefined : found;
}

export const isSort = (sort: Sort, name: string): boolean => known(sort)?.name === name;

const LARGEST_SORT = 2000;

/** The sort and every sort inside it. Pairs of pairs double at each step, hence the limit. */
export function partsOf(sort: Sort): Sort[] {
  const parts = [solved(sort)];
  for (const part of parts) {
    if (parts.push(...(known(part)?.args.map(solved) ?? [])) > LARGEST_SORT)
      throw new RangeError("the sort is too large");
  }
  return parts;
}

export function unify(a: Sort, b: Sort): boolean {
  const [left, right] = [solved(a), solved(b)];
  if (left === right) return true;
  if (left instanceof Unknown) {
    if (partsOf(right).includes(left)) return false;
    left.solution = right;
    return true;
  }
  if (right instanceof Unknown) return unify(right, left);
  return (
    left.name === right.name && left.data === right.data && left.args.every((part, i) => unify(part, right.args[i]))
  );
}

/** A copy with unknowns of its own, for one use of a generic definition. */
export function freshCopy(sort: Sort, copies = new Map<Unknown, Sort>()): Sort {
  const found = solved(sort);
  if (!(found instanceof Unknown)) return { ...found, args: found.args.map((part) => freshCopy(part, copies)) };
  const copy = copies.get(found) ?? new Unknown();
  copies.set(found, copy);
  return copy;
}

export function sortText(sort: Sort, nested = false): string {
  const { name, args, data } = known(sort) ?? sortNamed("_");
  if (data) {
    const shown = args.slice(0, data.record === "extensible" ? -1 : undefined);
    const own = [data.name, ...shown.map((part) => sortText(part, true))].join(" ");
    return nested && shown.length > 0 ? `(${own})` : own;
  }
  if (args.length === 0) return name;
  const parts = args.map((part, i) =>
    sortText(part, args.length === 1 || (known(part)?.args.length === 2 && !(name === "->" && i === 1))),
  );
  const text = args.length === 2 ? parts.join(` ${name} `) : `${name} ${parts[0]}`;
  return nested ? `(${text})` : text;
}

/** What a function gives once it has all its arguments. */
export const resultOf = (sort: Sort): Sort => (isSort(sort, "->") ? resultOf(known(sort)?.args[1] ?? sort) : sort);

/** Whether two sorts are one, where all unknown parts count as alike. */
export function isSameSort(a: Sort, b: Sort): boolean {
  const [left, right] = [known(a), known(b)];
  if (!left || !right) return left === right;
  return (
    left.name === right.name &&
    left.data === right.data &&
    left.args.every((part, i) => isSameSort(part, right.args[i]))
  );
}
