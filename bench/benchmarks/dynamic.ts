// DynamicBitVector: how the time of an operation grows with the size, and the memory that the vector really takes.
import { BitVector, type DynamicBitVector, type RankSelect } from "../../impl/index.js";
import { type Bench, type Contender, checksum, now, type Sample, timed } from "../frame/index.js";
import { randomQueries, randomWords } from "./bits/inputs.js";
import { randomVector, weighAll } from "./dynamic/memory.js";

/** Updates come in batches that are undone off the clock, so that the size stays within a tenth of its start. */
const BATCH = 10_000;
const BATCHES = 30;
const OPERATIONS = BATCH * BATCHES;

/** A run's `answer` is 0 when its results are right, so that runs of different sizes can share a race. */
type Run = () => Sample;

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

export function run(bench: Bench): void {
  const exponents = bench.quick ? [6, 5] : [7, 6, 5];
  for (const work of Object.keys(RUNS)) raceSizes(bench, work, exponents);
  weighAll(bench, exponents[0]);
}
