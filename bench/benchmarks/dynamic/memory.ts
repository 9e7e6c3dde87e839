// The memory that a DynamicBitVector really takes, after each way of building it.
import { DynamicBitVector } from "../../../impl/index.js";
import { seededWords } from "../../../oracles/seeded-random.js";
import { type Bench, inFreshProcess, now, type Sample } from "../../frame/index.js";
import { randomWords } from "../bits/inputs.js";

export const randomVector = (length: number): DynamicBitVector =>
  DynamicBitVector.fromWords(randomWords(length, 0.5), length);

function grown(length: number, positionIn: (size: number) => number): DynamicBitVector {
  const vector = new DynamicBitVector();
  for (let size = 0; size < length; size++) vector.insert(positionIn(size), size & 1);
  return vector;
}

function thinned(length: number, share: number): DynamicBitVector {
  const vector = randomVector(length);
  while (vector.length > length * share) vector.delete(next() % vector.length);
  return vector;
}

const next = seededWords(1);

const WAYS: Readonly<Record<string, (length: number) => DynamicBitVector>> = {
  "built in bulk": randomVector,
  "built by random insertion": (length) => grown(length, (size) => next() % (size + 1)),
  "built by appending": (length) => grown(length, (size) => size),
  "after deleting 58%, just before leaves merge": (length) => thinned(length, 0.42),
  "after deleting 90%": (length) => thinned(length, 0.1),
};

/** The least of several readings: a dead buffer outlasts one collection, and a single reading can be 200 kB high. */
function bytesInUse(): number {
  const readings = Array.from({ length: 6 }, () => {
    globalThis.gc?.();
    const { heapUsed, external } = process.memoryUsage();
    return heapUsed + external;
  });
  return Math.min(...readings);
}

/**
 * Runs in a process of its own, where no other garbage comes or goes. Its `answer` is the bits then held.
 * The weight is what dropping the vector frees, which leaves out the code compiled while it was built.
 */
export function weigh(way: string, length: number): Sample {
  const held: DynamicBitVector[] = [];
  // In a frame of its own, so that no register here keeps the vector alive.
  const build = (): number => {
    held.push(WAYS[way](length));
    return held[0].length;
  };
  const start = now();
  const answer = build();
  const seconds = now() - start;
  const withVector = bytesInUse();
  held.length = 0;
  return { seconds, bytes: withVector - bytesInUse(), answer };
}

export function weighAll(bench: Bench, exponent: number): void {
  for (const way of Object.keys(WAYS)) {
    const { bytes, answer: bits } = inFreshProcess(import.meta.url, "weigh", way, 10 ** exponent);
    bench.target(`Bits of memory a bit, 10^${exponent} bits ${way}`, bytes && (8 * bytes) / bits, 2);
  }
  bench.note("Memory is the JavaScript heap and array buffers that dropping the vector frees, over the bits it held.");
}
