// JavaScript's operators, where they mean what the provers' do.
import { NAT } from "../../notation/sorts/sort.js";
import { refuse } from "../not-derived.js";
import { isAtMost } from "../terms/bounds.js";
import { type Term, word } from "../terms/term.js";
import type { Word } from "../terms/words.js";
import type { Evaluation } from "./evaluation.js";
import { numeral, scalar, termOf, truthOf } from "./values.js";

const ON_NATURALS: Readonly<Record<string, Word>> = {
  "<": "less",
  "<=": "atMost",
  ">": "greater",
  ">=": "atLeast",
  "+": "plus",
  "-": "minus",
  "*": "times",
  "%": "mod",
  "**": "power",
};

/** A real number that has a meaning in the notation only once it is rounded down. */
export class Unrounded {
  constructor(readonly floor: Term) {}
}

const isPrimitive = (value: unknown): boolean => value !== Object(value);

export function positive(evaluation: Evaluation, term: Term): Term {
  return isAtMost(evaluation.facts, numeral(1), term) ? term : refuse("a divisor or a logarithm's argument may be 0");
}

export function negation(evaluation: Evaluation, value: unknown): boolean | Term {
  if (typeof value === "boolean") return !value;
  const term = strictTruthOf(evaluation, value);
  return term.is("not") ? term.args[0] : word("not", term);
}

/** To an operator a claim such as `equal(a, b)` is an object, and so true whatever it says. */
export function strictTruthOf(evaluation: Evaluation, value: unknown): Term {
  return typeof value === "object" && value !== null && "holds" in value
    ? refuse("it takes a claim for a boolean")
    : truthOf(evaluation, value);
}

export function binary(evaluation: Evaluation, operator: string, left: unknown, right: unknown): unknown {
  if (operator === "!==") return negation(evaluation, binary(evaluation, "===", left, right));
  if (operator === "===") {
    if (isPrimitive(left) && isPrimitive(right)) return left === right;
    return word("equal", scalar(strictTerm(evaluation, left)), scalar(strictTerm(evaluation, right)));
  }
  const [a, b] = [left, right].map((side) => termOf(evaluation, side instanceof Unrounded ? side.floor : side, NAT));
  if (operator === "/" && !(right instanceof Unrounded)) return new Unrounded(word("div", a, positive(evaluation, b)));
  if (left instanceof Unrounded || right instanceof Unrounded) refuse("it computes with real numbers");
  if (operator === "-" && !isAtMost(evaluation.facts, b, a)) refuse("a subtraction may go below 0, unlike monus");
  if (operator === "%") positive(evaluation, b);
  return word(ON_NATURALS[operator] ?? refuse(`it uses the operator ${operator}`), a, b);
}

const strictTerm = (evaluation: Evaluation, value: unknown): Term =>
  typeof value === "object" && value !== null && "holds" in value
    ? strictTruthOf(evaluation, value)
    : termOf(evaluation, value);

export function joined(evaluation: Evaluation, head: "and" | "or", parts: readonly unknown[]): Term {
  const terms = parts
    .map((part) => truthOf(evaluation, part))
    .filter((term) => !term.is(head === "and" ? "true" : "false"));
  if (terms.length === 0) return word(head === "and" ? "true" : "false");
  return terms.reduceRight((rest, term) => word(head, term, rest));
}
