// Isabelle's multisets, held as the number of times that each item occurs.
import type { Map as Counts } from "immutable";
import { add, type Natural } from "../values/naturals.js";
import { compare, frozen, type List, membersOf, multisetOf, setOf, type Unary } from "../values/values.js";
import { op, type Row } from "./operation.js";
import { tabulate } from "./sequences.js";

type Multiset = Counts<unknown, number>;

const countOf = (m: Multiset, x: unknown): number => m.get(frozen(x), 0);

const itemsOf = (m: Multiset): List => membersOf(m.keySeq().toSet()).flatMap((x) => tabulate(countOf(m, x), () => x));

const without = (m: Multiset, other: Multiset): Multiset => m.map((n, x) => n - other.get(x, 0)).filter((n) => n > 0);

export const MULTISETS: readonly Row[] = [
  op("mset : seq a -> multiset a", multisetOf),
  op("mset_set : set a -> multiset a", (set: unknown) => multisetOf(membersOf(set))),
  op("set_mset : multiset a -> set a", (m: Multiset) => setOf(itemsOf(m))),
  op("sorted_list_of_multiset : multiset a -> seq a", (m: Multiset) => itemsOf(m).toSorted(compare)),
  op("count_mset count : multiset a -> a -> nat", countOf),
  op("size_mset : multiset a -> nat", (m: Multiset) => itemsOf(m).length),
  op("sum_mset : multiset nat -> nat", (m: Multiset) => (itemsOf(m) as Natural[]).reduce(add, 0)),
  op("member_mset : a -> multiset a -> bool", (x: unknown, m: Multiset) => countOf(m, x) > 0),
  op("subseteq_mset : rel (multiset a)", (m: Multiset, other: Multiset) => without(m, other).size === 0),
  op("add_mset : a -> multiset a -> multiset a", (x: unknown, m: Multiset) => multisetOf([x, ...itemsOf(m)])),
  op("addn_mset : multiset a -> multiset a -> multiset a", (m: Multiset, other: Multiset) =>
    multisetOf([...itemsOf(m), ...itemsOf(other)]),
  ),
  op("minus_mset : multiset a -> multiset a -> multiset a", without),
  op("image_mset : (a -> b) -> multiset a -> multiset b", (f: Unary, m: Multiset) =>
    multisetOf(itemsOf(m).map((x) => f(x))),
  ),
  op("filter_mset : pred a -> multiset a -> multiset a", (p: Unary, m: Multiset) =>
    multisetOf(itemsOf(m).filter((x) => p(x))),
  ),
];
