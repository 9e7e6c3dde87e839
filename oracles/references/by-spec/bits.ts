// The same questions as the references answer, put to the spec. It judges small cases; lemmas tie the two together.
import { deleteAt, insert1, pred, rank, select, succ } from "../../../spec/bits/index.js";
import { type Bits, drop, iota, listUpdate, take } from "../../../spec/prelude/index.js";
import type { BitAnswers } from "../bits.js";
import type { EditableBits } from "../editable-bits.js";
import type { Items } from "../repeats.js";
import type { SymbolAnswers } from "../symbols.js";

export const asBits = (items: Items): Bits => Array.from(items, (item) => item === 1);
export const asItems = (bits: Bits): Uint8Array => Uint8Array.from(bits, Number);

/** The spec counts positions from 1, and gives 0 or size + 1 for none. */
export const fromZero = (position: number, s: Bits): number => (position > s.length ? -1 : position - 1);

export function specBits(items: Items): BitAnswers {
  const s = asBits(items);
  return {
    length: s.length,
    access: (i) => Number(s[i]),
    rank: (bit, i) => rank(bit === 1, i, s),
    // The spec counts both occurrences and positions from 1.
    select: (bit, k) => select(bit === 1, k + 1, s) - 1,
    pred: (bit, i) => fromZero(pred(bit === 1, s, i + 1), s),
    succ: (bit, i) => fromZero(succ(bit === 1, s, i + 1), s),
    positions: (bit) => iota(1, rank(bit === 1, s.length, s)).map((k) => select(bit === 1, k, s) - 1),
    word: (i, w) => asItems(take(w, drop(i, s))),
  };
}

export class SpecEditableBits implements EditableBits {
  private s: Bits;

  constructor(items: Items) {
    this.s = asBits(items);
  }

  get length(): number {
    return this.s.length;
  }

  bits(): Uint8Array {
    return asItems(this.s);
  }

  insert(i: number, bit: number): void {
    this.s = insert1(this.s, bit === 1, i);
  }

  delete(i: number): void {
    this.s = deleteAt(this.s, i);
  }

  set(i: number, bit: number): void {
    this.s = listUpdate(this.s, i, bit === 1);
  }

  truncate(n: number): void {
    this.s = take(n, this.s);
  }
}

export function specSymbols(items: Items): SymbolAnswers {
  const s = [...items];
  return { rank: (c, i) => rank(c, i, s), select: (c, k) => select(c, k + 1, s) - 1 };
}
