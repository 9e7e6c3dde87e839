// The fields and methods of lists, sets, tuples and trees, where the receiver is a term.
import { isSort, known, listSort, NAT, type Sort, sortNamed, Unknown } from "../../notation/sorts/sort.js";
import { deferred, refuse } from "../not-derived.js";
import { isAtMost } from "../terms/bounds.js";
import { mentions, ofSort, Term, variable, word } from "../terms/term.js";
import type { Word } from "../terms/words.js";
import { Callable, type Evaluation, Frozen } from "./evaluation.js";
import { applied, lambda, listTerm, numeral, scalar, setOf, termOf, truthOf } from "./values.js";

function itemSort(items: Term, container = "seq"): Sort {
  const item = new Unknown();
  ofSort(items, sortNamed(container, item));
  return item;
}

/** Whatever can be iterated, as a list. */
export function listOf(evaluation: Evaluation, value: unknown): Term {
  if (value instanceof Frozen) return listOf(evaluation, value.items);
  if (value instanceof Term && isSort(value.sort, "set")) {
    scalar(variable("", itemSort(value, "set")));
    return word("members", value);
  }
  return termOf(evaluation, value, listSort(new Unknown()));
}

export function partsOfTuple(tuple: Term): Term[] {
  if (!isSort(tuple.sort, "*")) return [tuple];
  const [first, rest] = tuple.is("pair") ? tuple.args : [word("fst", tuple), word("snd", tuple)];
  return [first, ...partsOfTuple(rest)];
}

/** `xs[i]` has no value past the end, as in Isabelle. MathComp's `nth` has one, so there the index must be inside. */
export function itemAt(evaluation: Evaluation, items: Term, index: unknown): Term {
  if (isSort(items.sort, "*"))
    return partsOfTuple(items)[index as number] ?? refuse("it reads a tuple at a position that is not fixed");
  if (evaluation.syntax === "isabelle") return applied(evaluation, "at", items, index);
  const fallback = { nat: 0, bool: false }[known(itemSort(items))?.name ?? ""];
  const isInside = isAtMost(evaluation.facts, termOf(evaluation, index, NAT), word("length", items), 1);
  if (fallback === undefined || !isInside) refuse("it reads a list by an index, with no default");
  return applied(evaluation, "nth", fallback, items, index);
}

/** `every`, `some`, `map` and `filter`. A callback that reads its index ranges over the indices. */
export function across(evaluation: Evaluation, head: Word, items: Term, callback: unknown, withIndex = true): Term {
  const f = evaluation.callable(callback);
  const byIndex = withIndex && f.parameters.length > 1;
  if (byIndex && head === "filter") refuse("it filters by position");
  const range = byIndex ? word("upt", numeral(0), word("length", items)) : items;
  const bound = variable(f.parameters[Number(byIndex)] ?? "x", itemSort(range));
  const body = evaluation.assuming(word("occurs", bound, range), () => {
    const result = f.call(byIndex ? [deferred(() => itemAt(evaluation, items, bound)), bound] : [bound]);
    return head === "map" ? termOf(evaluation, result) : truthOf(evaluation, result);
  });
  const isInclusion = head === "all" && body.is("occurs") && body.args[0] === bound && !mentions(body.args[1], bound);
  if (isInclusion && evaluation.syntax === "isabelle") return word("subset", setOf(range), setOf(body.args[1]));
  return word(head, lambda(bound, body), range);
}

export function concatenated(front: Term, back: Term): Term {
  if (back.is("nil")) return ofSort(front, back.sort);
  if (front.is("nil")) return ofSort(back, front.sort);
  if (front.is("cons")) return word("cons", front.args[0], concatenated(front.args[1], back));
  return word("append", front, back);
}

type Method = (evaluation: Evaluation, receiver: Term, ...args: unknown[]) => unknown;

const ranging =
  (head: Word): Method =>
  (evaluation, items, callback) =>
    across(evaluation, head, items, callback);

