// The public operations in their two forms, and the translation between the fast code's transform and the spec's.

import { refinements } from "../../../harness/index.js";
import type { State } from "../../../harness/lemmas/engine/lemma.js";
import * as fast from "../../../impl/suffix/index.js";
import { index } from "../../../spec/prelude/index.js";
import { BOT, type Text } from "../../../spec/suffix/library.js";
import { KERNEL, PLAIN } from "./subjects.js";

export interface PublicOperations {
  suffixArray(text: fast.Text, alphabetSize?: number): Int32Array;
  lcpArray(text: fast.Text): Int32Array;
  bwt(text: fast.Text): fast.Bwt;
  indexOf(text: fast.Text): fast.TextIndex;
}

/** Everything as it runs by default. */
const onKernel: PublicOperations = {
  suffixArray: (text, alphabetSize) =>
    fast.suffixArray(text, alphabetSize === undefined ? undefined : { alphabetSize }),
  lcpArray: (text) => fast.lcpArray(text, fast.suffixArray(text)),
  bwt: (text) => fast.bwt(text),
  indexOf: (text) => fast.TextIndex.from(text),
};

const NO_KERNEL = { kernel: false };

const plain: PublicOperations = {
  suffixArray: (text, alphabetSize) => fast.suffixArray(text, { alphabetSize, kernel: false }),
  lcpArray: (text) => fast.lcpArray(text, plain.suffixArray(text), NO_KERNEL),
  bwt: (text) => fast.bwt(text, undefined, NO_KERNEL),
  indexOf: (text) => fast.TextIndex.from(text, plain.suffixArray(text), NO_KERNEL),
};

const SOURCE = "impl/suffix";

export const refinement: State<PublicOperations> = refinements(SOURCE, [
  { name: PLAIN, operations: plain },
  { name: KERNEL, operations: onKernel },
]);

const { lcpArray, bwt, inverseBwt, TextIndex } = fast;
const sortless = { lcpArray, bwt, inverseBwt, indexOf: TextIndex.from };

const plainSortless: typeof sortless = {
  lcpArray: (text, sa) => lcpArray(text, sa, NO_KERNEL),
  bwt: (text, sa) => bwt(text, sa, NO_KERNEL),
  inverseBwt: (transform) => inverseBwt(transform, NO_KERNEL),
  indexOf: (text, sa) => TextIndex.from(text, sa, NO_KERNEL),
};

/** For what is handed its suffix array, or needs none. */
export const sortlessRefinement: State<typeof sortless> = refinements(SOURCE, [
  { name: PLAIN, operations: plainSortless },
  { name: KERNEL, operations: sortless },
]);

/** The valid list that stands for a text: its letters one higher, and then the sentinel. */
export const terminated = (s: Text): Text => [...s.map((letter) => letter + 1), BOT];

/** A transform of the fast code, as the spec writes that of the terminated text. */
export const columnOf = ({ symbols, sentinelRow }: fast.Bwt): Text =>
  lettersOf(symbols)
    .map((letter) => letter + 1)
    .toSpliced(sentinelRow, 0, BOT);

export const transformOf = (column: Text): fast.Bwt<Text> => ({
  symbols: column.filter((letter) => letter !== BOT).map((letter) => letter - 1),
  sentinelRow: index(BOT, column),
});

/** A string gives its UTF-16 code units. */
export const lettersOf = (text: fast.Text): Text =>
  typeof text === "string" ? text.split("").map((unit) => unit.charCodeAt(0)) : Array.from(text);
