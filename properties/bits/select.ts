// rank_select.v: how select behaves, alone and against rank.
import { anyOf, atMost, bit, equal, type Lemma, less, nat, naturals } from "../../harness/index.js";
import * as spec from "../../spec/bits/index.js";
import { count, drop, index, iota, monus, replicate, same, take } from "../../spec/prelude/index.js";
import { around, type Item, itemLike, itemsLike, occurrenceIn, search, withinRun } from "./generators.js";
import { coqFile } from "./subjects.js";

const { lemma } = coqFile("rank_select");

const occurrence = search.and(({ b, s }) => ({ i: occurrenceIn(b, s) }));
const twoOccurrences = occurrence.and(({ b, s }) => ({ j: occurrenceIn(b, s) }));
const inPair = search.and(({ s }) => ({ t: itemsLike(s) })).and(({ b, s, t }) => ({ i: occurrenceIn(b, s, t) }));

export const selectLemmas: readonly Lemma[] = [
  lemma("select_spec", "Some position has rank i, unless there are fewer than i occurrences.", {
    forAll: occurrence,
    shows: ({ b, i, s }) => iota(0, s.length + 2).some((k) => spec.answersSelect(b, i, s, k)),
  }),
  lemma("Select0", "The least position of rank 0 is 0.", {
    forAll: search,
    shows: ({ b, s }, { selectAsMinimum }) => equal(selectAsMinimum(b, 0, s), 0),
  }),
  lemma("SelectK", "The cardinal up to the least position of rank i is i.", {
    forAll: occurrence,
    assuming: { present: ({ b, i, s }) => i <= count(b, s) },
    shows: ({ b, i, s }, { rankAsCardinal, selectAsMinimum }) =>
      equal(rankAsCardinal(b, selectAsMinimum(b, i, s), s), i),
  }),
  lemma("select0", "Selecting occurrence 0 gives 0.", {
    forAll: search,
    shows: ({ b, s }, { select }) => equal(select(b, 0, s), 0),
  }),
  lemma("select_nil", "In the empty sequence, select gives 1 for every occurrence but the 0th.", {
    forAll: { b: anyOf<Item>(bit, nat), i: nat },
    shows: ({ b, i }, { select }) => equal(select(b, i, []), Number(i !== 0)),
  }),
  lemma("select_over", "Selecting past the last occurrence gives the size plus one.", {
    forAll: search.and(({ b, s }) => ({ i: naturals({ from: count(b, s) }) })),
    assuming: { absent: ({ b, i, s }) => i > count(b, s) },
    shows: ({ b, i, s }, { select }) => equal(select(b, i, s), s.length + 1),
  }),
  lemma("select_index", "An occurrence's position is where its number first stands among the ranks before the end.", {
    forAll: occurrence,
    assuming: { present: ({ b, i, s }) => i <= count(b, s) },
    shows: ({ b, i, s }, { rank, select }) => {
      const ranks = iota(0, s.length).map((k) => rank(b, k, s));
      return equal(select(b, i, s), index(i, ranks));
    },
    factor: 0.5,
  }),
  lemma("select_ub", "An occurrence that exists lies within the sequence.", {
    forAll: occurrence,
    assuming: { present: ({ b, i, s }) => i <= count(b, s) },
    shows: ({ b, i, s }, { select }) => atMost(select(b, i, s), s.length),
  }),
  lemma("selectiE", "Looking a number up in the list of ranks is the recursive select.", {
    forAll: occurrence,
    shows: ({ b, i, s }, { select }) => equal(spec.selecti(b, i, s), select(b, i, s)),
  }),
  lemma("SelectE", "The least position of a given rank is the recursive select.", {
    forAll: occurrence,
    shows: ({ b, i, s }, { select }) => equal(spec.selectAsMinimum(b, i, s), select(b, i, s)),
  }),
  lemma("selectE", "The recursive select on a list is the least position for the list taken as a tuple.", {
    forAll: occurrence,
    shows: ({ b, i, s }, { selectAsMinimum }) => equal(spec.select(b, i, s), selectAsMinimum(b, i, s)),
  }),
  lemma("selectK", "Counting up to the j-th occurrence finds j occurrences.", {
    forAll: search.and(({ b, s }) => ({ j: occurrenceIn(b, s) })),
    assuming: { present: ({ b, j, s }) => j <= count(b, s) },
    shows: ({ b, j, s }, { rank, select }) => equal(rank(b, select(b, j, s), s), j),
  }),
  lemma("select_incr", "A later occurrence never lies at an earlier position.", {
    forAll: twoOccurrences,
    assuming: { ordered: ({ i, j }) => i <= j },
    shows: ({ b, i, j, s }, { select }) => atMost(select(b, i, s), select(b, j, s)),
  }),
  lemma("select_cons_eq", "A matching first item renumbers the occurrences and moves them by one.", {
    forAll: occurrence,
    shows: ({ b, i, s }, { select }) => equal(select(b, i + 1, [b, ...s]), select(b, i, s) + 1),
  }),
  lemma("select_cons_neq", "Any other first item only moves the occurrences by one.", {
    forAll: occurrence.and(({ s }) => ({ h: itemLike(s) })),
    assuming: { differs: ({ b, h }) => h !== b },
    shows: ({ b, h, i, s }, { select }) => equal(select(b, i + 1, [h, ...s]), select(b, i + 1, s) + 1),
  }),
  lemma("select_cat", "Select in a concatenation stays in the first part while that has enough occurrences.", {
    forAll: inPair,
    covering: { inFirst: ({ b, i, s }) => i <= count(b, s), inSecond: ({ b, i, s }) => i > count(b, s) },
    shows: ({ b, i, s, t }, { select }) =>
      equal(select(b, i, [...s, ...t]), i <= count(b, s) ? select(b, i, s) : s.length + select(b, i - count(b, s), t)),
  }),
  lemma("select_cat_ge", "Once select reaches the end of the first part, it goes on in the second.", {
    forAll: inPair,
    assuming: { reachesEnd: ({ b, i, s }) => spec.select(b, i, s) >= s.length },
    shows: ({ b, i, s, t }, { select }) =>
      equal(select(b, i, [...s, ...t]), s.length + select(b, monus(i, count(b, s)), t)),
  }),
  lemma("select_addn", "Selecting i + j is selecting i, and then j in what follows.", {
    forAll: occurrence.and(({ b, i, s }) => ({ j: occurrenceIn(b, drop(spec.select(b, i, s), s)) })),
    covering: { present: ({ b, i, s }) => i <= count(b, s), absent: ({ b, i, s }) => i > count(b, s) },
    shows: ({ b, i, j, s }, { select }) =>
      equal(
        select(b, i + j, s),
        i <= count(b, s) ? select(b, i, s) + select(b, j, drop(select(b, i, s), s)) : s.length + 1,
      ),
  }),
  lemma("select_strict", "An occurrence at an earlier position has a smaller number.", {
    forAll: twoOccurrences,
    assuming: { earlier: ({ b, i, j, s }) => spec.select(b, i, s) < spec.select(b, j, s) },
    shows: ({ i, j }) => less(i, j),
  }),
  lemma("leq_select_size", "Select passes the size only for a missing occurrence, and only by one.", {
    forAll: occurrence,
    shows: ({ b, i, s }, { select }) => atMost(select(b, i, s), s.length + Number(count(b, s) < i)),
  }),
  lemma("select_count", "An occurrence at the last position is the last one.", {
    forAll: search.and(({ b, s }) => ({ m: around(count(b, s)) })),
    assuming: { atEnd: ({ b, m, s }) => spec.select(b, m, s) === s.length },
    shows: ({ b, m, s }) => equal(count(b, s), m),
  }),
  lemma("select_all_same", "Within a leading run, the n-th occurrence is at position n.", {
    forAll: search.and(({ b, s }) => ({ n: withinRun(b, s) })),
    assuming: { run: ({ b, n, s }) => same(take(n, s), replicate(n, b)) },
    covering: { shortOfTheEnd: ({ n, s }) => 1 < n && n < s.length },
    shows: ({ b, n, s }, { select }) => equal(select(b, n, s), n),
  }),
  lemma("select_binarysearchE", "A binary search on rank finds the least position of a given rank.", {
    forAll: occurrence,
    shows: ({ b, i, s }, { selectAsMinimum }) => equal(spec.selectBinarysearch(b, i, s), selectAsMinimum(b, i, s)),
  }),
];
