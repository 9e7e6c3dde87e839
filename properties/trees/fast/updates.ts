// Inserting and removing the leaves of the dynamic tree.
import {
  allOf,
  type Domain,
  elementOf,
  equal,
  forEvery,
  fromArbitrary,
  type Lemma,
  nat,
  numberedTrees,
  refinements,
  trees,
  variables,
} from "../../../harness/index.js";
import { children, loIndex, louds, numberOfNodes } from "../../../spec/trees/index.js";
import { rcons } from "../../../spec/trees/sequences.js";
import { argument, outOfRange, outside, refuses } from "../../refusals.js";
import { innerPaths, node, stepsFrom } from "../generators.js";
import { type Edit, edits, live, removableLeaves, represents, withLeaf, withoutNode } from "./leaf-commands.js";
import { dynamicFamily, SOURCE, tinyDynamicLouds } from "./structures.js";

const refines = refinements(SOURCE, dynamicFamily.subjects);
const onTinyNodes = refinements(SOURCE, [tinyDynamicLouds]);

const editsUpTo = (length: number): Domain<readonly Edit[]> =>
  fromArbitrary("leaf insertions and removals", (scale) => edits(length * scale));

export const updateRefinements: readonly Lemma[] = [
  refines("DynamicLoudsTree.insertLeaf", "An insertion gives the tree with that leaf, and the leaf's number.", {
    forAll: node.and(({ t, p }) => ({ i: stepsFrom(t, p) })).let(({ t, p, i }) => ({ grown: withLeaf(t, p, i) })),
    factor: 0.5,
    shows: ({ t, p, i, grown }, { fromBits }) => {
      const tree = fromBits(louds(t));
      const leaf = tree.insertLeaf(loIndex([t], p), i);
      return allOf(equal(leaf, loIndex([grown], rcons(p, i))), represents(tree, grown));
    },
  }),
  refines("DynamicLoudsTree.removeLeaf", "A removal gives the tree without that leaf.", {
    forAll: variables({ t: trees }).and(({ t }) => ({ p: elementOf(removableLeaves(t)) })),
    factor: 0.5,
    shows: ({ t, p }, { fromBits }) => {
      const tree = fromBits(louds(t));
      tree.removeLeaf(loIndex([t], p));
      return represents(tree, withoutNode(t, p));
    },
  }),
  onTinyNodes("DynamicLoudsTree.commands", "Grown, drained to its root and refilled, the tree is right at each step.", {
    forAll: { grow: editsUpTo(36), drain: nat, refill: editsUpTo(12) },
    covering: { "over 20 insertions": ({ grow }) => grow.filter((edit) => "insertUnder" in edit).length > 20 },
    factor: 0.8,
    shows: (life, { fromBits }) => {
      const claims = live(fromBits("0"), life);
      return forEvery(
        claims.keys(),
        (step) => claims[step],
        (step) => `after step ${step + 1}`,
      );
    },
  }),
  onTinyNodes("DynamicLoudsTree.bad_update", "An update at no node or no place is refused, and changes nothing.", {
    forAll: node.and(({ t, p }) => ({ v: outside(numberOfNodes(t) - 1), i: outside(children(t, p)) })),
    factor: 0.25,
    shows: ({ t, p, v, i }, { fromBits }) => {
      const tree = fromBits(louds(t));
      const noNode = outOfRange("node", v, numberOfNodes(t) - 1);
      return allOf(
        refuses(() => tree.insertLeaf(argument(v), 0), noNode),
        refuses(() => tree.removeLeaf(argument(v)), noNode),
        refuses(() => tree.insertLeaf(loIndex([t], p), argument(i)), outOfRange("child index", i, children(t, p))),
        refuses(() => tree.removeLeaf(0), "RangeError: node 0 is the root, which cannot be removed"),
        represents(tree, t),
      );
    },
  }),
  onTinyNodes("DynamicLoudsTree.remove_inner_node", "Removing a node with children is refused, and changes nothing.", {
    forAll: variables({ t: numberedTrees() }).and(({ t }) => ({ p: innerPaths(t) })),
    assuming: { belowRoot: ({ p }) => p.length > 0 },
    factor: 0.4,
    shows: ({ t, p }, { fromBits }) => {
      const [tree, v] = [fromBits(louds(t)), loIndex([t], p)];
      return allOf(
        refuses(() => tree.removeLeaf(v), `RangeError: node ${v} is not a leaf: its degree is ${children(t, p)}`),
        represents(tree, t),
      );
    },
  }),
];
