// Shapes of ordered tree, as the child counts in pre-order. The size is the number of nodes.
import { degreesFromParents } from "../references/trees.js";
import type { Random } from "../seeded-random.js";
import type { NamedShape } from "./shape.js";

export type TreeShape = NamedShape<number[]>;

/** A shape given by the parent of each node `v` from 1 on, which must be an earlier node. */
const byParents = (note: string, parentOf: (v: number, n: number, random: Random) => number): TreeShape => ({
  note,
  make: (n, random) => degreesFromParents(Array.from({ length: n }, (_, v) => (v === 0 ? -1 : parentOf(v, n, random)))),
});

/** A root with three children, of which child `big` holds all the other nodes. */
const bigSibling = (note: string, big: number, below: (v: number, random: Random) => number): TreeShape =>
  byParents(note, (v, _, random) => (v <= 3 ? 0 : v === 4 ? big + 1 : below(v, random)));

export const TREE_SHAPES: Readonly<Record<string, TreeShape>> = {
  chain: byParents("The deepest tree: recursion, and depth counters.", (v) => v - 1),
  star: byParents("The widest tree: one run of ones across many words.", () => 0),
  "left comb": byParents("Deep, with a leaf after each subtree: the greatest excess.", (v) =>
    Math.max(0, v - 3 + (v % 2)),
  ),
  "right comb": byParents("Deep, with a leaf before each subtree.", (v) => v - 2 + (v % 2)),
  binary: byParents("A complete binary tree.", (v) => (v - 1) >> 1),
  "wide and shallow": byParents("Nodes of 65 children: each crosses a word.", (v) => Math.floor((v - 1) / 65)),
  broom: byParents("A chain that ends in a star.", (v, n) => Math.min(v - 1, n >> 1)),
  "star of chains": byParents("Wide at the root, and wide on every level.", (v, n) =>
    Math.max(0, v - Math.ceil(n / 3)),
  ),
  "big first sibling": bigSibling("A search that must pass a large subtree.", 0, (v, random) =>
    random.between(4, v - 1),
  ),
  "deep middle sibling": bigSibling("A search that must pass a long chain.", 1, (v) => v - 1),
  "wide first sibling": bigSibling("A search that must pass a wide node.", 0, () => 1),
  "big last sibling": bigSibling("A large subtree that runs to the end.", 2, (v) => 3 + ((v - 4) >> 1)),
  bushy: byParents("Random shallow trees.", (v, _, random) => random.below(v)),
  stringy: byParents("Random deep trees.", (v, _, random) => v - random.magnitude(Math.min(v, 6))),
};

const hubs = byParents("Random trees with a few wide nodes.", (v, _, random) => random.magnitude(v) - 1);

export const anyTree: TreeShape["make"] = (n, random) =>
  random.pick([TREE_SHAPES.bushy, TREE_SHAPES.stringy, hubs]).make(n, random);
