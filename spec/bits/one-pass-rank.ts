// Jacobson's rank as the rank paper extracts it: both directories built in one pass, over any array of numbers.
import { type Bits, div, mod, monus } from "../prelude/index.js";
import { bcount, bitlen, breverse, bsize, wbitrev, wcons, wnth } from "./words.js";

/** The array interface (rank paper, 5.1): an array grows by `push`, and is read once finalized. */
export interface NumberArray<Growing, Final> {
  readonly empty: Growing;
  push(array: Growing, n: number): Growing;
  finalize(array: Growing): Final;
  lookup(i: number, array: Final): number;
}

/** `Param` (rank paper, 5.3). */
export interface RankParam {
  /** Small blocks in a big block, less one. */
  readonly kp: number;
  /** Bits in a small block, less one. */
  readonly sz2p: number;
  /** Whole small blocks in the input. */
  readonly nn: number;
  /** Bits in an entry of the first directory. */
  readonly w1: number;
  /** Bits in an entry of the second directory. */
  readonly w2: number;
}

/** `Aux` (rank paper, 5.3): all that a lookup needs. */
export interface RankAux {
  readonly queryBit: boolean;
  readonly inputBits: Bits;
  readonly parameter: RankParam;
  readonly directories: readonly [Bits, Bits];
}

/** `rank_init_gen` (rank paper, 3.1). Unlike `firstLevelDir`'s, each run of entries starts with a 0. */
export function rankInitGen<G1, D1, G2, D2>(
  b: boolean,
  s: Bits,
  { kp, sz2p, nn }: RankParam,
  array1: NumberArray<G1, D1>,
  array2: NumberArray<G2, D2>,
): readonly [D1, D2] {
  const sz2 = sz2p + 1;

  // `rank_init_iter`: `j` small blocks are left, `i` of them in this big block; `n1 + n2` is the count so far.
  function iter(j: number, i: number, n1: number, n2: number, dir1: G1, dir2: G2): readonly [G1, G2] {
    const m = bcount(b, (nn - j) * sz2, sz2, s);
    if (i > 0) {
      const next2 = array2.push(dir2, n2);
      return j > 0 ? iter(j - 1, i - 1, n1, n2 + m, dir1, next2) : [dir1, next2];
    }
    const next1 = array1.push(dir1, n1 + n2);
    const next2 = array2.push(dir2, 0);
    return j > 0 ? iter(j - 1, kp, n1 + n2, m, next1, next2) : [next1, next2];
  }

  const [dir1, dir2] = iter(nn, 0, 0, 0, array1.empty, array2.empty);
  return [array1.finalize(dir1), array2.finalize(dir2)];
}

/** `rank_lookup_gen` (rank paper, 3.1). */
export function rankLookupGen<G1, D1, G2, D2>(
  b: boolean,
  s: Bits,
  { kp, sz2p }: RankParam,
  array1: NumberArray<G1, D1>,
  array2: NumberArray<G2, D2>,
  [dir1, dir2]: readonly [D1, D2],
  i: number,
): number {
  const sz2 = sz2p + 1;
  const j2 = div(i, sz2);
  const j3 = mod(i, sz2);
  const j1 = div(j2, kp + 1);
  return array1.lookup(j1, dir1) + array2.lookup(j2, dir2) + bcount(b, j2 * sz2, j3, s);
}

/** The array of `w`-bit words (rank paper, 5.2). It grows backwards at its front, and is reversed at the end. */
export function wordArray(w: number): NumberArray<Bits, Bits> {
  return {
    empty: [],
    push: (s, n) => wcons(w, wbitrev(w, n), s),
    finalize: breverse,
    lookup: (i, s) => wnth(w, i, s),
  };
}

/** `rank_default_param` (rank paper, 5.5): the parameters for `n` bits. */
export function rankDefaultParam(n: number): RankParam {
  const kp = bitlen(n);
  const sz2p = bitlen(n);
  const sz2 = sz2p + 1;
  const nn = div(n, sz2);
  return { kp, sz2p, nn, w1: bitlen(nn * sz2), w2: bitlen(kp * sz2) };
}

/** `rank_param_nonzero_word_size` (rank paper, 5.5): a width of 0 becomes 1. */
export function rankParamNonzeroWordSize(param: RankParam): RankParam {
  return { ...param, w1: monus(param.w1, 1) + 1, w2: monus(param.w2, 1) + 1 };
}

/** `rank_init_param` (rank paper, 5.5). */
export function rankInitParam(n: number): RankParam {
  return rankParamNonzeroWordSize(rankDefaultParam(n));
}

/** The bits in each directory for `n` bits of input; the first is `rank_aux_space_dir1_exact`'s (rank paper, 5.5). */
export function directorySizes(n: number): readonly [number, number] {
  const { kp, nn, w1, w2 } = rankInitParam(n);
  return [(div(nn, kp + 1) + 1) * w1, (nn + 1) * w2];
}

/** `rank_init` (rank paper, 5.3): the generic construction on word arrays, with the default parameters. */
export function rankInit(b: boolean, s: Bits): RankAux {
  const parameter = rankInitParam(bsize(s));
  const directories = rankInitGen(b, s, parameter, wordArray(parameter.w1), wordArray(parameter.w2));
  return { queryBit: b, inputBits: s, parameter, directories };
}

/** `rank_lookup` (rank paper, 5.3). */
export function rankLookup({ queryBit, inputBits, parameter, directories }: RankAux, i: number): number {
  const [array1, array2] = [wordArray(parameter.w1), wordArray(parameter.w2)];
  return rankLookupGen(queryBit, inputBits, parameter, array1, array2, directories, i);
}
