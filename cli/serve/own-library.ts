// This package's fast structures, as a library for the conformance runner.
import type { Batches } from "../../harness/conformance/adapters/library-server.js";
import { defineLibrary, type Library } from "../../harness/conformance/families/library.js";
import {
  BitVector,
  bwt,
  DfudsTree,
  DynamicBitVector,
  inverseBwt,
  LoudsTree,
  lcpArray,
  type OrdinalTree,
  type RankSelect,
  suffixArray,
  TextIndex,
} from "../../impl/index.js";

const found = (position: number): number | null => (position < 0 ? null : position);

/** The buffer as the structures take one: words with the least significant bit first. */
function packed(bits: Uint8Array): Uint32Array {
  const words = new Uint32Array(Math.ceil(bits.length / 32));
  for (let i = 0; i < bits.length; i++) words[i >>> 5] |= bits[i] << i;
  return words;
}

const rankSelect = {
  size: (vector: RankSelect) => vector.length,
  count1: (vector: RankSelect) => vector.rank1(vector.length),
  count0: (vector: RankSelect) => vector.rank0(vector.length),
  access: (vector: RankSelect, i: number) => vector.access(i),
  rank1: (vector: RankSelect, i: number) => vector.rank1(i),
  rank0: (vector: RankSelect, i: number) => vector.rank0(i),
  select1: (vector: RankSelect, k: number) => found(vector.select1(k)),
  select0: (vector: RankSelect, k: number) => found(vector.select0(k)),
};

const navigation = {
  degree: (tree: OrdinalTree, v: number) => tree.degree(v),
  child: (tree: OrdinalTree, v: number, i: number) => found(tree.child(v, i)),
  parent: (tree: OrdinalTree, v: number) => found(tree.parent(v)),
  childRank: (tree: OrdinalTree, v: number) => tree.childRank(v),
  nextSibling: (tree: OrdinalTree, v: number) => found(tree.nextSibling(v)),
  previousSibling: (tree: OrdinalTree, v: number) => found(tree.previousSibling(v)),
};

interface SortedText {
  readonly text: Uint8Array | Uint32Array;
  readonly sa: Int32Array;
  index?: TextIndex;
}

function indexOf(sorted: SortedText): TextIndex {
  sorted.index ??= TextIndex.from(sorted.text, sorted.sa);
  return sorted.index;
}

export const ownLibrary = (kernel: boolean): Library<BitVector, DynamicBitVector, LoudsTree, DfudsTree, SortedText> =>
  defineLibrary({
    name: kernel ? "succinct-spec/impl" : "succinct-spec/impl (plain)",
    conventions: {
      rank: "exclusive",
      firstK: 0,
      firstPosition: 0,
      missing: "none",
      neighbours: "inclusive",
      absent: "none",
      root: 0,
      sentinel: false,
      lcp: "previous",
    },
    bits: {
      load: (bits) => BitVector.from(bits, { kernel }),
      prefix: (n, buffer) => BitVector.fromWords(packed(buffer), n, { kernel }),
      ...rankSelect,
      pred1: (vector, i) => found(vector.pred1(i)),
      pred0: (vector, i) => found(vector.pred0(i)),
      succ1: (vector, i) => found(vector.succ1(i)),
      succ0: (vector, i) => found(vector.succ0(i)),
    },
    dyn: {
      load: (bits) => DynamicBitVector.from(bits),
      ...rankSelect,
      prefix: (n, buffer) => DynamicBitVector.fromWords(packed(buffer), n),
      reload: (vector) => DynamicBitVector.fromWords(vector.toWords(), vector.length),
      insert: (vector, i, bit) => vector.insert(i, bit),
      delete: (vector, i) => vector.delete(i),
      set: (vector, i, bit) => vector.set(i, bit),
      push: (vector, bit) => vector.insert(vector.length, bit),
      pop: (vector) => vector.delete(vector.length - 1),
    },
    louds: {
      load: (bits) => LoudsTree.fromBits(bits),
      reload: (tree) => LoudsTree.fromBits(tree.toBits()),
      ...navigation,
      encode: (degrees) => LoudsTree.fromDegrees(degrees).toBits(),
    },
    dfuds: {
      load: (bits) => DfudsTree.fromBits(bits),
      reload: (tree) => DfudsTree.fromBits(tree.toBits()),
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
      count: (sorted, pattern) => indexOf(sorted).count(pattern),
      locate: (sorted, pattern) => indexOf(sorted).locate(pattern),
      unbwt: (sentinelRow, symbols) => inverseBwt({ symbols, sentinelRow }),
    },
  });

/** The kernel answers rank and select only in batches. */
export const KERNEL_BATCHES: Batches = {
  "bits.rank1": (vector: BitVector, positions) => vector.rank1Many(positions),
  "bits.rank0": (vector: BitVector, positions) => vector.rank0Many(positions),
  "bits.select1": (vector: BitVector, ks) => Array.from(vector.select1Many(ks), found),
  "bits.select0": (vector: BitVector, ks) => Array.from(vector.select0Many(ks), found),
};
