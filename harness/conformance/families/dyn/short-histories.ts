// Every short history of every tiny vector.
import { repeated } from "../../../../oracles/references/repeats.js";
import type { InputFamily, Plan, Recipe } from "../../family.js";
import { upTo } from "../../inputs/boundaries.js";
import { allBitStrings } from "../bits/inputs.js";
import { type Story, told } from "./stories.js";

type Update = readonly [op: string, i: number, bit?: number];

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
    const next = length + ({ insert: 1, delete: -1 }[first[0]] ?? 0);
    for (const rest of updateLists(next, count - 1, ops)) yield [first, ...rest];
  }
}

function listed(plan: Plan, bits: readonly number[], updates: readonly Update[]): Recipe {
  const label = `${bits.join("") || "empty"}-${updates.map((update) => update.join(".")).join("-")}`;
  const story: Story = (history) => {
    for (const update of updates) history.update(...update);
  };
  return told(plan, label, bits.length, () => repeated(bits), story);
}

export const allShortHistories: InputFamily = {
  name: "all short histories",
  note: "Every short list of updates on every tiny vector.",
  *recipes(plan) {
    const [longest, names] = [plan.reach.exhaustive - 2, plan.ops.map(({ name }) => name)];
    for (const bits of allBitStrings(longest)) {
      for (const count of upTo(Math.min(3, Math.max(1, longest - 2 * bits.length + 1)), 1)) {
        for (const updates of updateLists(bits.length, count, names)) yield listed(plan, bits, updates);
      }
    }
  },
};

const END_UPDATES: readonly Update[] = [
  ["push", 0, 0],
  ["push", 0, 1],
  ["pop", 0],
  ["truncate", 0],
  ["truncate", 1],
  ["reload", 0],
];

export const allShortAtEnd: InputFamily = {
  name: "all short histories at the end",
  note: "Every short list of pushes, pops, truncations and reloads on every tiny vector.",
  *recipes(plan) {
    const offered = END_UPDATES.filter(([name]) => plan.ops.some((op) => op.name === name));
    let lists: (readonly Update[])[] = [[]];
    for (const count of upTo(Math.min(3, plan.reach.exhaustive - 1), 1)) {
      lists = lists.flatMap((list) => offered.map((update) => [...list, update]));
      for (const bits of allBitStrings(count < 3 ? 2 : 1)) yield* lists.map((updates) => listed(plan, bits, updates));
    }
  },
};
