// Where few LMS suffixes share a name and those soon differ, comparing them outright is cheaper than the recursion.
// An allowance that grows with each suffix keeps that linear: once it is spent, the recursion takes over.
import { agreeingBytes, ENTRY } from "./arrays";

/** A comparison costs 1, and 1 more for each so many bytes that it reads. */
const BYTES_PER_UNIT: u32 = 64;

export const ALLOWANCE_PER_SUFFIX: i32 = 3;

/** None for the shortest texts, where nothing is to be gained. */
// @inline
export function firstAllowance(count: u32): i32 {
  return count >> 6;
}

/** Inserts the position in `slot` among the sorted ones from `first` up to it. Gives the allowance left, or 0. */
export function insertTie<T>(text: usize, length: u32, first: usize, slot: usize, allowance: i32): i32 {
  const position = load<u32>(slot);
  const suffix = text + position * sizeof<T>();
  for (; slot > first; slot -= ENTRY) {
    const other = load<u32>(slot - ENTRY);
    const rival = text + other * sizeof<T>();
    const bytes = (length - max(position, other)) * sizeof<T>();
    const agreeing = agreeingBytes(suffix, rival, bytes);
    allowance -= 1 + agreeing / BYTES_PER_UNIT;
    if (allowance <= 0) return 0;
    const offset = agreeing & ~(sizeof<T>() - 1);
    if (agreeing === bytes ? other > position : load<T>(rival + offset) < load<T>(suffix + offset)) break;
    store<u32>(slot, other);
    store<u32>(slot - ENTRY, position);
  }
  return allowance;
}
