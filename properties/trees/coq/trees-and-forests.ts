// tree_traversal.v: nodes, heights, valid paths and the levels of a forest.
import {
  anyOf,
  atMost,
  elementOf,
  equal,
  forEvery,
  forests,
  iff,
  type Lemma,
  less,
  trees,
  upTo,
  variables,
} from "../../../harness/index.js";
import { count, nth, sum, take } from "../../../spec/prelude/index.js";
import {
  childrenOfForest,
  childrenOfForestPrime,
  childrenOfNode,
  height,
  labelOfNode,
  subtree,
  treeNode,
  validPosition,
} from "../../../spec/trees/index.js";
import { flatten } from "../../../spec/trees/sequences.js";
import {
  around,
  edge,
  forestHeight,
  nodeOrGap,
  otherForests,
  pathsAround,
  pathsNear,
  step,
  stepsFrom,
  validEdge,
  validPath,
} from "../generators.js";
import { treeTraversal } from "../theories.js";

const { lemma } = treeTraversal;

const twoForests = { s1: forests, s2: otherForests };

export const treeAndForestLemmas: readonly Lemma[] = [
  lemma("nodeK", "A tree is rebuilt from its label and its children.", {
    forAll: { t: trees },
    shows: ({ t }) => equal(treeNode(labelOfNode(t), childrenOfNode(t)), t),
  }),
  lemma("number_of_nodes_gt0", "A tree has at least one node.", {
    forAll: { t: trees },
    shows: ({ t }, { numberOfNodes }) => less(0, numberOfNodes(t)),
  }),
  lemma("number_of_nodes_Node", "A tree has one node more than its children's subtrees together.", {
    forAll: { t: trees },
    shows: ({ t }, { numberOfNodes }) => equal(numberOfNodes(t), sum(t.children.map((c) => numberOfNodes(c))) + 1),
  }),
  lemma("height_gt0", "A tree has at least one level.", {
    forAll: { t: trees },
    shows: ({ t }, { height }) => less(0, height(t)),
  }),
  lemma("height_Node", "A bound on a tree's height, less one, bounds the height of each child.", {
    forAll: variables({ v: step, l: forests }).and(({ v, l }) => ({ n: around(height(treeNode(v, l)) - 1) })),
    assuming: { bounded: ({ v, l, n }) => height(treeNode(v, l)) <= n + 1 },
    shows: ({ l, n }, { height }) => forEvery(l, (t) => atMost(height(t), n)),
  }),

  lemma("valid_position_cons", "A path is valid when its first step takes a child in which the rest is valid.", {
    forAll: variables({ t: trees })
      .and(({ t }) => ({ a: upTo(t.children.length + 1) }))
      .and(({ t, a }) => ({ p: pathsNear(nth(t, t.children, a)) })),
    shows: ({ t, a, p }, { validPosition }) =>
      iff(validPosition(t, [a, ...p]), a < t.children.length && validPosition(nth(t, t.children, a), p)),
  }),
  lemma("valid_position_cat", "The front part of a valid path is valid.", {
    forAll: variables({ t: trees })
      .and(({ t }) => ({ p1: pathsAround(t) }))
      .and(({ t, p1 }) => ({ p2: pathsAround(subtree(t, p1)) })),
    assuming: { valid: ({ t, p1, p2 }) => validPosition(t, [...p1, ...p2]) },
    shows: ({ t, p1 }, { validPosition }) => validPosition(t, p1),
  }),
  lemma("valid_position_rcons", "A valid path stays valid without its last step.", {
    forAll: nodeOrGap.and(({ t, p }) => ({ x: stepsFrom(t, p) })),
    assuming: validEdge,
    shows: ({ t, p }, { validPosition }) => validPosition(t, p),
  }),
  lemma("valid_position_take", "Every prefix of a valid path is valid.", {
    forAll: nodeOrGap.and(({ p }) => ({ k: upTo(p.length + 1) })),
    assuming: validPath,
    shows: ({ t, p, k }, { validPosition }) => validPosition(t, take(k, p)),
  }),
  lemma("valid_position_height", "A valid path is no longer than the tree is high.", {
    forAll: nodeOrGap,
    assuming: validPath,
    shows: ({ t, p }, { height }) => atMost(p.length, height(t)),
  }),
  lemma("valid_position_weaken", "A path stays valid when the root gets another label and further children.", {
    forAll: variables({ a1: step, a2: step, l1: forests, l2: otherForests }).and(({ a1, l1 }) => ({
      p: pathsAround(treeNode(a1, l1)),
    })),
    assuming: { valid: ({ a1, l1, p }) => validPosition(treeNode(a1, l1), p) },
    shows: ({ a2, l1, l2, p }, { validPosition }) => validPosition(treeNode(a2, [...l1, ...l2]), p),
  }),
  lemma("valid_position_children", "The last step of a valid path is below the degree of the node that it leaves.", {
    forAll: edge,
    assuming: validEdge,
    shows: ({ t, p, x }, { children }) => less(x, children(t, p)),
  }),

  lemma("children_of_forest_nil", "The empty forest has no next level.", {
    forAll: {},
    shows: () => equal(childrenOfForest([]), []),
  }),
  lemma("children_of_forest'_cat", "The groups of children of two forests, flattened, join end to end.", {
    forAll: twoForests,
    shows: ({ s1, s2 }) =>
      equal(flatten(childrenOfForestPrime([...s1, ...s2])), [
        ...flatten(childrenOfForestPrime(s1)),
        ...flatten(childrenOfForestPrime(s2)),
      ]),
  }),
  lemma("children_of_forest_cat", "The next level of two forests is that of the first, then that of the second.", {
    forAll: twoForests,
    shows: ({ s1, s2 }) => equal(childrenOfForest([...s1, ...s2]), [...childrenOfForest(s1), ...childrenOfForest(s2)]),
  }),
  lemma("children_of_forest_cons", "A forest's next level starts with the children of its first tree.", {
    forAll: { a: trees, s: otherForests },
    shows: ({ a, s }) => equal(childrenOfForest([a, ...s]), [...childrenOfNode(a), ...childrenOfForest(s)]),
  }),
  lemma("children_of_forest_height", "Going down a level lowers a bound on a forest's heights by one.", {
    forAll: variables({ s: forests }).and(({ s }) => ({ n: around(forestHeight(s) - 1) })),
    assuming: { bounded: ({ s, n }) => s.every((t) => height(t) <= n + 1) },
    shows: ({ s, n }, { height }) => forEvery(childrenOfForest(s), (t) => atMost(height(t), n)),
  }),
  lemma("size_children_of_node_forest", "No tree of a forest has more children than the whole next level holds.", {
    forAll: variables({ l: forests }).and(({ l }) => ({ t: anyOf(elementOf(l), trees) })),
    assuming: { member: ({ t, l }) => count(t, l) > 0 },
    shows: ({ t, l }) => atMost(childrenOfNode(t).length, childrenOfForest(l).length),
  }),
];
