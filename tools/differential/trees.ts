// The fast trees, on the named shapes with others grafted on.
import { DfudsTree, DynamicLoudsTree, LoudsTree, type OrdinalTree } from "../../impl/index.js";
import type { Random } from "../../oracles/seeded-random.js";
import { TREE_SHAPES } from "../../oracles/shapes/trees.js";
import { answerOf, type Exercise, type Note, written } from "./exercise.js";
import { banded, placesTo } from "./sizes.js";

const BANDS = [
  { longest: 40, inputs: 500 },
  { longest: 1000, inputs: 200 },
  { longest: 20_000, inputs: 40 },
  { longest: 300_000, inputs: 5 },
];

function grafted(size: number, random: Random): number[] {
  const own = random.pick([size, random.between(0, size)]) + 1;
  const degrees = random.pick(Object.values(TREE_SHAPES)).make(own, random);
  if (own >= size) return degrees;
  const leaf = degrees.indexOf(0, random.below(own));
  return degrees.slice(0, leaf).concat(grafted(size - own, random), degrees.slice(leaf + 1));
}

function navigate(tree: OrdinalTree, random: Random, note: Note): void {
  const answers = placesTo(
    tree.nodeCount - 1,
    Math.min(2 * tree.nodeCount, 20 + tree.nodeCount / 8, 3000),
    random,
  ).flatMap((v) => [
    tree.degree(v),
    tree.child(v, random.between(0, tree.degree(v) + 1)),
    tree.child(v, random.magnitude(200)),
    tree.parent(v),
    tree.childRank(v),
    tree.nextSibling(v),
    tree.previousSibling(v),
    tree instanceof DfudsTree ? tree.subtreeSize(v) : 0,
  ]);
  note(written(Float64Array.from([...answers, tree.byteLength])));
}

export const treeExercises = (round: number): Exercise[] => [
  ...banded("LoudsTree", round, BANDS, grafted, (degrees, random, note) => {
    const bits = LoudsTree.fromDegrees(degrees).toBits();
    navigate(LoudsTree.fromBits(bits), random, note);
    note(answerOf(() => LoudsTree.fromBits(bits.with(random.below(bits.length), random.below(2))).nodeCount));
  }),
  ...banded("DfudsTree", round, BANDS, grafted, (degrees, random, note) => {
    const bits = DfudsTree.fromDegrees(degrees).toBits();
    navigate(DfudsTree.fromBits(bits, { blockBytes: random.pick([64, random.magnitude(200)]) }), random, note);
    note(answerOf(() => DfudsTree.fromBits(bits.with(random.below(bits.length), random.below(2))).nodeCount));
  }),
  ...banded("DynamicLoudsTree", round, BANDS, grafted, (degrees, random, note) => {
    const tree = DynamicLoudsTree.fromDegrees(degrees, { leafBits: 32 * random.magnitude(512), fanout: 4 });
    for (let step = 0; step < 30; step++) {
      const v = random.below(tree.nodeCount);
      if (v > 0 && tree.degree(v) === 0 && step % 2 === 0) tree.removeLeaf(v);
      else note(written(tree.insertLeaf(v, random.between(0, tree.degree(v)))));
    }
    navigate(tree, random, note);
  }),
];
