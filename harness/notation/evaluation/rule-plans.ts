// How to use one rule of an inductive predicate when some of its arguments are known: in which order its premises are
// tested or solved, and where each variable's values come from. Searching for a derivation and drawing one both follow it.
import {
  argumentsOf,
  type Call,
  type Core,
  type Evaluator,
  freeVariablesOf,
  type Relation,
  type Rule,
  reference,
  type Variable,
} from "../core.js";
import { applying } from "../library/index.js";
import { freshCopy, isSameSort, isSort, known, type Sort, type Unknown, unify } from "../sorts/sort.js";
import type { Truth } from "../values/doubt.js";
import { compilePatterns, type Matcher, solvedBy } from "./patterns.js";
import { type Compiler, counting, isClosedUnder, type Step, solving } from "./search-plan.js";

/** A predicate at one sort, with the arguments that are given. */
export interface Mode {
  readonly relation: Relation;
  readonly sort: Sort;
  readonly given: readonly boolean[];
  readonly plans: () => readonly RulePlan[];
}

export interface Premise {
  readonly mode: Mode;
  /** Evaluators for the given arguments. */
  readonly inputs: readonly (Evaluator | undefined)[];
  /** Takes the values of all the arguments. */
  readonly matches: Matcher<readonly unknown[]>;
}

export type RuleStep =
  | { readonly kind: "test"; readonly holds: Evaluator<Truth> }
  /** Every value that an equation, a membership or a bound leaves. */
  | { readonly kind: "choose"; readonly visit: Step }
  | ({ readonly kind: "derive" } & Premise)
  /** Nothing limits the variable, unless it is to be a `permuted` list. */
  | { readonly kind: "guess"; readonly slot: number; readonly sort: Sort; readonly permuted?: Evaluator };

export interface RulePlan {
  readonly rule: Rule;
  /** The given arguments stand in the frame from this slot on. */
  readonly firstInput: number;
  readonly steps: readonly RuleStep[];
  readonly outputs: readonly (Evaluator | undefined)[];
  /** The number of its premises that are derived. */
  readonly premises: number;
}

export const relationOf = (term: Core): Relation | undefined =>
  term.kind === "call" && "rules" in term.operation.run ? term.operation.run : undefined;

export function argumentSorts(sort: Sort): Sort[] {
  const [from, to] = isSort(sort, "->") ? (known(sort)?.args ?? []) : [];
  return from ? [from, ...argumentSorts(to)] : [];
}

/** Plans are made on first use, since a rule's premises lead back to its own predicate. */
export class Modes {
  private readonly all: Mode[] = [];

  constructor(private readonly compiler: Compiler) {}

  of(relation: Relation, sort: Sort, given: readonly boolean[]): Mode {
    const existing = this.all.find(
      (mode) => mode.relation === relation && `${mode.given}` === `${given}` && isSameSort(mode.sort, sort),
    );
    if (existing) return existing;
    let plans: RulePlan[] | undefined;
    const mode: Mode = {
      relation,
      sort,
      given,
      plans: () => {
        plans ??= relation.rules.map((rule) => this.plan(rule, mode));
        return plans;
      },
    };
    this.all.push(mode);
    return mode;
  }

  /** Takes the variables that the premise gives values out of `open`. */
  premise(fact: Call, open: Set<Variable>, sort: Sort = fact.sort ?? fact.operation.sort()): Premise {
    const { compile } = this.compiler;
    const given = fact.args.map((argument) => isClosedUnder(open, argument));
    const inputs = fact.args.map((argument, i) => (given[i] ? compile(argument) : undefined));
    const rest = compilePatterns(
      compile,
      fact.args.filter((_, i) => !given[i]),
      open,
    );
    const matches: Premise["matches"] = (frame, values, accept) =>
      rest(
        frame,
        values.filter((_, i) => !given[i]),
        accept,
      );
    return { mode: this.of(fact.operation.run as Relation, sort, given), inputs, matches };
  }

