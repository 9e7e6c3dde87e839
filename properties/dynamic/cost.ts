// What the operations cost, in nodes visited. The tree paper leaves this as future work.
import { atMost, between, bit, type Lemma, theory } from "../../harness/index.js";
import {
  type Color,
  type DTree,
  daccess,
  dbitclear,
  dbitset,
  ddelete,
  dinsert,
  drank,
  dselect0,
  dselect1,
  isBleaf,
  isRedblack,
  sizeDf,
} from "../../spec/dynamic/index.js";
import { div } from "../../spec/prelude/index.js";
import { type Bounds, color, positiveBounds, treesWith, withTree } from "./generators.js";
import { Hlow1, wf } from "./hypotheses.js";

const { lemma } = theory("cost", { source: "succinct-spec, beyond the sources", walk: true });

/** How many nodes and leaves of `B` the definition itself looks into. */
function nodesVisited(B: DTree, operation: (watched: DTree) => unknown): number {
  const visited = new Set<DTree>();
  const watch = (t: DTree): DTree =>
    new Proxy(
      { ...t },
      {
        get(node, field) {
          visited.add(t);
          return field === "left" || field === "right" ? watch(Reflect.get(node, field)) : Reflect.get(node, field);
        },
      },
    );
  operation(watch(B));
  return visited.size;
}

const nodeCount = (t: DTree): number => (isBleaf(t) ? 1 : 1 + nodeCount(t.left) + nodeCount(t.right));

/** The whole part of log2(n / low), for a tree of n bits. */
const levels = (low: number, B: DTree): number => Math.floor(Math.log2(div(sizeDf(B), low)));

type Case = Bounds & { readonly c: Color; readonly bh: number; readonly B: DTree };

const onBalancedTrees = {
  forAll: withTree(positiveBounds.and({ c: color, bh: between(0, 4) }), ({ low, high, c, bh }) =>
    treesWith({ wellFormed: { low, high }, redBlack: { context: c, height: bh } }),
  ),
  assuming: { Hlow1, ...wf, redBlack: ({ B, c, bh }: Case): boolean => isRedblack(B, c, bh) },
  // Only in such a tree would a visit to every node break the bounds.
  covering: { "many more nodes than levels": ({ low, B }: Case): boolean => nodeCount(B) > 10 * (levels(low, B) + 1) },
};

// A black level adds two nodes to a path at most. An insertion also looks at one node beside them, and a deletion at
// three; a deletion's last repair and the leaves at its end add a few more.
export const dynamicCostLemmas: readonly Lemma[] = [
  lemma("black_height", "The black height of a tree of n bits is at most log2(n / low).", {
    ...onBalancedTrees,
    shows: ({ low, bh, B }) => atMost(bh, levels(low, B)),
  }),
  lemma("query_nodes", "Access, rank, select, set and clear each visit at most 2 log2(n / low) + 1 nodes.", {
    ...onBalancedTrees,
    shows: ({ low, B, i }) =>
      atMost(
        Math.max(
          ...[daccess, drank, dselect0, dselect1, dbitset, dbitclear].map((query) =>
            nodesVisited(B, (t) => query(t, i)),
          ),
        ),
        2 * levels(low, B) + 1,
      ),
  }),
  lemma("dinsert_nodes", "An insertion visits at most 3 log2(n / low) + 1 nodes.", {
    ...onBalancedTrees,
    forAll: onBalancedTrees.forAll.and({ b: bit }),
    shows: ({ low, high, B, b, i }) =>
      atMost(
        nodesVisited(B, (t) => dinsert(high, t, b, i)),
        3 * levels(low, B) + 1,
      ),
  }),
  lemma("ddelete_nodes", "A deletion visits at most 5 log2(n / low) + 5 nodes.", {
    ...onBalancedTrees,
    shows: ({ low, B, i }) =>
      atMost(
        nodesVisited(B, (t) => ddelete(low, t, i)),
        5 * levels(low, B) + 5,
      ),
  }),
];
