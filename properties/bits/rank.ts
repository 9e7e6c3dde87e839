// rank_select.v: how rank behaves.
import {
  anyOf,
  atMost,
  between,
  bit,
  equal,
  type Lemma,
  less,
  listOf,
  nat,
  naturals,
  oneOf,
  variables,
} from "../../harness/index.js";
import * as spec from "../../spec/bits/index.js";
import { count, div, drop, iota, mod, monus, nth, replicate, sum, take } from "../../spec/prelude/index.js";
import {
  around,
  bitsAt,
  type Item,
  itemLike,
  occurrenceIn,
  pairAt,
  positionIn,
  positionNearEnd,
  search,
  searchAt,
  withinRun,
} from "./generators.js";
import { coqFile } from "./subjects.js";

const { lemma } = coqFile("rank_select");

const twoPositions = searchAt.and(({ s }) => ({ j: positionIn(s) }));
const occurrence = search.and(({ b, s }) => ({ i: occurrenceIn(b, s) }));

/** A function that starts anywhere and rises by steps that repeat. */
const rising = variables({
  start: naturals({ reach: 5 }),
  steps: anyOf(listOf(oneOf(0, 1), { minLength: 1 }), listOf(oneOf(0, 1, 2), { minLength: 1, reach: 4 })),
}).let(({ start, steps }) => ({
  f: (n: number): number => start + div(n, steps.length) * sum(steps) + sum(take(mod(n, steps.length), steps)),
}));

