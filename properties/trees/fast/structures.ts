// The fast trees in each of the settings that the lemmas try.
import type { Refiner } from "../../../harness/engine/subjects.js";
import { type BitSource, DfudsTree, DynamicLoudsTree, LoudsTree } from "../../../impl/index.js";
import { poTraversalSt, type Tree } from "../../../spec/trees/index.js";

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

export const dynamicLouds: Refiner<Builders<DynamicLoudsTree>> = setting(DynamicLoudsTree);

/** A dozen nodes already make its bit vector split and merge on several levels. */
export const tinyDynamicLouds: Refiner<Builders<DynamicLoudsTree>> = setting(DynamicLoudsTree, " (4-bit leaves)", {
  leafBits: 4,
  fanout: 3,
});

export const staticDfuds: Refiner<Builders<DfudsTree>> = setting(DfudsTree);

/** From four nodes on, its searches go through the range min-max tree. */
export const tinyDfuds: Refiner<Builders<DfudsTree>> = setting(DfudsTree, " (1-byte blocks)", { blockBytes: 1 });

/** Its searches skip whole bytes inside a block, and its last block is often short. */
export const oddDfuds: Refiner<Builders<DfudsTree>> = setting(DfudsTree, " (3-byte blocks)", { blockBytes: 3 });

/** What `fromDegrees` takes. */
export const degreesOf = (t: Tree<unknown>): readonly number[] => poTraversalSt((node) => node.children.length, t);

export const asBits = (digits: Uint8Array): readonly boolean[] => Array.from(digits, (digit) => digit === 1);
