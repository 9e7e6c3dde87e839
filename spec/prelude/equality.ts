import { type Collection, is, isImmutable, isIndexed, isKeyed, isOrdered, isRecord } from "immutable";

/** Equality of values: lists and records by their parts, finite sets by their members. A typed array is a list. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isObject(a) || !isObject(b)) return false;
  if (isList(a) || isList(b)) return isList(a) && isList(b) && sameItems(a, b);
  if (isImmutable(a) || isImmutable(b)) return isImmutable(a) && isImmutable(b) && (is(a, b) || sameContents(a, b));
  if (a instanceof DataView && b instanceof DataView) return sameItems(bytesOf(a), bytesOf(b));
  // Other objects (a native Set, a class with private fields) would all look alike by their keys.
  if (!isPlain(a) || !isPlain(b)) throw new TypeError("only lists, records and immutable collections can be compared");
  const keys = Reflect.ownKeys(a);
  return (
    keys.length === Reflect.ownKeys(b).length && keys.every((key) => Object.hasOwn(b, key) && same(a[key], b[key]))
  );
}

/** A loop, since `every` passes over the holes of a sparse array. */
function sameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!same(a[i], b[i])) return false;
  return true;
}

/** `is` compares the arrays and records inside a collection by identity. */
function sameContents(a: object, b: object): boolean {
  if ([isIndexed, isKeyed, isOrdered, isRecord].some((isKind) => isKind(a) !== isKind(b))) return false;
  const [xs, ys] = [a, b].map((collection) => [...(collection as Collection<unknown, unknown>)]);
  if (isOrdered(a) || isRecord(a)) return sameItems(xs, ys);
  const within = (some: unknown[], all: unknown[]): boolean => some.every((x) => all.some((y) => same(x, y)));
  return within(xs, ys) && within(ys, xs);
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

const isList = (value: object): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && !(value instanceof DataView));

const isPlain = (value: object): value is Record<PropertyKey, unknown> =>
  (Object.getPrototypeOf(value) ?? Object.prototype) === Object.prototype;

const bytesOf = (view: DataView): Uint8Array => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
