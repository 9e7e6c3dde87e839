// Level-order traversal up to a path. The forest is a queue, and the path starts at its first tree.
import { drop, take } from "../prelude/index.js";
import type { Visitor } from "./level-order.js";
import { behead } from "./sequences.js";
import { childrenOfForest, type Forest, type Path } from "./tree.js";

/** The queue after a step to child `n` of its first tree: that child is now in front. */
function queueAfter<A>([t, ...rest]: Forest<A>, n: number): Forest<A> {
  return [...drop(n, t.children), ...childrenOfForest([...rest, ...take(n, t.children)])];
}

/** `lo_traversal_lt` (louds.v): the nodes that come before `p` in level order. The path need not be valid. */
export function loTraversalLt<A, B>(f: Visitor<A, B>, s: Forest<A>, p: Path): readonly B[] {
  if (p.length === 0 || s.length === 0) return [];
  const passed = [...s, ...take(p[0], s[0].children)];
  return [...passed.map((t) => f(t)), ...loTraversalLt(f, queueAfter(s, p[0]), behead(p))];
}

/** `lo_fringe` (louds.v): the queue on reaching `p`, which generates the rest of the traversal. */
export function loFringe<A>(s: Forest<A>, p: Path): Forest<A> {
  if (p.length === 0 || s.length === 0) return s;
  return loFringe(queueAfter(s, p[0]), behead(p));
}

/** `lo_index` (louds.v): the number, from 0, of the node at `p` in level order. */
export const loIndex = <A>(s: Forest<A>, p: Path): number => loTraversalLt((t) => t, s, p).length;
