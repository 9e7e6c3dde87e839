// Trees of a dynamic bit vector, built directly in every shape, with either invariant, both or neither.
import type { Random } from "fast-check";
import {
  bLeaf,
  bNode,
  type Color,
  type DTree,
  isBleaf,
  isRedblack,
  onesDf,
  sizeDf,
} from "../../../spec/dynamic/index.js";
import { type Bits, monus } from "../../../spec/prelude/index.js";
import { bit } from "./choices.js";
import { customDomain, type Domain } from "./domain.js";
import { blackHeight, countedNode, recounted, smallerDtrees } from "./dtree-edits.js";
import { listOf } from "./lists.js";

export interface DTreeOptions {
  /** Only trees with `wf_dtree low high`, or with `wf_dtree'` when `prime` is set. Default: any counts and leaves. */
  readonly wellFormed?: { readonly low: number; readonly high: number; readonly prime?: boolean };
  /** Only trees with `is_redblack B context height`; at any height when none is given. Default: any colours. */
  readonly redBlack?: { readonly context: Color; readonly height?: number };
}

/** What `is_redblack` asks of a subtree; absent where colours are free. */
type Place = { readonly context: Color; readonly height: number } | undefined;

interface Leaves {
  readonly shortest: number;
  readonly longest: number;
}

const COLORS: readonly Color[] = ["Black", "Red"];
/** Low trees are cheap and hold the base cases; height 2 is the least that reaches every rotation. */
const DRAWN_HEIGHTS = [0, 1, 1, 1, 2, 2, 2, 2, 2, 3];
const FREE_LEAF_REACH = 4;
const FREE_NODE_REACH = 9;

const takesLeaf = (place: Place): boolean => !place || place.height === 0;

const colorsAt = (place: Place): readonly Color[] =>
  COLORS.filter((color) => !place || (color === "Red" ? place.context === "Black" : place.height > 0));

const under = (place: Place, color: Color): Place =>
  place && { context: color, height: place.height - Number(color === "Black") };

const fewestNodes = (place: Place): number => 2 ** (place?.height ?? 0) - 1;

/** Each node counts 1, as does each bit past a leaf's minimum and each unit by which a count is wrong. */
function sizeOfTree(t: DTree, shortest: number): number {
  if (isBleaf(t)) return monus(t.bits.length, shortest);
  const error = Math.abs(t.num - sizeDf(t.left)) + Math.abs(t.ones - onesDf(t.left));
  return 1 + error + sizeOfTree(t.left, shortest) + sizeOfTree(t.right, shortest);
}

function* leavesOfSize(size: number, { shortest, longest }: Leaves): Generator<DTree> {
  const lists = listOf(bit, { minLength: shortest, maxLength: longest });
  for (const recipe of lists.ofSize(size)) yield bLeaf(lists.build(recipe));
}

function* nodesWrongBy(error: number, color: Color, left: DTree, right: DTree): Generator<DTree> {
  for (let shift = -error; shift <= error; shift++) {
    const rest = error - Math.abs(shift);
    for (const ones of new Set([onesDf(left) + rest, onesDf(left) - rest])) {
      if (ones >= 0 && sizeDf(left) + shift >= 0) yield bNode(color, left, [sizeDf(left) + shift, ones], right);
    }
  }
}

function* treesOfSize(size: number, place: Place, leaves: Leaves, counted: boolean): Generator<DTree> {
  if (takesLeaf(place)) yield* leavesOfSize(size, leaves);
  for (const color of colorsAt(place)) {
    const below = under(place, color);
    const least = fewestNodes(below);
    for (let error = 0; error <= (counted ? 0 : size); error++) {
      const rest = size - 1 - error;
      for (let own = least; own <= rest - least; own++) {
        for (const left of treesOfSize(own, below, leaves, counted)) {
          for (const right of treesOfSize(rest - own, below, leaves, counted)) {
            yield* nodesWrongBy(error, color, left, right);
          }
        }
      }
    }
  }
}

const pick = <T>(random: Random, choices: readonly T[]): T => choices[random.nextInt(0, choices.length - 1)];

/** Draws the leaves of one tree. Most are as short or as long as allowed, where they borrow, merge and split. */
function leafDrawer(random: Random, { shortest, longest }: Leaves): () => DTree {
  const most = Number.isFinite(longest) ? longest : shortest + FREE_LEAF_REACH;
  const usual = pick(random, [[shortest], [most], [shortest, most], []]);
  const onesInEight = pick(random, [1, 4, 4, 7]);
  return () => {
    const length = usual.length > 0 && random.nextInt(0, 7) > 0 ? pick(random, usual) : random.nextInt(shortest, most);
    const bits: Bits = Array.from({ length }, () => random.nextInt(0, 7) < onesInEight);
    return bLeaf(bits);
  };
}

