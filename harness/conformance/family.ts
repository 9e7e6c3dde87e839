// All that the runner knows of a family. Each has a folder in families/.
import type { Sequence } from "../../oracles/references/repeats.js";
import type { Random } from "../../oracles/seeded-random.js";
import { type Entry, type Group, type Model, Operation } from "./operation.js";
import type { Settled } from "./protocol/conventions.js";
import type { Limits } from "./protocol/limits.js";

export interface Family {
  readonly name: string;
  /** What its lengths count. Symbols come from a declared alphabet. */
  readonly unit: "bit" | "node" | "symbol";
  /** In the protocol's order, `load` first. */
  readonly operations: Readonly<Record<string, Operation>>;
  model(input: Sequence, conventions: Settled, limits: Required<Limits>): Model;
  readonly inputs: readonly InputFamily[];
  readonly reach: Readonly<Record<Profile, Reach>>;
  /** Milliseconds allowed for each unit of the input: many times what an interpreter needs. */
  readonly timePerItem: number;
  /** Built in linear time and judged without being written out, so its inputs may have any length. */
  readonly isUnbounded?: boolean;
  /** The input less units `from..to-1`, where they cannot simply be cut out or overwritten. */
  without?(input: Sequence, from: number, to: number): Sequence;
  /** The children of each node, where the input is a tree. */
  children?(input: Sequence): number[][];
}

export const defineFamily = (family: Omit<Family, "operations">, entries: Readonly<Record<string, Entry>>): Family => ({
  ...family,
  operations: Object.fromEntries(
    Object.entries(entries).map(([op, entry]) => [op, new Operation(family.name, op, entry)]),
  ),
});

/** One family of one adapter. */
export interface Subject {
  readonly family: Family;
  /** Those offered, less `load`. */
  readonly ops: readonly Operation[];
  readonly conventions: Settled;
  readonly limits: Required<Limits>;
}

/** One request. */
export interface Step {
  readonly op: Operation;
  readonly groups: readonly Group[];
}

/** One input and the requests about it. Cases, histories and transcripts are all lists of episodes. */
export interface Episode {
  /** Bits, symbols, or a tree's child counts in pre-order. */
  readonly input: Sequence;
  /** The first carries the input. */
  readonly steps: readonly Step[];
}

/** The cases of `vectors` are few enough to keep in a repository. */
export type Profile = "default" | "deep" | "vectors";

/** How far a run goes. Every amount is a count, so one seed gives the same cases on any machine. */
export interface Reach {
  /** The longest input, near enough: sweeps go one or two past it. */
  readonly longest: number;
  /** Every input up to this length is tried. */
  readonly exhaustive: number;
  /** Every length up to this one is tried. */
  readonly everyLength: number;
  readonly randomCases: number;
  /** Arguments asked of one query on one input. */
  readonly probes: number;
  /** Random bits beyond this many repeat. */
  readonly longestRandom: number;
  /** Powers of two beyond the longest, at which a few cheap cases are tried: where integers and blocks end. */
  readonly wide: readonly number[];
  /** Adds bit vectors past 2^32 bits. */
  readonly huge?: boolean;
}

export interface Plan extends Subject {
  readonly reach: Reach;
}

export interface Recipe {
  /** Unique in its input family, and stable. */
  readonly label: string | number;
  /** The length of its longest input. */
  readonly size: number;
  build(random: Random): readonly Episode[];
}

export interface InputFamily {
  readonly name: string;
  /** What its cases probe. */
  readonly note: string;
  /** Whether `--seed` changes its cases. */
  readonly seeded?: boolean;
  /** Kept whole when a slow adapter gets only a sample of the cases. */
  readonly essential?: boolean;
  recipes(plan: Plan): Iterable<Recipe>;
}
