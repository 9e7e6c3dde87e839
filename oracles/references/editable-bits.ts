// Updates of a bit sequence, on one plain array.

export interface EditableBits {
  readonly length: number;
  /** The bits as they stand, valid until the next update. */
  bits(): Uint8Array;
  insert(i: number, bit: number): void;
  delete(i: number): void;
  set(i: number, bit: number): void;
  /** Keeps the first `n` bits. */
  truncate(n: number): void;
}

export class ReferenceEditableBits implements EditableBits {
  length: number;
  private store: Uint8Array;

  constructor(bits: Uint8Array) {
    this.length = bits.length;
    this.store = bits.slice();
  }

  bits(): Uint8Array {
    return this.store.subarray(0, this.length);
  }

  insert(i: number, bit: number): void {
    if (this.length === this.store.length) {
      const larger = new Uint8Array(2 * this.length + 1);
      larger.set(this.store);
      this.store = larger;
    }
    this.store.copyWithin(i + 1, i, this.length++);
    this.store[i] = bit;
  }

  delete(i: number): void {
    this.store.copyWithin(i, i + 1, this.length--);
  }

  set(i: number, bit: number): void {
    this.store[i] = bit;
  }

  truncate(n: number): void {
    this.length = n;
  }
}
