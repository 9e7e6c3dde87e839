// The fast trees in each of the settings that the lemmas try.
import type { Refiner } from "../../../harness/lemmas/engine/subjects.js";
import { type BitSource, DfudsTree, DynamicLoudsTree, LoudsTree, type OrdinalTree } from "../../../impl/index.js";
import { poTraversalSt, type Tree } from "../../../spec/trees/index.js";
import { DFUDS, LOUDS, type Representation } from "./model.js";

export const SOURCE = "succinct-spec, impl/trees";

export interface Builders<T> {
  fromBits(bits: BitSource): T;
  fromDegrees(degrees: ArrayLike<number>): T;
}

interface Configurable<T, Options> {
  readonly name: string;
  fromBits(bits: BitSource, options?: Options): T;
  fromDegrees(degrees: ArrayLike<number>, options?: Options): T;
}

function setting<T, Options>(
  structure: Configurable<T, Options>,
  suffix = "",
  options?: Options,
): Refiner<Builders<T>> {
  return {
    name: structure.name + suffix,
    operations: {
      fromBits: (bits) => structure.fromBits(bits, options),
      fromDegrees: (degrees) => structure.fromDegrees(degrees, options),
    },
  };
}

export const staticLouds: Refiner<Builders<LoudsTree>> = setting(LoudsTree);

/** A dozen nodes already make its bit vector split and merge on several levels. */
export const tinyDynamicLouds: Refiner<Builders<DynamicLoudsTree>> = setting(DynamicLoudsTree, " (4-bit leaves)", {
  leafBits: 4,
  fanout: 3,
});

/** From four nodes on, its searches go through the range min-max tree. */
export const tinyDfuds: Refiner<Builders<DfudsTree>> = setting(DfudsTree, " (1-byte blocks)", { blockBytes: 1 });

/** One class of fast tree. */
export interface Family<T> {
  readonly name: string;
  readonly representation: Representation;
  /** The default setting comes first. */
  readonly subjects: readonly Refiner<Builders<T>>[];
  /** The space that the default setting may take. */
  readonly bitsPerNode: number;
}

export const dynamicFamily: Family<DynamicLoudsTree> = {
  name: "DynamicLoudsTree",
  representation: LOUDS,
  subjects: [setting(DynamicLoudsTree), tinyDynamicLouds],
  bitsPerNode: 3,
};

export const dfudsFamily: Family<DfudsTree> = {
  name: "DfudsTree",
  representation: DFUDS,
  // With three bytes, searches skip bytes inside a block, and the last block is often short.
  subjects: [setting(DfudsTree), tinyDfuds, setting(DfudsTree, " (3-byte blocks)", { blockBytes: 3 })],
  bitsPerNode: 3.25,
};

export const FAMILIES: readonly Family<OrdinalTree>[] = [
  { name: "LoudsTree", representation: LOUDS, subjects: [staticLouds], bitsPerNode: 3 },
  dynamicFamily,
  dfudsFamily,
];

/** What `fromDegrees` takes. */
export const degreesOf = (t: Tree<unknown>): readonly number[] => poTraversalSt((node) => node.children.length, t);

export const asBits = (digits: Uint8Array): readonly boolean[] => [...digits].map((digit) => digit === 1);
