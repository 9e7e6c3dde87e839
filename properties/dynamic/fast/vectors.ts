// The fast vector as the subject of refinements, and what must be true of it after every operation.

import { allOf, type Claim, type Domain, equal, oneOf, refinements } from "../../../harness/index.js";
import type { State } from "../../../harness/lemmas/engine/lemma.js";
import { bitString } from "../../../harness/lemmas/values/show.js";
import { popcount } from "../../../impl/bits/words.js";
import { Branch } from "../../../impl/dynamic/branch.js";
import { ROOT } from "../../../impl/dynamic/dynamic-bit-vector.js";
import { DynamicBitVector, type DynamicBitVectorOptions } from "../../../impl/dynamic/index.js";
import type { Leaf } from "../../../impl/dynamic/leaf.js";
import type { NodeSizes } from "../../../impl/dynamic/options.js";
import type { Part } from "../../../impl/dynamic/part.js";
import { type Bits, same, sum } from "../../../spec/prelude/index.js";

const operations = {
  empty: (options?: DynamicBitVectorOptions): DynamicBitVector => new DynamicBitVector(options),
  from: DynamicBitVector.from,
  fromWords: DynamicBitVector.fromWords,
};

export const refines: State<typeof operations> = refinements("impl/dynamic", [
  { name: "DynamicBitVector", operations },
]);

/** Tiny nodes make tall trees; leaves of several words make bits cross between words. */
export const nodeSizes: Domain<NodeSizes> = oneOf<NodeSizes>(
  { leafBits: 1, fanout: 3 },
  { leafBits: 2, fanout: 4 },
  { leafBits: 5, fanout: 3 },
  { leafBits: 3, fanout: 7 },
  { leafBits: 33, fanout: 3 },
  { leafBits: 100, fanout: 4 },
);

const levels = (part: Part): number => (part instanceof Branch ? 1 + levels(part.children[0]) : 0);

export const heightOf = (vector: DynamicBitVector): number => levels(vector[ROOT]);

const onesOf = (words: Uint32Array): number => words.reduce((total, word) => total + popcount(word), 0);

function leafFault(leaf: Leaf): string | undefined {
  const { length, ones, capacity } = leaf;
  const words = leaf.words.subarray(0, capacity);
  const needed = Math.floor(length / 32) + 1;
  if (words.length < needed) return "a leaf has too few words";
  if (words.length > needed + needed / 8 + 1) return "a leaf keeps memory that it does not need";
  if (words[needed - 1] >>> length !== 0 || words.some((word, w) => w >= needed && word !== 0)) {
    return "a leaf has ones past its end";
  }
  if (leaf.words.length - capacity !== Math.ceil(capacity / 32) - 1) return "a leaf has no count for each later block";
  for (let block = 1; 1024 * block <= length; block++) {
    if (leaf.onesBefore(block) !== onesOf(words.subarray(0, 32 * block))) return "a leaf miscounts a block";
  }
  return ones === onesOf(words) ? undefined : "a leaf miscounts its ones";
}

function faultIn(part: Part, height: number, isRoot: boolean, sizes: NodeSizes): string | undefined {
  const widest = height === 0 ? sizes.leafBits : sizes.fanout;
  if (part instanceof Branch !== height > 0) return "leaves lie at different depths";
  if (part.width > widest) return "a node is too wide";
  if (!isRoot && 5 * part.width < 2 * widest) return "a node is less than two fifths full";
  if (!(part instanceof Branch)) return leafFault(part as Leaf);
  const { children, childLengths, childOnes, length, ones } = part;
  if (children.length < 2) return "a branch has one child";
  const counts = [children.map((child) => child.length), children.map((child) => child.ones)];
  if (!same([childLengths, childOnes], counts)) return "a branch miscounts a child";
  if (!same([length, ones], counts.map(sum))) return "a branch has wrong totals";
  return children.reduce<string | undefined>(
    (found, child) => found ?? faultIn(child, height - 1, false, sizes),
    undefined,
  );
}

/** The tree is balanced, full enough, rightly counted and thrifty: what its bounds on time and memory rest on. */
export const invariantsHold = (vector: DynamicBitVector, sizes: NodeSizes): Claim =>
  equal(faultIn(vector[ROOT], heightOf(vector), true, sizes) ?? "no fault", "no fault");

/** The vector holds exactly these bits, in a valid tree. */
export const represents = (vector: DynamicBitVector, s: Bits, sizes: NodeSizes): Claim =>
  allOf(invariantsHold(vector, sizes), equal(vector.length, s.length), equal(vector.toString(), bitString(s)));
