// Isabelle/HOL's orders, lists and finite sets, where they differ from MathComp's in name or in argument order.
import { Set as FiniteSet } from "immutable";
import { count } from "../../../spec/prelude/index.js";
import { Doubt, unspecified } from "../values/doubt.js";
import { charge } from "../values/meter.js";
import { add, type Natural, remainder, subtract } from "../values/naturals.js";
import {
  atMost,
  type Binary,
  compare,
  equal,
  frozen,
  type List,
  less,
  type Members,
  membersOf,
  setOf,
  type Unary,
} from "../values/values.js";
import { MULTISETS } from "./multisets.js";
import { INSTANT, nullary, op, type Row } from "./operation.js";
import { drop, find, rot, tabulate, take, zip } from "./sequences.js";

const ORDERED = { admits: ["nat", "int", "char", "bool", "seq", "set", "*"] };

const item = (xs: List, i: Natural): unknown =>
  xs[Number(i)] ?? unspecified(`index ${i} is outside a list of length ${xs.length}`);

const sortByKey = (key: Unary, xs: List): List => xs.toSorted((x, y) => compare(key(x), key(y)));

function inserted(x: unknown, xs: List): List {
  const place = find((y) => atMost(x, y), xs);
  return xs.toSpliced(place, 0, x);
}

const passing = (p: Unary, xs: List): number => find((x) => !p(x), xs);

/** Where nothing passes, the limit on work ends the search. */
function leastPassing(passes: Unary): number {
  let n = 0;
  for (; !passes(n); n++) charge(1);
  return n;
}

function undecided(message: string): never {
  throw new Doubt("undecided", message);
}

function pairs(xs: List, ys: List): List {
  return xs.flatMap((x) => tabulate(ys.length, (i) => [x, ys[i]]));
}

function subsequences(xs: List): List[] {
  const keeps = (i: number, j: number): boolean => ((i >> (xs.length - 1 - j)) & 1) === 0;
  charge(2 ** xs.length * xs.length);
  return Array.from({ length: 2 ** xs.length }, (_, i) => xs.filter((_, j) => keeps(i, j)));
}

const ORDERS: readonly Row[] = [
  nullary("bot : nat", 0),
  op(
    "fun_upd : (a -> b) -> a -> b -> a -> b",
    (f: Unary, x: unknown, y: unknown, z: unknown) => (equal(x, z) ? y : f(z)),
    INSTANT,
  ),
  op("char_of : nat -> char", (n: Natural) => remainder(n, 256)),
  op("Least : pred nat -> nat", leastPassing),
  op("less : rel a", less, ORDERED),
  op("less_eq : rel a", atMost, ORDERED),
  op("greater : rel a", (a: unknown, b: unknown) => less(b, a), ORDERED),
  op("greater_eq : rel a", (a: unknown, b: unknown) => atMost(b, a), ORDERED),
  op("min : a -> a -> a", (a: unknown, b: unknown) => (atMost(a, b) ? a : b), ORDERED),
  op("max : a -> a -> a", (a: unknown, b: unknown) => (atMost(a, b) ? b : a), ORDERED),
  op(
    "minus : a -> a -> a",
    (a: unknown, b: unknown) => (FiniteSet.isSet(a) ? a.subtract(b as Members) : subtract(a as Natural, b as Natural)),
    { admits: ["nat", "set"] },
  ),
];

