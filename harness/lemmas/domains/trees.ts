// Trees and forests. A recipe lists the nodes in pre-order with their depths, so removing any of them leaves a tree.
import type { Random } from "fast-check";
import { parentsOf } from "../../../oracles/references/trees.js";
import { Random as Seeded } from "../../../oracles/seeded-random.js";
import { TREE_SHAPES } from "../../../oracles/shapes/trees.js";
import { type Forest, type Path, type Tree, validPositions } from "../../../spec/trees/index.js";
import { elementOf, oneOf } from "./choices.js";
import { mapped } from "./combine.js";
import { type Domain, productOfSize, type Recipes } from "./domain.js";
import { withPiecesRemoved } from "./lists.js";

export interface TreeOptions {
  /** The most nodes in a random value of a default run. Default 24. */
  readonly reach?: number;
  /** Chains, stars, combs and binary trees with these numbers of nodes are tried in every run. */
  readonly boundaries?: readonly number[];
}

interface Entry {
  readonly depth: number;
  readonly label: unknown;
}

/** LOUDS takes 2n - 1 bits and DFUDS 2n + 2, so these end on either side of 32 and 64 bits. */
const WORD_BOUNDARIES = [15, 16, 17, 31, 32, 33];

/** The shapes that are already themselves at a few nodes. */
const SHAPES = ["chain", "star", "right comb", "binary"];

function depthsOf(shape: string, n: number): number[] {
  const depths: number[] = [];
  for (const parent of n > 0 ? parentsOf(TREE_SHAPES[shape].make(n, new Seeded(shape))) : []) {
    depths.push(parent < 0 ? 0 : depths[parent] + 1);
  }
  return depths;
}

/** `roots` is the least number of nodes and also the least depth after the first node: 1 for trees, 0 for forests. */
type Roots = 0 | 1;

function* shapes(n: number, roots: Roots, sofar: readonly number[] = []): Generator<readonly number[]> {
  if (sofar.length === n) return yield sofar;
  const deepest = (sofar.at(-1) ?? -1) + 1;
  for (let depth = Math.min(roots, deepest); depth <= deepest; depth++) yield* shapes(n, roots, [...sofar, depth]);
}

/** Each node goes below the one before and then climbs a while: seldom in a deep shape, often in a wide one. */
function drawShape(random: Random, n: number, roots: Roots): number[] {
  const climbing = random.nextInt(2, 8);
  const depths: number[] = [];
  for (let depth = 0; depths.length < n; depth++) {
    while (depth > roots && random.nextInt(0, 9) < climbing) depth--;
    depths.push(depth);
  }
  return depths;
}

/** Reattaches the nodes whose ancestors were removed. */
function repaired(entries: readonly Entry[]): Entry[] {
  let previous = -1;
  return entries.map(({ depth, label }) => {
    previous = Math.min(depth, previous + 1);
    return { depth: previous, label };
  });
}

function assemble<A>(entries: readonly Entry[], labelOf: (entry: Entry, i: number) => A): Forest<A> {
  const open: Tree<A>[][] = [[]];
  for (const [i, entry] of entries.entries()) {
    const children: Tree<A>[] = [];
    open[entry.depth].push({ label: labelOf(entry, i), children });
    open[entry.depth + 1] = children;
  }
  return open[0];
}

function nodeLists(label: Domain<unknown>, roots: Roots, options: TreeOptions): Domain<readonly Entry[]> {
  const { reach = 24, boundaries = [] } = options;
  const domain: Recipes<readonly Entry[], readonly Entry[]> = {
    description: "nodes",
    largestSize: Number.POSITIVE_INFINITY,
    partial: label.partial,
    *families() {
      for (const simplest of label.ofSize(0)) {
        for (const family of SHAPES) {
          for (const n of boundaries)
            yield { family, recipe: depthsOf(family, n).map((depth) => ({ depth, label: simplest })) };
        }
        return;
      }
    },
    *ofSize(size) {
      for (let n = size; n >= roots; n--) {
        for (const labels of productOfSize(new Array(n).fill(label), size - n)) {
          for (const depths of shapes(n, roots)) yield depths.map((depth, i) => ({ depth, label: labels[i] }));
        }
      }
    },
    draw(random, scale) {
      const n = random.nextInt(roots, random.nextBoolean() ? reach * scale : Math.ceil(reach / 2));
      return drawShape(random, n, roots).map((depth) => ({ depth, label: label.draw(random, scale) }));
    },
    *shrink(entries) {
      for (const kept of withPiecesRemoved(entries, roots)) yield repaired(kept);
      for (const [i, entry] of entries.entries()) {
        for (const smaller of label.shrink(entry.label)) yield entries.with(i, { ...entry, label: smaller });
      }
    },
    refit: (entries) => [entries],
    sizeOf: (entries) => entries.reduce((total, entry) => total + label.sizeOf(entry.label), entries.length),
    build: (entries) => entries,
  };
  return domain;
}

/** Trees with labels from a domain. A tree's size is its number of nodes plus the sizes of its labels. */
export const treeOf = <A>(label: Domain<A>, options: TreeOptions = {}): Domain<Tree<A>> =>
  mapped(
    nodeLists(label, 1, options),
    `tree of ${label.description}`,
    (entries) => assemble(entries, (entry) => label.build(entry.label))[0],
  );

/** Forests with labels from a domain, sized as trees are. */
export const forestOf = <A>(label: Domain<A>, options: TreeOptions = {}): Domain<Forest<A>> =>
  mapped(nodeLists(label, 0, options), `forest of ${label.description}`, (entries) =>
    assemble(entries, (entry) => label.build(entry.label)),
  );

/** Trees of every shape, each node labelled with its number in pre-order. */
export const numberedTrees = (options: TreeOptions = {}): Domain<Tree<number>> =>
  mapped(nodeLists(oneOf(0), 1, options), "tree", (entries) => assemble(entries, (_, i) => i)[0]);

/** Forests of every shape, labelled in pre-order from `first`. */
export const numberedForests = (options: TreeOptions = {}, first = 0): Domain<Forest<number>> =>
  mapped(nodeLists(oneOf(0), 0, options), "forest", (entries) => assemble(entries, (_, i) => first + i));

export const trees: Domain<Tree<number>> = numberedTrees({ boundaries: WORD_BOUNDARIES });

export const forests: Domain<Forest<number>> = numberedForests({ boundaries: WORD_BOUNDARIES });

/** The valid paths of a tree. The exhaustive tester tries them all for each tree. */
export const pathsIn = (t: Tree<unknown>): Domain<Path> => elementOf(validPositions(t));
