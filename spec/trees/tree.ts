// Ordered trees, forests, and the paths that name their nodes.
import { nth } from "../prelude/index.js";
import { flatten } from "./sequences.js";

/** `tree` (tree_traversal.v): a label and any number of ordered children. */
export interface Tree<A> {
  readonly label: A;
  readonly children: Forest<A>;
}

export type Forest<A> = readonly Tree<A>[];

/** The child taken at each step down from the root, counted from 0. */
export type Path = readonly number[];

/** `Node` (tree_traversal.v). */
export const treeNode = <A>(label: A, children: Forest<A>): Tree<A> => ({ label, children });

/** `children_of_node` (tree_traversal.v). */
export const childrenOfNode = <A>(t: Tree<A>): Forest<A> => t.children;

/** `label_of_node` (tree_traversal.v). */
export const labelOfNode = <A>(t: Tree<A>): A => t.label;

/** `nodes` (tree_traversal.v): the labels in pre-order. */
export function nodes<A>(t: Tree<A>): readonly A[] {
  return [t.label, ...flatten(t.children.map(nodes))];
}

/** `number_of_nodes` (tree_traversal.v). */
export const numberOfNodes = <A>(t: Tree<A>): number => nodes(t).length;

/** `height` (tree_traversal.v): the number of levels, so 1 for a leaf. */
export function height<A>(t: Tree<A>): number {
  return 1 + t.children.map(height).reduce((a, b) => Math.max(a, b), 0);
}

/** `subtree` (tree_traversal.v): the node that `p` leads to. A step to a missing child stays where it is. */
export function subtree<A>(t: Tree<A>, p: Path): Tree<A> {
  if (p.length === 0) return t;
  return subtree(nth(t, t.children, p[0]), p.slice(1));
}

/** `children` (tree_traversal.v): how many children the node at `p` has. */
export const children = <A>(t: Tree<A>, p: Path): number => subtree(t, p).children.length;

/** `valid_position` (tree_traversal.v): every step of `p` takes a child that exists. */
export function validPosition<A>(t: Tree<A>, p: Path): boolean {
  if (p.length === 0) return true;
  return p[0] < t.children.length && validPosition(t.children[p[0]], p.slice(1));
}

/** Every valid path, in pre-order. Not in the sources. */
export function validPositions<A>(t: Tree<A>): readonly Path[] {
  return [[], ...flatten(t.children.map((child, n) => validPositions(child).map((p) => [n, ...p])))];
}

/** `labels_of_forest` (tree_traversal.v): the labels of the roots. */
export const labelsOfForest = <A>(s: Forest<A>): readonly A[] => s.map(labelOfNode);

/** `children_of_forest'` (tree_traversal.v): the children of each root, kept apart. */
export const childrenOfForestPrime = <A>(s: Forest<A>): readonly Forest<A>[] => s.map(childrenOfNode);

/** `children_of_forest` (tree_traversal.v): the next level. */
export const childrenOfForest = <A>(s: Forest<A>): Forest<A> => flatten(childrenOfForestPrime(s));
