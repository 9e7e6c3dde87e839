// Input families for `dyn`: histories of updates, with queries along the way.
import { repeated, type Sequence } from "../../../../oracles/references/repeats.js";
import type { Random } from "../../../../oracles/seeded-random.js";
import { run } from "../../../../oracles/shapes/bits.js";
import type { InputFamily, Plan, Recipe } from "../../family.js";
import { upTo } from "../../inputs/boundaries.js";
import { aroundPowers, withinLimits } from "../../inputs/input-family.js";
import { allBitStrings, BIT_INPUTS } from "../bits/inputs.js";
import { History } from "./history.js";

type Update = readonly [op: "insert" | "delete" | "set", i: number, bit?: number];
type Story = (history: History, random: Random, size: number) => void;
type Place = (length: number, random: Random) => number;
type Filling = (random: Random) => number;

const PLACES: Readonly<Record<string, Place>> = {
  end: (length) => length,
  front: () => 0,
  middle: (length) => length >> 1,
  anywhere: (length, random) => random.below(length + 1),
};

const anyBit: Filling = (random) => random.below(2);
const isNearPower = (n: number): boolean => [n - 1, n, n + 1].some((m) => m >= 32 && (m & (m - 1)) === 0);

/** Inserts or deletes until the length is reached, asking at powers of two and now and then between. */
function resize(history: History, random: Random, target: number, place: Place, filling = anyBit): void {
  const op = target > history.length ? "insert" : "delete";
  const glanceEvery = Math.max(3, Math.abs(target - history.length) >> 4);
  while (history.length !== target && history.update(op, place(history.length, random), filling(random))) {
    if (history.length < 3 || isNearPower(history.length) || random.below(glanceEvery) === 0) history.glance();
  }
  history.inspect();
}

/** Updates of every kind. They drift with a cursor, lean towards growing or shrinking in turn, and sometimes jump. */
function churn(history: History, random: Random, updates: number): void {
  let [cursor, growth, density] = [0, 0.5, 0.5];
  for (let done = 0; done < updates; ) {
    if (random.below(8) === 0) [growth, density] = [random.pick([0.2, 0.5, 0.8]), random.pick([0.05, 0.5, 0.95])];
    const op = random.below(4) === 0 ? "set" : random.fraction() < growth ? "insert" : "delete";
    const scattered = random.below(2) === 0;
    for (let burst = random.magnitude(Math.min(64, updates / 16)); burst > 0; burst--, done++) {
      cursor = scattered ? random.below(history.length + 1) : cursor + random.between(-1, 1);
      history.update(op, cursor, random.fraction() < density ? 1 : 0);
    }
    if (random.below(Math.ceil(updates / 1000)) === 0) history.glance();
  }
}

const blockEdges = (length: number): number[] =>
  [...new Set([0, ...aroundPowers(length).filter((i) => i > 6), length - 1, length])].filter((i) => i <= length);

function told(plan: Plan, label: string, size: number, start: (random: Random) => Sequence, story: Story): Recipe {
  const build: Recipe["build"] = (random) => {
    const history = new History(plan, start(random), random);
    story(history, random, size);
    history.readThrough();
    return history.episodes();
  };
  return { label, size, build };
}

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
  return { name, note, recipes: (plan) => (plan.ops.some((op) => op.isUpdate) ? recipes(plan) : []) };
}

const ladder = ({ reach }: Plan): number[] =>
  [20, 70, 270, 1100, 3000, 8300, 22_000, 66_000].filter((size) => size <= 1.1 * reach.longest);

const atEachPlace = (start: Start, storyAt: (place: Place) => Story): Record<string, readonly [Start, Story]> =>
  Object.fromEntries(Object.entries(PLACES).map(([name, place]) => [name, [start, storyAt(place)]]));

function updatesOf(length: number): Update[] {
  const withBits = (op: "insert" | "set", last: number): Update[] =>
    upTo(last).flatMap((i) => [0, 1].map((bit): Update => [op, i, bit]));
  return [
    ...withBits("insert", length),
    ...upTo(length - 1).map((i): Update => ["delete", i]),
    ...withBits("set", length - 1),
  ];
}

