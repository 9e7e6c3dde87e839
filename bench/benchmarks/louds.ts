// LOUDS parent and child on 10^7 nodes beside sdsl's louds_tree, one call a query.
import { LoudsTree } from "../../impl/index.js";
import { seededWords } from "../../oracles/seeded-random.js";
import { type Bench, inputFile, SDSL, timed } from "../frame/index.js";

type Random = () => number;

/** Each node's number of children, in level order, where the last nodes are leaves. */
function levelOrderDegrees(nodes: number, draw: () => number): Uint32Array {
  const degrees = new Uint32Array(nodes);
  for (let v = 0, announced = 1; announced < nodes; announced += degrees[v++]) {
    const least = v + 1 === announced ? 1 : 0;
    degrees[v] = Math.min(Math.max(draw(), least), nodes - announced);
  }
  return degrees;
}

const SHAPES: Readonly<Record<string, (random: Random) => number>> = {
  // Geometric with mean 1, as the degrees of a uniformly random tree are.
  "random tree": (random) => Math.clz32(random()),
  "bushy tree": (random) => random() % 17,
};

function encoded(degrees: Uint32Array): Uint8Array {
  const bits = new Uint8Array(2 * degrees.length - 1);
  let start = 0;
  for (const degree of degrees) {
    bits.fill(1, start, start + degree);
    start += degree + 1;
  }
  return bits;
}

function parents(tree: LoudsTree, nodes: Uint32Array, answers: Int32Array): Int32Array {
  for (let q = 0; q < nodes.length; q++) answers[q] = tree.parent(nodes[q]);
  return answers;
}

function children(tree: LoudsTree, nodes: Uint32Array, indices: Uint32Array, answers: Int32Array): Int32Array {
  for (let q = 0; q < nodes.length; q++) answers[q] = tree.child(nodes[q], indices[q]);
  return answers;
}

export function run(bench: Bench): void {
  const [size, operations] = bench.quick ? [1e5, 1e5] : [1e7, 2e6];
  const sdsl = bench.driver("sdsl-louds", SDSL);
  for (const [shape, draw] of Object.entries(SHAPES)) {
    const random = seededWords(1);
    const degrees = levelOrderDegrees(size, () => draw(random));
    const tree = LoudsTree.fromBits(encoded(degrees));
    // Uniformly random edges, asked for from either end.
    const lower = Uint32Array.from({ length: operations }, () => 1 + (random() % (size - 1)));
    const upper = lower.map((v) => tree.parent(v));
    const indices = lower.map((v) => tree.childRank(v));
    const answers = new Int32Array(operations);
    const [degreesFile, indicesFile] = [inputFile("degrees.bin", degrees), inputFile("indices.bin", indices)];
    const queries = [
      { query: "parent", nodes: lower, ours: () => parents(tree, lower, answers) },
      { query: "child", nodes: upper, ours: () => children(tree, upper, indices, answers) },
    ];
    for (const { query, nodes, ours } of queries) {
      const nodesFile = inputFile("nodes.bin", nodes);
      const [, peer] = bench.race({
        work: `${query}, ${shape} of ${size.toLocaleString("en")} nodes`,
        operations,
        contenders: [
          { name: "LoudsTree", run: () => ({ ...timed(ours), bytes: tree.byteLength }) },
          sdsl && { name: "sdsl louds_tree", run: () => sdsl(query, degreesFile, nodesFile, indicesFile) },
        ],
      });
      bench.target(`Time of ${query} over sdsl's, ${shape}`, peer?.ratio, 3);
    }
  }
  bench.note(
    "An sdsl node carries its position in the bits, made here before the clock starts, and sdsl finds its answer's " +
      "position too. LoudsTree takes and gives bare numbers, and checks them.",
  );
}
