// louds.v: level order up to a path, its fringe, and the encoding that goes with it.
import { equal, forests, type Lemma, less, trees, upTo, variables } from "../../../harness/index.js";
import { drop, replicate } from "../../../spec/prelude/index.js";
import {
  childrenOfForest,
  height,
  loFringe,
  loTraversalLt,
  loudsLt,
  treeNode,
  validPosition,
} from "../../../spec/trees/index.js";
import { head } from "../../../spec/trees/sequences.js";
import {
  anyPath,
  around,
  dummy,
  forestHeight,
  type NumberedTree,
  otherForests,
  pathsAround,
  pathsNear,
  pathsOfLength,
  queueAndPath,
  step,
  visitors,
} from "../generators.js";
import { loudsTheory } from "../theories.js";

const { lemma } = loudsTheory;

const twoPaths = variables({ s: forests })
  .and(({ s }) => ({ p1: pathsNear(head(dummy, s)) }))
  .and({ p2: anyPath });

const stepAndPath = variables({ s: forests, n: step, p: anyPath });

const longPath = variables({ t: trees }).and(({ t }) => ({ p: pathsOfLength(height(t)) }));

const pastTheLastLevel = {
  longEnough: ({ t, p }: { t: NumberedTree; p: readonly number[] }): boolean => p.length >= height(t),
};

export const traversalToPathLemmas: readonly Lemma[] = [
  lemma("lo_traversal_lt_nil", "An empty queue gives nothing, whatever the path.", {
    forAll: { f: visitors, p: anyPath },
    shows: ({ f, p }) => equal(loTraversalLt(f, [], p), []),
  }),
  lemma("lo_traversal_lt0", "A step to the first child passes exactly the roots of the queue.", {
    forAll: { f: visitors, s: forests },
    shows: ({ f, s }) => equal(loTraversalLt(f, s, [0]), s.map(f)),
  }),
  lemma("lo_fringe0", "A step to the first child leaves the next level as the queue.", {
    forAll: { s: forests },
    shows: ({ s }) => equal(loFringe(s, [0]), childrenOfForest(s)),
  }),
  lemma("lo_traversal_lt_cat", "A traversal can stop anywhere on its path and go on from the fringe.", {
    forAll: twoPaths.and({ f: visitors }),
    shows: ({ f, s, p1, p2 }) =>
      equal(loTraversalLt(f, s, [...p1, ...p2]), [
        ...loTraversalLt(f, s, p1),
        ...loTraversalLt(f, loFringe(s, p1), p2),
      ]),
  }),
  lemma("lo_traversal_lt_cons", "A traversal takes its first step, and goes on from the fringe.", {
    forAll: stepAndPath.and({ f: visitors }),
    shows: ({ f, s, n, p }) =>
      equal(loTraversalLt(f, s, [n, ...p]), [...loTraversalLt(f, s, [n]), ...loTraversalLt(f, loFringe(s, [n]), p)]),
  }),
  lemma("lo_traversal_lt_cons0", "A path that starts with 0 passes the roots, and goes on from the next level.", {
    forAll: { f: visitors, s: forests, p: anyPath },
    shows: ({ f, s, p }) =>
      equal(loTraversalLt(f, s, [0, ...p]), [...s.map(f), ...loTraversalLt(f, childrenOfForest(s), p)]),
  }),
  lemma("lo_traversal_lt_max0", "From part of the way along a level, any long path finishes the level order.", {
    forAll: variables({ f: visitors, l: otherForests, r: forests })
      .and(({ l, r }) => ({ h: around(forestHeight([...l, ...r])) }))
      .and(({ h }) => ({ p: pathsOfLength(h) })),
    assuming: {
      bounded: ({ l, r, h }) => [...l, ...r].every((t) => height(t) <= h),
      longEnough: ({ p, h }) => p.length >= h,
    },
    shows: ({ f, l, r, h, p }) =>
      equal(
        [...l.map(f), ...loTraversalLt(f, [...r, ...childrenOfForest(l)], p)],
        loTraversalLt(f, [...l, ...r], replicate(h, 0)),
      ),
  }),
  lemma("lo_traversal_lt_max", "All paths as long as the tree is high give the same traversal.", {
    forAll: longPath.and({ f: visitors }),
    assuming: pastTheLastLevel,
    shows: ({ f, t, p }, { height }) => equal(loTraversalLt(f, [t], p), loTraversalLt(f, [t], replicate(height(t), 0))),
  }),
  lemma("lo_traversal_ltE", "A path as long as the tree is high gives the whole level order.", {
    forAll: longPath.and({ f: visitors }),
    assuming: pastTheLastLevel,
    shows: ({ f, t, p }, { loTraversalSt }) => equal(loTraversalLt(f, [t], p), loTraversalSt(f, t)),
  }),
  lemma("size_lo_fringe", "The fringe at a valid path is not empty.", {
    forAll: queueAndPath,
    assuming: { valid: ({ s, p }) => validPosition(treeNode(dummy.label, s), [0, ...p]) },
    shows: ({ s, p }) => less(0, loFringe(s, p).length),
  }),
  lemma(
    "valid_position_drop",
    "The rest of a valid path is valid in the tree that its first step brings to the front.",
    {
      forAll: variables({ a: step, cl: forests, s: otherForests })
        .and(({ cl }) => ({ n: upTo(cl.length) }))
        .and(({ cl, n }) => ({ p: pathsAround(head(dummy, drop(n, cl))) })),
      assuming: { valid: ({ a, cl, n, p }) => validPosition(treeNode(a, cl), [n, ...p]) },
      shows: ({ cl, n, p, s }, { validPosition }) => validPosition(head(dummy, [...drop(n, cl), ...s]), p),
    },
  ),

  lemma("LOUDS_ltE", "A path as long as the tree is high gives the whole encoding.", {
    forAll: longPath,
    assuming: pastTheLastLevel,
    shows: ({ t, p }, { louds }) => equal(louds(t), loudsLt([t], p)),
  }),
  lemma("LOUDS_lt_cat", "An encoding can stop anywhere on its path and go on from the fringe.", {
    forAll: twoPaths,
    shows: ({ s, p1, p2 }) => equal(loudsLt(s, [...p1, ...p2]), [...loudsLt(s, p1), ...loudsLt(loFringe(s, p1), p2)]),
  }),
  lemma("LOUDS_lt_cons", "An encoding takes its first step, and goes on from the fringe.", {
    forAll: stepAndPath,
    shows: ({ s, n, p }) => equal(loudsLt(s, [n, ...p]), [...loudsLt(s, [n]), ...loudsLt(loFringe(s, [n]), p)]),
  }),
  lemma("LOUDS_position_cons", "A position is that of the first step plus that of the rest in the fringe.", {
    forAll: stepAndPath,
    shows: ({ s, n, p }, { loudsPosition }) =>
      equal(loudsPosition(s, [n, ...p]), loudsPosition(s, [n]) + loudsPosition(loFringe(s, [n]), p)),
  }),
];
