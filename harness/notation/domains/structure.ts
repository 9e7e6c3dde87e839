// Values of own types, and of the lists, pairs and options around them, seen alike: a shape with parts.
import type { Domain } from "../../lemmas/domains/domain.js";
import { type Constructed, mayHold, sortsWithin, variantsOf } from "../sorts/own-sorts.js";
import { isSameSort, type KnownSort, known, NAT, type Sort, sortText } from "../sorts/sort.js";
import type { List } from "../values/values.js";

/** One way to build a value. A list is `nil` or `cons`. */
export interface Form {
  readonly parts: readonly Structure[];
  /** What it adds to a value's size. */
  readonly cost: number;
  readonly build: (parts: List) => unknown;
}

export interface Structure {
  readonly sort: KnownSort;
  /** Empty for an atom: a sort whose values come from its own domain. */
  readonly forms: readonly Form[];
  readonly atoms?: Domain<unknown>;
  readonly isList: boolean;
  /** Its values may hold values of a recursive type, so that a budget of nodes must be shared out. */
  readonly grows: boolean;
  /** The size of its smallest value; infinite if it has none. */
  least: number;
  /** The form of a value, and its parts. */
  readonly open: (value: unknown) => readonly [Form, List];
}

export type AtomDomains = (sort: Sort) => Domain<unknown>;

const holdsRecursion = (sort: Sort): boolean =>
  sortsWithin(sort).some((part) => {
    const data = known(part)?.data;
    return data?.variants.some(({ fields }) => fields.some((field) => mayHold(field, data)));
  });

const MOST_SORTS = 200;

function opener({ name, data }: KnownSort, forms: readonly Form[]): Structure["open"] {
  const places = new Map(data?.variants.map((variant, i) => [variant.name, i]));
  if (data) return (value) => [forms[places.get((value as Constructed)[0]) ?? 0], (value as List).slice(1)];
  if (name === "*") return (value) => [forms[0], value as List];
  return (value) => {
    const items = value as List;
    if (items.length === 0) return [forms[0], []];
    return [forms[1], name === "seq" ? [items[0], items.slice(1)] : items];
  };
}

/** The structure of a sort. That of a recursive type leads back to itself. */
export function structureOf(root: Sort, atomsOf: AtomDomains): Structure {
  const all: Structure[] = [];
  function of(written: Sort): Structure {
    const sort = known(written) ?? NAT;
    const existing = all.find((other) => isSameSort(other.sort, sort));
    if (existing) return existing;
    if (all.length > MOST_SORTS) throw new RangeError(`the sort ${sortText(root)} is too large`);
    const { name, args, data } = sort;
    const isAtom = !data && !["seq", "option", "*"].includes(name);
    const forms: Form[] = [];
    const structure = {
      sort,
      forms,
      atoms: isAtom ? atomsOf(sort) : undefined,
      isList: name === "seq",
      grows: !isAtom && holdsRecursion(sort),
      least: isAtom ? 0 : Number.POSITIVE_INFINITY,
      open: opener(sort, forms),
    };
    all.push(structure);
    const empty = { parts: [], cost: 0, build: () => [] };
    if (name === "*") forms.push({ parts: args.map(of), cost: 0, build: (parts) => parts });
    if (name === "option") forms.push(empty, { parts: args.map(of), cost: 1, build: (parts) => parts });
    if (name === "seq")
      forms.push(empty, { parts: [of(args[0]), structure], cost: 1, build: ([x, rest]) => [x, ...(rest as List)] });
    for (const [i, { name: tag, fields }] of variantsOf(sort).entries()) {
      const cost = Number(i > 0 || fields.some((field) => data && mayHold(field, data)));
      forms.push({ parts: fields.map(of), cost, build: (parts) => [tag, ...parts] });
    }
    return structure;
  }
  const structure = of(root);
  for (const _ of all) for (const own of all) own.least = Math.min(own.least, ...own.forms.map(leastOf));
  return structure;
}

export const leastOf = ({ cost, parts }: Form): number => parts.reduce((total, part) => total + part.least, cost);
