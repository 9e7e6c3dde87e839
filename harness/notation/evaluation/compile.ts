// Terms become closures over a frame. Nothing here generates code: a statement stays data.
import { Set as FiniteSet } from "immutable";
import {
  argumentsOf,
  type Bound,
  type Call,
  type Core,
  type Defined,
  type Evaluator,
  type Frame,
  type Match,
  type Variable,
} from "../core.js";
import { and, Doubt, doubtOf, equivalent, not, or, type Truth, unspecified } from "../values/doubt.js";
import { charge, ITEMS_PER_UNIT } from "../values/meter.js";
import type { Unary } from "../values/values.js";
import { compileArm } from "./patterns.js";
import { compileCollection, compileQuantifier } from "./quantifiers.js";
import { compileRelation, deriving } from "./relations.js";
import type { Compiler } from "./search-plan.js";

export const COMPILER: Compiler = { compile, compileTruth, deriving: (facts, open) => deriving(COMPILER, facts, open) };

export function compile(term: Core): Evaluator {
  if (term.kind === "value") return () => term.value;
  if (term.kind === "variable") {
    const { slot } = term.variable;
    return (frame) => frame[slot];
  }
  if (term.kind === "match") return compileMatch(term);
  const logical = compileLogic(term);
  if (!logical) return term.kind === "call" ? compileCall(term) : compileBinder(term);
  return (frame) => {
    const truth = logical(frame);
    if (truth instanceof Doubt) throw truth;
    return truth;
  };
}

/** A proposition, whose doubts are values: `A ∧ B` is false where `B` is, even if `A` reads out of range. */
export function compileTruth(term: Core): Evaluator<Truth> {
  const logical = compileLogic(term);
  if (logical) return logical;
  const evaluate = compile(term);
  // A guess is about the proposition that made it, and says nothing of a term around that.
  const passesGuess = term.kind === "call" && term.operation.origin === "file";
  return (frame) => {
    try {
      return evaluate(frame) as boolean;
    } catch (thrown) {
      return passesGuess ? doubtOf(thrown) : doubtOf(thrown).guessing(undefined);
    }
  };
}

function compileLogic(term: Core): Evaluator<Truth> | undefined {
  if (term.kind === "binder")
    return ["forall", "exists"].includes(term.binder) ? compileQuantifier(COMPILER, term) : undefined;
  const operands = argumentsOf(term, "negb", "andb", "orb", "implies", "implb", "iff");
  if (!operands || term.kind !== "call") return undefined;
  const [left, right] = operands.map(compileTruth);
  const { name } = term.operation;
  if (name === "negb") return (frame) => not(left(frame));
  if (name === "iff") return (frame) => equivalent(left(frame), right(frame));
  const [decisive, join] = name === "andb" ? [false, and] : [true, or];
  const first: Evaluator<Truth> = name.startsWith("impl") ? (frame) => not(left(frame)) : left;
  return (frame) => {
    const truth = first(frame);
    return truth === decisive ? truth : join(truth, right(frame));
  };
}

type Run = (...args: unknown[]) => unknown;

/** Nested functions as one: the slots of their parameters, and the body under them all. */
function parametersOf(term: Core): { readonly slots: number[]; readonly body: Core } {
  if (term.kind !== "binder" || term.binder !== "lambda") return { slots: [], body: term };
  const { slots, body } = parametersOf(term.body);
  return { slots: [term.variable.slot, ...slots], body };
}

/** The function that waits for the parameters from the `i`th on. */
function closure(slots: readonly number[], body: Evaluator, captured: Frame, i = 0): Unary {
  return (argument) => {
    charge(1);
    const own = captured.slice();
    own[slots[i]] = argument;
    return i + 1 === slots.length ? body(own) : closure(slots, body, own, i + 1);
  };
}

const compiled = new WeakMap<Defined, Run>();
/** By the variable that names it, the function whose body is being compiled. It calls itself without closures. */
const selves = new WeakMap<Variable, { readonly slots: readonly number[]; evaluate?: Evaluator }>();

function compileDefined(defined: Defined): Run {
  const existing = compiled.get(defined);
  if (existing) return existing;
  const { captured, self } = defined;
  const { slots, body } = parametersOf(defined.body);
  const own: NonNullable<ReturnType<typeof selves.get>> = { slots };
  selves.set(self, own);
  const evaluate = compile(body);
  own.evaluate = evaluate;
  const filled = [...captured.map(({ slot }) => slot), ...slots];
  const length = Math.max(self.slot, ...filled) + 1;
  const run: Run = (...args) => {
    const frame: Frame = new Array(length).fill(undefined);
    for (let i = 0; i < filled.length; i++) frame[filled[i]] = args[i];
    frame[self.slot] = slots.length > 0 ? closure(slots, evaluate, frame) : (x: unknown) => (value as Unary)(x);
    const value = evaluate(frame);
    return args.slice(filled.length).reduce((f, argument) => (f as Unary)(argument), value);
  };
  compiled.set(defined, run);
  return run;
}

function compileRecursion(term: Call): Evaluator | undefined {
  const written: Core[] = [];
  let head: Core = term;
  for (let parts = argumentsOf(head, "@"); parts; parts = argumentsOf(head, "@")) {
    written.unshift(parts[1]);
    head = parts[0];
  }
  const self = head.kind === "variable" ? selves.get(head.variable) : undefined;
  if (self?.slots.length !== written.length) return undefined;
  const args = written.map(compile);
  return (frame) => {
    charge(args.length);
    const own = frame.slice();
    for (let i = 0; i < args.length; i++) own[self.slots[i]] = args[i](frame);
    return self.evaluate?.(own);
  };
}

function compileCall(term: Call): Evaluator {
  const recursion = compileRecursion(term);
  if (recursion) return recursion;
  const args = term.args.map(compile);
  const { instant, origin } = term.operation;
  const written = term.operation.run;
  const run =
    typeof written === "function"
      ? (written as Run)
      : "rules" in written
        ? compileRelation(COMPILER, term)
        : compileDefined(written);
  if (argumentsOf(term, "if")) return (frame) => args[args[0](frame) ? 1 : 2](frame);
  const costOf = origin === "library" && !instant ? scanningCost : () => 0;
  const [first, second] = args;
  if (args.length === 1 || args.length === 2) {
    return (frame) => {
      const [a, b] = [first(frame), second?.(frame)];
      charge(1 + costOf(a) + costOf(b));
      return args.length === 2 ? run(a, b) : run(a);
    };
  }
  return (frame) => {
    const values = args.map((argument) => argument(frame));
    charge(values.reduce<number>((total, value) => total + costOf(value), 1));
    return run(...values);
  };
}

const SET_ITEM_COST = 8;

function scanningCost(value: unknown): number {
  if (typeof value !== "object") return 0;
  return (
    (Array.isArray(value) ? value.length : FiniteSet.isSet(value) ? value.size * SET_ITEM_COST : 0) / ITEMS_PER_UNIT
  );
}

function compileBinder(term: Bound): Evaluator {
  if (term.binder === "collect") return compileCollection(COMPILER, term);
  const { slots, body } = parametersOf(term);
  const evaluate = compile(body);
  return (frame) => closure(slots, evaluate, frame.slice());
}

function compileMatch(term: Match): Evaluator {
  const subjects = term.subjects.map(compile);
  const arms = term.arms.map(({ patterns, body }) => ({ matches: compileArm(compile, patterns), body: compile(body) }));
  return (frame) => {
    const values = subjects.map((subject) => subject(frame));
    for (const { matches, body } of arms) if (matches(frame, values)) return body(frame);
    return unspecified("no pattern matches");
  };
}
