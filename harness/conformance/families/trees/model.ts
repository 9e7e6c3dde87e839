import { specTree } from "../../../../oracles/references/by-spec.js";
import { numbersIn, type Sequence } from "../../../../oracles/references/repeats.js";
import { referenceTree, type TreeAnswers, type TreeEncoding } from "../../../../oracles/references/trees.js";
import { type Probing, upTo } from "../../inputs/boundaries.js";
import type { Model } from "../../operation.js";
import type { Settled } from "../../protocol/conventions.js";
import { withRuns } from "../../protocol/sequence-words.js";

/** Up to this many nodes the spec is the judge; past it, the reference. */
const LARGEST_FOR_SPEC = 7;
const WIDEST_PROBED = 3;

export class TreeModel implements Model {
  readonly length: number;
  readonly root: number;
  /** Its nodes count from 0. */
  readonly tree: TreeAnswers;

  constructor(
    encoding: TreeEncoding,
    readonly input: Sequence,
    readonly conventions: Settled,
  ) {
    const degrees = numbersIn(input);
    [this.length, this.root] = [degrees.length, conventions.root];
    this.tree = (this.length <= LARGEST_FOR_SPEC ? specTree : referenceTree)(encoding, degrees);
  }

  contents(): Sequence {
    return withRuns(this.tree.bits);
  }

  degree(v: number): number {
    return this.tree.degree(v - this.root);
  }

  /** The nodes with most children, and the last child of each. */
  landmarks({ most }: Probing): number[] {
    if (this.length < most) return [];
    const nodes = upTo(this.root + this.length - 1, this.root).filter((v) => this.degree(v) > 0);
    const widest = nodes.sort((u, v) => this.degree(v) - this.degree(u)).slice(0, WIDEST_PROBED);
    return widest.flatMap((v) => [v, this.tree.child(v - this.root, this.degree(v) - 1) + this.root]);
  }
}
