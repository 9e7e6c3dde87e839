// Claims, and the functions of JavaScript and of `immutable`, whose own code says nothing of their meaning.
import { Set as FiniteSet, List } from "immutable";
import { same } from "../../../spec/prelude/index.js";
import { textSet } from "../../../spec/suffix/library.js";
import { lastBucket } from "../../../spec/suffix/sais/alphabet.js";
import {
  allOf,
  asComparison,
  atMost,
  differ,
  equal,
  forEvery,
  iff,
  less,
  related,
} from "../../lemmas/engine/claims.js";
import { isSort, NAT } from "../../notation/sorts/sort.js";
import { refuse } from "../not-derived.js";
import { Term, word } from "../terms/term.js";
import type { Word } from "../terms/words.js";
import { type Evaluation, Frozen } from "./evaluation.js";
import { across, listOf } from "./members.js";
import { binary, joined, negation, positive, Unrounded } from "./operators.js";
import { applied, isRecord, scalar, setOf, termOf, truthOf } from "./values.js";

type BuiltIn = (evaluation: Evaluation, ...args: unknown[]) => unknown;

function equality(evaluation: Evaluation, left: unknown, right: unknown): Term {
  const arePaired = Array.isArray(left) && Array.isArray(right) && left.length === right.length && left.length > 1;
  if (!arePaired) return applied(evaluation, "equal", left, right);
  const parts = left.map((part, i) => equality(evaluation, part, right[i]));
  return joined(evaluation, "and", parts);
}

function every(evaluation: Evaluation, items: unknown, claimOf: unknown): Term {
  if (!Array.isArray(items)) return across(evaluation, "all", listOf(evaluation, items), claimOf, false);
  const claims = items.map((item) => evaluation.callable(claimOf).call([item]));
  return joined(evaluation, "and", claims);
}

const CLAIMS: readonly (readonly [object, BuiltIn])[] = [
  [equal, equality],
  [differ, (evaluation, left, right) => negation(evaluation, equality(evaluation, left, right))],
  [less, (evaluation, left, right) => binary(evaluation, "<", left, right)],
  [atMost, (evaluation, left, right) => binary(evaluation, "<=", left, right)],
  [iff, (evaluation, left, right) => word("equal", truthOf(evaluation, left), truthOf(evaluation, right))],
  [related, (_, _left, _relation, _right, holds) => holds],
  [asComparison, (evaluation, claim) => truthOf(evaluation, claim)],
  [allOf, (evaluation, ...claims) => joined(evaluation, "and", claims)],
  [forEvery, every],
];

const extreme =
  (head: Word): BuiltIn =>
  (evaluation, first, ...rest) =>
    rest.reduce((a, b) => applied(evaluation, head, a, b), termOf(evaluation, first, NAT));

function finiteSet(evaluation: Evaluation, items: unknown = []): Term {
  const list = listOf(evaluation, items);
  scalar(word("hd", list));
  return setOf(list);
}

const ofRecord =
  (read: (record: object) => unknown): BuiltIn =>
  (_, record) =>
    isRecord(record) ? read(record) : refuse("it lists the fields of a variable");

export const BUILT_INS: ReadonlyMap<object, BuiltIn> = new Map<object, BuiltIn>([
  ...CLAIMS.map(([claim, truth]): [object, BuiltIn] => [claim, (...args) => ({ holds: truth(...args) })]),
  [same, equality],
  [FiniteSet, finiteSet],
  [textSet, (evaluation, items) => setOf(listOf(evaluation, items))],
  [List, (_, items) => new Frozen(items)],
  [lastBucket, (evaluation, map, T) => evaluation.callable(map).call([word("greatest", finiteSet(evaluation, T))])],
  [Number, (evaluation, x) => (x instanceof Term && isSort(x.sort, "nat") ? x : applied(evaluation, "ofBool", x))],
  [Math.min, extreme("min")],
  [Math.max, extreme("max")],
  [Math.log2, (evaluation, n) => new Unrounded(word("log2", positive(evaluation, termOf(evaluation, n, NAT))))],
  [Math.floor, (evaluation, x) => (x instanceof Unrounded ? x.floor : termOf(evaluation, x, NAT))],
  [Object.values, ofRecord(Object.values)],
  [Object.entries, ofRecord(Object.entries)],
]);
