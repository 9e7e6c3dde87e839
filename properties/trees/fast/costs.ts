// The bytes that the fast trees report, and the words that a search reads.
import { atMost, equal, type Lemma, numberedTrees, refinements, variables } from "../../../harness/index.js";
import { buildIndex } from "../../../impl/bits/bit-index.js";
import { packBits } from "../../../impl/bits/words.js";
import { BitVector, DfudsTree, DynamicLoudsTree } from "../../../impl/index.js";
import { RangeMinMaxTree } from "../../../impl/trees/range-min-max-tree.js";
import { type Bits, div, iota, sum } from "../../../spec/prelude/index.js";
import { dfuds, numberOfNodes } from "../../../spec/trees/index.js";
import { degreesOf, SOURCE } from "./structures.js";

/** The most distinct words that one search for a lower excess reads, with a block of one word. */
function mostWordsRead(B: Bits): number {
  const [tables, read] = [buildIndex(packBits(B), B.length), new Set<string | symbol>()];
  const words = new Proxy(tables.words, { get: (all, key) => read.add(key) && Reflect.get(all, key) });
  const tree = new RangeMinMaxTree({ ...tables, words }, 4);
  const reads = (i: number): number => {
    read.clear();
    if (B[i]) tree.nextLower(i + 1);
    else tree.previousLower(i);
    return read.size;
  };
  return Math.max(...iota(0, B.length).map(reads));
}

const operations = { staticTree: DfudsTree.fromDegrees, dynamicTree: DynamicLoudsTree.fromDegrees, mostWordsRead };
const refines = refinements(SOURCE, [{ name: "fast trees", operations }]);

/** 255 nodes fill one default block of DFUDS. */
const sized = variables({ t: numberedTrees({ reach: 60, boundaries: [16, 255, 256, 520] }) });

export const costRefinements: readonly Lemma[] = [
  refines("DfudsTree.byteLength_parts", "The size is a bit vector's, and 8 bytes for each of 2^k blocks of 512 bits.", {
    forAll: sized.let(({ t }) => ({ B: dfuds(t) })),
    factor: 0.3,
    shows: ({ t, B }, { staticTree }) =>
      equal(
        staticTree(degreesOf(t)).byteLength,
        sum(Object.values(BitVector.from(B).space)) + 8 * 2 ** Math.ceil(Math.log2(Math.ceil(B.length / 512))),
      ),
  }),
  refines("DynamicLoudsTree.byteLength_parts", "With leaves of 31 bits, the size is one word for each.", {
    forAll: sized,
    factor: 0.3,
    shows: ({ t }, { dynamicTree }) =>
      equal(dynamicTree(degreesOf(t), { leafBits: 31 }).byteLength, 4 * div(2 * numberOfNodes(t) - 1 + 30, 31)),
  }),
  refines("DfudsTree.search_words", "A search for a match reads two blocks, and the words of two ranks.", {
    forAll: sized,
    factor: 0.3,
    shows: ({ t }, { mostWordsRead }) => atMost(mostWordsRead(dfuds(t)), 6),
  }),
];
