// What a prover can work out of a statement once its variables have values.
import {
  type Call,
  type Core,
  type Frame,
  freeVariablesOf,
  type Operation,
  type Relation,
  subtermsOf,
  type Variable,
} from "../core.js";
import { compile } from "../evaluation/compile.js";
import { relationOf } from "../evaluation/rule-plans.js";
import { isSort } from "../sorts/sort.js";
import { unlessTooHard } from "../values/meter.js";
import { extentOf } from "../values/values.js";

/** The subterms of the terms, and of the bodies of the file's functions that they call. */
export function reachedFrom(terms: readonly Core[]): { readonly own: Core[]; readonly defined: Core[] } {
  const [own, defined, seen] = [terms.flatMap(subtermsOf), [] as Core[], new Set<Operation["run"]>()];
  for (const parts of [own, defined]) {
    for (const part of parts) {
      const run = part.kind === "call" ? part.operation.run : undefined;
      if (!run || !("body" in run) || seen.has(run)) continue;
      seen.add(run);
      defined.push(...subtermsOf(run.body));
    }
  }
  return { own, defined };
}

export const isQuantified = (term: Core): boolean => term.kind === "binder" && term.binder !== "lambda";

/** Coq's naturals are unary. */
const LARGEST_UNARY = 5000;

export function hasLargeNatural(terms: readonly Core[], variables: readonly Variable[], frame: Frame): boolean {
  const isNatural = (term: Core): boolean =>
    !subtermsOf(term).some((part) => part.kind === "call" && isSort(part.sort ?? part.operation.sort(), "int"));
  return terms
    .flatMap(subtermsOf)
    .filter(
      (term) =>
        term.kind !== "binder" && isNatural(term) && freeVariablesOf(term).every((own) => variables.includes(own)),
    )
    .some((term) => extentOf(unlessTooHard(() => compile(term)(frame.slice())) ?? 0).largest > LARGEST_UNARY);
}

const isBuilt = (term: Core): boolean =>
  term.kind !== "call" ||
  (term.operation.split !== undefined && !/^(cat|rcons)$/.test(term.operation.name) && term.args.every(isBuilt));

const weightOf = ({ args }: Call): number => args.flatMap(subtermsOf).length;

/**
 * The predicate and those that it rests on, if inverting them again and again comes to an end with nothing unknown:
 * each rule takes constructors off its conclusion, which holds all its variables.
 */
export function invertible(relation: Relation, found: Relation[] = []): Relation[] | undefined {
  if (found.includes(relation)) return found;
  found.push(relation);
  const ends = relation.rules.every(({ conclusion, premises, variables }) => {
    const isSmaller = (premise: Core): boolean => {
      const inner = relationOf(premise);
      if (!inner || premise.kind !== "call") return isComputed([premise]);
      const shrinks =
        !found.includes(inner) || (premise.args.every(isBuilt) && weightOf(premise) < weightOf(conclusion));
      return shrinks && invertible(inner, found) !== undefined;
    };
    return (
      conclusion.args.every(isBuilt) &&
      freeVariablesOf(conclusion).length === variables.length &&
      premises.every(isSmaller)
    );
  });
  return ends ? found : undefined;
}

export function isComputed(terms: readonly Core[]): boolean {
  const { own, defined } = reachedFrom(terms);
  return ![...own, ...defined].some((term) => isQuantified(term) || relationOf(term));
}
