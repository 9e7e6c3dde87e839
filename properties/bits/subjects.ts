// The implementations, behind the spec's signatures. Each answers for bits within its own domain, and leaves the rest.

import { type Implementation, NOT_OFFERED, theory } from "../../harness/index.js";
import type { Theory } from "../../harness/lemmas/engine/lemma.js";
import { BitString, BitVector, JacobsonRank, type RankSelect } from "../../impl/bits/index.js";
import { DynamicBitVector } from "../../impl/dynamic/index.js";
import * as spec from "../../spec/bits/index.js";
import type { Bits } from "../../spec/prelude/index.js";
import type { Item, Items } from "./generators.js";

interface Operations {
  rank(b: Item, i: number, s: Items): number;
  rankAsCardinal(b: Item, i: number, s: Items): number;
  select(b: Item, i: number, s: Items): number;
  selectAsMinimum(b: Item, i: number, s: Items): number;
  pred(b: Item, s: Items, y: number): number;
  succ(b: Item, s: Items, y: number): number;
  access(s: Bits, i: number): boolean;
  insert(s: Items, t: Items, i: number): Items;
  insert1(s: Items, x: Item, i: number): Items;
  deleteAt(s: Items, i: number): Items;
  update(s: Items, x: Item, i: number): Items;
  bitSet(s: Bits, i: number): Bits;
  bitClear(s: Bits, i: number): Bits;
  bitToggle(s: Bits, i: number): Bits;
}

type Offered = Implementation<Operations>["operations"];

const isBit = (x: Item): x is boolean => typeof x === "boolean";

const isBits = (s: Items): s is Bits => s.every(isBit);

/** Builds a structure once for each input. */
export function cached<Structure, Input extends object = Bits>(
  build: (s: Input) => Structure,
): (s: Input) => Structure {
  const built = new WeakMap<Input, Structure>();
  return (s) => {
    const structure = built.get(s) ?? build(s);
    built.set(s, structure);
    return structure;
  };
}

/** What a structure holds, read a bit at a time. */
export const contentsOf = (structure: Pick<RankSelect, "length" | "access">): Bits =>
  Array.from({ length: structure.length }, (_, i) => structure.access(i));

/** A position from 0, or -1, as the spec's select gives it. */
const fromOne = (position: number, s: Bits): number => (position === -1 ? s.length + 1 : position + 1);

function ranking(count: (b: boolean, i: number, s: Bits) => number): Offered {
  const rank: Offered["rank"] = (b, i, s) => (isBit(b) && isBits(s) && i <= s.length ? count(b, i, s) : NOT_OFFERED);
  return { rank, rankAsCardinal: rank };
}

function selecting(find: (b: boolean, k: number, s: Bits) => number): Offered {
  const select: Offered["select"] = (b, i, s) =>
    isBit(b) && isBits(s) && i > 0 ? fromOne(find(b, i - 1, s), s) : NOT_OFFERED;
  return { select, selectAsMinimum: select };
}

const reading = (of: (s: Bits) => RankSelect): Offered => ({
  ...ranking((b, i, s) => (b ? of(s).rank1(i) : of(s).rank0(i))),
  ...selecting((b, k, s) => (b ? of(s).select1(k) : of(s).select0(k))),
  access: (s, i) => (i < s.length ? of(s).access(i) : NOT_OFFERED),
});

const neighbours = (of: (s: Bits) => BitVector): Offered => ({
  pred: (b, s, y) =>
    isBit(b) && isBits(s) && y > 0 && y <= s.length ? of(s)[b ? "pred1" : "pred0"](y - 1) + 1 : NOT_OFFERED,
  succ: (b, s, y) =>
    isBit(b) && isBits(s) && y > 0 && y <= s.length + 1 ? fromOne(of(s)[b ? "succ1" : "succ0"](y - 1), s) : NOT_OFFERED,
});

const plainVector = cached((s) => BitVector.from(s, { kernel: false }));
const kernelVector = cached((s) => BitVector.from(s));
const bitString = cached((s) => BitString.from(s));
const jacobson = [false, true].map((b) => cached((s) => new JacobsonRank(bitString(s), b)));

/** Nodes so small that a few dozen bits make a tree of several levels. */
const dynamicVector = (s: Bits): DynamicBitVector => DynamicBitVector.from(s, { leafBits: 8, fanout: 3 });

function edited(s: Bits, edit: (vector: DynamicBitVector) => void): Bits {
  const vector = dynamicVector(s);
  edit(vector);
  return contentsOf(vector);
}

const inserted: NonNullable<Offered["insert"]> = (s, t, i) =>
  isBits(s) && isBits(t) && i <= s.length
    ? edited(s, (vector) => {
        for (const [offset, x] of t.entries()) vector.insert(i + offset, x);
      })
    : NOT_OFFERED;

const overwritten = (s: Bits, i: number, next: (old: boolean) => boolean): Bits | typeof NOT_OFFERED =>
  i < s.length ? edited(s, (vector) => vector.set(i, next(vector.access(i)))) : NOT_OFFERED;

export const PLAIN = "BitVector (plain)";
export const KERNEL = "BitVector (kernel)";

export const implementations: readonly Implementation<Operations>[] = [
  { name: PLAIN, operations: { ...reading(plainVector), ...neighbours(plainVector) } },
  {
    name: KERNEL,
    // Only batches are answered in WebAssembly, so each query goes as a batch of one.
    operations: {
      ...neighbours(kernelVector),
      ...ranking((b, i, s) => kernelVector(s)[b ? "rank1Many" : "rank0Many"]([i])[0]),
      ...selecting((b, k, s) => kernelVector(s)[b ? "select1Many" : "select0Many"]([k])[0]),
    },
  },
  { name: "JacobsonRank", operations: ranking((b, i, s) => jacobson[Number(b)](s).rank(i)) },
  {
    name: "DynamicBitVector",
    operations: {
      ...reading(cached(dynamicVector)),
      insert: inserted,
      insert1: (s, x, i) => inserted(s, [x], i),
      deleteAt: (s, i) => (isBits(s) && i < s.length ? edited(s, (vector) => vector.delete(i)) : NOT_OFFERED),
      update: (s, x, i) => (isBits(s) && isBit(x) ? overwritten(s, i, () => x) : NOT_OFFERED),
      bitSet: (s, i) => overwritten(s, i, () => true),
      bitClear: (s, i) => overwritten(s, i, () => false),
      bitToggle: (s, i) => overwritten(s, i, (old) => !old),
    },
  },
];

const { rank, rankAsCardinal, select, selectAsMinimum, pred, succ } = spec;
const { access, insert, insert1, deleteAt, update, bitSet, bitClear, bitToggle } = spec;
const queries = { rank, rankAsCardinal, select, selectAsMinimum, pred, succ, access };
const edits = { insert, insert1, deleteAt, update, bitSet, bitClear, bitToggle };

/** Lemmas whose conclusions run on the spec and on each implementation of the operations that they use. */
export const sequenceTheory = (prefix: string, source: string): Theory<Operations> =>
  theory<Operations>(prefix, { source, walk: true, spec: { ...queries, ...edits }, implementations });

export const coqFile = (file: string): Theory<Operations> =>
  sequenceTheory(file, `Coq: affeldt-aist/succinct, ${file}.v`);

export const RANK_PAPER =
  "Tanaka, Affeldt and Garrigue: Formal verification of the rank function for succinct data structures";
