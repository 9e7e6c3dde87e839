import { is, isImmutable } from "immutable";

/** Equality of values: lists and records by their parts, finite sets by their members. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (Array.isArray(a) || Array.isArray(b)) {
    return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((x, i) => same(x, b[i]));
  }
  if (isImmutable(a) || isImmutable(b)) return is(a, b);
  // Other objects (a native Set, a class with private fields) would all look alike by their keys.
  if (!isRecord(a) || !isRecord(b))
    throw new TypeError("only lists, records and immutable collections can be compared");
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => same(a[key], b[key]));
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

const isRecord = (value: object): value is Record<string, unknown> => Object.getPrototypeOf(value) === Object.prototype;
