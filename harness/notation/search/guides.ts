// How each kind of hypothesis steers a variable.
import { iota } from "../../../spec/prelude/index.js";
import { argumentsOf, type Core, type Frame, freeVariablesOf, refersTo, type Variable } from "../core.js";
import type { Wishes } from "../domains/wishes.js";
import { compile, compileTruth } from "../evaluation/compile.js";
import { dominates, equationsIn, membershipIn, orderingsIn } from "../evaluation/facts.js";
import { compilePattern, solvedBy } from "../evaluation/patterns.js";
import { isSort, known } from "../sorts/sort.js";
import { minus, plus } from "../values/integers.js";
import { add, type Natural, subtract } from "../values/naturals.js";
import { compare, type List, membersOf, withoutRepeats } from "../values/values.js";
import { landmarksIn } from "./landmarks.js";

export interface Guide {
  /** The variables that must have their values first. */
  readonly needs: readonly Variable[];
  /** Whether it is worth choosing those first. */
  readonly waits: boolean;
  /** It leaves the variable few values, or one. */
  readonly fixes?: boolean;
  readonly apply: (wishes: Wishes, frame: Frame) => void;
}

export type Steering = (fact: Core, variable: Variable) => Guide[];

/** A guide that reads the values of some terms. */
export function reading(
  terms: readonly Core[],
  apply: (wishes: Wishes, values: List, frame: Frame) => void,
  waits = true,
): Guide {
  const evaluators = terms.map(compile);
  const valuesIn = (frame: Frame): List => evaluators.map((evaluate) => evaluate(frame));
  const needs = terms.flatMap(freeVariablesOf);
  return { needs, waits, apply: (wishes, frame) => apply(wishes, valuesIn(frame), frame) };
}

/** `n.+1 = size s`, `xs = ys @ x # zs`, `x ∈ A`: the variable is one of the few that fit. */
const solutions: Steering = (fact, variable) => {
  const membership = membershipIn(fact);
  return [...equationsIn(fact), ...(membership ? [membership] : [])]
    .filter(([pattern]) => solvedBy(pattern).includes(variable))
    .map(([pattern, source]) => {
      const matches = compilePattern(compile, pattern, new Set(freeVariablesOf(pattern)));
      const guide = reading([source], (wishes, [value]) => {
        const [scratch, found]: unknown[][] = [[], []];
        for (const whole of membership ? membersOf(value) : [value])
          matches(scratch, whole, () => found.push(scratch[variable.slot]) < 0);
        if (!wishes.among || found.length < wishes.among.length)
          wishes.among = found.length > 1 ? withoutRepeats(found) : found;
      });
      return { ...guide, fixes: true };
    });
};

/** Bounds on a number, or on the length of a list. A number waits for its upper bound; a list waits for nothing. */
const bounds: Steering = (fact, variable) => {
  const isInteger = isSort(variable.sort, "int");
  const isNumber = isInteger || isSort(variable.sort, "nat");
  const isMeasure = (term: Core): boolean =>
    (isNumber ? [term] : (argumentsOf(term, "size") ?? [])).some(refersTo(variable));
  return orderingsIn(fact).flatMap(({ lower, upper, strict }) => {
    const atMost = (wishes: Wishes, [bound]: List): void => {
      const most = strict ? minus(bound as Natural, 1) : (bound as Natural);
      if (wishes.most === undefined || most < wishes.most) wishes.most = most;
    };
    const atLeast = (wishes: Wishes, [bound]: List): void => {
      const least = strict ? plus(bound as Natural, 1) : (bound as Natural);
      if (least > (wishes.least ?? (isInteger ? Number.NEGATIVE_INFINITY : 0))) wishes.least = least;
    };
    if (dominates(lower, isMeasure)) return [reading([upper], atMost, isNumber)];
    return isMeasure(upper) ? [reading([lower], atLeast, false)] : [];
  });
};

/** Functions whose value is at most the number of items or nodes in their last argument. */
const COUNTS = ["count", "count_mem", "rank", "number_of_nodes", "height"];
const MOST_ROOM = 10_000;

/** `100 < count_mem b s`: the list or the tree must be at least that large. */
const room: Steering = (fact, variable) =>
  orderingsIn(fact)
    .filter(
      ({ upper }) =>
        upper.kind === "call" && COUNTS.includes(upper.operation.name) && upper.args.slice(-1).some(refersTo(variable)),
    )
    .map(({ lower }) =>
      reading([lower], (wishes, [least]) => Object.assign(wishes, { room: Math.min(MOST_ROOM, Number(least)) }), false),
    );

