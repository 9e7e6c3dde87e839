// Every lemma of the DFUDS report, and the agreement of its two formulations.
import { equal, type Lemma, oneFunctionOf, pathsIn, trees, variables } from "../../../harness/index.js";
import { nth, sum, take } from "../../../spec/prelude/index.js";
import {
  children,
  dfuds,
  dfudsBits,
  dfudsChildren,
  dfudsDirect,
  dfudsDirectPosition,
  dfudsLt,
  labelOfNode,
  type Path,
  poNodeList,
  poTraversalLt,
} from "../../../spec/trees/index.js";
import { behead, flatten } from "../../../spec/trees/sequences.js";
import { anyPathInTree, type NumberedTree, node, nodeOrGap, validPath, visitors } from "../generators.js";
import { dfudsExtensions, dfudsReport, pitfalls } from "../theories.js";

const { lemma, conjecture } = dfudsReport;

/** 6,918 trees, with 66,197 valid paths. */
const TEN_NODES = 10;

const composable = {
  f: oneFunctionOf<(t: NumberedTree) => number>({ label: (t) => t.label, degree: (t) => t.children.length }),
  g: oneFunctionOf<(n: number) => unknown>({ "n + 1": (n) => n + 1, odd: (n) => n % 2 === 1 }),
};

function positionWithPrefixAtEachLevel(t: NumberedTree, p: Path): number {
  if (p.length === 0) return 3 + 1;
  const elders = sum(take(p[0], t.children).map(dfudsBits));
  return 3 + t.children.length + 1 + elders + positionWithPrefixAtEachLevel(nth(t, t.children, p[0]), behead(p));
}

export const reportLemmas: readonly Lemma[] = [
  // Labels are distinct, so what holds of them holds for every `f`.
  conjecture("po_traversal_ltE", "The traversal up to a valid path is the pre-order cut at that node's number.", {
    forAll: node,
    assuming: validPath,
    exhaustiveTo: TEN_NODES,
    shows: ({ t, p }, { poPosition, poTraversalSt }) =>
      equal(poTraversalLt(labelOfNode, t, p), take(poPosition(t, p), poTraversalSt(labelOfNode, t))),
  }),
  conjecture("DFUDS_childrenE", "The distance from a node's position to the next zero is its degree.", {
    forAll: variables({ t: trees })
      .let(({ t }) => ({ B: dfuds(t) }))
      .and(({ t }) => ({ p: pathsIn(t) })),
    assuming: validPath,
    exhaustiveTo: TEN_NODES,
    shows: ({ t, B, p }, { dfudsChildren, dfudsPosition, children }) =>
      equal(dfudsChildren(B, dfudsPosition(t, p)), children(t, p)),
  }),
  pitfalls.falseVariant(
    "DFUDS_position_prefix_at_each_level",
    "A position may add the 3 bits of the prefix at each level.",
    {
      forAll: node,
      assuming: validPath,
      shows: ({ t, p }) => equal(dfudsChildren(dfuds(t), positionWithPrefixAtEachLevel(t, p)), children(t, p)),
    },
  ),

  lemma("po_traversal_st_size", "A pre-order traversal has an item for each node.", {
    forAll: { f: visitors, t: trees },
    shows: ({ f, t }, { poTraversalSt, numberOfNodes }) => equal(poTraversalSt(f, t).length, numberOfNodes(t)),
  }),
  lemma("po_traversal_lt_sizeE", "The length of the traversal up to a valid path is that node's number in pre-order.", {
    forAll: nodeOrGap.and({ f: visitors }),
    assuming: validPath,
    shows: ({ f, t, p }, { poPosition }) => equal(poTraversalLt(f, t, p).length, poPosition(t, p)),
  }),
  lemma("po_traversal_st_map", "A pre-order traversal maps its function over the list of nodes.", {
    forAll: { f: visitors, t: trees },
    shows: ({ f, t }, { poTraversalSt }) => equal(poTraversalSt(f, t), poNodeList(t).map(f)),
  }),
  lemma("map_po_traversal_st", "Mapping over a pre-order traversal is traversing with the composed function.", {
    forAll: { ...composable, t: trees },
    shows: ({ f, g, t }, { poTraversalSt }) =>
      equal(
        poTraversalSt(f, t).map(g),
        poTraversalSt((n) => g(f(n)), t),
      ),
  }),
  // The report only alludes to these two.
  lemma("po_traversal_lt_map", "A traversal up to any path maps its function over the nodes passed.", {
    forAll: anyPathInTree.and({ f: composable.f }),
    shows: ({ f, t, p }) => equal(poTraversalLt(f, t, p), poTraversalLt((n) => n, t, p).map(f)),
  }),
  lemma("map_po_traversal_lt", "Mapping over a traversal up to any path is traversing with the composed function.", {
    forAll: anyPathInTree.and(composable),
    shows: ({ f, g, t, p }) =>
      equal(
        poTraversalLt(f, t, p).map(g),
        poTraversalLt((n) => g(f(n)), t, p),
      ),
  }),
  lemma("DFUDS_positionE", "A node starts after the prefix and the descriptions of the nodes before it.", {
    forAll: nodeOrGap,
    assuming: validPath,
    shows: ({ t, p }, { dfudsPosition }) => equal(dfudsPosition(t, p), 4 + flatten(dfudsLt(t, p)).length),
  }),
  lemma("DFUDS_sizeE", "A tree of n nodes takes 2n + 2 bits.", {
    forAll: { t: trees },
    shows: ({ t }, { dfuds, numberOfNodes }) => equal(dfuds(t).length, 2 * numberOfNodes(t) + 2),
  }),

  dfudsExtensions.lemma("DFUDS_directE", "The direct encoding is the one made by traversal.", {
    forAll: { t: trees },
    shows: ({ t }, { dfuds }) => equal(dfudsDirect(t), dfuds(t)),
  }),
  dfudsExtensions.lemma("DFUDS_direct_positionE", "The direct position is the one found by traversal, for any path.", {
    forAll: anyPathInTree,
    shows: ({ t, p }, { dfudsPosition }) => equal(dfudsDirectPosition(t, p), dfudsPosition(t, p)),
  }),
];
