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
  freeVariablesOf,
  type Match,
} from "../core.js";
import { and, Doubt, doubtOf, equivalent, not, or, type Truth, unspecified } from "../values/doubt.js";
import { charge, chargeItems } from "../values/meter.js";
import type { Unary } from "../values/values.js";
import { compilePatterns } from "./patterns.js";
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

const compiled = new WeakMap<Defined, Run>();

function compileDefined(defined: Defined): Run {
  const { captured, self, body } = defined;
  const existing = compiled.get(defined);
  if (existing) return existing;
  const evaluate = compile(body);
  const run: Run = (...args) => {
    const frame: Frame = [];
    for (const [i, { slot }] of captured.entries()) frame[slot] = args[i];
    frame[self.slot] = (argument: unknown): unknown => (value as Unary)(argument);
    const value = evaluate(frame);
    return args.slice(captured.length).reduce((f, argument) => (f as Unary)(argument), value);
  };
  compiled.set(defined, run);
  return run;
}

function compileCall(term: Call): Evaluator {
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
  const scans = origin === "library" && !instant;
  return (frame) => {
    const values = args.map((argument) => argument(frame));
    charge(1);
    if (scans) for (const value of values) chargeItems(Array.isArray(value) ? value.length : sizeOfSet(value));
    return run(...values);
  };
}

const SET_ITEM_COST = 8;

const sizeOfSet = (value: unknown): number => (FiniteSet.isSet(value) ? value.size * SET_ITEM_COST : 0);

function compileBinder(term: Bound): Evaluator {
  if (term.binder === "collect") return compileCollection(COMPILER, term);
  const body = compile(term.body);
  const { slot } = term.variable;
  return (frame) => {
    const captured = frame.slice();
    return (argument: unknown) => {
      charge(1);
      const own = captured.slice();
      own[slot] = argument;
      return body(own);
    };
  };
}

function compileMatch(term: Match): Evaluator {
  const subjects = term.subjects.map(compile);
  const arms = term.arms.map(({ patterns, body }) => ({
    matches: compilePatterns(compile, patterns, new Set(patterns.flatMap(freeVariablesOf))),
    body: compile(body),
  }));
  return (frame) => {
    const values = subjects.map((subject) => subject(frame));
    const arm = arms.find(({ matches }) => matches(frame, values, () => true));
    return arm ? arm.body(frame) : unspecified("no pattern matches");
  };
}
