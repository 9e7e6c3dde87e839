// Builds and checks unary degree sequences, without recursion: a node is a one for each child, and then a zero.
import { type BitSource, bitAt, packBits, wordOf, wordsFor } from "../bits/words.js";
import { checkArrayLike, checkBetween, described } from "../guards.js";

export interface Encoding {
  readonly words: Uint32Array;
  readonly length: number;
}

/** Keeps every position and every excess within 31 bits. */
const MAX_NODES = 10 ** 9;

const DFUDS_PREFIX = "110";

function checked(bits: BitSource, prefix: string): Encoding {
  checkArrayLike("bits", bits);
  const { length } = bits;
  checkBetween("number of bits", length, 0, prefix.length + 2 * MAX_NODES - 1);
  const words = packBits(bits);
  const fault = (position: number, why: string): RangeError =>
    new RangeError(`the bits encode no tree: at position ${position}, ${why}`);
  for (let i = 0; i < prefix.length; i++) {
    if (i === length || +bitAt(words, i) !== +prefix[i]) throw fault(i, `they depart from the prefix ${prefix}`);
  }
  // Each one announces a node and each zero completes one, in level order and in pre-order alike.
  let awaited = 1;
  for (let i = prefix.length; i < length; i++) {
    if (awaited === 0) throw fault(i, "the tree is already complete");
    awaited += bitAt(words, i) ? 1 : -1;
  }
  if (awaited > 0) throw fault(length, `they end with ${awaited} node(s) missing`);
  return { words, length };
}

export const loudsOfBits = (bits: BitSource): Encoding => checked(bits, "");

export const dfudsOfBits = (bits: BitSource): Encoding => checked(bits, DFUDS_PREFIX);

function checkDegrees(degrees: ArrayLike<number>): void {
  checkArrayLike("degrees", degrees);
  checkBetween("number of nodes", degrees.length, 1, MAX_NODES);
  const fault = (position: number, why: string): RangeError =>
    new RangeError(`the degrees describe no tree: at position ${position}, ${why}`);
  let awaited = 1;
  for (let v = 0; v < degrees.length; v++) {
    const degree = degrees[v];
    if (awaited === 0) throw fault(v, "the tree is already complete");
    if (!Number.isSafeInteger(degree) || degree < 0) throw fault(v, `${described(degree)} is not a number of children`);
    awaited += degree - 1;
  }
  if (awaited > 0) throw fault(degrees.length, `they end with ${awaited} node(s) missing`);
}

/** Describes a node at `start`, and gives the position after it. */
function describe(words: Uint32Array, start: number, degree: number): number {
  const end = start + degree;
  for (let i = start; i < end; i++) words[wordOf(i)] |= 1 << i;
  return end + 1;
}

export function dfudsOfDegrees(degrees: ArrayLike<number>): Encoding {
  checkDegrees(degrees);
  const words = new Uint32Array(wordsFor(2 * degrees.length + 2));
  // The prefix reads as a node with two children.
  let length = describe(words, 0, 2);
  for (let v = 0; v < degrees.length; v++) length = describe(words, length, degrees[v]);
  return { words, length };
}

function forEachWithDepth(degrees: ArrayLike<number>, visit: (degree: number, depth: number) => void): void {
  // The depths of the nodes that are announced and not yet reached, the next one on top.
  const awaited = new Uint32Array(degrees.length);
  let top = 0;
  for (let v = 0; v < degrees.length; v++) {
    const depth = awaited[top--];
    visit(degrees[v], depth);
    for (let left = degrees[v]; left > 0; left--) awaited[++top] = depth + 1;
  }
}

/** Level order is pre-order sorted by depth, so this is a counting sort. */
export function loudsOfDegrees(degrees: ArrayLike<number>): Encoding {
  checkDegrees(degrees);
  const cursors = new Uint32Array(degrees.length + 1);
  forEachWithDepth(degrees, (degree, depth) => {
    cursors[depth + 1] += degree + 1;
  });
  for (let depth = 1; depth < degrees.length; depth++) cursors[depth] += cursors[depth - 1];
  const length = 2 * degrees.length - 1;
  const words = new Uint32Array(wordsFor(length));
  forEachWithDepth(degrees, (degree, depth) => {
    cursors[depth] = describe(words, cursors[depth], degree);
  });
  return { words, length };
}

export const unpacked = (length: number, bit: (i: number) => boolean): Uint8Array =>
  new Uint8Array(length).map((_, i) => +bit(i));
