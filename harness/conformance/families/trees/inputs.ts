// Input families for trees.
import { repeated } from "../../../../oracles/references/repeats.js";
import type { Random } from "../../../../oracles/seeded-random.js";
import { anyTree, TREE_SHAPES, type TreeShape } from "../../../../oracles/shapes/trees.js";
import type { InputFamily, Plan, Recipe } from "../../family.js";
import { upTo } from "../../inputs/boundaries.js";
import {
  aroundPowers,
  irregular,
  type Shape,
  seededRandom,
  shaped,
  shortAfterLong,
  withEssential,
} from "../../inputs/input-family.js";
import { queried } from "../../inputs/queried.js";
import { extended, wideCases } from "../../inputs/wide.js";
import { withRuns } from "../../protocol/sequence-words.js";

const FULL_SWEEP = 2 ** 12;

const written =
  (make: TreeShape["make"]): Shape =>
  (n, random) =>
    withRuns(make(n, random));

const [chain, star, bushy] = ["chain", "star", "bushy"].map((name) => written(TREE_SHAPES[name].make));
const anyShape = written(anyTree);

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

const SOURCES: readonly InputFamily[] = [
  allSmall,
  irregular(bushy),
  shaped(
    "every size",
    "Random trees with each possible last word.",
    ({ reach }) => upTo(reach.everyLength, 1),
    anyShape,
  ),
  ...Object.entries(TREE_SHAPES).map(([name, { note, make }]) => shaped(name, note, sweep, written(make))),
  shortAfterLong({ star: [star, chain], chain: [chain, star], random: [anyShape, anyShape] }),
  seededRandom("Random sizes and shapes.", ({ reach }) => Math.min(reach.longest, 2 ** 15), anyShape),
];

const widest = (name: string): [string, (plan: Plan) => Recipe[]] => [
  name,
  (plan) =>
    wideCases(
      (power) => [power + 6],
      written(TREE_SHAPES[name].make),
    )(plan).filter((_, i, all) => i === 0 || i === all.length - 1),
];

/** Depth and degree pass each power; the other shapes are tried at the first and the last. */
const WIDE = {
  chain: wideCases((power) => [power + 2], chain),
  star: wideCases((power) => [power + 2], star),
  ...Object.fromEntries(["left comb", "deep middle sibling", "wide first sibling"].map(widest)),
};

export const TREE_INPUTS: readonly InputFamily[] = withEssential(
  ["chain", "star", "big first sibling"],
  extended(SOURCES, WIDE),
);
