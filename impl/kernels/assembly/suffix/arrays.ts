// Arrays are bare addresses: of 32-bit entries, of symbols of type T, or of bits in 64-bit words.

export const ENTRY: u32 = 4;
export const VECTOR: u32 = 16;

/** The sign bit of an entry is a mark, whose meaning each phase gives. */
export const POSITION_MASK: u32 = 0x7fffffff;

// @inline
export function slotOf(array: usize, i: u32): usize {
  return array + i * ENTRY;
}

// @inline
export function symbolAt<T>(text: usize, position: u32): u32 {
  return load<T>(text + position * sizeof<T>());
}

// @inline
export function clearEntries(array: usize, count: u32): void {
  memory.fill(array, 0, count * ENTRY);
}

/** The bytes of the words that hold bits `0..last`. */
// @inline
export function bitmapBytes(last: u32): usize {
  return ((last >> 6) + 1) << 3;
}

// @inline
export function wordOf(bitmap: usize, bit: u32): usize {
  return bitmap + ((bit >> 6) << 3);
}

// @inline
export function bitAt(bitmap: usize, bit: u32): u32 {
  return ((load<u64>(wordOf(bitmap, bit)) >> (bit as u64)) as u32) & 1;
}

/** Flips a bit where `flip` is 1, without a branch. */
// @inline
export function flipBit(bitmap: usize, bit: u32, flip: u32): void {
  const word = wordOf(bitmap, bit);
  store<u64>(word, load<u64>(word) ^ ((flip as u64) << (bit as u64)));
}

/** Writes the positions of the ones among bits `0..last` to `out`. */
export function listOnes(bitmap: usize, last: u32, out: usize): void {
  for (let base: u32 = 0; base <= last; base += 64) {
    for (let bits = load<u64>(wordOf(bitmap, base)); bits !== 0; bits &= bits - 1) {
      store<u32>(out, base + (ctz(bits) as u32));
      out += ENTRY;
    }
  }
}

/** A bit for each of the 16 bytes, set where they are equal. */
// @inline
export function equalBytes(a: v128, b: v128): i32 {
  return i8x16.bitmask(i8x16.eq(a, b));
}

/** How many of the first `bytes` bytes at `a` and `b` agree before one differs. Reads up to 16 more. */
// @inline
export function agreeingBytes(a: usize, b: usize, bytes: u32): u32 {
  let agreeing: u32 = 0;
  let more: u32;
  do {
    more = ctz(~equalBytes(v128.load(a + agreeing), v128.load(b + agreeing)));
    agreeing += more;
  } while ((more >> 4) & u32(agreeing < bytes));
  return min(agreeing, bytes);
}
