// Ties the reference that judges large trees in `conform` to the spec.
import { allOf, equal, forEvery, type Lemma, numberedTrees, theory, variables } from "../../harness/index.js";
import { specTree } from "../../oracles/references/by-spec.js";
import { referenceTree } from "../../oracles/references/trees.js";
import { iota } from "../../spec/prelude/index.js";
import { poTraversalSt } from "../../spec/trees/index.js";

const { lemma } = theory("oracles", { source: "succinct-spec: oracles/references" });

const tree = variables({ t: numberedTrees({ reach: 10 }) }).let(({ t }) => ({
  degrees: poTraversalSt((node) => node.children.length, t),
}));

export const treesReferenceLemmas: readonly Lemma[] = (["louds", "dfuds"] as const).map((encoding) =>
  lemma(
    `${encoding}_navigation`,
    `The reference encodes and navigates a tree as the spec's ${encoding.toUpperCase()} does.`,
    {
      forAll: tree,
      factor: 0.5,
      shows: ({ degrees }) => {
        const [reference, spec] = [referenceTree(encoding, degrees), specTree(encoding, degrees)];
        return allOf(
          equal(reference.bits, spec.bits),
          forEvery(iota(1, degrees.length - 1), (v) => equal(reference.parent(v), spec.parent(v))),
          forEvery(iota(0, degrees.length), (v) =>
            allOf(
              equal(reference.degree(v), spec.degree(v)),
              equal(reference.size(v), spec.size(v)),
              forEvery(iota(0, spec.degree(v)), (i) => equal(reference.child(v, i), spec.child(v, i))),
            ),
          ),
        );
      },
    },
  ),
);
