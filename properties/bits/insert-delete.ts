// insert_delete.v: edits that change the length.
import { atMost, equal, type Lemma, less, nat, naturals } from "../../harness/index.js";
import { countOne, deleteRet } from "../../spec/bits/index.js";
import { count, drop, monus, nth, take } from "../../spec/prelude/index.js";
import { bitsAt, itemLike, itemsLike, pairAt, positionIn, sequence, sequenceAt } from "./generators.js";
import { coqFile } from "./subjects.js";

const { lemma } = coqFile("insert_delete");

const oneItem = sequenceAt.and(({ s }) => ({ x: itemLike(s) }));
const twoItems = oneItem.and(({ s }) => ({ x0: itemLike(s) }));
const piece = sequenceAt.and(({ s }) => ({ t: itemsLike(s) }));
const pieceInPair = pairAt.and(({ s }) => ({ v: itemsLike(s) }));
const pastEnd = sequence.and(({ s }) => ({ i: naturals({ from: monus(s.length, 1) }) }));

const insertLemmas: readonly Lemma[] = [
  lemma("insert_nil", "Inserting nothing changes nothing.", {
    forAll: sequenceAt,
    shows: ({ s, i }, { insert }) => equal(insert(s, [], i), s),
  }),
  lemma("insert_catL", "An insertion within the first part leaves the second alone.", {
    forAll: pieceInPair,
    assuming: { inFirst: ({ s, i }) => i < s.length },
    shows: ({ s, t, v, i }, { insert }) => equal(insert([...s, ...t], v, i), [...insert(s, v, i), ...t]),
  }),
  lemma("insert_catR", "An insertion past the first part goes into the second.", {
    forAll: pieceInPair,
    assuming: { inSecond: ({ s, i }) => i >= s.length },
    shows: ({ s, t, v, i }, { insert }) => equal(insert([...s, ...t], v, i), [...s, ...insert(t, v, i - s.length)]),
  }),
  lemma("size_insert", "An insertion adds the lengths, wherever it is made.", {
    forAll: piece,
    shows: ({ s, t, i }, { insert }) => equal(insert(s, t, i).length, s.length + t.length),
  }),
  lemma("size_insert1", "Inserting one item adds one to the length.", {
    forAll: oneItem,
    shows: ({ s, x, i }, { insert1 }) => equal(insert1(s, x, i).length, s.length + 1),
  }),
  lemma("size_insert1_pos", "A sequence is not empty after an item is inserted.", {
    forAll: oneItem,
    shows: ({ s, x, i }, { insert1 }) => less(0, insert1(s, x, i).length),
  }),
  lemma("nth_insert1", "An inserted item is read back at its position.", {
    forAll: twoItems,
    assuming: { inRange: ({ s, i }) => i <= s.length },
    shows: ({ s, x0, x, i }, { insert1 }) => equal(nth(x0, insert1(s, x, i), i), x),
  }),
  lemma("insert_cat", "Inserting a concatenation is inserting its parts one after the other.", {
    forAll: piece.and(({ s }) => ({ v: itemsLike(s) })),
    shows: ({ s, t, v, i }, { insert }) => equal(insert(s, [...t, ...v], i), insert(insert(s, t, i), v, i + t.length)),
  }),
  lemma("insert_head", "Inserting a list is inserting its head, and then its tail just after.", {
    forAll: piece.and(({ s }) => ({ x: itemLike(s) })),
    shows: ({ s, t, x, i }, { insert, insert1 }) => equal(insert(s, [x, ...t], i), insert(insert1(s, x, i), t, i + 1)),
  }),
  lemma("in_drop_take", "A member lies on one side of any cut.", {
    forAll: oneItem,
    assuming: { member: ({ s, x }) => s.includes(x) },
    shows: ({ s, x, i }) => take(i, s).includes(x) || drop(i, s).includes(x),
  }),
  lemma("in_insert1", "An insertion loses no member.", {
    forAll: twoItems,
    assuming: { member: ({ s, x0 }) => s.includes(x0) },
    shows: ({ s, x0, x, i }, { insert1 }) => insert1(s, x, i).includes(x0),
  }),
  lemma("count_insert", "An insertion adds the counts of each item.", {
    forAll: piece.and(({ s }) => ({ b: itemLike(s) })),
    shows: ({ b, s, t, i }, { insert }) => equal(count(b, insert(s, t, i)), count(b, s) + count(b, t)),
  }),
  lemma("count_insert1", "Inserting an item adds one to its own count and to no other.", {
    forAll: twoItems,
    shows: ({ s, x0, x, i }, { insert1 }) => equal(count(x0, insert1(s, x, i)), count(x0, s) + Number(x === x0)),
  }),
  lemma("rank_insert1", "Inserting an item raises the final rank by one exactly when it matches.", {
    forAll: twoItems,
    covering: { matches: ({ x0, x }) => x === x0, differs: ({ x0, x }) => x !== x0 },
    shows: ({ s, x0, x, i }, { insert1, rank }) => {
      const longer = insert1(s, x, i);
      return equal(rank(x0, longer.length, longer), x === x0 ? 1 + rank(x0, s.length, s) : rank(x0, s.length, s));
    },
  }),
  lemma("rank_insert1_geq", "Inserting an item never lowers a final rank.", {
    forAll: twoItems,
    shows: ({ s, x0, x, i }, { insert1, rank }) => {
      const longer = insert1(s, x, i);
      return atMost(rank(x0, s.length, s), rank(x0, longer.length, longer));
    },
  }),
  lemma("rank_insert", "An insertion adds the final ranks.", {
    forAll: piece.and(({ s }) => ({ b: itemLike(s) })),
    shows: ({ b, s, t, i }, { insert, rank }) => {
      const longer = insert(s, t, i);
      return equal(rank(b, longer.length, longer), rank(b, s.length, s) + rank(b, t.length, t));
    },
  }),
];

