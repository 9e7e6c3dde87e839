// Rank and select over any alphabet, as wavelet trees give them.
import { defineFamily, type Family } from "../../family.js";
import { boundaryValues, clamped, type Probing, type Range } from "../../inputs/boundaries.js";
import { reaching } from "../../inputs/input-family.js";
import { type Answer, type Entries, type Entry, type Group, loading, RELOAD, type Reloading } from "../../operation.js";
import { positions } from "../bits/operations.js";
import {
  rankDomain,
  rankOf,
  rankRange,
  ranksPastEnd,
  selectDomain,
  selectOf,
  selectProbes,
  selectRange,
} from "../ranking.js";
import { SEQUENCE_INPUTS } from "./inputs.js";
import { SequenceModel } from "./model.js";

export interface SequenceOperations<Index> extends Reloading<Index> {
  /** `symbols` is a Uint8Array unless `maxSymbol` is above 255. Without `load`, the operations get the symbols. */
  load?(symbols: Uint8Array | Uint32Array): Index;
  access?(index: NoInfer<Index>, i: number): Answer;
  rank?(index: NoInfer<Index>, c: number, i: number): Answer;
  select?(index: NoInfer<Index>, c: number, k: number): Answer;
}

const FEWEST_FOR_A_SYMBOL = 10;

/** The symbol within the limits, and the second argument within its range. */
function fitted(model: SequenceModel, [c, x]: Group, rangeOf: (c: number) => Range): Group | undefined {
  const second = clamped([x], rangeOf(model.allowed(c)));
  return second && [model.allowed(c), ...second];
}

const isInside = (x: number, [low, high]: Range): boolean => low < x && x < high;

/** The arguments are shared out among some of the symbols that occur. Those that do not get a few each. */
function bySymbol(
  model: SequenceModel,
  { most, random }: Probing,
  ask: (c: number, probing: Probing) => number[],
): Group[] {
  const present = model.aimedSymbols(random);
  const asked = (c: number, share: number): Group[] => ask(c, { most: share, random }).map((x) => [c, x]);
  return [
    ...present.flatMap((c) => asked(c, Math.max(FEWEST_FOR_A_SYMBOL, Math.floor(most / present.length)))),
    ...model.absentSymbols(random).flatMap((c) => asked(c, 3)),
  ];
}

const rank: Entry<SequenceModel> = {
  args: "c i",
  reply: "groups",
  shows: ["rank"],
  fit: (model, group) => fitted(model, group, () => rankDomain(model)),
  isInner: (model, [c, i]) => isInside(i, rankRange(model)) && model.answers.rank(c, model.length) > 0,
  probes: (model, probing) =>
    bySymbol(model, probing, (c, own) => {
      const count = model.answers.rank(c, model.length);
      const near = count === 0 ? [] : [0, count - 1].map((k) => model.answers.select(c, k));
      return [
        ...boundaryValues(rankRange(model), { ...own, near }),
        ...own.random.shuffled(ranksPastEnd(model)).slice(0, 2),
      ];
    }),
  answer: (model, [c, i]) => rankOf(model, c, i),
};

const select: Entry<SequenceModel> = {
  args: "c k",
  reply: "groups",
  shows: ["firstK", "firstPosition"],
  fit(model, [c, k]) {
    const domain = (symbol: number): Range => selectDomain(model, symbol);
    return fitted(model, [c, k], domain) ?? fitted(model, [model.present[0] ?? 0, k], domain);
  },
  isInner: (model, [c, k]) => isInside(k, selectRange(model, c)),
  probes: (model, probing) => bySymbol(model, probing, (c, own) => selectProbes(model, c, own)),
  answer: (model, [c, k]) => selectOf(model, c, k),
};

const ENTRIES: Entries<SequenceOperations<unknown>, SequenceModel> = {
  load: loading("NUMBERS"),
  reload: RELOAD,
  access: { args: "i", reply: "groups", range: positions, answer: ({ symbols }, [i]) => symbols[i] },
  rank,
  select,
};

export const seq: Family = defineFamily(
  {
    name: "seq",
    unit: "symbol",
    model: (input, conventions, limits) => new SequenceModel(input, conventions, limits),
    inputs: SEQUENCE_INPUTS,
    reach: reaching(
      [2 ** 14, 8, 140, 300, 300],
      [2 ** 19, 11, 520, 1000, 600],
      [2 ** 8, 4, 16, 20, 12],
      [2 ** 16, 2 ** 17],
    ),
    timePerItem: 0.05,
  },
  ENTRIES,
);
