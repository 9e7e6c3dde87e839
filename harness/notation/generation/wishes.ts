import type { DTreeOptions } from "../../domains/dtrees.js";
import type { Natural } from "../evaluation/naturals.js";
import type { List } from "../evaluation/values.js";

/** What the hypotheses ask of one variable, given the variables before it. */
export interface Wishes {
  // These rule values out, so each must follow from a hypothesis.
  among?: List;
  /** Bounds on a number, or on a list's length. */
  least?: Natural;
  most?: Natural;
  valid?: boolean;
  containing?: List;
  wellFormed?: DTreeOptions["wellFormed"];
  balanced?: { readonly by: string; readonly context: "Red" | "Black"; readonly height: number };

  // These only shape the random values.
  likely?: unknown;
  items?: List;
  /** The list has each of `items`. */
  exhausts?: boolean;
  distinct?: boolean;
  sorted?: boolean;
  /** How far a number usually goes that sets the size of a tree. */
  reach?: number;
}

/** What random values stay close to. */
export interface Landmarks {
  /** The numbers written in the statement. */
  readonly literals: readonly Natural[];
  /** The earlier variables that are numbers, and the lengths of those that are lists. */
  readonly measures: readonly number[];
  /** The earlier variables of the same sort, and the items of earlier lists of it. */
  readonly peers: List;
  /** Whether numbers may be far larger than any list. */
  readonly huge: boolean;
}

export const NO_LANDMARKS: Landmarks = { literals: [], measures: [], peers: [], huge: false };
