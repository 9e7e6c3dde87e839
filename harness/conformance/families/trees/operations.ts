import { bitsIn, numbersIn, repeated } from "../../../../oracles/references/repeats.js";
import type { TreeAnswers, TreeEncoding } from "../../../../oracles/references/trees.js";
import { InputError } from "../../../support/input-error.js";
import { boundaryValues, clamped, type Range, upTo } from "../../inputs/boundaries.js";
import { type Answer, aimedIn, type Entries, type Entry, loading, RELOAD, type Reloading } from "../../operation.js";
import { orNone } from "../../protocol/replies.js";
import { bitWord } from "../../protocol/sequence-words.js";
import { degreesFromEncoding, describesTree } from "./forms.js";
import type { TreeModel } from "./model.js";

export interface TreeOperations<Tree> extends Reloading<Tree> {
  /** Needed by every operation but `encode`. */
  load?(bits: Uint8Array): Tree;
  degree?(tree: NoInfer<Tree>, v: number): Answer;
  child?(tree: NoInfer<Tree>, v: number, i: number): Answer;
  parent?(tree: NoInfer<Tree>, v: number): Answer;
  depth?(tree: NoInfer<Tree>, v: number): Answer;
  childRank?(tree: NoInfer<Tree>, v: number): Answer;
  nextSibling?(tree: NoInfer<Tree>, v: number): Answer;
  previousSibling?(tree: NoInfer<Tree>, v: number): Answer;
  lca?(tree: NoInfer<Tree>, u: number, v: number): Answer;
  /** From the child counts in pre-order, to a string or list of bits. */
  encode?(degrees: number[]): string | ArrayLike<number | boolean>;
}

export interface PreOrderOperations<Tree> extends TreeOperations<Tree> {
  size?(tree: NoInfer<Tree>, v: number): Answer;
}

/** Up to this many nodes, every pair is asked for its common ancestor. */
const LARGEST_PAIRED = 9;

const belowRoot = ({ root, length }: TreeModel): Range => [root + 1, root + length - 1];
const nodes = ({ root, length }: TreeModel): Range => [root, root + length - 1];

/** A query that counts something about a node. */
const measure = (of: (tree: TreeAnswers, v: number) => number): Entry<TreeModel> => ({
  args: "v",
  reply: "groups",
  shows: ["root"],
  range: nodes,
  answer: ({ tree, root }, [v]) => of(tree, v - root),
});

/** A query whose answer is a node, or none. */
const relative = (of: (tree: TreeAnswers, v: number) => number): Entry<TreeModel> => ({
  ...measure(of),
  answer: ({ tree, root }, [v]) => orNone(of(tree, v - root), root),
});

/** Asked less, and also at the deepest node and around the widest. */
const aimedDeep = (entry: Entry<TreeModel>, range = nodes): Entry<TreeModel> => ({
  ...entry,
  range,
  share: 1 / 4,
  probes: (model, probing) => aimedIn(range(model), model, { ...probing, near: [model.deepest()] }).map((v) => [v]),
});

const parentDomain = (model: TreeModel): Range => (model.conventions.absent ? nodes : belowRoot)(model);

const child: Entry<TreeModel> = {
  args: "v i",
  reply: "groups",
  shows: ["root"],
  range: nodes,
  fit(model, group) {
    let [v] = clamped(group, nodes(model)) ?? [model.root];
    if (model.conventions.absent) return [v, Math.max(0, group[1])];
    while (v > model.root && model.degree(v) === 0) v--;
    return model.degree(v) === 0 ? undefined : [v, Math.max(0, Math.min(group[1], model.degree(v) - 1))];
  },
  isInner: (model, [v, i]) => model.root < v && i < model.degree(v),
  probes(model, probing) {
    const asked = [...new Set(aimedIn(nodes(model), model, probing))];
    const parents = asked.filter((v) => model.degree(v) > 0);
    const most = model.length < probing.most ? probing.most : Math.max(4, Math.floor(probing.most / parents.length));
    const childrenOf = (v: number): number[] =>
      boundaryValues([0, model.degree(v) - 1], { most, random: probing.random });
    // One further on may be the first child of the next node.
    const past = model.conventions.absent ? asked.map((v, j) => [v, model.degree(v) + [0, 0, 1, 64][j % 4]]) : [];
    return [...parents.flatMap((v) => childrenOf(v).map((i) => [v, i])), ...past];
  },
  answer: ({ tree, root }, [v, i]) => orNone(tree.child(v - root, i), root),
};

const lca: Entry<TreeModel> = {
  args: "u v",
  reply: "groups",
  shows: ["root"],
  share: 1 / 8,
  range: nodes,
  fit: (model, group) => group.map((v) => clamped([v], nodes(model))?.[0] ?? model.root),
  // Each node with one of: itself, the next, its parent, the root, the last node, the deepest, any other.
  probes(model, probing) {
    const [{ tree, root, length }, { random }] = [model, probing];
    const deepest = model.deepest();
    const asked = aimedIn(nodes(model), model, { ...probing, near: [deepest] });
    if (length <= LARGEST_PAIRED) return asked.flatMap((u) => upTo(root + length - 1, root).map((v) => [u, v]));
    const last = root + length - 1;
    return asked.flatMap((u) => {
      const kin = [u, Math.min(u + 1, last), Math.max(0, tree.parent(u - root)) + root, root, last, deepest];
      return [random.shuffled([u, random.pick(kin)]), [u, random.pick(asked)]];
    });
  },
  answer: ({ tree, root }, [u, v]) => tree.lca(u - root, v - root) + root,
};

export const treeEntries = (encoding: TreeEncoding): Entries<TreeOperations<unknown>, TreeModel> => ({
  load: loading("BITS", (sequence) => repeated(degreesFromEncoding(encoding, bitsIn(sequence)))),
  reload: RELOAD,
  degree: measure((tree, v) => tree.degree(v)),
  child,
  parent: {
    ...relative((tree, v) => tree.parent(v)),
    range: belowRoot,
    fit: (model, group) => clamped(group, parentDomain(model)),
    probes: (model, probing) => aimedIn(parentDomain(model), model, probing).map((v) => [v]),
  },
  depth: aimedDeep(measure((tree, v) => tree.depth(v))),
  childRank: aimedDeep(
    measure((tree, v) => tree.childRank(v)),
    belowRoot,
  ),
  nextSibling: aimedDeep(relative((tree, v) => tree.sibling(v, 1))),
  previousSibling: aimedDeep(relative((tree, v) => tree.sibling(v, -1))),
  lca,
  encode: {
    args: "NUMBERS",
    reply: "bits",
    write: ({ input }) => ({ groups: [[]], sequence: input }),
    read(input) {
      if (!describesTree(numbersIn(input))) throw new InputError("these are not the child counts of a tree");
      return { input };
    },
    answer: ({ tree }) => bitWord(tree.bits),
  },
});

export function preOrderEntries(encoding: TreeEncoding): Entries<PreOrderOperations<unknown>, TreeModel> {
  const { encode, ...navigation } = treeEntries(encoding);
  return { ...navigation, size: measure((tree, v) => tree.size(v)), encode };
}
