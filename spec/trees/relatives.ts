// A node's relatives, as sets of paths. The tree `t` and the bound `l` on a path's length stand for the source's types.
import { Set as FiniteSet, List } from "immutable";
import { iota, nth, same, take } from "../prelude/index.js";
import { blex } from "./position-order.js";
import { children, type Path, type Tree, treeNode, validPositions } from "./tree.js";

export type PathSet = FiniteSet<List<number>>;

/** `max_deg` (sibling.v): the most children that any node has. */
export const maxDeg = <A>(t: Tree<A>): number =>
  t.children.map(maxDeg).reduce((a, b) => Math.max(a, b), t.children.length);

/** `take_tree` (sibling.v): each node keeps its first `n` children. */
export const takeTree = <A>(n: number, t: Tree<A>): Tree<A> =>
  treeNode(
    t.label,
    take(
      n,
      t.children.map((child) => takeTree(n, child)),
    ),
  );

/** The members of the type `position` (sibling.v) that pass a test. */
export const positionsWhere = <A>(t: Tree<A>, l: number, test: (q: Path) => boolean): PathSet =>
  FiniteSet(
    validPositions(t)
      .filter((q) => q.length <= l && test(q))
      .map((q) => List(q)),
  );

/** MathComp's `belast` with a 0 in front: all steps but the last. */
export const belast = (p: Path): Path => take(p.length, [0, ...p]);

const last = (p: Path): number => p.at(-1) ?? 0;

/** `sibling` (sibling.v): the other children of the node's parent. The root has none. */
export const sibling = <A>(t: Tree<A>, l: number, p: Path): PathSet =>
  p.length === 0 ? FiniteSet() : positionsWhere(t, l, (q) => q.length > 0 && same(belast(p), belast(q)) && !same(q, p));

/** `lsibling` (sibling.v): the siblings to the left. */
export const lsibling = <A>(t: Tree<A>, l: number, p: Path): PathSet =>
  sibling(t, l, p).filter((q) => last(q.toArray()) < last(p));

/** `rsibling` (sibling.v): the siblings to the right. */
export const rsibling = <A>(t: Tree<A>, l: number, p: Path): PathSet =>
  sibling(t, l, p).filter((q) => last(p) < last(q.toArray()));

/** `ancestors` (sibling.v): the proper prefixes. */
export const ancestors = <A>(t: Tree<A>, l: number, p: Path): PathSet =>
  positionsWhere(t, l, (q) => same(q, take(q.length, p)) && q.length < p.length);

/** `generation` (sibling.v): the nodes at the same depth, the node itself included. */
export const generation = <A>(t: Tree<A>, l: number, p: Path): PathSet =>
  positionsWhere(t, l, (q) => q.length === p.length);

const turnsLeftOf = (q: Path, p: Path): boolean =>
  iota(0, p.length).some((k) => same(take(k, p), take(k, q)) && nth(0, q, k) < nth(0, p, k));

/** `lgeneration` (sibling.v): the part of the generation to the left. */
export const lgeneration = <A>(t: Tree<A>, l: number, p: Path): PathSet =>
  generation(t, l, p).filter((q) => turnsLeftOf(q.toArray(), p));

/** `rgeneration` (sibling.v): the part of the generation to the right. */
export const rgeneration = <A>(t: Tree<A>, l: number, p: Path): PathSet =>
  generation(t, l, p).filter((q) => turnsLeftOf(p, q.toArray()));

/** The bits that these nodes' descriptions take in LOUDS. */
export const describedLength = <A>(t: Tree<A>, nodes: PathSet): number =>
  nodes.reduce((bits, x) => bits + children(t, x.toArray()) + 1, 0);

/** The nodes before `p` in the order `blex`. */
export const positionsBefore = <A>(t: Tree<A>, l: number, p: Path): PathSet =>
  positionsWhere(t, l, (x) => blex(0, l, x, p));

/** `LOUDSpos_of_pos` (sibling.v): where the node's description starts, in the encoding with the prefix 10. */
export const loudsposOfPos = <A>(t: Tree<A>, l: number, p: Path): number =>
  describedLength(t, positionsBefore(t, l, p)) + 2;

/** The path to the lowest common ancestor: the steps that both paths start with. Not in the source. */
export function commonAncestor(p: Path, q: Path): Path {
  return p.length > 0 && p[0] === q[0] ? [p[0], ...commonAncestor(p.slice(1), q.slice(1))] : [];
}
