import type { Random } from "fast-check";
import type { DTreeOptions } from "../../lemmas/domains/dtrees.js";
import type { Natural } from "../values/naturals.js";
import type { List } from "../values/values.js";

/** What the hypotheses ask of one variable, given the variables before it. */
export interface Wishes {
  // These rule values out, so each must follow from a hypothesis.
  among?: List;
  /** Bounds on a number, or on a list's length. */
  least?: Natural;
  most?: Natural;
  valid?: boolean;
  /** A function on numbers rises by at least so much at each. */
  leastStep?: number;
  containing?: List;
  wellFormed?: DTreeOptions["wellFormed"];
  balanced?: { readonly by: string; readonly context: "Red" | "Black"; readonly height: number };

  // These only shape the random values.
  likely?: unknown;
  /** What the hypotheses ask of a value of an own type. */
  keeps?: (value: unknown) => boolean;
  /** Draws a value from the rules of an inductive hypothesis, if it can. */
  derived?: (random: Random, size: number) => unknown;
  /** So many items or nodes are needed, and more may be. */
  room?: number;
  items?: List;
  /** The list has each of `items`. */
  exhausts?: boolean;
  distinct?: boolean;
  sorted?: boolean;
  /** How far a number usually goes that sets the size of a tree. */
  reach?: number;
}

/** What random values stay close to: statements fail at their own numbers, and where two variables nearly agree. */
export interface Landmarks {
  /** Whether lengths are to pass a number of the statement, and shapes and indices are to be extreme. */
  readonly aimed: boolean;
  /** The larger numbers that are written in the statement. */
  readonly literals: readonly Natural[];
  /** The numbers by which the statement takes remainders. */
  readonly moduli: readonly Natural[];
  /** Through how many functions or sets of an own type the value is reached. */
  readonly detours?: number;
  /** Whether numbers may be far larger than any list. */
  readonly huge: boolean;
  /** The earlier variables that are numbers, and the lengths of those that are lists. */
  readonly measures: () => readonly number[];
  /** The earlier variables of the same sort, and the items of earlier lists of it. */
  readonly peers: () => List;
  /** Each finds a value of the variable at which a comparison changes. */
  readonly crossings: readonly (() => number | undefined)[];
}

export const NO_LANDMARKS: Landmarks = {
  aimed: false,
  literals: [],
  moduli: [],
  huge: true,
  measures: () => [],
  peers: () => [],
  crossings: [],
};
