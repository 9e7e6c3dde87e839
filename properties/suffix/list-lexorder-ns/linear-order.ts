// List_Lexorder_NS: lex' over a linear order, in its several forms, is itself a linear order.

import { allOf, equal, forEvery, iff, type Lemma } from "../../../harness/index.js";
import { same } from "../../../spec/prelude/index.js";
import { listLess, listLessEqNs, listLessNs, nslexordp } from "../../../spec/suffix/index.js";
import type { Text } from "../../../spec/suffix/library.js";
import { listLessNsEx, ltNs, nslexordeqp } from "../../../spec/suffix/list-lexorder-ns.js";
import { relativeOf } from "../generators.js";
import { listPair, text } from "../support/cases.js";
import { equalLists, lettersDecide, listsAgreeAtFirst, properPrefix } from "../support/conditions.js";
import { lessThan } from "../support/logic.js";
import { isabelleTheory } from "../support/theory.js";

const { lemma } = isabelleTheory("order/List_Lexorder_NS");

const threeLists = listPair.and(({ ys }) => ({ zs: relativeOf(ys) }));

/** Lists whose items are lists, under the classical order. Different letters give different items. */
const nestedPair = listPair.let(({ xs, ys }) => {
  const digits = (n: number): Text => [...n.toString(2)].slice(n === 0 ? 1 : 0).map(Number);
  return { xss: xs.map(digits), yss: ys.map(digits) };
});

const everyOutcome = { lettersDecide, properPrefix, equalLists, listsAgreeAtFirst };

export const linearOrderLemmas: readonly Lemma[] = [
  lemma("list_less_ns_alt_def", "Defining lex' by indices or by splitting the lists gives one order.", {
    forAll: listPair,
    covering: everyOutcome,
    shows: ({ xs, ys }) => iff(listLessNs(xs, ys), listLessNsEx(xs, ys)),
  }),
  lemma("nslexordp_eq_list_less_ns_ex", "Generic lex' at < is the splitting form, also where the items are lists.", {
    forAll: nestedPair,
    covering: everyOutcome,
    shows: ({ xss, yss }) => iff(nslexordp(listLess, xss, yss), listLessNsEx(xss, yss)),
  }),
  lemma("nslexordp_eq_list_less_ns_ex_apply", "Generic lex' at < and the splitting form agree on two lists.", {
    forAll: listPair,
    covering: everyOutcome,
    shows: ({ xs, ys }) => iff(nslexordp(lessThan, xs, ys), listLessNsEx(xs, ys)),
  }),
  lemma("nslexordp_eq_list_less_ns", "Generic lex' at < is the indexed form, also where the items are lists.", {
    forAll: nestedPair,
    covering: everyOutcome,
    shows: ({ xss, yss }) => iff(nslexordp(listLess, xss, yss), listLessNs(xss, yss)),
  }),
  lemma("nslexordp_eq_list_less_ns_app", "Generic lex' at < and the indexed form agree on two lists.", {
    forAll: listPair,
    covering: everyOutcome,
    shows: ({ xs, ys }) => iff(nslexordp(lessThan, xs, ys), listLessNs(xs, ys)),
  }),
  lemma("nslexordeqp_eq_list_less_eq_ns_apply", "The generic and the indexed non-strict lex' agree.", {
    forAll: listPair,
    covering: everyOutcome,
    shows: ({ xs, ys }) => iff(nslexordeqp(lessThan, xs, ys), listLessEqNs(xs, ys)),
  }),
  lemma("list_less_ns_lt_ns", "The recursive comparison computes lex'.", {
    forAll: listPair,
    covering: everyOutcome,
    shows: ({ xs, ys }) => iff(listLessNs(xs, ys), ltNs(xs, ys)),
  }),
  lemma("list_less_ns_imp_less_eq_not_less_eq", "A smaller list is at most the other, and not the reverse.", {
    forAll: listPair,
    assuming: { smaller: ({ xs, ys }) => listLessNs(xs, ys) },
    covering: { lettersDecide, properPrefix },
    shows: ({ xs, ys }) => allOf(listLessEqNs(xs, ys), !listLessEqNs(ys, xs)),
  }),
  lemma("list_less_eq_ns_not_less_eq_imp_less", "A list that is at most another, and not the reverse, is smaller.", {
    forAll: listPair,
    assuming: { oneWayOnly: ({ xs, ys }) => listLessEqNs(xs, ys) && !listLessEqNs(ys, xs) },
    covering: { lettersDecide, properPrefix },
    shows: ({ xs, ys }) => listLessNs(xs, ys),
  }),
  lemma("list_less_eq_ns_trans", "Non-strict lex' is transitive.", {
    forAll: threeLists,
    assuming: { first: ({ xs, ys }) => listLessEqNs(xs, ys), second: ({ ys, zs }) => listLessEqNs(ys, zs) },
    covering: everyOutcome,
    shows: ({ xs, zs }) => listLessEqNs(xs, zs),
  }),
  lemma("list_less_eq_ns_anti_sym", "Two lists that are each at most the other are equal.", {
    forAll: listPair,
    assuming: { forwards: ({ xs, ys }) => listLessEqNs(xs, ys), backwards: ({ xs, ys }) => listLessEqNs(ys, xs) },
    shows: ({ xs, ys }) => equal(xs, ys),
  }),
  lemma("list_less_eq_ns_linear", "Of any two lists, one is at most the other.", {
    forAll: listPair,
    covering: everyOutcome,
    shows: ({ xs, ys }) => listLessEqNs(xs, ys) || listLessEqNs(ys, xs),
  }),
  lemma("interpretation:ordlistns:linorder", "Strict and non-strict lex' satisfy the five laws of a linear order.", {
    forAll: threeLists,
    covering: { ...everyOutcome, chain: ({ xs, ys, zs }) => listLessNs(xs, ys) && listLessNs(ys, zs) },
    shows: ({ xs, ys, zs }) =>
      allOf(
        equal(listLessNs(xs, ys), listLessEqNs(xs, ys) && !listLessEqNs(ys, xs)),
        listLessEqNs(xs, xs),
        forEvery(listLessEqNs(xs, ys) && listLessEqNs(ys, zs) ? [zs] : [], (above) => listLessEqNs(xs, above)),
        equal(listLessEqNs(xs, ys) && listLessEqNs(ys, xs), same(xs, ys)),
        listLessEqNs(xs, ys) || listLessEqNs(ys, xs),
      ),
  }),
  lemma("interpretation:ordlistns:order_top", "The empty list is the greatest under lex'.", {
    forAll: text,
    shows: ({ T }) => listLessEqNs(T, []),
  }),
];
