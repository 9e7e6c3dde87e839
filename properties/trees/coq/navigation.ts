// louds.v: rank and select on the encoding follow the paths of the tree. `q` is the source's `p'`.
import { atMost, equal, forests, type Lemma, variables } from "../../../harness/index.js";
import { count, drop, nth, take } from "../../../spec/prelude/index.js";
import { loudsLt, loudsPosition, nodeDescription, subtree, validPosition } from "../../../spec/trees/index.js";
import { head, rcons } from "../../../spec/trees/sequences.js";
import {
  anyPath,
  anyPathInTree,
  around,
  dummy,
  edge,
  innerPaths,
  nodeOrGap,
  queueAndPath,
  step,
  stepsFrom,
  validEdge,
  validPath,
} from "../generators.js";
import { loudsTheory } from "../theories.js";

const { lemma } = loudsTheory;

/** `B` is encoded at least as far as child `x` of the node at `p`. */
const pastEdge = edge.and({ q: anyPath }).let(({ t, p, x, q }) => ({ B: loudsLt([t], [...p, x, ...q]) }));

/** The same, where neither the path nor the step need be valid. */
const pastAnyStep = (paths: typeof nodeOrGap): typeof pastEdge =>
  paths.and({ x: step, q: anyPath }).let(({ t, p, x, q }) => ({ B: loudsLt([t], [...p, x, ...q]) }));

export const navigationLemmas: readonly Lemma[] = [
  lemma("LOUDS_position_select", "The node with k nodes before it starts just after the k-th zero.", {
    forAll: queueAndPath.and({ q: anyPath }),
    assuming: { valid: ({ s, p }) => validPosition(head(dummy, s), p) },
    shows: ({ s, p, q }, { loudsPosition, loIndex, select }) =>
      equal(loudsPosition(s, p), select(false, loIndex(s, p), loudsLt(s, [...p, ...q]))),
  }),
  lemma("lo_index_rank", "A child's number is the number of roots plus the ones before its own.", {
    forAll: variables({ s: forests })
      .and(({ s }) => ({ p: innerPaths(head(dummy, s)) }))
      .and(({ s, p }) => ({ n: stepsFrom(head(dummy, s), p) }))
      .and({ q: anyPath }),
    assuming: { valid: ({ s, p, n }) => validPosition(head(dummy, s), rcons(p, n)) },
    aliases: ["LOUDS_index_rank"],
    shows: ({ s, p, n, q }, { loIndex, loudsPosition, rank }) =>
      equal(loIndex(s, rcons(p, n)), s.length + rank(true, loudsPosition(s, p) + n, loudsLt(s, [...p, n, ...q]))),
  }),
  lemma("take_children_position", "A node's description stands at its position.", {
    forAll: pastAnyStep(nodeOrGap),
    assuming: validPath,
    shows: ({ t, p, B }, { children, loudsPosition }) =>
      equal(take(children(t, p) + 1, drop(loudsPosition([t], p), B)), nodeDescription(subtree(t, p).children)),
  }),
  lemma("rank_false_LOUDS_position", "No zero lies between a node's position and the one of any of its children.", {
    forAll: pastEdge,
    assuming: validEdge,
    shows: ({ t, p, x, B }, { rank, loudsPosition }) => equal(rank(false, x + 1, drop(loudsPosition([t], p), B)), 0),
  }),
  lemma("lo_index_leq_count_mem_false", "An encoding that reaches a path has a zero for each node before it.", {
    forAll: pastAnyStep(anyPathInTree),
    covering: { "a step after a wrong one": ({ t, p }) => !validPosition(t, p.slice(0, -1)) },
    shows: ({ t, p, x, B }, { loIndex }) => atMost(loIndex([t], rcons(p, x)), count(false, B)),
  }),
  lemma("nth_LOUDS_position", "Each child has a one, at its index past its parent's position.", {
    forAll: pastEdge,
    assuming: validEdge,
    shows: ({ t, p, x, B }, { loudsPosition }) => nth(false, B, loudsPosition([t], p) + x),
  }),
  lemma("rank_false_last_LOUDS_position", "The encoding of one step, unless it is empty, ends with a zero.", {
    forAll: variables({ s: forests, n: step }).and(({ s, n }) => ({ sz: around(loudsPosition(s, [n]) - 1) })),
    assuming: { last: ({ s, n, sz }) => sz + 1 === loudsPosition(s, [n]) },
    shows: ({ s, n, sz }, { rank }) => equal(rank(false, 1, drop(sz, loudsLt(s, [n]))), 1),
  }),
  lemma("pred_false_LOUDS_position", "A node's position is 0 or comes just after a zero.", {
    forAll: pastEdge,
    assuming: validEdge,
    shows: ({ t, p, B }, { pred, loudsPosition }) =>
      equal(pred(false, B, loudsPosition([t], p)), loudsPosition([t], p)),
  }),

  lemma("LOUDS_childE'", "The child formula is right on any encoding that reaches the child.", {
    forAll: pastEdge,
    assuming: validEdge,
    shows: ({ t, p, x, B }, { loudsChild, loudsPosition }) =>
      equal(loudsChild(B, loudsPosition([t], p), x), loudsPosition([t], rcons(p, x))),
  }),
  lemma("LOUDS_childE", "On a tree's encoding, the child formula gives the position of the child.", {
    forAll: edge,
    assuming: validEdge,
    shows: ({ t, p, x }, { louds, loudsChild, loudsPosition }) =>
      equal(loudsChild(louds(t), loudsPosition([t], p), x), loudsPosition([t], rcons(p, x))),
  }),
  lemma("LOUDS_parentE'", "The parent formula is right on any encoding that reaches the child.", {
    forAll: pastEdge,
    assuming: validEdge,
    shows: ({ t, p, x, B }, { loudsParent, loudsPosition }) =>
      equal(loudsParent(B, loudsPosition([t], rcons(p, x))), loudsPosition([t], p)),
  }),
  lemma("LOUDS_parentE", "On a tree's encoding, the parent formula gives the position of the parent.", {
    forAll: edge,
    assuming: validEdge,
    shows: ({ t, p, x }, { louds, loudsParent, loudsPosition }) =>
      equal(loudsParent(louds(t), loudsPosition([t], rcons(p, x))), loudsPosition([t], p)),
  }),
  lemma("LOUDS_childrenE'", "The degree formula is right on any encoding that goes past the node.", {
    forAll: nodeOrGap.and({ q: anyPath }).let(({ t, p, q }) => ({ B: loudsLt([t], [...p, 0, ...q]) })),
    assuming: validPath,
    shows: ({ t, p, B }, { loudsChildren, loudsPosition, children }) =>
      equal(loudsChildren(B, loudsPosition([t], p)), children(t, p)),
  }),
  lemma("LOUDS_childrenE", "On a tree's encoding, the distance to the next zero is the node's degree.", {
    forAll: nodeOrGap,
    assuming: validPath,
    shows: ({ t, p }, { louds, loudsChildren, loudsPosition, children }) =>
      equal(loudsChildren(louds(t), loudsPosition([t], p)), children(t, p)),
  }),
];
