// Whole level-order traversals: by height, structural, deforested and by queue.
import { sum } from "../prelude/index.js";
import { behead, flatten, foldr, head } from "./sequences.js";
import { childrenOfForest, type Forest, height, numberOfNodes, type Tree } from "./tree.js";

/** What a traversal reports of each node. */
export type Visitor<A, B> = (node: Tree<A>) => B;

export type Levels<B> = readonly (readonly B[])[];

/** `lo_traversal'` (tree_traversal.v): the first `n` levels of a forest. */
export function loTraversalPrime<A, B>(f: Visitor<A, B>, n: number, s: Forest<A>): readonly B[] {
  // The source counts down through the empty levels too; stopping here lets `n` be any size.
  if (n === 0 || s.length === 0) return [];
  return [...s.map((t) => f(t)), ...loTraversalPrime(f, n - 1, childrenOfForest(s))];
}

/** `lo_traversal` (tree_traversal.v): level order, by recursion on the height. */
export const loTraversal = <A, B>(f: Visitor<A, B>, t: Tree<A>): readonly B[] => loTraversalPrime(f, height(t), [t]);

/** `mzip` (tree_traversal.v): combines items pairwise with a monoid's operation, and keeps the longer list's rest. */
export function mzip<A>(M: (a: A, b: A) => A, l: readonly A[], r: readonly A[]): readonly A[] {
  if (l.length === 0) return r;
  if (r.length === 0) return l;
  return [M(l[0], r[0]), ...mzip(M, behead(l), behead(r))];
}

/** `mzip_cat` (tree_traversal.v): joins two traversals level by level. */
export const mzipCat = <B>(l: Levels<B>, r: Levels<B>): Levels<B> => mzip((a, b) => [...a, ...b], l, r);

/** `level_traversal` (tree_traversal.v): the levels of a tree, by recursion on its structure. */
export function levelTraversal<A, B>(f: Visitor<A, B>, t: Tree<A>): Levels<B> {
  return [[f(t)], ...forestTraversal(f, t.children)];
}

/** `forest_traversal` (tree_traversal.v): the levels of a forest. */
export function forestTraversal<A, B>(f: Visitor<A, B>, s: Forest<A>): Levels<B> {
  return foldr((t, rest: Levels<B>) => mzipCat(levelTraversal(f, t), rest), [], s);
}

/** `lo_traversal_st` (tree_traversal.v): the structural level order. */
export const loTraversalSt = <A, B>(f: Visitor<A, B>, t: Tree<A>): readonly B[] => flatten(levelTraversal(f, t));

/** `level_traversal_cat` (tree_traversal.v): puts the levels of `t` in front of `ss`, with no zipping. */
export function levelTraversalCat<A, B>(f: Visitor<A, B>, t: Tree<A>, ss: Levels<B>): Levels<B> {
  const below = foldr((child, rest) => levelTraversalCat(f, child, rest), behead(ss), t.children);
  return [[f(t), ...head([], ss)], ...below];
}

/** `lo_traversal_cat` (tree_traversal.v): the deforested level order. */
export const loTraversalCat = <A, B>(f: Visitor<A, B>, t: Tree<A>): readonly B[] =>
  flatten(levelTraversalCat(f, t, []));

/** `qsize` (tree_traversal.v): the nodes that a queue has yet to give. */
export const qsize = <A>(q: Forest<A>): number => sum(q.map(numberOfNodes));

/** `bfs` (tree_traversal.v): folds `f` over the labels, taking nodes from a queue. */
export function bfs<T, A>(f: (a: T, label: A) => T, a: T, q: Forest<A>): T {
  if (q.length === 0) return a;
  const [t, ...rest] = q;
  return bfs(f, f(a, t.label), [...rest, ...t.children]);
}