  private plan(rule: Rule, { sort, given }: Mode): RulePlan {
    const { compiler } = this;
    const { conclusion, slots } = rule;
    const copies = new Map<Unknown, Sort>();
    const here = (own: Sort): Sort => freshCopy(own, copies);
    unify(here(conclusion.sort ?? sort), freshCopy(sort));
    const sorts = argumentSorts(sort);
    const equations = conclusion.args.flatMap((argument, i) =>
      given[i] ? [applying("eq", argument, reference({ name: "", at: 0, sort: sorts[i], slot: slots + i }))] : [],
    );
    const open = new Set(rule.variables);
    const steps: RuleStep[] = [];
    let waiting = [...equations, ...rule.premises];
    function derive(modes: Modes, fact: Call): RuleStep {
      const isSettled = fact.args.every((argument) => isClosedUnder(open, argument) || isPattern(open, argument));
      if (isSettled) waiting = waiting.filter((other) => other !== fact);
      return { kind: "derive", ...modes.premise(fact, open, fact.sort && here(fact.sort)) };
    }
    while (open.size > 0 || waiting.length > 0) {
      const tests = waiting.filter((fact) => !relationOf(fact) && isClosedUnder(open, fact));
      steps.push(...tests.map((fact): RuleStep => ({ kind: "test", holds: compiler.compileTruth(fact) })));
      waiting = waiting.filter((fact) => !tests.includes(fact));
      const exact = solving(compiler, waiting, open);
      const next = exact ? undefined : nextPremise(waiting, open);
      const visit = exact ?? (next?.isLed ? undefined : counting(compiler, waiting, open));
      const [variable] = [...waiting.filter(relationOf).flatMap(freeVariablesOf), ...open].filter((own) =>
        open.has(own),
      );
      if (visit) steps.push({ kind: "choose", visit });
      else if (next) steps.push(derive(this, next.fact));
      else if (variable) steps.push(guessing(compiler, variable, waiting, open, here));
    }
    const outputs = conclusion.args.map((argument, i) => (given[i] ? undefined : compiler.compile(argument)));
    return { rule, firstInput: slots, steps, outputs, premises: rule.premises.filter(relationOf).length };
  }
}

function guessing(
  { compile }: Compiler,
  first: Variable,
  facts: readonly Core[],
  open: Set<Variable>,
  here: (sort: Sort) => Sort,
): RuleStep {
  const sides = facts.map((fact) => argumentsOf(fact, "perm_eq") ?? []).flatMap((both) => [both, both.toReversed()]);
  const [own, other] =
    sides.find(([a, b]) => a?.kind === "variable" && open.has(a.variable) && isClosedUnder(open, b)) ?? [];
  const variable = own?.kind === "variable" ? own.variable : first;
  open.delete(variable);
  return { kind: "guess", slot: variable.slot, sort: here(variable.sort), permuted: other && compile(other) };
}

/** Whether matching against the term settles that it equals the value. */
const isPattern = (open: ReadonlySet<Variable>, term: Core): boolean =>
  term.kind === "variable" ||
  isClosedUnder(open, term) ||
  (term.kind === "call" && term.operation.split !== undefined && term.args.every((part) => isPattern(open, part)));

/** The premise to derive next. It `isLed` if a list or a tree is given, which as a rule leaves few derivations. */
export function nextPremise(
  facts: readonly Core[],
  open: ReadonlySet<Variable>,
): { readonly fact: Call; readonly isLed: boolean } | undefined {
  const rated = facts
    .filter((fact): fact is Call => relationOf(fact) !== undefined)
    .flatMap((fact) => {
      const sorts = argumentSorts(fact.sort ?? fact.operation.sort());
      const given = sorts.filter((_, i) => isClosedUnder(open, fact.args[i]));
      const isWhole = given.length === sorts.length;
      const lacksFunction = sorts.some((sort, i) => isSort(sort, "->") && !isClosedUnder(open, fact.args[i]));
      if (!isWhole && (lacksFunction || !fact.args.flatMap(solvedBy).some((variable) => open.has(variable)))) return [];
      const isLed = isWhole || given.some((sort) => !["nat", "int", "bool", "->"].includes(known(sort)?.name ?? "nat"));
      return [{ fact, isLed, rating: 100 * Number(isWhole) + 10 * Number(isLed) + given.length }];
    });
  return rated.sort((a, b) => b.rating - a.rating)[0];
}
