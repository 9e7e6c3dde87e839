// Functions as values of variables. Each prints as what it is made from.
import { anyOf, elementOf, oneOf } from "../../lemmas/domains/choices.js";
import { mapped, tupleOf } from "../../lemmas/domains/combine.js";
import type { Domain } from "../../lemmas/domains/domain.js";
import { listOf } from "../../lemmas/domains/lists.js";
import { show } from "../../lemmas/values/show.js";
import { isSort, type Sort, sortText } from "../sorts/sort.js";
import { magnitude } from "../values/integers.js";
import { charge } from "../values/meter.js";
import { add, divide, multiply, type Natural, remainder } from "../values/naturals.js";
import { compare, type List, type Made, membersOf, type Unary } from "../values/values.js";
import { AS_ITEM } from "./chance.js";
import type { Landmarks, Wishes } from "./wishes.js";

const LONGEST_TABLE = 8;

const described = (text: string, f: Unary): unknown => Object.assign(f, { toString: () => text });

const MODULUS = 1_000_003;

/** A number is its own key; any other value is hashed. */
function keyOf(x: unknown): number {
  if (typeof x === "number") return x < 0 ? 1 - x : x;
  if (typeof x === "string") return x.charCodeAt(0);
  if (typeof x === "bigint") return Number(remainder(magnitude(x), MODULUS));
  if (typeof x !== "object" || x === null) return Number(x === true);
  const parts: List = Symbol.iterator in x ? membersOf(x) : Object.values(x);
  charge(parts.length);
  let key = 0;
  for (const part of parts) key = (key * 31 + (keyOf(part) % MODULUS) + 1) % MODULUS;
  return key;
}

/** `cycle(a, b, c)` gives entry `n mod 3` for a number `n`. Other arguments, and several, are first hashed to one. */
function lookUp(arity: number, table: List): unknown {
  const awaiting =
    (left: number, key: number): Unary =>
    (x) => {
      const position = (key * 11 + (keyOf(x) % table.length)) % table.length;
      return left === 1 ? table[position] : awaiting(left - 1, position);
    };
  return Object.assign(awaiting(arity, 0), { table } satisfies Made, {
    toString: () => `cycle(${table.map(show).join(", ")})`,
  });
}

/** `steps(a; b, c)` starts at `a` and rises by `b`, `c`, `b` and so on. */
function rising([start, ...steps]: readonly number[]): unknown {
  const climbed = (count: number): number => steps.slice(0, count).reduce((total, step) => total + step, 0);
  const f = described(`steps(${start}; ${steps.join(", ")})`, (n) => {
    const rounds = multiply(divide(n as Natural, steps.length), climbed(steps.length));
    return add(rounds, start + climbed(Number(remainder(n as Natural, steps.length))));
  });
  return Object.assign(f as object, { leastStep: Math.min(...steps) } satisfies Made);
}

const ORDERS = Object.entries({ "(<)": [-1], "(≤)": [-1, 0], "(>)": [1], "(≥)": [0, 1], "(=)": [0] }).map(
  ([name, signs]) => described(name, (x) => (y: unknown) => signs.includes(Math.sign(compare(x, y)))),
);

const SIGNS = Object.entries({ "<": [-1], "≤": [-1, 0], "=": [0] });

/** `(≤) on cycle(a, b, c)` compares the entries of a table: an order in which different values may tie. */
function ranked([sign, keys]: readonly [number, List]): unknown {
  const [[name, signs], key] = [SIGNS[sign], lookUp(1, keys) as Unary];
  return described(`(${name}) on ${key}`, (x) => (y: unknown) => signs.includes(Math.sign(compare(key(x), key(y)))));
}

const IDENTITY = described("id", (x) => x);

function tablesOf(entries: Domain<unknown>): Domain<List> {
  return {
    ...listOf(entries, { minLength: 1, reach: LONGEST_TABLE }),
    draw: (random) => Array.from({ length: random.nextInt(1, LONGEST_TABLE) }, () => entries.draw(random, AS_ITEM)),
  };
}

const monotone = (...steps: number[]): Domain<unknown> =>
  mapped(listOf(oneOf(...steps), { minLength: 2, reach: LONGEST_TABLE }), "function", rising);

const PREORDERS = mapped(tupleOf<[number, List]>(oneOf(1, 0, 2), tablesOf(oneOf(0, 1, 2, 3))), "order", ranked);
const MONOTONE = [monotone(0, 1), monotone(0, 1, 2, 5), monotone(1, 2)];

export function functionsOf(
  from: readonly Sort[],
  to: Sort,
  results: Domain<unknown>,
  { leastStep }: Wishes,
  { peers }: Landmarks,
): Domain<unknown> {
  const onNumbers = from.length === 1 && [from[0], to].every((sort) => isSort(sort, "nat"));
  if (onNumbers && leastStep !== undefined) {
    const steps = listOf(oneOf(leastStep, leastStep + 1, 3), { minLength: 1, reach: LONGEST_TABLE / 2 });
    const parts = tupleOf<[number, readonly number[]]>(oneOf(0, 1, 2), steps);
    return mapped(parts, "function", ([start, rest]) => rising([start, ...rest]));
  }
  const arbitrary = mapped(tablesOf(results), "function", (table) => lookUp(from.length, table));
  const isRelation = from.length === 2 && isSort(to, "bool") && sortText(from[0]) === sortText(from[1]);
  const isOrdered = isRelation && ["nat", "int", "item"].some((name) => isSort(from[0], name));
  const kinds = [
    ...(isOrdered ? [elementOf(ORDERS)] : []),
    arbitrary,
    ...(isRelation ? [PREORDERS] : []),
    ...(onNumbers ? MONOTONE : from.length === 1 && sortText(from[0]) === sortText(to) ? [oneOf(IDENTITY)] : []),
    // Hypotheses often ask that two functions agree.
    elementOf(peers()),
  ];
  return anyOf(...kinds);
}
