// Addressing the tables.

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

// @inline
export function entryOf(directory: usize, block: u32): usize {
  return directory + ((block as usize) << 3);
}
