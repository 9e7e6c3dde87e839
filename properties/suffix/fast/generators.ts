// Texts for the fast code: every short one, every kind of alphabet, long ones by family, and arrays that may be wrong.
import {
  anyOf,
  below,
  type Domain,
  elementOf,
  listOf,
  mapped,
  oneOf,
  permutationOf,
  texts,
  textsOf,
  tupleOf,
  upTo,
  vectorOf,
} from "../../../harness/index.js";
import { TEXT_SHAPES } from "../../../oracles/shapes/texts.js";
import { upt } from "../../../spec/prelude/index.js";
import { listSlice, simpleSaca } from "../../../spec/suffix/index.js";
import type { Text } from "../../../spec/suffix/library.js";

export const LONGEST_BINARY = 12;
const LONGEST_TERNARY = 8;

/** A text's size is its length here, so `exhaustiveTo: LONGEST_BINARY` tries them all. */
export const everyShortText: Domain<Text> = anyOf(
  listOf(below(2), { maxLength: LONGEST_BINARY }),
  listOf(below(3), { maxLength: LONGEST_TERNARY }),
);

/** Letters that differ in each of the four bytes, and at the edges of each width. */
const FAR_LETTERS = [0, 1, 255, 256, 257, 65_535, 65_536, 2 ** 24 - 1, 2 ** 24, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1];

export const integerTexts: Domain<Text> = anyOf(
  texts,
  textsOf({ alphabets: [255, 257, 70_000] }),
  listOf(elementOf(FAR_LETTERS)),
);

/** With astral characters, lone surrogates, and U+FFFF, which code points order below astral ones and units above. */
export const strings: Domain<string> = mapped(
  listOf(oneOf("a", "😀", "\uffff", "😁", "é", "\ud83d", "\ude00", "\0", "𝔸"), { reach: 12 }),
  "string",
  (characters) => characters.join(""),
);

/** Mostly a piece of the text, which may be cut short or have a letter more. */
export function patternFor(s: Text): Domain<Text> {
  const extra = listOf(elementOf([...new Set([0, ...s])]), { maxLength: 1 });
  const piece = tupleOf<[number, number, Text]>(upTo(s.length), upTo(4), extra);
  const pieces = mapped(piece, "piece of the text", ([i, length, more]) => [...listSlice(s, i, i + length), ...more]);
  return anyOf(pieces, pieces, textsOf({ reach: 4 }));
}

/** The suffix array; it with two entries exchanged or one replaced; any permutation; any list of positions. */
export function arraysFor(s: Text): Domain<readonly number[]> {
  const [n, sa] = [s.length, simpleSaca(s)];
  const pairs = tupleOf<[number, number]>(below(n), below(n));
  return anyOf(
    oneOf(sa),
    mapped(pairs, "two entries exchanged", ([i, j]) => sa.with(i, sa[j]).with(j, sa[i])),
    mapped(pairs, "one entry replaced", ([j, position]) => sa.with(j, position)),
    permutationOf(upt(0, n)),
    vectorOf(below(n), n),
  );
}

export const family: Domain<string> = elementOf(Object.keys(TEXT_SHAPES));
