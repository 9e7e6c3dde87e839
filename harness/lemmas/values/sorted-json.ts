// Values of known sort as JSON: the notation of `eval` and of the recorded values.
import { Set as FiniteSet, List } from "immutable";
import type { DTree } from "../../../spec/dynamic/dtree.js";
import { bits, color, list, nat, type SortShape } from "../../../spec/sorts.js";
import type { Tree } from "../../../spec/trees/tree.js";
import { InputError } from "../../support/input-error.js";
import type { Json } from "../engine/result.js";
import { abbreviated, bitString } from "./show.js";

/** What the sort variables of one signature have turned out to be. */
export type SortBindings = Map<string, SortShape>;

export function describeSort(sort: SortShape): string {
  switch (sort.kind) {
    case "nat":
      return "a natural number";
    case "bool":
      return "true or false";
    case "variable":
      return "a natural number, a boolean or a list";
    case "enum":
      return sort.values.map((value) => `"${value}"`).join(" or ");
    case "list":
      return sort.of.kind === "bool" ? "a string of 0 and 1" : "a list";
    case "set":
      return "a set, written as a list";
    case "tree":
      return "a tree, written [label, [children]]";
    case "dtree":
      return 'a dynamic tree: a bit string or {"color", "left", "num", "ones", "right"}';
    case "tuple":
      return `a list of ${sort.parts.length} parts`;
    case "record":
      return `an object with ${Object.keys(sort.fields).join(", ")}`;
    case "function":
      return "a function, which JSON cannot hold";
  }
}

const resolved = (sort: SortShape, bindings: SortBindings): SortShape => {
  const bound = sort.kind === "variable" ? bindings.get(sort.name) : undefined;
  return bound ? resolved(bound, bindings) : sort;
};

function sortByLook(json: unknown, name: string): SortShape | undefined {
  if (typeof json === "number") return nat;
  if (typeof json === "boolean") return { kind: "bool" };
  if (typeof json === "string" || Array.isArray(json))
    return { kind: "list", of: { kind: "variable", name: `${name}[]` } };
  return undefined;
}

const isFields = (json: unknown): json is Record<string, unknown> =>
  typeof json === "object" && json !== null && !Array.isArray(json);

/** Reads a value of a sort, or throws an `InputError` that says what was expected. */
export function decode(declared: SortShape, json: unknown, bindings: SortBindings = new Map()): unknown {
  const sort = resolved(declared, bindings);
  const part = (partSort: SortShape, value: unknown): unknown => decode(partSort, value, bindings);
  switch (sort.kind) {
    case "variable": {
      const found = sortByLook(json, sort.name);
      if (!found) break;
      bindings.set(sort.name, found);
      return part(found, json);
    }
    case "nat":
      if (Number.isSafeInteger(json) && (json as number) >= 0) return Math.abs(json as number);
      break;
    case "bool":
      if (typeof json === "boolean") return json;
      break;
    case "enum":
      if (sort.values.includes(json as string)) return json;
      break;
    case "list": {
      if (Array.isArray(json)) return json.map((item) => part(sort.of, item));
      const item = resolved(sort.of, bindings);
      if (typeof json !== "string" || !/^[01]*$/.test(json)) return refuse({ kind: "list", of: item }, json);
      if (item.kind === "variable") bindings.set(item.name, { kind: "bool" });
      else if (item.kind !== "bool") break;
      return [...json].map((digit) => digit === "1");
    }
    case "set":
      if (!Array.isArray(json)) break;
      return FiniteSet(json.map((member) => part(sort.of, member)).map((x) => (Array.isArray(x) ? List(x) : x)));
    case "tuple":
      if (Array.isArray(json) && json.length === sort.parts.length) return sort.parts.map((s, i) => part(s, json[i]));
      break;
    case "tree":
      if (!Array.isArray(json) || json.length !== 2 || !Array.isArray(json[1])) break;
      return { label: part(sort.of, json[0]), children: json[1].map((child) => part(sort, child)) };
    case "dtree": {
      if (typeof json === "string") return { kind: "leaf", bits: part(bits, json) };
      const fields = { color, left: sort, num: nat, ones: nat, right: sort };
      if (isFields(json)) return { kind: "node", ...(part({ kind: "record", name: "node", fields }, json) as object) };
      break;
    }
    case "record":
      if (!isFields(json) || Object.keys(sort.fields).some((name) => !(name in json))) break;
      return Object.fromEntries(Object.entries(sort.fields).map(([name, s]) => [name, part(s, json[name])]));
  }
  return refuse(sort, json);
}

function refuse(sort: SortShape, json: unknown): never {
  throw new InputError(`expected ${describeSort(sort)}, found ${abbreviated(String(JSON.stringify(json)), 60)}`);
}

export function encode(declared: SortShape, value: unknown, bindings: SortBindings = new Map()): Json {
  const sort = resolved(declared, bindings);
  const part = (partSort: SortShape, inner: unknown): Json => encode(partSort, inner, bindings);
  switch (sort.kind) {
    case "nat":
      if (Number.isSafeInteger(value)) return value as number;
      throw new InputError(`the result ${value} is past 2^53 - 1, the largest exact number`);
    case "list": {
      const items = [...(value as Iterable<unknown>)];
      return resolved(sort.of, bindings).kind === "bool"
        ? bitString(items as boolean[])
        : items.map((x) => part(sort.of, x));
    }
    case "set":
      return [...(value as Iterable<unknown>)].map((member) => part(sort.of, member)).sort(ascending);
    case "tuple":
      return sort.parts.map((s, i) => part(s, (value as readonly unknown[])[i]));
    case "tree": {
      const { label, children } = value as Tree<unknown>;
      return [part(sort.of, label), part(list(sort), children)];
    }
    case "dtree": {
      const t = value as DTree;
      if (t.kind === "leaf") return bitString(t.bits);
      return { color: t.color, left: part(sort, t.left), num: t.num, ones: t.ones, right: part(sort, t.right) };
    }
    case "record": {
      const fields = Object.entries(sort.fields);
      return Object.fromEntries(fields.map(([name, s]) => [name, part(s, (value as Record<string, unknown>)[name])]));
    }
    case "function":
      throw new InputError("the result is a function, which JSON cannot hold");
    default:
      return value as Json;
  }
}

function ascending(a: Json, b: Json): number {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b ? 0 : (a as number) < (b as number) ? -1 : 1;
  const differs = a.findIndex((item, i) => i < b.length && ascending(item, b[i]) !== 0);
  return differs < 0 ? a.length - b.length : ascending(a[differs], b[differs]);
}
