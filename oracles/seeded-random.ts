/** Repeatable 32-bit words: a Weyl sequence through a multiply-and-shift mixer, so that any seed serves. */
export function seededWords(seed: number): () => number {
  let state = seed | 0;
  return () => {
    state = (state + 0x9e3779b9) | 0;
    let word = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
    return (word ^ (word >>> 16)) >>> 0;
  };
}

/** Random choices that depend on a label alone, so that no case changes when another is added or left out. */
export class Random {
  private readonly next: () => number;

  constructor(label: string) {
    let hash = 0x811c9dc5;
    for (let i = 0; i < label.length; i++) hash = Math.imul(hash ^ label.charCodeAt(i), 0x01000193);
    this.next = seededWords(hash);
  }

  fraction(): number {
    return this.next() / 2 ** 32;
  }

  below(limit: number): number {
    return Math.floor(this.fraction() * limit);
  }

  between(low: number, high: number): number {
    return low + this.below(high - low + 1);
  }

  /** In `1..high`, with each order of magnitude as likely as another. */
  magnitude(high: number): number {
    return Math.floor((high + 1) ** this.fraction());
  }

  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  bits(length: number, density = 0.5): Uint8Array {
    const bits = new Uint8Array(length);
    for (let i = 0; i < length; i++) bits[i] = this.fraction() < density ? 1 : 0;
    return bits;
  }

  shuffled<T>(items: readonly T[]): T[] {
    const result = [...items];
    for (let i = 1; i < result.length; i++) {
      const j = this.below(i + 1);
      [result[i], result[j]] = [result[j], result[i]];
    }
    return result;
  }
}
