// The variables that the lemmas share. Most draws meet the hypotheses by construction, and some just miss them.
import type { Random } from "fast-check";
import {
  anyOf,
  bit,
  bitsOf,
  type Domain,
  type DTreeOptions,
  dtrees,
  dtreesOf,
  elementOf,
  mapped,
  naturals,
  oneOf,
  tupleOf,
  upTo,
  type Variables,
  variables,
  withFamilies,
} from "../../harness/index.js";
import { ofSort } from "../../harness/lemmas/domains/domain.js";
import { recounted } from "../../harness/lemmas/domains/dtree-edits.js";
import { deleted } from "../../spec/dynamic/definitions.js";
import { bLeaf, type Color, type Counts, type DTree, isBleaf, mkD, sizeDf } from "../../spec/dynamic/index.js";
import { type DeletedDTree, deletedDTree } from "../../spec/dynamic/rebalance.js";
import { type Bits, monus } from "../../spec/prelude/index.js";
import { nat, tuple } from "../../spec/sorts.js";

export interface Bounds {
  readonly low: number;
  readonly high: number;
}

/** The same domain, but one random value in ten is spoilt. Its recipes must be its values. */
function sometimes<T>(domain: Domain<T>, spoil: (value: T, random: Random) => T): Domain<T> {
  return {
    ...domain,
    draw(random, scale) {
      const value = domain.draw(random, scale) as T;
      return random.nextInt(0, 9) === 0 ? spoil(value, random) : value;
    },
  };
}

/** One edit somewhere in the tree: a colour, a count, or the length of a leaf. */
function withFlaw(t: DTree, random: Random): DTree {
  if (isBleaf(t)) return bLeaf(random.nextBoolean() ? [...t.bits, true] : t.bits.slice(1));
  const edit = random.nextInt(0, 7);
  if (edit === 0) return { ...t, num: t.num + 1 };
  if (edit === 1) return { ...t, ones: t.ones + 1 };
  if (edit === 2) return { ...t, color: t.color === "Red" ? "Black" : "Red" };
  if (edit === 3) return recounted(withFlaw(t, random));
  return edit % 2 === 0 ? { ...t, left: withFlaw(t.left, random) } : { ...t, right: withFlaw(t.right, random) };
}

const from = (least: number, reach = 4): Domain<number> => naturals({ from: least, reach });

const mostlyFrom = (least: number): Domain<number> => sometimes(from(least), () => monus(least, 1));

/** The paper's `low` is half the square of the word size. */
const lows = (domain: Domain<number>): Domain<number> =>
  withFamilies(domain, { "words of 4 and 8 bits": () => [8, 32] });

/** Mostly above `low`, since no other bound leaves a well-formed node; and then often twice `low`, as in the paper. */
const highsFor = (low: number): Domain<number> => ({
  ...from(low + 1),
  draw(random, scale) {
    const style = random.nextInt(0, 9);
    return style === 0 ? random.nextInt(0, low) : from(style < 5 ? low + 1 : Math.max(2, 2 * low)).draw(random, scale);
  },
});

export const anyLow: Variables<Pick<Bounds, "low">> = variables({ low: lows(from(0)) });

export const positiveLow: Variables<Pick<Bounds, "low">> = variables({ low: lows(mostlyFrom(1)) });

export const anyHigh: Variables<Pick<Bounds, "high">> = variables({
  high: withFamilies(from(0, 8), { "words of 4 and 8 bits": () => [16, 64] }),
});

export const anyBounds: Variables<Bounds> = anyLow.and(({ low }) => ({ high: highsFor(low) }));

export const positiveBounds: Variables<Bounds> = positiveLow.and(({ low }) => ({ high: highsFor(low) }));

export const insertionBounds: Variables<Bounds> = anyLow.and(({ low }) => ({
  high: mostlyFrom(Math.max(2, 2 * low)),
}));

export const deletionBounds: Variables<Bounds> = positiveLow.and(({ low }) => ({
  high: mostlyFrom(2 * low),
}));

export const color: Domain<Color> = oneOf<Color>("Black", "Red");

const COUNTS = tuple(nat, nat);

export const counts: Domain<Counts> = ofSort(COUNTS, tupleOf<Counts>(from(0, 12), from(0, 12)));

