// rank_select.v: how rank and select behave, alone and against each other.
import { atMost, bit, bits, equal, type Lemma, nat, theory, upTo, variables } from "../../harness/index.js";
import { rank, select } from "../../spec/bits/index.js";
import { count, drop } from "../../spec/prelude/index.js";

const { lemma } = theory("rank_select", {
  source: "Coq: affeldt-aist/succinct, rank_select.v",
  spec: { rank, select },
  implementations: [],
});

const sequence = variables({ b: bit, s: bits });
// Two past the end, since no hypothesis bounds these positions.
const position = sequence.and(({ s }) => ({ i: upTo(s.length + 2) }));

export const rankSelectLemmas: readonly Lemma[] = [
  lemma("rank_leq", "A prefix holds no more occurrences than items.", {
    forAll: position,
    shows: ({ b, i, s }, { rank }) => atMost(rank(b, i, s), i),
  }),
  lemma("rank_addn", "Counting a prefix in two pieces gives the same total.", {
    forAll: position.and({ j: nat }),
    shows: ({ b, i, j, s }, { rank }) => equal(rank(b, i + j, s), rank(b, i, s) + rank(b, j, drop(i, s))),
  }),
  lemma("selectK", "Counting up to the j-th occurrence finds j occurrences.", {
    forAll: sequence.and(({ s }) => ({ j: upTo(s.length + 1) })),
    assuming: { present: ({ b, s, j }) => j <= count(b, s) },
    shows: ({ b, s, j }, { rank, select }) => equal(rank(b, select(b, j, s), s), j),
  }),
];
