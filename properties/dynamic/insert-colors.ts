// dynamic_redblack.v, sections insert and dinsert: insertion keeps a tree red-black.
import { bit, bitsOf, forEvery, type Lemma, naturals, upTo, variables } from "../../harness/index.js";
import {
  balanceL,
  balanceR,
  bins,
  binsert,
  type DTree,
  dins,
  dinsert,
  dinsLeaf,
  isRed,
  isRedblack,
  nearlyRedblack,
} from "../../spec/dynamic/index.js";
import { anyHigh, color, counts, heights, nearlyRedBlack, redBlack, withTree } from "./generators.js";
import { redBlackAtSomeHeight, rotations } from "./hypotheses.js";
import { withInsertion } from "./sections.js";
import { dynamicRedblack } from "./subjects.js";

const { lemma } = dynamicRedblack;

const height = variables({ n: heights });
const inContext = height.and({ c: color }).and(({ c, n }) => ({ B: redBlack(c, n) }));
const anywhere = { b: bit, i: naturals({ reach: 7 }) };
const underRed = withInsertion(height.and(({ n }) => ({ B: redBlack("Red", n) })).and(anywhere));

const Hbins_leaf = ({ grown }: { grown: readonly DTree[] }): boolean => grown.every((t) => isRedblack(t, "Black", 0));
const redBlackUnderRed = ({ B, n }: { B: DTree; n: number }): boolean => isRedblack(B, "Red", n);

export const insertColorLemmas: readonly Lemma[] = [
  lemma("is_redblack_Red_Black", "A tree that may hang under a red parent may hang under a black one.", {
    forAll: inContext,
    assuming: { redBlackUnderRed },
    shows: ({ B, n }) => isRedblack(B, "Black", n),
  }),
  lemma("balanceL_Black_nearly_is_redblack", "Balancing under a black node repairs a nearly red-black left tree.", {
    forAll: height.and(({ n }) => ({ l: nearlyRedBlack(n), r: redBlack("Black", n), b: counts })),
    assuming: {
      leftNearly: ({ l, n }) => nearlyRedblack(l, n),
      rightRedBlack: ({ r, n }) => isRedblack(r, "Black", n),
    },
    covering: rotations("l"),
    shows: ({ l, r, n, b }) => isRedblack(balanceL("Black", l, r, b), "Black", n + 1),
  }),
  lemma("balanceR_Black_nearly_is_redblack", "Balancing under a black node repairs a nearly red-black right tree.", {
    forAll: height.and(({ n }) => ({ l: redBlack("Black", n), r: nearlyRedBlack(n), b: counts })),
    assuming: {
      rightNearly: ({ r, n }) => nearlyRedblack(r, n),
      leftRedBlack: ({ l, n }) => isRedblack(l, "Black", n),
    },
    covering: rotations("r"),
    shows: ({ l, r, n, b }) => isRedblack(balanceR("Black", l, r, b), "Black", n + 1),
  }),
  lemma("is_redblack_nearly_redblack", "A red-black tree is nearly red-black, whatever its parent's colour.", {
    forAll: inContext,
    assuming: { redBlack: ({ B, c, n }) => isRedblack(B, c, n) },
    shows: ({ B, n }) => nearlyRedblack(B, n),
  }),
  lemma("bins_is_redblack", "Inserting leaves a tree nearly red-black, and fully so if its root was not red.", {
    forAll: withInsertion(inContext.and(anywhere)),
    assuming: { Hbins_leaf },
    covering: {
      "a root that is not red": redBlackUnderRed,
      "red under red at the root": ({ section, B, b, i, n }) =>
        isRedblack(B, "Black", n) && !isRedblack(bins(section, B, b, i), "Black", n),
    },
    // Two implications, each tested where its premise holds.
    shows: ({ section, B, b, i, n }) =>
      forEvery(
        (["Black", "Red"] as const).filter((parent) => isRedblack(B, parent, n)),
        (parent) =>
          parent === "Black"
            ? nearlyRedblack(bins(section, B, b, i), n)
            : isRedblack(bins(section, B, b, i), "Black", n),
      ),
  }),
  lemma("binsert_is_redblack", "Painting the root restores the invariant, one level higher if the root was red.", {
    forAll: underRed,
    assuming: { Hbins_leaf, redBlackUnderRed },
    covering: { "the tree grows": ({ section, B, b, i, n }) => n > 0 && isRed(bins(section, B, b, i)) },
    shows: ({ section, B, b, i, n }) =>
      isRedblack(binsert(section, B, b, i), "Red", n + Number(isRed(bins(section, B, b, i)))),
  }),
  lemma("binsert_is_redblack'", "The generic insertion gives a red-black tree of some height.", {
    forAll: underRed,
    assuming: { Hbins_leaf, redBlackUnderRed },
    shows: ({ section, B, b, i }) => redBlackAtSomeHeight(binsert(section, B, b, i)),
  }),
  lemma("dins_leaf_is_redblack", "A leaf, split or not, has black height zero.", {
    forAll: anyHigh
      .and(({ high }) => ({ a: bitsOf({ reach: high + 1 }) }))
      .and(({ a }) => ({ b: bit, i: upTo(a.length + 2) })),
    covering: { "the leaf splits": ({ a, high }) => a.length + 1 === high },
    shows: ({ high, a, b, i }) => isRedblack(dinsLeaf(high, a, b, i), "Black", 0),
  }),
  lemma("dinsert_is_redblack", "Inserting a bit keeps a tree red-black, even where its counts are wrong.", {
    forAll: withTree(anyHigh.and({ n: heights }), ({ n }) => redBlack("Red", n)).and({ b: bit }),
    assuming: { redBlackUnderRed },
    covering: { "the tree grows": ({ high, B, b, i, n }) => n > 0 && isRed(dins(high, B, b, i)) },
    shows: ({ high, B, b, i }) => redBlackAtSomeHeight(dinsert(high, B, b, i)),
  }),
];
