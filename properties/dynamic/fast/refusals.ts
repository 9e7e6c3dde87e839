// DynamicBitVector refuses bad arguments by name, and is none the worse for it.
import { allOf, bitsOf, elementOf, equal, type Lemma, oneOf, upTo, variables } from "../../../harness/index.js";
import type { DynamicBitVector } from "../../../impl/dynamic/index.js";
import { argument, notABit, notNatural, outOfRange, outside, refuses } from "../../refusals.js";
import { nodeSizes, refines, represents } from "./vectors.js";

interface Indexed {
  /** What a refusal calls the argument. */
  readonly noun: string;
  /** The greatest argument allowed on a vector of `n` bits. */
  readonly last: (n: number) => number;
  readonly call: (v: DynamicBitVector, i: number) => unknown;
}

const index = { noun: "index", last: (n: number): number => n - 1 };
const position = { noun: "position", last: (n: number): number => n };
const occurrence = { noun: "occurrence", last: (): number => Number.MAX_SAFE_INTEGER };

const INDEXED: Readonly<Record<string, Indexed>> = {
  access: { ...index, call: (v, i) => v.access(i) },
  rank1: { ...position, call: (v, i) => v.rank1(i) },
  rank0: { ...position, call: (v, i) => v.rank0(i) },
  select1: { ...occurrence, call: (v, k) => v.select1(k) },
  select0: { ...occurrence, call: (v, k) => v.select0(k) },
  insert: { ...position, call: (v, i) => v.insert(i, true) },
  delete: { ...index, call: (v, i) => v.delete(i) },
  set: { ...index, call: (v, i) => v.set(i, true) },
};

const OPTION_RANGES = { leafBits: [1, 2 ** 20], fanout: [3, 1024] } as const;

export const refusalLemmas: readonly Lemma[] = [
  refines("DynamicBitVector.refuses_index", "An index out of range is refused by name, and changes nothing.", {
    forAll: variables({ s: bitsOf({ reach: 20 }), method: elementOf(Object.keys(INDEXED)) })
      .and(({ s, method }) => ({ text: outside(INDEXED[method].last(s.length)) }))
      .let(() => ({ sizes: { leafBits: 5, fanout: 3 } })),
    shows: ({ s, method, text, sizes }, { from }) => {
      const { noun, last, call } = INDEXED[method];
      const v = from(s, sizes);
      return allOf(
        refuses(() => call(v, argument(text)), outOfRange(noun, text, last(s.length))),
        represents(v, s, sizes),
      );
    },
  }),
  refines("DynamicBitVector.refuses_bit", "A value that is no bit is refused, and changes nothing.", {
    forAll: {
      s: bitsOf({ minLength: 1, reach: 20 }),
      sizes: nodeSizes,
      method: oneOf("insert", "set"),
      text: notNatural,
    },
    factor: 0.5,
    shows: ({ s, sizes, method, text }, { from }) => {
      const v = from(s, sizes);
      return allOf(
        refuses(() => v[method](0, argument(text)), notABit("bit", text)),
        represents(v, s, sizes),
      );
    },
  }),
  refines("DynamicBitVector.refuses_length", "A length is accepted up to what the words hold, and refused past it.", {
    forAll: variables({ words: upTo(3) }).and(({ words }) => ({ text: outside(32 * words) })),
    shows: ({ words, text }, { fromWords }) =>
      allOf(
        equal(fromWords(new Uint32Array(words), 32 * words).length, 32 * words),
        refuses(() => fromWords(new Uint32Array(words), argument(text)), outOfRange("length", text, 32 * words)),
      ),
  }),
  refines("DynamicBitVector.refuses_sizes", "A node size is accepted to the ends of its range, and refused outside.", {
    forAll: variables({ name: oneOf("leafBits", "fanout") }).and(({ name }) => {
      const [least, most] = OPTION_RANGES[name];
      return { end: oneOf(least, most), text: oneOf(String(least - 1), String(most + 1), "4.5", "NaN", "null") };
    }),
    shows: ({ name, end, text }, { from }) =>
      allOf(
        equal(from("0110", { [name]: end }).toString(), "0110"),
        refuses(
          () => from("0110", { [name]: argument(text) }),
          `RangeError: ${name} ${text} is not an integer from ${OPTION_RANGES[name].join(" to ")}`,
        ),
      ),
  }),
  refines("DynamicBitVector.refuses_options", "Options may be left out, but not misspelt or other than an object.", {
    forAll: { text: oneOf("0.5", "null", '"1"') },
    shows: ({ text }, { empty }) =>
      allOf(
        equal(empty().length, 0),
        refuses(() => empty(argument(text)), `TypeError: options must be an object, not ${text}`),
        refuses(
          () => empty({ leafbits: 8 } as object),
          'TypeError: unknown option "leafbits"; there are leafBits and fanout',
        ),
      ),
  }),
];
