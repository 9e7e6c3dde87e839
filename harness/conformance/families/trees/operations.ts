import { bitsIn, numbersIn, repeated } from "../../../../oracles/references/repeats.js";
import type { TreeAnswers, TreeEncoding } from "../../../../oracles/references/trees.js";
import { InputError } from "../../../support/input-error.js";
import { boundaryValues, clamped, type Range } from "../../inputs/boundaries.js";
import { type Answer, type Entries, type Entry, loading } from "../../operation.js";
import { bitWord } from "../../protocol/sequence-words.js";
import { degreesFromEncoding, describesTree } from "./forms.js";
import type { TreeModel } from "./model.js";

export interface TreeOperations<Tree> {
  /** Needed by every operation but `encode`. */
  load?(bits: Uint8Array): Tree;
  degree?(tree: NoInfer<Tree>, v: number): Answer;
  child?(tree: NoInfer<Tree>, v: number, i: number): Answer;
  parent?(tree: NoInfer<Tree>, v: number): Answer;
  /** From the child counts in pre-order, to a string or list of bits. */
  encode?(degrees: number[]): string | ArrayLike<number | boolean>;
}

const nodes = ({ root, length }: TreeModel): Range => [root, root + length - 1];

/** A query that counts something about a node. */
export const measure = (of: (tree: TreeAnswers, v: number) => number): Entry<TreeModel> => ({
  args: "v",
  reply: "groups",
  shows: ["root"],
  range: nodes,
  answer: ({ tree, root }, [v]) => of(tree, v - root),
});

const child: Entry<TreeModel> = {
  args: "v i",
  reply: "groups",
  shows: ["root"],
  range: nodes,
  fit(model, group) {
    let [v] = clamped(group, nodes(model)) ?? [model.root];
    while (v > model.root && model.degree(v) === 0) v--;
    return model.degree(v) === 0 ? undefined : [v, Math.max(0, Math.min(group[1], model.degree(v) - 1))];
  },
  probes(model, probing) {
    const asked = boundaryValues(nodes(model), { ...probing, near: model.landmarks(probing) });
    const parents = [...new Set(asked)].filter((v) => model.degree(v) > 0);
    const most = model.length < probing.most ? probing.most : Math.max(4, Math.floor(probing.most / parents.length));
    const childrenOf = (v: number): number[] =>
      boundaryValues([0, model.degree(v) - 1], { most, random: probing.random });
    return parents.flatMap((v) => childrenOf(v).map((i) => [v, i]));
  },
  answer: ({ tree, root }, [v, i]) => tree.child(v - root, i) + root,
};

export const treeEntries = (encoding: TreeEncoding): Entries<TreeOperations<unknown>, TreeModel> => ({
  load: loading("BITS", (sequence) => repeated(degreesFromEncoding(encoding, bitsIn(sequence)))),
  degree: measure((tree, v) => tree.degree(v)),
  child,
  parent: {
    args: "v",
    reply: "groups",
    shows: ["root"],
    range: ({ root, length }) => [root + 1, root + length - 1],
    answer: ({ tree, root }, [v]) => tree.parent(v - root) + root,
  },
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
