// The model of `louds` and `dfuds`. Its input is the child counts in pre-order.
import { specTree } from "../../../oracles/references/by-spec.js";
import { numbersIn, type Sequence } from "../../../oracles/references/repeats.js";
import { referenceTree, type TreeAnswers, type TreeEncoding } from "../../../oracles/references/trees.js";
import type { Value } from "../protocol/replies.js";
import type { Group } from "../protocol/requests.js";
import { bitWord, withRuns } from "../protocol/sequence-words.js";
import { boundaryValues, upTo } from "./boundaries.js";
import { clamped, type Model, type Probing, type Range } from "./model.js";

/** Up to this many nodes the spec is the judge; past it, the reference. */
const LARGEST_FOR_SPEC = 7;
const WIDEST_PROBED = 3;

export class TreeModel implements Model {
  readonly length: number;
  private readonly tree: TreeAnswers;

  constructor(
    encoding: TreeEncoding,
    input: Sequence,
    private readonly root: number,
  ) {
    const degrees = numbersIn(input);
    this.length = degrees.length;
    this.tree = (this.length <= LARGEST_FOR_SPEC ? specTree : referenceTree)(encoding, degrees);
  }

  contents(): Sequence {
    return withRuns(this.tree.bits);
  }

  range(op: string): Range {
    return [this.root + (op === "parent" ? 1 : 0), this.root + this.length - 1];
  }

  fit(op: string, group: Group): Group | undefined {
    if (op === "encode") return group;
    let v = clamped(group[0], this.range(op));
    if (v === undefined || op !== "child") return v === undefined ? undefined : [v];
    while (v > this.root && this.degree(v) === 0) v--;
    const i = clamped(group[1], [0, this.degree(v) - 1]);
    return i === undefined ? undefined : [v, i];
  }

  probes(op: string, probing: Probing): Group[] {
    const widest = this.length < probing.most ? [] : this.widestNodes();
    const nodes = boundaryValues(this.range(op), { ...probing, near: [...(probing.near ?? []), ...widest] });
    if (op !== "child") return nodes.map((v) => [v]);
    const parents = [...new Set(nodes)].filter((v) => this.degree(v) > 0);
    const most = this.length < probing.most ? probing.most : Math.max(4, Math.floor(probing.most / parents.length));
    const childrenOf = (v: number): number[] =>
      boundaryValues([0, this.degree(v) - 1], { most, random: probing.random });
    return parents.flatMap((v) => childrenOf(v).map((i) => [v, i]));
  }

  answer(op: string, groups: readonly Group[]): Value[] {
    const { tree, root } = this;
    if (op === "encode") return [bitWord(tree.bits)];
    if (op === "child") return groups.map(([v, i]) => tree.child(v - root, i) + root);
    if (op === "parent") return groups.map(([v]) => tree.parent(v - root) + root);
    return groups.map(([v]) => tree[op as "degree" | "size"](v - root));
  }

  private degree(v: number): number {
    return this.tree.degree(v - this.root);
  }

  /** The nodes with most children, and the last child of each. */
  private widestNodes(): number[] {
    const nodes = upTo(this.root + this.length - 1, this.root).filter((v) => this.degree(v) > 0);
    const widest = nodes.sort((u, v) => this.degree(v) - this.degree(u)).slice(0, WIDEST_PROBED);
    return widest.flatMap((v) => [v, this.tree.child(v - this.root, this.degree(v) - 1) + this.root]);
  }
}
