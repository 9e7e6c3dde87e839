// Pictures of the input that a conformance transcript loads.
import type { Content } from "../markup.js";
import { drawBits, drawTree } from "./drawings.js";

const LONGEST_DRAWN = 512;

interface Node {
  text: string;
  readonly children: Node[];
}

/** A sequence in the protocol's words, written out with `separator` between repeats; empty when too long to draw. */
function writtenOut(words: readonly string[], separator: string): string {
  const runs = words.map((word) => word.split("*")).map(([items, count = "1"]) => ({ items, count: Number(count) }));
  const length = runs.reduce((total, { items, count }) => total + items.length * count, 0);
  if (
    !(length <= LONGEST_DRAWN) ||
    runs.some(({ count }) => !Number.isInteger(count) || count < 0 || count > LONGEST_DRAWN)
  )
    return "";
  return runs.flatMap(({ items, count }) => new Array<string>(count).fill(items)).join(separator);
}

/** The tree with these child counts, listed and numbered in level order or in pre-order. */
function treeOf(degrees: readonly number[], inLevelOrder: boolean): Node | undefined {
  if (!degrees.every((degree) => degree >= 0 && degree < degrees.length)) return undefined;
  const root: Node = { text: "", children: [] };
  let waiting = [root];
  for (const [number, degree] of degrees.entries()) {
    const node = waiting.shift();
    if (!node) return undefined;
    node.text = String(number);
    node.children.push(...Array.from({ length: degree }, () => ({ text: "", children: [] })));
    waiting = inLevelOrder ? [...waiting, ...node.children] : [...node.children, ...waiting];
  }
  return waiting.length === 0 ? root : undefined;
}

const unaryDegrees = (bits: string): number[] =>
  (bits.match(/1*0/g) ?? []).map((description) => description.length - 1);

const DFUDS_PREFIX = "110";

/** The last input that a transcript loads or encodes, where it is bits or a tree. */
export function drawInput(family: string, transcript: readonly string[]): Content {
  const request = transcript.findLast(
    (line) => line.startsWith(`${family}.load`) || line.startsWith(`${family}.encode`),
  );
  if (request === undefined || family === "text") return undefined;
  const [op, ...words] = request.split(" ");
  if (op.endsWith(".encode")) {
    const root = treeOf(writtenOut(words, ",").split(",").map(Number.parseFloat), false);
    return root && drawTree(root);
  }
  const bits = writtenOut(words, "");
  const root =
    (family === "louds" && treeOf(unaryDegrees(bits), true)) ||
    (family === "dfuds" && treeOf(unaryDegrees(bits.slice(DFUDS_PREFIX.length)), false));
  const drawings = [drawBits(bits), root && drawTree(root)];
  return drawings.some(Boolean) && drawings;
}
