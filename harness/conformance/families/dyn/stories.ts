// What happens to a dynamic bit vector in the course of one case.
import type { Sequence } from "../../../../oracles/references/repeats.js";
import type { Random } from "../../../../oracles/seeded-random.js";
import type { Plan, Recipe } from "../../family.js";
import { upTo } from "../../inputs/boundaries.js";
import { aroundPowers } from "../../inputs/input-family.js";
import { History } from "./history.js";

export type Story = (history: History, random: Random, size: number) => void;
export type Place = (length: number, random: Random) => number;
type Filling = (random: Random) => number;

export const PLACES: Readonly<Record<string, Place>> = {
  end: (length) => length,
  front: () => 0,
  middle: (length) => length >> 1,
  anywhere: (length, random) => random.below(length + 1),
};

const anyBit: Filling = (random) => random.below(2);
const isNearPower = (n: number): boolean => [n - 1, n, n + 1].some((m) => m >= 32 && (m & (m - 1)) === 0);

/** Inserts or deletes until the length is reached, asking at powers of two and now and then between. */
export function resize(history: History, random: Random, target: number, place: Place, filling = anyBit): void {
  const op = target > history.length ? "insert" : "delete";
  const glanceEvery = Math.max(3, Math.abs(target - history.length) >> 4);
  while (history.length !== target && history.edit(op, place(history.length, random), filling(random))) {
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
      history.edit(op, cursor, random.fraction() < density ? 1 : 0);
    }
    if (random.below(Math.ceil(updates / 1000)) === 0) history.glance();
  }
}

const blockEdges = (length: number): number[] =>
  [...new Set([0, ...aroundPowers(length).filter((i) => i > 6), length - 1, length])].filter((i) => i <= length);

export const editAtEdges =
  (...ops: string[]): Story =>
  (history, random) => {
    for (const edge of random.shuffled(blockEdges(history.length)).slice(0, 16)) {
      for (const op of ops) if (history.edit(op, edge, anyBit(random))) history.glance();
    }
  };

/** Empties a vector and fills it with the other bit, twice, so that a leftover shows whichever bit it is. */
export const emptyAndRefill =
  (place: Place): Story =>
  (history, random, size) => {
    resize(history, random, 0, place);
    resize(history, random, Math.min(size, 1100), place, () => 0);
    resize(history, random, 0, PLACES.anywhere);
    resize(history, random, Math.min(size, 140), PLACES.end, () => 1);
  };

export const shrinkAndRegrow =
  (place: Place): Story =>
  (history, random, size) => {
    resize(history, random, size >> 2, place);
    resize(history, random, size, PLACES.anywhere);
  };

export const rewrite =
  (change: number): Story =>
  (history, random) => {
    const places = [...blockEdges(history.length), ...upTo(40).map(() => random.below(history.length))];
    for (const i of places.filter((place) => 0 <= place && place < history.length)) {
      const bit = history.bitAt(i) ^ change;
      for (let times = 0; times < 2; times++) history.edit("set", i, bit);
      if (random.below(8) === 0) history.glance();
    }
  };

export const fillWith =
  (bit: number): Story =>
  (history) => {
    for (let i = 0; i < history.length; i++) history.edit("set", i, bit);
  };

export const sameQuestionAgain: Story = (history, random) => {
  for (const query of history.queries) {
    for (const op of ["insert", "delete", "set"] as const) {
      const argument = random.between(history.length >> 3, history.length >> 1) + 1;
      for (const bit of [0, 1]) {
        history.ask(query, argument);
        history.edit(op, query.name === "access" ? argument : 0, bit);
        history.ask(query, argument);
      }
    }
  }
};

export const seesaw: Story = (history, random) => {
  for (const place of Object.values(PLACES)) {
    for (const op of upTo(11).map((turn) => (turn % 4 < 2 ? "insert" : "delete"))) {
      history.edit(op, place(history.length, random), anyBit(random));
    }
    history.glance();
  }
};

export const growing =
  (place: Place, filling = anyBit): Story =>
  (history, random, size) =>
    resize(history, random, size, place, filling);
export const churning =
  (updatesPerBit: number): Story =>
  (history, random, size) =>
    churn(history, random, Math.max(100, updatesPerBit * size));

/** Cuts back to block edges and to nothing, and each time adds the other bit, over whatever was left behind. */
export const cutAndRegrow =
  (bit: number): Story =>
  (history, random, size) => {
    const edges = random.shuffled(blockEdges(size).filter((edge) => 0 < edge && edge < size)).slice(0, 8);
    for (const edge of [size, ...edges.sort((a, b) => b - a), 0]) {
      if (!history.update("truncate", edge)) continue;
      history.glance();
      resize(history, random, Math.min(size, edge + 70), PLACES.end, () => 1 - bit);
      history.update("truncate", edge);
    }
  };

export function told(
  plan: Plan,
  label: string,
  size: number,
  start: (random: Random) => Sequence,
  story: Story,
): Recipe {
  const build: Recipe["build"] = (random) => {
    const history = new History(plan, start(random), random);
    story(history, random, size);
    history.readThrough();
    return history.episodes();
  };
  return { label, size, build };
}
