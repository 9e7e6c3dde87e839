// Suffix: dropping the front of a list.

import { anyOf, bit, bits, differ, equal, functionTo, type Lemma, texts } from "../../harness/index.js";
import { at, same, upt } from "../../spec/prelude/index.js";
import { suffix } from "../../spec/suffix/index.js";
import { distinct } from "../../spec/suffix/library.js";
import { positionIn, positionWhere, selectionOf, shortTexts } from "./generators.js";
import { letter, position, text, twoPositions } from "./support/cases.js";
import { different, iInside, jInside } from "./support/conditions.js";
import { startsWith, subset, suffixesAt } from "./support/logic.js";
import { isabelleTheory } from "./support/theory.js";

const { lemma } = isabelleTheory("order/Suffix");

export const suffixTheoryLemmas: readonly Lemma[] = [
  lemma("suffixes_neq", "Different positions inside a list start different suffixes.", {
    forAll: twoPositions,
    assuming: { iInside, jInside, different },
    shows: ({ T, i, j }) => differ(suffix(T, i), suffix(T, j)),
  }),
  lemma("distinct_suffixes", "Distinct positions inside a list give distinct suffixes.", {
    forAll: text.and(({ T }) => ({ xs: selectionOf(T, () => upt(0, T.length)) })),
    assuming: { distinctPositions: ({ xs }) => distinct(xs), inside: ({ T, xs }) => xs.every((x) => x < T.length) },
    shows: ({ T, xs }) => distinct(suffixesAt(T, xs)),
  }),
  lemma("suffix_eq_index", "A non-empty suffix determines its position.", {
    forAll: position.and(({ T, i }) => ({ j: positionWhere(T, (j) => Math.abs(i - j) <= 1) })),
    assuming: { iInside, jInside, sameSuffix: ({ T, i, j }) => same(suffix(T, i), suffix(T, j)) },
    shows: ({ i, j }) => equal(i, j),
  }),
  lemma("suffix_neq_nil", "A suffix that starts inside the list is not empty.", {
    forAll: position,
    assuming: { iInside },
    shows: ({ T, i }) => differ(suffix(T, i), []),
  }),
  lemma("suffix_map", "Mapping a function and taking a suffix commute.", {
    forAll: position.and({ f: functionTo(bit) }),
    shows: ({ T, i, f }) => equal(suffix(T.map(f), i), suffix(T, i).map(f)),
  }),
  lemma("set_suffix_subset", "A suffix holds only letters of its list.", {
    forAll: position,
    shows: ({ T, i }) => subset(suffix(T, i), T),
  }),
  lemma("suffix_cons_suc", "A new first item shifts every suffix by one position.", {
    forAll: position.and({ a: letter }),
    shows: ({ T, i, a }) => equal(suffix([a, ...T], i + 1), suffix(T, i)),
  }),
  lemma("suffix_app", "A suffix that starts in the first of two joined lists keeps all of the second.", {
    forAll: position.and({ ys: shortTexts }),
    assuming: { iInside },
    shows: ({ T, i, ys }) => equal(suffix([...T, ...ys], i), [...suffix(T, i), ...ys]),
  }),
  lemma("suffix_cons_ex", "A suffix that starts inside the list begins with the item at its position.", {
    forAll: position,
    assuming: { iInside },
    shows: ({ T, i }) => startsWith(suffix(T, i), [at(T, i)]),
  }),
  lemma("suffix_cons_Suc", "A non-empty suffix is its first item followed by the next suffix.", {
    forAll: position,
    assuming: { iInside },
    shows: ({ T, i }) => equal(suffix(T, i), [at(T, i), ...suffix(T, i + 1)]),
  }),
  lemma("suffix_cons_app", "Where a suffix splits in two, the second part is the suffix that far on.", {
    forAll: position
      .and(({ T }) => ({ cut: positionIn(T) }))
      .free(({ T, i, cut }) => ({ as: T.slice(i, i + cut), bs: T.slice(i + cut) })),
    assuming: { splits: ({ T, i, as, bs }) => same(suffix(T, i), [...as, ...bs]) },
    covering: { twoParts: ({ i, as, bs }) => Math.min(i, as.length, bs.length) > 0 },
    shows: ({ T, i, as, bs }) => equal(suffix(T, i + as.length), bs),
  }),
  lemma("suffix_0", "The suffix at position 0 is the whole list.", {
    forAll: { xs: anyOf<readonly unknown[]>(texts, bits) },
    shows: ({ xs }) => equal(suffix(xs, 0), xs),
  }),
];
