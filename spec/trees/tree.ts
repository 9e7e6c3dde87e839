/** `tree` (tree_traversal.v): a label and any number of ordered children. */
export interface Tree<A> {
  readonly label: A;
  readonly children: Forest<A>;
}

export type Forest<A> = readonly Tree<A>[];
