// Pictures of the bit strings and trees in a counterexample.
import type { Json } from "../../harness/lemmas/engine/result.js";
import { type Content, type Markup, markup } from "../markup.js";

// Larger values are left to their text.
const MOST_BITS = 512;
const MOST_NODES = 80;

const CHARACTER_WIDTH = 7.3;
const NODE_HEIGHT = 22;
const LEVEL_HEIGHT = 46;
const GAP = 10;

export interface DrawnNode {
  readonly text: string;
  readonly color?: "Red" | "Black";
  readonly children: readonly DrawnNode[];
}

export function drawBits(bits: string): Markup | undefined {
  if (bits.length > MOST_BITS || !/^[01]+$/.test(bits)) return undefined;
  const cells = [...bits].map(
    (bit, i) => markup`<span class="${bit === "1" ? "one" : "zero"}" title="position ${i}">${bit}</span>`,
  );
  return markup`<div class="bits" role="img" aria-label="bits ${bits}">${cells}</div>`;
}

const nodeCount = ({ children }: DrawnNode): number => children.reduce((total, child) => total + nodeCount(child), 1);
const depthOf = ({ children }: DrawnNode): number => 1 + Math.max(0, ...children.map(depthOf));
const boxWidth = ({ text }: DrawnNode): number => Math.max(NODE_HEIGHT, Math.ceil(text.length * CHARACTER_WIDTH) + 12);
const childrenWidth = ({ children }: DrawnNode): number => children.reduce((total, child) => total + spanOf(child), 0);
const spanOf = (node: DrawnNode): number => Math.max(boxWidth(node) + GAP, childrenWidth(node));

/** A node centred over the span that starts at `left`, with its subtrees side by side below it. */
function drawSubtree(node: DrawnNode, left: number, top: number): Markup {
  const centre = left + spanOf(node) / 2;
  let next = centre - childrenWidth(node) / 2;
  const below = node.children.map((child) => {
    const start = next;
    next += spanOf(child);
    const edge = markup`<line x1="${centre}" y1="${top + NODE_HEIGHT}" x2="${(start + next) / 2}" y2="${top + LEVEL_HEIGHT}"/>`;
    return [edge, drawSubtree(child, start, top + LEVEL_HEIGHT)];
  });
  const box = markup`<rect x="${centre - boxWidth(node) / 2}" y="${top}" width="${boxWidth(node)}" height="${NODE_HEIGHT}" rx="10"/>`;
  return markup`${below}<g class="${node.color}">${box}<text x="${centre}" y="${top + NODE_HEIGHT / 2}">${node.text}</text></g>`;
}

export function drawTree(root: DrawnNode): Markup | undefined {
  const nodes = nodeCount(root);
  if (nodes > MOST_NODES) return undefined;
  const height = (depthOf(root) - 1) * LEVEL_HEIGHT + NODE_HEIGHT + 2;
  return markup`<svg width="${spanOf(root)}" height="${height}" role="img" aria-label="a tree of ${nodes} nodes">${drawSubtree(root, 0, 1)}</svg>`;
}

const fieldsOf = (value: Json | undefined): Record<string, Json | undefined> =>
  typeof value === "object" && !Array.isArray(value) ? { ...value } : {};

function asNode(value: Json | undefined): DrawnNode | undefined {
  const { kind, label, children, bits, color, left, num, ones, right } = fieldsOf(value);
  const over = (subtrees: readonly (Json | undefined)[]): DrawnNode[] =>
    subtrees.map((tree) => asNode(tree) ?? { text: "?", children: [] });
  if (Array.isArray(children)) return { text: JSON.stringify(label) ?? "", children: over(children) };
  if (kind === "leaf") return { text: String(fieldsOf(bits).$bits ?? "ε"), children: [] };
  if (color === "Red" || color === "Black")
    return { text: `${color[0]} ${num},${ones}`, color, children: over([left, right]) };
  return undefined;
}

export const figure = (caption: string, drawing: Content): Content =>
  drawing &&
  markup`<figure><figcaption class="faint"><code>${caption}</code></figcaption><div class="scrolls">${drawing}</div></figure>`;

/** A picture of a stored value, if it is a bit string, a tree or a forest. */
export function drawValue(value: Json): Content {
  const { $bits } = fieldsOf(value);
  if (typeof $bits === "string") return drawBits($bits);
  const trees = (Array.isArray(value) ? value : [value]).map(asNode).filter((root) => root !== undefined);
  const drawn = trees.map(drawTree);
  return drawn.length > 0 && drawn.every(Boolean) ? drawn : undefined;
}
