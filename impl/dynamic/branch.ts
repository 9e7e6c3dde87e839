import { divided, narrowest, occurrences, type Part } from "./part.js";

/** An inner node. Its children are all leaves or all branches, each at most `childWidth` wide. */
export class Branch implements Part {
  length = 0;
  ones = 0;

  constructor(
    readonly children: Part[],
    readonly childWidth: number,
  ) {
    for (const child of children) {
      this.length += child.length;
      this.ones += child.ones;
    }
  }

  get width(): number {
    return this.children.length;
  }

  access(i: number): boolean {
    const { children } = this;
    let c = 0;
    while (i >= children[c].length) i -= children[c++].length;
    return children[c].access(i);
  }

  rank(i: number): number {
    const { children } = this;
    let c = 0;
    let ones = 0;
    for (; i > children[c].length; c++) {
      i -= children[c].length;
      ones += children[c].ones;
    }
    return ones + children[c].rank(i);
  }

  select(bit: number, k: number): number {
    const { children } = this;
    let c = 0;
    let start = 0;
    for (; k >= occurrences(children[c], bit); c++) {
      k -= occurrences(children[c], bit);
      start += children[c].length;
    }
    return start + children[c].select(bit, k);
  }

  set(i: number, bit: number): number {
    const { children } = this;
    let c = 0;
    while (i >= children[c].length) i -= children[c++].length;
    const change = children[c].set(i, bit);
    this.ones += change;
    return change;
  }

  insert(i: number, bit: number): void {
    const { children, childWidth } = this;
    let c = 0;
    while (i > children[c].length) i -= children[c++].length;
    children[c].insert(i, bit);
    this.length++;
    this.ones += bit;
    if (children[c].width > childWidth) children.splice(c, 1, ...divided(children[c], childWidth));
  }

  delete(i: number): number {
    const { children, childWidth } = this;
    let c = 0;
    while (i >= children[c].length) i -= children[c++].length;
    const bit = children[c].delete(i);
    this.length--;
    this.ones -= bit;
    if (children[c].width < narrowest(childWidth)) this.refill(c);
    return bit;
  }

  slice(from: number, to: number): Branch {
    return new Branch(this.children.slice(from, to), this.childWidth);
  }

  joined(next: Branch): Branch {
    return new Branch(this.children.concat(next.children), this.childWidth);
  }

  /** Pools a narrow child with a sibling. They merge if one part can hold both, and else share the items equally. */
  private refill(c: number): void {
    const { children, childWidth } = this;
    const first = Math.max(c - 1, 0);
    children.splice(first, 2, ...divided(children[first].joined(children[first + 1]), childWidth));
  }
}
