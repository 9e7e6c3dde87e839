// sibling.v: bounded degrees, siblings, ancestors and generations.
import { Set as FiniteSet, List } from "immutable";
import { atMost, equal, iff, type Lemma, upTo, variables } from "../../../harness/index.js";
import { same, take } from "../../../spec/prelude/index.js";
import { children, type Path, validPosition } from "../../../spec/trees/index.js";
import { blex, lexBseq } from "../../../spec/trees/position-order.js";
import {
  ancestors,
  belast,
  generation,
  lsibling,
  maxDeg,
  type PathSet,
  rsibling,
  sibling,
  takeTree,
} from "../../../spec/trees/relatives.js";
import { rcons } from "../../../spec/trees/sequences.js";
import { around, type NumberedTree, step } from "../generators.js";
import { siblingTheory } from "../theories.js";
import {
  arePositions,
  eachWith,
  isIn,
  isPosition,
  position,
  smallTrees,
  twoChildren,
  twoPositions,
} from "./positions.js";

const { lemma } = siblingTheory;

const NONE: PathSet = FiniteSet();

/** The ancestors and their siblings. */
const elders = (t: NumberedTree, l: number, p: Path): PathSet => eachWith(ancestors(t, l, p), (q) => sibling(t, l, q));

const onPosition = { forAll: position, assuming: isPosition };
const onTwo = { forAll: twoPositions, assuming: arePositions };
const onRoot = { forAll: { t: smallTrees, l: step } };

const onSiblings = {
  forAll: twoChildren,
  assuming: {
    ...arePositions,
    isSibling: ({ t, l, p, q }: { t: NumberedTree; l: number; p: Path; q: Path }): boolean => isIn(q, sibling(t, l, p)),
  },
};

const onChild = {
  forAll: position.and(({ t, p }) => ({ b: upTo(children(t, p)) })),
  assuming: {
    ...isPosition,
    validChild: ({ t, p, b }: { t: NumberedTree; p: Path; b: number }): boolean => validPosition(t, rcons(p, b)),
  },
};

