// Arrays and objects whose shape is known while their parts may be terms.
import { isSort } from "../../notation/sorts/sort.js";
import { demanded, refuse } from "../not-derived.js";
import { Term, word } from "../terms/term.js";
import { Callable, type Evaluation } from "./evaluation.js";
import { concatenated, itemAt, listOf, memberOf, partsOfTuple } from "./members.js";
import { joined, strictTruthOf } from "./operators.js";
import { numeral } from "./values.js";

const isTuple = (value: unknown): value is Term => value instanceof Term && isSort(value.sort, "*");

export const itemsOf = (tuple: Term | readonly unknown[]): readonly unknown[] =>
  tuple instanceof Term ? partsOfTuple(tuple) : tuple;

/** What `...rest` takes in a pattern. */
export function itemsFrom(evaluation: Evaluation, value: unknown, from: number): unknown {
  if (Array.isArray(value) || isTuple(value)) return itemsOf(value).slice(from);
  return from === 1 ? word("tl", listOf(evaluation, value)) : word("drop", numeral(from), listOf(evaluation, value));
}

/** The pieces one after another: an array if each has a known length, and otherwise a term. */
export function arrayOf(evaluation: Evaluation, pieces: readonly unknown[]): unknown {
  if (pieces.every((piece) => Array.isArray(piece) || isTuple(piece))) return pieces.flatMap(itemsOf);
  return pieces.map((piece) => listOf(evaluation, piece)).reduceRight((back, front) => concatenated(front, back));
}

function arrayMethod(evaluation: Evaluation, items: readonly unknown[], key: string): unknown {
  if (key !== "map" && key !== "every" && key !== "some") return memberOf(evaluation, listOf(evaluation, items), key);
  return new Callable([], ([callback]) => {
    const f = evaluation.callable(callback);
    const results = items.map((item, i) => f.call([item, i, items].slice(0, f.parameters.length)));
    if (key === "map") return results;
    const truths = results.map((result) => strictTruthOf(evaluation, result));
    return joined(evaluation, key === "every" ? "and" : "or", truths);
  });
}

export function fieldOf(evaluation: Evaluation, value: unknown, key: unknown): unknown {
  if (demanded(value) instanceof Term)
    return typeof key === "string" ? memberOf(evaluation, value as Term, key) : itemAt(evaluation, value as Term, key);
  if (Array.isArray(value)) {
    if (key instanceof Term) return itemAt(evaluation, listOf(evaluation, value), key);
    if (typeof key === "number") return value[key];
    if (typeof key === "string" && key !== "length") return arrayMethod(evaluation, value, key);
  }
  if (value !== Object(value) || key === Object(key) || !Object.hasOwn(value as object, key as string))
    refuse(typeof key === "string" ? `it uses .${key}` : "it looks a value up in a table");
  return Reflect.get(value as object, key as string);
}
