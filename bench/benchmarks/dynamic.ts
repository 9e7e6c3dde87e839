// DynamicBitVector: how the time of an operation grows with the size, and the memory that the vector really takes.
import { BitVector, DynamicBitVector, type RankSelect } from "../../impl/index.js";
import { seededWords } from "../../oracles/seeded-random.js";
import { type Bench, type Contender, checksum, now, type Sample, timed } from "../frame/index.js";
import { randomQueries, randomWords } from "./bits/inputs.js";

/** Updates come in batches that are undone off the clock, so that the size stays within a tenth of its start. */
const BATCH = 10_000;
const BATCHES = 30;
const OPERATIONS = BATCH * BATCHES;

/** A run's `answer` is 0 when its results are right, so that runs of different sizes can share a race. */
type Run = () => Sample;

const randomVector = (length: number): DynamicBitVector => DynamicBitVector.fromWords(randomWords(length, 0.5), length);

/** Changes the vector at each position of a batch. `bits` holds what is inserted or was deleted. */
type Update = (vector: DynamicBitVector, batch: Uint32Array, bits: Uint8Array) => void;

const insertAll: Update = (vector, batch, bits) => {
  for (let q = 0; q < BATCH; q++) vector.insert(batch[q], bits[q]);
};

/** Backwards, so that it and `insertAll` undo each other. */
const deleteAll: Update = (vector, batch, bits) => {
  for (let q = BATCH - 1; q >= 0; q--) bits[q] = Number(vector.delete(batch[q]));
};

function updating(length: number, update: Update, undo: Update): Run {
  const vector = randomVector(length);
  const positions = randomQueries(OPERATIONS, length - BATCH);
  const bits = Uint8Array.from(randomQueries(BATCH, 2));
  const original = checksum(randomWords(length, 0.5));
  return () => {
    let seconds = 0;
    for (let at = 0; at < OPERATIONS; at += BATCH) {
      const batch = positions.subarray(at, at + BATCH);
      const start = now();
      update(vector, batch, bits);
      seconds += now() - start;
      undo(vector, batch, bits);
    }
    return { seconds, answer: checksum(vector.toWords()) ^ original };
  };
}

function querying(length: number, method: "rank1" | "select1"): Run {
  const vector = randomVector(length);
  const queries = randomQueries(OPERATIONS, method === "rank1" ? length : vector.rank1(length));
  const answers = new Uint32Array(OPERATIONS);
  function ask(of: RankSelect): Uint32Array {
    for (let q = 0; q < OPERATIONS; q++)
      answers[q] = method === "rank1" ? of.rank1(queries[q]) : of.select1(queries[q]);
    return answers;
  }
  const expected = checksum(ask(BitVector.fromWords(randomWords(length, 0.5), length)));
  return () => {
    const { seconds, answer } = timed(() => ask(vector));
    return { seconds, answer: answer ^ expected };
  };
}

const RUNS: Readonly<Record<string, (length: number) => Run>> = {
  insert: (length) => updating(length, insertAll, deleteAll),
  delete: (length) => updating(length, deleteAll, insertAll),
  rank: (length) => querying(length, "rank1"),
  select: (length) => querying(length, "select1"),
};

/** The sizes take turns in one race, so that a slow spell of the machine falls on all of them. */
function raceSizes(bench: Bench, work: string, exponents: readonly number[]): void {
  const [largest, ...others] = exponents.map((exponent): Contender => {
    const run = RUNS[work](10 ** exponent);
    if (run().answer !== 0) throw new Error(`${work} is wrong at 10^${exponent} bits`);
    return { name: `10^${exponent} bits`, run };
  });
  const results = bench
    .race({ work, operations: OPERATIONS, contenders: [largest, ...others] })
    .flatMap((r) => r ?? []);
  for (const [k, smaller] of results.slice(1).entries()) {
    bench.target(`Time of ${work}, ${results[k].name} over ${smaller.name}`, results[k].seconds / smaller.seconds, 2);
  }
}

function bytesInUse(): number {
  if (!globalThis.gc) throw new Error("measuring memory needs node --expose-gc");
  // A buffer is released only by the collection after the one that found it dead.
  for (let round = 0; round < 3; round++) globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}

/** Vectors stay here to the end, so that none is freed while a later one is weighed. */
const weighed: DynamicBitVector[] = [];

function bitsPerBit(build: () => DynamicBitVector): number | undefined {
  const before = bytesInUse();
  const vector = build();
  weighed.push(vector);
  const bits = (8 * (bytesInUse() - before)) / vector.length;
  // Less than the bits themselves means that something else was freed meanwhile.
  return bits < 1 ? undefined : bits;
}

function grown(length: number, positionIn: (size: number) => number): DynamicBitVector {
  const vector = new DynamicBitVector();
  for (let size = 0; size < length; size++) vector.insert(positionIn(size), size & 1);
  return vector;
}

function thinned(length: number, share: number): DynamicBitVector {
  const vector = randomVector(length);
  const next = seededWords(length);
  while (vector.length > length * share) vector.delete(next() % vector.length);
  return vector;
}

function weigh(bench: Bench, exponent: number): void {
  const length = 10 ** exponent;
  const next = seededWords(exponent);
  const ways: Record<string, () => DynamicBitVector> = {
    "built in bulk": () => randomVector(length),
    "built by random insertion": () => grown(length, (size) => next() % (size + 1)),
    "built by appending": () => grown(length, (size) => size),
    "after deleting 58%, just before leaves merge": () => thinned(length, 0.42),
    "after deleting 90%": () => thinned(length, 0.1),
  };
  for (const [way, build] of Object.entries(ways)) {
    bench.target(`Bits of memory a bit, 10^${exponent} bits ${way}`, bitsPerBit(build), 2);
  }
  bench.note("Memory is the JavaScript heap plus array buffers, after garbage collection, over the bits then held.");
}

export function run(bench: Bench): void {
  const exponents = bench.quick ? [6, 5] : [7, 6, 5];
  for (const work of Object.keys(RUNS)) raceSizes(bench, work, exponents);
  weigh(bench, exponents[0]);
}
