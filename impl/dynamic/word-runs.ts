// The loops over a leaf's words, where a dynamic vector spends its time.

/** The ones in the words `from..to - 1`, which are at most 31, so that the counts of their bytes can be added up as they are. */
export function onesIn(words: Uint32Array, from: number, to: number): number {
  let bytes = 0;
  for (let w = from; w < to; w++) {
    const word = words[w] | 0;
    const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
    const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    bytes = (bytes + ((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f)) | 0;
  }
  return Math.imul((bytes & 0x00ff00ff) + ((bytes >>> 8) & 0x00ff00ff), 0x00010001) >>> 16;
}

/** Moves the bits of the words `first..last` one place up. The top bit of `below` comes in. */
export function shiftUp(words: Uint32Array, first: number, last: number, below: number): void {
  let w = first;
  // Four at a time, since V8 checks the array and the stack anew in each turn.
  for (; w + 3 <= last; w += 4) {
    const a = words[w] | 0;
    const b = words[(w + 1) | 0] | 0;
    const c = words[(w + 2) | 0] | 0;
    const d = words[(w + 3) | 0] | 0;
    words[w] = (a << 1) | (below >>> 31);
    words[(w + 1) | 0] = (b << 1) | (a >>> 31);
    words[(w + 2) | 0] = (c << 1) | (b >>> 31);
    words[(w + 3) | 0] = (d << 1) | (c >>> 31);
    below = d;
  }
  for (; w <= last; w++) {
    const word = words[w] | 0;
    words[w] = (word << 1) | (below >>> 31);
    below = word;
  }
}

/** Moves the bits of the words `last` down to `first` one place down. Gives a word whose lowest bit is the one that left. */
export function shiftDown(words: Uint32Array, last: number, first: number): number {
  let above = 0;
  let w = last;
  for (; w - 3 >= first; w -= 4) {
    const a = words[w] | 0;
    const b = words[(w - 1) | 0] | 0;
    const c = words[(w - 2) | 0] | 0;
    const d = words[(w - 3) | 0] | 0;
    words[w] = (a >>> 1) | (above << 31);
    words[(w - 1) | 0] = (b >>> 1) | (a << 31);
    words[(w - 2) | 0] = (c >>> 1) | (b << 31);
    words[(w - 3) | 0] = (d >>> 1) | (c << 31);
    above = d;
  }
  for (; w >= first; w--) {
    const word = words[w] | 0;
    words[w] = (word >>> 1) | (above << 31);
    above = word;
  }
  return above;
}
