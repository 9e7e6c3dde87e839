// tree_traversal.v: zipping with a monoid, and the agreement of the level-order traversals.
import {
  type Domain,
  equal,
  forests,
  type Lemma,
  listOf,
  naturals,
  oneFunctionOf,
  oneOf,
  trees,
  variables,
} from "../../../harness/index.js";
import {
  bfs,
  childrenOfForest,
  forestTraversal,
  type Levels,
  labelOfNode,
  levelTraversal,
  levelTraversalCat,
  loTraversal,
  loTraversalCat,
  mzip,
  mzipCat,
} from "../../../spec/trees/index.js";
import { behead, flatten, foldr, head } from "../../../spec/trees/sequences.js";
import { visitors } from "../generators.js";
import { treeTraversal } from "../theories.js";

const { lemma } = treeTraversal;

interface Monoid<A> {
  readonly item: Domain<A>;
  readonly e: A;
  M(a: A, b: A): A;
}

const digit = naturals({ reach: 9 });
const word = listOf(digit, { reach: 3 });

/** Concatenation is the free monoid: an equation that holds there holds in every other. */
const MONOIDS: Readonly<Record<"cat" | "addn" | "maxn", Monoid<unknown>>> = {
  cat: { item: word, e: [], M: (a: readonly number[], b: readonly number[]) => [...a, ...b] },
  addn: { item: digit, e: 0, M: (a: number, b: number) => a + b },
  maxn: { item: digit, e: 0, M: Math.max },
};

const monoid = variables({ monoid: oneOf("cat", "addn", "maxn") }).let(({ monoid }) => ({
  ...MONOIDS[monoid],
  items: listOf(MONOIDS[monoid].item, { reach: 6 }),
}));

const oneList = monoid.and(({ items }) => ({ s: items }));

const levels: Domain<Levels<unknown>> = listOf(word, { reach: 6 });

const nonEmpty = { nonEmpty: ({ s }: { s: readonly unknown[] }): boolean => s.length > 0 };

export const levelOrderLemmas: readonly Lemma[] = [
  lemma("mzipA", "Zipping with a monoid's operation is associative.", {
    forAll: monoid.and(({ items }) => ({ x: items, y: items, z: items })),
    shows: ({ M, x, y, z }) => equal(mzip(M, x, mzip(M, y, z)), mzip(M, mzip(M, x, y), z)),
  }),
  lemma("mzip1s", "The empty list is a left unit of zipping.", {
    forAll: oneList,
    shows: ({ M, s }) => equal(mzip(M, [], s), s),
  }),
  lemma("mzips1", "The empty list is a right unit of zipping.", {
    forAll: oneList,
    shows: ({ M, s }) => equal(mzip(M, s, []), s),
  }),
  lemma("flatten_mzipC", "Taking the first item out of a folded zip makes the two lists change places.", {
    forAll: monoid.and(({ item, items }) => ({ h: item, s1: items, s2: items })),
    shows: ({ M, e, h, s1, s2 }) => equal(foldr(M, e, mzip(M, [h, ...s1], s2)), M(h, foldr(M, e, mzip(M, s2, s1)))),
  }),

  lemma("level_traversal_forest", "A tree has the levels of the forest that holds it alone.", {
    forAll: { f: visitors, t: trees },
    shows: ({ f, t }) => equal(levelTraversal(f, t), forestTraversal(f, [t])),
  }),
  lemma("level_traversalE", "The levels of a tree are its root, then the zip of its children's levels.", {
    forAll: { f: visitors, t: trees },
    shows: ({ f, t }) =>
      equal(levelTraversal(f, t), [[f(t)], ...t.children.map((i) => levelTraversal(f, i)).reduce(mzipCat, [])]),
  }),
  lemma("forest_traversalE'", "Zipping a forest onto given levels puts its roots in front of the first of them.", {
    forAll: { f: visitors, st: levels, s: forests },
    assuming: nonEmpty,
    shows: ({ f, st, s }) =>
      equal(
        foldr((t, rest) => mzipCat(levelTraversal(f, t), rest), st, s),
        [
          [...s.map(f), ...head([], st)],
          ...foldr((t, rest) => mzipCat(levelTraversal(f, t), rest), behead(st), childrenOfForest(s)),
        ],
      ),
  }),
  lemma("forest_traversalE", "The levels of a forest are its roots, then the levels of their children.", {
    forAll: { f: visitors, s: forests },
    assuming: nonEmpty,
    shows: ({ f, s }) => equal(forestTraversal(f, s), [s.map(f), ...forestTraversal(f, childrenOfForest(s))]),
  }),
  lemma("lo_traversal_stE", "The structural level order is the one found by recursion on the height.", {
    forAll: { f: visitors, t: trees },
    shows: ({ f, t }, { loTraversalSt }) => equal(loTraversalSt(f, t), loTraversal(f, t)),
  }),
  lemma("level_traversal_catE", "The deforested traversal zips a tree's levels onto the given ones.", {
    forAll: { f: visitors, t: trees, ss: levels },
    shows: ({ f, t, ss }) => equal(mzipCat(levelTraversal(f, t), ss), levelTraversalCat(f, t, ss)),
  }),
  lemma("lo_traversal_catE", "The deforested level order is the structural one.", {
    forAll: { f: visitors, t: trees },
    shows: ({ f, t }, { loTraversalSt }) => equal(loTraversalCat(f, t), loTraversalSt(f, t)),
  }),
  lemma("bfs_level_order_forest_traversal'", "A search with a queue folds over the labels in level order.", {
    forAll: {
      f: oneFunctionOf<(a: readonly number[], label: number) => readonly number[]>({
        rcons: (a, label) => [...a, label],
        "flipped cons": (a, label) => [label, ...a],
      }),
      a: word,
      q: forests,
    },
    shows: ({ f, a, q }) => equal(bfs(f, a, q), flatten(forestTraversal(labelOfNode, q)).reduce(f, a)),
  }),
];
