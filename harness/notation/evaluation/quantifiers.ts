// Quantifiers inside a statement. One that is bounded is decided; any other is searched, and then only guessed at.
import { argumentsOf, type Bound, type Core, conjunctsOf, type Evaluator, type Frame, type Variable } from "../core.js";
import { and, Doubt, doubtOf, not, type Truth } from "../values/doubt.js";
import { setOf } from "../values/values.js";
import { guardsOf } from "./facts.js";
import { type Compiler, planSearch, type SearchPlan } from "./search-plan.js";

/** The variables of directly nested binders of one kind, and the body under them. */
function opened(term: Core, binder: Bound["binder"]): { readonly variables: Variable[]; readonly body: Core } {
  if (term.kind === "binder" && term.binder === binder) {
    const { variables, body } = opened(term.body, binder);
    return { variables: [term.variable, ...variables], body };
  }
  // `∀i. A ⟶ (∀j. B)` is `∀i j. A ⟶ B`, and what `B` assumes of `j` may bound `i`.
  const [guard, rest] = (binder !== "collect" && argumentsOf(term, binder === "forall" ? "implies" : "andb")) || [];
  if (!guard || term.kind !== "call") return { variables: [], body: term };
  const { variables, body } = opened(rest, binder);
  return { variables, body: { ...term, args: [guard, body] } };
}

const unbounded = ({ name }: Variable, guess?: boolean): Doubt =>
  new Doubt("undecided", `nothing bounds ${name}, so only some of its values were searched`, guess);

function planned(compiler: Compiler, term: Bound): SearchPlan & { readonly body: Core } {
  const { variables, body } = opened(term, term.binder);
  return { ...planSearch(compiler, variables, guardsOf(body, term.binder === "forall"), body), body };
}

export const isUnbounded = (compiler: Compiler, term: Bound): boolean => planned(compiler, term).sampled !== undefined;

export function compileQuantifier(compiler: Compiler, term: Bound): Evaluator<Truth> {
  const universal = term.binder === "forall";
  const { visit, sampled, body } = planned(compiler, term);
  const test = compiler.compileTruth(body);
  // `∃x. P` is decided as `¬ ∀x. ¬ P`.
  const oriented = (truth: Truth): Truth => (universal ? truth : not(truth));
  return (frame) => {
    let all: Truth = sampled ? unbounded(sampled, true) : true;
    try {
      visit(frame, () => {
        all = and(all, oriented(test(frame)));
        return all === false;
      });
    } catch (thrown) {
      return doubtOf(thrown).guessing(undefined);
    }
    return oriented(all);
  };
}

export function compileCollection(compiler: Compiler, term: Bound): Evaluator {
  const { variables, body } = opened(term, "collect");
  const [condition, member] = argumentsOf(body, "pair") ?? [];
  const { visit, sampled } = planSearch(compiler, variables, conjunctsOf(condition), condition);
  const [holds, valueOfMember] = [condition, member].map(compiler.compile);
  return (frame: Frame) => {
    if (sampled) throw new Doubt("undecided", `nothing bounds ${sampled.name}, so its set may be infinite`);
    const members: unknown[] = [];
    visit(frame, () => {
      if (holds(frame)) members.push(valueOfMember(frame));
      return false;
    });
    return setOf(members);
  };
}
