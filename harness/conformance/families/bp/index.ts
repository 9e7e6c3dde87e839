// Balanced parentheses: a tree, and searches among its bits.
import type { ParenthesisAnswers } from "../../../../oracles/references/parentheses.js";
import type { Family } from "../../family.js";
import { boundaryValues, clamped, type Probing, type Range } from "../../inputs/boundaries.js";
import type { Answer, Entries, Entry, Group } from "../../operation.js";
import { orNone } from "../../protocol/replies.js";
import { treeFamily } from "../trees/index.js";
import type { TreeModel } from "../trees/model.js";
import { type PreOrderOperations, preOrderEntries } from "../trees/operations.js";
import { raggedBlocks } from "./inputs.js";

export interface ParenthesesOperations<Tree> extends PreOrderOperations<Tree> {
  close?(tree: NoInfer<Tree>, i: number): Answer;
  open?(tree: NoInfer<Tree>, i: number): Answer;
  enclose?(tree: NoInfer<Tree>, i: number): Answer;
  excess?(tree: NoInfer<Tree>, i: number): Answer;
  forward?(tree: NoInfer<Tree>, i: number, d: number): Answer;
  backward?(tree: NoInfer<Tree>, i: number, d: number): Answer;
}

/** Up to this many nodes, every position is searched from with each small step. */
const LARGEST_SWEPT = 9;
const STEPS = [-1, 0, 1];

const places = ({ tree }: TreeModel): Range => [0, tree.bits.length - 1];

/** The boundaries among the bits, and both ends of the deepest node and of the widest. */
function aimedPlaces(model: TreeModel, probing: Probing): number[] {
  const { tree, root, parentheses } = model;
  const openings = model
    .landmarks({ ...probing, near: [model.deepest()] })
    .map((v) => 2 * (v - root) - tree.depth(v - root));
  return boundaryValues(places(model), { ...probing, near: openings.flatMap((i) => [i, parentheses.match(i)]) });
}

/** A query about one kind of parenthesis. A place that holds the other kind stands for its match, so answers fall on boundaries too. */
function about(bit: number, of: (parentheses: ParenthesisAnswers, i: number) => number): Entry<TreeModel> {
  const paired = ({ tree, parentheses }: TreeModel, i: number): Group => [
    tree.bits[i] === bit ? i : parentheses.match(i),
  ];
  return {
    args: "i",
    reply: "groups",
    share: 1 / 2,
    range: places,
    fit: (model, group) => paired(model, clamped(group, places(model))?.[0] ?? 0),
    probes: (model, probing) =>
      [...new Set(aimedPlaces(model, probing).map((i) => paired(model, i)[0]))].map((i) => [i]),
    answer: ({ parentheses }, [i]) => orNone(of(parentheses, i)),
  };
}

const search = (direction: "forward" | "backward"): Entry<TreeModel> => ({
  args: "i d",
  reply: "groups",
  share: 1 / 4,
  range: places,
  probes(model, probing) {
    const [{ parentheses, length }, { random }, [, last]] = [model, probing, places(model)];
    const asked = aimedPlaces(model, probing);
    // Down to 0 and below it, to the excess at another boundary, and some way up or down.
    const leap = (i: number): number => {
      const [excess, far] = [parentheses.excess(i), random.magnitude(length)];
      return random.pick([0 - excess, -1 - excess, parentheses.excess(random.pick(asked)) - excess, far, -far, 2, -2]);
    };
    const isSwept = (i: number): boolean => length <= LARGEST_SWEPT || i < 2 || i > last - 2;
    return asked.flatMap((i) => [...(isSwept(i) ? STEPS : [random.pick(STEPS)]), leap(i)].map((d) => [i, d]));
  },
  answer: ({ parentheses }, [i, d]) => orNone(parentheses[direction](i, d)),
});

const ENTRIES: Entries<ParenthesesOperations<unknown>, TreeModel> = {
  ...preOrderEntries("bp"),
  close: about(1, ({ match }, i) => match(i)),
  open: about(0, ({ match }, i) => match(i)),
  enclose: about(1, ({ enclose }, i) => enclose(i)),
  excess: {
    args: "i",
    reply: "groups",
    share: 1 / 4,
    range: places,
    probes: (model, probing) => aimedPlaces(model, probing).map((i) => [i]),
    answer: ({ parentheses }, [i]) => parentheses.excess(i),
  },
  forward: search("forward"),
  backward: search("backward"),
};

export const bp: Family = treeFamily("bp", ENTRIES, [raggedBlocks]);
