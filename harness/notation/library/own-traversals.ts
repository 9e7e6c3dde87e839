// What Isabelle derives from the shape of a datatype: `size`, and the map and set functions.
import type { Operation } from "../core.js";
import { type Constructed, ownSort, sortsWithin } from "../sorts/own-sorts.js";
import {
  type DataType,
  functionSort,
  known,
  NAT,
  partsOf,
  type Sort,
  solved,
  sortNamed,
  Unknown,
} from "../sorts/sort.js";
import { Doubt } from "../values/doubt.js";
import { charge } from "../values/meter.js";
import { type List, membersOf, setOf, type Unary } from "../values/values.js";
import { ownOperation } from "./own-operations.js";

type ForParameters<Result> = ReadonlyMap<Sort, Unary<Result>>;

const variantOf = (data: DataType, [name]: Constructed): DataType["variants"][number] =>
  data.variants.find((variant) => variant.name === name) ?? data.variants[0];

const mentions = (sort: Sort, isSought: (part: Sort) => boolean): boolean => partsOf(sort).some(isSought);

const total = (counts: readonly number[]): number => counts.reduce((sum, count) => sum + count, 0);

/**
 * A constructor counts 1, and so does each list cell, pair and option that may hold an item or a subterm. Those that hold
 * neither count 0, unless some constructor of the type holds items and no subterm, as `Some` does.
 */
function sizeOfOwn(data: DataType, value: Constructed, items: ForParameters<number>): number {
  charge(1);
  const isSubterm = (part: Sort): boolean => data.family.some((other) => known(part)?.data === other);
  const isItem = (part: Sort): boolean => part instanceof Unknown;
  function measure(sort: Sort): Unary<number> | undefined {
    const { name, args, data: inner } = known(sort) ?? {};
    if (!args) return items.get(solved(sort)) ?? (() => 0);
    if (!mentions(sort, (part) => isItem(part) || isSubterm(part))) return undefined;
    const parts = args.map((part) => measure(part) ?? (() => 0));
    if (inner) return (x) => sizeOfOwn(inner, x as Constructed, new Map(inner.parameters.map((p, i) => [p, parts[i]])));
    if (name === "seq") return (x) => total((x as List).map((item) => parts[0](item) + 1));
    if (name === "option") return (x) => total((x as List).map(parts[0])) + 1;
    if (name === "*") return (x) => total(parts.map((part, i) => part((x as List)[i]))) + 1;
    if (name === "->" || name === "set") return undefined;
    throw new Doubt("undecided", `the size of a datatype that holds a ${name} is not known`);
  }
  const counts = variantOf(data, value).fields.flatMap((field, i) => measure(field)?.(value[i + 1]) ?? []);
  if (counts.length > 0) return total(counts) + 1;
  const holdsOnlyItems = ({ fields }: DataType["variants"][number]): boolean =>
    fields.some((field) => mentions(field, isItem)) && !fields.some((field) => mentions(field, isSubterm));
  return Number(data.family.some(({ variants }) => variants.some(holdsOnlyItems)));
}

export const sizeOf = (data: DataType): Operation =>
  ownOperation("size", [ownSort(data)], NAT, (value: Constructed) => sizeOfOwn(data, value, new Map()));

function mappedOver(sort: Sort, value: unknown, changes: ForParameters<unknown>): unknown {
  charge(1);
  const { name, args, data } = known(sort) ?? {};
  if (!args) return changes.has(solved(sort)) ? changes.get(solved(sort))?.(value) : value;
  const parts = args.map((part) => (x: unknown) => mappedOver(part, x, changes));
  if (name === "*") return parts.map((part, i) => part((value as List)[i]));
  if (name === "seq" || name === "option") return (value as List).map(parts[0]);
  if (name === "set") return setOf(membersOf(value).map(parts[0]));
  if (!data) return value;
  const built = value as Constructed;
  // An argument that is a parameter keeps its function, so that depth adds no layers.
  const inner = new Map(data.parameters.map((p, i) => [p, changes.get(solved(args[i])) ?? parts[i]]));
  return [built[0], ...variantOf(data, built).fields.map((field, i) => mappedOver(field, built[i + 1], inner))];
}

/** The map function, then the set function of each parameter. There are none where a parameter may be out of reach. */
export function traversalsOf(data: DataType, mapName: string, setNames: readonly string[]): Operation[] {
  const { parameters } = data;
  const sort = ownSort(data);
  if (parameters.length === 0 || sortsWithin(sort).some((part) => /^(->|multiset|tree)$/.test(known(part)?.name ?? "")))
    return [];
  const images = parameters.map(() => new Unknown());
  const changes = parameters.map((parameter, i) => functionSort([parameter], images[i]));
  const map = ownOperation(mapName, [...changes, sort], ownSort(data, images), (...args: List) =>
    mappedOver(sort, args.at(-1), new Map(parameters.map((parameter, i) => [parameter, args[i] as Unary]))),
  );
  const sets = parameters.map((parameter, i) =>
    ownOperation(setNames[i], [sort], sortNamed("set", parameter), (value: unknown) => {
      const items: unknown[] = [];
      mappedOver(sort, value, new Map([[parameter, (item) => items.push(item) && item]]));
      return setOf(items);
    }),
  );
  return [map, ...sets];
}
