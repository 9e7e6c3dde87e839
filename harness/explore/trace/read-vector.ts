// Dynamic bit vectors as people write them: `B(100, R(101, 1111))`, a report's `Black(Leaf "100", 3, 1, …)`, the JSON
// of `eval`, or only the bits.
import { bLeaf, bNode, type DTree, dinsert, isBleaf, isRed, mkD, rbnode } from "../../../spec/dynamic/index.js";
import { same } from "../../../spec/prelude/index.js";
import { dtree } from "../../../spec/sorts.js";
import { abbreviated, bitString } from "../../lemmas/values/show.js";
import { decode } from "../../lemmas/values/sorted-json.js";
import { InputError, messageOf } from "../../support/input-error.js";
import { checkSize, LONGEST_LEAF, MOST_BITS, MOST_LEAVES } from "./limits.js";
import { readBits } from "./read-bits.js";
import { fromTerm, type WrittenTree } from "./read-tree.js";

export interface LeafBounds {
  readonly low: number;
  readonly high: number;
}

const COLORS = [
  ["Red", /^r(ed)?$/i],
  ["Black", /^b(lack)?$/i],
] as const;

function fromWritten({ label = "", children }: WrittenTree): DTree {
  const text = String(label);
  const found = `"${abbreviated(text, 24)}"`;
  if (children.length === 0) {
    if (!/^("[01]*"|[01]+)$/.test(text)) throw new InputError(`expected a leaf of 0 and 1, but found ${found}`);
    return bLeaf(readBits(text.replaceAll('"', "")));
  }
  const [color] = COLORS.find(([, spelling]) => spelling.test(text)) ?? [];
  if (!color) throw new InputError(`expected B or R for a node's colour, but found ${found}`);
  const [left, ...middle] = children.slice(0, -1);
  const counts = middle.map(({ label, children }) => (children.length === 0 ? Number(label) : Number.NaN));
  if (!left || ![0, 2].includes(counts.length) || !counts.every(Number.isInteger))
    throw new InputError(`a node has two subtrees, as in ${text}(100, 101) or ${text}(100, 3, 1, 101)`);
  const [l, r] = [fromWritten(left), fromWritten(children[children.length - 1])];
  return counts.length === 0 ? rbnode(color, l, r) : bNode(color, l, [counts[0], counts[1]], r);
}

function fromJson(written: string): DTree {
  checkSize(written.split("{").length, MOST_LEAVES, "leaves");
  try {
    return decode(dtree, JSON.parse(written)) as DTree;
  } catch (error) {
    throw new InputError(`the tree is not JSON of a dynamic tree: ${messageOf(error)}`);
  }
}

function fromBits(written: string, high: number): DTree {
  const bits = readBits(written);
  checkSize(Math.max(1, bits.length), MOST_BITS, "bits");
  return bits.reduce<DTree>((B, b, i) => dinsert(high, B, b, i), bLeaf([]));
}

const leavesOf = (B: DTree): number => (isBleaf(B) ? 1 : leavesOf(B.left) + leavesOf(B.right));

/** The black height of a subtree that meets both invariants. Otherwise the error says where it does not. */
function checkedHeight(B: DTree, { low, high }: LeafBounds, route: string): number {
  if (isBleaf(B)) {
    const { length } = B.bits;
    const leaf = `the leaf "${abbreviated(bitString(B.bits), LONGEST_LEAF)}"`;
    if (length >= high)
      throw new InputError(`${leaf} is too long: with --high ${high} it has at most ${high - 1} bits`);
    if (length < low && route)
      throw new InputError(`${leaf} is too short: with --low ${low} it has at least ${low} bits`);
    return 0;
  }
  const node = route ? `the node at ${route}` : "the root";
  const left = checkedHeight(B.left, { low, high }, `${route}L`);
  const right = checkedHeight(B.right, { low, high }, `${route}R`);
  if (!same([B.num, B.ones], mkD(B.left)))
    throw new InputError(`${node} counts ${B.num}, ${B.ones}, but its left subtree has ${mkD(B.left).join(", ")}`);
  if (isRed(B) && (isRed(B.left) || isRed(B.right))) throw new InputError(`${node} is red and has a red child`);
  if (left !== right) throw new InputError(`${node} has black height ${left} on its left and ${right} on its right`);
  return left + Number(!isRed(B));
}

/** A tree that meets the invariants, under which alone the updates are proved right. */
export function readVector(written: string, bounds: LeafBounds): DTree {
  const B = /^\s*\{/.test(written)
    ? fromJson(written)
    : /[("]/.test(written)
      ? fromWritten(fromTerm(written.replace(/\bLeaf\s*(?=")/g, ""), LONGEST_LEAF + '""'.length))
      : fromBits(written, bounds.high);
  checkSize(leavesOf(B), MOST_LEAVES, "leaves");
  checkedHeight(B, bounds, "");
  return B;
}
