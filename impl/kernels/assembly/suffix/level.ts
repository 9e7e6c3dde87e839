/** One depth of the recursion. It lies in memory just before its bitmaps, and the next depth lies after them. */
@unmanaged
export class Level {
  /** Has the largest value of its type at position -1, so that position 0 induces nothing. */
  text: usize;
  length: u32;
  alphabetSize: u32;
  sa: usize;
  /** Room for an address for each symbol, and one more. Deeper levels overwrite it. */
  cursors: usize;
  /** The bucket sizes in unary: bit `start + c` is set for each symbol `c`, and for one past the last. */
  bounds: usize;
  /** A bit for each position, set where it is LMS. Naming leaves only those that the reduced text keeps. */
  lms: usize;
  lmsCount: u32;
  /** A bit for each LMS suffix in sorted order, set where the reduced text keeps it. */
  kept: usize;
  /** Room for sorting a group of so many suffixes by their keys. */
  items: usize;
  mostItems: u32;
}

export function levelAt(address: usize, text: usize, length: u32, sa: usize, cursors: usize): Level {
  const level = changetype<Level>(address);
  level.text = text;
  level.length = length;
  level.sa = sa;
  level.cursors = cursors;
  // Rounded up to a whole word.
  level.bounds = (address + offsetof<Level>() + 7) & ~7;
  return level;
}
