// Every query of the three fast trees against the spec, and their refusals of bad arguments.
import {
  allOf,
  atMost,
  below,
  equal,
  type Lemma,
  numberedTrees,
  refinements,
  variables,
} from "../../../harness/index.js";
import type { OrdinalTree } from "../../../impl/index.js";
import { numberOfNodes, poNodeList } from "../../../spec/trees/index.js";
import { argument, notNatural, outOfRange, outside, refuses } from "../../refusals.js";
import { atEachNode, childLists, modelOf, NODE_QUERIES } from "./model.js";
import { degreesOf, dfudsFamily, FAMILIES, type Family, SOURCE } from "./structures.js";

/** Past one word, one rank block, one select sample and one default block of the range min-max tree. */
const largeTrees = numberedTrees({ reach: 60, boundaries: [16, 17, 32, 33, 127, 128, 257, 400] });

const badNode = variables({ t: numberedTrees() }).and(({ t }) => ({ v: outside(numberOfNodes(t) - 1) }));

/** What the smallest structure takes: a padded block of bits and its tables. */
const FIXED_BYTES = 72;

const SENTENCES = {
  degree: "Each node's degree is its number of children in the tree.",
  parent: "Each node's parent is the one in the tree, and -1 for the root.",
  childRank: "Each node's child rank is its index among its siblings, and -1 for the root.",
  nextSibling: "Each node's next sibling is the one in the tree, and -1 where there is none.",
  previousSibling: "Each node's previous sibling is the one in the tree, and -1 where there is none.",
};

function queryLemmas({ name, representation, subjects, bitsPerNode }: Family<OrdinalTree>): Lemma[] {
  const refines = refinements(SOURCE, subjects);
  const onDefaults = refinements(SOURCE, subjects.slice(0, 1));
  return [
    ...NODE_QUERIES.map((query) =>
      refines(`${name}.${query}`, SENTENCES[query], {
        forAll: variables({ t: largeTrees }).let(({ t }) => ({ model: modelOf(t, representation) })),
        factor: 0.4,
        shows: ({ t, model }, { fromDegrees }) => {
          const tree = fromDegrees(degreesOf(t));
          return equal(
            atEachNode(tree, (v) => tree[query](v)),
            atEachNode(model, model[query]),
          );
        },
      }),
    ),
    refines(`${name}.child`, "Each node's children are those in the tree, and -1 past the last.", {
      forAll: variables({ t: largeTrees }).let(({ t }) => ({ model: modelOf(t, representation) })),
      factor: 0.4,
      shows: ({ t, model }, { fromDegrees }) => equal(childLists(fromDegrees(degreesOf(t))), childLists(model)),
    }),
    refines(`${name}.nodeCount`, "The node count is the tree's number of nodes.", {
      forAll: { t: numberedTrees() },
      factor: 0.4,
      shows: ({ t }, { fromBits }) => equal(fromBits(representation.encode(t)).nodeCount, numberOfNodes(t)),
    }),
    onDefaults(
      `${name}.byteLength`,
      `The size covers the encoding, in at most ${bitsPerNode} bits a node and a constant.`,
      {
        forAll: { t: largeTrees },
        factor: 0.4,
        shows: ({ t }, { fromDegrees }) => {
          const { byteLength, nodeCount } = fromDegrees(degreesOf(t));
          return allOf(
            atMost((2 * nodeCount - 1) / 8, byteLength),
            atMost(byteLength, (bitsPerNode * nodeCount) / 8 + FIXED_BYTES),
          );
        },
      },
    ),
    onDefaults(`${name}.bad_node`, "Every query refuses what is not a node's number, and names it.", {
      forAll: badNode,
      factor: 0.25,
      shows: ({ t, v }, { fromDegrees }) => {
        const tree = fromDegrees(degreesOf(t));
        const error = outOfRange("node", v, numberOfNodes(t) - 1);
        return allOf(
          ...NODE_QUERIES.map((query) => refuses(() => tree[query](argument(v)), error)),
          refuses(() => tree.child(argument(v), 0), error),
        );
      },
    }),
    onDefaults(`${name}.bad_child_index`, "A child index that is no natural number is refused, and named.", {
      forAll: variables({ t: numberedTrees(), i: notNatural }).and(({ t }) => ({ v: below(numberOfNodes(t)) })),
      factor: 0.25,
      shows: ({ t, v, i }, { fromDegrees }) =>
        refuses(
          () => fromDegrees(degreesOf(t)).child(v, argument(i)),
          outOfRange("child index", i, Number.MAX_SAFE_INTEGER),
        ),
    }),
  ];
}

const onDfuds = refinements(SOURCE, dfudsFamily.subjects);

export const queryRefinements: readonly Lemma[] = [
  ...FAMILIES.flatMap(queryLemmas),
  onDfuds("DfudsTree.subtreeSize", "Each node's subtree size is the number of nodes in its subtree.", {
    // The spec counts each subtree anew, which takes cubic time on a chain.
    forAll: variables({ t: numberedTrees({ reach: 60, boundaries: [16, 17, 32, 33, 127, 128] }) }).let(({ t }) => ({
      sizes: poNodeList(t).map(numberOfNodes),
    })),
    factor: 0.4,
    shows: ({ t, sizes }, { fromDegrees }) => {
      const tree = fromDegrees(degreesOf(t));
      return equal(
        atEachNode(tree, (v) => tree.subtreeSize(v)),
        sizes,
      );
    },
  }),
  onDfuds("DfudsTree.subtreeSize_bad_node", "The subtree size of what is not a node's number is refused.", {
    forAll: badNode,
    factor: 0.25,
    shows: ({ t, v }, { fromDegrees }) =>
      refuses(() => fromDegrees(degreesOf(t)).subtreeSize(argument(v)), outOfRange("node", v, numberOfNodes(t) - 1)),
  }),
];
