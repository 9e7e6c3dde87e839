// What the structures do with bits that are not bits.
import { allOf, bits, forEvery, type Lemma, oneOf, refinements, upTo, variables } from "../../../harness/index.js";
import { bitString } from "../../../harness/lemmas/values/show.js";
import { type BitSource, BitString, BitVector } from "../../../impl/bits/index.js";
import { insert1 } from "../../../spec/bits/index.js";
import { argument, notABit, notNatural, outOfRange, outside, refuses } from "../../refusals.js";
import { KERNEL } from "../subjects.js";

interface Builders {
  from(source: BitSource): unknown;
  fromWords(words: Uint32Array, length: number): unknown;
}

// A call that throws does not count as reaching a subject, so each subject hands over its class.
const refinement = refinements<{ structure(): Builders }>("impl/bits/words.ts", [
  { name: KERNEL, operations: { structure: () => BitVector } },
  { name: "BitString", operations: { structure: () => BitString } },
]);

const withFlaw = variables({ s: bits }).and(({ s }) => ({ i: upTo(s.length) }));

export const sourceRefusals: readonly Lemma[] = [
  refinement("from.refuses_character", "A string with anything but 0 and 1 is refused, naming the character.", {
    forAll: withFlaw.and({ character: oneOf("2", "/", " ", "İ") }),
    shows: ({ s, i, character }, { structure }) =>
      refuses(
        () => structure().from(insert1([...bitString(s)], character, i).join("")),
        `TypeError: character ${i} must be 0 or 1, not "${character}"`,
      ),
    factor: 0.3,
  }),
  refinement("from.refuses_item", "A list with anything but booleans, 0 and 1 is refused, naming the item.", {
    forAll: withFlaw.and({ bad: outside(1) }),
    shows: ({ s, i, bad }, { structure }) =>
      refuses(() => structure().from(insert1(s, argument(bad), i)), notABit(`bit ${i}`, bad)),
    factor: 0.3,
  }),
  refinement("from.refuses_source", "What has no length, or one past 2^36, is refused before anything is read.", {
    forAll: { length: oneOf(2 ** 36 + 1, 2 ** 50) },
    shows: ({ length }, { structure }) => {
      const notArrayLike = (text: string): string => `TypeError: bits must be array-like, not ${text}`;
      return allOf(
        refuses(() => structure().from({ length }), outOfRange("length", String(length), 2 ** 36)),
        forEvery(["0.5", "null", "undefined"], (bad) =>
          refuses(() => structure().from(argument(bad)), notArrayLike(bad)),
        ),
        refuses(() => structure().from({ length: -1 }), notArrayLike("a value of type object")),
        refuses(() => structure().from(String as never), notArrayLike("a value of type function")),
      );
    },
  }),
  refinement("fromWords.refuses_words", "Words must come in a Uint32Array.", {
    forAll: { bad: notNatural },
    shows: ({ bad }, { structure }) =>
      allOf(
        refuses(() => structure().fromWords(argument(bad), 0), `TypeError: words must be a Uint32Array, not ${bad}`),
        refuses(
          () => structure().fromWords(new Uint8Array(4) as never, 8),
          "TypeError: words must be a Uint32Array, not a value of type object",
        ),
      ),
  }),
  refinement("fromWords.refuses_length", "The length must be one that the words hold.", {
    forAll: variables({ words: upTo(3) }).and(({ words }) => ({ bad: outside(32 * words) })),
    shows: ({ words, bad }, { structure }) =>
      refuses(
        () => structure().fromWords(new Uint32Array(words), argument(bad)),
        outOfRange("length", bad, 32 * words),
      ),
  }),
];
