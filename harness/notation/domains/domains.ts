// The values of each sort, as domains of the engine.
import { bit, elementOf } from "../../lemmas/domains/choices.js";
import { mapped, tupleOf } from "../../lemmas/domains/combine.js";
import type { Domain } from "../../lemmas/domains/domain.js";
import { listOf } from "../../lemmas/domains/lists.js";
import { below } from "../../lemmas/domains/numbers.js";
import { forestOf, treeOf } from "../../lemmas/domains/trees.js";
import { sortOfShape } from "../sorts/shapes.js";
import { FEW_ITEMS, isSort, known, listSort, NAT, partsOf, type Sort } from "../sorts/sort.js";
import { type List, multisetOf, setOf } from "../values/values.js";
import { isAimed, oneIn, pick } from "./chance.js";
import { functionsOf } from "./functions.js";
import { integersWithin } from "./integers.js";
import { listsOf } from "./lists.js";
import { numbersWithin } from "./numbers.js";
import { derivedDomain, ownDomain } from "./own-domain.js";
import { dynamicTrees, growing } from "./trees.js";
import { type Landmarks, NO_LANDMARKS, type Wishes } from "./wishes.js";

/** The ends come up often: they are the root and the deepest path, or the least and the greatest member. */
function amongOthers(values: List, landmarks: Landmarks): Domain<unknown> {
  const last = values.length - 1;
  return {
    ...mapped(below(values.length), "one of a few", (i) => values[i]),
    draw: (random, scale) =>
      isAimed(landmarks, scale) || oneIn(random, 3) ? pick(random, [0, last]) : random.nextInt(0, last),
  };
}

/** By their codes, from `a` on. Mostly a few, so that they repeat. */
const CHARACTERS: Domain<number> = {
  ...mapped(below(256), "character", (i) => (i + 97) % 256),
  draw: (random) => random.nextInt(0, pick(random, [1, 2, 3, 25, 255])),
};

export function domainOf(sort: Sort, wishes: Wishes, landmarks: Landmarks): Domain<unknown> {
  if (wishes.among) return amongOthers(wishes.among, landmarks);
  const { name, args, shape } = known(sort) ?? NAT;
  const part = (inner: Sort, own: Wishes = {}): Domain<unknown> =>
    domainOf(inner, own, { ...landmarks, peers: () => [] });
  const whole = known(sort) ?? NAT;
  if (wishes.derived) {
    const usual = domainOf(sort, { ...wishes, derived: undefined }, landmarks);
    return derivedDomain(whole, plainDomainOf, usual, wishes.derived, landmarks);
  }
  if (whole.data) return ownDomain(whole, plainDomainOf, wishes, landmarks);
  if (shape?.kind === "enum") return elementOf(shape.values);
  if (shape?.kind === "record") {
    const fields = Object.entries(shape.fields);
    const parts = tupleOf<List>(
      ...fields.map(([, field]) => part(sortOfShape(field), field.kind === "dtree" ? wishes : {})),
    );
    return mapped(parts, name, (values) => Object.fromEntries(fields.map(([field], i) => [field, values[i]])));
  }
  switch (name) {
    case "nat":
      return numbersWithin(wishes, landmarks);
    case "int":
      return integersWithin(wishes, landmarks);
    case "item":
      return below(FEW_ITEMS);
    case "char":
      return CHARACTERS;
    case "bool":
      return bit;
    case "dtree":
      return dynamicTrees(wishes);
    case "tree":
      return growing(treeOf, part(args[0]), wishes, landmarks);
    case "*":
      return tupleOf<List>(part(args[0]), part(args[1]));
    case "option":
      return listOf(part(args[0]), { maxLength: 1 });
    case "set":
      return mapped(part(listSort(args[0]), { items: wishes.items }), name, (items) =>
        setOf([...(items as List), ...(wishes.containing ?? [])]),
      );
    case "multiset":
      return mapped(part(listSort(args[0])), name, (items) => multisetOf(items as List));
    case "->":
      return functions([args[0]], args[1], part, wishes, landmarks);
    default: {
      const lists = listsOf(part(args[0]), isSort(args[0], "nat"), wishes, landmarks);
      const [label] = isSort(args[0], "tree") ? (known(args[0])?.args ?? []) : [];
      const isBounded = wishes.least !== undefined || wishes.most !== undefined;
      return label && !isBounded ? growing(forestOf, part(label), wishes, landmarks) : lists;
    }
  }
}

function functions(
  from: readonly Sort[],
  to: Sort,
  part: (sort: Sort) => Domain<unknown>,
  wishes: Wishes,
  landmarks: Landmarks,
): Domain<unknown> {
  const [next, result] = isSort(to, "->") ? (known(to)?.args ?? []) : [];
  return next
    ? functions([...from, next], result, part, wishes, landmarks)
    : functionsOf(from, to, part(to), wishes, landmarks);
}

const plainDomainOf = (sort: Sort, landmarks = NO_LANDMARKS): Domain<unknown> => domainOf(sort, {}, landmarks);

/** Whether the sort is an own type, or a sort variable's, with fewer values than `count`. */
export function hasFewValues(sort: Sort, count: number): boolean {
  if (!(known(sort)?.data || partsOf(sort).some((part) => isSort(part, "item"))) || !partsOf(sort).every(known))
    return false;
  if (partsOf(sort).some((part) => isSort(part, "->"))) return false;
  const { largestSize, partial } = plainDomainOf(sort);
  return !partial && largestSize < count && smallValuesOf(sort, count).length < count;
}

/** The first values of a sort, in order of size. There are none where part of the sort is unknown. */
export function smallValuesOf(sort: Sort, count: number): unknown[] {
  if (!partsOf(sort).every(known)) return [];
  const domain = plainDomainOf(sort);
  const values: unknown[] = [];
  for (let size = 0; size <= Math.min(domain.largestSize, count); size++) {
    for (const recipe of domain.ofSize(size)) if (values.push(domain.build(recipe)) === count) return values;
  }
  return values;
}
