// set_clear.v: edits that keep the length.
import { atMost, bit, bits, equal, type Lemma, naturals, variables } from "../../harness/index.js";
import { count, monus, nth } from "../../spec/prelude/index.js";
import { bitsAt, type Items, itemLike, pairAt, positionIn, sequence, sequenceAt } from "./generators.js";
import { coqFile } from "./subjects.js";

const { lemma } = coqFile("set_clear");

const newItem = sequenceAt.and(({ s }) => ({ x: itemLike(s) }));
const withDefault = bitsAt.and({ b0: bit });
const bitsPastEnd = variables({ s: bits }).and(({ s }) => ({ i: naturals({ from: monus(s.length, 1) }) }));

const inRange = ({ s, i }: { s: Items; i: number }): boolean => i < s.length;
const pastEnd = ({ s, i }: { s: Items; i: number }): boolean => i >= s.length;

export const setClearLemmas: readonly Lemma[] = [
  lemma("size_update", "An update keeps the length.", {
    forAll: newItem,
    shows: ({ s, x, i }, { update }) => equal(s.length, update(s, x, i).length),
  }),
  lemma("update_cons", "An update after the first position passes over the head.", {
    forAll: newItem.and(({ s }) => ({ h: itemLike(s) })),
    shows: ({ s, h, x, i }, { update }) => equal(update([h, ...s], x, i + 1), [h, ...update(s, x, i)]),
  }),
  lemma("update_ith", "The new item is read back at its position.", {
    forAll: newItem.and(({ s }) => ({ x0: itemLike(s) })),
    assuming: { inRange },
    shows: ({ s, x0, x, i }, { update }) => equal(nth(x0, update(s, x, i), i), x),
  }),
  lemma("update_jth", "An update leaves every other position as it was.", {
    forAll: newItem.and(({ s }) => ({ j: positionIn(s), x0: itemLike(s) })),
    assuming: { elsewhere: ({ i, j }) => i !== j },
    shows: ({ s, x0, x, i, j }, { update }) => equal(nth(x0, update(s, x, i), j), nth(x0, s, j)),
  }),
  lemma("update_oversize", "An update past the end changes nothing.", {
    forAll: sequence.and(({ s }) => ({ x: itemLike(s), i: naturals({ from: monus(s.length, 1) }) })),
    assuming: { pastEnd },
    shows: ({ s, x, i }, { update }) => equal(update(s, x, i), s),
  }),
  lemma("update_cat", "An update of a concatenation touches only the part that holds the position.", {
    forAll: pairAt.and(({ s }) => ({ x: itemLike(s) })),
    covering: { inFirst: inRange, inSecond: pastEnd },
    shows: ({ s, t, x, i }, { update }) =>
      equal(
        update([...s, ...t], x, i),
        i < s.length ? [...update(s, x, i), ...t] : [...s, ...update(t, x, i - s.length)],
      ),
  }),
  lemma("size_bit_set", "Setting a bit keeps the length.", {
    forAll: bitsAt,
    shows: ({ s, i }, { bitSet }) => equal(bitSet(s, i).length, s.length),
  }),
  lemma("size_bit_clear", "Clearing a bit keeps the length.", {
    forAll: bitsAt,
    shows: ({ s, i }, { bitClear }) => equal(bitClear(s, i).length, s.length),
  }),
  lemma("bit_set_over", "Setting a bit past the end changes nothing.", {
    forAll: bitsPastEnd,
    assuming: { pastEnd },
    shows: ({ s, i }, { bitSet }) => equal(bitSet(s, i), s),
  }),
  lemma("bit_clear_over", "Clearing a bit past the end changes nothing.", {
    forAll: bitsPastEnd,
    assuming: { pastEnd },
    shows: ({ s, i }, { bitClear }) => equal(bitClear(s, i), s),
  }),
  lemma("nth_bit_set", "A bit that was set reads 1.", {
    forAll: withDefault,
    assuming: { inRange },
    shows: ({ s, b0, i }, { bitSet }) => equal(nth(b0, bitSet(s, i), i), true),
  }),
  lemma("nth_bit_clear", "A bit that was cleared reads 0.", {
    forAll: withDefault,
    assuming: { inRange },
    shows: ({ s, b0, i }, { bitClear }) => equal(nth(b0, bitClear(s, i), i), false),
  }),
  lemma("count_bit_set", "Setting a bit adds a one exactly when it was 0.", {
    forAll: withDefault,
    assuming: { inRange },
    shows: ({ s, b0, i }, { bitSet }) => equal(count(true, bitSet(s, i)), Number(!nth(b0, s, i)) + count(true, s)),
  }),
  lemma("true_count_pos", "No single bit exceeds the count of ones.", {
    forAll: withDefault,
    assuming: { inRange },
    shows: ({ s, b0, i }) => atMost(Number(nth(b0, s, i)), count(true, s)),
  }),
  lemma("count_bit_clear", "Clearing a bit takes away a one exactly when it was 1.", {
    forAll: withDefault,
    assuming: { inRange },
    shows: ({ s, b0, i }, { bitClear }) =>
      equal(count(true, bitClear(s, i)), monus(count(true, s), Number(nth(b0, s, i)))),
  }),
  lemma("count_bit_toggle", "Flipping a 1 takes away a one, and flipping a 0 adds one.", {
    forAll: withDefault,
    assuming: { inRange },
    covering: { wasOne: ({ s, i }) => s[i], wasZero: ({ s, i }) => !s[i] },
    shows: ({ s, b0, i }, { bitToggle }) =>
      equal(count(true, bitToggle(s, i)), nth(b0, s, i) ? monus(count(true, s), 1) : count(true, s) + 1),
  }),
];
