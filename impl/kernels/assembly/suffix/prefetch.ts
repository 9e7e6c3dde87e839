// WebAssembly has no prefetch, and the processor overlaps only the cache misses that lie within some hundred instructions.
// So before a block of work, a loop that does nothing else reads what the work will need. It takes two instructions a
// read. A read may trap, so no compiler drops it.
import { ENTRY, POSITION_MASK, VECTOR } from "./arrays";
import { BLOCK_BYTES } from "./lists";

const TURN = 4 * VECTOR;
const ADDRESSES = memory.data(BLOCK_BYTES + TURN, 16);

// @inline
function readFour(list: usize): void {
  load<u8>(load<usize>(list));
  load<u8>(load<usize>(list, ENTRY));
  load<u8>(load<usize>(list, 2 * ENTRY));
  load<u8>(load<usize>(list, 3 * ENTRY));
}

/** Reads `base + ((index & mask) << shift)` for each index in a list, which is at most a block long. */
function readAll(base: usize, indices: usize, bytes: usize, mask: u32, shift: u32): void {
  for (let at: usize = 0; at < bytes; at += VECTOR) {
    const offsets = i32x4.shl(v128.and(v128.load(indices + at), i32x4.splat(mask)), shift);
    v128.store(at, i32x4.add(i32x4.splat(base as u32), offsets), ADDRESSES);
  }
  for (let at = bytes; at < bytes + TURN; at += VECTOR) v128.store(at, i32x4.splat(0), ADDRESSES);
  for (let list = ADDRESSES; list < ADDRESSES + bytes; list += TURN) {
    readFour(list);
    readFour(list + VECTOR);
    readFour(list + 2 * VECTOR);
    readFour(list + 3 * VECTOR);
  }
}

/** The items of an array that a list of entries names. Their marks are ignored. */
// @inline
export function prefetch<T>(array: usize, entries: usize, bytes: usize): void {
  readAll(array, entries, bytes, POSITION_MASK, alignof<T>());
}

// @inline
export function prefetchAddresses(list: usize, bytes: usize): void {
  readAll(0, list, bytes, u32.MAX_VALUE, 0);
}
