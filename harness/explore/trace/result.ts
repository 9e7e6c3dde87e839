// What `trace` computes. With --json each is printed as it stands here.

interface Stamped<Kind extends string> {
  readonly format: "succinct-spec/trace";
  readonly version: 1;
  readonly kind: Kind;
}

export const stamp = <Kind extends string>(kind: Kind): Stamped<Kind> => ({
  format: "succinct-spec/trace",
  version: 1,
  kind,
});

/** The array after each pass of one induced sort. An empty slot is `null`. */
export interface InducedSort {
  readonly afterLms: readonly (number | null)[];
  readonly afterL: readonly (number | null)[];
  readonly afterS: readonly number[];
}

/** One call of SA-IS. Symbols are numbered densely, and the sentinel is 0. */
export interface SaisLevel {
  readonly text: readonly number[];
  readonly types: readonly ("L" | "S")[];
  /** The LMS positions, from left to right. */
  readonly lms: readonly number[];
  /** The first slot of each symbol's bucket. */
  readonly bucketStarts: readonly number[];
  /** From the LMS positions in text order. */
  readonly substringSort: InducedSort;
  /** The distinct LMS substrings in their order; an entry's index is its name. */
  readonly names: readonly { readonly substring: readonly number[]; readonly positions: readonly number[] }[];
  readonly reduced: readonly number[];
  /** The LMS positions in the order of their suffixes. */
  readonly sortedLms: readonly number[];
  /** From `sortedLms`. Its last pass is the suffix array. */
  readonly suffixSort: InducedSort;
}

export interface SaisTrace extends Stamped<"sais"> {
  /** What each symbol of the first level stands for. */
  readonly alphabet: readonly string[];
  /** Each level after the first sorts the reduced text of the one before. */
  readonly levels: readonly SaisLevel[];
  readonly suffixArray: readonly number[];
}

export interface TracedNode {
  readonly label: string;
  readonly path: readonly number[];
  /** The node's degree in unary, which both encodings use. */
  readonly description: string;
  readonly levelOrder: number;
  readonly preOrder: number;
  /** From 0, without the `10` prefix. */
  readonly loudsPosition: number;
  /** From 1, with the `110` prefix. */
  readonly dfudsPosition: number;
}

export interface TreeTrace extends Stamped<"tree"> {
  /** In pre-order. */
  readonly nodes: readonly TracedNode[];
  readonly louds: string;
  readonly dfuds: string;
}

/** A rank, as the sum of an entry of each directory and a count inside one small block. */
export interface JacobsonLookup {
  readonly i: number;
  readonly first: number;
  readonly second: number;
  readonly counted: number;
  readonly rank: number;
}

export interface JacobsonTrace extends Stamped<"jacobson"> {
  readonly bits: string;
  /** The bit that is counted. */
  readonly bit: 0 | 1;
  /** Bits in a small block. */
  readonly sz2: number;
  /** Small blocks in a big block. */
  readonly k: number;
  readonly firstLevel: readonly number[];
  /** One list for each big block, whole or not. */
  readonly secondLevel: readonly (readonly number[])[];
  readonly lookup: JacobsonLookup;
}