/** The collection whose members a term gives: `xs` for `set xs` and `mset xs`. */
const underlying = (term: Core): Core => argumentsOf(term, "set", "mset")?.[0] ?? term;

/** `set xs ⊆ A`, `set xs = A`, `perm_eq s t`: the items come from another collection. */
const inclusions: Steering = (fact, variable) => {
  const equivalence = argumentsOf(fact, "eq", "perm_eq", "eq_mem");
  const sides = equivalence ?? argumentsOf(fact, "subset_eq", "psubset", "sub_mem", "subseq");
  if (!sides || (argumentsOf(fact, "eq") && sides.some(refersTo(variable)))) return [];
  return (equivalence ? [sides, sides.toReversed()] : [sides])
    .filter(([own]) => refersTo(variable)(underlying(own)))
    .map(([, other]) =>
      reading([argumentsOf(other, "mset")?.[0] ?? other], (wishes, [items]) =>
        Object.assign(wishes, { items: membersOf(items), exhausts: equivalence !== undefined }),
      ),
    );
};

/** `set xs ⊆ A`, for a set `A` that is chosen afterwards. */
const supersets: Steering = (fact, variable) => {
  const [part, whole] = argumentsOf(fact, "subset_eq") ?? [];
  if (!part || !refersTo(variable)(whole)) return [];
  const contain = (wishes: Wishes, [items]: List): void => {
    wishes.containing = [...(wishes.containing ?? []), ...membersOf(items)];
  };
  return [reading([part], contain, false)];
};

const CANDIDATE_ITEMS = 200;

/** `all P s` and `∀x ∈ set xs. P x`, for numbers: the items are ones that pass, small or beside a number of `P`. */
const itemConditions: Steering = (fact, variable) => {
  const [predicate, list] = argumentsOf(fact, "all") ?? [fact];
  if (predicate.kind !== "binder" || !isSort(known(variable.sort)?.args[0] ?? variable.sort, "nat")) return [];
  const [guard, body] = list ? [] : (predicate.binder === "forall" && argumentsOf(predicate.body, "implies")) || [];
  const [item, collection] = (guard && membershipIn(guard)) || [];
  const source = list ?? (item && refersTo(predicate.variable)(item) ? underlying(collection) : undefined);
  if (!source || !refersTo(variable)(source)) return [];
  const condition = body ?? predicate.body;
  const passes = compileTruth(condition);
  const large = landmarksIn([condition]).literals.flatMap((n) => [subtract(n, 1), n, add(n, 1)]);
  const candidates = withoutRepeats([...iota(0, CANDIDATE_ITEMS), ...large]).toSorted(compare);
  const apply = (wishes: Wishes, frame: Frame): void => {
    wishes.items = (wishes.items ?? candidates).filter(
      (x) => passes(Object.assign([], frame, { [predicate.variable.slot]: x })) === true,
    );
  };
  return [{ needs: freeVariablesOf(condition).filter((other) => other !== predicate.variable), waits: true, apply }];
};

const SHAPES: Readonly<Record<string, Wishes>> = {
  uniq: { distinct: true },
  ascending: { sorted: true },
  sorted: { sorted: true },
  pairwise: { sorted: true },
  strict_sorted: { sorted: true, distinct: true },
  valid_list: { valid: true },
};

const shapes: Steering = (fact, variable) => {
  const isAboutIt = fact.kind === "call" && fact.args.slice(-1).some(refersTo(variable));
  const wanted = isAboutIt && Object.hasOwn(SHAPES, fact.operation.name) && SHAPES[fact.operation.name];
  const fits = wanted && isSort(variable.sort, "seq") && (!wanted.valid || fact.operation.origin === "spec");
  return fits ? [reading([], (wishes) => Object.assign(wishes, wanted))] : [];
};

/** `mono f` and `strict_mono f`. */
const slopes: Steering = (fact, variable) => {
  const [made = fact] = argumentsOf(fact, "orb") ?? [];
  const leastStep = ["made_rising", "made_strictly_rising"].findIndex((name) =>
    argumentsOf(made, name)?.some(refersTo(variable)),
  );
  if (leastStep < 0) return [];
  return [reading([], (wishes) => Object.assign(wishes, { leastStep: Math.max(leastStep, wishes.leastStep ?? 0) }))];
};

export const GENERAL_STEERING: readonly Steering[] = [
  solutions,
  bounds,
  room,
  inclusions,
  supersets,
  itemConditions,
  shapes,
  slopes,
];
