/** A subtree of the B+ tree. Nothing here checks its arguments, and a bit is 0 or 1. */
export interface Part {
  readonly length: number;
  readonly ones: number;
  /** How many items it holds itself: bits in a leaf, children in a branch. */
  readonly width: number;
  access(i: number): boolean;
  rank(i: number): number;
  /** The position of the `bit` that has `k` like it before it, which must exist. */
  select(bit: number, k: number): number;
  /** Gives the change in the number of ones. */
  set(i: number, bit: number): number;
  /** May leave this part one item too wide, for its parent to repair. */
  insert(i: number, bit: number): void;
  /** Gives the bit. May leave this part one item too narrow, for its parent to repair. */
  delete(i: number): number;
  /** A part that holds the items `from..to - 1`. */
  slice(from: number, to: number): Part;
  /** A part that holds these items and then those of the next sibling. */
  joined(next: Part): Part;
}

/** Under a half, so that a part which has just split is far from merging again. */
export const narrowest = (widest: number): number => Math.ceil(widest * 0.4);

/** Cuts a part into the fewest equal pieces that are no wider than `widest`. */
export function divided(part: Part, widest: number): Part[] {
  const { width } = part;
  if (width <= widest) return [part];
  const pieces = Math.ceil(width / widest);
  const [each, longer] = [Math.floor(width / pieces), width % pieces];
  const start = (piece: number): number => piece * each + Math.min(piece, longer);
  return Array.from({ length: pieces }, (_, piece) => part.slice(start(piece), start(piece + 1)));
}