export const rankLemmas: readonly Lemma[] = [
  lemma("incremental_rev", "A function that rises by at most one a step takes every value between two of its own.", {
    forAll: rising
      .and({ m: naturals({ reach: 10 }), n: nat })
      .and(({ f, m, n }) => ({ x: between(monus(f(m), 1), Math.max(f(m), f(n)) + 1) })),
    assuming: {
      // One period of the steps decides it for all the naturals.
      incremental: ({ f, steps }) => steps.every((_, n) => f(n + 1) === f(n) || f(n + 1) === f(n) + 1),
      ordered: ({ m, n }) => m <= n,
      inRange: ({ f, m, n, x }) => f(m) <= x && x <= f(n),
    },
    shows: ({ f, m, n, x }) => iota(m, n - m + 1).some((i) => f(i) === x),
  }),
  lemma("Rank_ub", "Rank as a cardinal never exceeds the length.", {
    forAll: searchAt,
    shows: ({ b, i, s }, { rankAsCardinal }) => atMost(rankAsCardinal(b, i, s), s.length),
  }),
  lemma("RankE", "The cardinal of the matching positions is the count in the prefix.", {
    forAll: searchAt,
    shows: ({ b, i, s }, { rank }) => equal(spec.rankAsCardinal(b, i, s), rank(b, i, s)),
  }),
  lemma("rankE", "The count in a list's prefix is the cardinal for the list taken as a tuple.", {
    forAll: searchAt,
    shows: ({ b, i, s }, { rankAsCardinal }) => equal(spec.rank(b, i, s), rankAsCardinal(b, i, s)),
  }),
  lemma("rank0", "The empty prefix holds no occurrence.", {
    forAll: search,
    shows: ({ b, s }, { rank }) => equal(rank(b, 0, s), 0),
  }),
  lemma("rank_nil", "Every rank in the empty sequence is 0.", {
    forAll: { b: anyOf<Item>(bit, nat), i: nat },
    shows: ({ b, i }, { rank }) => equal(rank(b, i, []), 0),
  }),
  lemma("rank_cons", "A new first item adds one to the rank if it matches.", {
    forAll: searchAt.and(({ s }) => ({ h: itemLike(s) })),
    shows: ({ b, i, h, s }, { rank }) => equal(rank(b, i + 1, [h, ...s]), Number(h === b) + rank(b, i, s)),
  }),
  lemma("rank_leq", "A prefix holds no more occurrences than items.", {
    forAll: searchAt,
    shows: ({ b, i, s }, { rank }) => atMost(rank(b, i, s), i),
  }),
  lemma("leq_rank_count", "A prefix holds no more occurrences than the whole.", {
    forAll: searchAt,
    shows: ({ b, i, s }, { rank }) => atMost(rank(b, i, s), count(b, s)),
  }),
  lemma("rank_incr", "Rank never falls as the position rises.", {
    forAll: twoPositions,
    assuming: { ordered: ({ i, j }) => i <= j },
    shows: ({ b, i, j, s }, { rank }) => atMost(rank(b, i, s), rank(b, j, s)),
  }),
  lemma("rank_cat", "Rank in a concatenation counts the first part, and then goes on into the second.", {
    forAll: pairAt.and(({ s }) => ({ b: itemLike(s) })),
    covering: { inFirst: ({ i, s }) => i < s.length, inSecond: ({ i, s }) => i >= s.length },
    shows: ({ b, i, s, t }, { rank }) =>
      equal(rank(b, i, [...s, ...t]), i < s.length ? rank(b, i, s) : rank(b, s.length, s) + rank(b, i - s.length, t)),
  }),
  lemma("rank_over", "Rank past the end is rank at the end.", {
    forAll: search.and(({ s }) => ({ i: naturals({ from: monus(s.length, 1) }) })),
    assuming: { pastEnd: ({ i, s }) => s.length <= i },
    shows: ({ b, i, s }, { rank }) => equal(rank(b, i, s), rank(b, s.length, s)),
  }),
  lemma("rank_addn", "Counting a prefix in two pieces gives the same total.", {
    forAll: searchAt.and(({ i, s }) => ({ j: positionIn(drop(i, s)) })),
    shows: ({ b, i, j, s }, { rank }) => equal(rank(b, i + j, s), rank(b, i, s) + rank(b, j, drop(i, s))),
  }),
  lemma("rank_take", "Cutting the sequence at or after a position leaves its rank alone.", {
    forAll: twoPositions,
    assuming: { ordered: ({ i, j }) => i <= j },
    shows: ({ b, i, j, s }, { rank }) => equal(rank(b, i, take(j, s)), rank(b, i, s)),
  }),
  lemma("rank_incremental", "From one position to the next, rank stays or rises by one.", {
    forAll: searchAt,
    shows: ({ b, i, s }, { rank }) => rank(b, i + 1, s) === rank(b, i, s) || rank(b, i + 1, s) === rank(b, i, s) + 1,
  }),
  lemma("rank_exists", "Every number up to the count is the rank of some position up to the end.", {
    forAll: occurrence,
    assuming: { present: ({ b, i, s }) => i <= count(b, s) },
    shows: ({ b, i, s }, { rank }) => iota(0, s.length + 1).some((k) => rank(b, k, s) === i),
    factor: 0.5,
  }),
  lemma("rank_exists_lt", "Every number below the count is the rank of some position before the end.", {
    forAll: occurrence,
    assuming: { belowCount: ({ b, i, s }) => i < count(b, s) },
    shows: ({ b, i, s }, { rank }) => iota(0, s.length).some((k) => rank(b, k, s) === i),
    factor: 0.5,
  }),
  lemma("rank_size", "Rank at the end counts every occurrence.", {
    forAll: search.and(({ s }) => ({ sz: between(s.length, s.length + 1) })),
    assuming: { isSize: ({ sz, s }) => sz === s.length },
    shows: ({ b, sz, s }, { rank }) => equal(rank(b, sz, s), count(b, s)),
  }),
  lemma("rank_not_enough", "No rank reaches a number above the count.", {
    forAll: search.and(({ b, s }) => ({ i: around(count(b, s) + 2), k: positionNearEnd(s) })),
    assuming: { aboveCount: ({ b, i, s }) => count(b, s) < i },
    shows: ({ b, i, k, s }, { rank }) => less(rank(b, k, s), i),
  }),
  lemma("rank_same_nseq", "A prefix whose rank is its length holds nothing but the item.", {
    forAll: search.and(({ b, s }) => ({ n: withinRun(b, s) })),
    assuming: { fullRank: ({ b, n, s }) => spec.rank(b, n, s) === n },
    covering: { shortOfTheEnd: ({ n, s }) => 1 < n && n < s.length },
    shows: ({ b, n, s }) => equal(take(n, s), replicate(n, b)),
  }),
  lemma("brank_negbE", "Within the bits, the rank of one value is the position less the rank of the other.", {
    forAll: bitsAt.and({ b: bit }),
    assuming: { inRange: ({ i, s }) => i <= s.length },
    shows: ({ b, i, s }, { rank }) => equal(rank(b, i, s), monus(i, rank(!b, i, s))),
  }),
  lemma("brank_sum_take", "The rank of ones is the sum of the prefix.", {
    forAll: bitsAt,
    shows: ({ i, s }, { rank }) => equal(rank(true, i, s), sum(take(i, s).map(Number))),
  }),
  lemma("brank_sum_nth", "The rank of ones is the sum of the bits read at each smaller index.", {
    forAll: bitsAt,
    shows: ({ i, s }, { rank }) => equal(rank(true, i, s), sum(iota(0, i).map((j) => Number(nth(false, s, j))))),
  }),
  lemma("nth_brank1", "Where a bit stands, the one-item window there counts it once.", {
    forAll: bitsAt.and({ b: bit }),
    assuming: { standsThere: ({ b, i, s }) => nth(!b, s, i) === b },
    shows: ({ b, i, s }, { rank }) => equal(rank(b, 1, drop(i, s)), 1),
  }),
];
