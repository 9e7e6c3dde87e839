// The functions that come with a declared type: constructors, selectors, discriminators and updates.
import type { Operation } from "../core.js";
import { type Constructed, ownSort, PROOF } from "../sorts/own-sorts.js";
import { BOOL, type DataType, freshCopy, functionSort, type Sort, type Variant } from "../sorts/sort.js";
import { unspecified } from "../values/doubt.js";
import type { List, Unary } from "../values/values.js";

export function ownOperation(name: string, from: readonly Sort[], to: Sort, run: Operation["run"]): Operation {
  const sort = functionSort(from, to);
  return { name, origin: "file", arity: from.length, sort: () => freshCopy(sort), run };
}

export function constructorOf(data: DataType, { name, fields }: Variant): Operation {
  return {
    ...ownOperation(name, fields, ownSort(data), (...args: List) => [name, ...args]),
    split: (value: Constructed) => (value[0] === name ? [value.slice(1)] : []),
  };
}

export const discriminatorOf = (data: DataType, variant: Variant, name: string): Operation =>
  ownOperation(name, [ownSort(data)], BOOL, (value: Constructed) => value[0] === variant.name);

/** What Coq's `if` makes of a type with two constructors: true for the first. */
export const testOf = (data: DataType): Operation => discriminatorOf(data, data.variants[0], "if");

/** One for each label. Isabelle leaves it unspecified on a constructor that lacks the field. */
export function selectorsOf(data: DataType): Operation[] {
  const labels = new Set(
    data.variants.flatMap((variant) => variant.labels.filter((label) => label && label !== PROOF)),
  );
  return [...labels].map((label) => {
    const places = new Map(data.variants.map(({ name, labels }) => [name, labels.indexOf(label) + 1]));
    const [field] = data.variants.flatMap(({ fields, labels }) => fields[labels.indexOf(label)] ?? []);
    return ownOperation(label, [ownSort(data)], field, (value: Constructed) => {
      const place = places.get(value[0]);
      return place ? value[place] : unspecified(`${label} of ${value[0]}`);
    });
  });
}

/** One of Isabelle's records, after those that it extends. The last field of each holds the next. */
export type RecordChain = readonly DataType[];

export const ownFieldsOf = ({ variants: [{ labels, fields }] }: DataType): (readonly [string, Sort])[] =>
  labels.slice(0, -1).map((label, i) => [label, fields[i]]);

export const moreOf = (record: Constructed): Constructed => record.at(-1) as Constructed;

/** The selector and the update function of each field of the chain's last record, on the sort `scheme`. */
export function recordFieldOperations(chain: RecordChain, scheme: Sort): Operation[] {
  const depth = chain.length - 1;
  const inner = (record: Constructed, level = depth): Constructed =>
    level === 0 ? record : inner(moreOf(record), level - 1);
  const changed = (record: Constructed, place: number, f: Unary, level = depth): List =>
    level === 0 ? record.with(place, f(record[place])) : record.with(-1, changed(moreOf(record), place, f, level - 1));
  return ownFieldsOf(chain[depth]).flatMap(([label, field], i) => [
    ownOperation(label, [scheme], field, (record: Constructed) => inner(record)[i + 1]),
    ownOperation(`${label}_update`, [functionSort([field], field), scheme], scheme, (f: Unary, record: Constructed) =>
      changed(record, i + 1, f),
    ),
  ]);
}

/** Makes a record, which ends with `last`, of all its fields in the order of their declaration. */
export function recordMaker(
  name: string,
  chain: RecordChain,
  fields: readonly Sort[],
  to: Sort,
  last: unknown,
): Operation {
  const counts = chain.map((data) => ownFieldsOf(data).length);
  const made = (args: List, level: number): unknown =>
    level === chain.length
      ? last
      : [chain[level].variants[0].name, ...args.slice(0, counts[level]), made(args.slice(counts[level]), level + 1)];
  const parts = (record: Constructed, level: number): List =>
    level === chain.length ? [] : [...record.slice(1, -1), ...parts(moreOf(record), level + 1)];
  return {
    ...ownOperation(name, fields, to, (...args: List) => made(args, 0)),
    split: (record: Constructed) => [parts(record, 0)],
  };
}
