// From the values that code works on to terms.
import { Set as FiniteSet } from "immutable";
import { color, dtree, suffixType } from "../../../spec/sorts.js";
import { sortOfShape } from "../../notation/sorts/shapes.js";
import { BOOL, functionSort, isSort, known, NAT, type Sort, sortNamed, Unknown } from "../../notation/sorts/sort.js";
import { demanded, refuse } from "../not-derived.js";
import { arrowsOf, ofSort, Term, variable, word } from "../terms/term.js";
import { signatureOf, type Word } from "../terms/words.js";
import { Callable, type Evaluation } from "./evaluation.js";

const CONSTRUCTORS: ReadonlyMap<string, Term> = new Map([
  ...["Red", "Black"].map((name) => [name, new Term("name", name, [], sortOfShape(color))] as const),
  ...["L", "S"].map((name) => [name, new Term("name", `${name}_type`, [], sortOfShape(suffixType))] as const),
]);

export const numeral = (n: number): Term =>
  Number.isSafeInteger(n) && n >= 0 ? new Term("name", String(n), [], NAT) : refuse(`${n} is not a natural number`);

export const isFunction = (value: unknown): boolean => typeof value === "function" || value instanceof Callable;

export const isRecord = (value: unknown): value is Readonly<Record<string, unknown>> =>
  typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));

export const listTerm = (items: readonly Term[]): Term =>
  items.reduceRight((rest, item) => word("cons", item, rest), word("nil"));

export const lambda = (bound: Term, body: Term): Term =>
  new Term("lambda", "", [bound, body], functionSort([bound.sort], body.sort));

export function termOf(evaluation: Evaluation, value: unknown, expected: Sort = new Unknown()): Term {
  return ofSort(converted(evaluation, demanded(value), expected), expected);
}

export const truthOf = (evaluation: Evaluation, value: unknown): Term => termOf(evaluation, value, BOOL);

function converted(evaluation: Evaluation, value: unknown, expected: Sort): Term {
  if (value instanceof Term) return value.is("members") && isSort(expected, "set") ? value.args[0] : value;
  if (typeof value === "number") return numeral(value);
  if (typeof value === "boolean") return word(value ? "true" : "false");
  if (typeof value === "string") return CONSTRUCTORS.get(value) ?? refuse("it works on text");
  if (Array.isArray(value)) return arrayTerm(evaluation, value, expected);
  if (isFunction(value)) return functionTerm(evaluation, evaluation.callable(value), expected);
  if (FiniteSet.isSet(value)) return word("set", listTerm([...value].map((item) => termOf(evaluation, item))));
  if (isRecord(value)) return recordTerm(evaluation, value);
  return refuse("it uses a value that the notation lacks");
}

/** JavaScript has one kind of array for lists and for tuples. Where nothing tells, items of one sort make a list. */
function arrayTerm(evaluation: Evaluation, items: readonly unknown[], expected: Sort): Term {
  const { name, args: [first = new Unknown(), second] = [] } = known(expected) ?? {};
  if (name === "*" && items.length > 1) {
    const rest = items.length === 2 ? items[1] : items.slice(1);
    return word("pair", termOf(evaluation, items[0], first), termOf(evaluation, rest, second));
  }
  const terms = items.map((item) => termOf(evaluation, item, name ? first : undefined));
  const isMixed = new Set(terms.flatMap(({ sort }) => known(sort)?.name ?? [])).size > 1;
  return isMixed ? terms.reduceRight((rest, item) => word("pair", item, rest)) : listTerm(terms);
}

function functionTerm(evaluation: Evaluation, f: Callable, expected: Sort): Term {
  const arrows = isSort(expected, "->") ? arrowsOf(expected) : [...f.parameters, ""].map(() => new Unknown());
  const bound = arrows.slice(0, -1).map((sort, i) => variable(f.parameters[i] ?? "x", sort));
  return bound.reduceRight((body, x) => lambda(x, body), termOf(evaluation, f.call(bound), arrows.at(-1)));
}

function recordTerm(evaluation: Evaluation, record: Readonly<Record<string, unknown>>): Term {
  if ("holds" in record) return truthOf(evaluation, record.holds);
  const constructed = (name: string, sorts: readonly Sort[], ...args: unknown[]): Term =>
    named(evaluation, name, functionSort(sorts.slice(0, -1), sorts[args.length]), args);
  if (Object.keys(record).sort().join() === "children,label") {
    const label = new Unknown();
    const tree = sortNamed("tree", label);
    return constructed("Node", [label, sortNamed("seq", tree), tree], record.label, record.children);
  }
  const tree = sortOfShape(dtree);
  if (record.kind === "leaf") return constructed("Bleaf", [sortNamed("seq", BOOL), tree], record.bits);
  if (record.kind !== "node") refuse("it uses a record that the notation lacks");
  const sorts = [sortOfShape(color), tree, sortNamed("*", NAT, NAT), tree, tree];
  return constructed("Bnode", sorts, record.color, record.left, [record.num, record.ones], record.right);
}

/** Terms go first and plain data last, since the sorts of the former tell how to read the latter. */
function argumentTerms(evaluation: Evaluation, args: readonly unknown[], sorts: readonly Sort[]): Term[] {
  if (args.length < sorts.length - 1) refuse("a call lacks an argument");
  const turnOf = (i: number): number => (args[i] instanceof Term ? 0 : isFunction(args[i]) ? 1 : 2);
  const terms: Term[] = [];
  for (const i of [...sorts.slice(1).keys()].sort((i, j) => turnOf(i) - turnOf(j))) {
    const [value, sort] = [args[i], sorts[i]];
    const standsForSet = isSort(sort, "set") && value instanceof Term && isSort(value.sort, "seq");
    terms[i] = termOf(evaluation, standsForSet ? setOf(value) : value, sort);
  }
  return terms;
}

export const setOf = (items: Term): Term => (items.is("members") ? items.args[0] : word("set", items));

export const applied = (evaluation: Evaluation, head: Word, ...args: readonly unknown[]): Term =>
  word(head, ...argumentTerms(evaluation, args, arrowsOf(signatureOf(head))));

/** A definition or a constructor, with all its arguments. */
export function named(evaluation: Evaluation, name: string, sort: Sort, args: readonly unknown[]): Term {
  const sorts = arrowsOf(sort);
  return new Term("name", name, argumentTerms(evaluation, args, sorts), sorts[sorts.length - 1]);
}

/** `===`, `includes` and sets compare lists and records by identity, which no prover does. */
export function scalar(term: Term): Term {
  const { name = "nat", shape } = known(term.sort) ?? {};
  return name === "nat" || name === "bool" || shape?.kind === "enum" ? term : refuse("it compares objects by identity");
}
