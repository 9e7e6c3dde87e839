// The spec names a node by its path or by its position in the bits, and a fast tree by its number.
import { NOT_OFFERED } from "../../../harness/index.js";
import type { OrdinalTree } from "../../../impl/index.js";
import { type Bits, drop, upt } from "../../../spec/prelude/index.js";
import { type Forest, findClose, type Path, type Tree, validPosition } from "../../../spec/trees/index.js";
import { cached } from "../../bits/subjects.js";
import type { Representation } from "./model.js";
import { asBits, type Builders, degreesOf } from "./structures.js";

type Offer<T> = T | typeof NOT_OFFERED;

/** A fast tree with the bits that it holds and the position of each node. */
interface Held<T> {
  readonly tree: T;
  readonly bits: Bits;
  readonly positions: readonly number[];
}

type Answer<T> = (v: number, held: Held<T>) => number;

/** Judged by the spec, so that an implementation cannot escape a lemma by refusing its input. */
const isDegreeSequence = (B: Bits): boolean => findClose([true, ...B], 1) === B.length + 1;

/** Asks a fast tree about nodes that are named as the spec names them. */
export class Translator<T extends OrdinalTree> {
  readonly ofTree: (t: Tree<unknown>) => Held<T>;
  private readonly ofBits: (B: Bits) => Held<T> | undefined;

  constructor({ fromBits, fromDegrees }: Builders<T>, { prefix, firstPosition }: Representation) {
    const held = (tree: T, bits: Bits): Held<T> => {
      const starts = upt(prefix.length, bits.length).filter((i) => !bits[i - 1]);
      return { tree, bits, positions: starts.map((i) => i + firstPosition) };
    };
    this.ofTree = cached((t: Tree<unknown>) => {
      const tree = fromDegrees(degreesOf(t));
      return held(tree, asBits(tree.toBits()));
    });
    this.ofBits = cached((B) => (isDegreeSequence(drop(prefix.length, B)) ? held(fromBits(B), B) : undefined));
  }

  /** The number that `p` leads to, or -1. */
  follow(t: Tree<unknown>, p: Path): number {
    const { tree } = this.ofTree(t);
    return p.reduce((v, i) => (v < 0 ? v : tree.child(v, i)), 0);
  }

  atPath(t: Tree<unknown>, p: Path, answer: Answer<T>): Offer<number> {
    return validPosition(t, p) ? answer(this.follow(t, p), this.ofTree(t)) : NOT_OFFERED;
  }

  atPosition(B: Bits, position: number, answer: Answer<T>): Offer<number> {
    const held = this.ofBits(B);
    return held?.positions.includes(position) ? answer(held.positions.indexOf(position), held) : NOT_OFFERED;
  }

  /** The position that a move leads to; 0 for no node, as the spec has it. */
  moved(B: Bits, position: number, move: (tree: T, v: number) => number): Offer<number> {
    return this.atPosition(B, position, (v, { tree, positions }) => positions[move(tree, v)] ?? 0);
  }

  /** The nodes of `t`, each at the number that the fast tree gives it. */
  numbered<A>(t: Tree<A>): Forest<A> {
    const { tree } = this.ofTree(t);
    const order: Tree<A>[] = [];
    const place = (node: Tree<A>, v: number): void => {
      order[v] = node;
      for (const [i, child] of node.children.entries()) place(child, tree.child(v, i));
    };
    place(t, 0);
    return order;
  }
}
