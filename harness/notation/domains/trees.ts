import type { Random } from "fast-check";
import { bNode, type DTree, onesDf, sizeDf } from "../../../spec/dynamic/index.js";
import { TooLarge } from "../../../spec/prelude/index.js";
import { anyOf, oneOf } from "../../lemmas/domains/choices.js";
import { mapped, tupleOf } from "../../lemmas/domains/combine.js";
import type { Domain } from "../../lemmas/domains/domain.js";
import { type DTreeOptions, dtreesOf } from "../../lemmas/domains/dtrees.js";
import type { TreeOptions } from "../../lemmas/domains/trees.js";
import { record } from "../values/meter.js";
import { extentOf, type List } from "../values/values.js";
import { AS_ITEM, isAimed, oneIn, pick } from "./chance.js";
import { drawLength } from "./numbers.js";
import type { Landmarks, Wishes } from "./wishes.js";

const MOST_NODES = 600;
const MOST_NODES_AIMED = 1100;
const NODE_COST = 15;
const BIT_COST = 4;
const SHRINKING_COST = 10;
const HEAVIEST_REFITTED = 100;
const MOST_BITS = 2 ** 15;

type Nodes = readonly { readonly depth: number }[];

/** The second shape, grown from the root of the first or from its last node: so a tree is both deep and wide. */
function grafted(random: Random, stock: Nodes, scion: Nodes): Nodes {
  const base = pick(random, [0, stock[stock.length - 1].depth]);
  return [...stock, ...scion.slice(1).map((node) => ({ ...node, depth: node.depth + base }))];
}

/** Trees or forests of any size. Some are chains, stars, combs or complete, or two of those in one. */
export function growing<T>(
  shapes: (label: Domain<unknown>, options?: TreeOptions) => Domain<T>,
  labels: Domain<unknown>,
  { room }: Wishes,
  landmarks: Landmarks,
): Domain<T> {
  const label = { ...labels, draw: (random: Random) => labels.draw(random, AS_ITEM) };
  return {
    ...shapes(label),
    draw(random, scale) {
      const aimed = isAimed(landmarks, scale);
      const nodes = Math.min(
        aimed ? MOST_NODES_AIMED : MOST_NODES,
        Math.max(1, drawLength(random, scale, landmarks, room)),
      );
      record(nodes * NODE_COST);
      const sized = shapes(label, { reach: 3 * nodes, boundaries: [nodes] });
      const regular = aimed || oneIn(random, 3) ? [...(sized.families?.() ?? [])] : [];
      const shape = (): Nodes => pick(random, regular).recipe as Nodes;
      if (regular.length > 0)
        return 2 * nodes <= MOST_NODES && oneIn(random, 3) ? grafted(random, shape(), shape()) : shape();
      // A recipe lists the nodes in pre-order, so any beginning of one is a recipe too.
      let drawn: List = [];
      while (drawn.length < nodes) drawn = sized.draw(random, 1) as List;
      return drawn.slice(0, nodes);
    },
  };
}

function redBlackTrees({ wellFormed }: Wishes, redBlack: DTreeOptions["redBlack"]): Domain<DTree> {
  const bits = 2 ** (redBlack?.height ?? 3) * (wellFormed?.high ?? 4);
  const trees = dtreesOf({ wellFormed, redBlack });
  if (bits > MOST_BITS) throw new TooLarge("a tree that meets the hypotheses is too large to build");
  return {
    ...trees,
    draw(random, scale) {
      record(bits * BIT_COST * (redBlack ? 2 : 1 + scale));
      return trees.draw(random, Math.max(1, scale));
    },
    // Fitting a large tree to new bounds takes long. It stays as it is, and the hypotheses judge it.
    refit: (t, lost) => (extentOf(t).weight > HEAVIEST_REFITTED ? [t] : trees.refit(t, lost)),
    *shrink(t) {
      for (const smaller of trees.shrink(t)) {
        record(extentOf(t).weight * SHRINKING_COST);
        yield smaller;
      }
    },
  };
}

export function dynamicTrees(wishes: Wishes): Domain<DTree> {
  const { balanced } = wishes;
  const trees = redBlackTrees(wishes, balanced);
  if (balanced?.by === "is_deleted_redblack") {
    return anyOf(trees, redBlackTrees(wishes, { context: "Red", height: Math.max(0, balanced.height - 1) }));
  }
  if (balanced?.by !== "nearly_redblack") return trees;
  const counts = wishes.wellFormed ? oneOf(0) : oneOf(0, 1);
  const redRoots = mapped(tupleOf<[DTree, DTree, number]>(trees, trees, counts), "red root", ([left, right, error]) =>
    bNode("Red", left, [sizeDf(left) + error, onesDf(left)], right),
  );
  return anyOf(trees, redRoots);
}
