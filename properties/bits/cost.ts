// What a rank lookup costs, in words read. The rank paper measures its constant time, and leaves a proof as future work.
import { atMost, bit, type Lemma, theory, variables } from "../../harness/index.js";
import { BitString, JacobsonRank } from "../../impl/index.js";
import { bitlen, rankInit, rankLookup } from "../../spec/bits/index.js";
import { type Bits, div } from "../../spec/prelude/index.js";
import { positionIn, severalBigBlocks } from "./generators.js";

/** The positions read in the input, the first directory and the second. */
type Reads = readonly [number[], number[], number[]];

/** A list that notes each item read. Taking a slice reads nothing, as with the paper's bit strings. */
function watchedList(s: Bits, reads: number[], offset = 0): Bits {
  return new Proxy([...s], {
    get(items, key) {
      if (key === "slice") return (from = 0, to?: number) => watchedList(s.slice(from, to), reads, offset + from);
      if (typeof key === "string" && /^\d+$/.test(key)) reads.push(offset + Number(key));
      return Reflect.get(items, key);
    },
  });
}

function readsOfSpec(b: boolean, s: Bits, i: number): Reads {
  const reads: Reads = [[], [], []];
  const aux = rankInit(b, s);
  const [inputBits, first, second] = [s, ...aux.directories].map((part, k) => watchedList(part, reads[k]));
  rankLookup({ ...aux, inputBits, directories: [first, second] }, i);
  return reads;
}

function watchString(bits: BitString, reads: number[]): void {
  const [word, count] = [bits.word.bind(bits), bits.count.bind(bits)];
  const note = (from: number, length: number): number => reads.push(...Array.from({ length }, (_, k) => from + k));
  bits.word = (from, width) => {
    note(from, width);
    return word(from, width);
  };
  bits.count = (wanted, from, length) => {
    note(from, length);
    return count(wanted, from, length);
  };
}

function readsOfFastCode(b: boolean, s: Bits, i: number): Reads {
  const reads: Reads = [[], [], []];
  const bits = BitString.from(s);
  const index = new JacobsonRank(bits, b);
  for (const [k, part] of [bits, ...index.directories].entries()) watchString(part, reads[k]);
  index.rank(i);
  return reads;
}

const wordsAmong = (reads: Reads, wordSize: number): number =>
  reads.reduce((words, positions) => words + new Set(positions.map((k) => div(k, wordSize))).size, 0);

const { lemma } = theory("cost", {
  source: "succinct-spec, beyond the sources",
  spec: { lookupReads: readsOfSpec },
  implementations: [{ name: "JacobsonRank", operations: { lookupReads: readsOfFastCode } }],
});

export const rankCostLemmas: readonly Lemma[] = [
  lemma("rank_lookup_words", "A rank lookup in n bits reads at most five aligned words of bitlen n + 1 bits.", {
    forAll: variables({ s: severalBigBlocks, b: bit }).and(({ s }) => ({ i: positionIn(s) })),
    assuming: { inRange: ({ i, s }) => i <= s.length },
    covering: { "all five are read": ({ b, s, i }) => wordsAmong(readsOfSpec(b, s, i), bitlen(s.length) + 1) === 5 },
    shows: ({ b, s, i }, { lookupReads }) => atMost(wordsAmong(lookupReads(b, s, i), bitlen(s.length) + 1), 5),
  }),
];
