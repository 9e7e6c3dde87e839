// The order in which a quantifier's variables get their values, and where each one's values come from.
import {
  type Core,
  type Evaluator,
  type Frame,
  freeVariablesOf,
  refersTo,
  subtermsOf,
  type Variable,
} from "../core.js";
import { hasFewValues, smallValuesOf } from "../domains/domains.js";
import { isSort, known, listSort, partsOf, type Sort, sortNamed, sortText } from "../sorts/sort.js";
import type { Truth } from "../values/doubt.js";
import { magnitude, negative, plus } from "../values/integers.js";
import { charge } from "../values/meter.js";
import { add, divide, type Natural, subtract } from "../values/naturals.js";
import { measureOf, membersOf } from "../values/values.js";
import { dominates, equationsIn, membershipIn, orderingsIn } from "./facts.js";
import { boundsImpliedBy } from "./implied-bounds.js";
import { compilePattern, solvedBy } from "./patterns.js";

/** Terms hold quantifiers, and quantifiers hold terms: this is the way back. */
export interface Compiler {
  readonly compile: (term: Core) => Evaluator;
  readonly compileTruth: (term: Core) => Evaluator<Truth>;
  /** Values from the derivations of an inductive predicate among the facts. */
  readonly deriving: (facts: readonly Core[], open: Set<Variable>) => Step | undefined;
}

export const isClosedUnder = (open: ReadonlySet<Variable>, term: Core): boolean =>
  !freeVariablesOf(term).some((variable) => open.has(variable));

/** Puts each choice in the frame in turn, until `stop` says so. */
export type Step = (frame: Frame, stop: () => boolean) => boolean;

export interface SearchPlan {
  readonly visit: Step;
  /** A variable of which only some values are visited. */
  readonly sampled?: Variable;
}

/** Values tried for all the unbounded variables of one quantifier together. */
const SAMPLES = 200;
const LEAST_SAMPLED = 24;
/** The differences and quotients of so many numbers are tried too. */
const GAPPED = 4;

export function planSearch(
  compiler: Compiler,
  variables: readonly Variable[],
  facts: readonly Core[],
  body: Core,
): SearchPlan {
  const open = new Set(variables);
  const steps: Step[] = [];
  const isClosed = (term: Core): boolean => isClosedUnder(open, term);
  let waiting = facts;
  const implied = facts.flatMap(boundsImpliedBy);
  let sampled: Variable | undefined;
  let share = SAMPLES;
  while (open.size > 0) {
    // A guard is tested as soon as it can be: it may be all that keeps a later bound from reading out of range.
    steps.push(...waiting.filter(isClosed).map(compiler.compileTruth).map(filtering));
    waiting = waiting.filter((fact) => !isClosed(fact));
    const bounding = (some: readonly Core[]): Step | undefined =>
      solving(compiler, some, open) ?? compiler.deriving(some, open) ?? counting(compiler, some, open);
    const exact = bounding(waiting) ?? bounding(implied);
    const [first] = open;
    if (!exact && !sampled) [sampled, share] = [first, Math.ceil(SAMPLES ** (1 / open.size))];
    steps.push(exact ?? sampling(first, open, body, share));
  }
  const visit = steps.reduceRight<Step>(
    (rest, step) => (frame, stop) => step(frame, () => rest(frame, stop)),
    (_frame, stop) => stop(),
  );
  return { visit, sampled };
}

function filtering(holds: Evaluator<Truth>): Step {
  return (frame, stop) => holds(frame) !== false && stop();
}

/** Values from an equation or a membership whose other side is known. */
export function solving({ compile }: Compiler, facts: readonly Core[], open: Set<Variable>): Step | undefined {
  const solves = ([pattern, source]: readonly Core[]): boolean =>
    isClosedUnder(open, source) && solvedBy(pattern).some((variable) => open.has(variable));
  const equation = facts.flatMap(equationsIn).find(solves);
  const [pattern, source] = equation ?? facts.map(membershipIn).find((sides) => sides && solves(sides)) ?? [];
  if (!pattern) return undefined;
  const [matches, evaluate] = [compilePattern(compile, pattern, open), compile(source)];
  if (equation) return (frame, stop) => matches(frame, evaluate(frame), stop);
  return (frame, stop) => membersOf(evaluate(frame)).some((member) => matches(frame, member, stop));
}

