// louds.v: the unary description of a node, and the size of an encoding.
import { bit, bits, equal, forests, type Lemma, listOf, trees, upTo, variables } from "../../../harness/index.js";
import { count, monus, nth, take } from "../../../spec/prelude/index.js";
import { childrenOfForest, childrenOfForestPrime, nodeDescription } from "../../../spec/trees/index.js";
import { flatten } from "../../../spec/trees/sequences.js";
import { otherForests } from "../generators.js";
import { loudsTheory } from "../theories.js";

const { lemma } = loudsTheory;

const forestAndCount = variables({ s: forests }).and(({ s }) => ({ i: upTo(s.length + 1) }));

const withinForest = { within: ({ s, i }: { s: readonly unknown[]; i: number }): boolean => i <= s.length };

export const descriptionLemmas: readonly Lemma[] = [
  lemma("size_node_description", "A description has one bit more than there are children.", {
    forAll: { s: forests },
    shows: ({ s }) => equal(nodeDescription(s).length, s.length + 1),
  }),
  lemma("count_mem_false_node_description", "A description holds exactly one zero.", {
    forAll: { s: forests },
    shows: ({ s }) => equal(count(false, nodeDescription(s)), 1),
  }),
  lemma("count_mem_true_node_description", "A description holds a one for each child.", {
    forAll: { s: forests },
    shows: ({ s }) => equal(count(true, nodeDescription(s)), s.length),
  }),
  lemma("select_false_node_description", "The first zero of a description is its last bit.", {
    forAll: { s: forests },
    shows: ({ s }, { select }) => equal(select(false, 1, nodeDescription(s)), s.length + 1),
  }),
  lemma("select_true_node_description", "The i-th one of a description is its i-th bit.", {
    forAll: forestAndCount,
    assuming: withinForest,
    shows: ({ s, i }, { select }) => equal(select(true, i, nodeDescription(s)), i),
  }),
  lemma("rank_true_node_description", "Up to the number of children, a description holds only ones.", {
    forAll: forestAndCount,
    assuming: withinForest,
    shows: ({ s, i }, { rank }) => equal(rank(true, i, nodeDescription(s)), i),
  }),
  lemma("count_mem_false_flatten_node_description", "A run of descriptions holds one zero for each.", {
    forAll: { l: listOf(otherForests, { reach: 8 }) },
    shows: ({ l }) => equal(count(false, flatten(l.map(nodeDescription))), l.length),
  }),
  lemma("size_flatten_node_description", "Describing a level takes a bit for each of its nodes and their children.", {
    forAll: { s: forests },
    shows: ({ s }) =>
      equal(flatten(childrenOfForestPrime(s).map(nodeDescription)).length, s.length + childrenOfForest(s).length),
  }),
  lemma("select_false_children_of_forest", "The i-th zero of a level comes after i nodes and all their children.", {
    forAll: forestAndCount,
    assuming: withinForest,
    shows: ({ s, i }, { select }) =>
      equal(
        select(false, i, flatten(childrenOfForestPrime(s).map(nodeDescription))),
        i + childrenOfForest(take(i, s)).length,
      ),
  }),
  lemma("size_LOUDS", "A tree of n nodes takes 2n - 1 bits.", {
    forAll: { t: trees },
    shows: ({ t }, { louds, numberOfNodes }) => equal(louds(t).length, monus(2 * numberOfNodes(t), 1)),
  }),
  lemma("nth_brankK", "Selecting the next occurrence after those before a bit finds that bit.", {
    forAll: variables({ b: bit, B: bits }).and(({ B }) => ({ n: upTo(B.length + 1) })),
    assuming: { occurs: ({ b, n, B }) => nth(!b, B, n) === b },
    shows: ({ b, n, B }, { rank, select }) => equal(select(b, rank(b, n, B) + 1, B), n + 1),
  }),
];
