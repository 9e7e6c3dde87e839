// Parenthesis search on DFUDS, and the navigation built on it, tied to the paths of the tree.
import { equal, type Lemma, trees, upTo } from "../../../harness/index.js";
import {
  balanced,
  children,
  dfudsBits,
  enclose,
  findClose,
  findOpen,
  type Path,
  subtree,
  validPosition,
} from "../../../spec/trees/index.js";
import { rcons } from "../../../spec/trees/sequences.js";
import { edge, type NumberedTree, node, nodeOrGap, validEdge, validPath } from "../generators.js";
import { dfudsExtensions } from "../theories.js";

const { lemma } = dfudsExtensions;

const isInner = ({ t, p }: { t: NumberedTree; p: Path }): boolean => children(t, p) > 0;

export const dfudsNavigationLemmas: readonly Lemma[] = [
  lemma("DFUDS_balanced", "With its prefix, an encoding is a balanced sequence of parentheses.", {
    forAll: { t: trees },
    shows: ({ t }, { dfuds }) => balanced(dfuds(t)),
  }),
  lemma("DFUDS_find_close", "A node's ones, from last to first, close just before its children.", {
    forAll: edge,
    assuming: validEdge,
    shows: ({ t, p, x }, { dfuds, dfudsPosition, children }) =>
      equal(findClose(dfuds(t), dfudsPosition(t, p) + children(t, p) - 1 - x), dfudsPosition(t, rcons(p, x)) - 1),
  }),
  lemma("DFUDS_find_open", "The zero before a child opens in its parent's description.", {
    forAll: edge,
    assuming: validEdge,
    shows: ({ t, p, x }, { dfuds, dfudsPosition, children }) =>
      equal(findOpen(dfuds(t), dfudsPosition(t, rcons(p, x)) - 1), dfudsPosition(t, p) + children(t, p) - 1 - x),
  }),
  lemma("DFUDS_enclose", "The pair around an inner node's first one closes at the last bit of its subtree.", {
    forAll: node,
    assuming: { ...validPath, inner: isInner },
    shows: ({ t, p }, { dfuds, dfudsPosition }) =>
      equal(
        findClose(dfuds(t), enclose(dfuds(t), dfudsPosition(t, p))),
        dfudsPosition(t, p) + dfudsBits(subtree(t, p)) - 1,
      ),
  }),

  lemma("DFUDS_childE", "The child formula gives the position of the child, or 0 past the last.", {
    forAll: node.and(({ t, p }) => ({ x: upTo(children(t, p) + 1) })),
    assuming: validPath,
    covering: { present: validEdge.valid, absent: (values) => !validEdge.valid(values) },
    shows: ({ t, p, x }, { dfuds, dfudsChild, dfudsPosition }) =>
      equal(
        dfudsChild(dfuds(t), dfudsPosition(t, p), x),
        validPosition(t, rcons(p, x)) ? dfudsPosition(t, rcons(p, x)) : 0,
      ),
  }),
  lemma("DFUDS_parentE", "The parent formula gives the position of the parent.", {
    forAll: edge,
    assuming: validEdge,
    shows: ({ t, p, x }, { dfuds, dfudsParent, dfudsPosition }) =>
      equal(dfudsParent(dfuds(t), dfudsPosition(t, rcons(p, x))), dfudsPosition(t, p)),
  }),
  lemma("DFUDS_childrankE", "The child rank is the last step of the node's path.", {
    forAll: edge,
    assuming: validEdge,
    shows: ({ t, p, x }, { dfuds, dfudsChildrank, dfudsPosition }) =>
      equal(dfudsChildrank(dfuds(t), dfudsPosition(t, rcons(p, x))), x),
  }),
  lemma("DFUDS_subtree_sizeE", "The size formula counts the nodes of the subtree.", {
    forAll: nodeOrGap,
    assuming: validPath,
    covering: { inner: isInner, leaf: (values) => !isInner(values) },
    shows: ({ t, p }, { dfuds, dfudsSubtreeSize, dfudsPosition, numberOfNodes }) =>
      equal(dfudsSubtreeSize(dfuds(t), dfudsPosition(t, p)), numberOfNodes(subtree(t, p))),
  }),
  lemma("DFUDS_next_siblingE", "The next sibling has a last step greater by one, and is 0 for a last child.", {
    forAll: edge,
    assuming: validEdge,
    covering: { last: ({ t, p, x }) => x + 1 === children(t, p), earlier: ({ t, p, x }) => x + 1 < children(t, p) },
    shows: ({ t, p, x }, { dfuds, dfudsNextSibling, dfudsPosition }) =>
      equal(
        dfudsNextSibling(dfuds(t), dfudsPosition(t, rcons(p, x))),
        x + 1 < children(t, p) ? dfudsPosition(t, rcons(p, x + 1)) : 0,
      ),
  }),
  lemma("DFUDS_previous_siblingE", "The previous sibling has a last step less by one, and is 0 for a first child.", {
    forAll: edge,
    assuming: validEdge,
    covering: { first: ({ x }) => x === 0, later: ({ x }) => x > 0 },
    shows: ({ t, p, x }, { dfuds, dfudsPreviousSibling, dfudsPosition }) =>
      equal(
        dfudsPreviousSibling(dfuds(t), dfudsPosition(t, rcons(p, x))),
        x > 0 ? dfudsPosition(t, rcons(p, x - 1)) : 0,
      ),
  }),
  lemma("DFUDS_root", "The root has no parent and no sibling.", {
    forAll: { t: trees },
    shows: ({ t }, { dfuds, dfudsPosition, dfudsParent, dfudsNextSibling, dfudsPreviousSibling }) =>
      equal(
        [dfudsParent, dfudsNextSibling, dfudsPreviousSibling].map((move) => move(dfuds(t), dfudsPosition(t, []))),
        [0, 0, 0],
      ),
  }),
];
