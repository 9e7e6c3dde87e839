// A single select, where what counts is the length of the chain of steps and not their number.
import { beforeBlock, blockNear } from "./blocks";
import { entryOf } from "./tables";

/** `from + width` if the one with `k` ones below it lies at or past that position, and otherwise `from`. */
// @inline
function advanced(bits: u64, k: u64, from: u64, width: u64): u64 {
  return select<u64>(from + width, from, popcnt(bits << (64 - width - from)) <= k);
}

/** The position of the occurrence that has `k` others before it. There must be one. */
export function selectOne(words: usize, directory: usize, bit: u32, positions: usize, shift: u32, k: u32): u32 {
  const flip = bit - 1;
  const sample = positions + ((k >> shift) << 2);
  const first = load<u32>(sample);
  const next = load<u32>(sample, 4);
  // Occurrences mostly lie about evenly between two samples. Reading the bits there overlaps their cache miss with the
  // directory's; a read may trap, so no compiler drops it.
  const guess = first + (((((next - first) as u64) * (k & ((1 << shift) - 1))) >> shift) as u32);
  load<u8>(words + (guess >> 3));
  const block = blockNear(directory, flip, k, guess >> 8, first >> 8, next >> 8);
  const inBlock = k - beforeBlock(directory, block, flip);
  const counts = (0xc0804000 & flip) + (load<u32>(entryOf(directory, block), 4) ^ flip) - flip;
  const passed =
    u32(((counts >> 8) & 255) <= inBlock) + u32(((counts >> 16) & 255) <= inBlock) + u32(counts >> 24 <= inBlock);
  const quarter = (block << 2) + passed;
  const rest = (inBlock - ((counts >> (passed << 3)) & 255)) as u64;
  const bits = load<u64>(words + (quarter << 3)) ^ (flip as i32 as i64);
  const byte = advanced(bits, rest, advanced(bits, rest, advanced(bits, rest, 0, 32), 16), 8);
  const offset = advanced(bits, rest, advanced(bits, rest, advanced(bits, rest, byte, 4), 2), 1);
  return (quarter << 6) + (offset as u32);
}
