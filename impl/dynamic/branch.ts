import { divided, narrowest, type Part } from "./part.js";

const total = (counts: readonly number[]): number => counts.reduce((sum, count) => sum + count, 0);

/** An inner node. Its children are all leaves or all branches, each at most `childWidth` wide. */
export class Branch implements Part {
  /** Copies of each child's `length` and `ones`, so that a search loads only the child that it enters. */
  readonly childLengths: number[];
  readonly childOnes: number[];
  length: number;
  ones: number;

  constructor(
    readonly children: Part[],
    readonly childWidth: number,
  ) {
    this.childLengths = children.map((child) => child.length);
    this.childOnes = children.map((child) => child.ones);
    this.length = total(this.childLengths);
    this.ones = total(this.childOnes);
  }

  get width(): number {
    return this.children.length;
  }

  access(i: number): boolean {
    const { childLengths } = this;
    let c = 0;
    while (i >= childLengths[c]) i -= childLengths[c++];
    return this.children[c].access(i);
  }

  rank(i: number): number {
    const { childLengths, childOnes } = this;
    let c = 0;
    let ones = 0;
    for (; i > childLengths[c]; c++) {
      i -= childLengths[c];
      ones += childOnes[c];
    }
    return ones + this.children[c].rank(i);
  }

  select(bit: number, k: number): number {
    let c = 0;
    let start = 0;
    for (; k >= this.occurrences(c, bit); c++) {
      k -= this.occurrences(c, bit);
      start += this.childLengths[c];
    }
    return start + this.children[c].select(bit, k);
  }

  set(i: number, bit: number): number {
    const { childLengths } = this;
    let c = 0;
    while (i >= childLengths[c]) i -= childLengths[c++];
    const change = this.children[c].set(i, bit);
    this.count(c, 0, change);
    return change;
  }

  insert(i: number, bit: number): void {
    const { childLengths } = this;
    let c = 0;
    while (i > childLengths[c]) i -= childLengths[c++];
    const child = this.children[c];
    child.insert(i, bit);
    this.count(c, 1, bit);
    if (child.width > this.childWidth) this.replace(c, 1, child);
  }

  delete(i: number): number {
    const { children, childLengths } = this;
    let c = 0;
    while (i >= childLengths[c]) i -= childLengths[c++];
    const bit = children[c].delete(i);
    this.count(c, -1, 0 - bit);
    if (children[c].width < narrowest(this.childWidth)) {
      // Pooled with a sibling, it merges if one part can hold both, and else borrows until the two are level.
      const first = Math.max(c - 1, 0);
      this.replace(first, 2, children[first].joined(children[first + 1]));
    }
    return bit;
  }

  slice(from: number, to: number): Branch {
    return new Branch(this.children.slice(from, to), this.childWidth);
  }

  joined(next: Branch): Branch {
    return new Branch(this.children.concat(next.children), this.childWidth);
  }

  private occurrences(c: number, bit: number): number {
    return bit === 1 ? this.childOnes[c] : this.childLengths[c] - this.childOnes[c];
  }

  /** Notes that child `c` gained so many bits and ones. */
  private count(c: number, bits: number, ones: number): void {
    this.childLengths[c] += bits;
    this.childOnes[c] += ones;
    this.length += bits;
    this.ones += ones;
  }

  /** Puts `pooled`, divided if it is too wide, in place of the `count` children whose bits it holds. */
  private replace(first: number, count: number, pooled: Part): void {
    const parts = divided(pooled, this.childWidth);
    this.children.splice(first, count, ...parts);
    this.childLengths.splice(first, count, ...parts.map((part) => part.length));
    this.childOnes.splice(first, count, ...parts.map((part) => part.ones));
  }
}
