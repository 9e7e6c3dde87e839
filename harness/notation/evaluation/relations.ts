// Inductive predicates where a statement uses them: as truth values, and as the range of a quantifier.
import type { Call, Core, Variable } from "../core.js";
import { derive } from "./derivations.js";
import { Modes, nextPremise } from "./rule-plans.js";
import type { Compiler, Step } from "./search-plan.js";

const modes = new WeakMap<Call["operation"], Modes>();

export function modesFor(compiler: Compiler, { operation }: Call): Modes {
  const found = modes.get(operation) ?? new Modes(compiler);
  modes.set(operation, found);
  return found;
}

export function compileRelation(compiler: Compiler, term: Call): (...args: unknown[]) => boolean {
  const { mode } = modesFor(compiler, term).premise(term, new Set());
  return (...args) => {
    const { found, doubt } = derive(mode, args);
    if (doubt) throw doubt;
    return found.length > 0;
  };
}

/** Values from the derivations of a predicate of which a list or a tree is given, as in `∃v. eval e v`. */
export function deriving(compiler: Compiler, facts: readonly Core[], open: Set<Variable>): Step | undefined {
  const next = nextPremise(facts, open);
  if (!next?.isLed) return undefined;
  const { mode, inputs, matches } = modesFor(compiler, next.fact).premise(next.fact, open);
  return (frame, stop) => {
    const { found, doubt } = derive(
      mode,
      inputs.map((input) => input?.(frame)),
    );
    if (found.some(({ args }) => matches(frame, args, stop))) return true;
    if (doubt) throw doubt;
    return false;
  };
}
