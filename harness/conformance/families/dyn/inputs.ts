// Input families for `dyn`: histories of updates, with queries along the way.
import { repeated, type Sequence } from "../../../../oracles/references/repeats.js";
import type { Random } from "../../../../oracles/seeded-random.js";
import { run } from "../../../../oracles/shapes/bits.js";
import type { InputFamily, Plan, Recipe } from "../../family.js";
import { aroundPowers, offering, withinLimits } from "../../inputs/input-family.js";
import { extended, wideLengths } from "../../inputs/wide.js";
import { BIT_INPUTS } from "../bits/inputs.js";
import { paddedStart } from "../bits/ragged-inputs.js";
import { History } from "./history.js";
import { allShortAtEnd, allShortHistories } from "./short-histories.js";
import {
  churning,
  cutAndRegrow,
  editAtEdges,
  emptyAndRefill,
  fillWith,
  growing,
  PLACES,
  type Place,
  resize,
  rewrite,
  type Story,
  sameQuestionAgain,
  seesaw,
  shrinkAndRegrow,
  told,
} from "./stories.js";

type Start = (size: number, random: Random, plan: Plan) => Sequence;

const randomStart: Start = (size, random) => repeated(random.bits(size));
const emptyStart: Start = (_, random, plan) => randomStart(plan.limits.minLength, random, plan);
const onesStart: Start = (size) => run(1, size);

/** One case for each size and story. */
function histories(
  name: string,
  note: string,
  sizes: (plan: Plan) => number[],
  stories: Readonly<Record<string, readonly [Start, Story]>>,
): InputFamily {
  const recipes = (plan: Plan): Recipe[] =>
    [...new Set(sizes(plan).map((size) => withinLimits(size, plan)))].flatMap((size) =>
      Object.entries(stories).map(([label, [start, story]]) =>
        told(plan, `${label}-${size}`, size, (random) => start(size, random, plan), story),
      ),
    );
  return { name, note, recipes: (plan) => (plan.ops.some((op) => op.entry.apply) ? recipes(plan) : []) };
}

const ladder = ({ reach }: Plan): number[] =>
  [20, 70, 270, 1100, 3000, 8300, 22_000, 66_000].filter((size) => size <= 1.1 * reach.longest);

const atEachPlace = (start: Start, storyAt: (place: Place) => Story): Record<string, readonly [Start, Story]> =>
  Object.fromEntries(Object.entries(PLACES).map(([name, place]) => [name, [start, storyAt(place)]]));

const powers = ({ reach }: Plan): number[] => aroundPowers(reach.longest, 2 ** 13).filter((size) => size > 6);

const dirtyHistories: InputFamily = {
  name: "growth over dirty padding",
  note: "Zeros added where the buffer that the vector came from held ones.",
  recipes: (plan) =>
    [0, 1, 31, 33, 63, 64, 65, 511, 1000]
      .filter((size) => size <= plan.reach.longest)
      .map((size) => ({
        label: size,
        size,
        build(random) {
          const start = paddedStart(plan, size, random, 1);
          const history = new History(plan, randomStart(size, random, plan), random, start);
          resize(history, random, size + 70, PLACES.end, () => 0);
          return start ? history.episodes() : [];
        },
      })),
};

/** Past the wide powers of two: once through them all, or once at each. */
const wideHistories =
  (through: boolean, stories: Readonly<Record<string, readonly [Start, Story]>>) =>
  (plan: Plan): Recipe[] => {
    const sizes = wideLengths(plan, (power) => [through ? power + 200 : power]).slice(through ? -1 : 0);
    return Array.from(histories("", "", () => sizes, stories).recipes(plan), (recipe) => ({
      ...recipe,
      label: `wide-${recipe.label}`,
    }));
  };

const WIDE = {
  growth: wideHistories(true, {
    end: [emptyStart, growing(PLACES.end, () => 1)],
    anywhere: [emptyStart, growing(PLACES.anywhere)],
  }),
  "shrink and regrow": wideHistories(true, { anywhere: [randomStart, shrinkAndRegrow(PLACES.anywhere)] }),
  "edits at block edges": wideHistories(false, {
    mixed: [onesStart, editAtEdges("insert", "set", "delete")],
    seesaw: [randomStart, seesaw],
  }),
};

const SOURCES: readonly InputFamily[] = [
  ...BIT_INPUTS,
  allShortHistories,
  histories("growth", "Inserts from empty, until leaves split and trees rebalance.", ladder, {
    ...atEachPlace(emptyStart, growing),
    ones: [emptyStart, growing(PLACES.end, () => 1)],
    zeros: [emptyStart, growing(PLACES.anywhere, () => 0)],
  }),
  histories("edits at block edges", "Updates that carry a bit from one word or leaf to the next.", powers, {
    insert: [randomStart, editAtEdges("insert")],
    delete: [randomStart, editAtEdges("delete")],
    mixed: [onesStart, editAtEdges("insert", "set", "delete")],
    seesaw: [randomStart, seesaw],
  }),
  histories("rewritten bits", "Sets that change nothing, and sets that change everything.", ladder, {
    equal: [randomStart, rewrite(0)],
    flipped: [randomStart, rewrite(1)],
    ones: [randomStart, fillWith(1)],
    zeros: [randomStart, fillWith(0)],
  }),
  histories(
    "empty and refill",
    "Deletes down to nothing, then inserts.",
    ladder,
    atEachPlace(onesStart, emptyAndRefill),
  ),
  histories(
    "shrink and regrow",
    "Deletes until leaves merge or borrow, then inserts.",
    ladder,
    atEachPlace(randomStart, shrinkAndRegrow),
  ),
  histories("grow and drain", "Deletes from a structure that inserts have built.", ladder, {
    ...atEachPlace(emptyStart, (place) => (history, random, size) => {
      resize(history, random, size, PLACES.anywhere);
      resize(history, random, 0, place);
      resize(history, random, 70, place);
    }),
  }),
  histories("same question again", "One query before and after an update, for answers that are cached.", ladder, {
    random: [randomStart, sameQuestionAgain],
  }),
  {
    ...histories("long histories", "Random updates of every kind, up to many times the length.", ladder, {
      grown: [emptyStart, churning(2)],
      loaded: [randomStart, churning(1)],
      worn: [(size, random, plan) => randomStart(withinLimits(size >> 4, plan), random, plan), churning(9)],
    }),
    seeded: true,
  },
  allShortAtEnd,
  offering("prefix", dirtyHistories),
  offering(
    "truncate",
    histories("cut and regrow", "Truncations, then growth over the bits that were cut off.", ladder, {
      ones: [onesStart, cutAndRegrow(1)],
      zeros: [(size) => run(0, size), cutAndRegrow(0)],
    }),
  ),
];

export const DYNAMIC_INPUTS: readonly InputFamily[] = extended(SOURCES, WIDE);
