// Four selects at once, one in each 32-bit lane of a vector, with no branch and no table.

/** Times this, a lane's low byte fills the lane; and the lane's bytes become their running totals. */
// @inline
function eachByte(): v128 {
  return i32x4.splat(0x01010101);
}

/** How many of each lane's four bytes are at most `limit`. */
// @inline
export function bytesAtMost(bytes: v128, limit: v128): v128 {
  const passed = i8x16.le_u(bytes, i32x4.mul(limit, eachByte()));
  return i32x4.shr_u(i32x4.mul(v128.and(passed, eachByte()), eachByte()), 24);
}

/** Byte `index` of each lane. */
// @inline
export function byteAt(bytes: v128, index: v128): v128 {
  return i8x16.swizzle(bytes, i32x4.add(index, i32x4(0x80808000, 0x80808004, 0x80808008, 0x8080800c)));
}

/** Byte `j` counts the ones in a lane's bytes `0..j`. */
// @inline
function runningOnes(words: v128): v128 {
  return i32x4.mul(i8x16.popcnt(words), eachByte());
}

/** The answer is the number of prefixes that hold at most `k` ones. */
// @inline
function selectInByte(byte: v128, k: v128): v128 {
  const copies = i32x4.mul(byte, eachByte());
  const shortPrefixes = i8x16.popcnt(v128.and(copies, i32x4.splat(0x0f070301)));
  const longPrefixes = i8x16.popcnt(v128.and(copies, i32x4.splat(0xff7f3f1f)));
  return i32x4.add(bytesAtMost(shortPrefixes, k), bytesAtMost(longPrefixes, k));
}

// @inline
function selectInWord(word: v128, k: v128): v128 {
  const totals = runningOnes(word);
  const index = bytesAtMost(totals, k);
  const rest = i32x4.sub(k, byteAt(i32x4.shl(totals, 8), index));
  return i32x4.add(i32x4.shl(index, 3), selectInByte(byteAt(word, index), rest));
}

/** The position of the one that has `k` ones below it, among the 64 bits of `low` and `high`. */
// @inline
export function selectInQuarter(low: v128, high: v128, k: v128): v128 {
  const inLow = i32x4.shr_u(runningOnes(low), 24);
  const staysLow = i32x4.gt_s(inLow, k);
  const inWord = selectInWord(v128.bitselect(low, high, staysLow), i32x4.sub(k, v128.andnot(inLow, staysLow)));
  return i32x4.add(v128.andnot(i32x4.splat(32), staysLow), inWord);
}
