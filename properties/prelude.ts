// The list and number library under the spec, held to statements that do not use it.
import { Set as FiniteSet, List } from "immutable";
import {
  allOf,
  elementOf,
  equal,
  iff,
  type Lemma,
  listOf,
  nat,
  naturals,
  oneOf,
  theory,
  upTo,
  variables,
} from "../harness/index.js";
import { at, count, div, index, listUpdate, mod, nth, replicate, same } from "../spec/prelude/index.js";
import { refuses } from "./refusals.js";

const { lemma } = theory("prelude", { source: "The libraries of MathComp and Isabelle/HOL" });

const short = listOf(naturals({ reach: 3 }), { reach: 6 });
const indexed = variables({ s: short }).and(({ s }) => ({ i: upTo(s.length + 1) }));

/** Each makes a new copy of one value. No two are equal, though many look alike by their keys or items. */
const VALUES: Readonly<Record<string, () => unknown>> = {
  "0": () => 0,
  false: () => false,
  null: () => null,
  "empty list": () => [],
  "empty record": () => ({}),
  "empty set": () => FiniteSet(),
  "list of 0": () => [0],
  "list of 0, 1": () => [0, 1],
  "list of 0, 2": () => [0, 2],
  "list of a list": () => [[0]],
  "list-like record": () => ({ 0: 0, length: 1 }),
  "list of a hole": () => new Array(1),
  "record of nothing at a": () => ({ a: undefined }),
  "record of b": () => ({ b: 1 }),
  "record of a symbol": () => ({ [Symbol.iterator]: 0 }),
  "list-like record of nothing": () => ({ length: 0 }),
  "typed list of 3": () => Uint8Array.of(3),
  "immutable list of a list": () => List([[0]]),
  "set of a list": () => FiniteSet([[0]]),
  "set of two lists": () => FiniteSet([[0], [1]]),
  "record of a": () => ({ a: [0] }),
  "record of a, b": () => ({ a: [0], b: 1 }),
  "record of a, other b": () => ({ a: [0], b: 2 }),
  "set of 0": () => FiniteSet([0]),
  "set of 0, 1": () => FiniteSet([0, 1]),
  "immutable list of two lists": () => List([[0], [1]]),
  "immutable list of two lists, the other way round": () => List([[1], [0]]),
};
const valueName = elementOf(Object.keys(VALUES));

export const preludeLemmas: readonly Lemma[] = [
  lemma("same", "Copies of one value are the same, and no others.", {
    forAll: { a: valueName, b: valueName },
    exhaustiveTo: 0,
    shows: ({ a, b }) => iff(same(VALUES[a](), VALUES[b]()), a === b),
  }),
  lemma("same_sets", "Sets are the same in whatever order their members came.", {
    forAll: { s: listOf(short, { reach: 4 }) },
    shows: ({ s }) => same(FiniteSet(s), FiniteSet(s.toReversed().map((member) => [...member]))),
    factor: 0.3,
  }),
  lemma("same_views", "Views of memory are the same when their bytes are.", {
    forAll: { a: short, b: short },
    shows: ({ a, b }) => {
      const [x, y] = [a, b].map((bytes) => new DataView(Uint8Array.of(a.length, ...bytes).buffer, 1));
      return iff(same(x, y), String(a) === String(b));
    },
  }),
  lemma("same_refuses", "An object whose keys do not show its contents is not compared.", {
    forAll: { side: oneOf(0, 1), kind: oneOf("set", "view") },
    shows: ({ side, kind }) => {
      const pair = [kind === "set" ? new Set([1]) : new DataView(new ArrayBuffer(0)), {}];
      const error = "TypeError: only lists, records and immutable collections can be compared";
      return refuses(() => same(pair[side], pair[1 - side]), error);
    },
  }),
  lemma("read", "Past the end, `nth` gives its default and `!` is unspecified.", {
    forAll: indexed,
    covering: { inside: ({ s, i }) => i < s.length, atTheEnd: ({ s, i }) => i === s.length },
    shows: ({ s, i }) =>
      allOf(
        equal(nth(-1, s, i), s.at(i) ?? -1),
        i < s.length
          ? equal(at(s, i), s.at(i))
          : refuses(() => at(s, i), `Unspecified: index ${i} is outside a list of length ${s.length}`),
      ),
  }),
  lemma("update", "An update changes one position, and none past the end.", {
    forAll: indexed,
    shows: ({ s, i }) =>
      equal(
        listUpdate(s, i, -1),
        s.map((x, j) => (j === i ? -1 : x)),
      ),
  }),
  lemma("search", "`count` and `index` find every occurrence and the first, which is the length for none.", {
    forAll: { s: short, x: naturals({ reach: 3 }) },
    shows: ({ s, x }) => equal([count(x, s), index(x, s)], [s.filter((y) => y === x).length, [...s, x].indexOf(x)]),
  }),
  lemma("division", "Quotient and remainder make up the number, and the quotient by zero is zero.", {
    forAll: { a: nat, b: nat },
    shows: ({ a, b }) => allOf(equal(div(a, b) * b + mod(a, b), a), b === 0 ? div(a, b) === 0 : mod(a, b) < b),
  }),
  lemma("longest_list", "A list of 2^22 items is built, and a longer one is refused.", {
    forAll: { n: oneOf(2 ** 22, 2 ** 22 + 1) },
    shows: ({ n }) =>
      n === 2 ** 22
        ? equal(replicate(n, 0).length, n)
        : refuses(() => replicate(n, 0), `TooLarge: a list of ${n} items is past the limit of ${2 ** 22}`),
  }),
];
