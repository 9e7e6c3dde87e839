// Each public operation of DynamicBitVector against the operation on lists.
import {
  allOf,
  below,
  bit,
  bits,
  bitsOf,
  equal,
  forEvery,
  type Lemma,
  upTo,
  variables,
} from "../../../harness/index.js";
import { bitString } from "../../../harness/lemmas/values/show.js";
import { access, deleteAt, insert1, rank, select, update } from "../../../spec/bits/index.js";
import { type Bits, count, iota, nth } from "../../../spec/prelude/index.js";
import { heightOf, nodeSizes, refines, represents } from "./vectors.js";

const vector = variables({ s: bitsOf({ reach: 140, boundaries: [32, 64, 100, 200] }), sizes: nodeSizes });
const withIndex = vector.and(({ s }) => ({ i: below(s.length) }));

/** The spec counts occurrences and positions from 1, and answers size + 1 for none. */
const selected = (b: boolean, k: number, s: Bits): number => (k < count(b, s) ? select(b, k + 1, s) - 1 : -1);

const packed = (s: Bits, padding: boolean): Uint32Array =>
  Uint32Array.from(iota(0, Math.ceil(s.length / 32)), (w) =>
    iota(0, 32).reduce((word, j) => word + Number(nth(padding, s, 32 * w + j)) * 2 ** j, 0),
  );

export const operationLemmas: readonly Lemma[] = [
  refines("DynamicBitVector.constructor", "A new vector is empty, and grows as bits are appended.", {
    forAll: vector,
    factor: 0.5,
    shows: ({ s, sizes }, { empty }) => {
      const v = empty(sizes);
      for (const b of s) v.insert(v.length, b);
      return represents(v, s, sizes);
    },
  }),
  refines("DynamicBitVector.from", "Booleans, numbers and a string of digits each build a valid tree of those bits.", {
    forAll: vector,
    factor: 0.5,
    shows: ({ s, sizes }, { from }) =>
      forEvery([s, Uint8Array.from(s, Number), bitString(s)], (source) => represents(from(source, sizes), s, sizes)),
  }),
  refines("DynamicBitVector.fromWords", "Words give their first bits, whatever follows, and are not kept.", {
    forAll: vector.and({ padding: bit }),
    factor: 0.5,
    shows: ({ s, padding, sizes }, { fromWords }) => {
      const words = packed(s, padding);
      const v = fromWords(words, s.length, sizes);
      words.fill(0x55555555);
      return represents(v, s, sizes);
    },
  }),
  refines("DynamicBitVector.defaults", "By default a leaf holds 16384 bits and a branch 32 children.", {
    forAll: { height: upTo(1), extra: upTo(1) },
    shows: ({ height, extra }, { fromWords }) => {
      const length = 16384 * 32 ** height + extra;
      return equal(heightOf(fromWords(new Uint32Array(Math.ceil(length / 32)), length)), height + extra);
    },
  }),
  refines("DynamicBitVector.toWords", "The words hold the bits, least significant first, and then zeros.", {
    forAll: vector,
    factor: 0.5,
    shows: ({ s, sizes }, { from }) => equal(from(s, sizes).toWords(), packed(s, false)),
  }),
  refines("DynamicBitVector.toString", "The string has one digit for each bit.", {
    forAll: { s: bits },
    factor: 0.5,
    shows: ({ s }, { from }) => equal(from(s).toString(), bitString(s)),
  }),
  refines("DynamicBitVector.length", "The length is the number of bits.", {
    forAll: vector,
    factor: 0.5,
    shows: ({ s, sizes }, { from }) => equal(from(s, sizes).length, s.length),
  }),
  refines("DynamicBitVector.access", "Each index reads the list's bit.", {
    forAll: withIndex,
    shows: ({ s, i, sizes }, { from }) => equal(from(s, sizes).access(i), access(s, i)),
  }),
  ...([true, false] as const).flatMap((b) => {
    const [digit, noun] = b ? (["1", "one"] as const) : (["0", "zero"] as const);
    return [
      refines(`DynamicBitVector.rank${digit}`, `Rank counts each ${noun} before a position.`, {
        forAll: vector.and(({ s }) => ({ i: upTo(s.length) })),
        shows: ({ s, i, sizes }, { from }) => equal(from(s, sizes)[`rank${digit}`](i), rank(b, i, s)),
      }),
      refines(`DynamicBitVector.select${digit}`, `Select finds the ${noun} with k before it, or gives -1.`, {
        forAll: vector.and(({ s }) => ({ k: upTo(count(b, s) + 1) })),
        shows: ({ s, k, sizes }, { from }) => equal(from(s, sizes)[`select${digit}`](k), selected(b, k, s)),
      }),
    ];
  }),
  refines("DynamicBitVector.insert", "Insertion puts a bit before a position, and leaves a valid tree.", {
    forAll: vector.and(({ s }) => ({ i: upTo(s.length), b: bit })),
    shows: ({ s, i, b, sizes }, { from }) => {
      const v = from(s, sizes);
      v.insert(i, b);
      return represents(v, insert1(s, b, i), sizes);
    },
  }),
  refines("DynamicBitVector.delete", "Deletion gives the bit that it removes, and leaves a valid tree.", {
    forAll: withIndex,
    shows: ({ s, i, sizes }, { from }) => {
      const v = from(s, sizes);
      return allOf(equal(v.delete(i), access(s, i)), represents(v, deleteAt(s, i), sizes));
    },
  }),
  refines("DynamicBitVector.set", "Setting overwrites one bit, and leaves a valid tree.", {
    forAll: withIndex.and({ b: bit }),
    shows: ({ s, i, b, sizes }, { from }) => {
      const v = from(s, sizes);
      v.set(i, b);
      return represents(v, update(s, b, i), sizes);
    },
  }),
];