function* updateLists(length: number, count: number, ops: readonly string[]): Generator<Update[]> {
  if (count === 0) return yield [];
  for (const first of updatesOf(length).filter(([op]) => ops.includes(op))) {
    const next = length + { insert: 1, delete: -1, set: 0 }[first[0]];
    for (const rest of updateLists(next, count - 1, ops)) yield [first, ...rest];
  }
}

const allShortHistories: InputFamily = {
  name: "all short histories",
  note: "Every short list of updates on every tiny vector.",
  *recipes(plan) {
    const longest = plan.reach.exhaustive - 2;
    for (const bits of allBitStrings(longest)) {
      for (const count of upTo(Math.min(3, Math.max(1, longest - 2 * bits.length + 1)), 1)) {
        for (const updates of updateLists(
          bits.length,
          count,
          plan.ops.map(({ name }) => name),
        )) {
          const label = `${bits.join("") || "empty"}-${updates.map((update) => update.join(".")).join("-")}`;
          yield told(
            plan,
            label,
            bits.length,
            () => repeated(bits),
            (history) => {
              for (const update of updates) history.update(...update);
            },
          );
        }
      }
    }
  },
};

const editAtEdges =
  (...ops: Update[0][]): Story =>
  (history, random) => {
    for (const edge of random.shuffled(blockEdges(history.length)).slice(0, 16)) {
      for (const op of ops) if (history.update(op, edge, anyBit(random))) history.glance();
    }
  };

/** Empties a vector and fills it with the other bit, twice, so that a leftover shows whichever bit it is. */
const emptyAndRefill =
  (place: Place): Story =>
  (history, random, size) => {
    resize(history, random, 0, place);
    resize(history, random, Math.min(size, 1100), place, () => 0);
    resize(history, random, 0, PLACES.anywhere);
    resize(history, random, Math.min(size, 140), PLACES.end, () => 1);
  };

const shrinkAndRegrow =
  (place: Place): Story =>
  (history, random, size) => {
    resize(history, random, size >> 2, place);
    resize(history, random, size, PLACES.anywhere);
  };

const rewrite =
  (change: number): Story =>
  (history, random) => {
    const places = [...blockEdges(history.length), ...upTo(40).map(() => random.below(history.length))];
    for (const i of places.filter((place) => 0 <= place && place < history.length)) {
      const bit = history.bitAt(i) ^ change;
      for (let times = 0; times < 2; times++) history.update("set", i, bit);
      if (random.below(8) === 0) history.glance();
    }
  };

const fillWith =
  (bit: number): Story =>
  (history) => {
    for (let i = 0; i < history.length; i++) history.update("set", i, bit);
  };

const sameQuestionAgain: Story = (history, random) => {
  for (const query of history.queries) {
    for (const op of ["insert", "delete", "set"] as const) {
      const argument = random.between(history.length >> 3, history.length >> 1) + 1;
      for (const bit of [0, 1]) {
        history.ask(query, argument);
        history.update(op, query.name === "access" ? argument : 0, bit);
        history.ask(query, argument);
      }
    }
  }
};

const seesaw: Story = (history, random) => {
  for (const place of Object.values(PLACES)) {
    for (const op of upTo(11).map((turn) => (turn % 4 < 2 ? "insert" : "delete"))) {
      history.update(op, place(history.length, random), anyBit(random));
    }
    history.glance();
  }
};

const powers = ({ reach }: Plan): number[] => aroundPowers(reach.longest, 2 ** 13).filter((size) => size > 6);
const growing =
  (place: Place, filling = anyBit): Story =>
  (history, random, size) =>
    resize(history, random, size, place, filling);
const churning =
  (updatesPerBit: number): Story =>
  (history, random, size) =>
    churn(history, random, Math.max(100, updatesPerBit * size));

export const DYNAMIC_INPUTS: readonly InputFamily[] = [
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
];
