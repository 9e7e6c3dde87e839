// dynamic_redblack.v, section ddelete: the facts about lists on which deletion from two leaves rests.
import { atMost, bits, bitsOf, equal, type Lemma, upTo, variables } from "../../harness/index.js";
import { access, deleteAt } from "../../spec/bits/index.js";
import { type Bits, count, monus, nth } from "../../spec/prelude/index.js";
import { positiveLow } from "./generators.js";
import { type Conditions, Hlow1 } from "./hypotheses.js";
import { dynamicRedblack } from "./subjects.js";

const { lemma } = dynamicRedblack;

const inFirst = variables({ a: bits }).and(({ a }) => ({ i: upTo(a.length + 1) }));
const inEither = variables({ a: bits, b: bits }).and(({ a, b }) => ({ i: upTo(a.length + b.length + 1) }));

const inSecond: Conditions<{ a: Bits; b: Bits; i: number }> = {
  pastFirst: ({ a, i }) => !(i < a.length),
  inRange: ({ a, b, i }) => i < a.length + b.length,
};

export const deleteListLemmas: readonly Lemma[] = [
  lemma("count_delete", "Deleting a bit takes its value from the number of ones.", {
    forAll: inFirst,
    shows: ({ a, i }) => equal(count(true, deleteAt(a, i)), monus(count(true, a), Number(nth(false, a, i)))),
  }),
  lemma("rcons_delete_access_behead", "Moving the first bit of a list to the end of the one before changes nothing.", {
    forAll: positiveLow
      .and(({ low }) => ({ a: bits, b: bitsOf({ minLength: monus(low, 1) }) }))
      .and(({ a }) => ({ i: upTo(a.length + 1) })),
    assuming: { Hlow1, longEnough: ({ low, b }) => low <= b.length },
    shows: ({ a, b, i }) => equal([...deleteAt(a, i), access(b, 0), ...deleteAt(b, 0)], [...deleteAt(a, i), ...b]),
  }),
  lemma("nth_count", "No bit exceeds the number of ones in its list.", {
    forAll: inFirst,
    assuming: { inRange: ({ a, i }) => i < a.length },
    shows: ({ a, i }) => atMost(Number(nth(false, a, i)), count(true, a)),
  }),
  lemma("pat1", "Deleting from the first of two lists shortens the whole by one.", {
    forAll: inFirst.and({ b: bits }),
    assuming: { inRange: ({ a, i }) => i < a.length },
    shows: ({ a, b, i }) => equal([...deleteAt(a, i), ...b].length, monus([...a, ...b].length, 1)),
  }),
  lemma("pat2", "Deleting from the first of two lists takes that bit from the ones of the whole.", {
    forAll: inFirst.and({ b: bits }),
    assuming: { inRange: ({ a, i }) => i < a.length },
    shows: ({ a, b, i }) =>
      equal(count(true, [...deleteAt(a, i), ...b]), monus(count(true, [...a, ...b]), Number(nth(false, a, i)))),
  }),
  lemma("pat3", "Deleting from the second of two lists shortens the whole by one.", {
    forAll: inEither,
    assuming: inSecond,
    shows: ({ a, b, i }) => equal([...a, ...deleteAt(b, i - a.length)].length, monus([...a, ...b].length, 1)),
  }),
  lemma("pat4", "Deleting from the second of two lists takes that bit from the ones of the whole.", {
    forAll: inEither,
    assuming: inSecond,
    shows: ({ a, b, i }) =>
      equal(
        count(true, [...a, ...deleteAt(b, i - a.length)]),
        monus(count(true, [...a, ...b]), Number(nth(false, b, i - a.length))),
      ),
  }),
];
