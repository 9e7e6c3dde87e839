// rank_select.v: Jacobson's two directories hold the ranks that his lookup needs.
import {
  anyOf,
  atMost,
  between,
  equal,
  forEvery,
  type Lemma,
  less,
  nat,
  upTo,
  variables,
} from "../../harness/index.js";
import {
  firstLevelDir,
  jacobsonRank,
  secondLevelDir,
  secondLevelDirHead,
  secondLevelDirTail,
} from "../../spec/bits/index.js";
import { div, drop, mod, monus, nth, take } from "../../spec/prelude/index.js";
import { blocked, blockSize, type Items, positionIn, positiveBlocks, search } from "./generators.js";
import { coqFile } from "./subjects.js";

const { lemma } = coqFile("rank_select");

interface Place {
  readonly i: number;
  readonly sz1: number;
  readonly sz2: number;
}

const blockNumbers = ({ i, sz1, sz2 }: Place): { big: number; small: number } => ({
  big: div(i, sz1),
  small: div(mod(i, sz1), sz2),
});

const pastFirstSmallBlock = ({ i, sz1, sz2 }: Place): boolean => sz2 <= mod(i, sz1);
const inRange = ({ i, s }: { i: number; s: Items }): boolean => i <= s.length;

const anyBlocks = search.and({ sz2: blockSize, k: blockSize });
const blockedAt = blocked.and(({ s }) => ({ i: positionIn(s) })).let(blockNumbers);

export const directoryLemmas: readonly Lemma[] = [
  lemma("first_level_dir_rank", "Entry i of the first directory is the rank at the end of block i.", {
    forAll: search.and({ sz: blockSize }).and(({ s, sz }) => ({ i: upTo(div(s.length, sz)) })),
    assuming: { wholeBlock: ({ i, s, sz }) => i < div(s.length, sz) },
    shows: ({ b, sz, i, s }, { rank }) => equal(nth(0, firstLevelDir(b, sz, s), i), rank(b, (i + 1) * sz, s)),
  }),
  lemma("first_level_dir_cut", "The items after the last whole block do not affect the first directory.", {
    forAll: search.and({ sz: blockSize }),
    assuming: { positive: ({ sz }) => sz > 0 },
    shows: ({ b, sz, s }) => equal(firstLevelDir(b, sz, s), firstLevelDir(b, sz, take(div(s.length, sz) * sz, s))),
  }),
  lemma("size_second_level_dir_head", "The second directory's head has one part for each whole big block.", {
    forAll: anyBlocks,
    shows: ({ b, sz2, k, s }) => equal(secondLevelDirHead(b, sz2, k, s).length, div(s.length, k * sz2)),
  }),
  lemma("small_neq0", "A position past the first small block of its big block has a positive small-block number.", {
    forAll: variables({ sz2: blockSize, k: blockSize, i: nat })
      .let(({ sz2, k }) => ({ sz1: k * sz2 }))
      .let(blockNumbers),
    assuming: { positiveBlocks, pastFirstSmallBlock },
    shows: ({ small }) => less(0, small),
  }),
  lemma(
    "second_level_dir_tail_rank",
    "The second directory's tail counts from the start of the unfinished big block.",
    {
      forAll: blocked
        .and(({ s, sz1 }) => ({ i: anyOf(between(s.length - mod(s.length, sz1), s.length), positionIn(s)) }))
        .let(blockNumbers),
      assuming: {
        positiveBlocks,
        inRange,
        pastFirstSmallBlock,
        inTail: ({ s, sz1, big }) => div(s.length, sz1) <= big,
      },
      shows: ({ b, sz2, k, s, sz1, big, small }, { rank }) =>
        equal(nth(0, secondLevelDirTail(b, sz2, k, s), monus(small, 1)), rank(b, small * sz2, drop(big * sz1, s))),
    },
  ),
  lemma("last_small_block_never_addressed", "No lookup needs the count at the end of a big block's last small one.", {
    forAll: variables({ sz2: blockSize, kp: blockSize, i: nat })
      .let(({ sz2, kp }) => ({ k: kp + 1, sz1: (kp + 1) * sz2 }))
      .let(blockNumbers),
    assuming: { positiveBlocks, pastFirstSmallBlock },
    shows: ({ k, small }) => less(monus(small, 1), k - 1),
  }),
  lemma("second_level_dir_head_rank", "The second directory's head counts from the start of each whole big block.", {
    forAll: blockedAt,
    assuming: {
      positiveBlocks,
      inRange,
      positiveSmall: ({ small }) => small > 0,
      pastFirstSmallBlock,
      inHead: ({ s, sz1, big }) => big < div(s.length, sz1),
    },
    shows: ({ b, sz2, k, s, sz1, big, small }, { rank }) =>
      equal(
        nth(0, nth([], secondLevelDirHead(b, sz2, k, s), big), small - 1),
        rank(b, small * sz2, drop(big * sz1, s)),
      ),
  }),
  lemma("second_level_dir_rank", "The second directory counts from a big block's start to a small block's.", {
    forAll: blockedAt,
    assuming: { positiveBlocks, inRange, pastFirstSmallBlock },
    shows: ({ b, sz2, k, s, sz1, big, small }, { rank }) =>
      equal(
        nth(0, nth([], secondLevelDir(b, sz2, k, s), big), monus(small, 1)),
        rank(b, small * sz2, drop(big * sz1, s)),
      ),
  }),
  lemma("upper_bound_for_first_level_dir_entries", "No entry of the first directory exceeds the length.", {
    forAll: search.and({ sz1: blockSize }),
    shows: ({ b, sz1, s }) => forEvery(firstLevelDir(b, sz1, s), (entry) => atMost(entry, s.length)),
  }),
  lemma(
    "upper_bound_for_second_level_dir_head_entries",
    "No entry of the second directory's head exceeds a big block.",
    {
      forAll: anyBlocks,
      shows: ({ b, sz2, k, s }) => forEvery(secondLevelDirHead(b, sz2, k, s).flat(), (entry) => atMost(entry, k * sz2)),
    },
  ),
  lemma("mem_size_second_level_dir_head", "Each whole big block has one entry fewer than it has small blocks.", {
    forAll: blocked,
    assuming: { positiveBlocks },
    shows: ({ b, sz2, k, kp, s }) => forEvery(secondLevelDirHead(b, sz2, k, s), (part) => equal(part.length, kp)),
  }),
  lemma("size_flatten_second_level_dir_head", "The second directory's head has k - 1 entries a whole big block.", {
    forAll: blocked,
    assuming: { positiveBlocks },
    shows: ({ b, sz2, k, s, sz1 }) =>
      equal(secondLevelDirHead(b, sz2, k, s).flat().length, div(s.length, sz1) * (k - 1)),
  }),
  lemma("jacobson_rank_rank", "Two directory entries and a count inside one small block add up to the rank.", {
    forAll: blockedAt,
    assuming: { positiveBlocks, inRange },
    covering: { bothDirectories: ({ big, small }) => big > 0 && small > 0 },
    shows: ({ b, sz2, k, i, s }, { rank }) => equal(jacobsonRank(b, sz2, k, i, s), rank(b, i, s)),
  }),
];
