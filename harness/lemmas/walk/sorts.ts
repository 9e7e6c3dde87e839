// The sort of a variable, from the values that it was seen to take.
import { Set as FiniteSet } from "immutable";
import { bool, color, dtree, nat, type SortShape, suffixType, variable } from "../../../spec/sorts.js";

/** Items of more than one sort: the statement is generic. */
const GENERIC = variable("a");
const UNKNOWN = variable("b");

const isFields = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

const isTree = (value: unknown): boolean => isFields(value) && "label" in value && Array.isArray(value.children);

const isDtree = (value: unknown): boolean =>
  isFields(value) && ((value.kind === "leaf" && "bits" in value) || (value.kind === "node" && "ones" in value));

const labelsOf = (t: unknown): unknown[] => {
  const { label, children } = t as { label: unknown; children: readonly unknown[] };
  return [label, ...children.flatMap(labelsOf)];
};

/** The narrowest sort that holds all the values. */
export function sortOfValues(values: readonly unknown[]): SortShape {
  const all = (test: (value: unknown) => boolean): boolean => values.every(test);
  if (values.length === 0) return UNKNOWN;
  if (all((value) => Number.isInteger(value) && (value as number) >= 0)) return nat;
  if (all((value) => typeof value === "boolean")) return bool;
  if (all(Array.isArray)) return { kind: "list", of: sortOfValues(values.flat()) };
  if (all(FiniteSet.isSet)) return { kind: "set", of: sortOfValues(values.flatMap((set) => [...(set as [])])) };
  if (all(isDtree)) return dtree;
  if (all(isTree)) return { kind: "tree", of: sortOfValues(values.flatMap(labelsOf)) };
  if (all((value) => typeof value === "function")) {
    return { kind: "function", from: new Array((values[0] as () => unknown).length).fill(UNKNOWN), to: UNKNOWN };
  }
  if (values.every(isFields)) {
    const fields = Object.keys(values[0]).map((name) => [name, sortOfValues(values.map((value) => value[name]))]);
    return { kind: "record", name: "record", fields: Object.fromEntries(fields) };
  }
  const named = [color, suffixType].find(
    (sort) => sort.kind === "enum" && all((x) => sort.values.includes(x as string)),
  );
  return named ?? (all((value) => typeof value === "string") ? UNKNOWN : GENERIC);
}

export const isGeneric = (sort: SortShape): boolean => sort === GENERIC;
