// Suffix sorting by difference cover (Kärkkäinen and Sanders, "Simple linear work suffix array construction").
// It shares no idea with induced sorting, so it is unlikely to share a fault with the code that it judges.
import { occurrencesOf } from "./occurrences.js";
import type { Items } from "./repeats.js";

/** Each array is over the text with a sentinel appended, so it has n+1 entries. */
export interface TextAnswers {
  /** Starts with n. */
  sa(): ArrayLike<number>;
  /** Entry j compares suffixes j-1 and j; the first is 0. */
  lcp(): ArrayLike<number>;
  /** Holds `SENTINEL` in the sentinel's place. */
  bwt(): ArrayLike<number>;
  /** The row of each suffix. */
  isa(): ArrayLike<number>;
  /** Where a pattern of one symbol or more starts, in order. */
  occurrences(pattern: Items): readonly number[];
}

export const SENTINEL = -1;

/** A stable counting sort of positions `p` by `keys[p + offset]`, which are at most `largest`. */
function sortedByKey(positions: Int32Array, keys: Int32Array, offset: number, largest: number): Int32Array {
  const starts = new Int32Array(largest + 2);
  for (let i = 0; i < positions.length; i++) starts[keys[positions[i] + offset] + 1]++;
  for (let key = 0; key <= largest; key++) starts[key + 1] += starts[key];
  const sorted = new Int32Array(positions.length);
  for (let i = 0; i < positions.length; i++) sorted[starts[keys[positions[i] + offset]]++] = positions[i];
  return sorted;
}

/** Sorts the suffixes that start at no multiple of 3. Position n is among them when n leaves 1, to end the first half. */
function sortedSample(text: Int32Array, n: number, largest: number): Int32Array {
  const half = Math.ceil(n / 3);
  const size = half + Math.floor(n / 3);
  const positionOf = (slot: number): number => (slot < half ? 3 * slot + 1 : 3 * (slot - half) + 2);
  let sample: Int32Array = new Int32Array(size).map((_, slot) => positionOf(slot));
  for (const offset of [2, 1, 0]) sample = sortedByKey(sample, text, offset, largest);

  const names = new Int32Array(size + 3);
  let name = 0;
  for (let j = 0; j < size; j++) {
    const p = sample[j];
    const q = sample[Math.max(0, j - 1)];
    if (j === 0 || text[p] !== text[q] || text[p + 1] !== text[q + 1] || text[p + 2] !== text[q + 2]) name++;
    names[Math.floor(p / 3) + (p % 3 === 1 ? 0 : half)] = name;
  }
  return name === size ? sample : sortedSuffixes(names, size, name).map(positionOf);
}

/** `text` holds n symbols in `1..largest`, then three zeros. */
function sortedSuffixes(text: Int32Array, n: number, largest: number): Int32Array {
  const withEnd = sortedSample(text, n, largest);
  // Position n, where it is in the sample, sorts first.
  const sample = withEnd.subarray(n % 3 === 1 ? 1 : 0);
  const ranks = new Int32Array(n + 3);
  for (let j = 0; j < sample.length; j++) ranks[sample[j]] = j + 1;
  const bySuccessor = new Int32Array(n - sample.length);
  for (let j = 0, filled = 0; j < withEnd.length; j++) if (withEnd[j] % 3 === 1) bySuccessor[filled++] = withEnd[j] - 1;
  const rest = sortedByKey(bySuccessor, text, 0, largest);

  const compare = (p: number, q: number): number =>
    text[p] - text[q] ||
    (p % 3 === 1 ? ranks[p + 1] - ranks[q + 1] : text[p + 1] - text[q + 1] || ranks[p + 2] - ranks[q + 2]);
  const merged = new Int32Array(n);
  for (let i = 0, j = 0; i + j < n; ) {
    const fromSample = j === rest.length || (i < sample.length && compare(sample[i], rest[j]) < 0);
    merged[i + j] = fromSample ? sample[i++] : rest[j++];
  }
  return merged;
}

function suffixArrayOf(text: Items): Int32Array {
  const alphabet = [...new Set(text)].sort((a, b) => a - b);
  const codes = new Map(alphabet.map((symbol, i) => [symbol, i + 1]));
  const coded = new Int32Array(text.length + 3);
  for (let i = 0; i < text.length; i++) coded[i] = codes.get(text[i]) as number;
  const sa = new Int32Array(text.length + 1).fill(text.length);
  sa.set(sortedSuffixes(coded, text.length, alphabet.length), 1);
  return sa;
}

function inverseOf(permutation: Int32Array): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let j = 0; j < permutation.length; j++) inverse[permutation[j]] = j;
  return inverse;
}

/** Kasai et al., "Linear-time longest-common-prefix computation in suffix arrays and its applications". */
function lcpOf(text: Items, sa: Int32Array): Int32Array {
  const places = inverseOf(sa);
  const lcp = new Int32Array(sa.length);
  for (let p = 0, shared = 0; p < text.length; p++, shared = Math.max(0, shared - 1)) {
    const q = sa[places[p] - 1];
    while (q + shared < text.length && text[p + shared] === text[q + shared]) shared++;
    lcp[places[p]] = shared;
  }
  return lcp;
}

export function referenceText(text: Items): TextAnswers {
  let sorted: Int32Array | undefined;
  const sa = (): Int32Array => {
    sorted ??= suffixArrayOf(text);
    return sorted;
  };
  return {
    sa,
    lcp: () => lcpOf(text, sa()),
    bwt: () => Array.from(sa(), (p) => (p === 0 ? SENTINEL : text[p - 1])),
    isa: () => inverseOf(sa()),
    occurrences: (pattern) => occurrencesOf(pattern, text),
  };
}

/** The text with this transform, which holds one `SENTINEL`; undefined where there is none. */
export function referenceUnbwt(bwt: readonly number[]): number[] | undefined {
  // A stable sort of the last column gives, for each row, the row of the suffix that is one shorter.
  const next = [...bwt.keys()].sort((a, b) => bwt[a] - bwt[b]);
  const text: number[] = [];
  for (let row = next[next[0]]; bwt[row] !== SENTINEL; row = next[row]) text.push(bwt[row]);
  return text.length === bwt.length - 1 ? text : undefined;
}
