// What a condition says about the range of a variable. Quantifiers and generators both read it.
import { argumentsOf, type Core, conjunctsOf } from "../core.js";

export interface Ordering {
  readonly lower: Core;
  readonly upper: Core;
  readonly strict: boolean;
}

/** Both readings of an equation. */
export function equationsIn(fact: Core): (readonly [Core, Core])[] {
  const sides = argumentsOf(fact, "eq");
  return sides
    ? [
        [sides[0], sides[1]],
        [sides[1], sides[0]],
      ]
    : [];
}

/** The inequalities that a fact implies, if its sides are numbers. */
export function orderingsIn(fact: Core): Ordering[] {
  const [negated] = argumentsOf(fact, "negb") ?? [];
  if (negated) {
    const denied = argumentsOf(negated, "eq", "negb") ? [] : orderingsIn(negated);
    return denied.map(({ lower, upper, strict }) => ({ lower: upper, upper: lower, strict: !strict }));
  }
  const rising = argumentsOf(fact, "ltn", "leq", "less", "less_eq");
  const sides = rising ?? argumentsOf(fact, "gtn", "geq", "greater", "greater_eq")?.toReversed();
  if (!sides) return equationsIn(fact).map(([lower, upper]) => ({ lower, upper, strict: false }));
  return [
    { lower: sides[0], upper: sides[1], strict: argumentsOf(fact, "ltn", "less", "gtn", "greater") !== undefined },
  ];
}

/** The item and the list or set, if the fact says that one is in the other. */
export const membershipIn = (fact: Core): readonly Core[] | undefined => argumentsOf(fact, "in_mem", "member");

const isAtLeast = (term: Core, least: number): boolean =>
  term.kind === "value" ? (term.value as number) >= least : least === 1 && argumentsOf(term, "succn") !== undefined;

/** Whether the term is never less than a part that `isSought`, so that a bound on it bounds that part too. */
export function dominates(term: Core, isSought: (part: Core) => boolean): boolean {
  const [a, b] = term.kind === "call" ? term.args : [];
  const over = (part?: Core): boolean => part !== undefined && dominates(part, isSought);
  if (argumentsOf(term, "succn", "addn", "maxn", "double")) return over(a) || over(b);
  if (argumentsOf(term, "muln")) return (over(a) && (over(b) || isAtLeast(b, 1))) || (over(b) && isAtLeast(a, 1));
  if (argumentsOf(term, "expn")) return (over(a) && isAtLeast(b, 1)) || (over(b) && isAtLeast(a, 2));
  return isSought(term);
}

/** The conditions without which the body of a `forall` is true, or that of an `exists` false. */
export function guardsOf(body: Core, universal: boolean): Core[] {
  if (!universal) return conjunctsOf(body);
  const [premise, conclusion] = argumentsOf(body, "implies", "implb") ?? [];
  if (premise) return [...conjunctsOf(premise), ...guardsOf(conclusion, true)];
  return (
    argumentsOf(body, "negb")?.flatMap(conjunctsOf) ??
    argumentsOf(body, "orb")?.flatMap((side) => guardsOf(side, true)) ??
    []
  );
}
