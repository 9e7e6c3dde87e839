// Every named shape of tree, too large for the spec, against the reference that the lemmas tie to it.
import { allOf, elementOf, equal, forEvery, type Lemma, refinements, variables } from "../../../harness/index.js";
import { DfudsTree, type OrdinalTree } from "../../../impl/index.js";
import { referenceTree } from "../../../oracles/references/trees.js";
import { Random } from "../../../oracles/seeded-random.js";
import { TREE_SHAPES } from "../../../oracles/shapes/trees.js";
import { type Builders, dfudsFamily, dynamicFamily, SOURCE, staticLouds } from "./structures.js";

/** In the largest, a depth, a degree and an excess pass 16 bits. */
const TREES = [
  ...Object.keys(TREE_SHAPES).map((shape) => ({ shape, nodes: 3000 })),
  ...["chain", "star"].map((shape) => ({ shape, nodes: 2 ** 16 + 500 })),
];

const BY_ENCODING = { louds: [staticLouds, dynamicFamily.subjects[0]], dfuds: [dfudsFamily.subjects[0]] };

export const shapeRefinements: readonly Lemma[] = (["louds", "dfuds"] as const).map((encoding) =>
  refinements<Builders<OrdinalTree>>(SOURCE, BY_ENCODING[encoding])(
    `${encoding === "louds" ? "LoudsTree" : "DfudsTree"}.shapes`,
    "On a large tree of every shape, the queries are the reference's.",
    {
      forAll: variables({ kind: elementOf(TREES) })
        .let(({ kind: { shape, nodes } }) => ({ degrees: TREE_SHAPES[shape].make(nodes, new Random(shape)) }))
        .let(({ degrees }) => ({ reference: referenceTree(encoding, degrees) })),
      shows: ({ kind: { shape, nodes }, degrees, reference }, { fromDegrees }) => {
        const [tree, random] = [fromDegrees(degrees), new Random(shape)];
        const asked = Array.from({ length: 40 }, () => [
          random.magnitude(nodes) - 1,
          nodes - random.magnitude(nodes),
          random.below(nodes),
        ]);
        return forEvery(asked.flat(), (v) => {
          const i = random.between(0, reference.degree(v));
          return allOf(
            equal(
              [tree.degree(v), tree.child(v, i), tree.parent(v)],
              [reference.degree(v), reference.child(v, i), reference.parent(v)],
            ),
            equal([tree.previousSibling(v), tree.nextSibling(v)], [reference.sibling(v, -1), reference.sibling(v, 1)]),
            equal(tree.childRank(v), v > 0 ? reference.childRank(v) : -1),
            !(tree instanceof DfudsTree) || equal(tree.subtreeSize(v), reference.size(v)),
          );
        });
      },
    },
  ),
);
