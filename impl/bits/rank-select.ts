/** A sequence of bits that can be read, counted and searched. A bad argument gets a `RangeError`. */
export interface RankSelect {
  readonly length: number;
  /** Bit `i`, for `i` in `0..length - 1`. */
  access(i: number): boolean;
  /** The ones in `[0, i)`, for `i` in `0..length`. */
  rank1(i: number): number;
  /** The zeros in `[0, i)`, for `i` in `0..length`. */
  rank0(i: number): number;
  /** The position of the one that has `k` ones before it; -1 when there is none. */
  select1(k: number): number;
  /** The position of the zero that has `k` zeros before it; -1 when there is none. */
  select0(k: number): number;
}