function drawRedBlack(random: Random, place: Place, redsInEight: number, leaf: () => DTree): DTree {
  const red = colorsAt(place).includes("Red") && random.nextInt(0, 7) < redsInEight;
  if (!red && takesLeaf(place)) return leaf();
  const color = red ? "Red" : "Black";
  const child = (): DTree => drawRedBlack(random, under(place, color), redsInEight, leaf);
  return countedNode(color, child(), child());
}

function drawAnyShape(random: Random, nodes: number, leaf: () => DTree): DTree {
  if (nodes === 0) return leaf();
  const own = random.nextInt(0, nodes - 1);
  const left = drawAnyShape(random, own, leaf);
  return countedNode(pick(random, COLORS), left, drawAnyShape(random, nodes - 1 - own, leaf));
}

function miscounted(random: Random, t: DTree): DTree {
  if (isBleaf(t)) return t;
  const near = (n: number): number => (random.nextBoolean() ? n : random.nextInt(0, n + 2));
  return bNode(t.color, miscounted(random, t.left), [near(t.num), near(t.ones)], miscounted(random, t.right));
}

/** Dynamic bit vector trees. Red-black ones come in every shape, not only those that insertion reaches. */
export function dtreesOf({ wellFormed, redBlack }: DTreeOptions = {}): Domain<DTree> {
  const counted = wellFormed !== undefined;
  const leaves: Leaves = { shortest: wellFormed?.low ?? 0, longest: (wellFormed?.high ?? Infinity) - 1 };
  const loneLeaf: Leaves = wellFormed?.prime ? { ...leaves, shortest: 0 } : leaves;
  const hasNodes = leaves.shortest <= leaves.longest;
  const hasLoneLeaf = loneLeaf.shortest <= loneLeaf.longest && !redBlack?.height;
  const placeAt = (height: number): Place => redBlack && { context: redBlack.context, height };

  const leavesFit = (t: DTree, { shortest, longest }: Leaves): boolean =>
    isBleaf(t)
      ? shortest <= t.bits.length && t.bits.length <= longest
      : leavesFit(t.left, leaves) && leavesFit(t.right, leaves);
  const belongs = (t: DTree): boolean =>
    leavesFit(t, loneLeaf) && (!redBlack || isRedblack(t, redBlack.context, redBlack.height ?? blackHeight(t)));

  function heightsWithin(size: number): readonly number[] {
    if (redBlack?.height !== undefined) return [redBlack.height];
    return Array.from({ length: redBlack ? Math.floor(Math.log2(size + 1)) + 1 : 1 }, (_, height) => height);
  }

  function drawShape(random: Random, scale: number): DTree {
    const leaf = leafDrawer(random, leaves);
    if (!redBlack && random.nextInt(0, 3) > 0)
      return drawAnyShape(random, random.nextInt(1, FREE_NODE_REACH * scale), leaf);
    const height = redBlack?.height ?? pick(random, DRAWN_HEIGHTS) + random.nextInt(0, Math.floor(Math.log2(scale)));
    return drawRedBlack(random, { context: redBlack?.context ?? "Black", height }, random.nextInt(1, 5), leaf);
  }

  const domain: Domain<DTree> = customDomain<DTree>({
    description: [wellFormed && "well-formed", redBlack && "red-black", "dynamic tree"].filter(Boolean).join(" "),
    largestSize: hasNodes || hasLoneLeaf ? Number.POSITIVE_INFINITY : -1,
    *ofSize(size) {
      if (hasLoneLeaf) yield* leavesOfSize(size, loneLeaf);
      for (const height of hasNodes ? heightsWithin(size) : []) {
        for (const t of treesOfSize(size, placeAt(height), leaves, counted)) if (!isBleaf(t)) yield t;
      }
    },
    draw(random, scale) {
      if (hasLoneLeaf && (!hasNodes || random.nextInt(0, 15) === 0)) return leafDrawer(random, loneLeaf)();
      const t = drawShape(random, scale);
      return counted || random.nextInt(0, 2) === 0 ? t : miscounted(random, t);
    },
    *shrink(t) {
      for (const smaller of smallerDtrees(t)) if (belongs(smaller)) yield counted ? recounted(smaller) : smaller;
    },
    // After a bound or a height has shrunk, the tree stays if it can, and else gives way to a smaller one that fits.
    refit: (t) => (belongs(t) ? [t] : ([...domain.shrink(t)].slice(0, 2) as DTree[])),
    sizeOf: (t) => sizeOfTree(t, isBleaf(t) ? loneLeaf.shortest : leaves.shortest),
  });
  return domain;
}

/** Every tree: any colours, counts and leaves. */
export const dtrees: Domain<DTree> = dtreesOf();
