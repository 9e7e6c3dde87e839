// jacobson_rank_complexity.v: the bits that the directories take.
// The source's encoding of numbers rests on an inconsistent axiom (pitfall.nat2ulst_length). Here the words have a fixed
// width, which makes their sizes plain; so each lemma also shows that this width loses no entry.
import { allOf, equal, forEvery, type Lemma } from "../../harness/index.js";
import { bitsOfNats, bword, firstLevelDir, getword, secondLevelDirHead, wnth } from "../../spec/bits/index.js";
import { div } from "../../spec/prelude/index.js";
import { blocked, blockSize, positiveBlocks, search } from "./generators.js";
import { coqFile } from "./subjects.js";

const { lemma } = coqFile("jacobson_rank_complexity");
const { floor, log2 } = Math;

const defaultBlocks = search.let(({ s }) => {
  const [sz2, k] = [floor(log2(s.length) / 2), floor(log2(s.length))];
  return { n: s.length, sz2, k, sz1: k * sz2 };
});

export const storageLemmas: readonly Lemma[] = [
  lemma("storage_for_first_level_dir_entries", "Each entry of the first directory fits in floor(log n) + 1 bits.", {
    forAll: search.and({ sz1: blockSize }),
    assuming: { nonEmpty: ({ s }) => s.length > 0 },
    shows: ({ b, sz1, s }) => {
      const w = floor(log2(s.length)) + 1;
      return forEvery(firstLevelDir(b, sz1, s), (e) =>
        allOf(equal(bword(w, e).length, w), equal(getword(0, w, bword(w, e)), e)),
      );
    },
  }),
  lemma("storage_for_first_level_dir", "The first directory fits in floor(log n) + 1 bits a big block.", {
    forAll: defaultBlocks,
    assuming: { longEnough: ({ n }) => n > 1 },
    shows: ({ b, s, n, sz1 }) => {
      const [w, entries] = [floor(log2(n)) + 1, firstLevelDir(b, sz1, s)];
      const stored = bitsOfNats(w, entries);
      return allOf(
        equal(stored.length, w * div(n, sz1)),
        forEvery(entries.keys(), (i) => equal(wnth(w, i, stored), entries[i])),
      );
    },
  }),
  lemma(
    "storage_for_second_level_dir_head_entries",
    "Each entry of the second directory's head fits in floor(log sz1) + 1 bits.",
    {
      forAll: blocked,
      assuming: { positiveBlocks },
      shows: ({ b, sz2, k, sz1, s }) => {
        const w = floor(log2(sz1)) + 1;
        return forEvery(secondLevelDirHead(b, sz2, k, s).flat(), (e) =>
          allOf(equal(bword(w, e).length, w), equal(getword(0, w, bword(w, e)), e)),
        );
      },
    },
  ),
  lemma("storage_for_second_level_dir", "The second directory's head fits in k - 1 such words a big block.", {
    forAll: defaultBlocks,
    assuming: { longEnough: ({ n }) => n > 3 },
    shows: ({ b, s, n, sz2, k, sz1 }) => {
      const [w, entries] = [floor(log2(sz1)) + 1, secondLevelDirHead(b, sz2, k, s).flat()];
      const stored = bitsOfNats(w, entries);
      return allOf(
        equal(stored.length, w * (div(n, sz1) * (k - 1))),
        forEvery(entries.keys(), (i) => equal(wnth(w, i, stored), entries[i])),
      );
    },
  }),
];
