// What sibling.v says by its types: a position is a valid path of at most `l` steps.
import { List } from "immutable";
import {
  anyOf,
  between,
  type Domain,
  elementOf,
  numberedTrees,
  type Variables,
  variables,
} from "../../../harness/index.js";
import { iota } from "../../../spec/prelude/index.js";
import { children, type Path, validPosition, validPositions } from "../../../spec/trees/index.js";
import type { PathSet } from "../../../spec/trees/relatives.js";
import { around, type NumberedTree, pathsAround } from "../generators.js";

interface AtPosition {
  readonly t: NumberedTree;
  readonly p: Path;
  readonly l: number;
}

type AtPositions = AtPosition & { readonly q: Path };

type Conditions<V> = Readonly<Record<string, (values: V) => boolean>>;

/** Every relative is found by a pass over all nodes, so the trees are small. */
export const smallTrees: Domain<NumberedTree> = numberedTrees({ reach: 14 });

const mostlyValid = (t: NumberedTree): Domain<Path> => anyOf(elementOf(validPositions(t)), pathsAround(t));

const inTree = variables({ t: smallTrees }).and(({ t }) => ({ p: mostlyValid(t) }));

export const position: Variables<AtPosition> = inTree.and(({ p }) => ({ l: around(p.length) }));

/** The second is often at the depth of the first. */
export const twoPositions: Variables<AtPositions> = inTree
  .and(({ t, p }) => ({
    q: anyOf(elementOf([p, ...validPositions(t).filter((r) => r.length === p.length)]), mostlyValid(t)),
  }))
  .and(({ p, q }) => ({ l: around(Math.max(p.length, q.length)) }));

/** Two children of one node, since few pairs of paths are siblings. */
export const twoChildren: Variables<AtPositions> = variables({ t: smallTrees })
  .and(({ t }) => ({ p: elementOf(validPositions(t).slice(1)) }))
  .and(({ t, p }) => ({ q: elementOf(iota(0, children(t, p.slice(0, -1)) + 1).map((k) => p.with(-1, k))) }))
  .and(({ p }) => ({ l: between(p.length, p.length + 2) }));

export const isPosition: Conditions<AtPosition> = {
  valid: ({ t, p }) => validPosition(t, p),
  within: ({ l, p }) => p.length <= l,
};

export const arePositions: Conditions<AtPositions> = {
  ...isPosition,
  otherValid: ({ t, q }) => validPosition(t, q),
  otherWithin: ({ l, q }) => q.length <= l,
};

export const isIn = (p: Path, set: PathSet): boolean => set.has(List(p));

/** The union, over a set of nodes, of each node with its relatives of one kind. */
export const eachWith = (nodes: PathSet, relatives: (q: Path) => PathSet): PathSet =>
  nodes.flatMap((q) => relatives(q.toArray()).add(q));