/** Every value of a finite sort, or every number up to a bound. */
export function counting({ compile }: Compiler, facts: readonly Core[], open: Set<Variable>): Step | undefined {
  const orderings = facts.flatMap(orderingsIn);
  for (const variable of open) {
    const { slot, sort } = variable;
    if (isSort(sort, "bool") || known(sort)?.shape?.kind === "enum" || hasFewValues(sort, SAMPLES)) {
      const values = smallValuesOf(sort, SAMPLES);
      return choosing(variable, open, () => values);
    }
    const bound = orderings.find(
      ({ lower, upper }) => isClosedUnder(open, upper) && dominates(lower, refersTo(variable)),
    );
    const floor = orderings.find(({ lower, upper }) => isClosedUnder(open, lower) && refersTo(variable)(upper));
    if (!bound || !(isSort(sort, "nat") || (floor && isSort(sort, "int")))) continue;
    const [least, limit] = [floor ? compile(floor.lower) : () => 0, compile(bound.upper)] as Evaluator<Natural>[];
    open.delete(variable);
    return (frame, stop) => {
      const end = plus(limit(frame), bound.strict ? 0 : 1);
      for (let value = least(frame); value < end; value = plus(value, 1)) {
        charge(1);
        frame[slot] = value;
        if (stop()) return true;
      }
      return false;
    };
  }
  return undefined;
}

function choosing(variable: Variable, open: Set<Variable>, values: Evaluator<readonly unknown[]>): Step {
  open.delete(variable);
  return (frame, stop) =>
    values(frame).some((value) => {
      charge(1);
      frame[variable.slot] = value;
      return stop();
    });
}

/** The small values of its sort, then the values that the body's variables hold, where a witness often is. */
function sampling(variable: Variable, open: Set<Variable>, body: Core, share: number): Step {
  const small = smallValuesOf(variable.sort, share);
  const visible = freeVariablesOf(body).filter((other) => !open.has(other));
  const having = (sort: Sort): Variable[] =>
    partsOf(sort).every(known) ? visible.filter((other) => sortText(other.sort) === sortText(sort)) : [];
  const [alike, lists] = [
    having(variable.sort),
    [listSort(variable.sort), sortNamed("set", variable.sort)].flatMap(having),
  ];
  const held = (frame: Frame): unknown[] => [
    ...alike.map(({ slot }) => frame[slot]),
    ...lists.flatMap(({ slot }) => [...new Set(membersOf(frame[slot]))].slice(0, SAMPLES)),
  ];
  if (!isSort(variable.sort, "nat") && !isSort(variable.sort, "int"))
    return choosing(variable, open, (frame) => [...held(frame), ...small]);
  const literals = subtermsOf(body).flatMap((term) => (term.kind === "value" ? [term.value] : []));
  return choosing(variable, open, (frame) => {
    const measures = [...visible.map(({ slot }) => frame[slot]), ...literals]
      .map(measureOf)
      .filter((value): value is Natural => typeof value === "number" || typeof value === "bigint")
      .map(magnitude);
    const total = measures.reduce(add, 0);
    const gaps = measures
      .slice(0, GAPPED)
      .flatMap((m) => measures.slice(0, GAPPED).flatMap((n) => [subtract(m, n), divide(m, n)]));
    const nearby = [...[...measures, total].flatMap((n) => [subtract(n, 1), n, add(n, 1)]), ...gaps];
    const signed = isSort(variable.sort, "int") ? nearby.map(negative) : [];
    return [...new Set([...small.slice(0, 2 * Number(total) + LEAST_SAMPLED), ...nearby, ...signed, ...held(frame)])];
  });
}
