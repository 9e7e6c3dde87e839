// The same questions as the references answer, put to the spec. It judges small cases; lemmas tie the two together.
import { deleteAt, insert1, rank, select } from "../../spec/bits/index.js";
import { type Bits, index, listUpdate } from "../../spec/prelude/index.js";
import { bwt, lcpArray } from "../../spec/suffix/applications.js";
import { simpleSaca } from "../../spec/suffix/index.js";
import {
  dfuds,
  dfudsChild,
  dfudsChildren,
  dfudsParent,
  dfudsPosition,
  louds,
  loudsChild,
  loudsChildren,
  loudsParent,
  loudsPosition,
  numberOfNodes,
  subtree,
  type Tree,
  treeNode,
  validPositions,
} from "../../spec/trees/index.js";
import type { BitAnswers } from "./bits.js";
import type { EditableBits } from "./editable-bits.js";
import type { Items } from "./repeats.js";
import { SENTINEL, type TextAnswers } from "./suffixes.js";
import type { TreeAnswers, TreeEncoding } from "./trees.js";

const asBits = (items: Items): Bits => Array.from(items, (item) => item === 1);
const asItems = (bits: Bits): Uint8Array => Uint8Array.from(bits, Number);

export function specBits(items: Items): BitAnswers {
  const s = asBits(items);
  return {
    length: s.length,
    access: (i) => Number(s[i]),
    rank: (bit, i) => rank(bit === 1, i, s),
    // The spec counts both occurrences and positions from 1.
    select: (bit, k) => select(bit === 1, k + 1, s) - 1,
  };
}

export class SpecEditableBits implements EditableBits {
  private s: Bits;

  constructor(items: Items) {
    this.s = asBits(items);
  }

  get length(): number {
    return this.s.length;
  }

  bits(): Uint8Array {
    return asItems(this.s);
  }

  insert(i: number, bit: number): void {
    this.s = insert1(this.s, bit === 1, i);
  }

  delete(i: number): void {
    this.s = deleteAt(this.s, i);
  }

  set(i: number, bit: number): void {
    this.s = listUpdate(this.s, i, bit === 1);
  }
}

function treeOf(degrees: Items): Tree<number> {
  let read = 0;
  const next = (): Tree<number> => treeNode(read, Array.from({ length: degrees[read++] }, next));
  return next();
}

const NAVIGATION = {
  louds: { encode: louds, children: loudsChildren, child: loudsChild, parent: loudsParent },
  dfuds: { encode: dfuds, children: dfudsChildren, child: dfudsChild, parent: dfudsParent },
};

/** The spec names a node by where its description starts in the bits; here it is the place of that among them all. */
export function specTree(encoding: TreeEncoding, degrees: Items): TreeAnswers {
  const t = treeOf(degrees);
  const { encode, children, child, parent } = NAVIGATION[encoding];
  const B = encode(t);
  const nodes = validPositions(t)
    .map((path) => ({ path, position: encoding === "louds" ? loudsPosition([t], path) : dfudsPosition(t, path) }))
    .sort((u, v) => u.position - v.position);
  const positions = nodes.map(({ position }) => position);
  return {
    bits: asItems(B),
    degree: (v) => children(B, positions[v]),
    child: (v, i) => index(child(B, positions[v], i), positions),
    parent: (v) => index(parent(B, positions[v]), positions),
    size: (v) => numberOfNodes(subtree(t, nodes[v].path)),
  };
}

export function specText(items: Items): TextAnswers {
  // The spec's sentinel is 0, so every symbol moves up by one.
  const text = [...Array.from(items, (symbol) => symbol + 1), 0];
  const sa = simpleSaca(text);
  return {
    sa: () => sa,
    lcp: () => lcpArray(text, sa),
    bwt: () => bwt(text).map((symbol) => (symbol === 0 ? SENTINEL : symbol - 1)),
  };
}
