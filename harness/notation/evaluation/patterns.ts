import {
  argumentsOf,
  type Core,
  type Evaluator,
  type Frame,
  freeVariablesOf,
  type Operation,
  type Variable,
} from "../core.js";
import { charge } from "../values/meter.js";
import { equal, type List } from "../values/values.js";

const COPIED_PER_UNIT = 64;
const accepted = (): boolean => true;

type Compile = (term: Core) => Evaluator;

/** Fills the frame with each way to match in turn, until `accept` takes one. */
export type Matcher<Value = unknown> = (frame: Frame, value: Value, accept: () => boolean) => boolean;

/** The variables to which matching against this term gives values. */
export function solvedBy(pattern: Core): Variable[] {
  if (pattern.kind === "variable") return [pattern.variable];
  return pattern.kind === "call" && pattern.operation.split ? pattern.args.flatMap(solvedBy) : [];
}

/** `s ++ [:: x]` can be cut at one place only. */
function cutByLength(pattern: Core): Operation["split"] {
  const [front, back] = (argumentsOf(pattern, "cat") ?? []).map((part) => argumentsOf(part, "list")?.length);
  if (front === undefined && back === undefined) return undefined;
  return (items: List) => {
    const cut = front ?? items.length - (back ?? 0);
    return cut < 0 ? [] : [[items.slice(0, cut), items.slice(cut)]];
  };
}

/** Takes the variables that it binds out of `open`. A part that cannot be solved matches anything. */
export function compilePattern(compile: Compile, pattern: Core, open: Set<Variable>): Matcher {
  if (!freeVariablesOf(pattern).some((variable) => open.has(variable))) {
    const expected = compile(pattern);
    return (frame, value, accept) => equal(expected(frame), value) && accept();
  }
  if (pattern.kind === "variable") {
    open.delete(pattern.variable);
    return (frame, value, accept) => {
      frame[pattern.variable.slot] = value;
      return accept();
    };
  }
  const split = pattern.kind === "call" && (cutByLength(pattern) ?? pattern.operation.split);
  if (!split) return (_frame, _value, accept) => accept();
  const parts = compilePatterns(compile, pattern.args, open);
  return (frame, value, accept) => {
    charge(1);
    return split(value as never).some((values) => parts(frame, values, accept));
  };
}

export function compilePatterns(
  compile: Compile,
  patterns: readonly Core[],
  open: Set<Variable>,
): Matcher<readonly unknown[]> {
  const matchers = patterns.map((pattern) => compilePattern(compile, pattern, open));
  return (frame, values, accept) => {
    const from = (i: number): boolean =>
      i === matchers.length ? accept() : matchers[i](frame, values[i], () => from(i + 1));
    return from(0);
  };
}

/** The patterns of one arm of a `match`, whose first way to match is the only one that counts. */
export function compileArm(
  compile: Compile,
  patterns: readonly Core[],
  open = new Set(patterns.flatMap(freeVariablesOf)),
): (frame: Frame, values: List) => boolean {
  const tests = patterns.map((pattern): ((frame: Frame, value: unknown) => boolean) => {
    const isBuilt = pattern.kind === "call" && pattern.args.length > 0 && !argumentsOf(pattern, "cat");
    const split = isBuilt && pattern.operation.split;
    if (!split) {
      const matches = compilePattern(compile, pattern, open);
      return (frame, value) => matches(frame, value, accepted);
    }
    const parts = compileArm(compile, pattern.args, open);
    return (frame, value) => {
      // Taking a list apart copies it.
      charge(1 + (Array.isArray(value) ? value.length / COPIED_PER_UNIT : 0));
      const [values] = split(value as never);
      return values !== undefined && parts(frame, values);
    };
  });
  return (frame, values) => {
    for (let i = 0; i < tests.length; i++) if (!tests[i](frame, values[i])) return false;
    return true;
  };
}
