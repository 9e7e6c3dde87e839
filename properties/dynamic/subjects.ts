// The fast vector as a subject of the lemmas that speak of queries or of a tree's bits.

import { type Implementation, NOT_OFFERED, theory } from "../../harness/index.js";
import type { Theory } from "../../harness/lemmas/engine/lemma.js";
import { DynamicBitVector } from "../../impl/dynamic/index.js";
import * as spec from "../../spec/dynamic/index.js";
import { bLeaf, type DTree, dflatten, sizeDf } from "../../spec/dynamic/index.js";

const { daccess, drank, dselect0, dselect1, dsize, dones, dinsert, ddelete, dbitset, dbitclear } = spec;
const operations = { daccess, drank, dselect0, dselect1, dsize, dones, dinsert, ddelete, dbitset, dbitclear };

export type Operations = typeof operations;

const vectors = new WeakMap<DTree, DynamicBitVector>();

/** With tiny nodes, so that the few bits of a case make a tall tree. */
const freshVector = (B: DTree): DynamicBitVector => DynamicBitVector.from(dflatten(B), { leafBits: 3, fanout: 3 });

const vectorOf = (B: DTree): DynamicBitVector => vectors.get(B) ?? freshVector(B);

/** The vector's nodes are not the spec's, so one leaf with its bits stands for it; queries on that leaf reach it. */
function updated(B: DTree, update: (vector: DynamicBitVector) => unknown): DTree {
  const vector = freshVector(B);
  update(vector);
  const standIn = bLeaf([...vector.toString()].map((digit) => digit === "1"));
  vectors.set(standIn, vector);
  return standIn;
}

const fromOne = (position: number, B: DTree): number => (position < 0 ? sizeDf(B) : position) + 1;

const dynamicBitVector: Implementation<Operations> = {
  name: "DynamicBitVector",
  operations: {
    daccess: (B, i) => (i < sizeDf(B) ? vectorOf(B).access(i) : NOT_OFFERED),
    drank: (B, i) => (i <= sizeDf(B) ? vectorOf(B).rank1(i) : NOT_OFFERED),
    dselect1: (B, i) => (i > 0 ? fromOne(vectorOf(B).select1(i - 1), B) : NOT_OFFERED),
    dselect0: (B, i) => (i > 0 ? fromOne(vectorOf(B).select0(i - 1), B) : NOT_OFFERED),
    dsize: (B) => vectorOf(B).length,
    dones: (B) => vectorOf(B).rank1(sizeDf(B)),
    dinsert: (_high, B, b, i) => (i <= sizeDf(B) ? updated(B, (vector) => vector.insert(i, b)) : NOT_OFFERED),
    ddelete: (_low, B, i) => (i < sizeDf(B) ? updated(B, (vector) => vector.delete(i)) : NOT_OFFERED),
    dbitset: (B, i) => (i < sizeDf(B) ? updated(B, (vector) => vector.set(i, true)) : NOT_OFFERED),
    dbitclear: (B, i) => (i < sizeDf(B) ? updated(B, (vector) => vector.set(i, false)) : NOT_OFFERED),
  },
};

const subjects = { spec: operations, implementations: [dynamicBitVector], walk: true };

/** A lemma about colours or counts in nodes calls the spec itself, and so runs on no other subject. */
export const dynamicRedblack: Theory<Operations> = theory("dynamic_redblack", {
  source: "Coq: affeldt-aist/succinct, dynamic_redblack.v",
  ...subjects,
});

export const PAPER = "Affeldt, Garrigue, Qi, Tanaka: Proving tree algorithms for succinct data structures";

/** Statements that the Coq file does not have as lemmas. */
export const dtree: Theory<Operations> = theory("dtree", { source: `${PAPER}, section 4`, ...subjects });
