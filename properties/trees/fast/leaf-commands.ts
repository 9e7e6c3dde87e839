// fast-check's model-based commands for the dynamic tree. The model is a tree of the spec.
import fc from "fast-check";
import { allOf, atMost, type Claim, equal } from "../../../harness/index.js";
import { asComparison } from "../../../harness/lemmas/engine/claims.js";
import type { DynamicLoudsTree } from "../../../impl/index.js";
import {
  type Forest,
  loIndex,
  louds,
  type Path,
  subtree,
  treeNode,
  validPositions,
} from "../../../spec/trees/index.js";
import { behead, rcons } from "../../../spec/trees/sequences.js";
import type { NumberedTree } from "../generators.js";
import { atEachNode, childLists, LOUDS, type Model, modelOf } from "./model.js";
import { asBits } from "./structures.js";

type Splice = (children: Forest<number>) => Forest<number>;

function withChildrenAt(t: NumberedTree, p: Path, splice: Splice): NumberedTree {
  if (p.length === 0) return treeNode(t.label, splice(t.children));
  return treeNode(t.label, t.children.with(p[0], withChildrenAt(t.children[p[0]], behead(p), splice)));
}

/** The tree with a new leaf as child `i` of the node at `p`. */
export const withLeaf = (t: NumberedTree, p: Path, i: number): NumberedTree =>
  withChildrenAt(t, p, (children) => children.toSpliced(i, 0, treeNode(0, [])));

/** The tree without the node at `p`, which is not the root. */
export const withoutNode = (t: NumberedTree, p: Path): NumberedTree =>
  withChildrenAt(t, p.slice(0, -1), (children) => children.toSpliced(p[p.length - 1], 1));

export const removableLeaves = (t: NumberedTree): readonly Path[] =>
  validPositions(t).filter((p) => p.length > 0 && subtree(t, p).children.length === 0);

/** The invariant: the structure holds the encoding of `t`, and navigates as `t` does. */
export function represents(tree: DynamicLoudsTree, t: NumberedTree): Claim {
  const links = (nodes: Model): unknown => [childLists(nodes), atEachNode(nodes, (v) => nodes.parent(v))];
  const bits = louds(t);
  return allOf(
    equal(asBits(tree.toBits()), bits),
    equal(links(tree), links(modelOf(t, LOUDS))),
    atMost(bits.length / 8, tree.byteLength),
  );
}

/**
 * A command as plain data, which reports print and regression files store; the values of `fc.commands` allow neither.
 * Its numbers wrap around the nodes and places that exist when it runs.
 */
export type Edit = { readonly insertUnder: number; readonly at: number } | { readonly remove: number };

interface State {
  t: NumberedTree;
  /** One for each step so far. */
  readonly claims: Claim[];
}

type Command = fc.Command<State, DynamicLoudsTree>;

const pick = <T>(items: readonly T[], n: number): T => items[n % items.length];

/** After a fault, further steps would only hide it. */
const sound = ({ claims }: State): boolean => asComparison(claims.at(-1) ?? true).holds;

const insertion = (under: number, at: number): Command => ({
  check: sound,
  run(state, tree) {
    const p = pick(validPositions(state.t), under);
    const i = at % (subtree(state.t, p).children.length + 1);
    const leaf = tree.insertLeaf(loIndex([state.t], p), i);
    state.t = withLeaf(state.t, p, i);
    state.claims.push(allOf(equal(leaf, loIndex([state.t], rcons(p, i))), represents(tree, state.t)));
  },
});

const removal = (which: number): Command => ({
  check: (state) => sound(state) && state.t.children.length > 0,
  run(state, tree) {
    const p = pick(removableLeaves(state.t), which);
    tree.removeLeaf(loIndex([state.t], p));
    state.t = withoutNode(state.t, p);
    state.claims.push(represents(tree, state.t));
  },
});

const commandOf = (edit: Edit): Command =>
  "remove" in edit ? removal(edit.remove) : insertion(edit.insertUnder, edit.at);

export interface Life {
  readonly grow: readonly Edit[];
  /** Chooses each leaf in turn, until the root is alone. */
  readonly drain: number;
  readonly refill: readonly Edit[];
}

/** Takes a lone root through a life, and gives what must hold after each step. */
export function live(root: DynamicLoudsTree, { grow, drain, refill }: Life): readonly Claim[] {
  const model: State = { t: treeNode(0, []), claims: [] };
  const draining = grow.map((_, step) => removal(drain * step));
  fc.modelRun(() => ({ model, real: root }), [...grow.map(commandOf), ...draining, ...refill.map(commandOf)]);
  return model.claims;
}

/** Three insertions for each removal. */
export const edits = (maxLength: number): fc.Arbitrary<Edit[]> =>
  fc.array(
    fc.oneof(
      { weight: 3, arbitrary: fc.record({ insertUnder: fc.nat(99), at: fc.nat(99) }, { noNullPrototype: true }) },
      { weight: 1, arbitrary: fc.record({ remove: fc.nat(99) }, { noNullPrototype: true }) },
    ),
    { maxLength, size: "max" },
  );
