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

/** Nodes are given by their `levelOrder`. */
export interface PathStep {
  readonly child: number;
  /** The whole queue, and then the children of its first node that come before `child`. */
  readonly output: readonly number[];
  /** The roots of the queue after the step. */
  readonly fringe: readonly number[];
}

export interface PathTrace extends Stamped<"path"> {
  /** In pre-order. */
  readonly nodes: readonly TracedNode[];
  readonly path: readonly number[];
  /** Whether the path leads to a node. The traversal is defined either way. */
  readonly valid: boolean;
  readonly steps: readonly PathStep[];
  /** `lo_traversal_lt`, whose length is `lo_index`. */
  readonly traversal: readonly number[];
  /** The roots of `lo_fringe`. */
  readonly fringe: readonly number[];
  readonly louds: string;
  /** `LOUDS_lt`, whose length is `LOUDS_position`. */
  readonly loudsLt: string;
}

/** A dynamic tree as `eval` writes it: a leaf's bits, or a node. */
export type TracedVector =
  | string
  | {
      readonly color: "Red" | "Black";
      readonly left: TracedVector;
      readonly num: number;
      readonly ones: number;
      readonly right: TracedVector;
    };

export interface UpdateStep {
  readonly action:
    | ("left" | "right" | "regroup")
    | ("insert" | "split" | "delete" | "borrow" | "merge")
    | ("join" | "rotate" | "blacken");
  /** The spec's definition that takes the step. */
  readonly definition: string;
  /** The turns, `L` and `R`, from the root to the subtree. */
  readonly at: string;
  /** The position within that subtree. */
  readonly i: number;
  /** The subtree. On the way up it already has its child's result, and its counts are brought up to date. */
  readonly before: TracedVector;
  readonly after: TracedVector;
  /** In a deletion: `d_down`, which asks the node above to make up for a lost black level. */
  readonly down?: boolean;
}

export interface UpdateTrace extends Stamped<"insert" | "delete"> {
  readonly i: number;
  /** The bit that is inserted, or that was deleted. */
  readonly bit: 0 | 1;
  /** A leaf has from `low` to `high - 1` bits. */
  readonly low: number;
  readonly high: number;
  readonly before: TracedVector;
  readonly after: TracedVector;
  readonly bitsBefore: string;
  readonly bitsAfter: string;
  /** The invariants of `after`: `wf_dtree'`, which can fail where `2 * low > high`, and `is_redblack`. */
  readonly wellFormed: boolean;
  readonly redBlack: boolean;
  readonly steps: readonly UpdateStep[];
}
