// Valid_List: lists that end in the only sentinel.

import { equal, functionTo, iff, type Lemma } from "../../harness/index.js";
import { drop, nth, same, take } from "../../spec/prelude/index.js";
import { validList } from "../../spec/suffix/index.js";
import { BOT, butlast, last } from "../../spec/suffix/library.js";
import { letter, text, validPair, validText, withPosition } from "./support/cases.js";
import { bothValid, listsAgreeAtFirst, nonEmpty, valid } from "./support/conditions.js";
import { splitAtRelated } from "./support/logic.js";
import { isabelleTheory } from "./support/theory.js";

const { lemma } = isabelleTheory("order/Valid_List");

/** A list cut as `xs @ y # ys`. */
const cutList = withPosition(validText, (T, i) => i < T.length).free(({ T, i }) => ({
  xs: take(i, T),
  y: nth(BOT, T, i),
  ys: drop(i + 1, T),
}));

export const validListLemmas: readonly Lemma[] = [
  lemma("valid_list_ex_def", "A list is valid exactly when it is a list without the sentinel, then the sentinel.", {
    forAll: validText,
    shows: ({ T }) =>
      iff(
        validList(T),
        T.some((_, n) => same(T, [...take(n, T), BOT]) && !take(n, T).includes(BOT)),
      ),
  }),
  lemma("valid_list_iff_butlast_app_last", "A list is valid exactly when only its last item is the sentinel.", {
    forAll: validText,
    shows: ({ T }) => iff(validList(T), T.length > 0 && butlast(T).every((x) => x !== BOT) && last(T) === BOT),
  }),
  lemma("valid_list_consI", "A valid list stays valid behind a letter that is not the sentinel.", {
    forAll: validText.and({ a: letter }),
    assuming: { valid, notSentinel: ({ a }) => a !== BOT },
    shows: ({ T, a }) => validList([a, ...T]),
  }),
  lemma("valid_list_consD", "The tail of a valid list is valid, unless it is empty.", {
    forAll: validText.and({ a: letter }),
    assuming: { validWithHead: ({ T, a }) => validList([a, ...T]), nonEmpty },
    shows: ({ T }) => validList(T),
  }),
  lemma("Min_valid_list", "The least letter of a valid list is the sentinel.", {
    forAll: validText,
    assuming: { valid },
    shows: ({ T }) => equal(Math.min(...T), BOT),
  }),
  lemma("valid_list_Suc_mapping", "Any list becomes valid when mapped to successors and given the sentinel.", {
    forAll: text.and({ f: functionTo(letter) }),
    shows: ({ T, f }) => validList([...T.map((x) => f(x) + 1), BOT]),
  }),
  lemma("valid_list_app", "A non-empty end of a valid list is valid.", {
    forAll: cutList,
    assuming: { validWhole: ({ xs, y, ys }) => validList([...xs, y, ...ys]) },
    shows: ({ y, ys }) => validList([y, ...ys]),
  }),
  lemma("not_valid_list_app", "No proper prefix of a valid list is valid.", {
    forAll: cutList,
    assuming: { validWhole: ({ xs, y, ys }) => validList([...xs, y, ...ys]) },
    shows: ({ xs }) => !validList(xs),
  }),
  lemma("valid_list_neqE", "Two different valid lists differ at a position that both have.", {
    forAll: validPair,
    assuming: { bothValid, unequal: ({ xs, ys }) => !same(xs, ys) },
    covering: { listsAgreeAtFirst },
    shows: ({ xs, ys }) => splitAtRelated(xs, ys, (x, y) => x !== y),
  }),
];
