// Repeat: how the loop combinators unfold, stop and keep an invariant.

import { bit, equal, functionTo, type Lemma, nat, naturals, variables } from "../../../harness/index.js";
import { ofSort } from "../../../harness/lemmas/domains/domain.js";
import { upt } from "../../../spec/prelude/index.js";
import { bool, func, nat as natural } from "../../../spec/sorts.js";
import { repeat, repeatatm } from "../../../spec/suffix/sais/repeat.js";
import { saisTheory } from "./theory.js";

const { lemma } = saisTheory("util/Repeat", 0.3);

const loop = variables({
  n: naturals({ reach: 12 }),
  a: nat,
  b: nat,
  table: ofSort(func([natural], natural), functionTo(nat)),
  stops: ofSort(func([natural], bool), functionTo(bit)),
}).let(({ table, stops }) => ({
  f: (acc: number, observed: number): boolean => stops(acc + 2 * observed),
  g: (acc: number, observed: number): number => acc + table(acc + 2 * observed),
}));

export const repeatLemmas: readonly Lemma[] = [
  lemma("repeatatm_step", "A loop that has not stopped takes one more step when it is allowed one.", {
    forAll: loop,
    assuming: { goesOn: ({ n, f, g, a, b }) => !f(repeatatm(n, f, g, a, b), b) },
    shows: ({ n, f, g, a, b }) => equal(repeatatm(n + 1, f, g, a, b), g(repeatatm(n, f, g, a, b), b)),
  }),
  lemma("repeatatm_step_stop", "A loop that has stopped makes no use of further rounds.", {
    forAll: loop.and({ m: nat }),
    assuming: { stopped: ({ n, f, g, a, b }) => f(repeatatm(n, f, g, a, b), b), more: ({ n, m }) => n <= m },
    shows: ({ n, m, f, g, a, b }) => equal(repeatatm(m, f, g, a, b), repeatatm(n, f, g, a, b)),
  }),
  lemma("repeat_eq_fold", "Repeating a step n times is folding it over n items.", {
    forAll: loop,
    shows: ({ n, g, a, b }) =>
      equal(
        repeat(n, g, a, b),
        upt(0, n).reduce((acc) => g(acc, b), a),
      ),
  }),
];