/** The counts that a hypothesis asks for, and now and then others. */
export function countsNear(wanted: Counts): Domain<Counts> {
  const [num, ones] = wanted;
  const near = elementOf<Counts>([wanted, [num + 1, ones], [num, ones + 1]]);
  return { ...near, sort: COUNTS, draw: (random) => monus(random.nextInt(0, 15), 13) };
}

/** Black heights. A tree doubles with each, so a deep run adds just one. */
export const heights: Domain<number> = { ...from(0), draw: (random, scale) => random.nextInt(0, scale > 1 ? 4 : 3) };

export const treesWith = (options: DTreeOptions): Domain<DTree> => sometimes(dtreesOf(options), withFlaw);

/** Trees with `wf_dtree`, in any colours. */
export const wellFormed = ({ low, high }: Bounds): Domain<DTree> => treesWith({ wellFormed: { low, high } });

/** Trees with `wf_dtree'`, in any colours. */
export const wellFormedPrime = ({ low, high }: Bounds): Domain<DTree> =>
  treesWith({ wellFormed: { low, high, prime: true } });

/** Trees with `is_redblack`, with any counts and leaves. */
export const redBlack = (context: Color, height: number): Domain<DTree> => treesWith({ redBlack: { context, height } });

/** Trees with `nearly_redblack`. */
export function nearlyRedBlack(height: number): Domain<DTree> {
  const tall = dtreesOf({ redBlack: { context: "Red", height: height + 1 } });
  const reddened = (t: DTree): DTree => (isBleaf(t) ? t : { ...t, color: "Red" });
  return anyOf(redBlack("Red", height), mapped(sometimes(tall, withFlaw), "tree with a red root", reddened));
}

/** Results of a deletion step with a tree from `trees`. */
export const deletedOf = (trees: Domain<DTree>, down: Domain<boolean> = bit): Domain<DeletedDTree> =>
  ofSort(
    deleted,
    mapped(tupleOf(trees, down, counts), "deletion result", (fields) => deletedDTree(...fields)),
  );

export const anyDeleted: Domain<DeletedDTree> = deletedOf(dtrees);

/** Results with `is_deleted_redblack`. */
export const deletedRedBlack = (context: Color, height: number): Domain<DeletedDTree> =>
  ofSort(
    deleted,
    anyOf(
      deletedOf(redBlack(context, height), oneOf(false)),
      deletedOf(redBlack("Red", monus(height, 1)), oneOf(true)),
    ),
  );

/** Bits that fit in a leaf, or miss by one. */
export function leafBits({ low, high }: Bounds): Domain<Bits> {
  const exactly = (length: number): Domain<Bits> => bitsOf({ minLength: length, maxLength: length });
  const ends = [low, monus(high, 1), high, monus(low, 1)].map(exactly);
  const fitting = bitsOf({ minLength: low, maxLength: high - 1 });
  return anyOf(fitting, ...[ends[0], ...ends].map((end) => ({ ...end, ofSize: () => [] })), fitting);
}

/** Up to two past the end, for a position that no hypothesis bounds. */
export const positionIn = (B: DTree): Domain<number> => upTo(sizeDf(B) + 2);

/** Adds a tree `B`, chosen after the variables before it, and a position `i`. */
export function withTree<V>(
  before: Variables<V>,
  trees: (earlier: V) => Domain<DTree>,
): Variables<V & { B: DTree } & { i: number }> {
  return before.and((earlier) => ({ B: trees(earlier) })).and(({ B }) => ({ i: positionIn(B) }));
}

export interface NodeParts {
  readonly c: Color;
  readonly l: DTree;
  readonly d: Counts;
  readonly r: DTree;
}

export const anyNode: Variables<NodeParts> = variables({ c: color, l: dtrees, r: dtrees, d: counts });

/** Adds the parts of a well-formed node. */
export function nodeWithin(bounds: Variables<Bounds>): Variables<Bounds & NodeParts> {
  return bounds
    .and((chosen) => ({ c: color, l: wellFormed(chosen), r: wellFormed(chosen) }))
    .and(({ l }) => ({ d: countsNear(mkD(l)) }));
}
