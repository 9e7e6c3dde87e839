// MathComp's seq and path. Isabelle shares the rows whose arguments come in the same order.
import { count, index } from "../../../spec/prelude/index.js";
import { chargeItems } from "../values/meter.js";
import { add, larger, multiply, type Natural, subtract } from "../values/naturals.js";
import { type Binary, compare, equal, type List, multisetOf, type Unary, withoutRepeats } from "../values/values.js";
import { INSTANT, nullary, op, type Row } from "./operation.js";

type Naturals = readonly Natural[];

export function tabulate(length: Natural, itemAt: (i: number) => unknown): List {
  chargeItems(multiply(length, 4));
  return Array.from({ length: Number(length) }, (_, i) => itemAt(i));
}

export const take = (n: Natural, s: List): List => s.slice(0, Number(n));
export const drop = (n: Natural, s: List): List => s.slice(Number(n));
export const rot = (n: Natural, s: List): List => [...drop(n, s), ...take(n, s)];
export const zip = (s: List, t: List): List[] => take(t.length, s).map((x, i) => [x, t[i]]);
export const find = (p: Unary, s: List): number => (s.findIndex((x) => p(x)) + s.length + 1) % (s.length + 1);

const iota = (first: Natural, n: Natural): List => tabulate(n, (i) => add(first, i));
const isPath = (related: Binary, s: List): boolean => s.every((x, i) => i === 0 || related(s[i - 1])(x));

function includes(s: List, x: unknown): boolean {
  return typeof x === "object" || typeof x === "function" ? s.some((y) => equal(x, y)) : s.includes(x);
}

function includesAll(s: List, items: List): boolean {
  chargeItems(s.length * items.length);
  return items.every((x) => includes(s, x));
}

function cuts(s: List): List[] {
  chargeItems(s.length ** 2 / 8);
  return Array.from({ length: s.length + 1 }, (_, i) => [take(i, s), drop(i, s)]);
}

function flatten(lists: readonly List[]): List {
  chargeItems(lists.reduce((total, list) => total + list.length, 0));
  return lists.flat();
}

function reshape(sizes: Naturals, s: List): List {
  let end: Natural = 0;
  return sizes.map((size) => {
    const start = end;
    end = add(start, size);
    return s.slice(Number(start), Number(end));
  });
}

function scan(f: Binary, start: unknown, s: List): List {
  let state = start;
  return s.map((x) => {
    state = f(state)(x);
    return state;
  });
}

const setNth = (padding: unknown, s: List, i: Natural, y: unknown): List =>
  tabulate(i < s.length ? s.length : add(i, 1), (j) => (j === i ? y : (s[j] ?? padding)));

function merge(before: Binary, s: List, t: List): List {
  const merged: unknown[] = [];
  let [i, j] = [0, 0];
  while (i < s.length && j < t.length) merged.push(before(s[i])(t[j]) ? s[i++] : t[j++]);
  return merged.concat(drop(i, s), drop(j, t));
}

/** Merges the same runs as MathComp does: for a relation that is no total order, another way gives another result. */
function sortBy(before: Binary, s: List): List {
  if (s.length < 2) return s;
  const cut = 2 ** Math.floor(Math.log2(s.length - 1));
  return merge(before, sortBy(before, take(cut, s)), sortBy(before, drop(cut, s)));
}

function isPairwise(related: Binary, s: List): boolean {
  return s.every((x, i) => {
    const follows = related(x);
    chargeItems(s.length - i);
    return s.every((y, j) => j <= i || follows(y));
  });
}

function infixIndex(s: List, t: List): number {
  chargeItems(s.length * t.length);
  const found = Array.from({ length: t.length + 1 }).findIndex((_, i) => equal(s, t.slice(i, i + s.length)));
  return found < 0 ? t.length + 1 : found;
}

function isPermutation(s: List, t: List): boolean {
  if (s.length !== t.length) return false;
  return typeof s[0] === "object"
    ? equal(multisetOf(s), multisetOf(t))
    : equal(s.toSorted(compare), t.toSorted(compare));
}

const isSubsequence = (s: List, t: List): boolean =>
  t.reduce<number>((found, y) => (found < s.length && equal(s[found], y) ? found + 1 : found), 0) === s.length;

