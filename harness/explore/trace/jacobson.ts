// Jacobson's two directories for a bit string, and one rank looked up in them.
import { firstLevelDir, jacobsonRank, rank, rankInitParam, secondLevelDir } from "../../../spec/bits/index.js";
import { div, drop } from "../../../spec/prelude/index.js";
import { bitString } from "../../lemmas/values/show.js";
import { InputError } from "../../support/input-error.js";
import { checkSize, MOST_BITS } from "./limits.js";
import { readBits } from "./read-bits.js";
import { type JacobsonTrace, stamp } from "./result.js";

export interface JacobsonOptions {
  /** The bit to count. Default 1. */
  readonly bit?: 0 | 1;
  /** Bits in a small block. Default: the rank paper's, one more than the binary digits of the length. */
  readonly sz2?: number;
  /** Small blocks in a big block, with the same default. */
  readonly k?: number;
  /** The position to look up. Default: the end. */
  readonly rank?: number;
}

export function traceJacobson(written: string, options: JacobsonOptions = {}): JacobsonTrace {
  const s = readBits(written);
  checkSize(s.length, MOST_BITS, "bits");
  const { sz2p, kp } = rankInitParam(s.length);
  const { bit = 1, sz2 = sz2p + 1, k = kp + 1, rank: i = s.length } = options;
  if (i > s.length) throw new InputError(`--rank ${i} is past the end of the ${s.length} bits`);
  const b = bit === 1;
  const firstLevel = firstLevelDir(b, k * sz2, s);
  const secondLevel = secondLevelDir(b, sz2, k, s);
  // No entry is kept for a start, where the count is 0.
  const big = div(i, k * sz2);
  const first = [0, ...firstLevel][big];
  const second = [0, ...secondLevel[big]][div(i, sz2) % k];
  const counted = rank(b, i % sz2, drop(i - (i % sz2), s));
  const lookup = { i, first, second, counted, rank: jacobsonRank(b, sz2, k, i, s) };
  return { ...stamp("jacobson"), bits: bitString(s), bit, sz2, k, firstLevel, secondLevel, lookup };
}
