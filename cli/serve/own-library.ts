// This package's fast structures, as a library for the conformance runner.
import type { Batches } from "../../harness/conformance/adapters/library-server.js";
import { defineLibrary, type Library } from "../../harness/conformance/families/library.js";
import {
  BitVector,
  bwt,
  DfudsTree,
  DynamicBitVector,
  LoudsTree,
  lcpArray,
  type OrdinalTree,
  type RankSelect,
  suffixArray,
} from "../../impl/index.js";

const found = (position: number): number | null => (position < 0 ? null : position);

const rankSelect = {
  access: (vector: RankSelect, i: number) => vector.access(i),
  rank1: (vector: RankSelect, i: number) => vector.rank1(i),
  rank0: (vector: RankSelect, i: number) => vector.rank0(i),
  select1: (vector: RankSelect, k: number) => found(vector.select1(k)),
  select0: (vector: RankSelect, k: number) => found(vector.select0(k)),
};

const navigation = {
  degree: (tree: OrdinalTree, v: number) => tree.degree(v),
  child: (tree: OrdinalTree, v: number, i: number) => tree.child(v, i),
  parent: (tree: OrdinalTree, v: number) => tree.parent(v),
};

interface SortedText {
  readonly text: Uint8Array | Uint32Array;
  readonly sa: Int32Array;
}

export const ownLibrary = (kernel: boolean): Library<BitVector, DynamicBitVector, LoudsTree, DfudsTree, SortedText> =>
  defineLibrary({
    name: kernel ? "succinct-spec/impl" : "succinct-spec/impl (plain)",
    conventions: {
      rank: "exclusive",
      firstK: 0,
      firstPosition: 0,
      missing: "none",
      root: 0,
      sentinel: false,
      lcp: "previous",
    },
    bits: { load: (bits) => BitVector.from(bits, { kernel }), ...rankSelect },
    dyn: {
      load: (bits) => DynamicBitVector.from(bits),
      ...rankSelect,
      size: (vector) => vector.length,
      insert: (vector, i, bit) => vector.insert(i, bit),
      delete: (vector, i) => vector.delete(i),
      set: (vector, i, bit) => vector.set(i, bit),
    },
    louds: {
      load: (bits) => LoudsTree.fromBits(bits),
      ...navigation,
      encode: (degrees) => LoudsTree.fromDegrees(degrees).toBits(),
    },
    dfuds: {
      load: (bits) => DfudsTree.fromBits(bits),
      ...navigation,
      size: (tree, v) => tree.subtreeSize(v),
      encode: (degrees) => DfudsTree.fromDegrees(degrees).toBits(),
    },
    text: {
      load: (text) => ({ text, sa: suffixArray(text, { kernel }) }),
      sa: ({ sa }) => sa,
      lcp: ({ text, sa }) => lcpArray(text, sa),
      bwt: ({ text, sa }) => {
        const { symbols, sentinelRow } = bwt(text, sa);
        return Array.from<number | null>(symbols).toSpliced(sentinelRow, 0, null);
      },
    },
  });

/** The kernel answers rank and select only in batches. */
export const KERNEL_BATCHES: Batches = {
  "bits.rank1": (vector: BitVector, positions) => vector.rank1Many(positions),
  "bits.rank0": (vector: BitVector, positions) => vector.rank0Many(positions),
  "bits.select1": (vector: BitVector, ks) => Array.from(vector.select1Many(ks), found),
  "bits.select0": (vector: BitVector, ks) => Array.from(vector.select0Many(ks), found),
};