export const SEQUENCES: readonly Row[] = [
  nullary("nil Nil : seq a", []),
  op("cons Cons : a -> seq a -> seq a", (x: unknown, s: List) => [x].concat(s), {
    split: (s: List) => (s.length > 0 ? [[s[0], drop(1, s)]] : []),
  }),
  op("rcons : seq a -> a -> seq a", (s: List, x: unknown) => [...s, x], {
    split: (s: List) => (s.length > 0 ? [[s.slice(0, -1), s.at(-1)]] : []),
  }),
  op("cat app append : seq a -> seq a -> seq a", (s: List, t: List) => s.concat(t), { split: cuts }),
  op("size length : seq a -> nat", (s: List) => s.length, INSTANT),
  op("nilp null : seq a -> bool", (s: List) => s.length === 0, INSTANT),
  op("in_tuple tval : seq a -> seq a", (s: List) => s, INSTANT),
  op("nth : a -> seq a -> nat -> a", (fallback: unknown, s: List, i: Natural) => s[Number(i)] ?? fallback, INSTANT),
  op("head : a -> seq a -> a", (fallback: unknown, s: List) => s[0] ?? fallback, INSTANT),
  op("last : a -> seq a -> a", (fallback: unknown, s: List) => s.at(-1) ?? fallback, INSTANT),
  op("ohead hd_error : seq a -> option a", (s: List) => take(1, s), INSTANT),
  op("behead tl : seq a -> seq a", (s: List) => drop(1, s)),
  op("belast : a -> seq a -> seq a", (x: unknown, s: List) => [x, ...s].slice(0, -1)),
  op("set_nth : a -> seq a -> nat -> a -> seq a", setNth),
  op("take firstn : nat -> seq a -> seq a", take),
  op("drop skipn : nat -> seq a -> seq a", drop),
  op("rev : seq a -> seq a", (s: List) => s.toReversed()),
  op("catrev rev_append : seq a -> seq a -> seq a", (s: List, t: List) => s.toReversed().concat(t)),
  op("rot : nat -> seq a -> seq a", rot),
  op("rotr : nat -> seq a -> seq a", (n: Natural, s: List) => rot(subtract(s.length, n), s)),
  op("nseq replicate : nat -> a -> seq a", (n: Natural, x: unknown) => tabulate(n, () => x)),
  op("ncons : nat -> a -> seq a -> seq a", (n: Natural, x: unknown, s: List) => tabulate(n, () => x).concat(s)),
  op("iota : nat -> nat -> seq nat", iota),
  op("upt index_iota interval : nat -> nat -> seq nat", (from: Natural, to: Natural) => iota(from, subtract(to, from))),
  op("mkseq : (nat -> a) -> nat -> seq a", (f: Unary, n: Natural) => tabulate(n, f)),
  op("map : (a -> b) -> seq a -> seq b", (f: Unary, s: List) => s.map((x) => f(x))),
  op("pmap : (a -> option b) -> seq a -> seq b", (f: Unary<List>, s: List) => s.flatMap((x) => f(x))),
  op("filter : pred a -> seq a -> seq a", (p: Unary, s: List) => s.filter((x) => p(x))),
  op("mask : bitseq -> seq a -> seq a", (kept: List, s: List) => s.filter((_, i) => kept[i])),
  op("count : pred a -> seq a -> nat", (p: Unary, s: List) => s.filter((x) => p(x)).length),
  op("count_mem : a -> seq a -> nat", count),
  op("find : pred a -> seq a -> nat", find),
  op("index : a -> seq a -> nat", index),
  op("has list_ex existsb Exists : pred a -> seq a -> bool", (p: Unary, s: List) => s.some((x) => p(x))),
  op("all list_all forallb Forall : pred a -> seq a -> bool", (p: Unary, s: List) => s.every((x) => p(x))),
  op(
    "all2 list_all2 Forall2 : (a -> b -> bool) -> seq a -> seq b -> bool",
    (related: Binary, s: List, t: List) => s.length === t.length && s.every((x, i) => related(x)(t[i])),
  ),
  op("in_mem In in_dec : a -> seq a -> bool", (x: unknown, s: List) => includes(s, x)),
  op("mem mem_seq : seq a -> a -> bool", includes),
  op("sub_mem incl : rel (seq a)", (s: List, t: List) => includesAll(t, s)),
  op("eq_mem : rel (seq a)", (s: List, t: List) => includesAll(t, s) && includesAll(s, t)),
  op("uniq distinct NoDup : seq a -> bool", (s: List) => withoutRepeats(s).length === s.length),
  op("undup remdups nodup : seq a -> seq a", withoutRepeats),
  op("rem remove1 : a -> seq a -> seq a", (x: unknown, s: List) => s.toSpliced(index(x, s), 1)),
  op("constant : seq a -> bool", (s: List) => s.every((x) => equal(x, s[0]))),
  op("perm_eq perm Permutation : rel (seq a)", isPermutation),
  op("subseq : rel (seq a)", isSubsequence),
  op("zip combine : seq a -> seq b -> seq (a * b)", zip),
  op("unzip1 : seq (a * b) -> seq a", (pairs: readonly List[]) => pairs.map(([x]) => x)),
  op("unzip2 : seq (a * b) -> seq b", (pairs: readonly List[]) => pairs.map(([, y]) => y)),
  op("flatten concat : seq (seq a) -> seq a", flatten),
  op("shape : seq (seq a) -> seq nat", (lists: readonly List[]) => lists.map((s) => s.length)),
  op("reshape : seq nat -> seq a -> seq (seq a)", reshape),
  op("sumn sum_list list_sum : seq nat -> nat", (s: Naturals) => s.reduce(add, 0)),
  op("prod_list : seq nat -> nat", (s: Naturals) => s.reduce(multiply, 1)),
  op("big_max list_max : seq nat -> nat", (s: Naturals) => s.reduce(larger, 0)),
  op("foldr fold_right : (a -> b -> b) -> b -> seq a -> b", (f: Binary, z: unknown, s: List) =>
    s.reduceRight((y, x) => f(x)(y), z),
  ),
  op("foldl : (b -> a -> b) -> b -> seq a -> b", (f: Binary, z: unknown, s: List) => s.reduce((y, x) => f(y)(x), z)),
  op("scanl : (b -> a -> b) -> b -> seq a -> seq b", scan),
  op("pairmap : (a -> a -> b) -> a -> seq a -> seq b", (f: Binary, x: unknown, s: List) =>
    s.map((y, i) => f(s[i - 1] ?? x)(y)),
  ),
  op("path : rel a -> a -> seq a -> bool", (related: Binary, x: unknown, s: List) => isPath(related, [x, ...s])),
  op("sorted Sorted LocallySorted : rel a -> seq a -> bool", isPath),
  op("merge : rel a -> seq a -> seq a -> seq a", merge),
  op("pairwise StronglySorted ForallOrdPairs sorted_wrt : rel a -> seq a -> bool", isPairwise),
  op("seq.prefix : rel (seq a)", (s: List, t: List) => equal(s, take(s.length, t))),
  op("infix_index : seq a -> seq a -> nat", infixIndex),
  op("sort : rel a -> seq a -> seq a", sortBy),
];
