// Suffix types, 64 positions at a time. The empty suffix plays the sentinel, so the last position is L.
import { wordOf } from "./arrays";
import { Level } from "./level";

/** Fills `level.lms`, and counts its ones. Reads up to 65 symbols past the text. */
export function markLms<T>(level: Level): u32 {
  const n = level.length;
  const lms = level.lms;
  let nextIsS: u64 = 0;
  for (let base = (n & ~63) as i32; base >= 0; base -= 64) {
    const beforeLast = n - 1 - base;
    const inText = (beforeLast as i32) < 0 ? 0 : beforeLast < 64 ? ((1 as u64) << beforeLast) - 1 : u64.MAX_VALUE;
    const types = typesOfWord<T>(level.text + base * sizeof<T>(), inText, nextIsS);
    store<u64>(wordOf(lms, base), types);
    nextIsS = types & 1;
  }
  let count: u32 = 0;
  let previousIsS: u64 = 1;
  for (let base: u32 = 0; base <= n; base += 64) {
    const types = load<u64>(wordOf(lms, base));
    const leftmost = types & ~((types << 1) | previousIsS);
    store<u64>(wordOf(lms, base), leftmost);
    count += popcnt(leftmost) as u32;
    previousIsS = types >> 63;
  }
  return count;
}

/** A one for each S position among 64. */
function typesOfWord<T>(symbols: usize, inText: u64, nextIsS: u64): u64 {
  let rises: u64 = 0;
  let stays: u64 = 0;
  for (let i: u32 = 0; i < 64; i += 16 / sizeof<T>()) {
    const here = v128.load(symbols + i * sizeof<T>());
    const next = v128.load(symbols + i * sizeof<T>(), sizeof<T>());
    rises |= (v128.bitmask<T>(v128.lt<T>(here, next)) as u64) << i;
    stays |= (v128.bitmask<T>(v128.eq<T>(here, next)) as u64) << i;
  }
  stays &= inText;
  let types = (rises & inText) | (stays & (nextIsS << 63));
  // A run of equal symbols takes the type of its end; each step carries that twice as far.
  for (let reach: u64 = 1; reach < 64; reach <<= 1) {
    types |= stays & (types >> reach);
    stays &= stays >> reach;
  }
  return types;
}