export const relativeLemmas: readonly Lemma[] = [
  lemma("max_deg_take_tree", "After each node keeps n children, none has more.", {
    forAll: { n: step, t: smallTrees },
    shows: ({ n, t }) => atMost(maxDeg(takeTree(n, t)), n),
  }),
  lemma("take_tree_id", "Keeping n children changes nothing where no node has more.", {
    forAll: variables({ t: smallTrees }).and(({ t }) => ({ n: around(maxDeg(t)) })),
    assuming: { bounded: ({ n, t }) => maxDeg(t) <= n },
    shows: ({ n, t }) => equal(takeTree(n, t), t),
  }),
  lemma("siblingE", "Siblings are two different nodes below the root whose paths differ in the last step alone.", {
    ...onTwo,
    shows: ({ t, l, p, q }) =>
      iff(isIn(q, sibling(t, l, p)), p.length > 0 && q.length > 0 && same(belast(p), belast(q)) && !same(q, p)),
  }),
  lemma("sibling_nil", "The root has no sibling.", { ...onRoot, shows: ({ t, l }) => equal(sibling(t, l, []), NONE) }),
  lemma("siblingC", "Being a sibling is mutual.", {
    ...onTwo,
    shows: ({ t, l, p, q }) => iff(isIn(p, sibling(t, l, q)), isIn(q, sibling(t, l, p))),
  }),
  lemma("sibling_size", "Siblings have one depth.", { ...onSiblings, shows: ({ p, q }) => equal(q.length, p.length) }),
  lemma("sibling_neq", "No node is its own sibling.", { ...onSiblings, shows: ({ p, q }) => !same(q, p) }),
  lemma("lsibling_nil", "The root has no sibling to its left.", {
    ...onRoot,
    shows: ({ t, l }) => equal(lsibling(t, l, []), NONE),
  }),
  lemma("siblingU", "A sibling is to the left or to the right.", {
    ...onPosition,
    shows: ({ t, l, p }) => equal(sibling(t, l, p), lsibling(t, l, p).union(rsibling(t, l, p))),
  }),
  lemma("siblingI", "No sibling is on both sides.", {
    ...onPosition,
    shows: ({ t, l, p }) => equal(lsibling(t, l, p).intersect(rsibling(t, l, p)), NONE),
  }),
  lemma("ancestors_nil", "The root has no ancestor.", {
    ...onRoot,
    shows: ({ t, l }) => equal(ancestors(t, l, []), NONE),
  }),
  lemma("ancestorsIsibling", "No ancestor, nor a sibling of one, is a sibling of the node.", {
    ...onPosition,
    shows: ({ t, l, p }) => equal(elders(t, l, p).intersect(sibling(t, l, p)), NONE),
  }),
  lemma("ancestorsIlsibling", "No ancestor, nor a sibling of one, is a left sibling of the node.", {
    ...onPosition,
    shows: ({ t, l, p }) => equal(elders(t, l, p).intersect(lsibling(t, l, p)), NONE),
  }),
  lemma("ancestorsIrsibling", "No ancestor, nor a sibling of one, is a right sibling of the node.", {
    ...onPosition,
    shows: ({ t, l, p }) => equal(elders(t, l, p).intersect(rsibling(t, l, p)), NONE),
  }),
  lemma("ancestorsIself", "No ancestor, nor a sibling of one, is the node itself.", {
    ...onPosition,
    shows: ({ t, l, p }) => !isIn(p, elders(t, l, p)),
  }),
  lemma("generation_position_take", "A higher node is in the generation of the ancestor at its depth.", {
    forAll: twoPositions,
    assuming: { ...arePositions, higher: ({ p, q }) => q.length < p.length },
    shows: ({ t, l, p, q }) => isIn(q, generation(t, l, take(q.length, p))),
  }),
  lemma("ancestors_posW", "A larger bound on paths changes no node's ancestors.", {
    ...onPosition,
    shows: ({ t, l, p }) => equal(ancestors(t, l + 1, p), ancestors(t, l, p)),
  }),
  lemma("ancestors_rcons", "A child's ancestors are its parent and its parent's ancestors.", {
    ...onChild,
    shows: ({ t, l, p, b }) => equal(ancestors(t, l + 1, rcons(p, b)), ancestors(t, l, p).add(List(p))),
  }),
  lemma("sibling_posW", "A larger bound on paths changes no node's siblings.", {
    ...onPosition,
    shows: ({ t, l, p }) => equal(sibling(t, l + 1, p), sibling(t, l, p)),
  }),
  lemma("lsibling_posW", "A larger bound on paths changes no node's left siblings.", {
    ...onPosition,
    shows: ({ t, l, p }) => equal(lsibling(t, l + 1, p), lsibling(t, l, p)),
  }),
  lemma("rsibling_posW", "A larger bound on paths changes no node's right siblings.", {
    ...onPosition,
    shows: ({ t, l, p }) => equal(rsibling(t, l + 1, p), rsibling(t, l, p)),
  }),
  lemma("blexE", "A node comes first if it is higher, or as high and to the left.", {
    ...onTwo,
    shows: ({ l, p, q }) =>
      iff(blex(0, l, q, p), q.length < p.length || (q.length === p.length && lexBseq(0, l, q, p))),
  }),
  lemma(
    "rcons_decompose",
    "A child's ancestors with their siblings are its parent's, its parent, and its parent's siblings.",
    {
      ...onChild,
      shows: ({ t, l, p, b }) =>
        equal(
          elders(t, l + 1, rcons(p, b)).size,
          elders(t, l, p).size + lsibling(t, l, p).size + (rsibling(t, l, p).size + 1),
        ),
    },
  ),
  lemma(
    "posW_decompose",
    "A larger bound on paths does not change the count of ancestors, their siblings and left siblings.",
    {
      ...onPosition,
      shows: ({ t, l, p }) =>
        equal(elders(t, l, p).size + lsibling(t, l, p).size, elders(t, l + 1, p).size + lsibling(t, l + 1, p).size),
    },
  ),
];
