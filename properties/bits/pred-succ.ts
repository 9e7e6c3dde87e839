// pred_succ.v: the nearest occurrence on either side.
import { anyOf, between, differ, equal, forEvery, type Lemma, less, upTo } from "../../harness/index.js";
import { rank, tacc } from "../../spec/bits/index.js";
import { drop, monus, upt } from "../../spec/prelude/index.js";
import { positionIn, search, searchAt } from "./generators.js";
import { coqFile } from "./subjects.js";

const { lemma } = coqFile("pred_succ");

export const predSuccLemmas: readonly Lemma[] = [
  lemma("pred_is_self", "An occurrence is its own predecessor.", {
    forAll: searchAt,
    assuming: { standsThere: ({ b, i, s }) => rank(b, 1, drop(i, s)) === 1 },
    shows: ({ b, i, s }, { pred }) => equal(pred(b, s, i + 1), i + 1),
  }),
  lemma("pred_same_of_rank", "Moving over a stretch with no occurrence keeps the predecessor.", {
    forAll: search.and(({ s }) => ({ m: positionIn(s), i: anyOf(upTo(3), positionIn(s)) })),
    assuming: { noneBetween: ({ b, i, m, s }) => rank(b, i, drop(m, s)) === 0 },
    shows: ({ b, i, m, s }, { pred }) => equal(pred(b, s, m + i), pred(b, s, m)),
  }),
  lemma("predP", "No occurrence lies after the predecessor of y and up to y.", {
    forAll: search.and(({ s }) => ({ y: positionIn(s) })),
    assuming: { inRange: ({ s, y }) => y <= s.length },
    shows: ({ b, s, y }, { pred }) => forEvery(upt(pred(b, s, y) + 1, y + 1), (i) => differ(tacc(s, i), b)),
  }),
  lemma("ltn_succ", "The successor of a position is never before it.", {
    forAll: searchAt,
    assuming: { inRange: ({ i, s }) => i <= s.length },
    shows: ({ b, i, s }, { succ }) => less(i, succ(b, s, i + 1)),
  }),
  lemma("succ_drop", "The way to the successor is as long as the way to the first occurrence in what remains.", {
    forAll: searchAt,
    assuming: { inRange: ({ i, s }) => s.length > i },
    shows: ({ b, i, s }, { select, succ }) =>
      equal(monus(succ(b, s, i + 1), i + 1), monus(select(b, 1, drop(i, s)), 1)),
  }),
  lemma("succP", "No occurrence lies from y up to just before its successor.", {
    forAll: search.and(({ s }) => ({ y: between(1, s.length) })),
    assuming: { inRange: ({ s, y }) => 1 <= y && y <= s.length },
    shows: ({ b, s, y }, { succ }) => forEvery(upt(y, succ(b, s, y)), (i) => differ(tacc(s, i), b)),
  }),
];
