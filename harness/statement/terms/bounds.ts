// JavaScript's numbers go below zero and the provers' do not, so `a - b` carries over only where b ≤ a is certain.
import { subterms, type Term } from "./term.js";

/** A sum of multiples of terms that are not taken apart, and of 1 under the empty key. */
type Linear = ReadonlyMap<string, number>;

const MOST_FACTS_COMBINED = 3;

const constant = (n: number): Linear => new Map([["", n]]);

function plus(a: Linear, b: Linear, factor = 1): Linear {
  const sum = new Map(a);
  for (const [key, multiple] of b) sum.set(key, (sum.get(key) ?? 0) + factor * multiple);
  return sum;
}

const identities = new WeakMap<Term, number>();
let variablesSeen = 0;

function keyOf(term: Term): string {
  if (term.kind !== "variable") return `${term.head}(${term.args.map(keyOf)})`;
  if (!identities.has(term)) identities.set(term, variablesSeen++);
  return `#${identities.get(term)}`;
}

function linear(term: Term): Linear {
  if (term.number !== undefined) return constant(term.number);
  return term.is("plus") ? plus(linear(term.args[0]), linear(term.args[1])) : new Map([[keyOf(term), 1]]);
}

const excess = (large: Term, small: Term, gap: number): Linear =>
  plus(plus(linear(large), linear(small), -1), constant(-gap));

/** Sums that cannot be negative where `fact` has the given truth. */
function consequences(fact: Term, truth: boolean): Linear[] {
  const [a, b] = fact.args;
  const ordered = (small: Term, large: Term, gap: number): Linear[] => [
    truth ? excess(large, small, gap) : excess(small, large, 1 - gap),
  ];
  if (fact.is("not")) return consequences(a, !truth);
  if (fact.is(truth ? "and" : "or")) return [...consequences(a, truth), ...consequences(b, truth)];
  if (fact.is("less") || fact.is("atMost")) return ordered(a, b, Number(fact.is("less")));
  if (fact.is("greater") || fact.is("atLeast")) return ordered(b, a, Number(fact.is("greater")));
  if (fact.is("equal")) return truth ? [excess(a, b, 0), excess(b, a, 0)] : b.number === 0 ? [excess(a, b, 1)] : [];
  if (!truth || !fact.is("occurs")) return [];
  if (b.is("iota")) return [excess(a, b.args[0], 0)];
  return b.is("upt") ? [excess(a, b.args[0], 0), excess(b.args[1], a, 1)] : [];
}

/** Whether the facts show that `small + gap ≤ large`. */
export function isAtMost(facts: readonly Term[], small: Term, large: Term, gap = 0): boolean {
  const differences = [...facts, small].flatMap(subterms).filter((term) => term.is("minus"));
  const known = [
    ...facts.flatMap((fact) => consequences(fact, true)),
    ...differences.map((difference) => excess(difference.args[0], difference, 0)),
  ];
  function follows(goal: Linear, depth: number): boolean {
    const [lacking] = [...goal].find(([, multiple]) => multiple < 0) ?? [];
    if (lacking === undefined) return true;
    const helps = (sum: Linear): boolean => (sum.get(lacking) ?? 0) < 0;
    return depth > 0 && known.some((sum) => helps(sum) && follows(plus(goal, sum, -1), depth - 1));
  }
  return follows(excess(large, small, gap), MOST_FACTS_COMBINED);
}
