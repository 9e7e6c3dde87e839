// Finding the block that holds an occurrence.
import { entryOf } from "./tables";

/** The occurrences before a block. `flip` is 0 for ones, and all ones for zeros. */
// @inline
export function beforeBlock(directory: usize, block: u32, flip: u32): u32 {
  return ((block << 8) & flip) + (load<u32>(entryOf(directory, block)) ^ flip) - flip;
}

/** The ones before each of four blocks. */
// @inline
function fourEntries(entry: usize): v128 {
  return i32x4.shuffle(v128.load(entry), v128.load(entry, 16), 0, 2, 4, 6);
}

/**
 * The block of occurrence `k`, which is at most `reach` blocks after `first`.
 * It may read eight entries past the directory, and ignores them.
 */
// @inline
export function blockOf(directory: usize, flip: u32, k: u32, first: u32, reach: u32): u32 {
  let block = first;
  let left = reach;
  // Samples lie within eight blocks of each other unless the occurrences are sparse.
  while (left > 8) {
    const half = left >> 1;
    block += select<u32>(half, 0, beforeBlock(directory, block + half, flip) <= k);
    left -= half;
  }
  // k less the occurrences before each of the next eight blocks. These are close to k, so the signs compare them.
  const flips = i32x4.splat(flip);
  const base = i32x4.splat(k - ((block << 8) & flip) + flip);
  const entry = entryOf(directory, block);
  const near = i32x4.add(v128.and(i32x4(256, 512, 768, 1024), flips), v128.xor(fourEntries(entry + 8), flips));
  const far = i32x4.add(v128.and(i32x4(1280, 1536, 1792, 2048), flips), v128.xor(fourEntries(entry + 40), flips));
  const after = i32x4.bitmask(i32x4.sub(base, near)) | (i32x4.bitmask(i32x4.sub(base, far)) << 4);
  return block + ctz(after | (1 << left));
}

/** The block of occurrence `k`, among `first..last`. It is quickest where that is `guess` or a neighbour. */
// @inline
export function blockNear(directory: usize, flip: u32, k: u32, guess: u32, first: u32, last: u32): u32 {
  const from = guess - u32(guess > first);
  const flips = i32x4.splat(flip);
  const base = i32x4.splat(k - ((from << 8) & flip) + flip);
  const before = i32x4.add(
    v128.and(i32x4(0, 256, 512, 768), flips),
    v128.xor(fourEntries(entryOf(directory, from)), flips),
  );
  const passed = ctz(i32x4.bitmask(i32x4.sub(base, before)) | (2 << min(last - from, 3)));
  return (passed & 3) === 0 ? searchedBlock(directory, flip, k, first, last - first) : from + passed - 1;
}

function searchedBlock(directory: usize, flip: u32, k: u32, first: u32, reach: u32): u32 {
  return blockOf(directory, flip, k, first, reach);
}
