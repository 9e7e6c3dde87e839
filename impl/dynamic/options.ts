import { checkBetween, described } from "../guards.js";

/** The sizes of the tree's nodes. Small ones make a few bits split, borrow and merge. */
export interface DynamicBitVectorOptions {
  /** The most bits in a leaf, from 1 to 2^20. Default 16384. Smaller leaves are faster and take more memory. */
  readonly leafBits?: number;
  /** The most children of an inner node, from 3 to 1024. Default 32. */
  readonly fanout?: number;
}

export type NodeSizes = Required<DynamicBitVectorOptions>;

export function nodeSizes(options: DynamicBitVectorOptions): NodeSizes {
  if (Object(options) !== options) throw new TypeError(`options must be an object, not ${described(options)}`);
  const { leafBits = 16384, fanout = 32, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new TypeError(`unknown option ${described(unknown)}; there are leafBits and fanout`);
  checkBetween("leafBits", leafBits, 1, 2 ** 20);
  checkBetween("fanout", fanout, 3, 1024);
  return { leafBits, fanout };
}
