// Steering by this field's own invariants. They are known by name, also where a file defines them itself.
import type { Path, Tree } from "../../../spec/trees/index.js";
import {
  argumentsOf,
  type Core,
  call,
  conjunctsOf,
  constant,
  freeVariablesOf,
  refersTo,
  type Variable,
} from "../core.js";
import { applying, builtinNamed } from "../library/index.js";
import { known, partsOf, sortText } from "../sorts/sort.js";
import { chargeItems } from "../values/meter.js";
import { reading, type Steering } from "./guides.js";

/** The arguments, if the fact calls one of these names and its arguments have the sorts that they have in the spec. */
function invariant(fact: Core, ...names: readonly string[]): readonly Core[] | undefined {
  if (fact.kind !== "call" || !names.includes(fact.operation.name)) return undefined;
  const { operation, args } = fact;
  if (partsOf(operation.sort()).some((part) => known(part)?.data)) return undefined;
  return sortText(operation.sort()) === sortText(builtinNamed(operation.name).sort()) ? args : undefined;
}

/** The fact, and what it implies of the parts of its subject: the subtrees of a node, the beginning of a path. */
export function consequencesOf(fact: Core): Core[] {
  return [fact, ...partsImplied(fact).flatMap(conjunctsOf).flatMap(consequencesOf)];
}

function partsImplied(fact: Core): Core[] {
  const [low, high, dtree] = invariant(fact, "wf_dtree", "wf_dtree'") ?? [];
  const [, left, counts, right] = (dtree && argumentsOf(dtree, "Bnode")) || [];
  if (left) {
    const subtrees = [left, right].map((subtree) => applying("wf_dtree", low, high, subtree));
    return [...subtrees, applying("eq", counts, applying("mkD", left))];
  }
  const [tree, path] = invariant(fact, "valid_position") ?? [];
  if (!path) return [];
  const [before, last] = argumentsOf(path, "rcons") ?? [];
  if (before)
    return [applying("valid_position", tree, before), applying("ltn", last, applying("children", tree, before))];
  const [first, rest] = argumentsOf(path, "cat", "cons") ?? [];
  if (!first) return [];
  const start = argumentsOf(path, "cat") ? first : applying("cons", first, constant([]));
  const opening =
    start === first
      ? applying("valid_position", tree, first)
      : applying("ltn", first, applying("children", tree, constant([])));
  return [opening, applying("valid_position", applying("subtree", tree, start), rest)];
}

/** The spec's `validPositions` takes cubic time on a deep tree. */
function pathsUnder(t: Tree<unknown>, path: Path = [], found: Path[] = []): Path[] {
  chargeItems(path.length / 16 + 8);
  found.push(path);
  for (const [i, child] of t.children.entries()) pathsUnder(child, [...path, i], found);
  return found;
}

const paths: Steering = (fact, variable) => {
  const [tree, path] = invariant(fact, "valid_position") ?? [];
  if (!path || !refersTo(variable)(path)) return [];
  return [
    reading([tree], (wishes, [t]) =>
      Object.assign(wishes, {
        among: wishes.among ?? pathsUnder(t as Tree<unknown>).sort((p, q) => p.length - q.length),
      }),
    ),
  ];
};

const isTreeOf = (variable: Variable, term: Core): boolean =>
  refersTo(variable)(argumentsOf(term, "d_tree")?.[0] ?? term);

const USUAL_LEAF = 9;
const USUAL_BLACK_HEIGHT = 3;

/** A number that sets a tree's size stays small. */
const modest = (variable: Variable, terms: readonly Core[], reach: number): ReturnType<Steering> =>
  terms.flatMap(freeVariablesOf).includes(variable) ? [reading([], (wishes) => Object.assign(wishes, { reach }))] : [];

const wellFormed: Steering = (fact, variable) => {
  const [lowTerm, highTerm, tree] = invariant(fact, "wf_dtree", "wf_dtree'") ?? [];
  if (!tree) return [];
  if (!isTreeOf(variable, tree)) return modest(variable, [lowTerm, highTerm], USUAL_LEAF);
  const prime = invariant(fact, "wf_dtree'") !== undefined;
  return [
    reading([lowTerm, highTerm], (wishes, [low, high]) =>
      Object.assign(wishes, { wellFormed: { low: Number(low), high: Number(high), prime } }),
    ),
  ];
};

const redBlack: Steering = (fact, variable) => {
  const args = invariant(fact, "is_redblack", "nearly_redblack", "is_deleted_redblack");
  if (!args || fact.kind !== "call") return [];
  const terms = args.length === 2 ? [constant("Black"), args[1]] : args.slice(1);
  if (!isTreeOf(variable, args[0])) return modest(variable, [terms[1]], USUAL_BLACK_HEIGHT);
  const by = fact.operation.name;
  return [
    reading(terms, (wishes, [context, height]) =>
      Object.assign(wishes, { balanced: { by, context, height: Number(height) } }),
    ),
  ];
};

/** Predicates of a text and an array, with the array that meets each. */
const MET_BY: Readonly<Record<string, string>> = {
  is_suffix_array: "simple_saca",
  l_bucket_init: "bucket_starts",
  s_bucket_init: "bucket_ends",
  lms_bucket_init: "bucket_ends",
};

const arrays: Steering = (fact, variable) =>
  Object.entries(MET_BY).flatMap(([predicate, maker]) => {
    const given = invariant(fact, predicate) ?? argumentsOf(fact, `${predicate} α`) ?? [];
    if (!given.slice(-1).some(refersTo(variable))) return [];
    const { mapped } = builtinNamed(maker);
    const made = given.length > 2 && mapped ? call(mapped, ...given.slice(0, 2)) : applying(maker, given[0]);
    return [reading([made], (wishes, [likely]) => Object.assign(wishes, { likely }))];
  });

export const INVARIANT_STEERING: readonly Steering[] = [paths, wellFormed, redBlack, arrays];
