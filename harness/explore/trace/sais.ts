// SA-IS stage by stage, from the definitions of the abstract algorithm.
import { at, listUpdate, upt } from "../../../spec/prelude/index.js";
import { lmsSlice, mapToNat, suffixType } from "../../../spec/suffix/index.js";
import { BOT, distinct, type Text } from "../../../spec/suffix/library.js";
import { absBucketInsert, absInduceL, absInduceS } from "../../../spec/suffix/sais/abs-induce.js";
import { absExtractLms, absRenameMapping, orderLms, renameString } from "../../../spec/suffix/sais/abs-sais.js";
import { identity } from "../../../spec/suffix/sais/alphabet.js";
import { bucketEnds, bucketStarts, type Indices } from "../../../spec/suffix/sais/buckets.js";
import { emptySlots } from "../../../spec/suffix/sais/placement.js";
import { InputError } from "../../support/input-error.js";
import { checkSize, MOST_SYMBOLS } from "./limits.js";
import { type InducedSort, type SaisLevel, type SaisTrace, stamp } from "./result.js";

const NUMBER_LIST = /^\s*\[[-.\d\s,;:]*\]\s*$/;

interface Letters {
  /** Numbers that are ordered as the letters are. */
  readonly codes: readonly number[];
  readonly sentinel: number;
  readonly spell: (code: number) => string;
}

function lettersOf(written: string): Letters {
  if (!NUMBER_LIST.test(written)) {
    const codes = Array.from(written, (character) => character.codePointAt(0) ?? 0);
    return { codes, sentinel: "$".charCodeAt(0), spell: (code) => String.fromCodePoint(code) };
  }
  if (/[-.]/.test(written)) throw new InputError("a list may hold only natural numbers");
  const codes = (written.match(/\d+/g) ?? []).map(Number);
  if (!codes.every(Number.isSafeInteger)) throw new InputError("a symbol is past 2^53 - 1, the largest exact number");
  return { codes, sentinel: BOT, spell: String };
}

/** The passes of `abs_sa_induce`. */
function inducedSort(T: Text, LMS: Indices): InducedSort {
  const ends = bucketEnds(identity, T);
  const afterLms = absBucketInsert(identity, T, ends, emptySlots(T), LMS.toReversed());
  const afterL = absInduceL(identity, T, bucketStarts(identity, T), afterLms);
  const afterS = absInduceS(identity, T, listUpdate(ends, 0, 0), afterL);
  const withGaps = (SA: Indices): (number | null)[] => SA.map((j) => (j === T.length ? null : j));
  return { afterLms: withGaps(afterLms), afterL: withGaps(afterL), afterS };
}

/** The stages of `abs_sais` on a valid list of two symbols or more, and those of its recursive calls. */
function levelsOf(text: Text): readonly SaisLevel[] {
  const lms = absExtractLms(text, upt(0, text.length));
  const substringSort = inducedSort(text, lms);
  const bySubstring = absExtractLms(text, substringSort.afterS);
  const reduced = renameString(lms, absRenameMapping(text, bySubstring));
  const deeper = distinct(reduced) ? [] : levelsOf(reduced);
  const sortedLms = deeper.length === 0 ? bySubstring : orderLms(lms, deeper[0].suffixSort.afterS);
  const names = upt(0, Math.max(...reduced) + 1).map((name) => {
    const positions = lms.filter((_, k) => reduced[k] === name);
    return { substring: lmsSlice(text, at(positions, 0)), positions };
  });
  const level: SaisLevel = {
    text,
    types: text.map((_, i) => suffixType(text, i)),
    lms,
    bucketStarts: bucketStarts(identity, text),
    substringSort,
    names,
    reduced,
    sortedLms,
    suffixSort: inducedSort(text, sortedLms),
  };
  return [level, ...deeper];
}

/** Traces characters, or a list of numbers such as `[2, 1, 2]`. The sentinel, `$` or 0, is added unless it is there. */
export function traceSais(written: string): SaisTrace {
  const { codes, sentinel, spell } = lettersOf(written);
  const letters = codes.at(-1) === sentinel ? codes.slice(0, -1) : codes;
  checkSize(letters.length, MOST_SYMBOLS, "symbols before the sentinel");
  if (letters.includes(sentinel)) {
    const position = letters.indexOf(sentinel);
    throw new InputError(`${spell(sentinel)} is the sentinel and may only come last, but is at position ${position}`);
  }
  const levels = levelsOf([...letters.map((letter) => mapToNat(letters, letter) + 1), BOT]);
  const alphabet = [sentinel, ...[...new Set(letters)].sort((a, b) => a - b)].map(spell);
  return { ...stamp("sais"), alphabet, levels, suffixArray: levels[0].suffixSort.afterS };
}
