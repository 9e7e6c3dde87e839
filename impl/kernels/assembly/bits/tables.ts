// Reading the tables. `bit` is a constant at each inlined call, so the choices between ones and zeros compile away.

// @inline
export function itemAt(array: usize, i: u32): u32 {
  return load<u32>(array + ((i as usize) << 2));
}

// @inline
export function setItem(array: usize, i: u32, value: u32): void {
  store<u32>(array + ((i as usize) << 2), value);
}

// @inline
export function setAnswer(answers: usize, i: u32, value: f64): void {
  store<f64>(answers + ((i as usize) << 3), value);
}

/** Quarter `i` of the whole vector: 64 bits. */
// @inline
export function quarterAt(words: usize, i: u32): u64 {
  return load<u64>(words + ((i as usize) << 3));
}

// @inline
export function entryOf(directory: usize, block: u32): usize {
  return directory + ((block as usize) << 3);
}

/** The occurrences of `bit` before a block. */
// @inline
export function beforeBlock(directory: usize, block: u32, bit: bool): u32 {
  const ones = load<u32>(entryOf(directory, block));
  return bit ? ones : (block << 8) - ones;
}

/** Byte `q` counts the occurrences of `bit` in a block's first `q` quarters. */
// @inline
export function beforeQuarters(directory: usize, block: u32, bit: bool): u32 {
  const ones = load<u32>(entryOf(directory, block), 4);
  return bit ? ones : 0xc0804000 - ones;
}
