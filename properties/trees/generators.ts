// The variables that the tree lemmas share, and the hypotheses that most of them have.
import {
  anyOf,
  between,
  type Domain,
  elementOf,
  forests,
  listOf,
  naturals,
  numberedForests,
  oneFunctionOf,
  pathsIn,
  trees,
  upTo,
  type Variables,
  variables,
} from "../../harness/index.js";
import {
  children,
  type Forest,
  height,
  type Path,
  type Tree,
  treeNode,
  validPosition,
  validPositions,
} from "../../spec/trees/index.js";
import { head, rcons } from "../../spec/trees/sequences.js";

export type NumberedTree = Tree<number>;

/** Random steps are small, so that they often name a child that exists. */
export const step: Domain<number> = naturals({ reach: 3 });

/** Paths with no regard to any tree. */
export const anyPath: Domain<Path> = listOf(step, { reach: 6 });

/** Paths from one step short of `length` to two steps past it. */
export const pathsOfLength = (length: number): Domain<Path> =>
  listOf(step, { minLength: Math.max(0, length - 1), reach: 3 });

/** The naturals from one below a bound to two above it. */
export const around = (bound: number): Domain<number> => between(Math.max(0, bound - 1), bound + 2);

export const forestHeight = (s: Forest<unknown>): number => Math.max(0, ...s.map(height));

/** A second forest, whose labels differ from those of the first. */
export const otherForests: Domain<Forest<number>> = numberedForests({ reach: 10 }, 100);

/** The identity is the most general of these: a traversal can do nothing with a node but hand it to `f`. */
export const visitors: Domain<(t: NumberedTree) => unknown> = oneFunctionOf<(t: NumberedTree) => unknown>({
  "fun t => t": (t) => t,
  label_of_node: (t) => t.label,
});

/** The default of `head` in the sources. */
export const dummy: NumberedTree = treeNode(0, []);

/** The valid paths, and for each node the nearest invalid one: a step just past its last child. */
export function pathsAround(t: NumberedTree): Domain<Path> {
  const valid = validPositions(t);
  return elementOf([...valid, ...valid.map((p) => rcons(p, children(t, p)))]);
}

/** Valid, nearly valid and arbitrary paths. */
export const pathsNear = (t: NumberedTree): Domain<Path> => anyOf(pathsAround(t), anyPath);

interface AtPath {
  readonly t: NumberedTree;
  readonly p: Path;
}

interface AtEdge extends AtPath {
  readonly x: number;
}

/** A tree and one of its nodes. */
export const node: Variables<AtPath> = variables({ t: trees }).and(({ t }) => ({ p: pathsIn(t) }));

/** A tree and a path that is valid half of the time. */
export const nodeOrGap: Variables<AtPath> = variables({ t: trees }).and(({ t }) => ({ p: pathsAround(t) }));

/** A tree and any path. */
export const anyPathInTree: Variables<AtPath> = variables({ t: trees }).and(({ t }) => ({ p: pathsNear(t) }));

type Validity<Values> = { readonly valid: (values: Values) => boolean };

export const validPath: Validity<AtPath> = { valid: ({ t, p }) => validPosition(t, p) };

/** The children of the node at `p`, and the first that it lacks. */
export const stepsFrom = (t: NumberedTree, p: Path): Domain<number> => upTo(children(t, p));

/** The paths of the nodes that have children. */
export const innerPaths = (t: NumberedTree): Domain<Path> =>
  elementOf(validPositions(t).filter((p) => children(t, p) > 0));

/** A tree, one of its inner nodes, and a step down from there. */
export const edge: Variables<AtEdge> = variables({ t: trees })
  .and(({ t }) => ({ p: innerPaths(t) }))
  .and(({ t, p }) => ({ x: stepsFrom(t, p) }));

export const validEdge: Validity<AtEdge> = { valid: ({ t, p, x }) => validPosition(t, rcons(p, x)) };

/** A queue, and a path that starts at its first tree. */
export const queueAndPath: Variables<{ s: Forest<number>; p: Path }> = variables({ s: forests }).and(({ s }) => ({
  p: pathsNear(head(dummy, s)),
}));
