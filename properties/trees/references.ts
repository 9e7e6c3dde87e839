// Ties the reference that judges large trees in `conform` to the spec.
import { allOf, equal, forEvery, type Lemma, numberedTrees, theory, upTo, variables } from "../../harness/index.js";
import { specParentheses, specTree } from "../../oracles/references/by-spec/trees.js";
import { referenceParentheses } from "../../oracles/references/parentheses.js";
import { referenceTree } from "../../oracles/references/trees.js";
import { iota } from "../../spec/prelude/index.js";
import { poTraversalSt } from "../../spec/trees/index.js";

const { lemma } = theory("oracles", { source: "succinct-spec: oracles/references" });

const tree = variables({ t: numberedTrees({ reach: 10 }) }).let(({ t }) => ({
  degrees: poTraversalSt((node) => node.children.length, t),
}));

const ENCODINGS = ["louds", "dfuds", "bp"] as const;

const navigation = ENCODINGS.map((encoding) =>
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
          forEvery(iota(0, degrees.length), (v) => equal(reference.parent(v), spec.parent(v))),
          forEvery(iota(0, degrees.length), (v) =>
            allOf(
              equal(reference.degree(v), spec.degree(v)),
              equal(reference.size(v), spec.size(v)),
              forEvery(iota(0, spec.degree(v) + 1), (i) => equal(reference.child(v, i), spec.child(v, i))),
            ),
          ),
        );
      },
    },
  ),
);

const relatives = ENCODINGS.map((encoding) =>
  lemma(
    `${encoding}_relatives`,
    "The reference gives the depths, siblings and common ancestors that the spec's sets of relatives do.",
    {
      forAll: tree.and(({ degrees }) => ({ u: upTo(degrees.length - 1) })),
      factor: 0.5,
      shows: ({ degrees, u }) => {
        const [reference, spec] = [referenceTree(encoding, degrees), specTree(encoding, degrees)];
        return allOf(
          equal(reference.depth(u), spec.depth(u)),
          equal(reference.childRank(u), spec.childRank(u)),
          equal(reference.sibling(u, 1), spec.sibling(u, 1)),
          equal(reference.sibling(u, -1), spec.sibling(u, -1)),
          forEvery(iota(0, degrees.length), (v) => equal(reference.lca(u, v), spec.lca(u, v))),
        );
      },
    },
  ),
);

const parentheses = tree.let(({ degrees }) => ({ B: specTree("bp", degrees).bits }));

export const treesReferenceLemmas: readonly Lemma[] = [
  ...navigation,
  ...relatives,
  lemma("parentheses_matches", "The reference matches and encloses parentheses as the spec does.", {
    forAll: parentheses,
    factor: 0.5,
    shows: ({ B }) => {
      const [reference, spec] = [referenceParentheses(B), specParentheses(B)];
      const openings = iota(0, B.length).filter((i) => B[i] === 1);
      return allOf(
        forEvery(iota(0, B.length), (i) => equal(reference.match(i), spec.match(i))),
        forEvery(openings, (i) => equal(reference.enclose(i), spec.enclose(i))),
      );
    },
  }),
  lemma("parentheses_searches", "The reference finds the nearest place of a given excess where the spec does.", {
    forAll: parentheses.and(({ B }) => ({ i: upTo(B.length - 1) })),
    factor: 0.5,
    shows: ({ B, i }) => {
      const [reference, spec] = [referenceParentheses(B), specParentheses(B)];
      return forEvery([-3, -2, -1, 0, 1, 2, 3], (d) =>
        allOf(
          equal(reference.excess(i), spec.excess(i)),
          equal(reference.forward(i, d), spec.forward(i, d)),
          equal(reference.backward(i, d), spec.backward(i, d)),
        ),
      );
    },
  }),
];
