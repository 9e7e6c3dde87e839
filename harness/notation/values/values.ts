// Equality, order and set membership, for values of every sort. Pairs and options are held as short lists.
import { Set as FiniteSet, List as FrozenList, Map as FrozenRecord, isImmutable } from "immutable";
import { same } from "../../../spec/prelude/index.js";
import { Doubt } from "./doubt.js";
import { chargeItems } from "./meter.js";

export type List = readonly unknown[];
export type Members = FiniteSet<unknown>;
export type Unary<Result = unknown> = (x: unknown) => Result;
export type Binary<Result = unknown> = (x: unknown) => (y: unknown) => Result;

export function equal(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a === "function") throw new Doubt("undecided", "functions can only be compared point by point");
  if (!Array.isArray(a) || !Array.isArray(b)) return same(a, b);
  return a.length === b.length && a.every((part, i) => equal(part, b[i]));
}

/** Numbers by size, lists and pairs lexicographically. */
export function compare(a: unknown, b: unknown): number {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b ? 0 : (a as number) < (b as number) ? -1 : 1;
  for (let i = 0; i < Math.min(a.length, b.length); i++) {
    const order = compare(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** Sets are ordered by inclusion. */
export const atMost = (a: unknown, b: unknown): boolean =>
  FiniteSet.isSet(a) ? a.isSubset(b as Members) : compare(a, b) <= 0;

export const less = (a: unknown, b: unknown): boolean =>
  FiniteSet.isSet(a) ? atMost(a, b) && a.size < (b as Members).size : compare(a, b) < 0;

/** The form in which a set holds a value, so that equal values are one member. */
export function frozen(value: unknown): unknown {
  if (typeof value !== "object" || FiniteSet.isSet(value)) return value;
  if (!Array.isArray(value)) return FrozenRecord(value as Record<string, unknown>).map(frozen);
  chargeItems(value.length * HASHING_COST);
  return FrozenList(value.map(frozen));
}

function thawed(member: unknown): unknown {
  if (FrozenList.isList(member)) return member.toArray().map(thawed);
  return FrozenRecord.isMap(member) ? member.map(thawed).toObject() : member;
}

/** How much dearer it is to put an item in a set than to copy it. */
const HASHING_COST = 16;

export function setOf(items: List): Members {
  chargeItems(items.length * HASHING_COST);
  return FiniteSet(items.map(frozen));
}

export const membersOf = (collection: unknown): List =>
  !Array.isArray(collection) && FiniteSet.isSet(collection)
    ? collection.toArray().map(thawed).sort(compare)
    : (collection as List);

/** The last occurrence of each item, as `undup` and `remdups` keep it. */
export function withoutRepeats(items: List): List {
  chargeItems(items.length * HASHING_COST);
  if (typeof items[0] !== "object") return [...new Set(items.toReversed())].reverse();
  const seen = FiniteSet().asMutable();
  return items
    .toReversed()
    .filter((item) => seen.size < seen.add(frozen(item)).size)
    .reverse();
}

/** The items with the number of times that each occurs: equal for lists that are permutations of each other. */
export function multisetOf(items: List): unknown {
  chargeItems(items.length * HASHING_COST);
  return FrozenList(items).countBy(frozen);
}

/** A list's length. Any other value stays as it is. */
export const measureOf = (value: unknown): unknown => (Array.isArray(value) ? value.length : value);

export interface Extent {
  /** The number of atoms. */
  readonly weight: number;
  readonly largest: number;
}

/** Values never change, and most are passed to several operations. */
const extents = new WeakMap<object, Extent>();
const LIGHTEST_REMEMBERED = 40;

export function extentOf(value: unknown): Extent {
  const remembered = typeof value === "object" && extents.get(value as object);
  if (remembered) return remembered;
  const extent = { weight: 0, largest: 0 };
  function visit(part: unknown): void {
    extent.weight++;
    if (typeof part === "number" || typeof part === "bigint") extent.largest = Math.max(extent.largest, Number(part));
    else if (Array.isArray(part)) for (let i = 0; i < part.length; i++) visit(part[i]);
    else if (typeof part === "object")
      for (const inner of isImmutable(part) ? (part as Members) : Object.values(part as object)) visit(inner);
  }
  visit(value);
  if (extent.weight >= LIGHTEST_REMEMBERED) extents.set(value as object, extent);
  return extent;
}

/** What the generator of a function on numbers knows of it, and no search could show. */
export interface Made {
  /** The least amount by which it rises from one number to the next. */
  readonly leastStep?: number;
  /** The values through which it cycles. */
  readonly table?: List;
}
