// Sorts with unknown parts, and the unification that finds those parts.
import type { SortShape } from "../../../spec/sorts.js";

export class Unknown {
  solution?: Sort;
}

export interface KnownSort {
  readonly name: string;
  readonly args: readonly Sort[];
  /** The spec's description of an enumeration or a record. */
  readonly shape?: SortShape;
}

export type Sort = Unknown | KnownSort;

export const sortNamed = (name: string, ...args: readonly Sort[]): KnownSort => ({ name, args });

export const NAT: KnownSort = sortNamed("nat");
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
  return left.name === right.name && left.args.every((part, i) => unify(part, right.args[i]));
}

/** A copy with unknowns of its own, for one use of a generic definition. */
export function freshCopy(sort: Sort, copies = new Map<Unknown, Unknown>()): Sort {
  const found = solved(sort);
  if (!(found instanceof Unknown)) return { ...found, args: found.args.map((part) => freshCopy(part, copies)) };
  const copy = copies.get(found) ?? new Unknown();
  copies.set(found, copy);
  return copy;
}

export function sortText(sort: Sort, nested = false): string {
  const { name, args } = known(sort) ?? sortNamed("_");
  if (args.length === 0) return name;
  const parts = args.map((part, i) =>
    sortText(part, args.length === 1 || (known(part)?.args.length === 2 && !(name === "->" && i === 1))),
  );
  const text = args.length === 2 ? parts.join(` ${name} `) : `${name} ${parts[0]}`;
  return nested ? `(${text})` : text;
}
