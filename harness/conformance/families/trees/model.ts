import { specParentheses, specTree } from "../../../../oracles/references/by-spec/trees.js";
import { type ParenthesisAnswers, referenceParentheses } from "../../../../oracles/references/parentheses.js";
import { lengthOf, numbersIn, type Sequence } from "../../../../oracles/references/repeats.js";
import { referenceTree, type TreeAnswers, type TreeEncoding } from "../../../../oracles/references/trees.js";
import { type Probing, upTo } from "../../inputs/boundaries.js";
import type { Model } from "../../operation.js";
import type { Settled } from "../../protocol/conventions.js";
import { withRuns } from "../../protocol/sequence-words.js";
import { rememberingLast } from "../remembering.js";

/** Up to this many nodes the spec is the judge; past it, the reference. */
const LARGEST_FOR_SPEC = 7;
const WIDEST_PROBED = 3;

const treeOf = rememberingLast((input: Sequence, encoding: TreeEncoding) =>
  (lengthOf(input) <= LARGEST_FOR_SPEC ? specTree : referenceTree)(encoding, numbersIn(input)),
);

export class TreeModel implements Model {
  readonly length: number;
  readonly root: number;
  /** Its nodes count from 0. */
  readonly tree: TreeAnswers;
  private widest?: number[];
  private pairs?: ParenthesisAnswers;

  constructor(
    encoding: TreeEncoding,
    readonly input: Sequence,
    readonly conventions: Settled,
  ) {
    [this.length, this.root] = [lengthOf(input), conventions.root];
    this.tree = treeOf(input, encoding);
  }

  contents(): Sequence {
    return withRuns(this.tree.bits);
  }

  degree(v: number): number {
    return this.tree.degree(v - this.root);
  }

  deepest(): number {
    let deepest = 0;
    for (let v = 1; v < this.length; v++) if (this.tree.depth(v) > this.tree.depth(deepest)) deepest = v;
    return deepest + this.root;
  }

  /** For a tree whose bits are balanced parentheses. */
  get parentheses(): ParenthesisAnswers {
    this.pairs ??= (this.length <= LARGEST_FOR_SPEC ? specParentheses : referenceParentheses)(this.tree.bits);
    return this.pairs;
  }

  /** The nodes with most children, and the last child of each. */
  landmarks({ most, near = [] }: Probing): number[] {
    if (this.length < most) return [];
    this.widest ??= upTo(this.root + this.length - 1, this.root)
      .filter((v) => this.degree(v) > 0)
      .sort((u, v) => this.degree(v) - this.degree(u))
      .slice(0, WIDEST_PROBED);
    return [
      ...near,
      ...this.widest.flatMap((v) => [v, this.tree.child(v - this.root, this.degree(v) - 1) + this.root]),
    ];
  }
}
