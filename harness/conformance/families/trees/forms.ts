// Conversions between the forms of a tree. Its usual form here is the child counts in pre-order.
import type { Items } from "../../../../oracles/references/repeats.js";
import {
  degreesFromParents,
  ENCODING_PREFIX,
  parentsOf,
  type TreeEncoding,
} from "../../../../oracles/references/trees.js";
import { InputError } from "../../../support/input-error.js";

/** Takes out nodes `from..to-1` in pre-order. Their children go to the nearest ancestor left, or to the new root. */
export function withoutNodes(degrees: Items, from: number, to: number): number[] {
  const parents = parentsOf(degrees);
  const heirs = new Int32Array(degrees.length);
  const left: number[] = [];
  for (let v = 0; v < degrees.length; v++) {
    const parent = v === 0 ? 0 : heirs[parents[v]];
    const stays = v < from || v >= to;
    heirs[v] = stays ? left.length : parent;
    if (stays && left.length > 0) left[parent]++;
    if (stays) left.push(0);
  }
  return left;
}

/** Whether these are a tree's child counts; the test is the same for pre-order and level order. */
export function describesTree(degrees: Items): boolean {
  let openPlaces = 1;
  for (const degree of degrees) {
    if (openPlaces === 0) return false;
    openPlaces += degree - 1;
  }
  return openPlaces === 0;
}

function degreesFromParentheses(bits: Uint8Array): number[] {
  const [degrees, open]: number[][] = [[], []];
  for (const [i, bit] of bits.entries()) {
    if (open.length === 0 && (i > 0 || bit === 0)) break;
    if (bit === 1 && i > 0) degrees[open[open.length - 1]]++;
    if (bit === 1) open.push(degrees.push(0) - 1);
    else open.pop();
  }
  if (bits.length > 0 && open.length === 0 && 2 * degrees.length === bits.length) return degrees;
  throw new InputError("these bits are not the balanced parentheses of one tree");
}

export function degreesFromEncoding(encoding: TreeEncoding, bits: Uint8Array): number[] {
  if (encoding === "bp") return degreesFromParentheses(bits);
  const prefix = ENCODING_PREFIX[encoding];
  const counts = [0];
  for (const bit of bits.subarray(prefix.length)) {
    if (bit === 1) counts[counts.length - 1]++;
    else counts.push(0);
  }
  if (prefix.some((bit, i) => bits[i] !== bit) || counts.pop() !== 0 || !describesTree(counts)) {
    throw new InputError(`these bits are not the ${encoding.toUpperCase()} of a tree`);
  }
  if (encoding === "dfuds") return counts;
  return degreesFromParents([-1, ...counts.flatMap((count, v) => new Array<number>(count).fill(v))]);
}