const LISTS: readonly Row[] = [
  op("nth_of nth : seq a -> nat -> a", item, INSTANT),
  op("hd : seq a -> a", (xs: List) => xs[0] ?? unspecified("hd of an empty list"), INSTANT),
  op("last_of last : seq a -> a", (xs: List) => xs.at(-1) ?? unspecified("last of an empty list"), INSTANT),
  op("the : option a -> a", (option: List) => option[0] ?? unspecified("the of None")),
  op("List.product : seq a -> seq b -> seq (a * b)", pairs),
  op("subseqs : seq a -> seq (seq a)", subsequences),
  op("butlast : seq a -> seq a", (xs: List) => xs.slice(0, -1)),
  op("list_update : seq a -> nat -> a -> seq a", (xs: List, i: Natural, x: unknown) =>
    i < xs.length ? xs.with(Number(i), x) : xs,
  ),
  op("count_list : seq a -> a -> nat", (xs: List, x: unknown) => count(x, xs)),
  op("find_first find : pred a -> seq a -> option a", (p: Unary, xs: List) => take(1, drop(find(p, xs), xs))),
  op("takeWhile : pred a -> seq a -> seq a", (p: Unary, xs: List) => take(passing(p, xs), xs)),
  op("dropWhile : pred a -> seq a -> seq a", (p: Unary, xs: List) => drop(passing(p, xs), xs)),
  op("removeAll : a -> seq a -> seq a", (x: unknown, xs: List) => xs.filter((y) => !equal(x, y))),
  op("remdups_adj : seq a -> seq a", (xs: List) => xs.filter((x, i) => i === 0 || !equal(x, xs[i - 1]))),
  op("rotate : nat -> seq a -> seq a", (n: Natural, xs: List) => rot(remainder(n, xs.length), xs)),
  op("rotate1 : seq a -> seq a", (xs: List) => rot(1, xs)),
  op("nths : seq a -> set nat -> seq a", (xs: List, kept: Members) => xs.filter((_, i) => kept.has(i))),
  op("enumerate : nat -> seq a -> seq (nat * a)", (n: Natural, xs: List) => xs.map((x, i) => [add(n, i), x])),
  op("map2 : (a -> b -> c) -> seq a -> seq b -> seq c", (f: Binary, xs: List, ys: List) =>
    zip(xs, ys).map(([x, y]) => f(x)(y)),
  ),
  op("fold : (a -> b -> b) -> seq a -> b -> b", (f: Binary, xs: List, z: unknown) => xs.reduce((y, x) => f(x)(y), z)),
  op("fold_back foldr : (a -> b -> b) -> seq a -> b -> b", (f: Binary, xs: List, z: unknown) =>
    xs.reduceRight((y, x) => f(x)(y), z),
  ),
  op("ascending sorted : seq a -> bool", (xs: List) => xs.every((x, i) => i === 0 || atMost(xs[i - 1], x))),
  op("sort_items sort : seq a -> seq a", (xs: List) => xs.toSorted(compare)),
  op("sort_key : (a -> b) -> seq a -> seq a", sortByKey),
  op("insort : a -> seq a -> seq a", inserted),
];

const SETS: readonly Row[] = [
  op("set : seq a -> set a", setOf),
  op("member : a -> set a -> bool", (x: unknown, set: Members) => set.has(frozen(x)), INSTANT),
  op("insert : a -> set a -> set a", (x: unknown, set: Members) => set.add(frozen(x))),
  op("union : set a -> set a -> set a", (a: Members, b: Members) => a.union(b)),
  op("inter : set a -> set a -> set a", (a: Members, b: Members) => a.intersect(b)),
  op("subset_eq : rel (set a)", atMost),
  op("psubset : rel (set a)", less),
  op("image : (a -> b) -> set a -> set b", (f: Unary, set: Members) => setOf(membersOf(set).map((x) => f(x)))),
  op("big_union : seq (set a) -> set a", (sets: List) => setOf(sets.flatMap(membersOf))),
  op(
    "big_inter : seq (set a) -> set a",
    ([first, ...rest]: Members[]) => first?.intersect(...rest) ?? undecided("the intersection of no sets is infinite"),
  ),
  op("times_set : set a -> set b -> set (a * b)", (a: Members, b: Members) => setOf(pairs(membersOf(a), membersOf(b)))),
  op("Image : set (a * b) -> set a -> set b", (r: Members, a: Members) =>
    setOf((membersOf(r) as List[]).filter(([x]) => a.has(frozen(x))).map(([, y]) => y)),
  ),
  op("the_elem : set a -> a", (set: Members) =>
    set.size === 1 ? membersOf(set)[0] : unspecified(`a choice among ${set.size} values`),
  ),
  op("card : set a -> nat", (set: Members) => set.size, INSTANT),
  op("finite : set a -> bool", (_set: Members) => true, INSTANT),
  op("is_singleton : set a -> bool", (set: Members) => set.size === 1, INSTANT),
  op("sorted_list_of_set : set a -> seq a", membersOf),
  op("Min : set a -> a", (set: Members) => membersOf(set)[0] ?? unspecified("Min of an empty set")),
  op("Max : set a -> a", (set: Members) => membersOf(set).at(-1) ?? unspecified("Max of an empty set")),
];

export const HOL: readonly Row[] = [...ORDERS, ...LISTS, ...SETS, ...MULTISETS];
