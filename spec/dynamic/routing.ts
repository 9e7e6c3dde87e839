// How an update finds its leaf. The generic insertion and deletion take these as section variables.
import { monus } from "../prelude/index.js";
import type { Counts } from "./dtree.js";

export interface Routing {
  /** Whether position `i` lies to the left of a node with these counts. */
  readonly ltIndex: (i: number, d: Counts) => boolean;
  /** The position that `i` becomes in the right subtree. */
  readonly rightIndex: (i: number, d: Counts) => number;
}

/** `lt_index` (dynamic_redblack.v). */
export const ltIndex = (i: number, d: Counts): boolean => i < d[0];

/** `right_index` (dynamic_redblack.v). */
export const rightIndex = (i: number, d: Counts): number => monus(i, d[0]);
