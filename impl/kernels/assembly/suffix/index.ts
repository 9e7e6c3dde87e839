/** Adds to `counts` how often each byte occurs. */
export function countBytes(text: usize, length: usize, counts: usize): void {
  for (let i: usize = 0; i < length; i++) {
    const count = slot(counts, load<u8>(text + i));
    store<i32>(count, load<i32>(count) + 1);
  }
}

// @inline
function slot(array: usize, i: i32): usize {
  return array + ((i as usize) << 2);
}
