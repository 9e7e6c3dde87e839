import type { DTreeOptions } from "../../lemmas/domains/dtrees.js";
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
  /** A function on numbers rises by at least so much at each. */
  leastStep?: number;
  containing?: List;
  wellFormed?: DTreeOptions["wellFormed"];
  balanced?: { readonly by: string; readonly context: "Red" | "Black"; readonly height: number };

  // These only shape the random values.
  likely?: unknown;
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
