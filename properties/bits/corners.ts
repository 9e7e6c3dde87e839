// What the definitions give where no lemma of the source looks.
import { allOf, equal, iff, type Lemma, upTo } from "../../harness/index.js";
import {
  answersSelect,
  bitToggle,
  jacobsonRank,
  secondLevelDir,
  secondLevelDirHead,
  secondLevelDirTail,
  shapeDir,
} from "../../spec/bits/index.js";
import { div, index, replicate, take } from "../../spec/prelude/index.js";
import { bitsAt, blockSize, positionIn, search, searchAt, sequence } from "./generators.js";
import { sequenceTheory } from "./subjects.js";

const { lemma } = sequenceTheory("bits", "Consequences of the definitions in spec/bits");

const anyBlocks = search.and({ sz2: blockSize, k: blockSize });

export const cornerLemmas: readonly Lemma[] = [
  lemma("pred_last", "The predecessor is the last occurrence in the prefix, and 0 when there is none.", {
    forAll: searchAt,
    shows: ({ b, s, i }, { pred }) => equal(pred(b, s, i), take(i, s).lastIndexOf(b) + 1),
  }),
  lemma("succ_zero", "The successor of 0, like that of 1, is the first occurrence.", {
    forAll: search,
    shows: ({ b, s }, { succ }) => allOf(equal(succ(b, s, 0), index(b, s) + 1), equal(succ(b, s, 1), index(b, s) + 1)),
  }),
  lemma("select_spec_points", "The points that answer a select begin at select itself, and share its rank.", {
    forAll: search.and(({ s }) => ({ i: upTo(s.length + 1), k: upTo(s.length + 2) })),
    shows: ({ b, s, i, k }, { rank, select }) => {
      const first = select(b, i, s);
      return iff(answersSelect(b, i, s, k), k === first || (first < k && k <= s.length && rank(b, k, s) === i));
    },
  }),
  lemma("bit_toggleK", "Flipping a bit twice changes nothing, also past the end.", {
    forAll: bitsAt,
    shows: ({ s, i }, operations) => equal(bitToggle(operations.bitToggle(s, i), i), s),
  }),
  lemma("shape_dir_blocks", "The blocks have the given size, and make up the sequence less its remainder.", {
    forAll: sequence.and({ n: blockSize }),
    shows: ({ n, s }) => {
      const [blocks, whole] = [shapeDir(n, s), div(s.length, n)];
      const sizes = blocks.map((block) => block.length);
      return allOf(equal(sizes, replicate(whole, n)), equal(blocks.flat(), take(whole * n, s)));
    },
  }),
  lemma("second_level_dir_split", "The second directory is its head and then its tail, for block sizes of 0 too.", {
    forAll: anyBlocks,
    shows: ({ b, sz2, k, s }) =>
      equal(secondLevelDir(b, sz2, k, s), [...secondLevelDirHead(b, sz2, k, s), secondLevelDirTail(b, sz2, k, s)]),
  }),
  lemma("jacobson_rank_any_blocks", "Within the sequence, Jacobson's rank is right even for block sizes of 0.", {
    forAll: anyBlocks.and(({ s }) => ({ i: positionIn(s) })),
    assuming: { inRange: ({ i, s }) => i <= s.length },
    covering: { noSmallBlocks: ({ sz2 }) => sz2 === 0, noBigBlocks: ({ sz2, k }) => sz2 > 0 && k === 0 },
    shows: ({ b, sz2, k, i, s }, { rank }) => equal(jacobsonRank(b, sz2, k, i, s), rank(b, i, s)),
  }),
  lemma("jacobson_rank_far", "A whole big block past the end, the directories have no entry and the rank is 0.", {
    forAll: anyBlocks.and(({ s, sz2, k }) => ({ i: upTo(s.length + 3 * k * sz2) })),
    assuming: { far: ({ i, s, sz2, k }) => div(s.length, k * sz2) < div(i, k * sz2) },
    shows: ({ b, sz2, k, i, s }) => equal(jacobsonRank(b, sz2, k, i, s), 0),
  }),
];
