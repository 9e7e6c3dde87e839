// Sizes past the reach of the lemmas, against plain arrays of links.
import { describe, expect, test } from "vitest";
import { seededWords } from "../../oracles/seeded-random.js";
import { DfudsTree, DynamicLoudsTree, LoudsTree } from "./index.js";

const NODES = 1_000_000;

/** Each shape gives a node's parent, which lies on the rightmost path, so that the numbers are in pre-order. */
const SHAPES = {
  chain: () => (v) => v - 1,
  star: () => () => 0,
  "random tree": () => {
    const random = seededWords(1);
    return (v, parents) => {
      let parent = v - 1;
      while (parent > 0 && random() & 1) parent = parents[parent];
      return parent;
    };
  },
};

function linksOf(parentOf) {
  const [parents, ranks, degrees, sizes] = [-1, -1, 0, 1].map((first) => new Int32Array(NODES).fill(first));
  for (let v = 1; v < NODES; v++) {
    parents[v] = parentOf(v, parents);
    ranks[v] = degrees[parents[v]]++;
  }
  for (let v = NODES - 1; v > 0; v--) sizes[parents[v]] += sizes[v];
  return { parents, ranks, degrees, sizes };
}

/** Each node's number in level order. */
function levelNumbers({ parents }) {
  const depths = new Int32Array(NODES);
  const next = new Int32Array(NODES + 1);
  for (let v = 1; v < NODES; v++) depths[v] = depths[parents[v]] + 1;
  for (const depth of depths) next[depth + 1]++;
  for (let depth = 1; depth < NODES; depth++) next[depth] += next[depth - 1];
  return depths.map((depth) => next[depth]++);
}

const sample = [1, 2, NODES - 1, ...Array.from({ length: 997 }, (_, i) => 1003 * i + 3)];

describe.each(Object.entries(SHAPES))("a %s of a million nodes", (_, shape) => {
  const links = linksOf(shape());
  const { parents, ranks, degrees, sizes } = links;
  const inLevelOrder = levelNumbers(links);

  test.each([
    ["LoudsTree", LoudsTree, (v) => inLevelOrder[v], 3],
    ["DynamicLoudsTree", DynamicLoudsTree, (v) => inLevelOrder[v], 3],
    ["DfudsTree", DfudsTree, (v) => v, 3.25],
  ])("is navigated by %s", (_, Structure, numberOf, bitsPerNode) => {
    const tree = Structure.fromDegrees(degrees);
    const answers = sample.map((v) => [
      tree.degree(numberOf(v)),
      tree.parent(numberOf(v)),
      tree.childRank(numberOf(v)),
      tree.child(numberOf(parents[v]), ranks[v]),
    ]);
    expect(answers).toEqual(sample.map((v) => [degrees[v], numberOf(parents[v]), ranks[v], numberOf(v)]));
    expect((8 * tree.byteLength) / NODES).toBeLessThan(bitsPerNode);
  });

  test("has its subtree sizes after a trip through its bits", () => {
    const tree = DfudsTree.fromBits(DfudsTree.fromDegrees(degrees).toBits());
    expect([0, ...sample].map((v) => tree.subtreeSize(v))).toEqual([0, ...sample].map((v) => sizes[v]));
  });
});

test("a dynamic chain grows a leaf at a time, and gives its memory back", () => {
  const tree = DynamicLoudsTree.fromBits("0");
  const empty = tree.byteLength;
  for (let v = 0; v < 5000; v++) tree.insertLeaf(v, 0);
  expect(tree.toBits().join("")).toBe(`${"10".repeat(5000)}0`);
  for (let v = 5000; v > 0; v--) tree.removeLeaf(v);
  expect(tree.toBits().join("")).toBe("0");
  expect(tree.byteLength).toBeLessThanOrEqual(empty + 64);
});

test.each([
  ["", "at position 0, they end with 1 node(s) missing"],
  ["1100", "at position 4, they end with 1 node(s) missing"],
  ["10010", "at position 3, the tree is already complete"],
])("the LOUDS bits %j are refused", (bits, fault) => {
  expect(() => LoudsTree.fromBits(bits)).toThrow(new RangeError(`the bits encode no tree: ${fault}`));
});
