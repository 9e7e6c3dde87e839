// sibling.v: a node's place in LOUDS as a sum over the nodes before it. The file's encoding has the prefix 10.
import { List } from "immutable";
import { allOf, atMost, equal, iff, type Lemma } from "../../../harness/index.js";
import { rank, select, succ } from "../../../spec/bits/index.js";
import { children, louds, loudsChildren, loudsPrefixed, type Path } from "../../../spec/trees/index.js";
import { blex } from "../../../spec/trees/position-order.js";
import {
  ancestors,
  describedLength,
  generation,
  lgeneration,
  loudsposOfPos,
  type PathSet,
  positionsBefore,
  rgeneration,
} from "../../../spec/trees/relatives.js";
import { type NumberedTree, step } from "../generators.js";
import { extensions, siblingTheory } from "../theories.js";
import { arePositions, eachWith, isIn, isPosition, position, smallTrees, twoPositions } from "./positions.js";

const { lemma, conjecture } = siblingTheory;

const onPosition = { forAll: position, assuming: isPosition };

const aboveOrLeft = (t: NumberedTree, l: number, p: Path): PathSet =>
  eachWith(ancestors(t, l, p), (q) => generation(t, l, q)).union(lgeneration(t, l, p));

export const loudsPositionLemmas: readonly Lemma[] = [
  lemma("predsE", "Before a node come its ancestors' generations and the left part of its own.", {
    ...onPosition,
    shows: ({ t, l, p }) => equal(positionsBefore(t, l, p), aboveOrLeft(t, l, p)),
  }),
  lemma(
    "LOUDSpos_of_posE",
    "A node's position counts the bits of the generations above and of the nodes to its left.",
    {
      ...onPosition,
      shows: ({ t, l, p }) => equal(loudsposOfPos(t, l, p), describedLength(t, aboveOrLeft(t, l, p)) + 2),
    },
  ),
  lemma("LOUDSpos_of_pos_incr", "Positions follow level order.", {
    forAll: twoPositions,
    assuming: { ...arePositions, before: ({ l, p, q }) => blex(0, l, p, q) },
    shows: ({ t, l, p, q }) => atMost(loudsposOfPos(t, l, p), loudsposOfPos(t, l, q)),
  }),
  lemma("LOUDSpos_of_positionnil", "The root's description follows the prefix.", {
    forAll: { t: smallTrees, l: step },
    shows: ({ t, l }) => equal(loudsposOfPos(t, l, []), 2),
  }),
  // The source admits the first of these three, and proves the others from it.
  conjecture(
    "succ_LOUDSpos_of_pos'",
    "Without the prefix, the first zero after the nodes before a node ends its description.",
    {
      ...onPosition,
      shows: ({ t, l, p }) => {
        const before = describedLength(t, positionsBefore(t, l, p));
        return equal(select(false, rank(false, before, louds(t)) + 1, louds(t)), before + 1 + children(t, p));
      },
      exhaustiveTo: 6,
    },
  ),
  conjecture("succ_LOUDSpos_of_pos", "The next zero from a node's position comes after a one for each child.", {
    ...onPosition,
    shows: ({ t, l, p }) =>
      equal(succ(false, loudsPrefixed(t), loudsposOfPos(t, l, p) + 1), loudsposOfPos(t, l, p) + 1 + children(t, p)),
  }),
  conjecture("LOUDS_children_correct", "The degree read at a node's position is its number of children.", {
    ...onPosition,
    shows: ({ t, l, p }) => equal(loudsChildren(loudsPrefixed(t), loudsposOfPos(t, l, p)), children(t, p)),
  }),
  extensions.lemma(
    "LOUDSpos_of_pos_position",
    "The sum over earlier nodes and the traversal up to a path give one position.",
    {
      ...onPosition,
      shows: ({ t, l, p }, { loudsPosition }) => equal(loudsposOfPos(t, l, p), loudsPosition([t], p) + 2),
    },
  ),
  extensions.lemma("generation_sides", "A generation is the node, the nodes before it and the nodes after it.", {
    forAll: twoPositions,
    assuming: arePositions,
    shows: ({ t, l, p, q }) =>
      allOf(
        equal(
          generation(t, l, p),
          lgeneration(t, l, p)
            .union(rgeneration(t, l, p))
            .add(List(p)),
        ),
        iff(isIn(q, rgeneration(t, l, p)), q.length === p.length && blex(0, l, p, q)),
      ),
  }),
];
