// The fast code in the spec's signatures, so that the theories' lemmas run on it too.
import { type Implementation, NOT_OFFERED } from "../../../harness/index.js";
import type { DenseText } from "../../../impl/suffix/alphabet.js";
import { suffixArray } from "../../../impl/suffix/index.js";
import { induce, type Level, levelOf } from "../../../impl/suffix/plain/induce.js";
import { reduce } from "../../../impl/suffix/plain/sais.js";
import { isLms, lmsPositions, S } from "../../../impl/suffix/plain/types.js";
import { type SuffixType, validList } from "../../../spec/suffix/index.js";
import { BOT, butlast, isPermutation, type Text } from "../../../spec/suffix/library.js";

/** Under the spec's names. `saca` stands for any algorithm that sorts the suffixes of every list. */
export interface FastSuffixOperations {
  saca(s: Text): readonly number[];
  absSais(T: Text): readonly number[];
  sais(T: Text): readonly number[];
  suffixType(s: Text, i: number): SuffixType;
  absGetSuffixTypes(s: Text): readonly SuffixType[];
  absIsLms(s: Text, i: number): boolean;
  lms0Seq(s: Text): readonly number[];
  lms0Map(s: Text): Text;
  bucketStart(T: Text, b: number): number;
  bucketEnd(T: Text, b: number): number;
  bucketSize(T: Text, b: number): number;
  absSaInduce(T: Text, LMS: readonly number[]): readonly number[];
}

type Offers = Implementation<FastSuffixOperations>["operations"];

function cached(build: (s: Text) => Level): (s: Text) => Level {
  const levels = new WeakMap<Text, Level>();
  return (s) => {
    const level = levels.get(s) ?? build(s);
    levels.set(s, level);
    return level;
  };
}

const dense = (s: Text): DenseText => ({ symbols: Int32Array.from(s), alphabetSize: Math.max(0, ...s) + 1 });

/** Under lex' the end of a list acts as a letter above all others, which the fast code has to be given. */
const withTop = cached((s) => levelOf(dense([...s, Math.max(0, ...s) + 1])));

/** The fast code supplies the sentinel of a valid list itself. */
const withoutSentinel = cached((s) => levelOf(dense(butlast(s))));

const typeOf = (code: number): SuffixType => (code === S ? "S" : "L");

/** A lone sentinel is not an LMS position. */
const hasLmsSentinel = (s: Text): boolean => s.length > 1 && validList(s);

/** For letters up to one past the largest. */
function bucket(T: Text, b: number, measure: (start: number, end: number) => number): number | typeof NOT_OFFERED {
  const { bounds, alphabetSize } = withTop(T);
  return b < alphabetSize ? measure(bounds[b], Math.min(bounds[b + 1], T.length)) : NOT_OFFERED;
}

const phases: Offers = {
  suffixType: (s, i) => (i <= s.length ? typeOf(withTop(s).types[i]) : NOT_OFFERED),
  absGetSuffixTypes: (s) => Array.from(withTop(s).types.subarray(0, s.length), typeOf),
  absIsLms: (s, i) => (i <= s.length ? isLms(withTop(s).types, i) : NOT_OFFERED),
  lms0Seq: (s) => Array.from(lmsPositions(withTop(s).types)),
  lms0Map(s) {
    if (!hasLmsSentinel(s)) return NOT_OFFERED;
    const level = withoutSentinel(s);
    const { symbols } = reduce(level, lmsPositions(level.types), new Int32Array(s.length - 1));
    return [...Array.from(symbols, (name) => name + 1), BOT];
  },
  bucketStart: (T, b) => bucket(T, b, (start) => start),
  bucketEnd: (T, b) => bucket(T, b, (_, end) => end),
  bucketSize: (T, b) => bucket(T, b, (start, end) => end - start),
  absSaInduce(T, LMS) {
    if (!hasLmsSentinel(T)) return NOT_OFFERED;
    const [level, sentinel] = [withoutSentinel(T), T.length - 1];
    if (!isPermutation(LMS, [...lmsPositions(level.types), sentinel])) return NOT_OFFERED;
    const sa = new Int32Array(sentinel);
    induce(level, Int32Array.from(LMS.filter((i) => i !== sentinel)), sa);
    return [sentinel, ...sa];
  },
};

function sorters(kernel: boolean): Offers {
  const saca = (s: Text): readonly number[] => Array.from(suffixArray(s, { kernel }));
  const onValidLists: Offers["sais"] = (T) => (validList(T) ? saca(T) : NOT_OFFERED);
  return { saca, absSais: onValidLists, sais: onValidLists };
}

export const PLAIN = "SA-IS (plain)";
export const KERNEL = "SA-IS (kernel)";

export const fastSuffixSubjects: readonly Implementation<FastSuffixOperations>[] = [
  { name: PLAIN, operations: { ...phases, ...sorters(false) } },
  { name: KERNEL, operations: sorters(true) },
];
