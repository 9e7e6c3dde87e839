// List_Lexorder_NS: lex' over a linear order, on lists built by cons and append.

import { iff, type Lemma } from "../../../harness/index.js";
import { listLessEqNs, listLessNs } from "../../../spec/suffix/index.js";
import { hd, tl } from "../../../spec/suffix/library.js";
import { listLessNsEx } from "../../../spec/suffix/list-lexorder-ns.js";
import { shortTexts } from "../generators.js";
import { headed, type ListPair, letter, listPair, text } from "../support/cases.js";
import { longRun, nonEmpty, oneRun } from "../support/conditions.js";
import { allAre, runThen } from "../support/logic.js";
import { isabelleTheory } from "../support/theory.js";

const { lemma } = isabelleTheory("order/List_Lexorder_NS");

const oneHead = listPair.and({ a: letter });
const twoHeads = oneHead.and({ b: letter });
const afterPrefix = listPair.and({ u: shortTexts });

const bothNonEmpty = ({ xs, ys }: ListPair): boolean => xs.length > 0 && ys.length > 0;
const sameHeads = ({ xs, ys }: ListPair): boolean => hd(xs) === hd(ys);

export const listShapeLemmas: readonly Lemma[] = [
  lemma("list_less_ns_cons_same", "An equal first letter does not affect lex'.", {
    forAll: oneHead,
    shows: ({ a, xs, ys }) => iff(listLessNs([a, ...xs], [a, ...ys]), listLessNs(xs, ys)),
  }),
  lemma("list_less_ns_cons_diff", "A smaller first letter makes a smaller list.", {
    forAll: twoHeads,
    assuming: { smallerHead: ({ a, b }) => a < b },
    shows: ({ a, b, xs, ys }) => listLessNs([a, ...xs], [b, ...ys]),
  }),
  lemma("list_less_ns_cons", "Lex' compares the first letters, and on a tie the tails.", {
    forAll: twoHeads,
    covering: { tie: ({ a, b }) => a === b },
    shows: ({ a, b, xs, ys }) => iff(listLessNs([a, ...xs], [b, ...ys]), a <= b && (a !== b || listLessNs(xs, ys))),
  }),
  lemma("list_less_eq_ns_cons_same", "An equal first letter does not affect non-strict lex'.", {
    forAll: oneHead,
    shows: ({ a, xs, ys }) => iff(listLessEqNs([a, ...xs], [a, ...ys]), listLessEqNs(xs, ys)),
  }),
  lemma("list_less_eq_ns_cons", "Non-strict lex' compares the first letters, and on a tie the tails.", {
    forAll: twoHeads,
    covering: { tie: ({ a, b }) => a === b },
    shows: ({ a, b, xs, ys }) => iff(listLessEqNs([a, ...xs], [b, ...ys]), a <= b && (a !== b || listLessEqNs(xs, ys))),
  }),
  lemma("list_less_ns_hd_same", "Non-empty lists with one head compare as their tails do.", {
    forAll: listPair,
    assuming: { bothNonEmpty, sameHeads },
    shows: ({ xs, ys }) => iff(listLessNs(xs, ys), listLessNs(tl(xs), tl(ys))),
  }),
  lemma("list_less_ns_recurse", "Non-empty lists compare by their tails if the heads agree, else by the heads.", {
    forAll: listPair,
    assuming: { bothNonEmpty },
    covering: { sameHeads, differentHeads: ({ xs, ys }) => hd(xs) !== hd(ys) },
    shows: ({ xs, ys }) => iff(listLessNs(xs, ys), hd(xs) === hd(ys) ? listLessNs(tl(xs), tl(ys)) : hd(xs) < hd(ys)),
  }),
  lemma("list_less_ns_nil", "Every non-empty list is smaller than the empty one.", {
    forAll: text,
    assuming: { nonEmpty },
    shows: ({ T }) => listLessNs(T, []),
  }),
  lemma("list_less_ns_app", "Appending at least one letter makes a list smaller.", {
    forAll: listPair,
    assuming: { extended: ({ ys }) => ys.length > 0 },
    shows: ({ xs, ys }) => listLessNs([...xs, ...ys], xs),
  }),
  lemma("list_less_ns_app_same", "A shared prefix does not affect lex'.", {
    forAll: afterPrefix,
    shows: ({ u, xs, ys }) => iff(listLessNs([...u, ...xs], [...u, ...ys]), listLessNs(xs, ys)),
  }),
  lemma("list_less_eq_ns_app_same", "A shared prefix does not affect non-strict lex'.", {
    forAll: afterPrefix,
    shows: ({ u, xs, ys }) => iff(listLessEqNs([...u, ...xs], [...u, ...ys]), listLessEqNs(xs, ys)),
  }),
  lemma("list_less_ns_cons1_exE", "A list that is greater than its tail is a run and then a smaller letter.", {
    forAll: headed,
    assuming: { aboveItsTail: ({ x, xs }) => listLessNs(xs, [x, ...xs]) },
    covering: { longRun },
    shows: ({ x, xs }) => runThen(x, xs, (a) => x > a),
  }),
  lemma("list_less_ns_cons1_exI", "A run and then a smaller letter make a list greater than its tail.", {
    forAll: headed,
    assuming: { runThenFall: ({ x, xs }) => runThen(x, xs, (a) => x > a) },
    covering: { longRun },
    shows: ({ x, xs }) => listLessNsEx(xs, [x, ...xs]),
  }),
  lemma("list_less_ns_cons2_ex", "A list that is smaller than its tail is one run, or a run and then a rise.", {
    forAll: headed,
    assuming: { belowItsTail: ({ x, xs }) => listLessNs([x, ...xs], xs) },
    covering: { oneRun, longRun },
    shows: ({ x, xs }) => allAre(x, xs) || runThen(x, xs, (a) => x < a),
  }),
];
