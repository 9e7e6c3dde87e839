// Judges a suffix array in linear time without building one.
// After Burkhardt and Kärkkäinen, "Fast lightweight suffix array construction and checking".

/**
 * Why `sa` is not the suffix array of `text` (n entries, classical order, no sentinel), or undefined where it is.
 * A permutation is the suffix array exactly when it sorts the pairs (first symbol, own rank of the rest).
 */
export function suffixArrayFault(text: ArrayLike<number>, sa: ArrayLike<number>): string | undefined {
  const n = text.length;
  if (sa.length !== n) return `it has ${sa.length} entries for ${n} symbols`;
  // Ranks count from 1, which leaves 0 for the empty suffix and for a position not yet seen.
  const rank = new Uint32Array(n + 1);
  for (let j = 0; j < n; j++) {
    const position = sa[j];
    if (!Number.isInteger(position) || position < 0 || position >= n) return `entry ${j} is ${position}, no position`;
    if (rank[position] !== 0) return `entries ${rank[position] - 1} and ${j} are both ${position}`;
    rank[position] = j + 1;
  }
  for (let j = 1; j < n; j++) {
    const p = sa[j - 1];
    const q = sa[j];
    if (text[p] > text[q]) return `suffix ${p} comes before suffix ${q}, which starts with a smaller symbol`;
    if (text[p] === text[q] && rank[p + 1] > rank[q + 1]) {
      return `suffixes ${p} and ${q} start alike, but are not in the order of suffixes ${p + 1} and ${q + 1}`;
    }
  }
  return undefined;
}

export const certifiesSuffixArray = (text: ArrayLike<number>, sa: ArrayLike<number>): boolean =>
  suffixArrayFault(text, sa) === undefined;
