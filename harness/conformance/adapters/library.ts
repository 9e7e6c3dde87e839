// A JavaScript library as the harness sees it: for each family, how to build the structure and how to query it.
import type { Conventions, Family, Limits } from "../result.js";

/** `null` and `undefined` stand for the protocol's `none`. */
export type Answer = number | bigint | boolean | null | undefined;

export interface BitsOperations<Vector> {
  /** `bits` holds one 0 or 1 a byte. */
  load(bits: Uint8Array): Vector;
  access?(vector: NoInfer<Vector>, i: number): Answer;
  rank1?(vector: NoInfer<Vector>, i: number): Answer;
  rank0?(vector: NoInfer<Vector>, i: number): Answer;
  select1?(vector: NoInfer<Vector>, k: number): Answer;
  select0?(vector: NoInfer<Vector>, k: number): Answer;
}

/** Updates change the vector in place. */
export interface DynamicOperations<Vector> extends BitsOperations<Vector> {
  size?(vector: NoInfer<Vector>): Answer;
  insert?(vector: NoInfer<Vector>, i: number, bit: 0 | 1): unknown;
  delete?(vector: NoInfer<Vector>, i: number): unknown;
  set?(vector: NoInfer<Vector>, i: number, bit: 0 | 1): unknown;
}

export interface LoudsOperations<Tree> {
  /** Needed by every operation but `encode`. */
  load?(bits: Uint8Array): Tree;
  degree?(tree: NoInfer<Tree>, v: number): Answer;
  child?(tree: NoInfer<Tree>, v: number, i: number): Answer;
  parent?(tree: NoInfer<Tree>, v: number): Answer;
  /** From the child counts in pre-order, to a string or list of bits. */
  encode?(degrees: number[]): string | ArrayLike<number | boolean>;
}

export interface DfudsOperations<Tree> extends LoudsOperations<Tree> {
  size?(tree: NoInfer<Tree>, v: number): Answer;
}

export interface TextOperations<Index> {
  /** `symbols` is a Uint8Array unless `maxSymbol` is above 255. Without `load`, the operations get the symbols. */
  load?(symbols: Uint8Array | Uint32Array): Index;
  sa?(index: NoInfer<Index>): ArrayLike<Answer>;
  lcp?(index: NoInfer<Index>): ArrayLike<Answer>;
  bwt?(index: NoInfer<Index>): ArrayLike<Answer>;
}

/** The operations that are present are the ones offered. */
export interface Library<Bits = unknown, Dyn = unknown, Louds = unknown, Dfuds = unknown, Text = Uint8Array> {
  readonly name?: string;
  readonly conventions?: Conventions;
  readonly limits?: Readonly<Partial<Record<Family, Limits>>>;
  readonly bits?: BitsOperations<Bits>;
  readonly dyn?: DynamicOperations<Dyn>;
  readonly louds?: LoudsOperations<Louds>;
  readonly dfuds?: DfudsOperations<Dfuds>;
  readonly text?: TextOperations<Text>;
}

/** Returns its argument. It lets TypeScript infer each structure's type from `load`. */
export function defineLibrary<Bits, Dyn, Louds, Dfuds, Text = Uint8Array>(
  library: Library<Bits, Dyn, Louds, Dfuds, Text>,
): Library<Bits, Dyn, Louds, Dfuds, Text> {
  return library;
}
