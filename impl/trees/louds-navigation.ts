import type { RankSelect } from "../bits/rank-select.js";
import { checkIndex, checkNatural } from "../guards.js";
import { unpacked } from "./encoding.js";
import { NO_NODE, type OrdinalTree } from "./ordinal-tree.js";

/**
 * LOUDS navigation over any bit vector. Nodes are numbered in level order, so zero number `v` ends the description of
 * node `v`, and one number `v - 1` is the edge to it. A selected bit's position gives the other bit's rank for free.
 */
export abstract class LoudsNavigation<Bits extends RankSelect> implements OrdinalTree {
  protected constructor(protected readonly bits: Bits) {}

  abstract get byteLength(): number;

  get nodeCount(): number {
    return (this.bits.length + 1) / 2;
  }

  degree(v: number): number {
    checkIndex("node", v, this.nodeCount);
    const start = this.startOf(v);
    return this.endOf(start, v) - start;
  }

  child(v: number, i: number): number {
    checkIndex("node", v, this.nodeCount);
    checkNatural("child index", i);
    const start = this.startOf(v);
    return this.hasChild(start, v, i) ? start + i + 1 - v : NO_NODE;
  }

  parent(v: number): number {
    checkIndex("node", v, this.nodeCount);
    return v === 0 ? NO_NODE : this.edgeTo(v) - (v - 1);
  }

  childRank(v: number): number {
    const parent = this.parent(v);
    return parent === NO_NODE ? NO_NODE : v + parent - 1 - this.startOf(parent);
  }

  nextSibling(v: number): number {
    checkIndex("node", v, this.nodeCount);
    return v > 0 && this.bits.access(this.edgeTo(v) + 1) ? v + 1 : NO_NODE;
  }

  previousSibling(v: number): number {
    checkIndex("node", v, this.nodeCount);
    return v > 1 && this.bits.access(this.edgeTo(v) - 1) ? v - 1 : NO_NODE;
  }

  toBits(): Uint8Array {
    return unpacked(this.bits.length, (i) => this.bits.access(i));
  }

  /** Where the description of `v` starts. */
  protected startOf(v: number): number {
    return v === 0 ? 0 : this.bits.select0(v - 1) + 1;
  }

  /** The zero that ends the description of `v`, which begins at `start`. */
  protected endOf(_start: number, v: number): number {
    return this.bits.select0(v);
  }

  /** The child exists unless a zero came first. A rank tells that sooner than a search for the zero. */
  private hasChild(start: number, v: number, i: number): boolean {
    const past = start + i + 1;
    return past < this.bits.length && this.bits.rank0(past) === v;
  }

  /** The one that stands for `v` in its parent's description. */
  protected edgeTo(v: number): number {
    return this.bits.select1(v - 1);
  }
}
