import type { Sequence } from "../../../oracles/references/repeats.js";
import type { Random } from "../../../oracles/seeded-random.js";
import type { Value } from "../protocol/replies.js";
import type { Group } from "../protocol/requests.js";

/** Both ends included; empty when the first is the greater. */
export type Range = readonly [low: number, high: number];

/** How many arguments to try, and the positions or nodes to try first. */
export interface Probing {
  readonly most: number;
  readonly random: Random;
  readonly near?: readonly number[];
}

/** What a correct structure holds, and answers under one set of conventions. Arguments are as requests carry them. */
export interface Model {
  /** Bits, nodes or symbols. */
  readonly length: number;
  /** What `load` takes to build the structure as it stands. */
  contents(): Sequence;
  /** The first arguments of `op` that have an ordinary answer. */
  range(op: string): Range;
  /** The nearest group in the domain of `op`, if it has any. */
  fit(op: string, group: Group): Group | undefined;
  /** The groups most worth asking of a query. */
  probes(op: string, probing: Probing): Group[];
  /** The values of a reply. An update is applied, and has none. */
  answer(op: string, groups: readonly Group[]): Value[];
}

export const clamped = (value: number, [low, high]: Range): number | undefined =>
  low <= high ? Math.min(high, Math.max(low, value)) : undefined;

export const isInDomain = (model: Model, op: string, group: Group): boolean =>
  model.fit(op, group)?.every((argument, i) => argument === group[i]) ?? false;