const deleteLemmas: readonly Lemma[] = [
  lemma("delete_nil", "Deleting from the empty sequence leaves it empty.", {
    forAll: { i: nat },
    shows: ({ i }, { deleteAt }) => equal(deleteAt([], i), []),
  }),
  lemma("nth_delete", "A deletion moves the later items down by one and keeps the earlier ones.", {
    forAll: sequenceAt.and(({ s }) => ({ n: positionIn(s), x0: itemLike(s) })),
    covering: { later: ({ i, n }) => n >= i, earlier: ({ i, n }) => n < i },
    shows: ({ s, i, x0, n }, { deleteAt }) =>
      equal(nth(x0, deleteAt(s, i), n), n >= i ? nth(x0, s, n + 1) : nth(x0, s, n)),
  }),
  lemma("size_delete", "Deleting an item that exists takes one from the length.", {
    forAll: sequenceAt,
    assuming: { inRange: ({ s, i }) => i < s.length },
    shows: ({ s, i }, { deleteAt }) => equal(deleteAt(s, i).length, s.length - 1),
  }),
  lemma("delete_insert1", "Deleting where an item was inserted restores the sequence.", {
    forAll: oneItem,
    assuming: { inRange: ({ s, i }) => i <= s.length },
    shows: ({ s, x, i }, { deleteAt, insert1 }) => equal(deleteAt(insert1(s, x, i), i), s),
  }),
  lemma("delete_oversize", "Deleting past the end changes nothing.", {
    forAll: pastEnd,
    assuming: { pastEnd: ({ s, i }) => i >= s.length },
    shows: ({ s, i }, { deleteAt }) => equal(deleteAt(s, i), s),
  }),
  lemma("delete_catL", "A deletion within the first part leaves the second alone.", {
    forAll: pairAt,
    assuming: { inFirst: ({ s, i }) => i < s.length },
    shows: ({ s, t, i }, { deleteAt }) => equal(deleteAt([...s, ...t], i), [...deleteAt(s, i), ...t]),
  }),
  lemma("delete_catR", "A deletion past the first part falls in the second.", {
    forAll: pairAt,
    assuming: { inSecond: ({ s, i }) => i >= s.length },
    shows: ({ s, t, i }, { deleteAt }) => equal(deleteAt([...s, ...t], i), [...s, ...deleteAt(t, i - s.length)]),
  }),
  lemma("delete_cat", "A deletion from a concatenation touches only the part that holds the position.", {
    forAll: pairAt,
    covering: { inFirst: ({ s, i }) => i < s.length, inSecond: ({ s, i }) => i >= s.length },
    shows: ({ s, t, i }, { deleteAt }) =>
      equal(deleteAt([...s, ...t], i), i < s.length ? [...deleteAt(s, i), ...t] : [...s, ...deleteAt(t, i - s.length)]),
  }),
  lemma("delete_delete_ret", "The returning deletion gives the plain deletion and the item that stood there.", {
    forAll: sequenceAt.and(({ s }) => ({ x0: itemLike(s) })),
    shows: ({ x0, s, i }, { deleteAt }) => equal(deleteRet(x0, s, i), [deleteAt(s, i), nth(x0, s, i)]),
  }),
  lemma("delete_ret_oversize", "Past the end, the returning deletion gives the sequence and the default.", {
    forAll: pastEnd.and(({ s }) => ({ x0: itemLike(s) })),
    assuming: { pastEnd: ({ s, i }) => i >= s.length },
    shows: ({ x0, s, i }) => equal(deleteRet(x0, s, i), [s, x0]),
  }),
  lemma("delete_ret_insert1", "The returning deletion undoes an insertion and gives the item back.", {
    forAll: twoItems,
    assuming: { inRange: ({ s, i }) => i <= s.length },
    shows: ({ x0, s, x, i }, { insert1 }) => equal(deleteRet(x0, insert1(s, x, i), i), [s, x]),
  }),
  lemma("count_delete", "A deletion takes the deleted bit from the count of ones.", {
    forAll: bitsAt,
    shows: ({ s, i }, { access, deleteAt }) =>
      equal(monus(countOne(s), Number(access(s, i))), count(true, deleteAt(s, i))),
  }),
];

export const insertDeleteLemmas: readonly Lemma[] = [...insertLemmas, ...deleteLemmas];