const folding =
  (head: Word): Method =>
  (evaluation, items, callback, start) => {
    const f = evaluation.callable(callback);
    if (f.parameters.length > 2 || start === undefined) refuse("it folds with an index, or with no start");
    const swapped = new Callable(f.parameters.toReversed(), (args) => f.call(args.toReversed()));
    return applied(evaluation, head, head === "foldl" ? f : swapped, termOf(evaluation, start), items);
  };

const LIST_METHODS: Readonly<Record<string, Method>> = {
  every: ranging("all"),
  some: ranging("some"),
  map: ranging("map"),
  filter: ranging("filter"),
  flatMap: (evaluation, items, callback) => word("flatten", across(evaluation, "map", items, callback)),
  reduce: folding("foldl"),
  reduceRight: folding("foldr"),
  includes: (evaluation, items, item) => word("occurs", scalar(termOf(evaluation, item)), items),
  keys: (_, items) => word("upt", numeral(0), word("length", items)),
  flat: (_, items) => word("flatten", items),
  toReversed: (_, items) => word("rev", items),
  concat: (evaluation, items, back) => concatenated(items, termOf(evaluation, back, items.sort)),
  slice(evaluation, items, from, to) {
    const front = to === undefined ? items : applied(evaluation, "take", to, items);
    return from === 0 ? front : applied(evaluation, "drop", from, front);
  },
};

const memberTerm = (evaluation: Evaluation, value: unknown, set: Term): Term =>
  value instanceof Frozen ? termOf(evaluation, value.items, itemSort(set, "set")) : scalar(termOf(evaluation, value));

const between =
  (head: Word): Method =>
  (evaluation, set, other) =>
    applied(evaluation, head, set, Array.isArray(other) ? listOf(evaluation, other) : other);

const SET_METHODS: Readonly<Record<string, Method>> = {
  has: (evaluation, set, item) => word("member", memberTerm(evaluation, item, set), set),
  add: (evaluation, set, item) => word("insert", memberTerm(evaluation, item, set), set),
  every: (evaluation, set, callback) => across(evaluation, "all", listOf(evaluation, set), unary(evaluation, callback)),
  some: (evaluation, set, callback) => across(evaluation, "some", listOf(evaluation, set), unary(evaluation, callback)),
  filter: (evaluation, set, callback) =>
    setOf(across(evaluation, "filter", listOf(evaluation, set), unary(evaluation, callback))),
  isEmpty: (_, set) => word("equal", set, setOf(listTerm([]))),
  isSubset: between("subset"),
  union: between("union"),
  intersect: between("intersection"),
  subtract: between("difference"),
  equals: (evaluation, set, other) => word("equal", set, termOf(evaluation, other)),
  min: (_, set) => scalar(word("least", set)),
  max: (_, set) => scalar(word("greatest", set)),
};

function unary(evaluation: Evaluation, callback: unknown): Callable {
  const f = evaluation.callable(callback);
  return f.parameters.length > 1 ? refuse("a set's callback reads more than the member") : f;
}

function treeField(name: string, tree: Term): Term {
  const label = itemSort(tree, "tree");
  return new Term("name", `${name}_of_node`, [tree], name === "label" ? label : listSort(tree.sort));
}

export function memberOf(evaluation: Evaluation, term: Term, key: string): unknown {
  if (key === "length") return word("length", term);
  if (key === "size") return word("card", term);
  if (key === "holds") return truthOf(evaluation, term);
  if (key === "children" || key === "label") return treeField(key, term);
  const methods = isSort(term.sort, "set") ? SET_METHODS : LIST_METHODS;
  if (!Object.hasOwn(methods, key)) refuse(`it uses .${key}`);
  return new Callable([], (args) => {
    const most = key === "slice" || key.startsWith("reduce") ? 2 : methods[key].length - 2;
    return args.length > most ? refuse(`it uses .${key} with more arguments`) : methods[key](evaluation, term, ...args);
  });
}
