// Valid_List_Util: the classical order and lex' on valid lists, and lex' on sorted ones.

import {
  anyOf,
  type Domain,
  iff,
  type Lemma,
  mapped,
  textsOf,
  type Variables,
  variables,
} from "../../harness/index.js";
import { isAtMost, sort, sorted } from "../../spec/suffix/classical-order.js";
import { listLess, listLessEqNs, listLessNs, validList } from "../../spec/suffix/index.js";
import { BOT, butlast, hd, last, type Text, tl } from "../../spec/suffix/library.js";
import { drawFrom, relativeOf, shortTexts, steered } from "./generators.js";
import { type ListPair, listPair, validPair } from "./support/cases.js";
import { bothValid, equalLists, lettersDecide, listsAgreeAtFirst, properPrefix } from "./support/conditions.js";
import { isabelleTheory } from "./support/theory.js";

const { lemma } = isabelleTheory("order/Valid_List_Util");

type Slope = ListPair & { readonly a: number; readonly bs: Text; readonly c: number; readonly d: number };

const mostlyArranged = (minLength: number, arrange: (xs: Text) => Text): Domain<Text> => {
  const lists = textsOf({ minLength, reach: 6, alphabets: [2, 3, 5] });
  return steered(lists, (random, scale) => arrange(drawFrom(lists, random, scale)));
};

/** The list `a # bs @ [c, d]`, mostly arranged, and two lists to follow it. */
const slope = (arrange: (xs: Text) => Text): Variables<Slope> =>
  listPair
    .and({ letters: mostlyArranged(3, arrange) })
    .free(({ letters }) => ({ a: hd(letters), bs: letters.slice(1, -2), c: last(butlast(letters)), d: last(letters) }));

const positiveTexts = mapped(shortTexts, "list of positive naturals", (xs) => xs.map((x) => x + 1));

/** Two lists with a common prefix, often both without the sentinel. */
const unterminatedPair = variables({ xs: anyOf(positiveTexts, shortTexts) }).and(({ xs }) => ({ ys: relativeOf(xs) }));

const flatStart = ({ a, bs }: Slope): boolean => bs[0] === a;

export const validListUtilLemmas: readonly Lemma[] = [
  lemma("valid_list_list_less_equiv_list_less_ns", "On valid lists, the classical order and lex' agree.", {
    forAll: validPair,
    assuming: { bothValid },
    covering: { listsAgreeAtFirst, equalLists },
    shows: ({ xs, ys }) => iff(listLess(xs, ys), listLessNs(xs, ys)),
  }),
  lemma("valid_list_list_less_eq_equiv_list_less_eq_ns", "On valid lists, the two non-strict orders agree.", {
    forAll: validPair,
    assuming: { bothValid },
    covering: { listsAgreeAtFirst, equalLists },
    shows: ({ xs, ys }) => iff(isAtMost(xs, ys), listLessEqNs(xs, ys)),
  }),
  lemma("valid_list_list_less_imp", "Classically ordered valid lists stay ordered without their sentinels.", {
    forAll: unterminatedPair,
    assuming: {
      validWithSentinels: ({ xs, ys }) => validList([...xs, BOT]) && validList([...ys, BOT]),
      ordered: ({ xs, ys }) => listLess([...xs, BOT], [...ys, BOT]),
    },
    covering: { lettersDecide, properPrefix },
    shows: ({ xs, ys }) => listLess(xs, ys),
  }),
  lemma("sorted_list_less_ns", "A list that never falls before a rise is smaller than its tail, whatever follows.", {
    forAll: slope(sort),
    assuming: { ascending: ({ a, bs, c }) => sorted([a, ...bs, c]), rise: ({ c, d }) => c < d },
    covering: { flatStart },
    shows: ({ a, bs, c, d, xs, ys }) => listLessNs([a, ...bs, c, d, ...xs], [...bs, c, d, ...ys]),
  }),
  lemma(
    "rev_sorted_list_less_ns",
    "A list that never rises before a fall is greater than its tail, whatever follows.",
    {
      forAll: slope((letters) => sort(letters).toReversed()),
      assuming: { descending: ({ a, bs, c }) => sorted([a, ...bs, c].toReversed()), fall: ({ c, d }) => c > d },
      covering: { flatStart },
      shows: ({ a, bs, c, d, xs, ys }) => listLessNs([...bs, c, d, ...xs], [a, ...bs, c, d, ...ys]),
    },
  ),
  lemma("sorted_cons_list_less_ns", "A non-empty sorted list is smaller than its tail under lex'.", {
    forAll: variables({ T: mostlyArranged(1, sort) }).free(({ T }) => ({ a: hd(T), bs: tl(T) })),
    assuming: { ascending: ({ a, bs }) => sorted([a, ...bs]) },
    shows: ({ a, bs }) => listLessNs([a, ...bs], bs),
  }),
];
