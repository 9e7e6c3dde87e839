// BitVector beside sdsl's rank_support_v and select_support_mcl, and beside mnemonist.
import { BitSet } from "mnemonist";
import { BitVector } from "../../impl/index.js";
import { type Bench, type Contender, type Driver, inputFile, type Result, SDSL, timed } from "../frame/index.js";
import { randomQueries, randomWords } from "./bits/inputs.js";

const DENSITIES: Readonly<Record<string, number>> = { "50%": 0.5, "1%": 0.01, "0.1%": 0.001 };
/** mnemonist scans the bits for each query, so it gets a short run of its own. */
const MNEMONIST_QUERIES = 2000;
const SETTLING_MILLISECONDS = 300;

type Operation = "rank" | "select";

interface Input {
  readonly name: string;
  readonly words: Uint32Array;
  readonly vector: BitVector;
  readonly sdsl?: (work: Operation | "build", queries: Uint32Array) => Contender["run"];
}

function inputOf(name: string, length: number, density: number, driver: Driver | undefined): Input {
  const words = randomWords(length, density);
  const wordsFile = inputFile("words.bin", words);
  const sdsl: Input["sdsl"] =
    driver &&
    ((work, queries) => {
      const queriesFile = inputFile("queries.bin", queries);
      return () => driver(work, wordsFile, length, queriesFile);
    });
  return { name, words, vector: BitVector.fromWords(words, length), sdsl };
}

function queriesFor(operation: Operation, vector: BitVector, count: number): Uint32Array {
  return randomQueries(count, operation === "rank" ? vector.length : vector.rank1(vector.length));
}

/** Runs until V8 has optimised the job. Each round then runs once to warm the caches, as the driver does. */
function warmed(name: string, job: () => ArrayLike<number>, bytes?: number): Contender {
  const settled = performance.now() + SETTLING_MILLISECONDS;
  while (performance.now() < settled) job();
  return {
    name,
    run() {
      job();
      return { ...timed(job), bytes };
    },
  };
}

function batched(operation: Operation, vector: BitVector, queries: Uint32Array): Contender {
  const answers = new Float64Array(queries.length);
  const method = `${operation}1Many` as const;
  const bytes = operation === "rank" ? vector.space.rank : vector.space.select1;
  return warmed(method, () => vector[method](queries, answers), bytes);
}

function ranks(vector: BitVector, queries: Uint32Array, answers: Float64Array): Float64Array {
  for (let q = 0; q < queries.length; q++) answers[q] = vector.rank1(queries[q]);
  return answers;
}

function selects(vector: BitVector, queries: Uint32Array, answers: Float64Array): Float64Array {
  for (let q = 0; q < queries.length; q++) answers[q] = vector.select1(queries[q]);
  return answers;
}

function oneAtATime(operation: Operation, vector: BitVector, queries: Uint32Array): Contender {
  const answers = new Float64Array(queries.length);
  return warmed(`${operation}1, a call each`, () => (operation === "rank" ? ranks : selects)(vector, queries, answers));
}

const spaceRatio = (ours?: Result, peer?: Result): number | undefined =>
  ours?.bytes && peer?.bytes && ours.bytes / peer.bytes;

function raceQueries(bench: Bench, operation: Operation, { name, vector, sdsl }: Input): void {
  const queries = queriesFor(operation, vector, bench.quick ? 5e5 : 2e6);
  const peerName = operation === "rank" ? "rank_support_v" : "select_support_mcl";
  const [ours, single, peer] = bench.race({
    work: `${operation}, ${name}`,
    operations: queries.length,
    contenders: [
      batched(operation, vector, queries),
      oneAtATime(operation, vector, queries),
      sdsl && { name: `sdsl ${peerName}`, run: sdsl(operation, queries) },
    ],
  });
  bench.target(`Batched ${operation}, ${name}: time over sdsl's`, peer?.ratio, operation === "rank" ? 1.5 : 1);
  bench.target(`Batched ${operation}, ${name}: space over sdsl's`, spaceRatio(ours, peer), 1);
  if (operation === "rank") {
    bench.target(`Rank, a call each, ${name}: time over sdsl's`, single && peer && single.seconds / peer.seconds, 3);
  }
}

function raceConstruction(bench: Bench, { name, words, vector, sdsl }: Input): void {
  const { length, space } = vector;
  const building = (label: string, kernel: boolean): Contender => ({
    name: label,
    run: () => ({
      ...timed(() => [BitVector.fromWords(words, length, { kernel }).rank1(length)]),
      bytes: space.rank + space.select0 + space.select1,
    }),
  });
  const [ours, , peer] = bench.race({
    work: `build all indexes, ${name}`,
    contenders: [
      building("BitVector", true),
      building("BitVector, plain", false),
      sdsl && { name: "sdsl", run: sdsl("build", new Uint32Array(0)) },
    ],
  });
  bench.target(`All indexes, ${name}: space over sdsl's`, spaceRatio(ours, peer), 1);
}

function raceMnemonist(bench: Bench, operation: Operation, { name, words, vector }: Input): void {
  const set = new BitSet(vector.length);
  (set as unknown as { array: Uint32Array }).array.set(words);
  set.size = vector.rank1(vector.length);
  const queries = queriesFor(operation, vector, MNEMONIST_QUERIES);
  const ask = operation === "rank" ? (i: number): number => set.rank(i) : (k: number): number => set.select(k + 1);
  const [, peer] = bench.race({
    work: `${operation}, ${name}, ${MNEMONIST_QUERIES} queries`,
    operations: queries.length,
    repeats: 1,
    contenders: [
      oneAtATime(operation, vector, queries),
      { name: "mnemonist BitSet", run: () => timed(() => Float64Array.from(queries, ask)), mayBeWrong: true },
    ],
  });
  if (peer?.agrees) bench.target(`${operation}, ${name}: time over mnemonist's`, peer.ratio, 1);
}

export function run(bench: Bench): void {
  const driver = bench.driver("sdsl-rank-select", SDSL);
  const small = 2 ** 20;
  const lengths = bench.quick ? { "2^20": small, "2^26": 2 ** 26 } : { "2^20": small, "10^9": 1e9 };
  for (const [size, length] of Object.entries(lengths)) {
    for (const [share, density] of Object.entries(DENSITIES)) {
      const input = inputOf(`${size} bits, ${share} ones`, length, density, driver);
      const operations: Operation[] = density === 0.5 ? ["rank", "select"] : ["select"];
      for (const operation of operations) {
        raceQueries(bench, operation, input);
        if (length === small) raceMnemonist(bench, operation, input);
      }
      raceConstruction(bench, input);
    }
  }
  bench.note(
    "Queries are uniformly random. Space leaves out the bits themselves. A select row counts only what select adds: " +
      "ours also reads the rank directory and sdsl's does not, so the rows for all indexes compare like with like.",
  );
}
