// Input families for `louds` and `dfuds`.
import { repeated } from "../../../oracles/references/repeats.js";
import { upTo } from "../models/boundaries.js";
import { degreesFromParents } from "../models/tree-shapes.js";
import { withRuns } from "../protocol/sequence-words.js";
import type { Random } from "../random.js";
import {
  aroundPowers,
  type InputFamily,
  irregular,
  type Plan,
  queried,
  type Shape,
  seededRandom,
  shaped,
  shortAfterLong,
  withEssential,
} from "./input-family.js";

const FULL_SWEEP = 2 ** 12;

/** A shape given by the parent of each node `v` from 1 on, which must be an earlier node. */
const byParents =
  (parentOf: (v: number, n: number, random: Random) => number): Shape =>
  (n, random) =>
    withRuns(degreesFromParents(upTo(n - 1).map((v) => (v === 0 ? -1 : parentOf(v, n, random)))));

const chain = byParents((v) => v - 1);
const star = byParents(() => 0);
const bushy = byParents((v, _, random) => random.below(v));
const stringy = byParents((v, _, random) => v - random.magnitude(Math.min(v, 6)));
const hubs = byParents((v, _, random) => random.magnitude(v) - 1);
const anyShape: Shape = (n, random, plan) => random.pick([bushy, stringy, hubs])(n, random, plan);

/** Every list of `n` child counts that fills `openPlaces` places exactly. */
function* degreeLists(n: number, openPlaces = 1): Generator<number[]> {
  if (n === 0 || openPlaces === 0) return n === openPlaces ? yield [] : undefined;
  for (const degree of upTo(n - openPlaces)) {
    for (const rest of degreeLists(n - 1, openPlaces + degree - 1)) yield [degree, ...rest];
  }
}

const allSmall: InputFamily = {
  name: "all small",
  note: "Every small ordered tree, at every node.",
  recipes: (plan) =>
    upTo(plan.reach.exhaustive, 1).flatMap((size) =>
      [...degreeLists(size)].map((degrees) => ({
        label: degrees.join("."),
        size,
        build: (random: Random) => queried(plan, repeated(degrees), random),
      })),
    ),
};

/** Around powers of two, and one further: a star's degree is one less than its size. */
function sweep({ reach }: Plan): number[] {
  const sizes = aroundPowers(reach.longest, FULL_SWEEP);
  return [...sizes, ...sizes.filter((n) => n <= FULL_SWEEP + 1).map((n) => n + 1)];
}

const swept = (name: string, note: string, shape: Shape): InputFamily => shaped(name, note, sweep, shape);

/** A root with three children, of which child `big` holds all the other nodes. */
const bigSibling = (big: number, below: (v: number, random: Random) => number): Shape =>
  byParents((v, _, random) => (v <= 3 ? 0 : v === 4 ? big + 1 : below(v, random)));

const SOURCES: readonly InputFamily[] = [
  allSmall,
  irregular(bushy),
  shaped(
    "every size",
    "Random trees with each possible last word.",
    ({ reach }) => upTo(reach.everyLength, 1),
    anyShape,
  ),
  swept("chain", "The deepest tree: recursion, and depth counters.", chain),
  swept("star", "The widest tree: one run of ones across many words.", star),
  swept(
    "left comb",
    "Deep, with a leaf after each subtree: the greatest excess.",
    byParents((v) => Math.max(0, v - 3 + (v % 2))),
  ),
  swept(
    "right comb",
    "Deep, with a leaf before each subtree.",
    byParents((v) => v - 2 + (v % 2)),
  ),
  swept(
    "binary",
    "A complete binary tree.",
    byParents((v) => (v - 1) >> 1),
  ),
  swept(
    "wide and shallow",
    "Nodes of 65 children: each crosses a word.",
    byParents((v) => Math.floor((v - 1) / 65)),
  ),
  swept(
    "broom",
    "A chain that ends in a star.",
    byParents((v, n) => Math.min(v - 1, n >> 1)),
  ),
  swept(
    "star of chains",
    "Wide at the root, and wide on every level.",
    byParents((v, n) => Math.max(0, v - Math.ceil(n / 3))),
  ),
  swept(
    "big first sibling",
    "A search that must pass a large subtree.",
    bigSibling(0, (v, random) => random.between(4, v - 1)),
  ),
  swept(
    "deep middle sibling",
    "A search that must pass a long chain.",
    bigSibling(1, (v) => v - 1),
  ),
  swept(
    "wide first sibling",
    "A search that must pass a wide node.",
    bigSibling(0, () => 1),
  ),
  swept(
    "big last sibling",
    "A large subtree that runs to the end.",
    bigSibling(2, (v) => 3 + ((v - 4) >> 1)),
  ),
  swept("bushy", "Random shallow trees.", bushy),
  swept("stringy", "Random deep trees.", stringy),
  shortAfterLong({ star: [star, chain], chain: [chain, star], random: [anyShape, anyShape] }),
  seededRandom("Random sizes and shapes.", ({ reach }) => Math.min(reach.longest, 2 ** 15), anyShape),
];

export const TREE_INPUTS: readonly InputFamily[] = withEssential(["chain", "star", "big first sibling"], SOURCES);
